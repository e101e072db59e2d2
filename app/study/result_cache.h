#pragma once

#include <mutex>
#include <unordered_map>

#include "app/study/study.h"

namespace retrato {

/// The latest result under each id, shared between the quick and the slow worker.
class ResultCache {
public:
    struct Entry {
        Key key;
        Key setting;
        Study::Erased value;
        QString error;
        bool complete = true;
    };

    std::optional<Entry> find(const std::string& id) const;
    void store(const std::string& id, Entry entry);
    /// Forgets everything if `setting` differs from the last one, and refuses late results of any other.
    void settle(Key setting);

    /// The parsed text, kept until the text changes. Throws InputError.
    ModelPtr modelOf(const QString& text);
    /// Runs a slow job and keeps its outcome. `onShown` is called after each partial result.
    void run(const Study::SlowJob& job, const Control& control, const std::function<void()>& onShown);

private:
    mutable std::mutex mutex_;
    std::unordered_map<std::string, Entry> entries_;
    Key setting_;
    QString text_;
    ModelPtr model_;
};

}  // namespace retrato
