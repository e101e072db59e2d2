#pragma once

#include <QLabel>
#include <QTimer>

#include "widgets/typeset/formula.h"

// Widgets that only show something.
namespace retrato {

/// A sheet of paper with rounded corners, on which other widgets lie.
class Card : public QWidget {
public:
    explicit Card(QWidget* parent = nullptr);

protected:
    void paintEvent(QPaintEvent* event) override;
};

/// A typeset name, then quiet words that wrap. With no name, they keep to one line.
class NameLabel : public QWidget {
public:
    explicit NameLabel(QWidget* parent = nullptr);
    void setText(const Formula& name, const QString& words);
    QSize sizeHint() const override;
    int heightForWidth(int width) const override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    int indent() const;
    QFont fontFor(int width) const;

    Formula name_;
    QString words_;
};

/// Lies over its parent and dims it, with a warning on top if there is one. The pointer passes through.
class DimOverlay : public QWidget {
public:
    explicit DimOverlay(QWidget* parent);
    void cover(const QString& heading, const QString& message);

protected:
    void paintEvent(QPaintEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;
};

/// A message that floats at the foot of its parent for long enough to be read.
class Toast : public QLabel {
public:
    explicit Toast(QWidget* parent);
    void say(const QString& message);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QTimer timer_;
};

/// A label that wraps, and never takes its text for markup.
QLabel* plainLabel(const QString& text = {}, QPalette::ColorRole role = QPalette::Text);

}  // namespace retrato
