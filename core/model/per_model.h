#pragma once

#include <mutex>

#include "core/model/model.h"

namespace retrato {

/// `make(*model)`, worked out once while the model lives, and shared between threads.
template <auto make>
auto perModel(const ModelPtr& model) {
    static std::mutex mutex;
    static std::map<std::weak_ptr<const Model>, decltype(make(*model)), std::owner_less<>> known;
    {
        const std::scoped_lock lock(mutex);
        if (const auto found = known.find(model); found != known.end()) return found->second;
    }
    auto result = make(*model);
    const std::scoped_lock lock(mutex);
    std::erase_if(known, [](const auto& entry) { return entry.first.expired(); });
    return known.try_emplace(model, std::move(result)).first->second;
}

}  // namespace retrato
