#include "app/editor/model_editor.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QDialog>
#include <QLabel>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QTest>
#include <QUndoStack>

#include "app/editor/language_help.h"
#include "app/scene/document.h"
#include "app/view/scheduler.h"

using namespace retrato;

namespace {

/// An editor whose frames come at once, with no scheduler between.
struct CentralWidget {
    explicit CentralWidget(const QString& text) {
        QObject::connect(&document, &Document::changed, &editor, [this] { diagnose(); });
        document.reset({{.modelText = text}});
        editor.show();
        editor.setFocus();
    }

    void diagnose() {
        Frame frame{.scene = document.scene()};
        try {
            frame.model = parseModel(text().toStdString());
        } catch (const InputError& error) {
            frame.error = error.diagnostic();
        }
        editor.showFrame(frame);
    }

    /// As from a keyboard: an open list of completions gets the keys first.
    void type(const QString& keys) {
        for (const QChar key : keys) {
            QWidget* target = QApplication::activePopupWidget() ? QApplication::activePopupWidget() : box;
            if (key == '\n' || key == '\t')
                QTest::keyClick(target, key == '\n' ? Qt::Key_Return : Qt::Key_Tab);
            else
                QTest::keyClick(target, key.toLatin1());
        }
    }

    QString text() const { return document.scene().modelText; }
    QString message() const { return editor.findChild<QLabel*>("editorMessage")->text(); }
    QPushButton* remedy(int number) const {
        return editor.findChild<QPushButton*>(QString("remedy%1").arg(number));
    }

    Document document;
    ModelEditor editor{document};
    QPlainTextEdit* box = editor.findChild<QPlainTextEdit*>();
};

}  // namespace

class ModelEditorTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void fromTwoEmptyLinesToAModelWithASlider() {
        CentralWidget central("x' = \ny' = ");
        QVERIFY(central.box->extraSelections().isEmpty());
        central.type("y\n-sin(x) - ky");
        QCOMPARE(central.text(), "x' = y\ny' = -sin(x) - ky");
        QVERIFY(central.message().startsWith("Line 2: “ky” is not declared"));
        QCOMPARE(central.box->extraSelections().at(0).cursor.selectedText(), "ky");
        QCOMPARE(central.remedy(1)->text(), "Add a slider for k");
        QTest::mouseClick(central.remedy(1), Qt::LeftButton);
        central.type(" + 1");
        QCOMPARE(central.text(), "x' = y\ny' = -sin(x) - ky + 1\nk = 1");
        QVERIFY(central.message().isEmpty() && central.remedy(1)->isHidden());
    }

    void offersTheInfectedLine() {
        CentralWidget central("S' = -2 S I\nI' = 2 S I - I\nR' = I");
        QTest::mouseClick(central.remedy(1), Qt::LeftButton);
        QVERIFY(central.text().endsWith("\ninfected I"));
    }

    void greekLettersOnlyInMathematics() {
        CentralWidget central("");
        central.type("i' = 1\nx' = beta_1 xi + 2pi * theta # beta \ntitle: mu \nnu = 1 \"rho \"");
        QCOMPARE(central.text(), "i' = 1\nx' = β_1 xi + 2π * θ # beta \ntitle: mu \nν = 1 \"rho \"");
    }

    void tabCompletesAndEnterDoesNot() {
        CentralWidget central("");
        QVERIFY(QTest::qWaitForWindowActive(&central.editor));
        central.type("growth = 2\nx' = gro\t sq\tx) + gam\t + gr\n");
        QCOMPARE(central.text(), "growth = 2\nx' = growth sqrt(x) + γ + gr\n");
    }

    void anAmbiguityOffersBothReadings() {
        CentralWidget central("x' = 1 + 1/2x");
        QCOMPARE(central.remedy(1)->text(), "Write (1/2) x");
        QTest::mouseClick(central.remedy(2), Qt::LeftButton);
        QCOMPARE(central.text(), "x' = 1 + 1/(2 x)");
    }

    void aSlipOffersTheNearestName() {
        CentralWidget central("x' = -omegga x\nomega = 2");
        QTest::mouseClick(central.remedy(2), Qt::LeftButton);
        QCOMPARE(central.text(), "x' = -ω x\nomega = 2");
    }

    void aWarningIsMendedInOneClick() {
        CentralWidget central("x' = 1 - asin(x)   (6.1)\na = 2");
        QCOMPARE(central.remedy(1)->text(), "Write a sin");
        QTest::mouseClick(central.remedy(1), Qt::LeftButton);
        QCOMPARE(central.remedy(1)->text(), "Remove (6.1)");
        QTest::keyClick(central.box, Qt::Key_Return, Qt::ControlModifier);
        QCOMPARE(central.text(), "x' = 1 - a sin(x)   \na = 2");
        QVERIFY(central.message().isEmpty());
    }

    void aRefusalShowsTheLineThatIsRead() {
        CentralWidget central("x' = -x\n0 <= t <= 9");
        QVERIFY(central.message().endsWith("\nt in [0, 9]"));
        QTest::mouseClick(central.remedy(1), Qt::LeftButton);
        QCOMPARE(central.text(), "x' = -x\nt in [0, 9]");
    }

    void aScriptIsConvertedInOneUndoStep() {
        const QString script = "k = 2\ndef f(t, y):\n    return -k*np.sin(y)\n";
        CentralWidget central(script);
        QTest::mouseClick(central.remedy(1), Qt::LeftButton);
        QCOMPARE(central.text(), "y' = -k*sin(y)\nk = 2\n");
        central.document.undoStack()->undo();
        QCOMPARE(central.box->toPlainText(), script);
    }

    void typingIsOneUndoStepAndKeepsValues() {
        CentralWidget central("x' = k\u00A0x\nk = 1");
        central.document.edit("slide", [](Scene& scene) { scene.values.parameters["k"] = 3; });
        QCOMPARE(central.document.undoStack()->count(), 1);
        QTest::keyClick(central.box, Qt::Key_End);
        central.type(" + e");
        QVERIFY(central.message().contains("2.718"));
        QCOMPARE(central.document.scene().values.parameters.at("k"), 3.0);
        central.document.undoStack()->undo();
        QCOMPARE(central.box->toPlainText(), "x' = k x\nk = 1");
    }

    void helpOpensOnce() {
        QWidget window;
        showLanguageHelp(&window);
        showLanguageHelp(&window);
        QCOMPARE(window.findChildren<QDialog*>().size(), 1);
    }
};

QTEST_MAIN(ModelEditorTest)
#include "model_editor_test.moc"
