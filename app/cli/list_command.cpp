#include "app/cli/command.h"
#include "app/scene/library.h"
#include "app/text/messages.h"

namespace retrato {
namespace {

void list(Invocation& call) {
    const QStringList ids = builtInModels();
    const qsizetype widest = std::ranges::max(ids, {}, &QString::size).size();
    for (const QString& id : ids) {
        const ModelPtr model = parseModel(builtInScene(id).modelText.toStdString());
        call.out << id.leftJustified(widest + 2) << localized(model->title) << '\n';
    }
}

const Registered<Command> listCommand(
    {.order = 0, .name = "list", .summary = [] { return Tr::tr("List the built-in models."); }, .run = list});

}  // namespace
}  // namespace retrato
