#include "app/data/group_chooser.h"

#include <QAbstractItemView>
#include <QCompleter>
#include <QLineEdit>

#include "app/text/messages.h"
#include "core/data/cells.h"

namespace retrato {
namespace {

constexpr int searchRole = Qt::UserRole + 1;
constexpr int sumRole = Qt::UserRole + 2;

QString searchKey(const QString& text) { return toQt(folded(text.trimmed().toStdString())); }

class PlainCompleter : public QCompleter {
public:
    using QCompleter::QCompleter;
    QStringList splitPath(const QString& typed) const override { return {searchKey(typed)}; }
    QString pathFromIndex(const QModelIndex& index) const override { return index.data().toString(); }
};

}  // namespace

GroupChooser::GroupChooser(QString column, const QStringList& values, bool apart,
                           const std::function<void()>& chosen)
    : column_(std::move(column)) {
    setAccessibleName(column_);
    setEditable(true);
    setInsertPolicy(NoInsert);
    setMaxVisibleItems(20);
    setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
    setMinimumContentsLength(14);
    if (apart) addItem(Tr::tr("Each in a column"));
    addItem(Tr::tr("Sum of all %1").arg(values.size()));
    setItemData(count() - 1, true, sumRole);
    for (const QString& value : values) addItem(value.isEmpty() ? Tr::tr("(blank)") : value, value);
    for (int index = 0; index < count(); ++index) setItemData(index, searchKey(itemText(index)), searchRole);
    setCurrentIndex(apart ? 0 : -1);
    lineEdit()->setPlaceholderText(Tr::tr("Type to search"));

    auto* search = new PlainCompleter(model(), this);
    search->setCompletionRole(searchRole);
    search->setFilterMode(Qt::MatchContains);
    search->setCompletionMode(QCompleter::PopupCompletion);
    setCompleter(search);
    connect(this, &QComboBox::currentIndexChanged, this, chosen);
    // Enter takes the place that was typed whole, or else the first that the search found.
    connect(lineEdit(), &QLineEdit::returnPressed, this, [this] {
        const QString key = searchKey(currentText());
        int index = findData(key, searchRole);
        if (index < 0 && !key.isEmpty()) index = findData(key, searchRole, Qt::MatchContains);
        if (index >= 0) setCurrentIndex(index);
    });
}

std::optional<QString> GroupChooser::value() const {
    return currentData().isValid() ? std::optional(currentData().toString()) : std::nullopt;
}

bool GroupChooser::sums() const { return currentData(sumRole).toBool(); }

}  // namespace retrato
