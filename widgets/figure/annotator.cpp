#include "widgets/figure/annotator.h"

#include <algorithm>
#include <numbers>

namespace retrato {
namespace {

constexpr size_t mostRivals = 12;

/// The free box that costs least, of those it is shown.
struct Choice {
    const LabelSpace& space;
    QRectF box;
    double cost = std::numeric_limits<double>::infinity();

    void consider(const QRectF& other, double handicap) {
        if (handicap >= cost || !space.isFree(other)) return;
        const double total = handicap + space.hidden(other);
        if (total >= cost) return;
        box = other;
        cost = total;
    }
};

}  // namespace

void Annotator::writeAll(Legend& legend) {
    for (const Label* label : labels_)
        if (label->placing == Label::Placing::Note) placeNote(*label);
    crowded_ = isCrowded();
    legend.placeBox(space_, layout_.legendPlace);
    for (const Label* label : labels_) {
        if (label->placing == Label::Placing::Beside) writeBeside(*label);
        if (label->placing == Label::Placing::Centred) writeCentred(*label);
    }
    layout_.curveLabels.resize(named_.size());
    for (size_t k = 0; k < named_.size(); ++k) writeAlong(named_[k], layout_.curveLabels[k]);
    legend.paintBox(context_);
    for (const Note& note : notes_) paintNote(note);
}

bool Annotator::isCrowded() const {
    constexpr double mostCovered = 0.09;
    double covered = 0;
    for (const Label* label : labels_) {
        if (label->brief.empty()) continue;
        const QSizeF size = set(*label)->size;
        covered += size.width() * size.height();
    }
    return covered > mostCovered * map_.area.width() * map_.area.height();
}

TypesetPtr Annotator::set(const Label& label) const {
    return typeset(crowded_ && !label.brief.empty() ? label.brief : label.text,
                   {.size = labelType * label.scale * context_.em(),
                    .width = std::round(std::min(0.9 * map_.area.width(), 22 * context_.em())),
                    .centred = label.placing == Label::Placing::Centred});
}

void Annotator::write(const TypesetPtr& text, const QRectF& box, Colour colour, Handle handle) {
    space_.take(box);
    layout_.offer(handle, box);
    writeOver(text, box, colour);
}

void Annotator::writeOver(const TypesetPtr& text, const QRectF& box, Colour colour) const {
    if (hasField_ || space_.hidden(grown(box, -2)) > 0) return context_.label(text, box.topLeft(), colour);
    context_.write(text, box.topLeft(), colour, Qt::AlignHCenter);
}

void Annotator::writeCentred(const Label& label) {
    const TypesetPtr text = set(label);
    const QRectF box = space_.inside(centredOn(map_.toPixel(label.at), text->size));
    if (space_.isFree(box)) write(text, box, label.colour, label.handle);
}

/// The cost of a box that might seem to belong to the point of another label; infinite if it would.
double Annotator::ambiguity(const Label& label, const QRectF& box) const {
    if (labels_.size() > mostRivals) return 0;
    const auto distanceOf = [&](const Label& other) {
        const QPointF at = map_.toPixel(other.at);
        return lengthOf(at - QPointF(std::clamp(at.x(), box.left(), box.right()), box.center().y()));
    };
    double nearest = HUGE_VAL;
    for (const Label* other : labels_)
        if (other != &label && other->placing == Label::Placing::Beside)
            nearest = std::min(nearest, distanceOf(*other));
    const double own = distanceOf(label);
    return nearest < own - 4 * context_.theme.lineScale ? HUGE_VAL : nearest < 1.5 * own ? 15 : 0;
}

void Annotator::writeBeside(const Label& label) {
    constexpr double slant = std::numbers::sqrt2 / 2;
    static constexpr std::array<QPointF, 8> sides{{{slant, -slant},
                                                   {1, 0},
                                                   {-slant, -slant},
                                                   {0, -1},
                                                   {slant, slant},
                                                   {-1, 0},
                                                   {-slant, slant},
                                                   {0, 1}}};
    const TypesetPtr text = set(label);
    Choice best{space_};
    for (int k = 0; k < std::ssize(sides); ++k) {
        for (const double gap : {9, 14}) {
            const QRectF box =
                beside(map_.toPixel(label.at), sides[k], gap * context_.theme.lineScale, text->size);
            best.consider(box, 0.8 * k + gap + ambiguity(label, box));
        }
    }
    if (!best.box.isNull()) write(text, best.box, label.colour, label.handle);
}

/// Where the labelled curves other than this one run. A label beside one of them would seem to be its
/// own.
LabelSpace Annotator::rivalsOf(const NamedCurve& named) const {
    LabelSpace rivals(map_.area);
    if (hasField_ || named_.size() > mostRivals) return rivals;
    for (const NamedCurve& other : named_) {
        if (&other == &named) continue;
        for (const QPolygonF& piece : other.pieces) rivals.ink(piece, 1);
    }
    return rivals;
}

void Annotator::writeAlong(const NamedCurve& named, QPointF& place) {
    constexpr int stations = 20;
    const TypesetPtr text = context_.set(named.curve->label, labelType);
    const LabelSpace rivals = rivalsOf(named);
    Choice best{space_};
    for (const QPolygonF& piece : std::span(named.pieces).first(std::min<size_t>(named.pieces.size(), 8))) {
        const Route route(piece);
        const double shortness = 4 * std::max(0.0, 1 - route.length() / map_.area.height());
        for (int station = 1; station < stations; ++station) {
            const double fraction = static_cast<double>(station) / stations;
            const Heading on = route.heading(fraction * route.length(), 4);
            if (!grown(map_.area, 2).contains(on.at)) continue;
            for (const double side : {1, -1}) {
                const QRectF box =
                    beside(on.at, leftOf(on.along) * side, 4 * context_.theme.lineScale, text->size);
                const double moved = place.isNull() ? 0 : std::min(lengthOf(box.center() - place) / 12, 6.0);
                const double doubt =
                    rivals.hidden(grown(box, 11 * context_.theme.lineScale)) + 3 * rivals.hidden(box);
                best.consider(box, shortness + 3 * std::abs(fraction - 0.75) + moved + doubt);
            }
        }
    }
    if (best.box.isNull()) return;
    place = best.box.center();
    const Colour colour = named.curve->stroke.colour;
    write(text, best.box, {colour.ink, colour.series, std::max(colour.opacity, 0.8F)});
}

void Annotator::placeNote(const Label& label) {
    const TypesetPtr text = set(label);
    const QRectF box =
        space_.inside(centredOn(map_.toPixel(label.at), text->size + QSizeF(1, 0.5) * context_.em()));
    space_.take(box);
    notes_.push_back({&label, text, box});
}

void Annotator::paintNote(const Note& note) {
    const Colour colour = note.label->colour;
    context_.canvas.box(note.box, 0.35 * context_.em(), context_.paper(0.94F),
                        {context_.colour(colour.faded(0.5F)), context_.theme.lineScale});
    context_.write(note.text, centredOn(note.box.center(), note.text->size).topLeft(), colour);
    layout_.offer(note.label->handle, note.box);
}

}  // namespace retrato
