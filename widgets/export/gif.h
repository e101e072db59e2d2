#pragma once

#include <QImage>

struct GifFileType;

namespace retrato {

/// Makes an animated GIF that loops for ever, in memory. Any thread may use it.
class GifWriter {
public:
    explicit GifWriter(double framesPerSecond);
    GifWriter(const GifWriter&) = delete;
    GifWriter& operator=(const GifWriter&) = delete;
    ~GifWriter();

    /// Frames are RGB32 and of one size. Each stores only the rectangle that changed, with its own colours.
    void add(const QImage& frame);
    /// The file, or nothing if giflib failed.
    QByteArray finish();

private:
    void begin(QSize size);
    void check(int result);

    QByteArray bytes_;
    GifFileType* file_ = nullptr;
    QImage last_;
    double hundredths_;  ///< of a second, for each frame
    int frames_ = 0;
    bool failed_ = false;
};

}  // namespace retrato
