#include "app/scene/opening.h"

#include <QFileInfo>

#include <QDir>
#include "app/scene/files.h"
#include "app/scene/library.h"
#include "app/scene/scene_file.h"
#include "app/text/messages.h"
#include "core/text/decode.h"
#include "core/text/utf8.h"
#include "core/xpp/ode.h"

namespace retrato {
namespace {

/// Above the parser's own limit, so that the parser is the one to explain it.
constexpr qint64 mostBytesOfModel = 16 << 20;

/// Walks a scene's JSON, which is known to be valid, to where the text of scene.model has `wanted`.
Place placeInScene(std::u32string_view json, Place wanted) {
    Place file{1, 1, wanted.length};
    Place model{1, 1};
    std::vector<std::u32string> keys;  // the last string at each depth, which before a value is its key
    std::u32string* text = nullptr;
    std::u32string value;
    bool afterColon = false;
    for (size_t at = 0; at < json.size(); ++at, ++file.column) {
        const char32_t c = json[at];
        if (text == nullptr) {
            if (c == U'\n') file = {file.line + 1, 0, wanted.length};
            if (c == U'{' || c == U'[') keys.emplace_back();
            if (c == U'}' || c == U']') keys.pop_back();
            if (c == U'"') text = &(afterColon ? value : keys.back()).erase();
            if (c > U' ') afterColon = c == U':';
            continue;
        }
        const bool inModel = keys.size() >= 2 && keys[0] == U"scene" && keys[1] == U"model" &&
                             (keys.size() == 3 || text == &value);
        const bool endsLine = c == U'"' || json.substr(at).starts_with(U"\\n");
        if (inModel && model.line == wanted.line && (model.column >= wanted.column || endsLine)) return file;
        if (inModel) model = endsLine ? Place{model.line + 1, 1} : Place{model.line, model.column + 1};
        const int escaped = c != U'\\' ? 0 : json[at + 1] == U'u' ? 5 : 1;
        at += escaped;
        file.column += escaped;
        if (c == U'"')
            text = nullptr;
        else
            *text += c;
    }
    return {};
}

OpenedLesson openOde(const std::string& text, const QDir& folder) {
    // Only from the model's own folder and below: a model from elsewhere must not read whatever it names.
    const auto fileBeside = [&](const std::string& name) {
        constexpr qint64 mostTableBytes = 1 << 20;
        const QFileInfo file(folder, toQt(name));
        std::optional<std::string> table;
        if (file.isFile() && file.canonicalFilePath().startsWith(folder.canonicalPath() + '/'))
            failureOf([&] { table = readFile(file.absoluteFilePath(), mostTableBytes).toStdString(); });
        return table;
    };
    OpenedLesson opened{.placeInFile = [](Place) { return Place{}; }};
    const QString model = toQt(odeToModelText(text, &opened.warnings, fileBeside));
    for (const Diagnostic& warning : opened.warnings)
        opened.lesson.scene.modelText += "# " +
                                         Tr::tr("Line %1 of the XPPAUT file: %2")
                                             .arg(QString::number(warning.place.line), describe(warning)) +
                                         '\n';
    opened.lesson.scene.modelText += model;
    return opened;
}

}  // namespace

OpenedLesson openWithSource(const QString& pathOrId) {
    const QFileInfo file(pathOrId);
    const QString suffix = file.suffix().toLower();
    const bool piped = pathOrId == standardInput;
    const bool bareName = !piped && suffix.isEmpty() && file.fileName() == pathOrId;
    if (bareName && (!file.exists() || builtInModels().contains(pathOrId))) return {{builtInScene(pathOrId)}};

    const QByteArray bytes =
        readFile(pathOrId, piped || suffix == "retrato" ? mostSceneBytes : mostBytesOfModel);
    const std::string text = decodeText(bytes.toStdString());
    if (suffix == "retrato" ||
        (piped && trimmed(text).starts_with('{') && text.find("\"format\"") != std::string::npos))
        return {readLesson(bytes, pathOrId), {}, [text](Place place) {
                    return placeInScene(toCodePoints(text), place);
                }};
    if (suffix == "ode" || (piped && looksLikeOde(text))) return openOde(text, file.dir());
    return {{{.modelText = toQt(text)}}};
}

Lesson openLesson(const QString& pathOrId) { return openWithSource(pathOrId).lesson; }

}  // namespace retrato
