#include <algorithm>
#include <chrono>
#include <cmath>
#include <cstdio>
#include <vector>

#include "core/data/cells.h"
#include "core/text/utf8.h"

namespace retrato {
namespace {

constexpr size_t longestDate = 64;
constexpr double minutesInDay = 24 * 60;

bool isDigit(char c) { return c >= '0' && c <= '9'; }
bool isLetter(char c) { return c >= 'a' && c <= 'z'; }
bool isPunctuation(char c) { return std::string_view(" /-.,_").find(c) != std::string::npos; }

/// Takes the leading characters of a kind off `text`.
std::string_view take(std::string_view& text, bool (*belongs)(char)) {
    const std::string_view run = text.substr(0, std::ranges::find_if_not(text, belongs) - text.begin());
    text.remove_prefix(run.size());
    return run;
}

bool skip(std::string_view& text, std::string_view prefix) {
    if (!text.starts_with(prefix)) return false;
    text.remove_prefix(prefix.size());
    return true;
}

/// −1 unless there are one to four digits.
int smallNumber(std::string_view digits) {
    return digits.empty() || digits.size() > 4 ? -1 : std::stoi(std::string(digits));
}

/// 1 to 12 for a month's name or abbreviation in English, Portuguese or Spanish; else 0.
int monthNamed(std::string_view word) {
    constexpr std::string_view names[] = {"january janeiro enero",
                                          "february fevereiro febrero",
                                          "march marco marzo",
                                          "april abril",
                                          "may maio mayo",
                                          "june junho junio",
                                          "july julho julio",
                                          "august agosto",
                                          "september setembro septiembre",
                                          "october outubro octubre",
                                          "november novembro noviembre",
                                          "december dezembro diciembre"};
    if (word.size() < 3) return 0;
    for (int month = 0; month < 12; ++month)
        for (const std::string_view name : split(names[month], ' '))
            if (name.starts_with(word)) return month + 1;
    return 0;
}

/// The minutes that a zone such as Z, +01:00 or -0300 is ahead of UTC.
std::optional<int> zoneOffset(std::string_view zone) {
    if (!skip(zone, "utc") && !skip(zone, "gmt")) skip(zone, "z");
    if (zone.empty()) return 0;
    const int sign = skip(zone, "+") ? 1 : skip(zone, "-") ? -1 : 0;
    std::string digits(zone);
    std::erase(digits, ':');
    if (digits.size() == 2) digits += "00";
    if (sign == 0 || digits.size() != 4 || !std::ranges::all_of(digits, isDigit)) return std::nullopt;
    return sign * (60 * smallNumber(digits.substr(0, 2)) + smallNumber(digits.substr(2)));
}

/// "14:30", "2:30:15.5 pm" or "14:30:00-03:00" as a fraction of a day.
std::optional<double> timeOfDay(std::string_view text) {
    int hour = smallNumber(take(text, isDigit));
    const int minute = skip(text, ":") ? smallNumber(take(text, isDigit)) : -1;
    std::optional<double> second = 0;
    if (skip(text, ":")) second = readDecimal(take(text, [](char c) { return isDigit(c) || c == '.'; }), '.');
    if (hour < 0 || hour > 24 || minute < 0 || minute > 59 || !second || *second >= 61) return std::nullopt;
    skip(text, " ");
    if (skip(text, "am"))
        hour %= 12;
    else if (skip(text, "pm"))
        hour = hour % 12 + 12;
    const std::optional<int> offset = zoneOffset(trimmed(text));
    if (!offset) return std::nullopt;
    return (hour * 60 + minute + *second / 60 - *offset) / minutesInDay;
}

/// Two digits stand for 1969 to 2068, as in POSIX.
int yearOf(std::string_view digits) {
    const int year = smallNumber(digits);
    return digits.size() != 2 ? year : year + (year < 69 ? 2000 : 1900);
}

std::optional<double> daysOf(std::string_view yearDigits, int month, std::string_view dayDigits) {
    if ((yearDigits.size() != 2 && yearDigits.size() != 4) || dayDigits.size() > 2 || month < 1 || month > 12)
        return std::nullopt;
    const std::chrono::year_month_day date =
        std::chrono::year(yearOf(yearDigits)) / month / smallNumber(dayDigits);
    if (!date.ok()) return std::nullopt;
    return std::chrono::sys_days(date).time_since_epoch().count();
}

struct DateParts {
    std::vector<std::string_view> numbers;
    int namedMonth = 0;
    std::string_view unit;  ///< a word such as semana, or the W of 2021-W01
};

TimeUnit unitNamed(std::string_view word) {
    if (isOneOf(word, "w wk week s se sem semana ew epiweek")) return TimeUnit::Week;
    if (isOneOf(word, "m month mes")) return TimeUnit::Month;
    if (isOneOf(word, "year ano")) return TimeUnit::Year;
    return isOneOf(word, "day dia") ? TimeUnit::Plain : TimeUnit::None;
}

/// Words that a date can do without.
bool isFiller(std::string_view word) {
    return isOneOf(word,
                   "de del of st nd rd th a o epi epidem epidemiologica mon tue wed thu fri sat sun monday "
                   "tuesday wednesday thursday friday saturday sunday");
}

std::optional<DateParts> partsOf(std::string_view text) {
    DateParts parts;
    while (!text.empty()) {
        if (isDigit(text[0])) {
            parts.numbers.push_back(take(text, isDigit));
        } else if (isLetter(text[0])) {
            const std::string_view word = take(text, isLetter);
            if (isFiller(word)) continue;
            if (parts.namedMonth != 0 || !parts.unit.empty()) return std::nullopt;
            parts.namedMonth = monthNamed(word);
            if (parts.namedMonth != 0) continue;
            if (unitNamed(word) == TimeUnit::None) return std::nullopt;
            parts.unit = word;
        } else if (take(text, isPunctuation).empty() && !skip(text, "ª") && !skip(text, "º") &&
                   !skip(text, "°")) {
            return std::nullopt;
        }
    }
    return parts;
}

std::optional<double> calendarDay(std::string_view text, DateOrder order) {
    const std::optional<DateParts> parts = partsOf(text);
    if (!parts || !parts->unit.empty()) return std::nullopt;
    const auto& n = parts->numbers;
    if (parts->namedMonth != 0) {
        if (n.size() == 1 && n[0].size() == 4) return daysOf(n[0], parts->namedMonth, "1");
        if (n.size() != 2) return std::nullopt;
        const int year = n[0].size() == 4 ? 0 : 1;
        return daysOf(n[year], parts->namedMonth, n[1 - year]);
    }
    if (text.size() == 8 && n.size() == 1 && (n[0].starts_with("19") || n[0].starts_with("20")) &&
        n[0].size() == 8)
        return daysOf(text.substr(0, 4), smallNumber(text.substr(4, 2)), text.substr(6));
    // Numbers that are parted by commas or spaces alone are a list, not a date.
    if (text.find_first_of(" ,") != std::string::npos || n.empty() || !isDigit(text[0])) return std::nullopt;
    if (n.size() == 2 && text.find('.') == std::string::npos) {
        const int year = n[0].size() == 4 ? 0 : 1;
        return n[year].size() == 4 ? daysOf(n[year], smallNumber(n[1 - year]), "1") : std::nullopt;
    }
    if (n.size() != 3) return std::nullopt;
    if (n[0].size() == 4 || order == DateOrder::YearFirst) return daysOf(n[0], smallNumber(n[1]), n[2]);
    const int day = order == DateOrder::DayFirst ? 0 : 1;
    return daysOf(n[2], smallNumber(n[1 - day]), n[day]);
}

}  // namespace

std::optional<double> readDate(std::string_view cell, DateOrder order) {
    if (cell.size() > longestDate) return std::nullopt;
    const std::string lower = folded(cell);
    const std::string_view text = lower;
    const size_t colon = text.find(':');
    if (colon == std::string::npos) return calendarDay(text, order);
    const size_t gap = text.find_last_of(" t", colon);
    if (gap == std::string::npos) return std::nullopt;
    std::string_view date = text.substr(0, gap);
    if (date.ends_with(',')) date.remove_suffix(1);
    const std::optional<double> day = calendarDay(date, order);
    const std::optional<double> time = timeOfDay(text.substr(gap + 1));
    return day && time ? std::optional(*day + *time) : std::nullopt;
}

std::string dateText(double days) {
    const std::chrono::year_month_day date{
        std::chrono::sys_days(std::chrono::days(std::lround(std::floor(days))))};
    char text[32];
    std::snprintf(text, sizeof text, "%04d-%02u-%02u", static_cast<int>(date.year()),
                  static_cast<unsigned>(date.month()), static_cast<unsigned>(date.day()));
    return text;
}

std::string dateTimeText(double days) {
    constexpr double secondsInDay = 60 * minutesInDay;
    const double whole = std::floor(days + 0.5 / secondsInDay);
    const int seconds = std::max(static_cast<int>(std::lround((days - whole) * secondsInDay)), 0);
    char time[32];
    std::snprintf(time, sizeof time, " %02d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
    return dateText(whole) + (seconds == 0 ? "" : time);
}

std::optional<double> YearPart::firstDay(Period of) const {
    if (of == Period::Month) return daysOf(std::to_string(year), number, "1");
    const auto firstWeek = [of](int ofYear) {
        const std::chrono::sys_days fourth = std::chrono::year(ofYear) / 1 / 4;
        const std::chrono::weekday start = of == Period::IsoWeek ? std::chrono::Monday : std::chrono::Sunday;
        return static_cast<double>(
            (fourth - (std::chrono::weekday(fourth) - start)).time_since_epoch().count());
    };
    const double day = firstWeek(year) + 7 * (number - 1);
    return number >= 1 && day < firstWeek(year + 1) ? std::optional(day) : std::nullopt;
}

std::optional<YearPart> readYearPart(std::string_view cell) {
    if (cell.size() > longestDate) return std::nullopt;
    const std::string text = folded(cell);
    const std::optional<DateParts> parts = partsOf(text);
    if (!parts) return std::nullopt;
    std::vector<std::string_view> n = parts->numbers;
    if (parts->namedMonth != 0) {
        // Jan/21 and Jan-21 are how spreadsheets show a month, but Jan 21 is a day.
        const bool shortYear = n.size() == 1 && n[0].size() == 2 && text.ends_with(n[0]) &&
                               text.find_first_of("/-") == text.size() - 3;
        if (n.size() != 1 || (n[0].size() != 4 && !shortYear)) return std::nullopt;
        return YearPart{yearOf(n[0]), parts->namedMonth, Period::Month, shortYear};
    }
    if (n.size() == 1 && n[0].size() == 6 && text.ends_with(n[0]) && !isPunctuation(text[0]))
        n = {n[0].substr(0, 4), n[0].substr(4)};
    if (n.size() == 2 && n[1].size() == 4) std::swap(n[0], n[1]);
    if (n.size() != 2 || n[0].size() != 4 || n[1].size() > 2) return std::nullopt;
    YearPart part{smallNumber(n[0]), smallNumber(n[1])};
    if (part.year < 1800 || part.year > 2199 || part.number < 1 || part.number > 53) return std::nullopt;
    if (parts->unit.empty())
        return text.find_first_of(" ,.") == std::string::npos && isDigit(text[0]) ? std::optional(part)
                                                                                  : std::nullopt;
    const TimeUnit unit = unitNamed(parts->unit);
    // 2021-S1 is a semester.
    if ((unit != TimeUnit::Week && unit != TimeUnit::Month) || (parts->unit == "s" && n[1].size() == 1))
        return std::nullopt;
    part.period = unit == TimeUnit::Month ? Period::Month
                  : parts->unit == "w"    ? Period::IsoWeek
                                          : Period::EpiWeek;
    return part;
}

std::optional<Ordinal> readOrdinal(std::string_view cell) {
    if (cell.size() > longestDate) return std::nullopt;
    const std::string text = folded(cell);
    const std::optional<DateParts> parts = partsOf(text);
    if (!parts) return std::nullopt;
    if (parts->namedMonth != 0)
        return parts->numbers.empty() ? std::optional(Ordinal{parts->namedMonth, TimeUnit::Month})
                                      : std::nullopt;
    // S1 and M1 are more often the names of samples.
    if (parts->numbers.size() != 1 || parts->numbers[0].size() > 4 || parts->unit.empty() ||
        parts->unit == "s" || parts->unit == "m")
        return std::nullopt;
    const int sign = text.find(" -") != std::string::npos ? -1 : 1;
    const TimeUnit unit = unitNamed(parts->unit);
    return Ordinal{(unit == TimeUnit::Plain ? sign : 1) * smallNumber(parts->numbers[0]), unit};
}

}  // namespace retrato
