#include "app/window/program.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QMessageBox>
#include <QSettings>
#include <QStandardPaths>
#include <QTextStream>

#include "app/text/language.h"
#include "app/text/messages.h"
#include "app/window/main_window.h"

namespace retrato {
namespace {

constexpr int badUsage = 2;

bool asksOnlyForText(int argc, char** argv) {
    return std::any_of(argv + 1, argv + argc, [](const char* argument) {
        return QStringList{"-h", "--help", "--help-all", "-v", "--version"}.contains(argument);
    });
}

void complain(const QString& words) {
    QTextStream(stderr) << "retrato: " << words << '\n';
#ifdef Q_OS_WIN
    // The window program has no console there.
    if (qobject_cast<QApplication*>(QCoreApplication::instance()) != nullptr)
        QMessageBox::warning(nullptr, "Retrato", words);
#endif
}

}  // namespace

int runWindow(int argc, char** argv) {
    const std::unique_ptr<QCoreApplication> application(
        asksOnlyForText(argc, argv) ? new QCoreApplication(argc, argv) : new QApplication(argc, argv));
    QCoreApplication::setOrganizationName("retrato");
    QCoreApplication::setApplicationName("retrato");
    QCoreApplication::setApplicationVersion(RETRATO_VERSION);
#ifdef Q_OS_WIN
    // A program that runs from a memory stick should leave the registry alone.
    QSettings::setDefaultFormat(QSettings::IniFormat);
#endif
    setLanguage({});

    QCommandLineParser parser;
    parser.setApplicationDescription(
        Tr::tr("A phase-portrait explorer for teaching differential equations and epidemic models."));
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addPositionalArgument("FILE", Tr::tr("A .retrato, .model or .ode file, or a built-in model's id."),
                                 "[FILE]");
    const QCommandLineOption present("present", Tr::tr("Start in full screen, presenting."));
    parser.addOption(present);
    const bool understood = parser.parse(QCoreApplication::arguments());
    if (!understood || parser.positionalArguments().size() > 1) {
        complain(understood ? Tr::tr("Name one file at most.") : parser.errorText());
        return badUsage;
    }
    parser.process(*application);
    if (qobject_cast<QApplication*>(application.get()) == nullptr) parser.showHelp();

    QGuiApplication::setDesktopFileName("retrato");
    MainWindow window(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery");
    window.show();
    if (!parser.positionalArguments().isEmpty()) window.files().open(parser.positionalArguments().front());
    window.setPresenting(parser.isSet(present));
    QTimer::singleShot(0, &window.recovery(), &Recovery::offer);
    return QApplication::exec();
}

}  // namespace retrato
