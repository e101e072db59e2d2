#include "app/data/table_preview.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QDialogButtonBox>
#include <QHeaderView>
#include <QLineEdit>
#include <QProgressBar>
#include <QPromise>
#include <QPushButton>
#include <QTableWidget>
#include <QtConcurrentRun>

#include "app/data/group_chooser.h"
#include "app/text/messages.h"
#include "widgets/controls/surfaces.h"

namespace retrato {
namespace {

constexpr int progressSteps = 100;
// In the order of their lists.
constexpr char separatorChoices[] = {0, ',', ';', '\t', '|', ' '};
constexpr char decimalChoices[] = {0, '.', ','};
constexpr DateStyle dateChoices[] = {{},
                                     {DateOrder::DayFirst},
                                     {DateOrder::MonthFirst},
                                     {DateOrder::YearFirst},
                                     {.period = Period::EpiWeek},
                                     {.period = Period::IsoWeek},
                                     {.period = Period::Month}};

QStringList labelsOf(const std::vector<NamedChoice>& choices) {
    QStringList labels;
    for (const NamedChoice& choice : choices) labels << choice.label;
    return labels;
}

}  // namespace

TablePreview::TablePreview(std::function<QByteArray()> load, System system, QWidget* parent)
    : QDialog(parent),
      load_(std::move(load)),
      system_(std::move(system)),
      table_(new QTableWidget),
      problem_(plainLabel({}, QPalette::BrightText)),
      remarks_(plainLabel({}, QPalette::PlaceholderText)),
      ownSpan_(new QCheckBox),
      progress_(new QProgressBar),
      buttons_(new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel)) {
    setObjectName("tablePreview");
    setWindowTitle(Tr::tr("Add data"));
    auto* column = new QVBoxLayout(this);
    column->addLayout(makeReadingChoices());
    column->addLayout(makeSeriesChoices());
    column->addWidget(
        plainLabel(Tr::tr("Under each heading, choose what that column observes. new(I) is the new "
                          "cases of I since the row before."),
                   QPalette::PlaceholderText));
    column->addWidget(table_, 1);
    column->addWidget(problem_);
    column->addWidget(remarks_);
    column->addWidget(ownSpan_);
    auto* foot = new QHBoxLayout;
    foot->addWidget(progress_, 1);
    foot->addWidget(buttons_);
    column->addLayout(foot);

    problem_->setObjectName("problem");
    remarks_->setObjectName("remarks");
    ownSpan_->setObjectName("ownSpan");
    ownSpan_->setChecked(true);
    ownSpan_->hide();
    progress_->setAccessibleName(Tr::tr("Reading the table"));
    progress_->setRange(0, progressSteps);
    progress_->setTextVisible(false);
    table_->setAccessibleName(Tr::tr("Preview of the table"));
    table_->setEditTriggers(QAbstractItemView::NoEditTriggers);
    table_->setSelectionMode(QAbstractItemView::NoSelection);
    table_->setTabKeyNavigation(false);
    table_->setWordWrap(false);
    table_->horizontalHeader()->setDefaultSectionSize(fontMetrics().horizontalAdvance('0') * 19);
    buttons_->button(QDialogButtonBox::Ok)->setText(Tr::tr("Add"));
    buttons_->button(QDialogButtonBox::Cancel)->setText(Tr::tr("Cancel"));
    connect(buttons_, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons_, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(&watcher_, &QFutureWatcherBase::progressValueChanged, progress_, &QProgressBar::setValue);
    connect(&watcher_, &QFutureWatcherBase::finished, this, [this] {
        busy_ = false;
        if (watcher_.future().resultCount() == 0) return;
        if (!std::exchange(again_, false)) return showReading(watcher_.result());
        reading_.cache = watcher_.result().cache;
        read();
    });
    resize(860, 600);
    read();
}

TablePreview::~TablePreview() {
    *stop_ = true;
    for (QObject* child : findChildren<QObject*>()) child->disconnect(this);
}

QWidget* TablePreview::addField(QHBoxLayout* row, const QString& id, const QString& title, QWidget* input) {
    auto* field = new QWidget(this);
    auto* column = new QVBoxLayout(field);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(3);
    QLabel* label = plainLabel(title, QPalette::PlaceholderText);
    label->setWordWrap(false);
    column->addWidget(label);
    column->addWidget(input);
    input->setObjectName(id);
    input->setAccessibleName(title);
    row->addWidget(field, 1);
    return field;
}

QComboBox* TablePreview::addChoice(QHBoxLayout* row, const QString& id, const QString& title,
                                   const QStringList& labels) {
    auto* box = new QComboBox;
    box->addItems(labels);
    addField(row, id, title, box);
    return box;
}

QLayout* TablePreview::makeReadingChoices() {
    auto* row = new QHBoxLayout;
    const QString detect = Tr::tr("Detect");
    sheet_ = addChoice(row, "sheet", Tr::tr("Sheet"), {});
    sheet_->parentWidget()->hide();
    separator_ = addChoice(
        row, "separator", Tr::tr("Separator"),
        {detect, Tr::tr("Comma"), Tr::tr("Semicolon"), Tr::tr("Tab"), Tr::tr("Bar"), Tr::tr("Spaces")});
    decimal_ = addChoice(row, "decimal", Tr::tr("Decimal mark"),
                         {detect, Tr::tr("Point: 1,234.5"), Tr::tr("Comma: 1.234,5")});
    dates_ = addChoice(row, "dates", Tr::tr("Dates"),
                       {detect, Tr::tr("Day first"), Tr::tr("Month first"), Tr::tr("Year first"),
                        Tr::tr("Epidemiological weeks"), Tr::tr("ISO weeks"), Tr::tr("Months")});
    time_ = addChoice(row, "time", Tr::tr("Column of times"), {detect});
    // Until a table is found there are no headings to list, so one can be typed.
    time_->setEditable(true);
    time_->setCompleter(nullptr);
    time_->setInsertPolicy(QComboBox::NoInsert);
    const auto readAnew = [this] {
        dropChoosers(0);
        read();
    };
    connect(time_->lineEdit(), &QLineEdit::textEdited, this, readAnew);
    connect(sheet_, &QComboBox::activated, time_, [this] { time_->setCurrentIndex(0); });
    for (QComboBox* box : {sheet_, separator_, time_}) connect(box, &QComboBox::activated, this, readAnew);
    for (QComboBox* box : {decimal_, dates_}) connect(box, &QComboBox::activated, this, &TablePreview::read);
    return row;
}

QLayout* TablePreview::makeSeriesChoices() {
    seriesRow_ = new QHBoxLayout;
    addField(seriesRow_, "from", Tr::tr("From"), from_ = new QLineEdit);
    addField(seriesRow_, "to", Tr::tr("To"), to_ = new QLineEdit);
    from_->setPlaceholderText(Tr::tr("the start"));
    to_->setPlaceholderText(Tr::tr("the end"));
    counts_ = addChoice(seriesRow_, "counts", Tr::tr("Counts"),
                        QStringList{Tr::tr("Detect")} + labelsOf(countsChoices()));
    errors_ = addChoice(seriesRow_, "errors", Tr::tr("Fit by"), labelsOf(errorChoices()));
    for (QLineEdit* line : {from_, to_}) connect(line, &QLineEdit::textEdited, this, &TablePreview::read);
    connect(counts_, &QComboBox::activated, this, &TablePreview::read);
    return seriesRow_;
}

void TablePreview::dropChoosers(size_t kept) {
    for (; choosers_.size() > kept; choosers_.pop_back()) delete choosers_.back()->parentWidget();
}

TableRequest TablePreview::request() const {
    TableRequest request{
        .layout = {.separator = separatorChoices[separator_->currentIndex()],
                   .sheet = sheet_->currentText().toStdString()},
        .options = {decimalChoices[decimal_->currentIndex()], dateChoices[dates_->currentIndex()]},
        .from = from_->text(),
        .to = to_->text(),
        .shape = reading_.shape};
    if (time_->currentText() != time_->itemText(0))
        request.layout.timeColumn = time_->currentText().trimmed().toStdString();
    if (counts_->currentIndex() > 0) request.counts = static_cast<Counts>(counts_->currentIndex() - 1);
    for (const GroupChooser* chooser : choosers_) {
        request.options.sum = chooser->sums();
        if (const std::optional<QString> value = chooser->value())
            request.options.where.push_back({chooser->column().toStdString(), value->toStdString()});
    }
    for (const TableReading::Column& column : reading_.columns) request.targets << column.target;
    return request;
}

void TablePreview::read() {
    buttons_->button(QDialogButtonBox::Ok)->setEnabled(false);
    // One worker at a time: what it has split of the file serves the next request too.
    again_ = std::exchange(busy_, true);
    if (again_) return;
    progress_->setVisible(!reading_.cache.grid || reading_.cache.layout != request().layout);
    watcher_.setFuture(QtConcurrent::run([load = load_, cache = reading_.cache, wanted = request(),
                                          system = system_, stop = stop_](QPromise<TableReading>& promise) {
        promise.setProgressRange(0, progressSteps);
        const Control control{stop.get(),
                              [&](double done) { promise.setProgressValue(qRound(done * progressSteps)); }};
        try {
            promise.addResult(readForPreview(load, cache, wanted, system, control));
        } catch (const Cancelled&) {
            return;
        }
    }));
}

void TablePreview::showReading(TableReading reading) {
    // The lists of the last reading must not answer for this one when they lose the focus.
    for (QObject* child : table_->findChildren<QObject*>()) child->disconnect(this);
    reading_ = std::move(reading);
    progress_->hide();
    showChoices();
    showTable();
    const bool ready = reading_.problem.isEmpty();
    problem_->setText(reading_.problem);
    problem_->setVisible(!ready);
    remarks_->setText(reading_.remarks.join('\n'));
    remarks_->setVisible(ready);
    const Range span = dataSpan(system_.model(), matches());
    ownSpan_->setText(Tr::tr("Run the model over the data's own span, from %1 to %2")
                          .arg(toQt(reading_.scale.text(span.low)), toQt(reading_.scale.text(span.high))));
    const bool cropped = std::isfinite(reading_.days.low) && span.width() > 0;
    ownSpan_->setVisible(ready && (cropped || startsLate(system_, matches())));
    buttons_->button(QDialogButtonBox::Ok)->setEnabled(ready);
}

void TablePreview::showChoices() {
    if (sheet_->count() == 0) sheet_->addItems(reading_.sheets);
    sheet_->setCurrentIndex(std::max(sheet_->findText(reading_.sheet), 0));
    sheet_->parentWidget()->setVisible(!reading_.sheets.isEmpty());
    separator_->parentWidget()->setVisible(reading_.sheets.isEmpty());
    if (time_->currentIndex() == 0 && time_->currentText() == time_->itemText(0))
        while (time_->count() > 1) time_->removeItem(1);
    for (const QString& heading : reading_.headings.mid(0, 1000))
        if (time_->findText(heading) < 0) time_->addItem(heading);

    // Choosing a country may leave its provinces to choose among, and so on.
    if (reading_.groups.isEmpty() || (!choosers_.empty() && !choosers_.back()->value())) return;
    const size_t level = choosers_.size();
    auto* chooser = new GroupChooser(reading_.groupName, reading_.groups, reading_.groupsApart && level == 0,
                                     [this, level] {
                                         dropChoosers(level + 1);
                                         read();
                                     });
    QWidget* field = addField(seriesRow_, "group" + QString::number(level), reading_.groupName, chooser);
    seriesRow_->insertWidget(static_cast<int>(level), field, 2);
    choosers_.push_back(chooser);
    field->show();
    chooser->setFocus();
}

void TablePreview::showTable() {
    const bool found = !reading_.timeName.isEmpty();
    const bool matchable =
        found && (reading_.groups.isEmpty() || reading_.groupsApart || request().options.sum);
    const int rows = static_cast<int>(reading_.times.size());
    table_->setRowCount(0);
    table_->setRowCount(rows + 1);
    table_->setColumnCount(static_cast<int>(reading_.columns.size()) + 1);
    table_->setRowHidden(0, !matchable);
    table_->setColumnHidden(0, reading_.timeName == " ");
    table_->horizontalHeader()->setVisible(found);
    table_->horizontalHeader()->setStretchLastSection(!found);
    QStringList lines{""};
    for (const int line : reading_.lines) lines << (line > 0 ? QString::number(line) : "");
    table_->setVerticalHeaderLabels(lines);
    const auto fill = [&](int column, const QString& name, const QStringList& cells) {
        table_->setHorizontalHeaderItem(column, new QTableWidgetItem(name));
        for (int row = 0; row < rows; ++row) {
            auto* item = new QTableWidgetItem(cells.value(row));
            if (reading_.problemLine > 0 && reading_.lines[row] == reading_.problemLine)
                item->setForeground(palette().brightText());
            table_->setItem(row + 1, column, item);
        }
    };
    fill(0, reading_.timeName, reading_.times);
    table_->setItem(0, 0, new QTableWidgetItem(Tr::tr("time")));
    if (found) table_->setColumnWidth(0, fontMetrics().horizontalAdvance('0') * 22);
    const QStringList targets = targetsOf(system_.model());
    for (int index = 0; index < std::ssize(reading_.columns); ++index) {
        const TableReading::Column& column = reading_.columns[index];
        fill(index + 1, column.name, column.cells);
        if (!matchable) continue;
        auto* box = new QComboBox;
        box->setObjectName("target" + QString::number(index + 1));
        box->setAccessibleName(Tr::tr("What the column “%1” observes").arg(column.name));
        box->addItem(Tr::tr("nothing"), QString());
        for (const QString& target : targets) box->addItem(target, target);
        if (box->findData(column.target) < 0 && !column.target.isEmpty())
            box->addItem(column.target, column.target);
        box->setCurrentIndex(std::max(box->findData(column.target), 0));
        box->setEditable(true);
        box->setCompleter(nullptr);
        const auto choose = [this, box, index] {
            const QString target = box->currentText() == box->itemText(0) ? "" : box->currentText().trimmed();
            if (std::exchange(reading_.columns[index].target, target) != target) read();
        };
        connect(box, &QComboBox::activated, this, choose);
        connect(box->lineEdit(), &QLineEdit::editingFinished, this, choose);
        table_->setCellWidget(0, index + 1, box);
    }
}

std::vector<Match> TablePreview::matches() const {
    Scene scene;
    scene.set(dataFirstTime, reading_.days.low);
    scene.set(dataLastTime, reading_.days.high);
    std::vector<Match> observed;
    for (const TableReading::Column& column : reading_.columns)
        if (column.data && !column.target.isEmpty()) observed.push_back(observedIn(scene, *column.data));
    return observed;
}

void TablePreview::addTo(Scene& scene, const QString& source) const {
    clearData(scene);
    std::vector<DataColumn> columns;
    for (const TableReading::Column& column : reading_.columns)
        if (column.data) columns.push_back(*column.data);
    setDataColumns(scene, columns);
    QStringList credit{source};
    for (const GroupChooser* chooser : choosers_) credit << chooser->value().value_or("");
    credit.removeAll(QString());
    if (!credit.isEmpty()) scene.set(dataSource, credit.join(", "));
    if (reading_.scale.epoch) scene.set(dataFirstDate, toQt(dateTimeText(*reading_.scale.epoch + 1)));
    if (std::isfinite(reading_.days.low)) scene.set(dataFirstTime, reading_.days.low);
    if (std::isfinite(reading_.days.high)) scene.set(dataLastTime, reading_.days.high);
    if (errors_->currentIndex() > 0) scene.set(dataErrors, errorChoices()[errors_->currentIndex()].id);

    // Bars need the room.
    if (std::ranges::any_of(matches(), [&](auto& match) { return countsNew(system_.model(), match.target); }))
        scene.set(dataResiduals, false);

    const Range own = dataSpan(system_.model(), matches());
    const Range present = system_.timeSpan();
    const Range grown{std::min(present.low, own.low), std::max(present.high, own.high)};
    // A first count reaches back over its interval, but only as far as the model's start.
    const bool within = std::ranges::all_of(matches(), [&](auto& match) {
        return match.series.times.empty() || match.series.times[0] > present.low;
    });
    const Range span = !ownSpan_->isHidden() && ownSpan_->isChecked()
                           ? own
                           : Range{within && !reading_.scale.epoch ? present.low : grown.low, grown.high};
    if (span != present) scene.values.ranges["t"] = span;
}

}  // namespace retrato
