#include "app/study/study.h"

#include "app/study/result_cache.h"

namespace retrato {
namespace {

/// Building a System again is quick for a small model but not for hundreds of regions.
System rememberedSystem(ResultCache& cache, const Scene& scene, Key modelKey) {
    const Values& values = scene.values;
    const ModelPtr model = cache.modelOf(scene.modelText);
    const Key setting(modelKey, values.axes);
    const Key key(values.parameters, values.starts, values.ranges);
    cache.settle(setting);
    if (const auto entry = cache.find("system"); entry && entry->key == key) {
        return *static_cast<const System*>(entry->value.get());
    }
    const auto system = std::make_shared<const System>(model, values);
    cache.store("system", {key, setting, system});
    return *system;
}

}  // namespace

Study::Study(Scene scene, std::shared_ptr<ResultCache> cache, Pace pace, Control control)
    : scene_(std::move(scene)),
      cache_(std::move(cache)),
      pace_(pace),
      control_(std::move(control)),
      modelKey_(scene_.modelText),
      system_(rememberedSystem(*cache_, scene_, modelKey_)),
      setting_(modelKey_, scene_.values.axes) {
    key_ = Key(setting_, system_.parameters(), system_.start(), system_.timeSpan());
}

Study::Study(Scene scene, Control control)
    : Study(std::move(scene), std::make_shared<ResultCache>(), Pace::Patient, std::move(control)) {}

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
