#include "app/export/preview.h"

#include <QFontDatabase>
#include <QPainter>

#include "app/export/listings.h"
#include "app/study/result_cache.h"
#include "app/text/messages.h"
#include "widgets/export/formats.h"
#include "widgets/figure/label_space.h"

namespace retrato {
namespace {

constexpr int margin = 14;
constexpr int mostLetters = 8000;

/// Whether two requests show the same thing, though perhaps on different paper.
bool sameContent(const ExportRequest& a, const ExportRequest& b) {
    if (!a.drawn() || !b.drawn()) return a.product == b.product;
    return a.views == b.views && a.title == b.title && a.caption == b.caption &&
           a.animated() == b.animated() && a.animation == b.animation;
}

QBrush chequers() {
    QImage tile(16, 16, QImage::Format_RGB32);
    tile.fill(Qt::white);
    QPainter painter(&tile);
    for (const int corner : {0, 8}) painter.fillRect(corner, corner, 8, 8, QColor(0xE8E8E8));
    painter.end();
    return tile;
}

}  // namespace

ExportPreview::ExportPreview(QWidget* parent) : QWidget(parent), cache_(std::make_shared<ResultCache>()) {
    pool_.setMaxThreadCount(1);
    setMinimumSize(360, 280);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    setAccessibleName(tr("Preview"));
}

ExportPreview::~ExportPreview() {
    *stop_ = true;
    pool_.waitForDone();
}

void ExportPreview::present(const ExportRequest& request) {
    refusal_ = request.drawn() && request.views.isEmpty() ? tr("Choose at least one view.")
                                                          : failureOf([&] { checkLimits(request); });
    if (refusal_.isEmpty()) {
        const bool fresh = !request_ || !sameContent(*request_, request);
        request_ = request;
        if (fresh) compose();
    }
    update();
    Q_EMIT changed();
}

ExportPreview::Content ExportPreview::contentOf(const ExportRequest& request,
                                                const std::shared_ptr<ResultCache>& cache,
                                                const Control& control) {
    Content content;
    content.failure = failureOf([&] {
        if (request.drawn()) {
            content.page =
                composePage(request, cache, control, request.ofSteps() ? 0 : request.animation.frames / 2);
        } else {
            content.text = listingOf(request, control).left(mostLetters);
        }
    });
    return content;
}

void ExportPreview::compose() {
    *stop_ = true;
    stop_ = std::make_shared<std::atomic<bool>>();
    busy_ = true;
    content_.failure.clear();
    pool_.start([this, request = *request_, stop = stop_] {
        try {
            const auto arrive = [this, stop, content = contentOf(request, cache_, {stop.get()})] {
                if (*stop) return;
                content_ = content;
                busy_ = false;
                setAccessibleDescription(
                    content.page.parts.empty() ? failure() : content.page.parts[0].figure.description);
                update();
                Q_EMIT changed();
            };
            QMetaObject::invokeMethod(this, arrive, Qt::QueuedConnection);
        } catch (const Cancelled&) {
            return;  // a newer request has taken over
        }
    });
}

void ExportPreview::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    QColor central = palette().color(QPalette::WindowText);
    central.setAlphaF(0.09F);
    painter.setPen(Qt::NoPen);
    painter.setBrush(central);
    painter.drawRoundedRect(rect(), 6, 6);
    const QRectF room = grown(rect(), -margin);
    const QString message = !failure().isEmpty() ? failure() : busy_ ? tr("Working…") : QString();
    if (failure().isEmpty() && request_) {
        painter.setOpacity(busy_ ? 0.35 : 1);
        if (!content_.page.parts.empty() && request_->drawn()) paintPicture(painter, room);
        if (!content_.text.isEmpty()) paintText(painter, room);
        painter.setOpacity(1);
    }
    painter.setPen(palette().color(QPalette::WindowText));
    painter.drawText(grown(room, -margin), Qt::AlignCenter | Qt::TextWordWrap, message);
}

void ExportPreview::paintPicture(QPainter& painter, const QRectF& room) const {
    const PageSetup& setup = request_->setup;
    const QSizeF size = setup.inches().scaled(room.size(), Qt::KeepAspectRatio);
    QImage image = toImage(content_.page, setup, nullptr, std::floor(size.width()) * devicePixelRatioF());
    image.setDevicePixelRatio(devicePixelRatioF());
    const QRectF paper(centredOn(room.center(), size).topLeft().toPoint(), image.deviceIndependentSize());
    painter.fillRect(paper.adjusted(-1, -1, 1, 2), QColor(0, 0, 0, 45));
    if (setup.transparent) painter.fillRect(paper, chequers());
    painter.drawImage(paper.topLeft(), image);
}

void ExportPreview::paintText(QPainter& painter, const QRectF& room) const {
    painter.save();
    painter.fillRect(room, palette().base());
    painter.setPen(palette().color(QPalette::Text));
    painter.setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    painter.drawText(grown(room, -margin / 2.0), Qt::AlignTop | Qt::AlignLeft, content_.text);
    painter.restore();
}

}  // namespace retrato

#include "moc_preview.cpp"
