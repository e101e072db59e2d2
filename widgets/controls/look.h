#pragma once

#include "widgets/figure/theme.h"

class QPainter;
class QPalette;
class QRectF;

namespace retrato {

/// Gives every window the flat style, and the colours and type size that go with figures in `theme`.
/// In the palette, Base is a card, Window the ground between cards, Mid a hairline, PlaceholderText quiet
/// text and BrightText a warning.
void applyLook(const Theme& theme);

/// The size of type in pixels that the desktop asks for, and never less than a figure's.
int desktopTypeSize();

/// A rounded box with a line of one pixel just inside `box`.
void paintBox(QPainter& painter, const QRectF& box, const QColor& fill, const QColor& line,
              double radius = 5);

QColor withOpacity(QColor colour, double opacity);

}  // namespace retrato
