#include "core/data/table.h"

#include <QTest>
#include <random>

#include "tests/support/tables.h"

using namespace retrato;

namespace {

std::optional<Diagnostic> refusal(const std::string& bytes) {
    try {
        const ReadSeries series(bytes, "cases");
    } catch (const InputError& error) {
        return error.diagnostic();
    }
    return std::nullopt;
}

}  // namespace

class TableTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void oneTableInManyForms_data() {
        QTest::addColumn<QByteArray>("bytes");
        const auto row = [](const char* name, const QByteArray& bytes) { QTest::newRow(name) << bytes; };
        row("plain", "day,cases\n1,7\n2,9.5\n3,1300\n");
        row("mark and CRLF",
            "\xEF\xBB\xBF"
            "day,cases\r\n1,7\r\n2,9.5\r\n3,1300");
        row("semicolons", "Dia;CASES\n1;7,0\n2;9,5\n3;1.300\n");
        row("tabs", "day\t Cases \n1\t7\n2\t9,5\n3\t1\u00A0300\n");
        row("spaces", "# day cases\n 1   7\n 2   9.5\n 3   1.3e3\n");
        row("spaces and decimal commas", "day cases\n1 7,0\n2 9,5\n3 1300,0\n");
        row("markdown", "| day | cases |\n|---|--:|\n| 1 | 7 |\n| 2 | 9.5 |\n| 3 | 1’300 |\n");
        row("separator line", "sep=!\nday!cases\n1!7\n2!9.5\n3!1300\n");
        row("quotes", "\"day\",\"a \"\"b\"\",\nc\",\"cases\"\n1,x,\"7\"\n2,\"y, z\",9.5\n3,,\"1,300\"\n");
        row("curly quotes", "“day”,“cases”\n1,“7”\n2,“9,5”\n3,“1.300,0”\n");
        row("title and notes",
            "Report, March 2020\n2020\n\nday,cases\n1,7\n2,9.5\n3,1300\n\nSource: the town, 2020\n");
        row("total", "day;cases\n1;7\n2;9,5\n3;1300\nTotal;1316,5\n");
        row("units", "day,cases\n(d),(people)\n1,7\n2,9.5\n3,1300\n");
        row("margins", ",,,\n,day,cases,\n,1,7,\n,,,\n,2,9.5,\n,3,1300,\n");
        row("header again", "day,cases\n1,7\nday,cases\n2,9.5\n3,1300\n");
        row("missing values", "day,cases\n0,\n1,7\n1.5,NA\n2,9.5\n3,1300\n4,–\n5\n");
        row("any order", "day,cases\n3,1300\n1,7\n2,9.5\n");
        row("row numbers", ",day,cases\n0,1,7\n1,2,9.5\n2,3,1300\n");
        row("times last", "cases,day\n7,1\n9.5,2\n1300,3\n");
        row("dates last", "deaths,cases,when\n0,7,2020-03-01\n1,9.5,2020-03-02\n2,1300,2020-03-03\n");
        row("ISO dates", "date,cases\n2020-03-01,1300\n2020-02-29,9.5\n2020-02-28,7\n");
        row("timestamps",
            "date,cases\n2020-03-01T00:00:00Z,7\n2020-03-01T21:00-03:00,9.5\n2020-03-03 12:00 AM,1300\n");
        row("day first", "date,cases\n31/12/19,7\n1/1/20,9.5\n2/1/20,1300\n");
        row("early in a month", "date,cases\n01.03.2020,7\n02.03.2020,9.5\n03.03.2020,1300\n");
        row("month first", "date,cases\n3/11/2020,7\n3/12/2020,9.5\n3/13/2020,1300\n");
        row("named months", "date;cases\n31 de março de 2020;7\n1-abr-20;9,5\nApril 2, 2020;1300\n");
        row("compact dates", "date,cases\n20200331,7\n20200401,9.5\n20200402,1300\n");
        row("serial dates", "date,cases\n43916,7\n43917,9.5\n43918,1300\n");
    }
    void oneTableInManyForms() {
        QFETCH(QByteArray, bytes);
        const Series series = ReadSeries(bytes.toStdString(), "cases");
        QCOMPARE(series.times, (Vector{1, 2, 3}));
        QCOMPARE(series.values, (Vector{7, 9.5, 1300}));
    }

    void refusesWithCauseAndLine_data() {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<int>("fault");
        QTest::addColumn<int>("line");
        const auto row = [](const char* name, const QByteArray& bytes, DataFault fault, int line) {
            QTest::newRow(name) << bytes << static_cast<int>(fault) << line;
        };
        row("empty", "", DataFault::NoTable, 0);
        row("word", "day,cases\n1,7\n2,nine\n3,13\n", DataFault::NotANumber, 3);
        row("infinite", "day,cases\n1,7\n2,1e999\n", DataFault::NotANumber, 3);
        row("bad groups", "day;cases\n1;7\n2;1.23.4\n", DataFault::NotANumber, 3);
        row("split number", "day,cases\n1,7\n2,9,5\n", DataFault::RaggedRow, 3);
        row("thousand or one", "day;cases\n1;1.234\n2;2.345\n", DataFault::AmbiguousNumber, 2);
        row("quoted thousand or one", "day,cases\n1,\"1,234\"\n2,\"2,345\"\n", DataFault::AmbiguousNumber, 2);
        row("falls a thousandfold", "day,cases\n1,900\n2,1.300\n", DataFault::AmbiguousNumber, 3);
        row("days or months", "date,cases\n3/1/2020,7\n3/2/2020,9\n", DataFault::AmbiguousDate, 2);
        row("days or years", "date,cases\n20-03-26,7\n20-03-27,9\n", DataFault::AmbiguousDate, 2);
        row("first time", "day,cases\none,7\n2,9\n3,13\n", DataFault::NotATime, 2);
        row("last time", "date,cases\n28/02/2021,7\n29/02/2021,9\n", DataFault::NotATime, 3);
        row("other separator", "day,cases\n1,7\n2,9\n3;13\n", DataFault::NotATime, 4);
        row("second table", "day,cases\n1,7\nday,deaths\n1,2\n", DataFault::NotATime, 3);
        row("no time", "day,cases\n1,7\n,9\n3,13\n", DataFault::MissingTime, 3);
        row("mixed times", "day,cases\n2020-03-01,7\n2,9\n", DataFault::DatesAndNumbers, 3);
        row("open quote", "day,cases\n1,7\n2,\"9\n3,13\n", DataFault::OpenQuote, 3);
        row("a flood of quotes", "day,cases\n1,7\n2," + QByteArray("“,").repeated(100'000),
            DataFault::RaggedRow, 3);
        row("no such column", "day,deaths\n1,7\n", DataFault::UnknownColumn, 0);
        row("two such columns", "day,Cases,CASES\n1,7,8\n", DataFault::RepeatedColumn, 0);
        row("too large", "day,cases\n" + QByteArray("1,7\n").repeated(mostTableRows),
            DataFault::TableTooLarge, mostTableRows + 1);
    }
    void refusesWithCauseAndLine() {
        QFETCH(QByteArray, bytes);
        const std::optional<Diagnostic> error = refusal(bytes.toStdString());
        QVERIFY(error);
        QTEST(static_cast<int>(std::get<DataFault>(error->code)), "fault");
        QTEST(error->place.line, "line");
    }

    void optionsSettleDoubts() {
        const std::string numbers = "day;cases\n1;1.234\n";
        QCOMPARE(ReadSeries(numbers, "cases", {.decimal = ','}).values, Vector{1234});
        QCOMPARE(ReadSeries(numbers, "cases", {.decimal = '.'}).values, Vector{1.234});
        const std::string dates = "date,cases\n3/1/2020,7\n3/2/2020,9\n";
        QCOMPARE(ReadSeries(dates, "cases", {.dates = {DateOrder::MonthFirst}}).times, (Vector{1, 2}));
        QCOMPARE(ReadSeries(dates, "cases", {.dates = {DateOrder::DayFirst}}).times, (Vector{1, 32}));
        QCOMPARE(ReadSeries("town,day,cases\nRio,4,7\n", "cases", {}, {.timeColumn = "Day"}).times,
                 Vector{4});
    }

    void aLikelyReadingIsAnnounced() {
        const ReadSeries series("day;cases\n1;900\n2;1.300\n", "cases");
        QCOMPARE(series.values, (Vector{900, 1300}));
        QVERIFY(series.warnings ==
                (std::vector<Diagnostic>{{DataFault::NumberReadAs, {3, 3, 5}, {"1.300", "1300"}}}));
        QVERIFY(warns(ReadSeries("onset,cases,report\n2020-03-01,7,2020-03-04\n", "cases").warnings,
                      DataFault::OtherTimeColumn));
    }

    void columnsAreFoundHoweverSpelt() {
        const std::string windows1252 =
            "Dia;Notifica\xE7\xF5"
            "es\n1;15,2%\n1;\x96"
            "3\n";
        for (const char* name : {"Notificações", "NOTIFICAÇÕES", "notificacoes", "2"})
            QCOMPARE(ReadSeries(windows1252, name).values, (Vector{-3, 0.152}));
    }

    void damagedTablesAreReadInOrderOrRefused() {
        const std::string original =
            "Title\n\nday;\"cases\";x\n01/03/2020;7,5;a\n02/03/2020;1.300;b\n13/03/2020;;c\nNote: none\n";
        const std::string_view alphabet = "019,.;\t \"\n/-#e|";
        std::mt19937 random(7);
        int read = 0;
        for (int trial = 0; trial < 3000; ++trial) {
            std::string bytes = original;
            for (int edit = 0; edit < 3; ++edit)
                bytes.replace(random() % bytes.size(), random() % 4, 1, alphabet[random() % alphabet.size()]);
            if (refusal(bytes)) continue;
            QVERIFY(std::ranges::is_sorted(ReadSeries(bytes, "cases").times));
            ++read;
        }
        QVERIFY(read > 100);
    }
};

QTEST_APPLESS_MAIN(TableTest)
#include "table_test.moc"
