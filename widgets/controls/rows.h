#pragma once

#include <QWidget>

class QBoxLayout;
class QFrame;

// Rows of controls that stay usable when they are too long for their place.
namespace retrato {

class FlatButton;

/// Tabs. The later ones of a long row, and those that do not fit, are in a menu at the end. The current one
/// is always on view.
class TabRow : public QWidget {
    Q_OBJECT
public:
    struct Tab {
        QString id;
        QString title;
        bool operator==(const Tab&) const = default;
    };
    explicit TabRow(QWidget* parent = nullptr);

    void setTabs(const std::vector<Tab>& tabs, const QString& current);
    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;

Q_SIGNALS:
    void chosen(const QString& id);

protected:
    bool event(QEvent* event) override;

private:
    bool leads(size_t index) const;
    void arrange();

    std::vector<Tab> tabs_;
    QString current_;
    std::vector<FlatButton*> buttons_;
    FlatButton* more_;
};

/// Controls side by side. Those that do not fit are in a panel that drops from a button at the end.
class OverflowRow : public QWidget {
    Q_OBJECT
public:
    explicit OverflowRow(QWidget* parent = nullptr);

    /// Takes these over, and deletes earlier ones that are not among them.
    void setItems(const std::vector<QWidget*>& items);
    QSize sizeHint() const override;
    QSize minimumSizeHint() const override { return sizeHint(); }

protected:
    bool event(QEvent* event) override;

private:
    void arrange();
    void dropPanel();

    std::vector<QWidget*> items_;
    FlatButton* more_;
    QFrame* panel_;
    QBoxLayout* panelLayout_;
};

/// Makes the Tab key reach `widgets` and their children in order, straight after `first`.
void chainFocus(QWidget* first, const std::vector<QWidget*>& widgets);

}  // namespace retrato
