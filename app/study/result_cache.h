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
    /// Begins a study. Slow results come into sight only here, so that none changes halfway through a frame.
    /// Forgets everything if `setting` differs from the last one, and refuses late results of any other.
    void settle(Key setting);

    /// The parsed text, kept until the text changes. Throws InputError.
    ModelPtr modelOf(const QString& text);
    /// Runs a slow job, unless its outcome is known, and keeps that. `onShown` follows each partial result.
    void run(const Study::SlowJob& job, const Control& control, const std::function<void()>& onShown);

private:
    bool knows(const Study::SlowJob& job) const;

    mutable std::mutex mutex_;
    std::unordered_map<std::string, Entry> entries_;
    std::unordered_map<std::string, Entry> arrivals_;  ///< slow results since the last `settle`
    Key setting_;
    QString text_;
    ModelPtr model_;
};

}  // namespace retrato
