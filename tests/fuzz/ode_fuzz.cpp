#include <cstdint>

#include "core/text/decode.h"
#include "core/xpp/ode.h"

/// Any bytes give an InputError or a text that the model's reader accepts.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, size_t size) {
    using namespace retrato;
    std::string text;
    try {
        text = odeToModelText(decodeText({reinterpret_cast<const char*>(data), size}));
    } catch (const InputError&) {
        return 0;
    }
    const System system(parseModel(text));
    system.rate()(system.start());
    return 0;
}
