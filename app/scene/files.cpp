#include "app/scene/files.h"

#include <QDir>
#include <QFileInfo>
#include <QSaveFile>

#ifdef Q_OS_WIN
#include <fcntl.h>
#include <io.h>
#endif

#include "app/text/messages.h"

namespace retrato {

QByteArray readFile(const QString& path, qint64 mostBytes) {
    const QString shown = QDir::toNativeSeparators(path);
    if (path != standardInput && QFileInfo(path).isDir())
        throw Failure(Tr::tr("%1: this is a folder, not a file.").arg(shown));
    QFile file(path == standardInput ? QString() : path);
#ifdef Q_OS_WIN
    if (path == standardInput) _setmode(_fileno(stdin), _O_BINARY);
#endif
    QByteArray bytes;
    if (path == standardInput ? file.open(stdin, QIODevice::ReadOnly) : file.open(QIODevice::ReadOnly)) {
        // In pieces, because a pipe or a device does not know its size.
        constexpr qint64 piece = 1 << 20;
        for (QByteArray more; bytes.size() <= mostBytes && !(more = file.read(piece)).isEmpty();)
            bytes += more;
    }
    if (file.error() != QFile::NoError) {
        throw Failure(Tr::tr("%1: cannot be read: %2").arg(shown, file.errorString()));
    }
    if (bytes.size() > mostBytes) {
        throw Failure(Tr::tr("%1: the file is larger than the limit of %2.")
                          .arg(shown, QLocale().formattedDataSize(mostBytes, 0)));
    }
    return bytes;
}

void writeFile(const QString& path, const QByteArray& bytes) {
    // Saving renames a new file over the old one, which would destroy a device or a pipe.
    if (const QFileInfo target(path); target.exists() && !target.isFile()) {
        throw Failure(Tr::tr("%1: cannot be written, as it is not an ordinary file.")
                          .arg(QDir::toNativeSeparators(path)),
                      Failure::Cause::Other);
    }
    QSaveFile file(path);
    bool written = file.open(QIODevice::WriteOnly);
    // A disk that fills up first takes part of the bytes, and gives its reason only at the next write.
    for (qint64 done = 0; written && done < bytes.size();) {
        const qint64 taken = file.write(bytes.constData() + done, bytes.size() - done);
        written = taken > 0;
        done += taken;
    }
    // QSaveFile commits even when its last buffered write fails, unless that write is flushed first.
    if (!written || !file.flush() || !file.commit()) {
        // Windows lets no file be replaced while another program, such as a PDF reader, holds it.
        const bool held = file.error() == QFile::RenameError && QFileInfo::exists(path);
        const QString reason =
            held ? Tr::tr("Another program may have it open. Close it there, or choose another name.")
                 : file.errorString();
        throw Failure(Tr::tr("%1: cannot be written: %2").arg(QDir::toNativeSeparators(path), reason),
                      Failure::Cause::Other);
    }
}

}  // namespace retrato
