#pragma once

#include <QVariantMap>
#include <QWidget>
#include <array>

class QSplitter;

namespace retrato {

class Actions;
class Animator;
class ModelColumn;
class Pane;
class Session;

/// Everything inside the window: the bars, the model's column and the four panes.
class CentralWidget : public QWidget {
public:
    CentralWidget(Session& session, Animator& animator, const Actions& actions);

    ModelColumn& modelColumn() { return *modelColumn_; }
    /// The pane that shows a view, or null.
    Pane* paneOf(const QString& viewId) const;
    /// The id of the view with the keyboard's focus, or else of the main one.
    QString activeView() const;
    void focusPlot();
    void focusNextPane();

    /// The shares of the splitters as the user left them.
    const QVariantMap& fractions() const { return fractions_; }
    void setFractions(const QVariantMap& fractions);
    void resetLayout();

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    QSplitter* split(const char* name, Qt::Orientation orientation, const QWidgetList& parts);
    QString fractionsKeyOf(const QSplitter& splitter) const;
    std::vector<double> fractionsOf(const QSplitter& splitter) const;
    void rememberFractions(const QSplitter& splitter);
    void applyFractions();
    void showPanes();
    void placePanes();
    int companions() const;

    Session& session_;
    ModelColumn* modelColumn_;
    std::array<Pane*, 4> panes_{};
    QSplitter* left_;
    QSplitter* middle_;
    QSplitter* right_;
    QSplitter* columns_;
    QVariantMap fractions_;
};

}  // namespace retrato
