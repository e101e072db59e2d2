#include <QCheckBox>
#include <QClipboard>
#include <QComboBox>
#include <QFileDialog>
#include <QImageReader>
#include <QLineEdit>
#include <QMimeData>
#include <QProcess>
#include <QProgressDialog>
#include <QPushButton>
#include <QSettings>
#include <QStandardPaths>
#include <QTest>
#include <QTimer>
#include <QXmlStreamReader>

#include "app/cli/command.h"
#include "app/export/actions.h"
#include "app/export/export_dialog.h"
#include "app/export/exporter.h"
#include "app/export/preview.h"
#include "app/scene/files.h"
#include "app/scene/library.h"
#include "app/view/progress.h"
#include "tests/support/near.h"

using namespace retrato;

class ExportTest : public QObject {
    Q_OBJECT

    static constexpr auto title = R"(<b>R&D</b> 100% of R_0 {\x} $β$ ação 流)";
    QTemporaryDir folder_;
    QString messages_;

    QString path(const QString& name) const { return folder_.filePath(name); }
    QByteArray contents(const QString& name) const { return readFile(path(name), 1 << 26); }
    int plot(const QString& name, const QString& options = {}) {
        messages_.clear();
        QTextStream stream(&messages_);
        return runCommandLine(
            QStringList{"plot", path("m.model"), "-o", path(name)} + options.split(' ', Qt::SkipEmptyParts),
            stream, stream);
    }
    std::vector<QStringList> table(const QString& name) const {
        std::vector<QStringList> rows;
        for (const QString& line : QString(contents(name)).split('\n', Qt::SkipEmptyParts))
            rows.push_back(line.split(','));
        return rows;
    }
    bool compiles(const QString& name) const {
        QProcess latex;
        latex.setWorkingDirectory(folder_.path());
        latex.start("pdflatex", {"-interaction=nonstopmode", "-halt-on-error", name});
        return latex.waitForFinished(-1) && latex.exitCode() == 0 && latex.readAll().contains("(1 page");
    }

private Q_SLOTS:
    void initTestCase() {
        QSettings::setDefaultFormat(QSettings::IniFormat);
        QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, folder_.path());
        QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
        writeFile(path("m.model"), QByteArray("title: ") + title +
                                       "\nx' = y\ny' = -k x\nk = 1 in [0.5, 4]\nx(0) = 1\nt in [0, 6]\n");
    }

    void aPngHasTheSizeAskedFor() {
        QCOMPARE(plot("a.png", "--size 5x4in --dpi 100"), 0);
        const QImage image(path("a.png"));
        QCOMPARE(image.size(), QSize(500, 400));
        QCOMPARE(image.dotsPerMeterX(), 3937);
        QCOMPARE(image.pixelColor(0, 0), Qt::white);
        QVERIFY(!image.allGray());
        QCOMPARE(plot("a.png", "--size 300x200px --transparent --black-and-white"), 0);
        QCOMPARE(QImage(path("a.png")).pixelColor(0, 0).alpha(), 0);
        QVERIFY(QImage(path("a.png")).allGray());
    }

    void aPdfIsVectorsAndText() {
        QCOMPARE(plot("a.pdf", "--size 5x4in --view phase --view trace-det --caption"), 0);
        const QByteArray pdf = contents("a.pdf");
        QVERIFY(pdf.contains("/MediaBox [0 0 360") && pdf.contains("/FontDescriptor"));
        QVERIFY(!pdf.contains("/Subtype /Image"));
    }

    void anSvgKeepsTheTitleAsText() {
        QCOMPARE(plot("a.svg"), 0);
        QXmlStreamReader xml(contents("a.svg"));
        QStringList texts;
        while (!xml.atEnd()) {
            if (xml.readNext() != QXmlStreamReader::StartElement) continue;
            QVERIFY(xml.name() != u"image" && xml.name() != u"b");
            if (xml.name() == u"text") texts << xml.readElementText();
        }
        QVERIFY(!xml.hasError());
        QVERIFY(texts.contains(QString(title)));
    }

    void latexCompilesAloneAndInADocument() {
        QCOMPARE(plot("figure.tex", "--view phase,summary --caption --only-orbits --orbit x=2,y=0"), 0);
        QCOMPARE(plot("equations.tex", "--equations --set k=3"), 0);
        QVERIFY(contents("figure.tex").contains(R"(100\% of R\_0)"));
        QVERIFY(contents("equations.tex").contains("-k & 0") && contents("equations.tex").contains("-3 & 0"));
        if (QStandardPaths::findExecutable("pdflatex").isEmpty()) QSKIP("pdflatex is not installed");
        writeFile(path("notes.tex"), R"(\documentclass{article}\usepackage{amsmath,amssymb,tikz}
            \begin{document}\input{figure}\input{equations}\end{document})");
        QVERIFY(compiles("figure.tex"));
        QVERIFY(compiles("notes.tex"));
    }

    void tablesHoldTheTrueValues() {
        QCOMPARE(plot("a.csv", "--only-orbits --orbit x=2,y=0"), 0);
        auto rows = table("a.csv");
        QCOMPARE(rows[0], QStringList({"orbit", "t", "x", "y"}));
        QCOMPARE(rows.back()[1], "6");
        for (const QStringList& row : std::span(rows).subspan(1))
            VERIFY_NEAR(row[2].toDouble(), 2 * std::cos(row[1].toDouble()), 1e-6);

        QCOMPARE(plot("a.csv", "--table nullclines"), 0);
        rows = table("a.csv");
        QVERIFY(rows.size() > 4);
        for (const QStringList& row : std::span(rows).subspan(1))
            VERIFY_NEAR(row[row[0] == "x" ? 3 : 2].toDouble(), 0, 1e-9);

        QCOMPARE(plot("a.csv", "--table equilibria --set k=4"), 0);
        QCOMPARE(table("a.csv").at(1)[2], "center");
        VERIFY_NEAR(table("a.csv")[1].at(5).toDouble(), 2, 1e-12);
    }

    void aGifShowsTheSameFramesAsNumberedPngs() {
        const QString sweep = "--animate k=1:4 --frames 3 --fps 10 --size 320x240px";
        QCOMPARE(plot("a.gif", sweep), 0);
        QCOMPARE(plot("frame.png", sweep), 0);
        if (!QImageReader::supportedImageFormats().contains("gif")) QSKIP("This Qt cannot read GIF");
        QImageReader gif(path("a.gif"));
        QCOMPARE(gif.imageCount(), 3);
        QVERIFY(contents("frame-0001.png") != contents("frame-0002.png"));
        for (int frame = 0; frame < 3; ++frame) {
            const QImage shown = gif.read();
            const QImage exact(framePath(path("frame.png"), frame));
            QCOMPARE(gif.nextImageDelay(), 100);
            for (int pixel = 0; pixel < 320 * 240; ++pixel) {
                const QPoint at(pixel % 320, pixel / 320);
                QVERIFY(std::abs(qRed(shown.pixel(at)) - qRed(exact.pixel(at))) < 32);
            }
        }
    }

    void refusesWithTheCause_data() {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QString>("options");
        QTest::addColumn<int>("status");
        QTest::addColumn<QString>("cause");
        QTest::newRow("format") << "no.bmp"
                                << "" << 2 << ".svg";
        QTest::newRow("huge") << "no.png"
                              << "--size 100000x100000px" << 2 << "limit";
        QTest::newRow("empty") << "no.svg"
                               << "--size 0x5cm" << 2 << "too small";
        QTest::newRow("frames") << "no.gif"
                                << "--frames 1e7" << 2 << "frames";
        QTest::newRow("view") << "no.png"
                              << "--view nothing" << 2 << "trace-det";
        QTest::newRow("view of another kind") << "no.png"
                                              << "--view cobweb" << 2 << "does not apply";
        QTest::newRow("layer") << "no.png"
                               << "--layer nothing" << 2 << "nullclines";
        QTest::newRow("option") << "no.png"
                                << "--option time.log=true" << 2 << "time.logarithmic";
        QTest::newRow("parameter") << "no.gif"
                                   << "--animate z=0:1" << 2 << "“z”";
        QTest::newRow("folder") << "missing/no.pdf"
                                << "" << 1 << "cannot be written";
    }

    void refusesWithTheCause() {
        QFETCH(QString, name);
        QFETCH(QString, options);
        QTEST(plot(name, options), "status");
        QFETCH(QString, cause);
        QVERIFY2(messages_.contains(cause), qPrintable(messages_));
        QVERIFY(!QFile::exists(path(name)));
    }

    void cancellingLeavesTheOldFile() {
        writeFile(path("old.gif"), "old");
        QTimer timer;
        connect(&timer, &QTimer::timeout, [] {
            if (auto* dialog = qobject_cast<QProgressDialog*>(QApplication::activeModalWidget()))
                QTest::mouseClick(dialog->findChild<QPushButton*>(), Qt::LeftButton);
        });
        timer.start(10);
        const ExportRequest request{.scene = builtInScene("sirs"),
                                    .product = ExportRequest::Product::Gif,
                                    .animation = {.frames = 700}};
        QVERIFY(!runWithProgress(nullptr, "test", [&](const Control& control, const Drawer& draw) {
            exportTo(path("old.gif"), request, control, draw);
        }));
        QCOMPARE(contents("old.gif"), "old");
    }

    void theClipboardTakesFiguresAndEquations() {
        copyFigure(builtInScene("sirs"), "trace-det", nullptr);
        QVERIFY(!QApplication::clipboard()->image().isNull());
        QVERIFY(QApplication::clipboard()->mimeData()->data("image/svg+xml").contains("<svg"));
        copyLatex(builtInScene("sirs"), nullptr);
        QVERIFY(QApplication::clipboard()->text().contains("\\beta"));
    }

    void theDialogPreviewsRefusesAndSaves() {
        ExportDialog dialog({builtInScene("sirs")}, "trace-det");
        dialog.show();
        const auto* preview = dialog.findChild<ExportPreview*>();
        auto* save = dialog.findChild<QPushButton*>("save");
        const auto type = [&](const char* name, const QString& text) {
            auto* box = dialog.findChild<QLineEdit*>(name);
            box->setFocus();
            box->selectAll();
            QTest::keyClicks(box, text + '\r');
        };
        QTRY_VERIFY_WITH_TIMEOUT(!preview->busy(), 60000);
        QVERIFY(!dialog.grab().toImage().allGray());
        type("width", "400");
        QVERIFY(preview->failure().contains("limit") && !save->isEnabled());
        type("width", "10,16");
        QTest::keyClick(dialog.findChild<QComboBox*>("unit"), Qt::Key_Down);
        QCOMPARE(dialog.request().setup.size.width(), 4);

        QTimer::singleShot(0, [&] {
            auto* chooser = dialog.findChild<QFileDialog*>();
            chooser->findChild<QLineEdit*>("fileNameEdit")->setText(path("saved"));
            static_cast<QDialog*>(chooser)->accept();
        });
        QTest::mouseClick(save, Qt::LeftButton);
        QCOMPARE(QImage(path("saved.png")).width(), 1200);
        QCOMPARE(dialog.result(), QDialog::Accepted);
    }
};

QTEST_MAIN(ExportTest)
#include "export_test.moc"
