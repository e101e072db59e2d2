#include "app/view/frame_builder.h"

#include "app/study/result_cache.h"
#include "app/text/messages.h"

namespace retrato {
namespace {

Frame::Shown show(const View& view, Study& study, const Frame* before) {
    Picture picture;
    const QString failure = failureOf([&] { picture = drawView(view, study); });
    if (!failure.isEmpty()) picture = {messageFigure(failure)};

    Frame::Shown shown{nullptr, std::move(picture.controls), std::move(picture.respond),
                       std::move(picture.menu)};
    if (before != nullptr) {
        const auto old = before->pictures.find(view.id);
        if (old != before->pictures.end() && *old->second.figure == picture.figure)
            shown.figure = old->second.figure;
    }
    if (!shown.figure) shown.figure = std::make_shared<const Figure>(std::move(picture.figure));
    return shown;
}

}  // namespace

BuiltFrame buildFrame(const Scene& scene, const QStringList& views, const std::shared_ptr<ResultCache>& cache,
                      const Frame* before, const Control& control) {
    BuiltFrame built;
    Frame& frame = built.frame;
    frame.scene = scene;
    try {
        frame.model = cache->modelOf(scene.modelText);
        Study study(scene, cache, Study::Pace::Live, control);
        frame.system = study.system();
        for (const QString& id : views) {
            const View* view = findView(id);
            if (view == nullptr || frame.pictures.contains(id)) continue;
            // The request may have been made for the model before this one.
            if (appliesTo(*view, study.model())) frame.pictures[id] = show(*view, study, before);
        }
        for (const TickSource& source : Registered<TickSource>::all()) {
            // A slider with no ticks is the right answer where they cannot be found.
            failureOf([&] { std::ranges::move(source.find(study), std::back_inserter(frame.ticks)); });
        }
        built.deferred = study.deferred();
    } catch (const InputError& error) {
        frame.error = error.diagnostic();
    }
    frame.settled = built.deferred.empty();
    return built;
}

}  // namespace retrato
