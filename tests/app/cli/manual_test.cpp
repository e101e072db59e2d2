#include <QDialog>
#include <QDir>
#include <QProcess>
#include <QRegularExpression>
#include <QStandardPaths>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTextTable>

#include "app/cli/command.h"
#include "app/editor/language_help.h"
#include "app/scene/files.h"
#include "app/scene/option.h"
#include "app/text/language.h"
#include "app/text/messages.h"
#include "tests/support/near.h"

using namespace retrato;

namespace {

QStringList pages() {
    QStringList paths{"README.md"};
    for (const char* folder : {"docs", "docs/pt"})
        for (const QFileInfo& page : QDir(folder).entryInfoList({"*.md"})) paths << page.filePath();
    return paths;
}

QStringList captured(const QString& page, const QString& pattern) {
    const QRegularExpression expression(pattern, QRegularExpression::DotMatchesEverythingOption);
    QStringList found;
    for (const QRegularExpressionMatch& match :
         expression.globalMatch(QString::fromUtf8(readFile(page, 1 << 20)))) {
        found << match.captured(1);
    }
    return found;
}

/// For a page that is made from the program. With RETRATO_REWRITE_PAGES set, it is brought up to date
/// instead.
void requirePage(const QString& path, const QString& right) {
    if (qEnvironmentVariableIsSet("RETRATO_REWRITE_PAGES")) return writeFile(path, right.toUtf8());
    QVERIFY2(readFile(path, 1 << 20) == right.toUtf8(), "Run this test with RETRATO_REWRITE_PAGES=1");
}

/// Paragraphs, headings, and tables of examples and their meanings.
QString markdownOf(const QTextDocument& help) {
    QString page;
    for (QTextBlock block = help.begin(); block.isValid(); block = block.next()) {
        QString text = block.text();
        const QTextTable* table = QTextCursor(block).currentTable();
        if (table == nullptr) {
            if (!text.isEmpty())
                page += (block.blockFormat().headingLevel() > 0 ? "\n## " : "\n") + text + '\n';
            continue;
        }
        const QTextTableCell cell = table->cellAt(block.position());
        if (cell.row() == 0 && cell.column() == 0) page += "\n| | |\n|---|---|\n";
        text.replace('|', "\\|");
        page +=
            cell.column() == 0 ? "| `" + text.replace(QChar::LineSeparator, "`; `") + "` | " : text + " |\n";
    }
    return page;
}

struct Outcome {
    int status = 0;
    QString out;
    QString err;
};

Outcome runLine(const QString& line) {
    Outcome outcome;
    QTextStream out(&outcome.out);
    QTextStream err(&outcome.err);
    outcome.status = runCommandLine(QProcess::splitCommand(line), out, err);
    return outcome;
}

}  // namespace

class ManualTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void theOptionsPageIsTheTableOfOptions() {
        const QMap<int, QString> kinds{{QMetaType::Bool, "switch"},       {QMetaType::Int, "whole number"},
                                       {QMetaType::Double, "number"},     {QMetaType::QString, "text"},
                                       {QMetaType::QStringList, "texts"}, {QMetaType::QVariantList, "list"},
                                       {QMetaType::QVariantMap, "object"}};
        QString rows;
        for (const QString& key : optionTable().keys()) {
            const OptionSpec& spec = optionTable()[key];
            QVERIFY2(*spec.meaning != 0, qPrintable(key + " does not say what it is for"));
            const QString usual = spec.fallback.toString().remove("nan");
            rows += QString("| `%1` | %2 | %3 | %4 |\n")
                        .arg(key, kinds[spec.fallback.typeId()], usual.isEmpty() ? "none" : '`' + usual + '`',
                             spec.meaning);
        }
        const QString rule = "|---|---|---|---|\n";
        const QString page = QString::fromUtf8(readFile("docs/options.md", 1 << 20));
        const QString right = page.section(rule, 0, 0) + rule + rows;
        requirePage("docs/options.md", right);
    }

    void theCardsAreTheHelpOnTheLanguage() {
        const auto back = qScopeGuard([] { setLanguage("en"); });
        for (const auto& [code, path] : {std::pair{"en", "docs/card.md"}, {"pt", "docs/pt/card.md"}}) {
            setLanguage(code);
            QWidget window;
            showLanguageHelp(&window);
            const QTextDocument& help = *window.findChild<QTextBrowser*>()->document();
            requirePage(path, "# " + window.findChild<QDialog*>()->windowTitle() + '\n' + markdownOf(help));
        }
    }

    void optionsAreCheckedByTypeAndAgainstTheModel() {
        const QTemporaryDir folder;
        const QString plot = "plot sirs --view time -o " + folder.filePath("a.svg") + " --option ";
        for (const QString wrong : {"time.logarithmic=banana", "chance.runs=2.5", "chance.runs=-3",
                                    "time.series=Q", "bifurcation.parameter=gama", "phase.zoom=7"}) {
            const Outcome outcome = runLine(plot + wrong);
            QVERIFY2(outcome.status == 2 && outcome.err.contains(wrong.section('=', 1)), qPrintable(wrong));
        }
        QCOMPARE(runLine(plot + "bifurcation.parameter=gamma").status, 0);
    }

    void anExportWarnsOfAnOrbitThatWasGivenUp() {
        const QTemporaryDir folder;
        writeFile(folder.filePath("m.model"), "x' = x^2\nx(0) = 1\nt in [0, 2]");
        const Outcome outcome =
            runLine("plot " + folder.filePath("m.model") + " -o " + folder.filePath("a.csv"));
        QVERIFY(outcome.status == 0 && outcome.err.startsWith("warning"));
    }

    void aLessonGoesHomeAsSlidesOrAsAPage() {
        const QTemporaryDir folder;
        const QString plot = "plot resources/lessons/4-flattening-the-curve.retrato --steps -o ";
        QCOMPARE(runLine(plot + folder.filePath("a.pdf")).status, 0);
        QCOMPARE(readFile(folder.filePath("a.pdf"), 1 << 24).count("/Type /Page\n"), 4);
        QCOMPARE(runLine(plot + folder.filePath("a.html") + " --animate beta=0.1:0.4").status, 0);
        const QByteArray page = readFile(folder.filePath("a.html"), 1 << 26);
        QVERIFY(page.count("<section>") == 4 && page.count("type=\"range\"") == 4 && !page.contains("http"));
        QCOMPARE(runLine("plot sirs --steps -o " + folder.filePath("b.pdf")).status, 2);
    }

    void theSliderOfALessonsPageChangesItsPicture() {
        if (QStandardPaths::findExecutable("chromium").isEmpty()) QSKIP("chromium is not installed");
        const QTemporaryDir folder;
        const QString page = folder.filePath("a.html");
        QCOMPARE(runLine("plot resources/lessons/4-flattening-the-curve.retrato --steps --animate "
                         "beta=0.1:0.4 -o " +
                         page)
                     .status,
                 0);
        writeFile(page, readFile(page, 1 << 26).replace("</body>", R"(<script>
            const slider = document.querySelector("input");
            slider.value = slider.max;
            slider.dispatchEvent(new Event("input"));
            const shown = [...document.querySelector("section").querySelectorAll("img")].map(f => f.offsetWidth > 0);
            document.body.textContent = "first shown is last: " + (shown.indexOf(true) == slider.max) + " " +
                document.querySelector("output").value;
        </script></body>)"));
        QProcess browser;
        browser.start("chromium", {"--headless", "--no-sandbox", "--disable-background-networking",
                                   "--host-resolver-rules=MAP * ~NOTFOUND",
                                   "--user-data-dir=" + folder.filePath("profile"), "--dump-dom",
                                   QUrl::fromLocalFile(page).toString()});
        QVERIFY(browser.waitForFinished(120'000));
        QVERIFY(browser.readAllStandardOutput().contains("first shown is last: true 0.4"));
    }

    void anExportedSummaryShowsNoSelection() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("a.png");
        QCOMPARE(runLine("plot sirs --view summary --dpi 96 -o " + path).status, 0);
        const QImage picture(path);
        int white = 0;
        for (int y = 0; y < picture.height(); ++y)
            white += picture.pixel(picture.width() - 12, y) == 0xffffffff;
        QVERIFY(white > 0.97 * picture.height());
    }

    void everyModelInTheManualIsValid() {
        int models = 0;
        for (const QString& page : pages()) {
            for (const QString& text : captured(page, "```model\n(.*?)```")) {
                const QString failure =
                    failureOf([&] { const System system(parseModel(text.toStdString())); });
                QVERIFY2(failure.isEmpty(), qPrintable(page + ": " + failure));
                ++models;
            }
        }
        QVERIFY(models > 3);
    }

    void everyCommandInTheManualWorks() {
        const QString home = QDir::currentPath();
        int commands = 0;
        for (const QString& page : pages()) {
            const QStringList lines = captured(page, "```sh\n(.*?)```").join('\n').remove("\\\n").split('\n');
            const QTemporaryDir folder;
            QDir::setCurrent(folder.path());
            const auto back = qScopeGuard([&] { QDir::setCurrent(home); });
            for (const QString& line : lines.filter(QRegularExpression("^retrato-cli "))) {
                const Outcome outcome =
                    runLine(line.section(' ', 1).remove(QRegularExpression(" +[#>|].*")).replace('\'', '"'));
                QVERIFY2(outcome.status == 0, qPrintable(page + ": " + line + ": " + outcome.err));
                ++commands;
            }
        }
        QVERIFY(commands > 10);
    }

    void everyLinkInTheManualLeadsSomewhere() {
        for (const QString& page : pages()) {
            for (const QString& target : captured(page, R"(\]\(([\w/.-]+\.(?:md|png|gif))[#)])")) {
                QVERIFY2(QFileInfo(page).dir().exists(target), qPrintable(page + ": " + target));
            }
            QVERIFY2(page == "README.md" || captured("README.md", R"(\]\((.*?)\))").contains(page),
                     qPrintable(page));
        }
    }

    void badArgumentsAreNamed_data() {
        QTest::addColumn<QString>("line");
        QTest::addColumn<QString>("culprit");
        QTest::newRow("command") << "solev sir"
                                 << "solev";
        QTest::newRow("option") << "solve sir --stpe 1"
                                << "stpe";
        QTest::newRow("no model") << "analyze"
                                  << "MODEL";
        QTest::newRow("extra") << "analyze sir sis"
                               << "sis";
        QTest::newRow("file") << "analyze absent.model"
                              << "absent.model";
        QTest::newRow("parameter") << "analyze sir --set kappa=1"
                                   << "kappa";
        QTest::newRow("value") << "analyze sir --set beta=much"
                               << "much";
        QTest::newRow("thousand") << "analyze sir --set beta=1,000"
                                  << "1,000";
        QTest::newRow("infinite") << "analyze sir --set beta=inf"
                                  << "inf";
        QTest::newRow("variable") << "analyze sir --init Q=1"
                                  << "Q";
        QTest::newRow("range") << "analyze sir --range t=5:1"
                               << "t=5:1";
        QTest::newRow("axes") << "analyze sir --axes S,S"
                              << "S,S";
        QTest::newRow("preset") << "analyze sir --preset Nowhere"
                                << "Nowhere";
    }
    void badArgumentsAreNamed() {
        QFETCH(QString, line);
        QFETCH(QString, culprit);
        const Outcome outcome = runLine(line);
        QCOMPARE(outcome.status, 2);
        QVERIFY2(outcome.err.contains(culprit), qPrintable(outcome.err));
        QVERIFY(outcome.out.isEmpty());
    }

    void aRegionCanBeGivenItsOwnValue() {
        const Outcome outcome = runLine("analyze two-cities --set gamma[A]=100 --set travel=0 --json");
        QVERIFY2(outcome.status == 0, qPrintable(outcome.err));
        QVERIFY(outcome.out != runLine("analyze two-cities --set travel=0 --json").out);
    }

    void aPipeIsNeverReplacedByAFile() {
        const QTemporaryDir folder;
        const QString pipe = folder.filePath("pipe.model");
        if (QProcess::execute("mkfifo", {pipe}) != 0) QSKIP("This system has no named pipes.");
        QCOMPARE(runLine("convert sir -o \"" + pipe + '"').status, 1);
        QVERIFY(QFileInfo::exists(pipe) && !QFileInfo(pipe).isFile());
    }

    void numbersAreReadAsPeopleTypeThem() {
        for (const char* text : {"0.25", "0,25", "1/4", "2.5e-1"}) QCOMPARE(readNumber(text, {}), 0.25);
        const ModelPtr model = parseModel("x' = y\ny' = x");
        QCOMPARE(readState(*model, "x=0,5,y(0)=−2", {}), (NamedState{{"x", 0.5}, {"y", -2}}));
    }

    void everyCommandHasHelp() {
        for (const Command& command : Registered<Command>::all()) {
            QVERIFY(runLine("--help").out.contains(command.name));
            QVERIFY(runLine(command.name + QString(" --help")).out.contains(command.summary()));
        }
    }
};

QTEST_MAIN(ManualTest)
#include "manual_test.moc"
