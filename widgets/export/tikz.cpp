#include <QSet>

#include "widgets/export/formats.h"

namespace retrato {
namespace {

constexpr double texPointsInInch = 72.27;
/// TeX holds a whole path in its small memory.
constexpr int mostPointsInPath = 600;
constexpr int pointsOnLine = 6;

// LaTeX sets \@nodocument to \relax once a document has begun.
constexpr auto opening =
    R"(% A figure by Retrato. Compile it with pdflatex, or \input it into a document that loads tikz,
% amsmath and amssymb.
\expandafter\ifx\csname @nodocument\endcsname\relax
\let\retratoend\relax
\else
\documentclass{article}
\usepackage[papersize={%1pt,%2pt},margin=0pt]{geometry}
\usepackage{amsmath,amssymb,tikz}
\pagestyle{empty}
\setlength{\parindent}{0pt}
\setlength{\topskip}{0pt}
\def\retratoend{\end{document}}
\begin{document}
\fi
\begin{tikzpicture}[line cap=round, line join=round, even odd rule, x=1pt, y=1pt, inner sep=0pt]
\def\retratofit#1#2{\sbox0{#2}\ifdim\wd0>#1\resizebox{#1}{\ht0}{\usebox0}\else\usebox0\fi}
\useasboundingbox (0,0) rectangle (%3,%4);
)";

class TikzCanvas : public Canvas {
public:
    explicit TikzCanvas(const PageSetup& setup)
        : size_(setup.inches() * texPointsInInch), scale_(size_.width() / setup.logical().width()) {
        // The paper is a hair larger, or rounding would push the picture to a second page.
        out_ = QString(opening).arg(decimal(size_.width() + 0.1), decimal(size_.height() + 0.1),
                                    decimal(size_.width()), decimal(size_.height()));
    }

    QByteArray finish() { return (out_ + "\\end{tikzpicture}%\n\\retratoend\n").toUtf8(); }

    double grain() const override { return 0.08; }

    void setClip(const QRectF& clip) override {
        if (std::exchange(clipped_, !clip.isNull())) out_ += "\\end{scope}\n";
        colours_.clear();  // their definitions end with a scope
        if (clipped_)
            out_ +=
                "\\begin{scope}\\clip " + at(clip.topLeft()) + " rectangle " + at(clip.bottomRight()) + ";\n";
    }

    void stroke(std::span<const QPolygonF> lines, const Pen& pen) override {
        if (!pen.visible()) return;
        const QString options = drawing(pen);
        QString path;
        qsizetype points = 0;
        for (const QPolygonF& line : lines) {
            for (qsizetype start = 0; start + 1 < line.size(); start += mostPointsInPath) {
                const QPolygonF part = line.mid(start, mostPointsInPath + 1);
                path += pathOf(part);
                points += part.size();
                if (points < mostPointsInPath) continue;
                draw(options, std::exchange(path, {}));
                points = 0;
            }
        }
        draw(options, path);
    }

    void fill(std::span<const QPolygonF> rings, const QColor& colour) override {
        if (colour.alpha() == 0) return;
        QString path;
        for (const QPolygonF& ring : rings) path += pathOf(ring) + "--cycle";
        draw(ink("fill", colour), path);
    }

    void circle(QPointF centre, double radius, const QColor& inside, const Pen& outline) override {
        QStringList options;
        if (inside.alpha() > 0) options << ink("fill", inside);
        if (outline.visible()) options << drawing(outline);
        draw(options.join(", "), u' ' + at(centre) + " circle[radius=" + length(radius) + u']');
    }

    void text(const TypesetPtr& text, QPointF topLeft, const TextStyle& look) override {
        const bool centred =
            text->style.centred || (look.anchor == Qt::AlignHCenter && text->lines.size() == 1);
        const double fraction = centred ? 0.5 : look.anchor == Qt::AlignRight ? 1 : 0;
        QString options = centred         ? "anchor=base, "
                          : fraction == 1 ? "anchor=base east, "
                                          : "anchor=base west, ";
        if (look.halo.alpha() > 0)
            options += "fill=white, fill opacity=0.75, text opacity=1, inner sep=0.5pt, ";
        if (look.turned) options += "rotate=90, ";
        const QString size = length(text->style.size);
        options += ink("text", look.colour) + ", font=\\fontsize{" + size + "}{" + size + "}\\selectfont" +
                   (text->style.bold ? "\\bfseries" : "");
        for (const Typeset::Line& line : text->lines) {
            const QPointF offset = line.at + QPointF(fraction * line.width, 0);
            // The document's font may be wider than ours, and a sentence must stay in its box.
            QString words = toLatex(line.text);
            if (words.contains(u' ') && line.width > 4 * text->style.size)
                words = "\\retratofit{" + length(line.width + text->style.size / 3) + "}{" + words + u'}';
            out_ += "\\node[" + options + "] at " + at(topLeft + (look.turned ? leftOf(offset) : offset)) +
                    " {" + words + "};\n";
        }
    }

private:
    QString length(double logical) const { return decimal(logical * scale_) + "pt"; }
    QString at(QPointF point) const {
        return u'(' + decimal(point.x() * scale_) + u',' + decimal(size_.height() - point.y() * scale_) +
               u')';
    }

    QString pathOf(const QPolygonF& line) const {
        QString path;
        for (qsizetype k = 0; k < line.size(); ++k)
            path += (k == 0 ? "\n" : k % pointsOnLine == 0 ? "\n--" : "--") + at(line[k]);
        return path;
    }

    void draw(const QString& options, const QString& path) {
        if (!path.isEmpty()) out_ += "\\path[" + options + u']' + path + ";\n";
    }

    /// Defines the colour first if it is new.
    QString ink(const QString& use, const QColor& colour) {
        const QString code = colour.name().mid(1).toUpper();
        if (!colours_.contains(code)) out_ += "\\definecolor{ink" + code + "}{HTML}{" + code + "}\n";
        colours_.insert(code);
        const QString option = use + "=ink" + code;
        return colour.alpha() == 255 ? option : option + ", " + use + " opacity=" + decimal(colour.alphaF());
    }

    QString drawing(const Pen& pen) {
        QString options = ink("draw", pen.colour) + ", line width=" + length(pen.width);
        const std::vector<double> dashes = pen.dashes();
        for (size_t k = 0; k < dashes.size(); ++k)
            options += (k == 0 ? ", dash pattern=on " : k % 2 == 0 ? " on " : " off ") + length(dashes[k]);
        return options;
    }

    QSizeF size_;
    double scale_;
    QString out_;
    QSet<QString> colours_;
    bool clipped_ = false;
};

}  // namespace

QByteArray toTikz(const Page& page, const PageSetup& setup) {
    TikzCanvas canvas(setup);
    if (!setup.transparent) canvas.box(QRectF({0, 0}, setup.logical()), 0, Qt::white);
    paintPage(canvas, page, setup);
    return canvas.finish();
}

}  // namespace retrato
