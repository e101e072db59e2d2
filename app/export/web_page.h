#pragma once

#include <QStringList>
#include <vector>

namespace retrato {

/// One step of a lesson, as pictures.
struct WebStep {
    struct Frame {
        QString value;  ///< of the slider, as it is shown
        QByteArray png;
    };
    QString caption;
    QString description;
    QString slider;  ///< its name; empty for a still picture
    std::vector<Frame> frames;
    int first = 0;  ///< the frame that it opens on
};

/// A page that needs no other file. Its script only swaps pictures, and without it each step shows its first.
QByteArray toWebPage(const QString& title, const std::vector<WebStep>& steps);

}  // namespace retrato
