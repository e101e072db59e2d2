#pragma once

#include <QHash>
#include <QString>
#include <bit>
#include <cstdint>
#include <ranges>

#include "core/base/geometry.h"

namespace retrato {

/// A fingerprint of the inputs of a result: `Key(study.key(), window, steps)`.
class Key {
public:
    template <class... Parts>
    explicit Key(const Parts&... parts) {
        (add(parts), ...);
    }
    bool operator==(const Key&) const = default;

private:
    void mix(std::uint64_t bits) {
        hash_ = (hash_ ^ bits) * 0x9E3779B97F4A7C15ULL;
        hash_ = (hash_ ^ (hash_ >> 31U)) * 0xBF58476D1CE4E5B9ULL;
        hash_ ^= hash_ >> 29U;
    }
    void add(const Key& key) { mix(key.hash_); }
    void add(const QString& text) { mix(qHash(text, 0)); }
    void add(const std::string& text) { mix(std::hash<std::string>()(text)); }
    void add(const Range& range) { *this = Key(*this, range.low, range.high); }
    void add(const Point& point) { *this = Key(*this, point.x, point.y); }
    void add(const Window& window) { *this = Key(*this, window.x, window.y); }
    template <class A, class B>
    void add(const std::pair<A, B>& pair) {
        *this = Key(*this, pair.first, pair.second);
    }
    template <class T>
    void add(const T& value) {
        if constexpr (std::ranges::range<T>) {
            mix(std::size(value));
            for (const auto& item : value) add(item);
        } else {
            mix(std::bit_cast<std::uint64_t>(static_cast<double>(value)));
        }
    }

    std::uint64_t hash_ = 1;
};

}  // namespace retrato
