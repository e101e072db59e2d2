#include <QFileInfo>

#include "app/cli/command.h"
#include "app/scene/files.h"
#include "app/scene/scene_file.h"
#include "app/text/messages.h"
#include "core/model/edit.h"
#include "core/xpp/ode.h"

namespace retrato {
namespace {

void convert(Invocation& call) {
    const QString path = call.text("output");
    const QString suffix = QFileInfo(path).suffix().toLower();
    if (suffix != "model" && suffix != "ode" && suffix != "retrato")
        throw Failure(Tr::tr("The name “%1” must end in .model, .ode or .retrato.").arg(path));
    const Scene scene = call.scene(true);
    const System system(parseModel(scene.modelText.toStdString()), scene.values);
    if (suffix == "retrato") {
        Lesson lesson = call.lesson();
        lesson.scene = scene;
        return writeFile(path, writeLesson(lesson));
    }
    writeFile(path, QByteArray::fromStdString(
                        suffix == "ode" ? toOde(system) : writeValues(system.model().text, scene.values)));
}

QList<QCommandLineOption> convertOptions() {
    return {{{"o", "output"}, Tr::tr("The file to write: .model, .ode or .retrato."), "FILE"}};
}

const Registered<Command> convertCommand(
    {.order = 90,
     .name = "convert",
     .arguments = "MODEL",
     .summary = [] { return Tr::tr("Write a model in another format, with the values given."); },
     .options = convertOptions,
     .run = convert});

}  // namespace
}  // namespace retrato
