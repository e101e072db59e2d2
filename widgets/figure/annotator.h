#pragma once

#include "widgets/figure/paint_context.h"

namespace retrato {

/// Places and writes the labels, notes and legend of a plot, once its marks have inked `space`.
class Annotator {
public:
    Annotator(const PaintContext& context, PanelLayout& layout, LabelSpace& space)
        : context_(context), layout_(layout), map_(layout.mapping), space_(space) {}

    void add(const Label& label) { labels_.push_back(&label); }
    void add(const Curve& curve, std::vector<QPolygonF> pieces) {
        named_.push_back({&curve, std::move(pieces)});
    }
    /// Arrows cover the whole plot, so that no place is free of ink.
    void addField() { hasField_ = true; }

    void writeAll(Legend& legend);
    /// A halo would show as a stain on shading, so only text that crosses something has one.
    void writeOver(const TypesetPtr& text, const QRectF& box, Colour colour) const;

private:
    struct NamedCurve {
        const Curve* curve;
        std::vector<QPolygonF> pieces;
    };
    struct Note {
        const Label* label;
        TypesetPtr text;
        QRectF box;
    };

    bool isCrowded() const;
    TypesetPtr set(const Label& label) const;
    void write(const TypesetPtr& text, const QRectF& box, Colour colour, Handle handle = {});
    void writeCentred(const Label& label);
    double ambiguity(const Label& label, const QRectF& box) const;
    void writeBeside(const Label& label);
    LabelSpace rivalsOf(const NamedCurve& named) const;
    void writeAlong(const NamedCurve& named, QPointF& place);
    void placeNote(const Label& label);
    void paintNote(const Note& note);

    const PaintContext& context_;
    PanelLayout& layout_;
    const Mapping& map_;
    LabelSpace& space_;
    bool hasField_ = false;
    bool crowded_ = false;
    std::vector<const Label*> labels_;
    std::vector<NamedCurve> named_;
    std::vector<Note> notes_;
};

}  // namespace retrato
