#include <QFile>
#include <QTest>

#include "tests/support/tables.h"
#include "tests/support/zip.h"

using namespace retrato;

namespace {

std::string sample(const QString& name) {
    QFile file("tests/fuzz/seeds/workbook/" + name);
    return file.open(QIODevice::ReadOnly) ? file.readAll().toStdString() : "";
}

}  // namespace

class WorkbookTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    /// Written by XlsxWriter and odfpy. Each has a cover, a hidden sheet, and two sheets of cases.
    void oneWorkbookFromSeveralPrograms_data() {
        QTest::addColumn<QString>("name");
        for (const char* name : {"epoch-1900.xlsx", "epoch-1904.xlsx", "cases.ods"})
            QTest::newRow(name) << name;
    }
    void oneWorkbookFromSeveralPrograms() {
        QFETCH(QString, name);
        const ReadSeries north(sample(name), "casos");
        QCOMPARE(north.firstDate, std::string("2024-02-28"));
        QCOMPARE(north.times, (Vector{1, 2, 3}));
        QCOMPARE(north.values, (Vector{1.125, 2.25, 4.5}));
        QVERIFY(north.warnings ==
                (std::vector<Diagnostic>{{DataFault::OtherSheets, {}, {"Norte", "São João"}}}));
        QCOMPARE(ReadSeries(sample(name), "casos", {}, {.sheet = "sao joao"}).values, (Vector{3, 6, 12}));
        QVERIFY(refuses(DataFault::UnknownSheet, [&] { readGrid(sample(name), {.sheet = "Sul"}); }));
    }

    void excelCellsOfEveryKind() {
        const std::string parts = sample("excel-parts.xml");
        const ReadSeries series(xlsxOf(parts, parts, parts), "cases");
        QCOMPARE(series.firstDate, std::string("2020-03-01"));
        QCOMPARE(series.values, (Vector{1.234, 2.468}));
        QVERIFY(series.places[1] == (Place{4, 3, 1}));
        QVERIFY(warns(series.warnings, DataFault::ValuesMissing));
    }

    void openDocumentRepeatsCommentsAndErrors() {
        const ReadSeries series(zipOf({{"content.xml", sample("opendocument-content.xml")}}), "new cases");
        QCOMPARE(series.values, (Vector{1, 3}));
        QCOMPARE(series.places[0].line, 4);
    }

    void refusesWithTheCause() {
        const auto refused = [](DataFault fault, const std::string& bytes) {
            return refuses(fault, [&] { const ReadSeries series(bytes, "2"); });
        };
        QVERIFY(refused(DataFault::FormulaWithoutValue,
                        xlsxOf("<s><row><c><v>1</v></c><c><v>1</v></c></row><row><c><v>2</v></c><c><f>B1</"
                               "f></c></row></s>")));
        QVERIFY(refused(DataFault::DamagedWorkbook, sample("cases.ods").substr(0, 900)));
        QVERIFY(refused(DataFault::DamagedWorkbook, xlsxOf("<s><row></s>")));
        QVERIFY(refused(DataFault::DamagedWorkbook, xlsxOf("<!DOCTYPE s [<!ENTITY a 'b'>]><s>&a;</s>")));
        QVERIFY(refused(DataFault::NotAWorkbook, zipOf({{"cases.csv", "1,2\n"}})));
        QVERIFY(refused(DataFault::OldWorkbook, "\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1"));
        QVERIFY(refused(DataFault::TableTooLarge, zipOf({{"content.xml",
                                                          "<table><table-row number-rows-repeated='9999999'>"
                                                          "<table-cell value='1'/></table-row></table>"}})));
        const std::string blankMegabyte = "<s>" + std::string(1 << 20, ' ') + "</s>";
        QVERIFY(refused(DataFault::WorkbookTooLarge, xlsxOf(blankMegabyte, "<sst/>", "<styleSheet/>", 600)));
    }
};

QTEST_APPLESS_MAIN(WorkbookTest)
#include "workbook_test.moc"
