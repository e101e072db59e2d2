#include "widgets/typeset/typeset.h"

#include <QTest>

#include "core/base/matrix.h"
#include "core/model/model.h"
#include "widgets/typeset/shaping.h"

using namespace retrato;

class TypesetTest : public QObject {
    Q_OBJECT

    static Formula written(const QString& expression) {
        const ModelPtr model =
            parseModel(("a = 1\nb = 2\nβ_1 = 3\ny' = 0\nx' = " + expression).toStdString());
        return tex::term(model->equations[1].right);
    }

private Q_SLOTS:
    void init() { QLocale::setDefault(QLocale::c()); }

    void writesNumbers() {
        QCOMPARE(toPlainText(tex::number(-0.123456)), "−0.123");
        QCOMPARE(toPlainText(tex::number(0.9996)), "1");
        QCOMPARE(toPlainText(tex::number(12345.0)), "12345");
        QCOMPARE(toPlainText(tex::number(2.5e-9)), "2.5×10⁻⁹");
        QCOMPARE(toPlainText(tex::number(1e7)), "10⁷");
        QCOMPARE(toPlainText(tex::number(-0.0)), "0");
        QCOMPARE(toPlainText(tex::number({-0.16, -0.18}, 2, true)), "−0.16 ± 0.18i");
        QCOMPARE(toPlainText(tex::number(Complex(0, -1))), "−i");
    }

    void followsTheDecimalMark() {
        QLocale::setDefault(QLocale("pt_BR"));
        const Formula pair = tex::list({tex::number(0.5), tex::number(2.25)});
        QCOMPARE(toPlainText(pair), "0,5; 2,25");
        QVERIFY(toLatexMath(pair).startsWith("0{,}5;"));
    }

    void writesNames() {
        QCOMPARE(toLatexMath(tex::name("β_C")), "\\beta_{C}");
        QCOMPARE(toLatexMath(tex::name("x2")), "x_{2}");
        QCOMPARE(toLatexMath(tex::name("S[North]")), "S_{\\mathrm{North}}");
        QCOMPARE(toPlainText(tex::name("R_0")), "R₀");
        QCOMPARE(toPlainText(tex::name("E + I")), "E + I");
    }

    void bracketsOnlyWhereNeeded_data() {
        QTest::addColumn<QString>("typed");
        QTest::addColumn<QString>("shown");
        QTest::newRow("difference") << "a - (x + y)"
                                    << "a − (x + y)";
        QTest::newRow("product") << "a*(x + y)*x"
                                 << "a(x + y)x";
        QTest::newRow("negative base") << "(-x)^2"
                                       << "(−x)²";
        QTest::newRow("negated power") << "-x^2"
                                       << "−x²";
        QTest::newRow("power of a power") << "(x^2)^3"
                                          << "(x²)³";
        QTest::newRow("number after a letter") << "x*2"
                                               << "x · 2";
        QTest::newRow("quotient") << "(a + x)/(b*y)"
                                  << "(a + x)/(by)";
    }

    void bracketsOnlyWhereNeeded() {
        QFETCH(QString, typed);
        QFETCH(QString, shown);
        QCOMPARE(toPlainText(written(typed)), shown);
    }

    void wordsAreNeverMarkup() {
        QCOMPARE(toLatex(tex::text("100% of R_0 & {x} \\input")),
                 R"(100\% of R\_0 \& \{x\} \textbackslash{}input)");
        QCOMPARE(toLatex(tex::text("β, ação, 流")), "$\\beta$, ação, ?");
        QCOMPARE(toPlainText(tex::sentence("%2 and %1", {tex::text("%2"), tex::text("%1")})), "%1 and %2");
    }

    void scriptsAndFractionsLeaveTheBaseline() {
        const TypesetPtr power = typeset(written("β_1^2"));
        QCOMPARE(power->runs.size(), 3U);
        QVERIFY(power->runs[1].at.y() > power->baseline && power->runs[2].at.y() < power->baseline);
        const TypesetPtr quotient = typeset(written("x/y"));
        const double bar = quotient->rules.at(0).points[0].y();
        QVERIFY(quotient->runs[0].at.y() < bar && bar < quotient->runs[1].at.y());
    }

    void bracketsSpanAMatrix() {
        const TypesetPtr matrix = typeset(tex::matrix(Matrix::identity(3)));
        QCOMPARE(matrix->rules.size(), 2U);
        const QRectF bracket = matrix->rules[0].points.boundingRect();
        for (const Typeset::Run& run : matrix->runs)
            QVERIFY(bracket.top() < run.at.y() && run.at.y() < bracket.bottom());
    }

    void wrappingKeepsEveryLetterWithinTheWidth() {
        const Formula formula =
            tex::sentence("The rate %1 is extraordinarilyunbreakablylong for a line.",
                          {written("a x + b y - a b x y + β_1 (x + y + a + b + x y) - 3 x")});
        const QString letters = toPlainText(formula).remove(u' ');
        for (double width = 70; width < 700; width += 17) {
            const TypesetPtr text = typeset(formula, {.width = width});
            QVERIFY(text->size.width() <= width + 1);
            QString kept;
            for (const Typeset::Run& run : text->runs) kept += run.glyphs->text;
            QCOMPARE(kept.remove(u' ').replace(u'1', u'₁'), letters);
        }
    }

    void anEquationBreaksBeforeAnOperator() {
        const Formula sum = written("a x + b y - a b x y + b x - a y");
        const TypesetPtr text = typeset(sum, {.width = 0.6 * typeset(sum)->size.width()});
        QCOMPARE(text->lines.size(), 2U);
        QCOMPARE(text->lines[1].text.children[0].kind, Formula::Kind::Operator);
    }
};

QTEST_MAIN(TypesetTest)
#include "typeset_test.moc"
