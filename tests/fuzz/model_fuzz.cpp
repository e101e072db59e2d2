#include <cstdint>

#include "core/mend/script.h"
#include "core/model/edit.h"
#include "core/model/outline.h"
#include "core/model/system.h"
#include "core/text/decode.h"
#include "core/xpp/ode.h"

/// Any bytes give a model or an InputError, and a model can be compiled, shown, edited and exported.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, size_t size) {
    using namespace retrato;
    try {
        const std::string text = decodeText({reinterpret_cast<const char*>(data), size});
        outlineOf(text);
        scriptToModelText(text.substr(0, 2000));
        const System system(parseModel(text));
        const Model& model = system.model();
        system.rate()(system.start());
        toTerm(model, model.graph, model.variables[0].rate);
        for (const Equation& equation : model.equations) toText(equation.right);
        if (!model.regions.empty()) removeRegion(text, model.regions[0]);
        if (!model.presets.empty()) parseModel(writeValues(text, model.presets[0].values));
        toOde(system);
        system.reduced();
    } catch (const InputError&) {
        return 0;
    }
    return 0;
}
