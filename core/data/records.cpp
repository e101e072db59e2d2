#include "core/data/records.h"

#include "core/data/faults.h"

namespace retrato {
namespace {

/// Room for titles, a header and notes beyond the rows of data.
constexpr int spareRows = 1000;

class Splitter {
public:
    Splitter(std::string_view text, char separator, bool lenient)
        : text_(text), separator_(separator), lenient_(lenient) {}

    bool done() const { return at_ >= text_.size(); }

    Row nextRow() {
        Row row;
        do {
            if (++cells_ > mostTableCells || line_ > 2 * (mostTableRows + spareRows)) refuse();
            row.push_back(nextCell());
        } while (!done() && advance() != '\n');
        while (!row.empty() && row.back().text.empty()) row.pop_back();
        if (!row.empty() && ++rows_ > mostTableRows + spareRows) refuse();
        return row;
    }

private:
    [[noreturn]] void refuse() const {
        throw InputError(DataFault::TableTooLarge, {line_, 1, 0},
                         {std::to_string(mostTableRows), std::to_string(mostTableCells)});
    }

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

    Cell nextCell() {
        while (!done() && pads(text_[at_])) advance();
        Place place{line_, column_, 1};
        std::string content = quoted(place);
        while (!done() && !ends(text_[at_])) content += advance();
        if (line_ == place.line) place.length = column_ - place.column;
        return {content.empty() ? content : tidyCell(content), place};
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
    int rows_ = 0;
    int cells_ = 0;
};

}  // namespace

std::vector<Row> splitRecords(std::string_view text, char separator, std::optional<size_t> sampleRows) {
    std::vector<Row> rows;
    Splitter splitter(text, separator, sampleRows.has_value());
    while (!splitter.done() && rows.size() != sampleRows)
        if (Row row = splitter.nextRow(); !row.empty()) rows.push_back(std::move(row));
    return rows;
}

}  // namespace retrato
