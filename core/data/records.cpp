#include "core/data/records.h"

#include <algorithm>
#include <limits>

#include "core/data/cells.h"
#include "core/data/faults.h"

namespace retrato {
namespace {

constexpr size_t rowsPerReport = 4096;

/// Whether `tidyCell` would leave it as it is, which is so for nearly every cell.
bool isTidy(std::string_view text) {
    char before = ' ';
    for (const char c : text) {
        if (c < ' ' || c > '~' || c == '"' || c == '\'' || (c == ' ' && before == ' ')) return false;
        before = c;
    }
    return text.empty() || before != ' ';
}

template <class Small>
Small capped(int value) {
    return static_cast<Small>(std::clamp<int>(value, 0, std::numeric_limits<Small>::max()));
}

class Splitter {
public:
    Splitter(std::string_view text, char separator, bool lenient)
        : text_(text), separator_(separator), lenient_(lenient) {}

    bool done() const { return at_ >= text_.size(); }
    double fraction() const { return static_cast<double>(at_) / static_cast<double>(text_.size()); }

    void readRow(Records& records) {
        do {
            readCell(records);
        } while (!done() && advance() != '\n');
        records.endRow();
    }

private:
    char advance() {
        const char c = text_[at_++];
        const bool continuation = (c & 0xC0) == 0x80;
        column_ = c == '\n' ? 1 : column_ + (continuation ? 0 : 1);
        line_ += c == '\n' ? 1 : 0;
        return c;
    }

    bool ends(char c) const { return c == '\n' || c == separator_ || (separator_ == ' ' && c == '\t'); }
    bool pads(char c) const { return c == ' ' || (c == '\t' && separator_ != '\t'); }
    bool sees(std::string_view mark) const { return text_.substr(at_).starts_with(mark); }
    void pass(std::string_view mark) {
        for (size_t i = 0; i < mark.size(); ++i) advance();
    }

    /// Where `mark` comes next. `known` keeps the answer, so that a long line is searched only once.
    size_t next(std::string_view mark, size_t& known) const {
        if (known <= at_) known = text_.find(mark, at_ + 1);
        return known;
    }

    /// Reads a quotation if one starts here. A word processor's quotes count only within one line.
    std::string quoted(const Place& place) {
        if (done() || (text_[at_] != '"' && text_[at_] != "“"[0])) return {};
        const bool curly = sees("“");
        if (!curly && !sees("\"")) return {};
        const std::string_view close = curly ? "”" : "\"";
        if ((curly || lenient_) && next(close, curly ? nextCurly_ : nextQuote_) >= next("\n", nextLine_))
            return {};
        pass(close);
        std::string content;
        while (!done()) {
            if (sees(close)) {
                pass(close);
                if (!sees(close)) return content;
            }
            content += advance();
        }
        if (!lenient_) throw InputError(DataFault::OpenQuote, place);
        return content;
    }

    void readCell(Records& records) {
        while (!done() && pads(text_[at_])) advance();
        // Between spaces, the # before a row of headings would count as a column of its own.
        const bool comment = separator_ == ' ' && column_ == 1 && sees("# ");
        if (comment) {
            advance();
            while (!done() && pads(text_[at_])) advance();
        }
        Place place{line_, column_, 1};
        std::string quotation = quoted(place);
        if (comment) quotation.insert(0, "#");
        const size_t start = at_;
        while (!done() && !ends(text_[at_])) advance();
        if (line_ == place.line) place.length = column_ - place.column;
        const std::string_view rest = text_.substr(start, at_ - start);
        records.add(quotation.empty() ? rest : quotation.append(rest), place);
    }

    std::string_view text_;
    char separator_;
    bool lenient_;
    size_t at_ = 0;
    size_t nextCurly_ = 0;
    size_t nextQuote_ = 0;
    size_t nextLine_ = 0;
    int line_ = 1;
    int column_ = 1;
};

}  // namespace

void refuseLargeTable(int line) {
    throw InputError(DataFault::TableTooLarge, {line, 1, 0},
                     {std::to_string(mostTableRows), std::to_string(mostTableCells)});
}

void Records::add(std::string_view text, const Place& place) {
    if (++cellCount_ > mostTableCells || text_.size() + text.size() > 2 * mostTableBytes)
        refuseLargeTable(place.line);
    if (slots_.size() == rows_.back().first) rows_.back().line = place.line;
    if (isTidy(text))
        text_ += text;
    else
        text_ += tidyCell(text);
    slots_.push_back({static_cast<std::uint32_t>(text_.size()), capped<std::uint16_t>(place.column),
                      capped<std::uint8_t>(place.length),
                      capped<std::uint8_t>(place.line - rows_.back().line)});
}

void Records::endRow() {
    const RowStart open = rows_.back();
    const auto lastIsEmpty = [&] {
        return slots_.back().end == (slots_.size() > 1 ? slots_.end()[-2].end : 0);
    };
    while (slots_.size() > open.first && lastIsEmpty()) slots_.pop_back();
    if (slots_.size() == open.first) return;
    if (size() == mostTableRows) refuseLargeTable(open.line);
    rows_.push_back({static_cast<std::uint32_t>(slots_.size())});
}

std::string_view Records::text(size_t row, size_t column) const {
    if (column >= width(row)) return {};
    const size_t slot = rows_[row].first + column;
    const size_t start = slot == 0 ? 0 : slots_[slot - 1].end;
    return std::string_view(text_).substr(start, slots_[slot].end - start);
}

Cell Records::cell(size_t row, size_t column) const {
    const Slot& slot = slots_[rows_[row].first + std::min(column, width(row) - 1)];
    const int line = rows_[row].line + slot.linesBelow;
    if (column >= width(row)) return {{}, {line, slot.column + slot.length, 0}};
    return {text(row, column), {line, slot.column, slot.length}};
}

Row Records::row(size_t index) const {
    Row cells;
    for (size_t column = 0; column < width(index); ++column) cells.push_back(cell(index, column));
    return cells;
}

Records splitRecords(std::string_view text, char separator, std::optional<size_t> sampleRows,
                     const Control& control) {
    Records records;
    Splitter splitter(text, separator, sampleRows.has_value());
    for (size_t row = 0; !splitter.done() && records.size() != sampleRows; ++row) {
        if (row % rowsPerReport == 0) control.progress(splitter.fraction());
        splitter.readRow(records);
    }
    return records;
}

}  // namespace retrato
