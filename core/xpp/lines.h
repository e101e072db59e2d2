#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/base/diagnostic.h"

namespace retrato::xpp {

/// One statement of an XPPAUT file, with continued lines joined and arrays written out.
struct Line {
    enum class Kind { Comment, Formula, Parameters, Starts, Auxiliary, Options, Set, Event, Wiener, Table };
    Kind kind = Kind::Formula;
    std::string text;  ///< what follows the keyword
    int first = 0;     ///< the lines of the file that it came from
    int last = 0;
};

class Source {
public:
    /// Reads up to `done`. Throws InputError at the first line that uses what is not supported.
    explicit Source(std::string_view text);

    const std::vector<Line>& lines() const { return lines_; }
    /// Throws InputError at the place in the file where `line` has the first detail, or else at its start.
    [[noreturn]] void fail(Fault code, const Line& line, std::vector<std::string> details = {}) const;
    void warn(Fault code, const Line& line, std::vector<std::string> details) const;
    const std::vector<Diagnostic>& warnings() const { return warnings_; }

private:
    Place placeIn(const Line& line, const std::vector<std::string>& details) const;
    bool skip(Line& line) const;
    bool endsModel(const Line& line, const std::string& word) const;
    struct Span {
        int from = 0;
        int to = 0;
    };
    bool read(Line line);
    bool classify(Line& line) const;
    void refuseFeatures(const Line& line) const;
    Span spanAt(const Line& line, size_t open) const;
    void addCopies(const std::vector<Line>& block, Span span);
    std::string indexed(const Line& line, int j) const;

    std::vector<std::string> written_;
    std::vector<Line> lines_;
    std::vector<Line> block_;  ///< the lines since an open %[i..j]
    Span blockSpan_;
    int blockLine_ = 0;
    size_t bytes_ = 0;
    mutable std::vector<Diagnostic> warnings_;
};

std::string lowered(std::string_view text);
std::string withoutSpaces(std::string_view text);
bool isDigit(char c);
bool isNameByte(char c);

}  // namespace retrato::xpp
