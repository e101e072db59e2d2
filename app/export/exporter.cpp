#include "app/export/exporter.h"

#include <QBuffer>
#include <QFileInfo>

#include "app/export/listings.h"
#include "app/export/web_page.h"
#include "app/scene/files.h"
#include "app/scene/frame.h"
#include "app/study/result_cache.h"
#include "app/text/messages.h"
#include "app/text/solve_text.h"
#include "app/view/panes.h"
#include "app/views/phase/phase.h"
#include "widgets/export/formats.h"
#include "widgets/export/gif.h"

namespace retrato {
namespace {

using Product = ExportRequest::Product;

constexpr double webDotsAcross = 900;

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
            case Product::Slides: return slides();
            case Product::WebPage: return webPage();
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

    QStringList warnings() {
        const bool ofOrbits = request_.drawn() ? !request_.ofSteps() : request_.product == Product::OrbitsCsv;
        if (!ofOrbits) return {};
        Study study(request_.scene, cache_, Study::Pace::Patient, control_.quiet());
        QStringList caveats;
        for (const int index : shownOrbits(request_.scene))
            caveats << caveatOf(study.system(), orbitStart(study, index), orbitOf(study, index));
        caveats.removeAll(QString());
        caveats.removeDuplicates();
        return caveats;
    }

private:
    QByteArray slides() {
        std::vector<Page> pages;
        for (int index = 0; index < std::ssize(request_.steps); ++index) {
            pages.push_back(composePage(request_, cache_, control_.quiet(), index));
            control_.progress((index + 1.0) / std::ssize(request_.steps));
        }
        QByteArray bytes;
        draw_([&] { bytes = toSlides(pages, request_.setup); });
        requireMade(!bytes.isEmpty());
        return bytes;
    }

    /// A phone has room for the main view alone. The frames lie evenly over the slider, but for the step's
    /// own.
    WebStep webStep(int index) {
        constexpr int frames = 17;
        ExportRequest still = stepRequest(request_, index);
        still.views = still.views.mid(0, 1);
        const Scene own = still.scene;
        const System system = Study(own).system();
        QString slider = toQt(request_.animation.parameter);
        const bool asked = system.model().parameterIndex(slider.toStdString()) >= 0;
        if (!asked) slider = own.get(presentedSliders).value(0);
        const int parameter = own.answerHidden ? -1 : system.model().parameterIndex(slider.toStdString());
        WebStep step{localized(request_.steps[index].caption)};
        Vector values{0};
        if (parameter >= 0) {
            const double value = system.parameters()[parameter];
            const Range range = (asked ? request_.animation.range : std::nullopt)
                                    .value_or(wholeRange(system, slider.toStdString()));
            values.clear();
            for (int k = 0; k < frames; ++k) values.push_back(range.at(k / (frames - 1.0)));
            step.first = qRound(std::clamp(range.fraction(value), 0.0, 1.0) * (frames - 1));
            values[step.first] = value;
            step.slider = toPlainText(tex::name(slider.toStdString()));
        }
        layouts_.clear();
        for (const double value : values) {
            still.scene = own;
            if (parameter >= 0)
                still.scene.values.parameters[system.model().parameters[parameter].name] = value;
            holdFrame(own, still.scene);
            const Page page = composePage(still, cache_, control_.quiet());
            if (std::ssize(step.frames) == step.first)
                step.description = page.parts.front().figure.description;
            QImage picture;
            draw_([&] { picture = toImage(page, request_.setup, &layouts_, webDotsAcross); });
            step.frames.push_back({toPlainText(tex::number(value, 4)), pngOf(picture)});
        }
        return step;
    }

    QByteArray webPage() {
        std::vector<WebStep> steps;
        for (int index = 0; index < std::ssize(request_.steps); ++index) {
            steps.push_back(webStep(index));
            control_.progress((index + 1.0) / std::ssize(request_.steps));
        }
        const QString title = localized(request_.lessonTitle);
        return toWebPage(title.isEmpty() ? localized(Study(request_.steps[0].scene).model().title) : title,
                         steps);
    }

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

QStringList exportTo(const QString& path, const ExportRequest& request, const Control& control,
                     const Drawer& draw) {
    checkLimits(request);
    Exporter exporter(request, control, draw);
    if (request.product == Product::NumberedPngs) {
        exporter.forEachFrame(
            [&](int frame, const QImage& image) { writeFile(framePath(path, frame), pngOf(image)); });
        return exporter.warnings();
    }
    const QByteArray bytes = exporter.file();
    QStringList warnings = exporter.warnings();
    control.check();
    writeFile(path, bytes);
    return warnings;
}

}  // namespace retrato
