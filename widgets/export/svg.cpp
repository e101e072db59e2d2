#include <QXmlStreamWriter>

#include "widgets/export/formats.h"
#include "widgets/typeset/shaping.h"

// Written directly, because the QSvgGenerator of Qt 6.4 cannot clip.
namespace retrato {
namespace {

/// XML has no way to write control characters.
QString legal(QString text) {
    text.removeIf([](QChar c) { return c.unicode() < u' ' || c.unicode() >= 0xFFFE; });
    return text;
}

class SvgCanvas : public Canvas {
public:
    SvgCanvas(QByteArray& bytes, const Page& page, const PageSetup& setup) : xml_(&bytes) {
        const bool pixels = setup.unit == PageSetup::Unit::Pixels;
        const QString unit = pixels ? "px" : setup.unit == PageSetup::Unit::Inches ? "in" : "cm";
        xml_.setAutoFormatting(true);
        xml_.setAutoFormattingIndent(0);
        xml_.writeStartDocument();
        xml_.writeStartElement("svg");
        xml_.writeDefaultNamespace("http://www.w3.org/2000/svg");
        set("width", decimal(setup.size.width()) + unit);
        set("height", decimal(setup.size.height()) + unit);
        set("viewBox", "0 0 " + decimal(setup.logical().width()) + u' ' + decimal(setup.logical().height()));
        set("stroke-linecap", "round");
        set("stroke-linejoin", "round");
        set("fill-rule", "evenodd");
        xml_.writeTextElement("title", legal(toPlainText(page.title)));
        QStringList descriptions;
        for (const Page::Part& part : page.parts) descriptions << part.figure.description;
        xml_.writeTextElement("desc", legal(descriptions.join(u' ')));
    }

    void finish() { xml_.writeEndDocument(); }

    void setClip(const QRectF& clip) override {
        if (std::exchange(clipped_, !clip.isNull())) xml_.writeEndElement();
        if (!clipped_) return;
        const QString id = "clip" + QString::number(++clips_);
        xml_.writeStartElement("clipPath");
        set("id", id);
        path(std::array{QPolygonF(clip)}, true);
        xml_.writeEndElement();
        xml_.writeStartElement("g");
        set("clip-path", "url(#" + id + u')');
    }

    void stroke(std::span<const QPolygonF> lines, const Pen& pen) override {
        if (lines.empty() || !pen.visible()) return;
        path(lines, false);
        setInk("fill", Qt::transparent);
        setPen(pen);
    }

    void fill(std::span<const QPolygonF> rings, const QColor& colour) override {
        if (rings.empty() || colour.alpha() == 0) return;
        path(rings, true);
        setInk("fill", colour);
    }

    void circle(QPointF centre, double radius, const QColor& inside, const Pen& outline) override {
        xml_.writeEmptyElement("circle");
        set("cx", decimal(centre.x()));
        set("cy", decimal(centre.y()));
        set("r", decimal(radius));
        setInk("fill", inside);
        setPen(outline);
    }

    void text(const TypesetPtr& text, QPointF topLeft, const TextStyle& look) override {
        if (text->lines.empty()) return;
        xml_.writeStartElement("g");
        set("transform", "translate(" + pair(topLeft) + (look.turned ? ") rotate(-90)" : ")"));
        if (look.halo.alpha() > 0) {
            haloBands(*text, look.halo);
            xml_.writeStartElement("g");
            set("aria-hidden", "true");
            setPen({look.halo, 2 * haloReach * text->style.size});
            writeRuns(*text, look.halo, look.anchor);
            xml_.writeEndElement();
        }
        writeRuns(*text, look.colour, look.anchor);
        for (const Typeset::Rule& rule : text->rules) line(rule.points, {look.colour, rule.width});
        xml_.writeEndElement();
    }

private:
    static QString pair(QPointF point) { return decimal(point.x()) + u' ' + decimal(point.y()); }
    void set(const QString& name, const QString& value) { xml_.writeAttribute(name, value); }

    void path(std::span<const QPolygonF> lines, bool closed) {
        QString data;
        for (const QPolygonF& line : lines) {
            for (qsizetype k = 0; k < line.size(); ++k) data += (k == 0 ? u'M' : u'L') + pair(line[k]);
            if (closed) data += u'Z';
        }
        xml_.writeEmptyElement("path");
        set("d", data);
    }

    void setInk(const QString& name, const QColor& colour) {
        set(name, colour.alpha() == 0 ? "none" : colour.name());
        if (colour.alpha() % 255 != 0) set(name + "-opacity", decimal(colour.alphaF()));
    }

    void setPen(const Pen& pen) {
        if (!pen.visible()) return;
        setInk("stroke", pen.colour);
        set("stroke-width", decimal(pen.width));
        QStringList dashes;
        for (const double length : pen.dashes()) dashes << decimal(length);
        if (!dashes.isEmpty()) set("stroke-dasharray", dashes.join(u' '));
    }

    void writeRuns(const Typeset& text, const QColor& colour, Qt::Alignment anchor) {
        // A lone run keeps its alignment where the reader's fonts are of other widths.
        const bool anchored = text.runs.size() == 1 && anchor != Qt::AlignLeft;
        const double fraction = !anchored ? 0 : anchor == Qt::AlignRight ? 1 : 0.5;
        for (const auto& [glyphs, at] : text.runs) {
            if (glyphs->text.trimmed().isEmpty()) continue;
            const bool words = glyphs->face == Face::Words || glyphs->face == Face::BoldWords;
            xml_.writeStartElement("text");
            set("x", decimal(at.x() + fraction * glyphs->advance));
            set("y", decimal(at.y()));
            if (anchored) set("text-anchor", fraction == 1 ? "end" : "middle");
            set("font-family",
                words ? "Inter, Helvetica, Arial, sans-serif" : "STIXGeneral, 'Times New Roman', serif");
            set("font-size", QString::number(glyphs->font.pixelSize()));
            if (glyphs->face == Face::MathItalic) set("font-style", "italic");
            if (glyphs->face == Face::BoldWords) set("font-weight", "600");
            setInk("fill", colour);
            set("xml:space", "preserve");
            xml_.writeCharacters(legal(glyphs->text));
            xml_.writeEndElement();
        }
    }

    QXmlStreamWriter xml_;
    bool clipped_ = false;
    int clips_ = 0;
};

}  // namespace

QByteArray toSvg(const Page& page, const PageSetup& setup) {
    QByteArray bytes;
    SvgCanvas canvas(bytes, page, setup);
    if (!setup.transparent) canvas.box(QRectF({0, 0}, setup.logical()), 0, Qt::white);
    paintPage(canvas, page, setup);
    canvas.finish();
    return bytes;
}

}  // namespace retrato
