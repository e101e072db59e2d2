#include <QTest>

#include "core/text/utf8.h"
#include "tests/support/tables.h"

using namespace retrato;

namespace {

const std::string twoStates =
    "code,state,date,cases\nNO,North,2020-03-01,100\nNO,North,2020-03-02,200\nNO,North,2020-03-03,400\n"
    "SP,São Paulo,2020-03-02,1\nSP,São Paulo,2020-03-03,2\n";
const std::string acrossTheTop =
    "Province,Country,Lat,3/13/20,3/14/20,3/15/20\n,\"Korea, South\",1.5,1,1,2\nEast,Borduria,2.5,5,10,20\n"
    "West,Borduria,3.5,1,2,3\n";

}  // namespace

class PublishedTableTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    /// The first days are those of the printed calendars.
    void weeksAndMonths_data() {
        QTest::addColumn<QString>("heading");
        QTest::addColumn<QString>("times");
        QTest::addColumn<QString>("first");
        QTest::addColumn<Vector>("days");
        const Vector weekly{1, 8, 15};
        const Vector monthly{1, 32, 63};
        const auto row = [](const char* heading, const char* times, const char* first, const Vector& days) {
            QTest::addRow("%s: %s", heading, times) << heading << times << first << days;
        };
        row("SE", "202351|202352|202401", "2023-12-17", weekly);
        row("epiweek", "202052|202053|202101", "2020-12-20", weekly);
        row("SE", "201452|201453|201501", "2014-12-21", weekly);
        row("week", "201552|201553|201601", "2015-12-21", weekly);
        row("week", "201451|201452|201501", "2014-12-15", weekly);
        row("t", "2020-W52|2020-W53|2021-W01", "2020-12-21", weekly);
        row("t", "2025W52|2025W53|2026W01", "2025-12-21", weekly);
        row("year_week", "2021-01|2021-02|2021-03", "2021-01-03", weekly);
        row("Semana", "01/2021|02/2021|03/2021", "2021-01-03", weekly);
        row("Semana", "2020.53|2021.01|2021.02", "2020-12-27", weekly);
        row("x", "SE 1/2021|SE 2/2021|SE 3/2021", "2021-01-03", weekly);
        row("x", "2021-12|2021-13|2021-14", "2021-03-21", weekly);
        row("Year;Week", "2020;53|2021;1|;2", "2020-12-27", weekly);
        row("Semana;Ano", "Semana 52;2023|Semana 01;2024|Semana 02;2024", "2023-12-24", weekly);
        row("month", "2020-12|2021-01|2021-02", "2020-12-01", monthly);
        row("date", "2020-12|2021-01|2021-02", "2020-12-01", monthly);
        row("Mês", "202012|202101|202102", "2020-12-01", monthly);
        row("x", "202012|202101|202102", "2020-12-01", monthly);
        row("x", "2020M12|2021M01|2021M02", "2020-12-01", monthly);
        row("x", "dez/20|jan/21|fev/21", "2020-12-01", monthly);
        row("x", "2020/Dez|2021/Jan|2021/Fev", "2020-12-01", monthly);
        row("año;mes", "2020;diciembre|2021;enero|2021;febrero", "2020-12-01", monthly);
        row("day;month;year", "31;12;2020|1;1;2021|2;1;2021", "2020-12-31", {1, 2, 3});
        row("x", "Semana 01|Semana 02|Semana 03", "", {1, 2, 3});
        row("x", "Semana 52|Semana 01|Semana 02", "", {52, 53, 54});
        row("x", "Novembro|Dezembro|Janeiro", "", {11, 12, 13});
        row("year", "1900|1901|1902", "", {1900, 1901, 1902});
    }
    void weeksAndMonths() {
        QFETCH(QString, heading);
        QFETCH(QString, times);
        for (const bool timesFirst : {true, false}) {
            if (!timesFirst && heading == "x") continue;
            QStringList lines = times.split('|');
            lines.prepend(heading);
            const QStringList values{"cases", "7", "9", "30"};
            for (int i = 0; i < lines.size(); ++i)
                lines[i] = timesFirst ? lines[i] + ';' + values[i] : values[i] + ';' + lines[i];
            const ReadSeries series(lines.join('\n').toStdString(), "cases");
            QTEST(QString::fromStdString(series.firstDate), "first");
            QTEST(series.times, "days");
            QCOMPARE(series.values, (Vector{7, 9, 30}));
        }
    }

    void theUserIsToldWhetherItIsAWeekOrAMonth() {
        const std::string rows = ",cases\n2021-01,1\n2021-02,2\n";
        QVERIFY(warns(ReadSeries("week" + rows, "cases").warnings, DataFault::WeekReadAs));
        QVERIFY(warns(ReadSeries("month" + rows, "cases").warnings, DataFault::MonthReadAs));
        const ReadSeries settled("date" + rows, "cases", {.dates = {.period = Period::IsoWeek}});
        QVERIFY(settled.firstDate == "2021-01-04" && settled.warnings.empty());
        QVERIFY(refuses(DataFault::NoSuchPeriod,
                        [] { const ReadSeries series("SE,n\n202352,1\n202353,2\n", "n"); }));
    }

    void severalPlacesAreNeverPooledSilently() {
        const ReadSeries pooled(twoStates, "cases");
        QVERIFY(warns(pooled.warnings, DataFault::SeveralSeries));
        QCOMPARE(pooled.warnings[0].details[0], std::string("state"));
        const ReadSeries one(twoStates, "cases", {.where = {{"STATE", "sao paulo"}}});
        QVERIFY(one.warnings.empty() && one.firstDate == "2020-03-02");
        QCOMPARE(one.values, (Vector{1, 2}));
        QCOMPARE(ReadSeries(twoStates, "cases", {.sum = true}).values, (Vector{100, 201, 402}));
        QCOMPARE(ReadSeries(twoStates, "cases", {.where = {{"code", "NO"}, {"code", "SP"}}}).values.size(),
                 5U);
        QVERIFY(refuses(DataFault::NoSuchValue,
                        [] { const ReadSeries series(twoStates, "cases", {.where = {{"state", "East"}}}); }));
        for (const char* table :
             {"day,ibge,n\n1,33,5\n1,35,6\n2,33,7\n2,35,9\n", "day,city,n\n1,A,5\n2,A,6\n3,B,7\n4,B,9\n"})
            QVERIFY(warns(ReadSeries(table, "n").warnings, DataFault::SeveralSeries));
        QVERIFY(ReadSeries("day,n,note\n1,5,rain\n1,6,\n2,7,sun\n2,9,fog\n", "n").warnings.empty());
    }

    void timeAcrossTheTop() {
        QCOMPARE(ReadSeries(acrossTheTop, "korea, south").values, (Vector{1, 1, 2}));
        const ReadSeries summed(acrossTheTop, "Borduria");
        QVERIFY(warns(summed.warnings, DataFault::RowsSummed) && summed.firstDate == "2020-03-13");
        QCOMPARE(summed.values, (Vector{6, 12, 23}));
        QCOMPARE(ReadSeries(acrossTheTop, "Borduria", {.where = {{"Province", "West"}}}).values,
                 (Vector{1, 2, 3}));
        QCOMPARE(ReadSeries(acrossTheTop, "total").values, (Vector{7, 13, 25}));
        QVERIFY(refuses(DataFault::UnknownRow, [] { const ReadSeries series(acrossTheTop, "Syldavia"); }));
        QCOMPARE(ReadSeries("day,0,2,5\nhares,3,4,9\nlynx,1,1,2\n", "hares").times, (Vector{0, 2, 5}));
        QCOMPARE(
            ReadSeries("Updated,2024-01-05\n\nName,Code,1990,1991,1992\nArcadia,ARC,,4,9\n", "ARC").times,
            (Vector{1991, 1992}));
        QCOMPARE(ReadSeries("id,name,3/13/20,3/14/20\n1,Arcadia,4,9\n2,Borduria,5,6\n", "Arcadia").values,
                 (Vector{4, 9}));
    }

    void aMinistrysExport() {
        const std::string title = "Agravo - Notificações\nCasos por Semana\nPeríodo:2024\n";
        const std::string source =
            " Fonte: inventada\n Notas:\n 1. Dados de 2024 sujeitos a revisão.\n 0; 0,0 - Arredondado.\n";
        QCOMPARE(ReadSeries("ano,semana,n\n2023,52,1\n2024,1,2\nTotal,53,3\n", "n").times, (Vector{1, 8}));
        const ReadSeries down(
            title + "Semana;Casos\nEm Branco;3\nSemana 01;-\nSemana 02;4\nTotal;7\n" + source, "casos");
        QCOMPARE(down.values, (Vector{0, 4}));
        QVERIFY(warns(down.warnings, DataFault::DashIsZero) && warns(down.warnings, DataFault::RowSkipped));
        const std::string across = title +
                                   "Município;Ign;Semana 01;Semana 02;Total\n330001 Vila Nova;1;-;4;5\n" +
                                   "330002 Porto;-;2;6;8\nTotal;1;2;10;13\n" + source;
        QCOMPARE(ReadSeries(across, "vila nova").values, (Vector{0, 4}));
        const Table table(readGrid(across));
        std::vector<Diagnostic> warnings;
        QCOMPARE(table.rowSeries({0, 1, 2}, "", warnings).values, (Vector{2, 10}));
    }

    void theOrderOfColumnsAndTheSeparatorDoNotMatter() {
        const std::vector<std::vector<std::string>> cells{{"town", "year", "week", "population", "cases"},
                                                          {"Vila Nova", "2020", "53", "200012", "7"},
                                                          {"Porto Velho", "2020", "53", "5000", "1"},
                                                          {"Vila Nova", "2021", "1", "200012", "9"},
                                                          {"Vila Nova", "2021", "2", "200012", "30"}};
        std::vector<int> order{0, 1, 2, 3, 4};
        int turn = 0;
        do {
            const std::string separator(1, ",;\t|"[turn++ % 4]);
            std::string text = "Cases by town\n";
            for (const auto& row : cells) {
                std::vector<std::string> shuffled;
                for (const int column : order) shuffled.push_back(row[column]);
                text += join(shuffled, separator) + '\n';
            }
            const ReadSeries series(text + "Source: none\n", "cases", {.where = {{"town", "Vila Nova"}}});
            QVERIFY2(series.times == (Vector{1, 8, 15}) && series.values == (Vector{7, 9, 30}), text.c_str());
        } while (std::ranges::next_permutation(order).found);
    }

    void boundsAreSpeltAsInTables() {
        const TimeScale scale = Table(readGrid("date,n\n2024-01-01,1\n2024-03-01,2\n")).scale();
        for (const char* day :
             {"2024-01-14", "14/01/2024", "1/14/2024", "14 jan 2024", "20240114", "14", "202403"})
            QCOMPARE(scale.read(day).value().low, 14.0);
        QCOMPARE(std::floor(scale.read("2024-02").value().high), 60.0);
        QVERIFY(!scale.read("soon"));
        QVERIFY(refuses(DataFault::NoDates, [] { TimeScale().read("2024-01-14"); }));
    }

    void totalsBecomeNewCasesAndBack() {
        const Series totals{"total_cases", {1, 2, 3, 5, 6, 7}, {0, 2, 9, 20, 19, 30}};
        QVERIFY(!looksCumulative({"new_cases", totals.times, totals.values}));
        QVERIFY(looksCumulative({"n", {1, 2, 3, 4, 5, 6}, {1, 4, 20, 40, 46, 47}}));
        QVERIFY(!looksCumulative({"n", {1, 2, 3, 4, 5, 6}, {1, 2, 4, 8, 16, 32}}));
        QVERIFY(looksCumulative(totals));
        const Series fresh = convertCounts(totals, Counts::New);
        QCOMPARE(fresh.values, (Vector{2, 7, 11, -1, 11}));
        QCOMPARE(fresh.since, (Vector{1, 2, 3, 5, 6}));
        QCOMPARE(convertCounts(fresh, Counts::Cumulative).values, (Vector{2, 9, 20, 19, 30}));
    }

    void aRowWithoutAValueStillEndsAnInterval() {
        QCOMPARE(intervalStarts(ReadSeries("day,n\n7,1\n14,NA\n21,3\n", "n")), (Vector{0, 14}));
    }

    void readingReportsProgressAndCanBeCancelled() {
        std::string text = "day,n\n";
        for (int day = 0; day < 20'000; ++day) text += std::to_string(day) + ",1\n";
        std::atomic<bool> stop = false;
        const Control control{&stop, [&](double done) { stop = done > 0.6; }};
        QVERIFY_THROWS_EXCEPTION(Cancelled, splitTableFile(text, {}, control));
    }
};

QTEST_APPLESS_MAIN(PublishedTableTest)
#include "published_table_test.moc"
