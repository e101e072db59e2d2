#include "app/study/result_cache.h"

#include "app/text/messages.h"

namespace retrato {

std::optional<ResultCache::Entry> ResultCache::find(const std::string& id) const {
    const std::lock_guard lock(mutex_);
    const auto found = entries_.find(id);
    if (found == entries_.end()) return std::nullopt;
    return found->second;
}

void ResultCache::store(const std::string& id, Entry entry) {
    const std::lock_guard lock(mutex_);
    if (entry.setting == setting_) std::swap(entries_[id], entry);
}

void ResultCache::settle(Key setting) {
    const std::lock_guard lock(mutex_);
    if (setting != setting_) entries_.clear();
    setting_ = setting;
}

ModelPtr ResultCache::modelOf(const QString& text) {
    {
        const std::lock_guard lock(mutex_);
        if (model_ && text == text_) return model_;
    }
    ModelPtr parsed = parseModel(text.toStdString());
    const std::lock_guard lock(mutex_);
    text_ = text;
    return model_ = std::move(parsed);
}

void ResultCache::run(const Study::SlowJob& job, const Control& control,
                      const std::function<void()>& onShown) {
    Entry outcome{job.key, job.setting};
    outcome.error = failureOf([&] {
        outcome.value = job.work(control, [&](Study::Erased part) {
            store(job.id, {job.key, job.setting, std::move(part), {}, false});
            onShown();
        });
    });
    store(job.id, std::move(outcome));
}

}  // namespace retrato
