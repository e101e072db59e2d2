#pragma once

#include "app/view/view.h"
#include "widgets/controls/rows.h"

class QMenu;

namespace retrato {

class ControlWidget;
class Session;

/// The controls of a picture. Each keeps its widget from frame to frame, so a drag or typing goes on.
class ControlStrip : public OverflowRow {
public:
    explicit ControlStrip(Session& session) : session_(session) {}

    void setControls(const std::vector<ViewControl>& controls);
    bool empty() const { return controls_.empty(); }

private:
    Session& session_;
    std::vector<ControlWidget*> controls_;
};

/// Adds controls to a context menu.
void addToMenu(QMenu& menu, Session& session, const std::vector<ViewControl>& controls);

}  // namespace retrato
