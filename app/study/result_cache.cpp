#include "app/study/result_cache.h"

#include <utility>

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
    for (auto& [id, entry] : std::exchange(arrivals_, {})) entries_[id] = std::move(entry);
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

bool ResultCache::knows(const Study::SlowJob& job) const {
    const std::lock_guard lock(mutex_);
    const auto& latest = arrivals_.contains(job.id) ? arrivals_ : entries_;
    const auto found = latest.find(job.id);
    return found != latest.end() && found->second.key == job.key && found->second.complete;
}

void ResultCache::run(const Study::SlowJob& job, const Control& control,
                      const std::function<void()>& onShown) {
    // A frame that was begun before this job last ended may have asked for it again.
    if (knows(job)) return;
    const auto arrive = [&](Entry entry) {
        const std::lock_guard lock(mutex_);
        if (entry.setting == setting_) std::swap(arrivals_[job.id], entry);
    };
    Entry outcome{job.key, job.setting};
    outcome.error = failureOf([&] {
        outcome.value = job.work(control, [&](Study::Erased part) {
            arrive({job.key, job.setting, std::move(part), {}, false});
            onShown();
        });
    });
    arrive(std::move(outcome));
}

}  // namespace retrato
