#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QTemporaryDir>
#include <QTest>
#include <QTimer>
#include <QUndoStack>

#include "app/cli/command.h"
#include "app/data/import.h"
#include "app/data/scene_data.h"
#include "app/gallery/gallery.h"
#include "app/gallery/thumbnail.h"
#include "app/scene/files.h"
#include "app/scene/library.h"
#include "app/scene/scene_file.h"
#include "app/view/view.h"
#include "tests/support/near.h"

using namespace retrato;

namespace {

Picture pictureOf(const Scene& scene, const QString& view = "data") {
    Study study(scene);
    return findView(view)->draw(study);
}

void use(Scene& scene, const QString& id, const QVariant& value = {}) {
    const Picture picture = pictureOf(scene);
    const auto viewControl = std::ranges::find(picture.controls, id, &ViewControl::id);
    QVERIFY2(viewControl != picture.controls.end(), qPrintable(id));
    viewControl->apply(scene, value);
}

QString wordsOf(const Picture& picture) {
    QString words;
    for (const auto& block : std::get<Sheet>(picture.figure.panels.back().content).blocks)
        words += toPlainText(std::get<Sheet::Line>(block).text) + '\n';
    return words;
}

Polyline squaresOf(const Picture& picture) {
    Polyline points;
    for (const Mark& mark : std::get<Plot>(picture.figure.panels[0].content).marks)
        if (const auto* markers = std::get_if<Markers>(&mark);
            markers != nullptr && markers->shape == Shape::Square)
            points = markers->at;
    return points;
}

/// Runs `steps` on the next modal dialog, and closes it if they leave it open.
void onDialog(const std::function<void(QDialog&)>& steps) {
    QTimer::singleShot(0, [steps] {
        auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
        QVERIFY(dialog != nullptr);
        steps(*dialog);
        if (dialog->isVisible()) dialog->reject();
    });
}

QPushButton* okOf(QDialog& dialog) {
    return dialog.findChild<QDialogButtonBox*>()->button(QDialogButtonBox::Ok);
}

}  // namespace

class DataViewTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void aFitIsShownAndApplied() {
        Scene scene = builtInScene("boarding-school");
        const QString words = wordsOf(pictureOf(scene));
        QVERIFY2(words.contains("1.669 ± 0.026") && words.contains("British Medical Journal"),
                 qPrintable(words));
        use(scene, "data.apply");
        VERIFY_NEAR(scene.values.parameters.at("γ"), 0.44345, 1e-5);
    }

    void growthOnDraggedDaysIsApplied() {
        Scene scene = builtInScene("early-growth");
        use(scene, "data.apply");
        VERIFY_NEAR(scene.values.parameters.at("β"), 0.2969558, 1e-7);
        VERIFY_NEAR(scene.values.starts.at("I"), 6.421997, 1e-6);
        QVERIFY(wordsOf(pictureOf(scene)).contains("2.97"));
        pictureOf(scene).respond(scene, {.kind = Gesture::Kind::Drop, .at = {0.7, 9}, .from = {3.2, 9}});
        use(scene, "data.apply");
        VERIFY_NEAR(scene.values.parameters.at("β"), 0.1 + std::log(13.0 / 7) / 2, 1e-9);
        use(scene, "data.to", 2.0);
        QVERIFY(wordsOf(pictureOf(scene)).contains("Too few points"));
    }

    void theSurveyFollowsThePreset() {
        Scene scene = builtInScene("dengue-rio");
        QVERIFY(squaresOf(pictureOf(scene, "time")) == (Polyline{{12, 0.848}}));
        QVERIFY(applyPreset(scene, Study(scene).model(), "Penha 1987"));
        QCOMPARE(squaresOf(pictureOf(scene, "phase")).at(0).x, 0.235);
        use(scene, "data.apply");
        // β = 11 leaves 0.24266 susceptible, and the survey found fewer.
        QVERIFY((Range{11.01, 12}).contains(scene.values.parameters.at("β")));
        QVERIFY(wordsOf(pictureOf(scene)).contains("Sum of squares: 0\n"));
        use(scene, "data.remove");
        QVERIFY(squaresOf(pictureOf(scene, "time")).empty());
    }

    void thePreviewSettlesADoubtAndAddsOneStep() {
        Document document;
        document.reset({builtInScene("sir-counts")});
        onDialog([](QDialog& dialog) {
            QTRY_VERIFY(
                dialog.findChild<QLabel*>("problem")->text().contains("Line 2: “1.234” is ambiguous"));
            QVERIFY(!okOf(dialog)->isEnabled());
            QTest::keyClick(dialog.findChild<QComboBox*>("decimal"), Qt::Key_End);
            QTRY_VERIFY(okOf(dialog)->isEnabled());
            QTest::mouseClick(okOf(dialog), Qt::LeftButton);
        });
        importTableText(document, "date\ttown\tRecovered\n2020-03-01\tRio\t1.234\n2020-04-30\tRio\t2.345\n",
                        nullptr);
        const std::vector<Match> matches = matchesOf(document.scene());
        QCOMPARE(matches.size(), 1U);
        QCOMPARE(matches[0].target, std::string("R"));
        QCOMPARE(matches[0].series.values, (Vector{1234, 2345}));
        QCOMPARE(document.scene().values.ranges.at("t").high, 61.0);
        QVERIFY(readLesson(writeLesson(document.lesson()), "saved").scene == document.scene());
        document.undoStack()->undo();
        QVERIFY(document.scene() == builtInScene("sir-counts"));
    }

    void aPlaceIsSearchedForAndItsTotalsAreFittedAsNewCases() {
        Document document;
        document.reset({{.modelText = "-> I : a\nI -> : I\ninfected I\na = 1"}});
        onDialog([](QDialog& dialog) {
            QTRY_VERIFY(dialog.findChild<QComboBox*>("group0") != nullptr);
            QVERIFY(!okOf(dialog)->isEnabled() &&
                    dialog.findChild<QLabel*>("problem")->text().contains("“state”"));
            QTest::keyClicks(dialog.findChild<QComboBox*>("group0"), "sao p");
            QTest::keyClick(dialog.findChild<QComboBox*>("group0"), Qt::Key_Return);
            QTest::keyClicks(dialog.findChild<QLineEdit*>("to"), "2024-W04");
            QTest::keyClick(dialog.findChild<QComboBox*>("errors"), Qt::Key_End);
            QTRY_VERIFY(okOf(dialog)->isEnabled());
            QVERIFY(dialog.findChild<QLabel*>("remarks")->text().contains("turned into new cases"));
            QTest::mouseClick(okOf(dialog), Qt::LeftButton);
        });
        QString table = "state,SE,total_cases\n";
        for (int week = 1; week <= 5; ++week)
            table += QString("Acre,20240%1,1\nSão Paulo,20240%1,%2\n").arg(week).arg(7 * week * week);
        importTableText(document, table, nullptr);
        Scene scene = readLesson(writeLesson(document.lesson()), "saved").scene;
        QCOMPARE(matchesOf(scene).at(0).target, std::string("new(I)"));
        QCOMPARE(matchesOf(scene)[0].series.values, (Vector{21, 35, 49}));

        use(scene, "data.free", QStringList{"a"});
        const Picture picture = pictureOf(scene);
        QVERIFY2(wordsOf(picture).contains("5 ± 0.49") && wordsOf(picture).contains("São Paulo"),
                 qPrintable(wordsOf(picture)));
        const Plot& plot = std::get<Plot>(picture.figure.panels[0].content);
        QVERIFY(plot.x.numbering == Axis::Numbering::Dates && dateText(plot.x.epoch + 1) == "2023-12-31");
        QCOMPARE(std::get<Area>(plot.marks[0]).rings.size(), 3U);
        QVERIFY(std::holds_alternative<Area>(plot.marks[1]));
        use(scene, "data.counts", "given");
        use(scene, "data.first", "07/01/2024");
        QCOMPARE(matchesOf(scene)[0].series.values, (Vector{28, 63, 112}));
    }

    void thePreviewOffersSheetsAndTheSpanOfYears() {
        Document document;
        document.reset({{.modelText = "x' = r x\nr = 1"}});
        onDialog([](QDialog& dialog) {
            QTRY_VERIFY(okOf(dialog)->isEnabled());
            QCOMPARE(dialog.findChild<QComboBox*>("sheet")->currentText(), "Norte");
            QTest::keyClick(dialog.findChild<QComboBox*>("sheet"), Qt::Key_End);
            QTRY_VERIFY(okOf(dialog)->isEnabled());
            QTest::mouseClick(okOf(dialog), Qt::LeftButton);
        });
        importTableFile(document, "tests/fuzz/seeds/workbook/cases.ods", nullptr);
        QCOMPARE(matchesOf(document.scene()).at(0).series.values, (Vector{3, 6, 12}));
        onDialog([](QDialog& dialog) {
            QTRY_VERIFY(okOf(dialog)->isEnabled());
            QVERIFY(dialog.findChild<QWidget*>("ownSpan")->isVisible());
            QTest::mouseClick(okOf(dialog), Qt::LeftButton);
        });
        importTableText(document, "year,x\n1900,1\n1910,2\n1920,4\n", nullptr);
        QVERIFY(document.scene().values.ranges.at("t") == (Range{1900, 1920}));
    }

    void theCommandsChooseASeriesAndExplainANegativeR0() {
        const QTemporaryDir folder;
        writeFile(folder.filePath("d.csv"),
                  "town,date,n\nA,2020-03-01,1\nA,2020-03-02,1\nB,2020-03-01,80\n"
                  "B,2020-03-02,40\nB,2020-03-03,20\nB,2020-03-04,99\n");
        QString said;
        QTextStream stream(&said);
        QStringList arguments{"growth", folder.filePath("d.csv"), "--column=n", "--to=2020-03-03",
                              "--recovery=0.1"};
        QCOMPARE(runCommandLine(arguments, stream, stream), 0);
        QVERIFY2(said.contains("--where \"town=B\""), qPrintable(said));
        QCOMPARE(runCommandLine(arguments << "--where=town=b", stream, stream), 0);
        QVERIFY2(said.contains("must be at least 0.693"), qPrintable(said));
    }

    void builtInDataSurvivesSaving() {
        const Scene scene = builtInScene("dengue-rio");
        QVERIFY(pictureOf(readLesson(writeLesson({scene}), "saved").scene).figure.panels[0] ==
                pictureOf(scene).figure.panels[0]);
    }

    void theCommandsNameTheFlagThatSettlesADoubt() {
        const QTemporaryDir folder;
        writeFile(folder.filePath("d.csv"), "day;n\n1;1.000\n2;2.000\n3;4.000\n");
        QString said;
        QTextStream stream(&said);
        QStringList arguments{"growth", folder.filePath("d.csv"), "--column", "N", "--json"};
        QCOMPARE(runCommandLine(arguments, stream, stream), 2);
        QVERIFY2(said.contains("d.csv:2:3:") && said.contains("--decimal comma"), qPrintable(said));
        QCOMPARE(runCommandLine(arguments << "--decimal"
                                          << "comma",
                                stream, stream),
                 0);
        QVERIFY(said.contains("doubling_time"));
    }

    void theGalleryIsSearchedByKeyboard() {
        onDialog([](QDialog& dialog) {
            auto* search = dialog.findChild<QLineEdit*>();
            QTest::keyClicks(search, "zebra");
            QVERIFY(!okOf(dialog)->isEnabled());
            search->clear();
            QTest::keyClicks(search, "ROSS malaria");
            QTest::keyClick(search, Qt::Key_Return);
        });
        QCOMPARE(chooseBuiltInModel("sir", nullptr), "ross-macdonald");
        onDialog([](QDialog& dialog) { QTest::keyClick(&dialog, Qt::Key_Escape); });
        QVERIFY(chooseBuiltInModel("sir", nullptr).isEmpty());
    }

    void aThumbnailHasCurvesAndNoWords() {
        const Plot plot = std::get<Plot>(thumbnailOf(builtInScene("sirs")).panels.at(0).content);
        const auto count = [&]<class T>(T) {
            return std::ranges::count_if(plot.marks,
                                         [](const Mark& mark) { return std::holds_alternative<T>(mark); });
        };
        QVERIFY(count(Curve{}) > 2 && count(Label{}) == 0 && plot.legend.empty());
    }
};

QTEST_MAIN(DataViewTest)
#include "data_view_test.moc"
