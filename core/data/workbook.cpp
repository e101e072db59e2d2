#include "core/data/workbook.h"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <map>
#include <set>

#include "core/base/numbers.h"
#include "core/data/cells.h"
#include "core/data/faults.h"
#include "core/data/package.h"

namespace retrato {
namespace {

constexpr std::string_view zipMark = "PK\3\4";
/// The container of Excel's old format, and of a workbook that has a password.
constexpr std::string_view compoundFileMark = "\xD0\xCF\x11\xE0";
constexpr double serialOf1970From1904 = 24107;
constexpr size_t mostSheets = 2000;
constexpr int mostSheetColumns = 1 << 14;
constexpr int mostSheetRows = 1 << 24;
constexpr size_t longestSheetCell = 1 << 15;

template <class Number>
std::optional<Number> xmlNumber(std::string_view text) {
    Number value{};
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    return error == std::errc() && end == text.data() + text.size() ? std::optional(value) : std::nullopt;
}

std::string unambiguousNumber(double value) {
    // Spreadsheets keep fifteen digits, and three decimals could be taken for a group of thousands.
    std::string text = shortText(value, 15);
    if (text.size() > 4 && text[text.size() - 4] == '.') text += '0';
    return text;
}

/// Gathers the sheets of a workbook, within the limits of one table.
class SheetBuilder {
public:
    Worksheet& begin(std::string_view name) {
        if (sheets.size() == mostSheets) refuseLargeTable(0);
        if (!sheets.empty()) {
            cells_ += sheets.back().records.cellCount();
            bytes_ += sheets.back().records.textSize();
        }
        row_.clear();
        return sheets.emplace_back(Worksheet{std::string(name)});
    }

    /// Columns count from 0.
    void set(int column, std::string_view text) {
        if (text.empty()) return;
        rowBytes_ += text.size();
        if (column >= mostSheetColumns || rowBytes_ > mostTableBytes) refuseLargeTable(0);
        if (column >= std::ssize(row_)) row_.resize(column + 1);
        row_[column] = text.substr(0, longestSheetCell);
    }

    void endRow(int line, int repeats = 1) {
        for (int copy = 0; copy < repeats && !row_.empty() && !sheets.empty(); ++copy) {
            Records& records = sheets.back().records;
            for (int column = 0; column < std::ssize(row_); ++column)
                records.add(row_[column], {line + copy, column + 1, 1});
            records.endRow();
            if (cells_ + records.cellCount() > mostTableCells || bytes_ + records.textSize() > mostTableBytes)
                refuseLargeTable(line);
        }
        row_.clear();
        rowBytes_ = 0;
    }

    std::vector<Worksheet> sheets;

private:
    std::vector<std::string> row_;
    size_t rowBytes_ = 0;
    size_t cells_ = 0;
    size_t bytes_ = 0;
};

/// Whether an Excel number format, such as dd/mm/yyyy, shows a date. Literal text and colours do not count.
bool showsDate(std::string_view format) {
    std::string codes;
    for (size_t at = 0; at < format.size(); ++at) {
        const char c = format[at];
        if (c == '"' || c == '[')
            at = std::min(format.find(c == '[' ? ']' : '"', at + 1), format.size());
        else if (c == '\\' || c == '_' || c == '*')
            ++at;
        else
            codes += c;
    }
    return codes.find_first_of("dDyY") != std::string::npos || folded(codes).find("mmm") != std::string::npos;
}

bool isBuiltInDateFormat(int id) {
    return (id >= 14 && id <= 17) || id == 22 || (id >= 27 && id <= 31) || id == 36 || (id >= 50 && id <= 58);
}

/// Office Open XML (ECMA-376), part 1.
class XlsxReader {
public:
    explicit XlsxReader(Package& package) : package_(package) {}

    std::vector<Worksheet> read() {
        std::string book;
        for (const auto& [id, link] : linksOf(""))
            if (link.type.ends_with("/officeDocument")) book = link.part;
        if (!book.ends_with(".xml")) throw InputError(DataFault::NotAWorkbook);
        const std::map<std::string, Link> links = linksOf(book);
        for (const auto& [id, link] : links) {
            if (link.type.ends_with("/sharedStrings") && strings_.empty()) readStrings(link.part);
            if (link.type.ends_with("/styles") && dated_.empty()) readStyles(link.part);
        }
        for (const auto& [name, id, hidden] : sheetsOf(book)) {
            const auto link = links.find(id);
            if (link == links.end() || !link->second.type.ends_with("/worksheet")) continue;
            Worksheet& sheet = builder_.begin(name);
            sheet.hidden = hidden;
            sheet.serialOf1970 = serialOf1970_;
            readSheet(link->second.part);
        }
        return std::move(builder_.sheets);
    }

private:
    struct Link {
        std::string type;
        std::string part;
    };
    using Listed = std::tuple<std::string, std::string, bool>;

    std::map<std::string, Link> linksOf(const std::string& part) {
        const std::string folder = part.substr(0, part.rfind('/') + 1);
        std::map<std::string, Link> links;
        package_.parse(folder + "_rels/" + part.substr(folder.size()) + ".rels", {[&](const XmlTag& tag) {
                           const std::string target(tag["Target"]);
                           links[std::string(tag["Id"])] = {std::string(tag["Type"]), target.starts_with('/')
                                                                                          ? target.substr(1)
                                                                                          : folder + target};
                       }});
        return links;
    }

    std::vector<Listed> sheetsOf(const std::string& book) {
        std::vector<Listed> listed;
        const auto open = [&](const XmlTag& tag) {
            if (tag["date1904"] == "1" || tag["date1904"] == "true") serialOf1970_ = serialOf1970From1904;
            if (tag.name != "sheet") return;
            if (listed.size() == mostSheets) refuseLargeTable(0);
            listed.emplace_back(tag["name"], tag["id"], tag["state"].ends_with("idden"));
        };
        package_.parse(book, {open});
        return listed;
    }

    /// Parses a part, gathering into `text_` its values and its runs of text without their phonetic guides.
    void parseText(const std::string& part, const XmlHandler& handler) {
        bool phonetic = false;
        bool gathering = false;
        const auto open = [&](const XmlTag& tag) {
            phonetic |= tag.name == "rPh";
            gathering = tag.name == "v" || (tag.name == "t" && !phonetic);
            handler.open(tag);
        };
        const auto close = [&](std::string_view name) {
            phonetic &= name != "rPh";
            gathering = false;
            handler.close(name);
        };
        package_.parse(part, {open, close, [&](std::string_view text) { text_ += gathering ? text : ""; }});
    }

    void readStrings(const std::string& part) {
        parseText(part, {[](const XmlTag&) {},
                         [&](std::string_view name) {
                             if (strings_.size() > 4 * static_cast<size_t>(mostTableRows))
                                 refuseLargeTable(0);
                             if (name == "si") strings_.push_back(std::exchange(text_, {}));
                         }});
    }

    void readStyles(const std::string& part) {
        std::map<int, bool> ownFormats;
        std::string section;
        const auto open = [&](const XmlTag& tag) {
            const int id = xmlNumber<int>(tag["numFmtId"]).value_or(0);
            if (tag.name.ends_with("Xfs") || tag.name == "numFmts" || tag.name == "dxfs") section = tag.name;
            if (tag.name == "numFmt" && section == "numFmts") ownFormats[id] = showsDate(tag["formatCode"]);
            if (tag.name == "xf" && section == "cellXfs")
                dated_.push_back(ownFormats.contains(id) ? ownFormats[id] : isBuiltInDateFormat(id));
        };
        package_.parse(part, {open});
    }

    /// 0 for A7, 27 for AB7; `otherwise` for a cell that leaves its place out.
    static int columnOf(std::string_view reference, int otherwise) {
        int column = 0;
        for (const char c : reference.substr(0, 3))
            if (c >= 'A' && c <= 'Z') column = 26 * column + c - 'A' + 1;
        return column > 0 ? column - 1 : std::min(otherwise, mostSheetColumns);
    }

    std::string cellText(std::string_view type, size_t style, bool formula) const {
        if (formula && text_.empty() && type != "str") return "=";
        if (type == "s") {
            const size_t index = xmlNumber<size_t>(text_).value_or(strings_.size());
            return index < strings_.size() ? strings_[index] : "";
        }
        if (type == "b") return text_ == "1" ? "TRUE" : "FALSE";
        const std::optional<double> value =
            type.empty() || type == "n" ? xmlNumber<double>(text_) : std::nullopt;
        if (!value) return text_;
        constexpr double serialOfYear10000 = 2'958'466;
        const bool date = style < dated_.size() && dated_[style] && *value >= 0 && *value < serialOfYear10000;
        if (!date) return unambiguousNumber(*value);
        // Excel counts a 29 February in 1900, which had none.
        const bool early = serialOf1970_ == usualSerialOf1970 && *value < 60;
        return dateTimeText(*value - serialOf1970_ + (early ? 1 : 0));
    }

    void readSheet(const std::string& part) {
        int line = 0;
        int column = -1;
        std::string type;
        size_t style = 0;
        bool formula = false;
        const auto open = [&](const XmlTag& tag) {
            if (tag.name == "c") {
                column = columnOf(tag["r"], column + 1);
                type = tag["t"];
                style = xmlNumber<size_t>(tag["s"]).value_or(0);
                formula = false;
                text_.clear();
            } else if (tag.name == "row") {
                line = std::clamp(xmlNumber<int>(tag["r"]).value_or(line + 1), 1, mostSheetRows);
                column = -1;
            }
            formula |= tag.name == "f";
        };
        const auto close = [&](std::string_view name) {
            if (name == "c" && column >= 0) builder_.set(column, cellText(type, style, formula));
            if (name == "row") builder_.endRow(line);
        };
        parseText(part, {open, close});
    }

    Package& package_;
    SheetBuilder builder_;
    std::vector<std::string> strings_;
    std::vector<bool> dated_;  ///< for each style
    double serialOf1970_ = usualSerialOf1970;
    std::string text_;
};

/// OpenDocument 1.3, part 3. Its dates are written out, so its epoch does not matter.
class OdsReader {
public:
    std::vector<Worksheet> read(Package& package) {
        package.parse("content.xml",
                      {[&](const XmlTag& tag) { open(tag); }, [&](std::string_view name) { close(name); },
                       [&](std::string_view text) { write(text); }});
        return std::move(builder_.sheets);
    }

private:
    static bool isCell(std::string_view name) { return name == "table-cell" || name == "covered-table-cell"; }
    static int repeats(std::string_view count) {
        return std::clamp(xmlNumber<int>(count).value_or(1), 1, mostSheetRows);
    }

    void write(std::string_view text) {
        if (inParagraph_ && !inComment_ && value_.empty()) shown_ += text;
    }

    void open(const XmlTag& tag) {
        if (isCell(tag.name)) {
            const std::optional<double> number = xmlNumber<double>(tag["value"]);
            // A formula that failed has the value 0 beside its message.
            const bool written = tag["value-type"] == "string" || failed(tag);
            value_ = number && !written ? unambiguousNumber(*number) : std::string(tag["date-value"]);
            formula_ = !tag["formula"].empty() && tag["value-type"].empty();
            shown_.clear();
            columns_ = repeats(tag["number-columns-repeated"]);
        } else if (tag.name == "p" || tag.name == "s" || tag.name == "tab" || tag.name == "line-break") {
            inParagraph_ |= tag.name == "p";
            if (!shown_.empty()) write(" ");
        } else if (tag.name == "table-row") {
            rows_ = repeats(tag["number-rows-repeated"]);
            column_ = 0;
        } else if (tag.name == "table") {
            builder_.begin(tag["name"]).hidden = hiddenStyles_.contains(std::string(tag["style-name"]));
            line_ = 1;
        } else if (tag.name == "style") {
            style_ = tag["name"];
        } else if (tag.name == "table-properties" && tag["display"] == "false") {
            hiddenStyles_.insert(style_);
        }
        inComment_ |= tag.name == "annotation";
    }

    static bool failed(const XmlTag& tag) {
        for (const char** pair = tag.attributes; *pair != nullptr; pair += 2)
            if (std::string_view(pair[0]).ends_with(":value-type") && std::string_view(pair[1]) == "error")
                return true;
        return false;
    }

    void close(std::string_view name) {
        inParagraph_ &= name != "p";
        inComment_ &= name != "annotation";
        if (isCell(name)) {
            const std::string text = !value_.empty() ? value_ : formula_ && shown_.empty() ? "=" : shown_;
            for (int copy = 0; copy < columns_ && !text.empty(); ++copy) builder_.set(column_ + copy, text);
            column_ = std::min(column_ + columns_, mostSheetColumns);
        } else if (name == "table-row") {
            builder_.endRow(line_, rows_);
            line_ = std::min(line_ + rows_, mostSheetRows);
        }
    }

    SheetBuilder builder_;
    std::set<std::string> hiddenStyles_;
    std::string style_;
    std::string value_;
    std::string shown_;
    bool formula_ = false;
    bool inParagraph_ = false;
    bool inComment_ = false;
    int line_ = 1;
    int column_ = 0;
    int rows_ = 1;
    int columns_ = 1;
};

}  // namespace

bool isWorkbook(std::string_view bytes) {
    return bytes.starts_with(zipMark) || bytes.starts_with(compoundFileMark);
}

std::vector<Worksheet> readWorkbook(std::string_view bytes, const Control& control) {
    if (bytes.starts_with(compoundFileMark)) throw InputError(DataFault::OldWorkbook);
    Package package(bytes, control);
    std::vector<Worksheet> sheets;
    if (package.has("content.xml"))
        sheets = OdsReader().read(package);
    else if (package.has("_rels/.rels"))
        sheets = XlsxReader(package).read();
    if (sheets.empty()) throw InputError(DataFault::NotAWorkbook);
    return sheets;
}

}  // namespace retrato
