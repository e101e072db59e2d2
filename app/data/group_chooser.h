#pragma once

#include <QComboBox>

namespace retrato {

/// A list of the places in a table, and of their sum. Typing searches it, in any case and without accents.
class GroupChooser : public QComboBox {
public:
    /// With `apart`, the first choice keeps them all, each as a column.
    GroupChooser(QString column, const QStringList& values, bool apart, const std::function<void()>& chosen);

    const QString& column() const { return column_; }
    /// Empty until one place is chosen.
    std::optional<QString> value() const;
    bool sums() const;

private:
    QString column_;
};

}  // namespace retrato
