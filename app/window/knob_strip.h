#pragma once

#include "app/views/view.h"
#include "widgets/controls/rows.h"

namespace retrato {

class KnobControl;
class Workbench;

/// The controls of a picture. Each keeps its widget from frame to frame, so a drag or typing goes on.
class KnobStrip : public OverflowRow {
public:
    explicit KnobStrip(Workbench& bench) : bench_(bench) {}

    void setKnobs(const std::vector<Knob>& knobs);
    bool empty() const { return controls_.empty(); }

private:
    Workbench& bench_;
    std::vector<KnobControl*> controls_;
};

}  // namespace retrato
