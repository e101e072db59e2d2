#include "core/data/time_column.h"

#include <algorithm>
#include <cmath>

#include "core/data/faults.h"

namespace retrato {
namespace {

constexpr DateOrder dateOrders[] = {DateOrder::DayFirst, DateOrder::MonthFirst, DateOrder::YearFirst};

TimeUnit unitOfWord(const std::string& word) {
    if (isOneOf(word, "date dates data fecha dt datetime timestamp")) return TimeUnit::Date;
    if (isOneOf(word,
                "week weeks wk epiweek epiwk isoweek yearweek yrwk mmwrweek semana semanas semanaepi sem "
                "se sepi ew"))
        return TimeUnit::Week;
    if (isOneOf(word, "month months yearmonth yyyymm mes meses anomes competencia")) return TimeUnit::Month;
    if (isOneOf(word, "year years yr epiyear isoyear ano anos anio")) return TimeUnit::Year;
    return isOneOf(word, "t time day days tempo tiempo dia dias") ? TimeUnit::Plain : TimeUnit::None;
}

/// A column of dates under one reading.
struct Calendar {
    Vector days;  ///< of the cells that are dates in it
    const Cell* firstMisfit = nullptr;

    template <class Read>
    Calendar(std::span<const Cell> cells, Read read) {
        for (const Cell& cell : cells) {
            if (const std::optional<double> day = read(cell.text))
                days.push_back(*day);
            else if (firstMisfit == nullptr)
                firstMisfit = &cell;
        }
    }
    double span() const { return days.empty() ? INFINITY : std::ranges::max(days) - std::ranges::min(days); }
};

Calendar inOrder(std::span<const Cell> cells, DateOrder order) {
    return {cells, [order](std::string_view text) { return readDate(text, order); }};
}

/// Day first, unless the dates cannot be, or lie closer together in another order. Empty if it does not
/// matter.
std::optional<DateOrder> likeliestOrder(std::span<const Cell> cells, std::vector<Diagnostic>& warnings) {
    const Calendar usual = inOrder(cells, DateOrder::DayFirst);
    std::optional<DateOrder> found;
    for (const DateOrder order : {DateOrder::MonthFirst, DateOrder::YearFirst}) {
        const Calendar other = inOrder(cells, order);
        if (other.days != usual.days) found = DateOrder::DayFirst;
        if (other.firstMisfit != nullptr || other.days == usual.days) continue;
        const Cell& cell = *std::ranges::find_if(cells, [&](const Cell& disputed) {
            return readDate(disputed.text, DateOrder::DayFirst) != readDate(disputed.text, order);
        });
        const std::string text(cell.text);
        const auto reading = [&](DateOrder in) { return dateText(readDate(text, in).value_or(0)); };
        const bool closer = other.span() < usual.span();
        if (usual.firstMisfit == nullptr) {
            if (closer)
                throw InputError(DataFault::AmbiguousDate, cell.place,
                                 {text, reading(DateOrder::DayFirst), reading(order)});
            if (order == DateOrder::MonthFirst)
                warnings.push_back({DataFault::DateReadAs, cell.place, {text, reading(DateOrder::DayFirst)}});
        } else if (closer || 2 * usual.days.size() <= other.days.size()) {
            warnings.push_back({DataFault::DateReadAs, cell.place, {text, reading(order)}});
            return order;
        }
    }
    return found;
}

TimeColumn readDates(std::span<const Cell> cells, std::optional<DateOrder> order,
                     std::vector<Diagnostic>& warnings) {
    if (!order) order = likeliestOrder(cells, warnings);
    Calendar calendar = inOrder(cells, order.value_or(DateOrder::DayFirst));
    if (const Cell* misfit = calendar.firstMisfit)
        throw InputError(isNumber(misfit->text) ? DataFault::DatesAndNumbers : DataFault::NotATime,
                         misfit->place, {std::string(misfit->text)});
    return {std::move(calendar.days), true, {order}};
}

/// Under a heading that says week, 2021.01 and 2021 01 are weeks too.
std::optional<YearPart> yearPartUnder(TimeUnit unit, std::string_view cell) {
    if (unit != TimeUnit::Week || cell.size() != 7 || (cell[4] != '.' && cell[4] != ' '))
        return readYearPart(cell);
    return readYearPart(std::string(cell).replace(4, 1, "-"));
}

Calendar inPeriod(std::span<const Cell> cells, TimeUnit unit, Period period) {
    return {cells, [=](std::string_view text) {
                const std::optional<YearPart> part = yearPartUnder(unit, text);
                return part ? part->firstDay(period) : std::nullopt;
            }};
}

/// Months or weeks, by the cells' own words, then by the heading, then by the numbers.
Period likeliestPeriod(std::span<const Cell> cells, const std::vector<YearPart>& parts, TimeUnit unit) {
    const bool twelve = std::ranges::max(parts, {}, &YearPart::number).number <= 12;
    const bool years = std::ranges::count(parts, parts[0].year, &YearPart::year) < std::ssize(parts);
    const bool monthly =
        unit == TimeUnit::Month || (unit != TimeUnit::Week && twelve && (years || !isNumber(cells[0].text)));
    const Period said = parts[0].period.value_or(monthly ? Period::Month : Period::EpiWeek);
    if (said == Period::Month) return said;
    // The two calendars of weeks differ in which years have a 53rd, so the cells may contradict the usual
    // one.
    const Period rival = said == Period::IsoWeek ? Period::EpiWeek : Period::IsoWeek;
    const Calendar usual = inPeriod(cells, unit, said);
    const Calendar other = inPeriod(cells, unit, rival);
    const bool better =
        other.firstMisfit == nullptr && (usual.firstMisfit != nullptr || other.span() < usual.span());
    return better ? rival : said;
}

/// Empty unless every cell is a week or a month with its year.
std::optional<TimeColumn> readPeriods(std::span<const Cell> cells, const TimeHints& hints,
                                      std::vector<Diagnostic>& warnings) {
    std::vector<YearPart> parts;
    for (const Cell& cell : cells) {
        const std::optional<YearPart> part = yearPartUnder(hints.unit, cell.text);
        // One bad week must not turn all the others into numbers.
        const bool periodic = hints.unit == TimeUnit::Week || hints.unit == TimeUnit::Month;
        if (!part && !parts.empty() && (periodic || parts[0].period) &&
            !readDate(cell.text, DateOrder::DayFirst))
            throw InputError(DataFault::NoSuchPeriod, cell.place, {std::string(cell.text)});
        if (!part) return std::nullopt;
        parts.push_back(*part);
    }
    const bool settled =
        hints.style.period &&
        (!parts[0].period || (parts[0].period == Period::Month) == (hints.style.period == Period::Month));
    const Period period = settled ? *hints.style.period : likeliestPeriod(cells, parts, hints.unit);
    Calendar calendar = inPeriod(cells, hints.unit, period);
    if (const Cell* misfit = calendar.firstMisfit)
        throw InputError(DataFault::NoSuchPeriod, misfit->place, {std::string(misfit->text)});
    const std::string first(cells[0].text);
    // Mar-20, Mar-21 and Mar-22 are days that lack their year.
    constexpr double sparseMonths = 100;
    if (parts[0].shortYear && calendar.span() > sparseMonths * static_cast<double>(cells.size()))
        throw InputError(DataFault::NotATime, cells[0].place, {first});
    const bool plainWeeks = hints.unit == TimeUnit::Week && isNumber(first);
    if (!settled && ((!parts[0].period && !plainWeeks) || parts[0].shortYear))
        warnings.push_back({period == Period::Month ? DataFault::MonthReadAs : DataFault::WeekReadAs,
                            cells[0].place,
                            {first, dateText(calendar.days[0])}});
    return TimeColumn{std::move(calendar.days), true, {.period = period}};
}

std::optional<TimeColumn> readOrdinals(std::span<const Cell> cells) {
    TimeColumn column;
    for (const Cell& cell : cells) {
        const std::optional<Ordinal> ordinal = readOrdinal(cell.text);
        if (!ordinal && column.values.empty()) return std::nullopt;
        if (!ordinal || (!column.values.empty() && ordinal->unit != column.unit))
            throw InputError(DataFault::NotATime, cell.place, {std::string(cell.text)});
        column.values.push_back(ordinal->number);
        column.unit = ordinal->unit;
    }
    return column;
}

bool isAnyDate(std::string_view cell) {
    return std::ranges::any_of(dateOrders,
                               [&](DateOrder order) { return readDate(cell, order).has_value(); });
}

/// The days since 1970 that a date covers.
std::optional<Range> daysCovered(std::string_view text, const DateStyle& style) {
    if (const std::optional<YearPart> part = readYearPart(text)) {
        const bool weekly = style.period && style.period != Period::Month;
        Period period = part->period.value_or(
            style.period.value_or(isNumber(text) || part->number > 12 ? Period::EpiWeek : Period::Month));
        if (weekly && period != Period::Month) period = *style.period;
        const std::optional<double> first = part->firstDay(period);
        if (!first) return std::nullopt;
        const YearPart next{part->year + part->number / 12, part->number % 12 + 1};
        return Range{*first, period == Period::Month ? next.firstDay(period).value_or(*first) : *first + 7};
    }
    std::optional<double> day = readDate(text, style.order.value_or(DateOrder::DayFirst));
    for (const DateOrder order : dateOrders) day = day ? day : readDate(text, order);
    if (!day) return std::nullopt;
    return Range{*day, text.find(':') == std::string::npos ? *day + 1 : *day};
}

}  // namespace

TimeHeading timeHeading(std::string_view heading) {
    TimeHeading found{.exact = true};
    const std::vector<std::string> words = wordsOf(heading.substr(0, heading.find_first_of("([")));
    for (const std::string& word : words) {
        if (isOneOf(word, "per por cases casos deaths obitos muertes")) return {};
        // In the middle of a Portuguese heading, these two are ordinary words.
        const bool ordinary = isOneOf(word, "se sem") && &word != &words.front() && &word != &words.back();
        const TimeUnit unit = ordinary ? TimeUnit::None : unitOfWord(word);
        found.exact &= unit != TimeUnit::None || isOneOf(word, "epi epidem epidemiologica iso mmwr");
        if (found.unit == TimeUnit::None || (found.unit == TimeUnit::Year && unit != TimeUnit::None))
            found.unit = unit;
    }
    return found.unit == TimeUnit::None ? TimeHeading{} : found;
}

bool isCalendarText(std::string_view cell) {
    if (cell.find_first_of("0123456789") == std::string::npos || isNumber(cell)) return false;
    return isAnyDate(cell) || readYearPart(cell);
}

bool isTime(std::string_view cell) { return isNumber(cell) || isCalendarText(cell) || readOrdinal(cell); }

TimeColumn readTimeColumn(std::span<const Cell> cells, const TimeHints& hints,
                          std::vector<Diagnostic>& warnings) {
    if (std::optional<TimeColumn> periods = readPeriods(cells, hints, warnings)) return std::move(*periods);
    if (std::optional<TimeColumn> ordinals = readOrdinals(cells)) return std::move(*ordinals);
    // 20200326 is both a number and a date; a whole column of such cells is dates.
    if (!std::ranges::all_of(cells, isNumber, &Cell::text) ||
        std::ranges::all_of(cells, isAnyDate, &Cell::text))
        return readDates(cells, hints.style.order, warnings);

    TimeColumn column{.values = readNumberColumn(cells, hints.decimal, warnings), .unit = hints.unit};
    constexpr Range plausibleSerials{20'000, 80'000};
    column.dated = hints.unit == TimeUnit::Date && std::ranges::all_of(column.values, [&](double time) {
                       return plausibleSerials.contains(time);
                   });
    if (!column.dated) return column;
    for (double& time : column.values) time -= hints.serialOf1970;
    warnings.push_back(
        {DataFault::DateReadAs, cells[0].place, {std::string(cells[0].text), dateText(column.values[0])}});
    return column;
}

std::optional<Range> TimeScale::read(std::string_view text) const {
    const std::string cell = tidyCell(text);
    const std::optional<Range> days = daysCovered(cell, style);
    if (days && epoch) {
        // A day ends just before the next one begins.
        constexpr double moment = 1e-6;
        return Range{days->low - *epoch, std::max(days->low, days->high - moment) - *epoch};
    }
    if (days && !isNumber(cell)) throw InputError(DataFault::NoDates, {}, {cell});
    std::optional<double> number = readDecimal(cell, cell.find('.') == std::string::npos ? ',' : '.');
    if (const std::optional<Ordinal> ordinal = readOrdinal(cell); ordinal && !epoch) number = ordinal->number;
    return number ? std::optional(Range{*number, *number}) : std::nullopt;
}

std::string TimeScale::text(double time) const {
    constexpr double farthestDay = 2'900'000;
    return epoch && std::abs(*epoch + time) < farthestDay ? dateText(*epoch + time) : valueText(time);
}

}  // namespace retrato
