#pragma once

#include <QCommandLineParser>
#include <QJsonObject>
#include <QTextStream>

#include "app/scene/opening.h"
#include "app/study/study.h"
#include "app/text/read_number.h"
#include "app/view/registry.h"

namespace retrato {

/// One run of a command: its arguments and streams. Bad arguments throw Failure.
class Invocation {
public:
    Invocation(const QCommandLineParser& parser, QTextStream& output, QTextStream& messages)
        : out(output), err(messages), parser_(parser) {}

    bool has(const QString& option) const { return parser_.isSet(option); }
    QStringList all(const QString& option) const { return parser_.values(option); }
    /// The value of an option that must be there.
    QString text(const QString& option) const;
    double number(const QString& option) const;
    QString argument(int index) const { return parser_.positionalArguments().value(index); }

    /// The scene that the first argument names, with --preset, --set, --init, --range and --axes applied.
    /// The model's warnings go to `err`.
    /// A script in another language is refused with its conversion, unless it is `converting`.
    Scene scene(bool converting = false);
    /// The lesson that `scene()` read, as the file has it.
    const Lesson& lesson() const { return opened_.lesson; }
    /// "FILE:LINE:COLUMN: what is wrong", with the place that the file has it at.
    QString located(Diagnostic diagnostic) const;
    void print(const QJsonObject& json);

    QTextStream& out;
    QTextStream& err;
    /// The file that an InputError is blamed on. `scene()` sets it; set it before reading another.
    QString file;

private:
    ModelPtr readModel(Scene& scene, bool converting);

    const QCommandLineParser& parser_;
    OpenedLesson opened_;
};

struct Command {
    int order = 0;
    const char* name = "";
    const char* arguments = "";  ///< such as "MODEL DATA"; one that begins with MODEL takes the model options
    QString (*summary)() = nullptr;
    QList<QCommandLineOption> (*options)() = nullptr;
    /// Throws InputError or Failure to fail.
    void (*run)(Invocation&) = nullptr;
    bool draws = false;  ///< needs fonts and widgets, though never a display
};

/// What `analyze` prints.
struct Report {
    QJsonObject json;
    QStringList lines;  ///< for people
    QStringList warnings;
};

struct ReportPart {
    int order = 0;
    void (*write)(Study&, Report&) = nullptr;
};

/// Runs `retrato-cli` on arguments without the program's name, and gives its exit status.
int runCommandLine(const QStringList& arguments, QTextStream& out, QTextStream& err);

/// "x=1,y=2" as a state by canonical names. Throws Failure for a name that is no variable.
NamedState readState(const Model& model, const QString& text, const QString& what);
/// "β=0:2" as a canonical name and a range.
std::pair<std::string, Range> readRange(const QString& text, const QString& what);

QJsonObject toJson(const Model& model, const Vector& state);
QJsonArray toJson(const ComplexVector& values);

}  // namespace retrato
