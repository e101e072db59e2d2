#include <QClipboard>
#include <QDialog>
#include <QDialogButtonBox>
#include <QGuiApplication>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>
#include <QShortcut>
#include <QTableWidget>
#include <QVBoxLayout>

#include "app/scene/document.h"
#include "app/text/messages.h"
#include "app/text/read_number.h"
#include "app/views/epidemic/region_edits.h"
#include "core/model/limits.h"

namespace retrato {
namespace {

using Cells = QList<QStringList>;

Cells cellsOf(const QString& text) {
    const QChar separator = text.contains(u'\t') ? u'\t' : text.contains(u';') ? u';' : u',';
    Cells cells;
    for (const QString& line : text.split(u'\n')) {
        if (line.trimmed().isEmpty() && !line.contains(separator)) continue;
        QStringList& row = cells.emplace_back(line.split(separator));
        for (QString& cell : row) cell = cell.remove(u'"').trimmed();
    }
    return cells;
}

bool isName(const QString& cell) { return !cell.isEmpty() && cell.front().isLetter(); }

/// A row for each region: the rates from it to each region, then its own values.
class RegionTable : public QDialog {
public:
    RegionTable(Document& document, System system, QWidget* parent)
        : QDialog(parent),
          document_(document),
          system_(std::move(system)),
          settings_(regionSettings(system_.model())) {
        setObjectName("regionTable");
        setWindowTitle(grouped() ? Tr::tr("Groups and contacts") : Tr::tr("Regions and travel"));
        setAttribute(Qt::WA_DeleteOnClose);
        auto* help =
            new QLabel(Tr::tr("Each row holds the rates per head from that region to the others, then its "
                              "own values. A block pasted from a spreadsheet goes in at the selected cell, "
                              "or by name if its first row and column are names."));
        if (grouped())
            help->setText(
                Tr::tr("Each row holds that group's contacts with each group, then its own values. A block "
                       "pasted from a spreadsheet goes in at the selected cell."));
        help->setWordWrap(true);
        problem_->setObjectName("problem");
        problem_->setWordWrap(true);
        problem_->setTextFormat(Qt::PlainText);
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
        const auto paste = [this] {
            attempt([this] { pasteCells(cellsOf(QGuiApplication::clipboard()->text())); });
        };
        connect(buttons->addButton(Tr::tr("Paste"), QDialogButtonBox::ActionRole), &QPushButton::clicked,
                this, paste);
        connect(new QShortcut(QKeySequence::Paste, table_), &QShortcut::activated, this, paste);
        connect(buttons, &QDialogButtonBox::accepted, this, [this] { attempt([this] { commit(); }); });
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        auto* layout = new QVBoxLayout(this);
        for (QWidget* part : std::initializer_list<QWidget*>{help, table_, problem_, buttons})
            layout->addWidget(part);
        fill();
        resize(760, std::min(560, 200 + 30 * regions()));
    }

private:
    int regions() const { return static_cast<int>(names_.size()); }

    bool grouped() const { return contactsOf(system_.model()) != nullptr; }

    void attempt(const std::function<void()>& action) { problem_->setText(failureOf(action)); }

    /// The text first shown is kept beside each cell, so that only what the user changes is written.
    void showValue(int row, int column, double value) {
        auto* item =
            new QTableWidgetItem(QLocale().toString(value, 'g', 10).remove(QLocale().groupSeparator()));
        item->setData(Qt::UserRole, item->text());
        table_->setItem(row, column, item);
    }

    void fill() {
        table_->setAccessibleName(windowTitle());
        table_->horizontalHeader()->setDefaultSectionSize(72);
        table_->setColumnCount(static_cast<int>(settings_.size()));
        for (int k = 0; k < std::ssize(settings_); ++k)
            table_->setHorizontalHeaderItem(k, new QTableWidgetItem(settings_[k].label()));
        for (const std::string& name : system_.model().regions) rowOf(toQt(name));
        for (const Link& link : writtenLinks(system_)) showValue(link.from, link.to, link.rate);
        for (int row = 0; row < regions(); ++row) {
            for (int column = 0; grouped() && column < regions(); ++column)
                showValue(row, column, contactRate(system_, row, column));
            for (int k = 0; k < std::ssize(settings_); ++k)
                showValue(row, regions() + k, settings_[k].valueIn(system_, row));
        }
        table_->setCurrentCell(0, 0);
    }

    /// Adds the region if it is new.
    int rowOf(const QString& name) {
        if (const auto known = names_.indexOf(name); known >= 0) return static_cast<int>(known);
        const int row = regions();
        names_ << name;
        table_->insertRow(row);
        table_->insertColumn(row);
        table_->setVerticalHeaderItem(row, new QTableWidgetItem(name));
        table_->setHorizontalHeaderItem(row, new QTableWidgetItem(QStringLiteral("→ ") + name));
        auto* diagonal = new QTableWidgetItem;
        diagonal->setFlags(Qt::ItemIsEnabled | Qt::ItemIsSelectable);
        diagonal->setBackground(palette().window());
        table_->setItem(row, row, diagonal);
        return row;
    }

    int settingOf(const QString& heading) const {
        const auto found = std::ranges::find_if(settings_, [&](const RegionSetting& setting) {
            return setting.label() == heading ||
                   (!setting.start && setting.name == canonicalName(heading.toStdString()));
        });
        return found == settings_.end() || names_.contains(heading)
                   ? -1
                   : static_cast<int>(found - settings_.begin());
    }

    /// The diagonal of a mobility matrix only balances its other entries, and is passed over.
    void type(int row, int column, const QString& text) {
        if ((row == column && !grouped()) || (text.isEmpty() && table_->item(row, column) == nullptr)) return;
        if (table_->item(row, column) == nullptr) table_->setItem(row, column, new QTableWidgetItem);
        table_->item(row, column)->setText(text);
    }

    void pasteCells(const Cells& cells) {
        if (cells.isEmpty()) throw Failure(Tr::tr("The clipboard holds no cells."));
        if (cells.front().size() > 1 && isName(cells.front()[1])) return pasteByName(cells);
        const int top = std::max(0, table_->currentRow());
        const int left = std::max(0, table_->currentColumn());
        const qsizetype width = std::ranges::max(cells, {}, &QStringList::size).size();
        if (top + cells.size() > table_->rowCount() || left + width > table_->columnCount()) {
            throw Failure(Tr::tr("A block of %1 by %2 cells does not fit here. To add regions, copy their "
                                 "names too, in the first row and column.")
                              .arg(cells.size())
                              .arg(width));
        }
        for (int row = 0; row < cells.size(); ++row) {
            for (int column = 0; column < cells[row].size(); ++column)
                type(top + row, left + column, cells[row][column]);
        }
    }

    void pasteByName(const Cells& cells) {
        const QStringList headings = cells.front().mid(1);
        QStringList names = headings;
        names.removeIf([&](const QString& heading) { return settingOf(heading) >= 0; });
        for (const QStringList& row : cells.mid(1)) names << row.front();
        names.removeDuplicates();
        if (!std::ranges::all_of(names, isName))
            throw Failure(Tr::tr("Every pasted row and column needs a name that begins with a letter."));
        for (const QString& name : names) {
            if (grouped() && !names_.contains(name))
                throw Failure(Tr::tr("The model has no group “%1”.").arg(name));
        }
        if (names.size() > mostRegions)
            throw Failure(Tr::tr("A model can have up to %1 regions.").arg(mostRegions));
        for (const QString& name : names) rowOf(name);
        std::vector<int> columns;
        for (const QString& heading : headings)
            columns.push_back(settingOf(heading) >= 0 ? regions() + settingOf(heading) : rowOf(heading));
        for (const QStringList& line : cells.mid(1)) {
            const int row = rowOf(line.front());
            for (int k = 0; k < std::min(headings.size(), line.size() - 1); ++k)
                type(row, columns[k], line[k + 1]);
        }
    }

    void read(int row, int column, RegionChanges& changes) {
        const QTableWidgetItem* item = table_->item(row, column);
        if (item == nullptr || item->text() == item->data(Qt::UserRole).toString()) return;
        const bool rate = column < regions();
        const bool blank = item->text().trimmed().isEmpty();
        if (blank && !rate) return;
        const QString what = rate
                                 ? Tr::tr("the rate from %1 to %2").arg(names_[row], names_[column])
                                 : Tr::tr("%1 in %2").arg(settings_[column - regions()].label(), names_[row]);
        const double value = blank ? 0 : readNumber(item->text(), what);
        if (!rate) return settings_[column - regions()].set(changes.values, names_[row].toStdString(), value);
        if (value < 0)
            throw Failure(
                Tr::tr("The rate from %1 to %2 cannot be negative.").arg(names_[row], names_[column]));
        if (value > 0 || item->data(Qt::UserRole).isValid())
            changes.rates.push_back({names_[row].toStdString(), names_[column].toStdString(), value});
    }

    void commit() {
        RegionChanges changes;
        for (int row = 0; row < regions(); ++row) {
            if (row >= std::ssize(system_.model().regions))
                changes.added.push_back(names_[row].toStdString());
            for (int column = 0; column < table_->columnCount(); ++column) read(row, column, changes);
        }
        Scene changed = document_.scene();
        applyChanges(changed, system_.model(), changes);
        const Study check(changed);  // It throws if the new text is wrong, and the table then stays open.
        document_.edit(Tr::tr("Edit the regions"), [&](Scene& scene) { scene = changed; });
        accept();
    }

    Document& document_;
    System system_;
    std::vector<RegionSetting> settings_;
    QStringList names_;
    QTableWidget* table_ = new QTableWidget(this);
    QLabel* problem_ = new QLabel(this);
};

}  // namespace

void openRegionTable(Document& document, QWidget* parent) {
    // A model that does not parse is already reported in the editor, and has no table to show.
    failureOf([&] { (new RegionTable(document, Study(document.scene()).system(), parent))->open(); });
}

}  // namespace retrato
