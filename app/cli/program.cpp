#include "app/cli/program.h"

#include <QApplication>
#include <clocale>

#include "app/cli/command.h"
#include "app/cli/console.h"
#include "app/scene/files.h"
#include "app/text/language.h"
#include "app/text/messages.h"

namespace retrato {
namespace {

enum Status { Done = 0, Failed = 1, BadInput = 2 };

const Command* findCommand(const QString& name) {
    for (const Command& command : Registered<Command>::all()) {
        if (name == command.name) return &command;
    }
    return nullptr;
}

QList<QCommandLineOption> optionsOf(const Command& command) {
    QList<QCommandLineOption> options =
        command.options != nullptr ? command.options() : QList<QCommandLineOption>();
    if (QString(command.arguments).startsWith("MODEL")) {
        options.append({
            {"preset", Tr::tr("Start from a preset of the model."), "NAME"},
            {"set", Tr::tr("Set a parameter, as in β=0.5 or beta=0.5."), "NAME=VALUE"},
            {"init", Tr::tr("Set a starting value, as in S=0.9."), "NAME=VALUE"},
            {"range", Tr::tr("Set a variable's range or the time span, as in t=0:100."), "NAME=LOW:HIGH"},
            {"axes", Tr::tr("Choose the axes of the phase plane, as in S,I."), "X,Y"},
        });
    }
    options.append({"language", Tr::tr("Write in en, pt or es, not in the system's language."), "CODE"});
    options.append({QStringList{"h", "help"}, Tr::tr("Show this help.")});
    return options;
}

void printOverview(QTextStream& out) {
    out << Tr::tr("Usage: %1").arg("retrato-cli COMMAND [OPTION]…") << "\n\n";
    for (const Command& command : Registered<Command>::all()) {
        out << "  " << (QString(command.name) + ' ' + command.arguments).leftJustified(18)
            << command.summary() << '\n';
    }
    out << '\n'
        << Tr::tr("MODEL is a .model, .retrato or .ode file, or the id of a built-in model.") << '\n'
        << Tr::tr("For MODEL or DATA, - is standard input.") << '\n'
        << Tr::tr("“retrato-cli COMMAND --help” lists a command's options, and --version gives the version.")
        << '\n';
}

void printHelp(const Command& command, QTextStream& out) {
    out << Tr::tr("Usage: %1")
               .arg(QString("retrato-cli %1 %2 [OPTION]…").arg(command.name, command.arguments).simplified())
        << '\n'
        << command.summary() << "\n\n";
    for (const QCommandLineOption& option : optionsOf(command)) {
        QStringList flags;
        for (const QString& name : option.names()) flags << (name.size() == 1 ? "-" : "--") + name;
        out << "  " << (flags.join(", ") + ' ' + option.valueName()).leftJustified(25) << ' '
            << option.description() << '\n';
    }
}

void checkArguments(const Command& command, const QStringList& given) {
    const QStringList wanted = QString(command.arguments).split(' ', Qt::SkipEmptyParts);
    if (given.size() < wanted.size()) {
        throw Failure(Tr::tr("%1 needs %2.").arg(command.name, wanted[given.size()]));
    }
    if (given.count(standardInput) > 1) throw Failure(Tr::tr("Only one argument can be standard input."));
    if (given.size() > wanted.size()) {
        throw Failure(Tr::tr("%1 does not take the argument “%2”.").arg(command.name, given[wanted.size()]));
    }
}

int run(const Command& command, const QStringList& arguments, QTextStream& out, QTextStream& err) {
    QCommandLineParser parser;
    parser.addOptions(optionsOf(command));
    Invocation invocation(parser, out, err);
    Status status = Failed;
    const QString failure = failureOf([&] {
        try {
            if (!parser.parse(arguments)) throw Failure(parser.errorText());
            if (parser.isSet("language")) {
                const QString code = parser.value("language");
                setLanguage(code);
                if (!code.startsWith(toQt(currentLanguage())))
                    throw Failure(Tr::tr("--language: “%1” is not en, pt or es.").arg(code));
            }
            if (parser.isSet("help")) return printHelp(command, out);
            checkArguments(command, parser.positionalArguments());
            command.run(invocation);
            out.flush();
            if (out.status() != QTextStream::Ok)
                throw Failure(Tr::tr("The output cannot be written."), Failure::Cause::Other);
        } catch (const InputError& error) {
            status = BadInput;
            throw Failure(invocation.located(error.diagnostic()));
        } catch (const Failure& error) {
            status = error.cause == Failure::Cause::BadInput ? BadInput : Failed;
            throw;
        }
    });
    if (failure.isEmpty()) return Done;
    err << failure << '\n';
    return status;
}

}  // namespace

int runCommandLine(const QStringList& arguments, QTextStream& out, QTextStream& err) {
    const QString first = arguments.value(0);
    if (const Command* command = findCommand(first)) return run(*command, arguments, out, err);
    if (first == "--version" || first == "-v") {
        out << "retrato-cli " RETRATO_VERSION "\n";
        return Done;
    }
    if (first == "--help" || first == "-h" || first == "help") {
        printOverview(out);
        return Done;
    }
    if (!first.isEmpty()) err << Tr::tr("There is no command “%1”.").arg(first) << "\n\n";
    printOverview(err);
    return BadInput;
}

int runProgram(int argc, char** argv) {
    const Command* command = argc > 1 ? findCommand(argv[1]) : nullptr;
    std::unique_ptr<QCoreApplication> application;
    int programOnly = 1;  // Qt must not take options such as --style for itself
    if (command != nullptr && command->draws) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
        qunsetenv("QT_QPA_PLATFORMTHEME");
        // Qt's remarks about a missing desktop session are of no use to someone drawing into a file.
        qInstallMessageHandler([](QtMsgType type, const QMessageLogContext&, const QString& message) {
            if (type == QtCriticalMsg || type == QtFatalMsg) QTextStream(stderr) << message << '\n';
        });
        application = std::make_unique<QApplication>(programOnly, argv);
    } else {
        application = std::make_unique<QCoreApplication>(programOnly, argv);
    }
    std::setlocale(LC_NUMERIC, "C");
    setLanguage({});

    const std::unique_ptr<QIODevice> output = openStandardStream(stdout);
    const std::unique_ptr<QIODevice> errors = openStandardStream(stderr);
    QTextStream out(output.get());
    QTextStream err(errors.get());
    return runCommandLine(programArguments(argc, argv), out, err);
}

}  // namespace retrato
