#include "app/export/exporter.h"

#include <QBuffer>
#include <QFileInfo>

#include "app/export/listings.h"
#include "app/scene/files.h"
#include "app/study/result_cache.h"
#include "app/text/messages.h"
#include "widgets/export/formats.h"
#include "widgets/export/gif.h"

namespace retrato {
namespace {

using Product = ExportRequest::Product;

void requireMade(bool made) {
    if (!made)
        throw Failure(Tr::tr("There is not enough memory for a picture of this size."),
                      Failure::Cause::Other);
}

QByteArray pngOf(const QImage& image) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    requireMade(image.save(&buffer, "PNG"));
    return buffer.data();
}

class Exporter {
public:
    Exporter(const ExportRequest& request, const Control& control, const Drawer& draw)
        : request_(request),
          control_(control),
          draw_(draw ? draw : [](const std::function<void()>& work) { work(); }),
          cache_(std::make_shared<ResultCache>()) {}

    QByteArray file() {
        switch (request_.product) {
            case Product::Png: return pngOf(image(0));
            case Product::Pdf: return drawn(toPdf);
            case Product::Svg: return drawn(toSvg);
            case Product::Tikz: return drawn(toTikz);
            case Product::Gif: return gif();
            default: return listingOf(request_, control_).toUtf8();
        }
    }

    void forEachFrame(const std::function<void(int, const QImage&)>& use) {
        const int frames = request_.animation.frames;
        for (int frame = 0; frame < frames; ++frame) {
            use(frame, image(frame));
            control_.progress((frame + 1.0) / frames);
        }
    }

private:
    QImage image(int frame) {
        const Page page =
            composePage(request_, cache_, request_.animated() ? control_.quiet() : control_, frame);
        QImage result;
        draw_([&] { result = toImage(page, request_.setup, &layouts_); });
        requireMade(!result.isNull());
        return result;
    }

    QByteArray drawn(QByteArray (*format)(const Page&, const PageSetup&)) {
        const Page page = composePage(request_, cache_, control_);
        QByteArray bytes;
        draw_([&] { bytes = format(page, request_.setup); });
        requireMade(!bytes.isEmpty());
        return bytes;
    }

    QByteArray gif() {
        GifWriter writer(request_.animation.framesPerSecond);
        forEachFrame([&](int, const QImage& frame) { writer.add(frame); });
        const QByteArray bytes = writer.finish();
        requireMade(!bytes.isEmpty());
        return bytes;
    }

    const ExportRequest& request_;
    const Control& control_;
    Drawer draw_;
    std::shared_ptr<ResultCache> cache_;
    std::vector<FigureLayout> layouts_;
};

}  // namespace

QString framePath(const QString& path, int frame) {
    const QString suffix = QFileInfo(path).suffix();
    const QString stem = suffix.isEmpty() ? path : path.chopped(suffix.size() + 1);
    return stem + u'-' + QString::number(frame + 1).rightJustified(4, u'0') + ".png";
}

void exportTo(const QString& path, const ExportRequest& request, const Control& control, const Drawer& draw) {
    checkLimits(request);
    Exporter exporter(request, control, draw);
    if (request.product == Product::NumberedPngs) {
        exporter.forEachFrame(
            [&](int frame, const QImage& image) { writeFile(framePath(path, frame), pngOf(image)); });
        return;
    }
    const QByteArray bytes = exporter.file();
    control.check();
    writeFile(path, bytes);
}

}  // namespace retrato
