#include "app/text/read_number.h"

#include <cmath>

#include "app/text/messages.h"
#include "core/model/model.h"

namespace retrato {

double readNumber(const QString& text, const QString& what) {
    bool plain = false;
    double number = text.toDouble(&plain);
    QString cause;
    if (!plain) {
        number = NAN;
        // Through the model language, so that the same things are numbers and the same are ambiguous.
        cause = failureOf([&] {
            const ModelPtr model = parseModel("x' = " + text.simplified().replace('#', '?').toStdString());
            const Node value = model->graph[model->variables[0].rate];
            if (value.op == Op::Constant) number = value.value;
        });
    }
    if (std::isfinite(number)) return number;
    throw Failure((Tr::tr("%1: “%2” is not a number.").arg(what, text) + ' ' + cause).trimmed());
}

}  // namespace retrato
