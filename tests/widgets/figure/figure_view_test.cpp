#include "widgets/figure/figure_view.h"

#include <QTest>

#include "tests/support/near.h"
#include "widgets/controls/surfaces.h"
#include "widgets/figure/qcp.h"

using namespace retrato;
using Kind = Gesture::Kind;

class FigureViewTest : public QObject {
    Q_OBJECT

    static constexpr Handle dot{3, 7};
    std::unique_ptr<FigureView> view_;
    std::vector<Gesture> seen_;

    static Plot plane() {
        return {.x = {{0, 10}},
                .y = {{-1, 1}},
                .navigable = true,
                .marks = {Markers{.at = {{8, 0.5}}, .handle = dot},
                          Curve{.points = {{0, -0.8}, {10, -0.8}}, .arrowheads = true, .handle = {4, 1}}}};
    }
    void show(const Panel& panel) {
        view_->setFigure(std::make_shared<const Figure>(Figure{{panel}, "words"}));
    }
    QPoint at(double x, double y) const { return view_->toPixel({x, y}).toPoint(); }
    void drag(QPoint from, QPoint to, Qt::KeyboardModifiers keys = {}) {
        QTest::mousePress(view_.get(), Qt::LeftButton, keys, from);
        QTest::mouseMove(view_.get(), (from + to) / 2);
        QTest::mouseMove(view_.get(), to);
        QTest::mouseRelease(view_.get(), Qt::LeftButton, keys, to);
    }
    void turnWheel(QPointF where, int notches) {
        QWheelEvent event(where, where, {}, {0, 120 * notches}, {}, {}, Qt::NoScrollPhase, false);
        QApplication::sendEvent(view_.get(), &event);
    }

private Q_SLOTS:
    void aNoticeStaysWholeWhenItsWindowAndTypeGrow() {
        QWidget window;
        window.resize(400, 300);
        window.show();
        auto* toast = new Toast(&window);
        toast->say("C shows the controls, and Esc leaves.");
        QFont large = window.font();
        large.setPixelSize(30);
        window.setFont(large);
        window.resize(1200, 700);
        QTRY_VERIFY(std::abs(toast->geometry().center().x() - 600) <= 2);
        QVERIFY(toast->height() >= toast->heightForWidth(toast->width()));
    }

    void init() {
        seen_.clear();
        view_ = std::make_unique<FigureView>();
        connect(view_.get(), &FigureView::gestured,
                [this](const Gesture& gesture) { seen_.push_back(gesture); });
        view_->resize(600, 400);
        show({plane()});
        view_->show();
        QVERIFY(QTest::qWaitForWindowExposed(view_.get()));
    }
    void cleanup() { view_.reset(); }

    void eachPlotIsAnAxisRectWithTheFiguresRanges() {
        view_->setFigure(std::make_shared<const Figure>(Figure{{{plane()}, {Sheet()}, {plane()}}}));
        const auto* plot = view_->findChild<QCustomPlot*>();
        QCOMPARE(plot->axisRectCount(), 2);
        const QCPAxis* across = plot->axisRect(1)->axis(QCPAxis::atBottom);
        const QCPAxis* up = plot->axisRect(1)->axis(QCPAxis::atLeft);
        QCOMPARE(QPointF(across->coordToPixel(3), up->coordToPixel(0.5)), view_->toPixel({3, 0.5}, 2));
        turnWheel(view_->toPixel({3, 0.5}, 2), 1);
        QCOMPARE(seen_.at(0).panel, 2);
        QVERIFY(across->range() == QCPRange(0, 10));
    }

    void aClickGivesItsPlaceAndHandle() {
        QTest::mouseClick(view_.get(), Qt::LeftButton, {}, at(2, 0.25));
        QTest::mouseClick(view_.get(), Qt::LeftButton, {}, at(8, 0.5));
        QTest::mouseClick(view_.get(), Qt::RightButton, {}, at(5, -0.8));
        QTest::mouseClick(view_.get(), Qt::RightButton, {}, at(8, 0.5));
        QTest::mouseClick(view_.get(), Qt::LeftButton, {}, {3, 3});
        QCOMPARE(seen_.size(), 3U);
        QCOMPARE(seen_[0].kind, Kind::Click);
        VERIFY_NEAR(seen_[0].at.x, 2, 0.02);
        VERIFY_NEAR(seen_[0].at.y, 0.25, 0.01);
        QCOMPARE(seen_[0].handle.kind, 0);
        QVERIFY(seen_[1].handle == dot);
        QVERIFY(seen_[2].kind == Kind::Delete && seen_[2].handle == dot);
        QCOMPARE(view_->pointedAt(at(5, -0.8))->handle.kind, 4);
        QCOMPARE(view_->pointedAt(at(5, -1.05))->part, Gesture::Part::AcrossAxis);
        QCOMPARE(view_->accessibleDescription(), "words");
    }

    void aHandleIsDraggedAndDropped() {
        drag(at(8, 0.5), at(4, -0.8));
        QCOMPARE(seen_.size(), 3U);
        QVERIFY(seen_[1].kind == Kind::Drag && seen_[1].handle == dot && seen_[1].previous == seen_[0].at);
        QVERIFY(seen_[2].kind == Kind::Drop && seen_[2].target.kind == 4);
        VERIFY_NEAR(seen_[2].from.x, 8, 0.02);
        VERIFY_NEAR(seen_[2].at.x, 4, 0.02);
    }

    void emptySpacePansUnlessShiftIsHeld() {
        drag(at(5, 0), at(7, 0));
        QCOMPARE(seen_.back().kind, Kind::Navigate);
        VERIFY_NEAR(seen_.back().window.x.low, -2, 0.03);
        VERIFY_NEAR(seen_.back().window.x.high, 8, 0.03);
        drag(at(5, 0), at(7, 0), Qt::ShiftModifier);
        QCOMPARE(seen_.back().kind, Kind::Drop);
    }

    void aDragWithControlZoomsToItsBox() {
        drag(at(2, 0.5), at(6, -0.5), Qt::ControlModifier);
        QCOMPARE(seen_.size(), 1U);
        VERIFY_NEAR(seen_[0].window.x.high, 6, 0.02);
        VERIFY_NEAR(seen_[0].window.y.low, -0.5, 0.01);
    }

    void theWheelZoomsAboutThePointer() {
        turnWheel(view_->toPixel({2, 0.5}), 1);
        const Window window = seen_.at(0).window;
        QVERIFY(window.x.width() < 10);
        VERIFY_NEAR(window.x.fraction(2), 0.2, 1e-9);
        VERIFY_NEAR(window.y.fraction(0.5), 0.75, 1e-9);
    }

    void aLogarithmicAxisIsEvenInDecades() {
        Plot plot = plane();
        plot.y = {.range = {1e-4, 1}, .logarithmic = true};
        show({plot});
        QTest::mouseClick(view_.get(), Qt::LeftButton, {}, (at(5, 1e-4) + at(5, 1)) / 2);
        VERIFY_NEAR(seen_.at(0).at.y, 0.01, 0.0005);
    }

    void theKeyboardDoesAllThatTheMouseDoes() {
        for (int step = 0; step < 12; ++step) QTest::keyClick(view_.get(), Qt::Key_Right);
        for (int step = 0; step < 10; ++step) QTest::keyClick(view_.get(), Qt::Key_Up);
        QTest::keyClick(view_.get(), Qt::Key_Return);
        QVERIFY(seen_.at(0).kind == Kind::Click && seen_[0].handle == dot);
        QTest::keyClick(view_.get(), Qt::Key_Left, Qt::AltModifier);
        QVERIFY(seen_.back().kind == Kind::Drop && seen_.back().handle == dot);
        VERIFY_NEAR(seen_.back().at.x, 7.75, 1e-9);
        QTest::keyClick(view_.get(), Qt::Key_Right, Qt::ShiftModifier);
        VERIFY_NEAR(seen_.back().window.x.low, 1, 1e-9);
        QTest::keyClick(view_.get(), Qt::Key_Minus);
        QVERIFY(seen_.back().window.x.width() > 10);
        QTest::keyClick(view_.get(), Qt::Key_Home);
        QCOMPARE(seen_.back().kind, Kind::ResetView);
        QTest::keyClick(view_.get(), Qt::Key_Delete);
        QCOMPARE(seen_.back().kind, Kind::Delete);
    }

    void everyWayOfPaintingGivesOnePicture() {
        Plot plot = plane();
        plot.marks.insert(plot.marks.begin(), Area{{{{0, 0}, {9, 1}, {4, -1}}}, {Ink::Accent, 0, 0.2F}});
        QWidget window;
        auto* view = new FigureView(&window);
        view->setGeometry(13, 7, 501, 333);
        window.resize(540, 360);
        window.show();
        QVERIFY(QTest::qWaitForWindowExposed(&window));
        const auto painted = [&](const Plot& content) {
            view->setFigure(std::make_shared<const Figure>(Figure{{{content}}}));
            return window.grab().toImage();
        };
        const QImage first = painted(plot);
        QCOMPARE(window.grab().toImage(), first);
        Plot other = plot;
        other.marks.pop_back();
        for (int frame = 0; frame < 3; ++frame) QVERIFY(painted(other) != first);
        QCOMPARE(painted(plot), first);
        std::get<Area>(plot.marks[0]).rings[0][0].y = 0.5;
        QVERIFY(painted(plot) != first);
    }

    void textLooksTheSameOnceItHasStoodStill() {
        Sheet sheet;
        sheet.blocks.emplace_back(Sheet::Line{tex::text("Stable focus at ") + tex::name("β_v")});
        sheet.blocks.emplace_back(Sheet::Line{tex::text("Índice Ågf") + tex::brackets(tex::name("f_j"))});
        std::vector<QImage> frames;
        for (int frame = 0; frame < 8; ++frame) {
            view_->setFigure(std::make_shared<const Figure>(Figure{{{sheet}}}));
            frames.push_back(view_->grab().toImage());
        }
        QCOMPARE(frames.back(), frames.front());
    }

    void aLongSheetScrolls() {
        Sheet sheet;
        for (int k = 0; k < 80; ++k)
            sheet.blocks.emplace_back(Sheet::Line{.text = tex::number(k), .handle = {1, k}});
        show({sheet});
        QVERIFY(view_->sheetHeight(600) > 400);
        turnWheel({50, 50}, -1000);
        QTest::mouseClick(view_.get(), Qt::LeftButton, {}, {50, 385});
        QCOMPARE(seen_.at(0).handle.index, 79);
    }
};

QTEST_MAIN(FigureViewTest)
#include "figure_view_test.moc"
