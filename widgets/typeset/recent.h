#pragma once

#include <QCoreApplication>
#include <unordered_map>

namespace retrato {

/// Remembers the values last asked for: at least `Capacity` of them and at most twice as many.
template <class Key, class Value, size_t Capacity>
class Recent {
public:
    /// The one store of this type, for the interface thread. It empties before Qt's fonts go.
    static Recent& shared() {
        static Recent store;
        if (!std::exchange(store.watched_, true)) qAddPostRoutine([] { store = {}; });
        return store;
    }

    /// `Key` has a `hash()`.
    template <class Make>
    Value get(const Key& key, Make make) {
        if (const auto found = fresh_.find(key); found != fresh_.end()) return found->second;
        const auto found = old_.find(key);
        Value value = found == old_.end() ? make() : found->second;
        if (fresh_.size() >= Capacity) old_ = std::exchange(fresh_, {});
        fresh_.emplace(key, value);
        return value;
    }

private:
    struct Hash {
        size_t operator()(const Key& key) const { return key.hash(); }
    };
    std::unordered_map<Key, Value, Hash> fresh_;
    std::unordered_map<Key, Value, Hash> old_;
    bool watched_ = false;
};

}  // namespace retrato
