#include "app/cli/console.h"

#include <QFile>

#ifdef Q_OS_WIN
#include <fcntl.h>
#include <io.h>
#include <windows.h>

#include <QStringDecoder>

// This one needs windows.h before it.
#include <shellapi.h>
#endif

namespace retrato {

#ifdef Q_OS_WIN
namespace {

/// A console shows any character only if it is given UTF-16.
class WideConsole : public QIODevice {
public:
    explicit WideConsole(HANDLE console) : console_(console) { open(WriteOnly | Unbuffered); }
    bool isSequential() const override { return true; }

protected:
    qint64 readData(char* /*data*/, qint64 /*size*/) override { return -1; }
    qint64 writeData(const char* data, qint64 size) override {
        const QString text = decode_(QByteArrayView(data, size));
        DWORD written = 0;
        const auto length = static_cast<DWORD>(text.size());
        return WriteConsoleW(console_, text.utf16(), length, &written, nullptr) ? size : -1;
    }

private:
    HANDLE console_;
    QStringDecoder decode_{QStringDecoder::Utf8};
};

}  // namespace
#endif

QStringList programArguments(int argc, [[maybe_unused]] char** argv) {
    QStringList arguments;
#ifdef Q_OS_WIN
    wchar_t** wide = CommandLineToArgvW(GetCommandLineW(), &argc);
    for (int k = 1; k < argc; ++k) arguments << QString::fromWCharArray(wide[k]);
    LocalFree(wide);
#else
    for (int k = 1; k < argc; ++k) arguments << QString::fromLocal8Bit(argv[k]);
#endif
    return arguments;
}

std::unique_ptr<QIODevice> openStandardStream(FILE* stream) {
#ifdef Q_OS_WIN
    const auto handle = reinterpret_cast<HANDLE>(_get_osfhandle(_fileno(stream)));
    if (DWORD mode = 0; GetConsoleMode(handle, &mode)) return std::make_unique<WideConsole>(handle);
    _setmode(_fileno(stream), _O_BINARY);
#endif
    auto file = std::make_unique<QFile>();
    file->open(stream, QIODevice::WriteOnly);
    return file;
}

}  // namespace retrato
