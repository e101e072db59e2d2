#include "app/editor/highlighter.h"

#include <QPalette>
#include <QTextDocument>

#include "core/model/model.h"
#include "core/model/names.h"
#include "core/model/tokens.h"

namespace retrato {
namespace {

/// Longer lines stay plain, and longer texts are recoloured only where they are edited, to keep typing quick.
constexpr int mostLineLength = 2000;
constexpr int mostLinesToRecolour = 1000;

QTextCharFormat inked(const QColor& colour) {
    QTextCharFormat format;
    format.setForeground(colour);
    return format;
}

}  // namespace

Inks inksFor(const QPalette& palette) {
    if (palette.color(QPalette::Base).lightness() < 128)
        return {0xD7A6F0, 0x7CC4F5, 0x6FD8B5, 0xE0B883, 0xA0A8B0, 0xFF9585, 0xF0C050};
    return {0x7A3E9D, 0x0062A3, 0x00705A, 0x8A5420, 0x667078, 0xB8281A, 0x8A6100};
}

int indexOfColumn(const QString& line, int column) {
    int index = 0;
    for (; column > 1 && index < line.size(); --column) index += line[index].isHighSurrogate() ? 2 : 1;
    return index;
}

void Highlighter::setLook(const Outline& outline, const Inks& inks) {
    if (outline == outline_ && inks == inks_) return;
    outline_ = outline;
    inks_ = inks;
    names_.clear();
    QTextCharFormat bold;
    bold.setFontWeight(QFont::Bold);
    for (const std::string& function : functionNames())
        names_[QString::fromStdString(function)] = inked(inks.keyword);
    for (const char* word : {"in", "eq", "and", "or", "not"}) names_[word] = inked(inks.keyword);
    for (const std::string& name : outline.values) names_[QString::fromStdString(name)] = inked(inks.value);
    for (const std::string& name : outline.variables) names_[QString::fromStdString(name)] = bold;
    if (document()->blockCount() <= mostLinesToRecolour) rehighlight();
}

void Highlighter::highlightBlock(const QString& line) {
    if (line.size() > mostLineLength) return;
    const std::vector<Token> tokens = tokenize(line.toStdString(), 0);
    int end = 0;
    for (const Token& token : tokens) {
        const int start = indexOfColumn(line, token.place.column);
        end = indexOfColumn(line, token.place.column + token.place.length);
        QTextCharFormat format;
        if (token.kind == Token::Kind::Number) format = inked(inks_.number);
        if (token.kind == Token::Kind::Quoted || token.kind == Token::Kind::Prose)
            format = inked(inks_.prose);
        if (token.kind == Token::Kind::Name) {
            const bool keyword = &token == &tokens[0] && std::ranges::count(keywords(), token.text) > 0;
            const QString name = QString::fromStdString(canonicalName(token.text)).remove('\'');
            format = names_.value(name, keyword ? inked(inks_.keyword) : QTextCharFormat());
        }
        setFormat(start, end - start, format);
    }
    if (const auto comment = static_cast<int>(line.indexOf('#', end)); comment >= 0)
        setFormat(comment, static_cast<int>(line.size()) - comment, inks_.comment);
}

}  // namespace retrato
