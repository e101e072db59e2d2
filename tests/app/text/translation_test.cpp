#include "app/text/language.h"

#include <QDirIterator>
#include <QLabel>
#include <QMenuBar>
#include <QRegularExpression>
#include <QXmlStreamReader>

#include "app/text/messages.h"
#include "app/view/view.h"
#include "core/model/faults.h"
#include "core/model/system.h"
#include "tests/support/window_driver.h"
#include "widgets/typeset/formula.h"

using namespace retrato;

namespace {

struct Phrase {
    QString context;
    QString source;
    QString comment;
    QString translation;
};

std::vector<Phrase> phrasesOf(const QString& catalogue) {
    QFile file("translations/retrato_" + catalogue + ".ts");
    if (!file.open(QIODevice::ReadOnly)) qFatal("Cannot read %s", qPrintable(file.fileName()));
    std::vector<Phrase> phrases;
    QString context;
    for (QXmlStreamReader xml(&file); !xml.atEnd();) {
        if (xml.readNext() != QXmlStreamReader::StartElement) continue;
        if (xml.name() == u"name") {
            context = xml.readElementText();
        } else if (xml.name() == u"source") {
            phrases.push_back({context, xml.readElementText(), {}, {}});
        } else if (xml.name() == u"comment") {
            phrases.back().comment = xml.readElementText();
        } else if (xml.name() == u"translation") {
            phrases.back().translation = xml.readElementText();
        }
    }
    return phrases;
}

/// The first group of each match, sorted.
QStringList matchesIn(const QString& text, const QRegularExpression& pattern) {
    QStringList found;
    for (const QRegularExpressionMatch& match : pattern.globalMatch(text)) found << match.captured(1);
    found.sort();
    return found;
}

/// Q_OBJECT names a context with its namespace, and Q_DECLARE_TR_FUNCTIONS as it is written.
QStringList runTimeContexts() {
    const QRegularExpression declared(R"(Q_DECLARE_TR_FUNCTIONS\((\w+)\))");
    const QRegularExpression object(R"(class (\w+)[^;{]*\{\s*Q_OBJECT)");
    QStringList contexts;
    for (const char* folder : {"app", "widgets"}) {
        for (QDirIterator files(folder, {"*.h", "*.cpp"}, QDir::Files, QDirIterator::Subdirectories);
             files.hasNext();) {
            QFile file(files.next());
            if (!file.open(QIODevice::ReadOnly)) continue;
            const QString text = QString::fromUtf8(file.readAll());
            contexts << matchesIn(text, declared);
            for (const QString& name : matchesIn(text, object)) contexts << "retrato::" + name;
        }
    }
    return contexts;
}

QStringList wordsOn(const QWidget& window) {
    QStringList words;
    for (const auto* action : window.findChildren<QAction*>()) words << action->text();
    for (const auto* menu : window.findChildren<QMenu*>()) words << menu->title();
    for (const auto* button : window.findChildren<QAbstractButton*>()) words << button->text();
    for (const auto* label : window.findChildren<QLabel*>()) words << label->text();
    for (const auto* widget : window.findChildren<QWidget*>()) words << widget->accessibleName();
    return words;
}

void verifyMnemonics(const QList<QAction*>& actions) {
    QSet<QKeySequence> taken;
    for (const QAction* action : actions) {
        if (const QMenu* menu = QMenu::menuInAction(action)) verifyMnemonics(menu->actions());
        const qsizetype mark = action->text().indexOf('&');
        if (mark < 0) continue;
        const QKeySequence key(action->text().mid(mark + 1, 1));
        QVERIFY2(!taken.contains(key), qPrintable(action->text()));
        taken << key;
    }
}

}  // namespace

class TranslationTest : public QObject {
    Q_OBJECT

    static void addCatalogues() {
        QTest::addColumn<QString>("code");
        QTest::addColumn<QString>("catalogue");
        QTest::newRow("Portuguese") << "pt"
                                    << "pt_BR";
        QTest::newRow("Spanish") << "es"
                                 << "es";
    }

private Q_SLOTS:
    void cleanup() { setLanguage("en"); }

    void switchingChangesWordsAndNumbers_data() {
        QTest::addColumn<QString>("code");
        QTest::addColumn<QString>("message");
        QTest::addColumn<QString>("title");
        QTest::addColumn<QString>("quarter");
        QTest::newRow("Portuguese") << "pt_BR"
                                    << "Falta algo depois de “+”."
                                    << "Bifurcação"
                                    << "0,25";
        QTest::newRow("Spanish") << "es-MX"
                                 << "Falta algo después de “+”."
                                 << "Bifurcación"
                                 << "0,25";
        QTest::newRow("English") << "en"
                                 << "Something is missing after “+”."
                                 << "Bifurcation"
                                 << "0.25";
    }
    void switchingChangesWordsAndNumbers() {
        QFETCH(const QString, code);
        setLanguage("pt");  // nothing of the language before may remain
        setLanguage(code);
        QTEST(failureOf([] { parseModel("x' = x +"); }), "message");
        QTEST(findView("bifurcation")->title(), "title");
        QTEST(toPlainText(tex::number(0.25)), "quarter");
        // A number that the program worked out follows the language, and one that is quoted stays as typed.
        QFETCH(const QString, quarter);
        const QString negative = failureOf([] { System(parseModel("S -> I : S\nS(0) = -1/4")); });
        QVERIFY2(negative.contains(quarter), qPrintable(negative));
        QVERIFY(describe({ModelFault::PointIsDecimal, {}, {"100.000", "100"}}).contains("100.000"));
    }

    void translationsKeepPlaceholdersAndFlags_data() { addCatalogues(); }
    void translationsKeepPlaceholdersAndFlags() {
        QFETCH(const QString, catalogue);
        const QRegularExpression kept(R"((%\d|--[a-z]+|&|\*\.[a-z]+))");
        const std::vector<Phrase> phrases = phrasesOf(catalogue);
        QVERIFY(!phrases.empty());
        for (const Phrase& phrase : phrases) {
            QVERIFY2(!phrase.translation.isEmpty(), qPrintable(phrase.source));
            QVERIFY2(matchesIn(phrase.translation, kept) == matchesIn(phrase.source, kept),
                     qPrintable(phrase.translation));
        }
    }

    void everyTranslationIsFoundAtRunTime_data() { addCatalogues(); }
    void everyTranslationIsFoundAtRunTime() {
        QFETCH(const QString, code);
        QFETCH(const QString, catalogue);
        setLanguage(code);
        const QStringList contexts = runTimeContexts();
        for (const Phrase& phrase : phrasesOf(catalogue)) {
            QVERIFY2(contexts.contains(phrase.context), qPrintable(phrase.context));
            QCOMPARE(QCoreApplication::translate(phrase.context.toUtf8(), phrase.source.toUtf8(),
                                                 phrase.comment.toUtf8()),
                     phrase.translation);
        }
    }

    void theWindowKeepsNoEnglishAndNoSharedMnemonic_data() { addCatalogues(); }
    void theWindowKeepsNoEnglishAndNoSharedMnemonic() {
        QFETCH(const QString, code);
        QFETCH(const QString, catalogue);
        const WindowDriver driver;
        verifyMnemonics(driver.window->menuBar()->actions());
        driver.choose("language." + code);
        QTRY_COMPARE(toQt(currentLanguage()), code);
        QVERIFY(driver.settled());
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);

        const QStringList words = wordsOn(*driver.window);
        QVERIFY(words.contains("&Editar"));
        for (const Phrase& phrase : phrasesOf(catalogue)) {
            QVERIFY2(phrase.source == phrase.translation || !words.contains(phrase.source),
                     qPrintable(phrase.source));
        }
        verifyMnemonics(driver.window->menuBar()->actions());
    }
};

QTEST_MAIN(TranslationTest)
#include "translation_test.moc"
