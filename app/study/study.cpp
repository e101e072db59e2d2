#include "app/study/study.h"

#include "app/scene/frame.h"
#include "app/study/result_cache.h"
#include "app/text/messages.h"
#include "core/portrait/framing.h"

namespace retrato {

Study::Study(Scene scene, std::shared_ptr<ResultCache> cache, Pace pace, Control control, bool framed)
    : scene_(std::move(scene)),
      cache_(std::move(cache)),
      pace_(pace),
      control_(std::move(control)),
      modelKey_(scene_.modelText),
      setting_(modelKey_, scene_.values.axes),
      system_(chooseSystem(framed)),
      key_(setting_, system_.parameters(), system_.start(), system_.timeSpan()) {}

Study::Study(Scene scene, std::shared_ptr<ResultCache> cache, Pace pace, Control control)
    : Study(std::move(scene), std::move(cache), pace, std::move(control), true) {}

Study::Study(Scene scene, Control control)
    : Study(std::move(scene), std::make_shared<ResultCache>(), Pace::Patient, std::move(control), false) {}

Study Study::ofPictures(Scene scene, Control control) {
    return {std::move(scene), std::make_shared<ResultCache>(), Pace::Patient, std::move(control)};
}

System Study::chooseSystem(bool framed) {
    const ModelPtr model = cache_->modelOf(scene_.modelText);
    cache_->settle(setting_);
    const auto keyOf = [](const Values& values) {
        return Key(values.parameters, values.starts, values.ranges);
    };
    // Building a System again is quick for a small model but not for hundreds of regions.
    const System& stated =
        quick("system", keyOf(scene_.values), [&] { return System(model, scene_.values); });
    if (!framed) return stated;
    const Values held = framedValues(scene_);
    framing_ = quick("framing", keyOf(held), [&] {
        System system = stated;
        // The values that the frame is held for may be the ones that were wrong.
        if (held != scene_.values) failureOf([&] { system = System(model, held); });
        return std::make_shared<const Framing>(frameSystem(system, control_));
    });
    return quick("framed system", Key(keyOf(scene_.values), keyOf(held)),
                 [&] { return framing_->applyTo(stated); });
}

Key Study::keyWithout(const std::vector<int>& parameters) const {
    Vector others = system_.parameters();
    for (const int index : parameters) others.at(index) = 0;
    return Key(setting_, parameters, others, scene_.values.starts, system_.timeSpan());
}

const void* Study::recall(const std::string& id, Key key, const std::function<Erased()>& compute) {
    control_.check();
    std::optional<ResultCache::Entry> entry = cache_->find(id);
    if (!entry || entry->key != key || !entry->value || !entry->complete) {
        entry = {key, setting_, compute()};
        cache_->store(id, *entry);
    }
    return hold(entry->value);
}

const void* Study::recallAny(const std::string& id) {
    const std::optional<ResultCache::Entry> entry = cache_->find(id);
    return entry ? hold(entry->value) : nullptr;
}

Latest<void> Study::request(SlowJob job) {
    std::optional<ResultCache::Entry> entry = cache_->find(job.id);
    if (entry && entry->key == job.key && entry->complete && (entry->value || live())) {
        return {hold(entry->value), false, entry->error};
    }
    if (!live()) {
        // With nobody watching, a refusal is an error of the whole job.
        return {recall(job.id, job.key, [&] { return job.work(control_, [](const Erased&) {}); })};
    }
    const bool stale = entry && entry->value && entry->key != job.key;
    if (std::ranges::find(deferred_, job.id, &SlowJob::id) == deferred_.end())
        deferred_.push_back(std::move(job));
    return {entry ? hold(entry->value) : nullptr, stale};
}

const void* Study::hold(const Erased& value) {
    if (held_.empty() || held_.back() != value) held_.push_back(value);
    return value.get();
}

}  // namespace retrato
