#include <QTest>
#include <random>

#include "tests/support/near.h"
#include "widgets/canvas/raster_canvas.h"
#include "widgets/figure/figure_painter.h"
#include "widgets/figure/figure_view.h"
#include "widgets/figure/outlines.h"
#include "widgets/figure/qcp.h"
#include "widgets/figure/ticks.h"

using namespace retrato;

namespace {

/// Keeps the boxes of what is written, and the pens of what is drawn.
struct Witness : Canvas {
    std::vector<QRectF> texts;
    std::vector<Pen> pens;
    std::vector<QLineF> rules;
    void setClip(const QRectF&) override {}
    void stroke(std::span<const QPolygonF>, const Pen& pen) override { pens.push_back(pen); }
    void rule(const QLineF& line, const Pen&) override { rules.push_back(line); }
    void fill(std::span<const QPolygonF>, const QColor&) override {}
    void circle(QPointF, double, const QColor&, const Pen&) override {}
    void text(const TypesetPtr& text, QPointF topLeft, const TextStyle&) override {
        texts.emplace_back(topLeft, text->size);
    }
};

/// A pen of no width fills.
template <class Surface>
QImage drawn(const QPolygonF& line, const Pen& pen) {
    QImage image(120, 120, QImage::Format_RGB32);
    image.fill(Qt::white);
    Surface canvas(image, 1);
    if (pen.width > 0) {
        canvas.line(line, pen);
    } else {
        canvas.fill({&line, 1}, pen.colour);
    }
    canvas.finish();
    return image;
}

}  // namespace

class DrawingTest : public QObject {
    Q_OBJECT

    std::mt19937 random_{7};
    double between(double low, double high) { return std::uniform_real_distribution(low, high)(random_); }

private Q_SLOTS:
    void linesAndAreasLookAsQtDrawsThem() {
        for (int trial = 0; trial < 90; ++trial) {
            QPolygonF line;
            for (int k = 0; k < 4; ++k) line << QPointF(between(-10, 130), between(-10, 130));
            const Pen pen{QColor(0, 0, 0, trial % 2 == 0 ? 255 : 100), trial % 3 == 0 ? 0 : between(1, 6)};
            const QImage ours = drawn<RasterCanvas>(line, pen);
            const QImage theirs = drawn<PainterCanvas>(line, pen);
            double ink = 0;
            double difference = 0;
            for (int pixel = 0; pixel < 120 * 120; ++pixel) {
                const QPoint at(pixel % 120, pixel / 120);
                ink += 255 - qRed(theirs.pixel(at));
                difference += std::abs(qRed(ours.pixel(at)) - qRed(theirs.pixel(at)));
            }
            QVERIFY2(difference <= (pen.width > 0 ? 0.07 : 0.02) * ink,
                     qPrintable(QString::number(difference / ink)));
        }
    }

    void thinningStaysWithinItsGrain() {
        const Mapping map({{-1, 1}, {-1, 1}}, {0, 0, 800, 800});
        Polyline circle;
        for (int k = 0; k <= 20000; ++k) circle.push_back({std::cos(k * 3e-4), std::sin(k * 3e-4)});
        const QPolygonF thin = map.trace(circle, 0.25).at(0);
        QVERIFY(thin.size() < 400);
        for (int k = 1; k < thin.size(); ++k)
            VERIFY_NEAR(lengthOf((thin[k] + thin[k - 1]) / 2 - QPointF(400, 400)), 400, 0.25);
    }

    void aLineThatTurnsBackKeepsItsEnd() {
        const Mapping map({}, {0, 0, 100, 100});
        const QPolygonF thin = map.trace({{0, 0.5}, {0.5, 0.5}, {0.9, 0.5}, {0.2, 0.5}}, 0.25).at(0);
        VERIFY_NEAR(thin.boundingRect().right(), 90, 1e-9);
    }

    void linesBreakAtGapsAndSurviveHugeValues() {
        const Mapping map({}, {0, 0, 100, 100});
        const auto pieces = map.trace({{0, 0}, {0.2, 0.2}, {NAN, 0}, {0.5, 0.5}, {1e300, 0.5}}, 0.25);
        QCOMPARE(pieces.size(), 2U);
        QVERIFY(pieces[1].back().x() > 100 && pieces[1].back().x() < 200);
        VERIFY_NEAR(pieces[1].back().y(), 50, 1e-9);
    }

    void outlinesHoldTheirOwnCellsAndNoOthers() {
        Raster raster{{{0, 12}, {0, 9}}, 12, 9};
        for (int cell = 0; cell < 12 * 9; ++cell) raster.classes.push_back(random_() % 3);
        const std::vector<Polyline> rings = outlinesOf(raster, 1);
        for (int cell = 0; cell < 12 * 9; ++cell) {
            bool inside = false;
            for (const Polyline& ring : rings) {
                QPolygonF outline;
                for (const Point point : ring) outline << QPointF(point.x, point.y);
                const QPoint corner(cell % 12, cell / 12);
                inside ^= outline.containsPoint(corner + QPointF(0.51, 0.52), Qt::OddEvenFill);
            }
            QCOMPARE(inside, raster.classes[cell] == 1);
        }
    }

    void theGridPassesThroughItsTicks() {
        const Plot plot{.x = {{0, 0.6}}, .y = {.range = {1e-6, 1}, .logarithmic = true}};
        Witness canvas;
        const Mapping map = paintFigure(canvas, {{{plot}}}, {}, {30, 20, 600, 450}).at(0).mapping;
        const auto has = [&](Point from, Point to) {
            return std::ranges::any_of(canvas.rules, [&](const QLineF& line) {
                return lengthOf(line.p1() - map.toPixel(from)) + lengthOf(line.p2() - map.toPixel(to)) < 2;
            });
        };
        QVERIFY(has({0.2, 1e-6}, {0.2, 1}));
        QVERIFY(has({0.6, 1e-6}, {0.6, 1}));
        QVERIFY(has({0, 1e-3}, {0.6, 1e-3}));
    }

    void equalScalesMakeCirclesRound() {
        Witness canvas;
        const Plot plot{.x = {{-1, 1}}, .y = {{-3, 3}}, .equalScales = true};
        const Mapping map = paintFigure(canvas, {{{plot}}}, {}, {0, 0, 600, 450}).at(0).mapping;
        QCOMPARE(map.x.slope(0), -map.y.slope(0));
        QVERIFY(map.window().y == plot.y.range);
    }

    void ticksAreNumberedAsTheAxisAsks() {
        QCustomPlot plot;
        const auto labels = [&](const Axis& axis, int count) {
            plot.xAxis->setRange(axis.range.low, axis.range.high);
            QStringList texts;
            for (const Axis::Tick& tick : installTicker(*plot.xAxis, axis, count))
                texts << toPlainText(tick.text);
            return texts.join(' ');
        };
        QCOMPARE(labels({.range = {1e-6, 1}, .logarithmic = true}, 3), "10⁻⁶ 10⁻⁴ 10⁻² 1");
        QCOMPARE(labels({.range = {0, 10}, .numbering = Axis::Numbering::Whole}, 4), "0 2 4 6 8 10");
        QCOMPARE(labels({.range = {0, 2.2}, .numbering = Axis::Numbering::Whole}, 6), "0 1 2");
        QCOMPARE(labels({.range = {-3.2, 3.2}, .numbering = Axis::Numbering::Pi}, 6), "−π −π/2 0 π/2 π");
        // From 1 January 2020 to the middle of 2023.
        QCOMPARE(labels({.range = {18262, 19540}, .numbering = Axis::Numbering::Dates}, 4),
                 "2020 2021 2022 2023");
    }

    void labelsNeverCollide() {
        Plot plot{.legend = {{tex::text("first"), Stroke()}, {tex::text("second"), {}, Shape::Ring}}};
        for (int k = 0; k < 80; ++k)
            plot.marks.emplace_back(Label{{between(0, 1), between(0, 1)}, tex::text("label")});
        Witness canvas;
        paintFigure(canvas, {{{plot}}}, {}, {0, 0, 600, 450});
        QVERIFY(canvas.texts.size() > 60);
        for (size_t a = 0; a < canvas.texts.size(); ++a)
            for (size_t b = 0; b < a; ++b) QVERIFY(!canvas.texts[a].intersects(canvas.texts[b]));
    }

    void crowdedLabelsAreBrief() {
        Plot plot{.framed = false};
        for (const double at : {0.2, 0.4, 0.6, 0.8})
            plot.marks.emplace_back(Label{.at = {at, at},
                                          .text = tex::text("supercritical Hopf at 154.5"),
                                          .brief = tex::text("Hopf")});
        const auto textsIn = [&](const QRectF& page) {
            Witness canvas;
            paintFigure(canvas, {{{plot}}}, {}, page);
            return canvas.texts;
        };
        const std::vector<QRectF> whole = textsIn({0, 0, 900, 600});
        const std::vector<QRectF> brief = textsIn({0, 0, 300, 200});
        QCOMPARE(whole.size(), 4U);
        QCOMPARE(brief.size(), 4U);
        QVERIFY(brief[0].width() < whole[0].width() / 3);
    }

    void aLabelIsNearestToItsOwnPoint() {
        Plot plot{.framed = false};
        plot.marks = {Label{{0.5, 0.5}, tex::text("lower")}, Label{{0.5, 0.53}, tex::text("upper")}};
        Witness canvas;
        paintFigure(canvas, {{{plot}}}, {}, {0, 0, 600, 450});
        QCOMPARE(canvas.texts.size(), 2U);
        QVERIFY(canvas.texts[0].center().y() > canvas.texts[1].center().y());
    }

    void theLegendKeepsOffAMarker() {
        const Plot plot{.marks = {Markers{{{0.93, 0.95}}}}, .legend = {{tex::text("an entry"), Stroke()}}};
        Witness canvas;
        paintFigure(canvas, {{{plot}}}, {}, {0, 0, 600, 450});
        QVERIFY(canvas.texts.back().right() < 300);
    }

    void dashesStandInForColours() {
        Plot plot;
        for (const int series : {0, 1, 2})
            plot.marks.emplace_back(Curve{{{0, 0}, {1, 1}}, {Colour::ofSeries(series)}});
        Witness canvas;
        paintFigure(canvas, {{{plot}}}, {Theme::Palette::BlackAndWhite}, {0, 0, 600, 450});
        QCOMPARE(canvas.pens.size(), 3U);
        for (int k = 0; k < 3; ++k) {
            QCOMPARE(canvas.pens[k].colour.saturation(), 0);
            QVERIFY(canvas.pens[k].dash != canvas.pens[(k + 1) % 3].dash);
        }
    }

    void anyRangeAndAnySizeCanBeDrawn() {
        const double values[] = {0, 1, -1, 1 + 1e-15, 1e-310, 1e-200, 1e308, -1e308, INFINITY, NAN};
        const auto any = [&] { return values[random_() % std::size(values)]; };
        for (int trial = 0; trial < 400; ++trial) {
            Polyline points;
            for (int k = 0; k < 6; ++k) points.push_back({any(), any()});
            const Plot plot{
                .x = {.range = {any(), any()}, .logarithmic = trial % 3 == 0},
                .y = {.range = {any(), any()}, .logarithmic = trial % 5 == 0},
                .equalScales = trial % 2 == 0,
                .marks = {Curve{points, {.dash = Dash::Dashed}, true, tex::text("c")}, Area{{points}},
                          Markers{points}, Arrows{points, points}, Label{points[0], tex::text("l")},
                          Diagram{{{points[1]}, {points[2]}}, {{0, 1, tex::text("a")}}}}};
            const QSize size(1 + random_() % 200, 1 + random_() % 200);
            QCOMPARE(renderImage({{{plot}}}, {}, size).size(), size);
        }
    }
};

QTEST_MAIN(DrawingTest)
#include "drawing_test.moc"
