#pragma once

#include <memory>
#include <string>
#include <string_view>

#include "core/base/control.h"

struct zip;

namespace retrato {

/// All that is unpacked from one workbook, however small its file is.
constexpr long long mostUnpackedBytes = 512 << 20;

/// An opening tag. Names are without their namespace's prefix, which differs between programs.
struct XmlTag {
    std::string_view name;
    const char** attributes = nullptr;

    /// Empty if absent.
    std::string_view operator[](std::string_view attribute) const;
};

struct XmlHandler {
    std::function<void(const XmlTag&)> open;
    std::function<void(std::string_view name)> close;
    std::function<void(std::string_view)> text;
};

/// A zip archive of XML parts, as both kinds of workbook are. Parts are parsed as they are unpacked.
class Package {
public:
    /// `bytes` must outlive it. Throws InputError, as `parse` does.
    Package(std::string_view bytes, Control control);

    bool has(const std::string& part) const;
    void parse(const std::string& part, const XmlHandler& handler);

private:
    std::shared_ptr<zip> archive_;
    Control control_;
    double declaredBytes_ = 1;
    long long unpackedBytes_ = 0;
};

}  // namespace retrato
