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
#include "app/study/scheduler.h"

using namespace retrato;

namespace {

/// An editor whose frames come at once, with no scheduler between.
struct Desk {
    explicit Desk(const QString& text) {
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
        Desk desk("x' = \ny' = ");
        QVERIFY(desk.box->extraSelections().isEmpty());
        desk.type("y\n-sin(x) - ky");
        QCOMPARE(desk.text(), "x' = y\ny' = -sin(x) - ky");
        QVERIFY(desk.message().startsWith("Line 2: “ky” is not declared"));
        QCOMPARE(desk.box->extraSelections().at(0).cursor.selectedText(), "ky");
        QCOMPARE(desk.remedy(1)->text(), "Add a slider for k");
        QTest::mouseClick(desk.remedy(1), Qt::LeftButton);
        desk.type(" + 1");
        QCOMPARE(desk.text(), "x' = y\ny' = -sin(x) - ky + 1\nk = 1");
        QVERIFY(desk.message().isEmpty() && desk.remedy(1)->isHidden());
    }

    void greekLettersOnlyInMathematics() {
        Desk desk("");
        desk.type("i' = 1\nx' = beta_1 xi + 2pi * theta # beta \ntitle: mu \nnu = 1 \"rho \"");
        QCOMPARE(desk.text(), "i' = 1\nx' = β_1 xi + 2π * θ # beta \ntitle: mu \nν = 1 \"rho \"");
    }

    void tabCompletesAndEnterDoesNot() {
        Desk desk("");
        QVERIFY(QTest::qWaitForWindowActive(&desk.editor));
        desk.type("growth = 2\nx' = gro\t sq\tx) + gam\t + gr\n");
        QCOMPARE(desk.text(), "growth = 2\nx' = growth sqrt(x) + γ + gr\n");
    }

    void anAmbiguityOffersBothReadings() {
        Desk desk("x' = 1 + 1/2x");
        QCOMPARE(desk.remedy(1)->text(), "Write (1/2) x");
        QTest::mouseClick(desk.remedy(2), Qt::LeftButton);
        QCOMPARE(desk.text(), "x' = 1 + 1/(2 x)");
    }

    void aSlipOffersTheNearestName() {
        Desk desk("x' = -omegga x\nomega = 2");
        QTest::mouseClick(desk.remedy(2), Qt::LeftButton);
        QCOMPARE(desk.text(), "x' = -ω x\nomega = 2");
    }

    void typingIsOneUndoStepAndKeepsValues() {
        Desk desk("x' = k\u00A0x\nk = 1");
        desk.document.edit("slide", [](Scene& scene) { scene.values.parameters["k"] = 3; });
        QCOMPARE(desk.document.undoStack()->count(), 1);
        QTest::keyClick(desk.box, Qt::Key_End);
        desk.type(" + e");
        QVERIFY(desk.message().contains("2.718"));
        QCOMPARE(desk.document.scene().values.parameters.at("k"), 3.0);
        desk.document.undoStack()->undo();
        QCOMPARE(desk.box->toPlainText(), "x' = k x\nk = 1");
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
