#include "app/data/import.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QFutureWatcher>
#include <QGridLayout>
#include <QHeaderView>
#include <QLineEdit>
#include <QMessageBox>
#include <QPushButton>
#include <QTableWidget>
#include <QtConcurrentRun>

#include "app/data/scene_data.h"
#include "app/data/table_reading.h"
#include "app/scene/document.h"
#include "app/scene/files.h"
#include "app/text/messages.h"
#include "widgets/controls/surfaces.h"

namespace retrato {
namespace {

/// Columns beyond these are kept, and can be matched in the data view.
constexpr int mostShownColumns = 60;
constexpr int mostShownWarnings = 5;

QString inWords(const Diagnostic& diagnostic) {
    return diagnostic.place.line == 0
               ? describe(diagnostic)
               : Tr::tr("Line %1: %2").arg(diagnostic.place.line).arg(describe(diagnostic));
}

/// Shows how a table is read, lets the user settle what is ambiguous, and matches its columns to the model.
class TablePreview : public QDialog {
public:
    TablePreview(QByteArray bytes, ModelPtr model, QWidget* parent)
        : QDialog(parent), bytes_(std::move(bytes)), model_(std::move(model)) {
        setObjectName("tablePreview");
        setWindowTitle(Tr::tr("Add data"));
        auto* column = new QVBoxLayout(this);
        column->addLayout(makeChoices());
        column->addWidget(plainLabel(Tr::tr("Under each heading, choose what that column observes."),
                                     QPalette::PlaceholderText));
        column->addWidget(table_, 1);
        column->addWidget(problem_);
        column->addWidget(remarks_);
        column->addWidget(buttons_);
        problem_->setObjectName("problem");
        table_->setAccessibleName(Tr::tr("Preview of the table"));
        table_->setEditTriggers(QAbstractItemView::NoEditTriggers);
        table_->setSelectionMode(QAbstractItemView::NoSelection);
        table_->setTabKeyNavigation(false);
        table_->horizontalHeader()->setDefaultSectionSize(fontMetrics().horizontalAdvance('0') * 19);
        buttons_->button(QDialogButtonBox::Ok)->setText(Tr::tr("Add"));
        buttons_->button(QDialogButtonBox::Cancel)->setText(Tr::tr("Cancel"));
        connect(buttons_, &QDialogButtonBox::accepted, this, &QDialog::accept);
        connect(buttons_, &QDialogButtonBox::rejected, this, &QDialog::reject);
        connect(&watcher_, &QFutureWatcherBase::finished, this, [this] { showReading(watcher_.result()); });
        resize(720, 520);
        read();
    }

    /// Every column that holds numbers, matched or not.
    std::vector<DataColumn> columns() const {
        std::vector<DataColumn> columns;
        for (size_t i = 0; i < reading_.columns.size(); ++i)
            if (!reading_.columns[i].error)
                columns.push_back({{targets_[i].toStdString(), reading_.columns[i].series}});
        return columns;
    }
    const QString& firstDate() const { return reading_.firstDate; }

private:
    using Choices = std::vector<std::pair<QString, int>>;

    QComboBox* addChoice(QGridLayout* grid, const QString& id, const QString& title, const Choices& choices) {
        auto* box = new QComboBox;
        box->setObjectName(id);
        box->setAccessibleName(title);
        box->addItem(Tr::tr("Detect"));
        for (const auto& [label, value] : choices) box->addItem(label, value);
        const int place = grid->count() / 2;
        grid->addWidget(plainLabel(title, QPalette::PlaceholderText), 0, place);
        grid->addWidget(box, 1, place);
        grid->setColumnStretch(place, 1);
        connect(box, &QComboBox::activated, this, [this] { read(); });
        return box;
    }

    QLayout* makeChoices() {
        auto* grid = new QGridLayout;
        separator_ = addChoice(grid, "separator", Tr::tr("Separator"),
                               {{Tr::tr("Comma"), ','},
                                {Tr::tr("Semicolon"), ';'},
                                {Tr::tr("Tab"), '\t'},
                                {Tr::tr("Bar"), '|'},
                                {Tr::tr("Spaces"), ' '}});
        decimal_ = addChoice(grid, "decimal", Tr::tr("Decimal mark"),
                             {{Tr::tr("Point: 1,234.5"), '.'}, {Tr::tr("Comma: 1.234,5"), ','}});
        dates_ = addChoice(grid, "dates", Tr::tr("Dates"),
                           {{Tr::tr("Day first"), static_cast<int>(DateOrder::DayFirst)},
                            {Tr::tr("Month first"), static_cast<int>(DateOrder::MonthFirst)},
                            {Tr::tr("Year first"), static_cast<int>(DateOrder::YearFirst)}});
        time_ = addChoice(grid, "time", Tr::tr("Column of times"), {});
        // Until a table is found there are no headings to list, so one can be typed.
        time_->setEditable(true);
        time_->setCompleter(nullptr);
        connect(time_->lineEdit(), &QLineEdit::textEdited, this, [this] { read(); });
        return grid;
    }

    void read() {
        TableOptions options{static_cast<char>(separator_->currentData().toInt()),
                             static_cast<char>(decimal_->currentData().toInt())};
        if (dates_->currentIndex() > 0) options.dates = static_cast<DateOrder>(dates_->currentData().toInt());
        if (time_->currentText() != time_->itemText(0))
            options.timeColumn = time_->currentText().trimmed().toStdString();
        buttons_->button(QDialogButtonBox::Ok)->setEnabled(false);
        watcher_.setFuture(QtConcurrent::run(readForPreview, bytes_, options));
    }

    void showReading(TableReading reading) {
        const bool sameColumns =
            reading.grid.names == reading_.grid.names && reading.grid.timeColumn == reading_.grid.timeColumn;
        reading_ = std::move(reading);
        if (!sameColumns) targets_ = guessTargets(reading_, *model_);
        const Grid& grid = reading_.grid;
        const bool found = grid.timeColumn >= 0;
        table_->setRowCount(0);
        table_->setRowCount(static_cast<int>(grid.rows.size()) + 1);
        table_->setColumnCount(std::min<int>(grid.names.size(), mostShownColumns));
        table_->setRowHidden(0, !found);
        table_->horizontalHeader()->setVisible(found);
        table_->horizontalHeader()->setStretchLastSection(!found);
        QStringList lines{""};
        for (const Row& row : grid.rows) lines << QString::number(row[0].place.line);
        table_->setVerticalHeaderLabels(lines);
        for (int column = 0; column < table_->columnCount(); ++column) showColumn(column);
        validate();
    }

    void showColumn(int column) {
        const Grid& grid = reading_.grid;
        const QString name = toQt(grid.names[column]);
        table_->setHorizontalHeaderItem(column, new QTableWidgetItem(name));
        if (!name.isEmpty() && time_->findText(name) < 0) time_->addItem(name);
        const bool time = column == grid.timeColumn;
        for (int row = 0; row < std::ssize(grid.rows); ++row) {
            QString text = toQt(grid.rows[row][column].text);
            if (time && !reading_.firstDate.isEmpty())
                text += "  →  " + QLocale().toString(reading_.times[row]);
            table_->setItem(row + 1, column, new QTableWidgetItem(text));
        }
        if (time) return table_->setItem(0, column, new QTableWidgetItem(Tr::tr("time")));
        auto* box = new QComboBox;
        box->setObjectName("target" + QString::number(column));
        box->setAccessibleName(Tr::tr("What the column “%1” observes").arg(name));
        box->addItem(Tr::tr("nothing"), QString());
        for (const QString& target : targetsOf(*model_)) box->addItem(target, target);
        box->setCurrentIndex(std::max(box->findData(targets_[column]), 0));
        connect(box, &QComboBox::activated, this, [this, box, column] {
            targets_[column] = box->currentData().toString();
            validate();
        });
        table_->setCellWidget(0, column, box);
    }

    /// What stops the table from being added: a column that is not matched may hold anything.
    std::optional<Diagnostic> blockingError() const {
        if (reading_.error) return reading_.error;
        for (size_t i = 0; i < reading_.columns.size(); ++i)
            if (!targets_[i].isEmpty() && reading_.columns[i].error) return reading_.columns[i].error;
        return columns().empty() ? reading_.columns.back().error : std::nullopt;
    }

    QString remarks() const {
        std::vector<Diagnostic> warnings = reading_.grid.warnings;
        for (int i = 0; i < std::ssize(reading_.columns); ++i) {
            const TableReading::Column& column = reading_.columns[i];
            warnings.insert(warnings.end(), column.warnings.begin(), column.warnings.end());
        }
        QStringList lines{Tr::tr("Rows of data: %1.").arg(reading_.rows)};
        for (const Diagnostic& warning : warnings | std::views::take(mostShownWarnings))
            lines << inWords(warning);
        if (warnings.size() > mostShownWarnings)
            lines << Tr::tr("Further remarks of this kind: %1.").arg(warnings.size() - mostShownWarnings);
        QStringList unread;
        for (int i = 0; i < std::ssize(reading_.columns); ++i)
            if (reading_.columns[i].error && i != reading_.grid.timeColumn)
                unread << toQt(reading_.grid.names[i]);
        if (!unread.isEmpty())
            lines << Tr::tr("Left out, as they cannot be read as numbers: %1.")
                         .arg(unread.mid(0, mostShownColumns).join(", "));
        return lines.join('\n');
    }

    void validate() {
        const std::optional<Diagnostic> error = blockingError();
        problem_->setText(error ? inWords(*error) : QString());
        problem_->setVisible(error.has_value());
        remarks_->setText(error ? QString() : remarks());
        remarks_->setVisible(!error);
        buttons_->button(QDialogButtonBox::Ok)->setEnabled(!error && watcher_.isFinished());
        for (int row = 0; row < std::ssize(reading_.grid.rows); ++row) {
            const bool blamed = error && reading_.grid.rows[row][0].place.line == error->place.line;
            for (int column = 0; column < table_->columnCount(); ++column)
                table_->item(row + 1, column)
                    ->setForeground(blamed ? palette().brightText() : palette().text());
        }
    }

    QByteArray bytes_;
    ModelPtr model_;
    TableReading reading_;
    QStringList targets_;
    QFutureWatcher<TableReading> watcher_;
    QComboBox* separator_ = nullptr;
    QComboBox* decimal_ = nullptr;
    QComboBox* dates_ = nullptr;
    QComboBox* time_ = nullptr;
    QTableWidget* table_ = new QTableWidget;
    QLabel* problem_ = plainLabel({}, QPalette::BrightText);
    QLabel* remarks_ = plainLabel({}, QPalette::PlaceholderText);
    QDialogButtonBox* buttons_ = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
};

/// The time span, grown to hold the data.
Range spanHolding(Range span, const std::vector<DataColumn>& columns) {
    for (const DataColumn& column : columns)
        span = {std::min(span.low, column.series.times.front()),
                std::max(span.high, column.series.times.back())};
    return span;
}

void addTable(Document& document, const QByteArray& bytes, const QString& source, QWidget* parent) {
    const System system(parseModel(document.scene().modelText.toStdString()), document.scene().values);
    TablePreview preview(bytes, system.modelPtr(), parent);
    if (preview.exec() != QDialog::Accepted) return;
    const std::vector<DataColumn> columns = preview.columns();
    document.edit(Tr::tr("Add data"), [&](Scene& scene) {
        clearData(scene);
        setDataColumns(scene, columns);
        if (!source.isEmpty()) scene.set(dataSource, source);
        if (!preview.firstDate().isEmpty()) scene.set(dataFirstDate, preview.firstDate());
        if (const Range span = spanHolding(system.timeSpan(), columns); span != system.timeSpan())
            scene.values.ranges["t"] = span;
        if (scene.mainView != "data") scene.lowerView = "data";
    });
}

void reportingFailure(QWidget* parent, const std::function<void()>& work) {
    const QString failure = failureOf(work);
    if (failure.isEmpty()) return;
    QMessageBox box(QMessageBox::Warning, Tr::tr("Add data"),
                    Tr::tr("The data cannot be added.") + "\n\n" + failure, QMessageBox::Ok, parent);
    box.setTextFormat(Qt::PlainText);
    box.exec();
}

}  // namespace

void importTableFile(Document& document, const QString& path, QWidget* parent) {
    reportingFailure(parent, [&] {
        addTable(document, readFile(path, mostTableBytes), QFileInfo(path).fileName(), parent);
    });
}

void importTableText(Document& document, const QString& text, QWidget* parent) {
    reportingFailure(parent, [&] {
        if (text.size() > mostTableBytes)
            throw Failure(Tr::tr("The text is too long to be a table: the limit is %1 characters.")
                              .arg(mostTableBytes));
        addTable(document, text.toUtf8(), {}, parent);
    });
}

void chooseTableFile(Document& document, QWidget* parent) {
    const QString path = QFileDialog::getOpenFileName(
        parent, Tr::tr("Open a table"), {}, Tr::tr("Tables (*.csv *.tsv *.txt *.dat);;All files (*)"));
    if (!path.isEmpty()) importTableFile(document, path, parent);
}

}  // namespace retrato
