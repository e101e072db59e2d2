#include "widgets/export/gif.h"

#include <gif_lib.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>

namespace retrato {
namespace {

constexpr int paletteSize = 256;

/// At most 256 colours for a picture. Near colours share a bin, for which the commonest stands, so flat
/// areas keep their colours exactly. Each next choice is the bin worst served so far, so that a small mark
/// of a rare colour is not lost.
class Palette {
public:
    Palette(const QImage& image, const QRect& area) : binOf_(1 << 18, -1) {
        for (int y = area.top(); y <= area.bottom(); ++y) {
            const auto* row = reinterpret_cast<const QRgb*>(image.constScanLine(y));
            for (int x = area.left(); x <= area.right(); ++x) count(row[x]);
        }
        for (int chosen = 0; chosen < paletteSize; ++chosen) {
            const auto need = [](const Bin& bin) { return bin.error * std::sqrt(bin.count); };
            const Bin worst = *std::ranges::max_element(bins_, {}, need);
            if (worst.error == 0) break;
            choose(worst.colour, chosen);
        }
    }

    GifPixelType indexOf(QRgb colour) const { return bins_[binOf_[keyOf(colour)]].index; }

    std::array<GifColorType, paletteSize> colours{};

private:
    struct Bin {
        QRgb colour = 0;
        int lead = 0;  ///< of `colour`, in a majority vote
        int count = 0;
        int error = std::numeric_limits<int>::max();
        GifPixelType index = 0;
    };

    static int keyOf(QRgb colour) {
        return (qRed(colour) / 4 * 64 + qGreen(colour) / 4) * 64 + qBlue(colour) / 4;
    }

    void count(QRgb colour) {
        int& place = binOf_[keyOf(colour)];
        if (place < 0) {
            place = static_cast<int>(bins_.size());
            bins_.emplace_back();
        }
        Bin& bin = bins_[place];
        if (bin.lead == 0) bin.colour = colour;
        bin.lead += bin.colour == colour ? 1 : -1;
        ++bin.count;
    }

    void choose(QRgb colour, int index) {
        const auto byte = [](int value) { return static_cast<GifByteType>(value); };
        const auto square = [](int value) { return value * value; };
        colours[index] = {byte(qRed(colour)), byte(qGreen(colour)), byte(qBlue(colour))};
        for (Bin& bin : bins_) {
            const int error = square(qRed(colour) - qRed(bin.colour)) +
                              square(qGreen(colour) - qGreen(bin.colour)) +
                              square(qBlue(colour) - qBlue(bin.colour));
            if (error >= bin.error) continue;
            bin.error = error;
            bin.index = byte(index);
        }
    }

    std::vector<int> binOf_;
    std::vector<Bin> bins_;
};

/// Never empty, as a frame must have a pixel.
QRect changedArea(const QImage& before, const QImage& after) {
    if (before.isNull()) return after.rect();
    QRect area;
    for (int y = 0; y < after.height(); ++y) {
        const auto* old = reinterpret_cast<const QRgb*>(before.constScanLine(y));
        const auto* row = reinterpret_cast<const QRgb*>(after.constScanLine(y));
        int left = 0;
        int right = after.width();
        while (left < right && old[left] == row[left]) ++left;
        while (left < right && old[right - 1] == row[right - 1]) --right;
        if (left < right) area |= QRect(left, y, right - left, 1);
    }
    return area.isEmpty() ? QRect(0, 0, 1, 1) : area;
}

int append(GifFileType* file, const GifByteType* data, int size) {
    static_cast<QByteArray*>(file->UserData)->append(reinterpret_cast<const char*>(data), size);
    return size;
}

}  // namespace

// Browsers slow down any frame shorter than two hundredths of a second.
GifWriter::GifWriter(double framesPerSecond)
    : file_(EGifOpen(&bytes_, append, nullptr)),
      hundredths_(std::max(2.0, 100 / framesPerSecond)),
      failed_(file_ == nullptr) {}

GifWriter::~GifWriter() { finish(); }

void GifWriter::check(int result) { failed_ = failed_ || result == GIF_ERROR; }

void GifWriter::begin(QSize size) {
    EGifSetGifVersion(file_, true);
    check(EGifPutScreenDesc(file_, size.width(), size.height(), 8, 0, nullptr));
    constexpr std::string_view looping = "NETSCAPE2.0";
    constexpr std::array<GifByteType, 3> forEver{1, 0, 0};
    check(EGifPutExtensionLeader(file_, APPLICATION_EXT_FUNC_CODE));
    check(EGifPutExtensionBlock(file_, looping.size(), looping.data()));
    check(EGifPutExtensionBlock(file_, forEver.size(), forEver.data()));
    check(EGifPutExtensionTrailer(file_));
}

void GifWriter::add(const QImage& frame) {
    if (failed_) return;
    if (last_.isNull()) begin(frame.size());
    const QRect area = changedArea(last_, frame);
    last_ = frame;

    // A delay is a whole number of hundredths, so the frames share out the remainder.
    const int delay = qRound((frames_ + 1) * hundredths_) - qRound(frames_ * hundredths_);
    ++frames_;
    const GraphicsControlBlock timing{DISPOSE_DO_NOT, false, delay, NO_TRANSPARENT_COLOR};
    std::array<GifByteType, 4> block{};
    EGifGCBToExtension(&timing, block.data());
    check(EGifPutExtension(file_, GRAPHICS_EXT_FUNC_CODE, block.size(), block.data()));

    Palette palette(frame, area);
    const ColorMapObject map{paletteSize, 8, false, palette.colours.data()};
    check(EGifPutImageDesc(file_, area.left(), area.top(), area.width(), area.height(), false, &map));
    std::vector<GifPixelType> indices(area.width());
    for (int y = area.top(); y <= area.bottom() && !failed_; ++y) {
        const auto* row = reinterpret_cast<const QRgb*>(frame.constScanLine(y)) + area.left();
        std::transform(row, row + area.width(), indices.begin(),
                       [&](QRgb colour) { return palette.indexOf(colour); });
        check(EGifPutLine(file_, indices.data(), area.width()));
    }
}

QByteArray GifWriter::finish() {
    if (file_ != nullptr) check(EGifCloseFile(std::exchange(file_, nullptr), nullptr));
    return failed_ ? QByteArray() : bytes_;
}

}  // namespace retrato
