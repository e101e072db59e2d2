#pragma once

#include "widgets/typeset/typeset.h"

namespace retrato {

/// A formula set on one line, measured from the left end of its baseline.
struct Block {
    double width = 0;
    double ascent = 0;
    double descent = 0;
    std::vector<Typeset::Run> runs;
    std::vector<Typeset::Rule> rules;

    /// Takes in another block at an offset, and grows to hold it.
    void place(Block other, QPointF at);
    void append(Block other) { place(std::move(other), {width, 0}); }
};

Block setBlock(const Formula& formula, const TypeStyle& style);

}  // namespace retrato
