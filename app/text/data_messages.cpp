#include "app/text/messages.h"
#include "core/data/faults.h"

namespace retrato {

QString sentenceOf(DataFault code) {
    switch (code) {
        case DataFault::NoTable:
            return Tr::tr(
                "No table was found. It needs a column of times and at least one column of numbers.");
        case DataFault::NoTimes: return Tr::tr("The column of times holds no number or date.");
        case DataFault::TableTooLarge:
            return Tr::tr("The table is too large: the limits are %1 rows and %2 cells.");
        case DataFault::SeriesTooLong:
            return Tr::tr(
                "A scene holds up to %1 points of a series, and %2 in all. Choose fewer with “From” and "
                "“To”.");
        case DataFault::OpenQuote: return Tr::tr("This quotation mark is never closed.");
        case DataFault::RaggedRow:
            return Tr::tr(
                "This row has %1 cells, but the table has %2 columns. A number that holds the separator must "
                "be in quotes.");
        case DataFault::UnknownColumn: return Tr::tr("There is no column called “%1”. The columns are: %2.");
        case DataFault::RepeatedColumn:
            return Tr::tr("More than one column is called “%1”. Give its number instead, counting from 1.");
        case DataFault::TimeAsValues:
            return Tr::tr("“%1” is the column of times, so it cannot also hold the values.");
        case DataFault::NotANumber: return Tr::tr("“%1” is not a number.");
        case DataFault::AmbiguousNumber:
            return Tr::tr("“%1” is ambiguous: it is %2 with a decimal point, and %3 with a decimal comma.");
        case DataFault::NotATime:
            return Tr::tr(
                "“%1” is not a time. Times are numbers, dates such as 2020-03-26 and 26/03/2020, or weeks "
                "such as 2020-W13.");
        case DataFault::MissingTime: return Tr::tr("This row has values but no time.");
        case DataFault::AmbiguousDate: return Tr::tr("The date “%1” is ambiguous: it could be %2 or %3.");
        case DataFault::DatesAndNumbers:
            return Tr::tr("“%1” is a number, but other times in its column are dates.");
        case DataFault::NoValues: return Tr::tr("The column “%1” holds no numbers.");
        case DataFault::RowSkipped: return Tr::tr("The row “%1” has no time and is left out.");
        case DataFault::ValuesMissing:
            return Tr::tr("Rows with no value under “%1” are left out (%2 in all).");
        case DataFault::DateReadAs: return Tr::tr("The date “%1” is read as %2, and the others likewise.");
        case DataFault::NumberReadAs:
            return Tr::tr("The number “%1” is read as %2, and the others likewise.");
        case DataFault::RowNumbersSkipped:
            return Tr::tr(
                "The first column has no heading and is taken for row numbers. The times are those under "
                "“%1”.");
        case DataFault::OtherTimeColumn:
            return Tr::tr("The times are taken from “%1”, although “%2” also looks like times.");
        case DataFault::NoSuchPeriod: return Tr::tr("“%1” is not a week or a month of the calendar.");
        case DataFault::WeekReadAs:
            return Tr::tr("“%1” is read as the week that begins on %2, and the others likewise.");
        case DataFault::MonthReadAs:
            return Tr::tr("“%1” is read as the month that begins on %2, and the others likewise.");
        case DataFault::PastNewYear:
            return Tr::tr(
                "The times have no year and pass New Year, so the count goes on: the last, %1, is read as "
                "%2.");
        case DataFault::NoDates:
            return Tr::tr("“%1” is a date, but the times of this table are numbers. Give a number.");
        case DataFault::DashIsZero:
            return Tr::tr(
                "A dash is read as 0, since the table has totals and no zeros. Write NA where a value is "
                "unknown.");
        case DataFault::SeveralSeries:
            return Tr::tr(
                "The table holds several series, told apart by “%1” (%2). Their rows are all taken as points "
                "of one.");
        case DataFault::NoSuchValue: return Tr::tr("No row has “%2” under “%1”. The values are: %3.");
        case DataFault::UnknownRow:
            return Tr::tr("Time runs across this table, and no row is called “%1”. The rows are: %2.");
        case DataFault::RowsSummed:
            return Tr::tr("The %2 rows called “%4”, which “%1” tells apart, are added up.");
        case DataFault::TotalLeftOut: return Tr::tr("The sum leaves out “%1”, which is itself a total.");
        case DataFault::RepeatedTime:
            return Tr::tr(
                "This time has more than one row, so the counts cannot be turned into new cases or totals.");
        case DataFault::NotAWorkbook:
            return Tr::tr(
                "This archive is not an .xlsx or .ods workbook. If it holds a table, unpack it first.");
        case DataFault::OldWorkbook:
            return Tr::tr(
                "This is an old .xls workbook, or one with a password. Save it as .xlsx, .ods or CSV, "
                "without a password.");
        case DataFault::DamagedWorkbook:
            return Tr::tr("The workbook is damaged, cut short or has a password.");
        case DataFault::WorkbookTooLarge:
            return Tr::tr(
                "The workbook unpacks to more than the limit of %1 MiB. Save the sheet that you need as "
                "CSV.");
        case DataFault::NoSheets: return Tr::tr("This file is text, not a workbook, so it has no sheets.");
        case DataFault::UnknownSheet: return Tr::tr("There is no sheet called “%1”. The sheets are: %2.");
        case DataFault::OtherSheets: return Tr::tr("The sheet “%1” is read. Others hold tables too: %2.");
        case DataFault::FormulaWithoutValue:
            return Tr::tr(
                "This formula was saved without its value. Open the file in a spreadsheet and save it "
                "again.");
        case DataFault::NotPositive:
            return Tr::tr(
                "The count at time %2 is %1, and zero or negative counts have no logarithm. Choose days on "
                "which every count is positive.");
        case DataFault::LeadingZeros:
            return Tr::tr("The points before the first case, at %2, are left out (%1 in all).");
        case DataFault::NoLogarithm:
            return Tr::tr("Zeros and negative corrections have no logarithm and are left out (%1 in all).");
        case DataFault::FallsTooFast:
            return Tr::tr(
                "The counts fall at the rate %1, faster than recovery alone (%2) can make them. So β and R₀ "
                "come out negative, which has no meaning: the recovery rate must be at least %1, in the time "
                "unit of the table.");
        case DataFault::TooFewForGrowth:
            return Tr::tr("Too few points: early growth needs at least %2, and has %1.");
        case DataFault::OneTimeOnly: return Tr::tr("Early growth needs points at different times.");
        case DataFault::RecoveryNotPositive: return Tr::tr("The recovery rate must be above 0.");
        case DataFault::NoSuchGrowth:
            return Tr::tr("No positive value of %1 makes the model grow at this rate.");
        case DataFault::NothingFree: return Tr::tr("Choose at least one parameter or starting value to fit.");
        case DataFault::NothingMatched:
            return Tr::tr("Match at least one column to a variable or a definition.");
        case DataFault::UnknownFree:
            return Tr::tr(
                "“%1” cannot be fitted: it is neither a parameter of the model nor a starting value such as "
                "I(0).");
        case DataFault::RepeatedFree: return Tr::tr("%1 is listed twice among the values to fit.");
        case DataFault::TooManyFree: return Tr::tr("At most %1 values can be fitted at once.");
        case DataFault::FixedByTotal:
            return Tr::tr(
                "%1 cannot be fitted, because a total fixes it. Leave out another starting value, to take "
                "the remainder.");
        case DataFault::UnknownTarget: return Tr::tr("“%1” is not a variable or a definition of the model.");
        case DataFault::TooFewForFit:
            return Tr::tr("Too few points: a fit needs more points (%1 here) than values to fit (%2 here).");
        case DataFault::BeforeStart:
            return Tr::tr(
                "The point at time %1 lies before the model's start, at %2. Make the time span start "
                "earlier.");
        case DataFault::BetweenSteps:
            return Tr::tr("The point at time %1 lies between two steps of the difference equations.");
        case DataFault::Unsolvable:
            return Tr::tr(
                "The fit cannot start: with every value tried, the model has no finite solution up to time "
                "%1.");
        case DataFault::NotConverged:
            return Tr::tr(
                "The fit did not converge. Start from values nearer to the data, give them ranges, or fit "
                "fewer of them.");
        case DataFault::NoSparePoints:
            return Tr::tr("There are only as many points as fitted values, so there are no standard errors.");
        case DataFault::NoInfluence:
            return Tr::tr(
                "The data cannot tell the value of %1: small changes in it do not move the matched "
                "quantities.");
        case DataFault::Indistinguishable:
            return Tr::tr(
                "The data cannot tell these apart: %1. Other combinations of them fit equally well, so fix "
                "one.");
        case DataFault::PoorlySeparated:
            return Tr::tr(
                "The data can hardly tell %1 and %2 apart: a change in one is nearly undone by the other.");
        case DataFault::NoInflow:
            return Tr::tr(
                "Nothing is seen to enter %1. Write its gain as a term of its own, as a flow, or in an "
                "incidence line.");
        case DataFault::NotLinearInNew:
            return Tr::tr("“%1” cannot be matched: new(…) can only be scaled, or added to another new(…).");
        case DataFault::NegativeCounts:
            return Tr::tr("Negative corrections are not counts and are left out (%1 in all).");
        case DataFault::NotCounts:
            return Tr::tr(
                "%1 is not a whole number. Poisson errors are right only for counts, not for rates or "
                "averages.");
        case DataFault::NoInterval:
            return Tr::tr(
                "The model starts at the first row, at %1, and has no new cases to match with it. Make the "
                "time span start earlier.");
        case DataFault::LooksCumulative: return Tr::tr("“%1” looks like running totals, which %2 is not.");
        case DataFault::CalendarYears:
            return Tr::tr(
                "The times are calendar years and the model states no span, so it runs from %1 to %2, not "
                "from the year 0. Its starting values are those of %1.");
        case DataFault::LateData:
            return Tr::tr("The model starts at %3, long before the data, which run from %1 to %2.");
        case DataFault::Overdispersed:
            return Tr::tr(
                "The counts scatter more than Poisson errors allow, so the true standard errors are about %1 "
                "times as large.");
        case DataFault::OutOfReach:
            return Tr::tr(
                "The model stays far below the data. If it is in fractions and the data in counts, match a "
                "multiple, such as 1000 I.");
        case DataFault::AtBound:
            return Tr::tr(
                "%1 stopped at %2, the end of its range. A better fit may lie beyond, and its standard error "
                "is only a rough guide.");
    }
    return {};
}

}  // namespace retrato
