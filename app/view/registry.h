#pragma once

#include <algorithm>
#include <vector>

namespace retrato {

/// Lets a view, layer or command be added by adding one file, which defines a `const Registered<T>`.
/// T has an `order`. The lists are complete before `main` and never change after.
template <class T>
class Registered {
public:
    explicit Registered(T item) {
        auto& items = list();
        items.insert(std::ranges::upper_bound(items, item.order, {}, &T::order), std::move(item));
    }
    static const std::vector<T>& all() { return list(); }

private:
    static std::vector<T>& list() {
        static std::vector<T> items;
        return items;
    }
};

}  // namespace retrato
