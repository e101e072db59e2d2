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

std::optional<double> daysOf(std::string_view yearDigits, int month, std::string_view dayDigits) {
    if ((yearDigits.size() != 2 && yearDigits.size() != 4) || dayDigits.size() > 2 || month < 1 || month > 12)
        return std::nullopt;
    // Two digits stand for 1969 to 2068, as in POSIX.
    int year = smallNumber(yearDigits);
    if (yearDigits.size() == 2) year += year < 69 ? 2000 : 1900;
    const std::chrono::year_month_day date = std::chrono::year(year) / month / smallNumber(dayDigits);
    if (!date.ok()) return std::nullopt;
    return std::chrono::sys_days(date).time_since_epoch().count();
}

struct DateParts {
    std::vector<std::string_view> numbers;
    int namedMonth = 0;
};

std::optional<DateParts> partsOf(std::string_view text) {
    DateParts parts;
    while (!text.empty()) {
        if (isDigit(text[0])) {
            parts.numbers.push_back(take(text, isDigit));
        } else if (isLetter(text[0])) {
            const std::string_view word = take(text, isLetter);
            if (word == "de" || word == "st" || word == "nd" || word == "rd" || word == "th") continue;
            if (parts.namedMonth != 0 || monthNamed(word) == 0) return std::nullopt;
            parts.namedMonth = monthNamed(word);
        } else if (take(text, [](char c) {
                       return c == ' ' || c == '/' || c == '-' || c == '.' || c == ',';
                   }).empty()) {
            return std::nullopt;
        }
    }
    return parts;
}

std::optional<double> calendarDay(std::string_view text, DateOrder order) {
    const std::optional<DateParts> parts = partsOf(text);
    if (!parts) return std::nullopt;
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

}  // namespace retrato
