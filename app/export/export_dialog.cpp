#include "app/export/export_dialog.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QListWidget>
#include <QMessageBox>
#include <QPushButton>
#include <QSettings>

#include "app/export/exporter.h"
#include "app/export/preview.h"
#include "app/export/sharing.h"
#include "app/text/messages.h"
#include "app/view/progress.h"
#include "app/view/view.h"
#include "widgets/controls/number_box.h"

namespace retrato {
namespace {

using Product = ExportRequest::Product;
using Unit = PageSetup::Unit;

QVariant remembered(const QString& key, const QVariant& usual) {
    return QSettings().value("export/" + key, usual);
}

QHBoxLayout* rowOf(std::initializer_list<QWidget*> widgets) {
    auto* row = new QHBoxLayout;
    for (QWidget* widget : widgets) row->addWidget(widget);
    return row;
}

QComboBox* comboBox(const char* name, const QString& label, const QStringList& items, int current) {
    auto* box = new QComboBox;
    box->setObjectName(name);
    box->setAccessibleName(label);
    box->addItems(items);
    box->setCurrentIndex(std::clamp(current, 0, box->count() - 1));
    return box;
}

}  // namespace

ExportDialog::ExportDialog(const Lesson& lesson, const QString& viewId, QWidget* parent)
    : QDialog(parent),
      lesson_(lesson),
      form_(new QFormLayout),
      preview_(new ExportPreview),
      status_(new QLabel) {
    setWindowTitle(tr("Export"));
    failureOf([&] { system_ = Study::ofPictures(lesson.scene).system(); });
    auto* choices = new QWidget;
    choices->setLayout(form_);
    choices->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Preferred);
    form_->setContentsMargins(0, 0, 8, 0);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(rowOf({choices, preview_}), 1);
    addFormats();
    addViews(viewId);
    addPaper();
    addAnimation();
    layout->addLayout(buttons());
    resize(980, 620);
    animated_ = request().animated();
    changeAnimated();
}

/// Enter in a number box shows its effect, and does not save yet.
void ExportDialog::keyPressEvent(QKeyEvent* event) {
    const bool enter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if (!enter || qobject_cast<NumberBox*>(focusWidget()) == nullptr) QDialog::keyPressEvent(event);
}

NumberBox* ExportDialog::addNumber(const char* name, const QString& label, double value) {
    auto* box = new NumberBox;
    box->setObjectName(name);
    box->setAccessibleName(label);
    box->setValue(value);
    box->setFixedWidth(5 * fontMetrics().height());
    connect(box, &NumberBox::entered, this, [this, box](double entered) {
        box->setValue(entered);
        refresh();
    });
    return box;
}

QCheckBox* ExportDialog::addToggle(const char* name, const QString& label, bool on) {
    auto* box = new QCheckBox(label);
    box->setObjectName(name);
    box->setChecked(remembered(name, on).toBool());
    connect(box, &QCheckBox::toggled, this, &ExportDialog::refresh);
    form_->addRow(box);
    return box;
}

void ExportDialog::addFormats() {
    // In the order of ExportRequest::Product.
    const int last = remembered("format", 0).toInt();
    format_ =
        comboBox("format", tr("Format"),
                 {tr("PNG picture"), tr("PDF drawing"), tr("SVG drawing"), tr("TikZ drawing for LaTeX"),
                  tr("Animated GIF"), tr("Animation as numbered PNGs"), tr("Orbits as CSV"),
                  tr("Nullclines as CSV"), tr("Equilibria as CSV"), tr("Equations and Jacobians as LaTeX")},
                 last < static_cast<int>(Product::Slides) ? last : 0);
    if (!lesson_.steps.empty())
        format_->addItems({tr("The lesson as PDF slides"), tr("The lesson as a web page")});
    connect(format_, &QComboBox::currentIndexChanged, this, &ExportDialog::refresh);
    form_->addRow(tr("Format"), format_);
}

void ExportDialog::addViews(const QString& viewId) {
    views_ = new QListWidget;
    views_->setObjectName("views");
    views_->setToolTip(tr("Tick several views for a figure in panels, and drag them into order."));
    views_->setDragDropMode(QAbstractItemView::InternalMove);
    views_->setMinimumHeight(4 * fontMetrics().height());
    views_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Expanding);
    for (const View& view : Registered<View>::all()) {
        if (system_ && view.applies != nullptr && !view.applies(system_->model())) continue;
        auto* item = new QListWidgetItem(view.title(), views_);
        item->setData(Qt::UserRole, QString(view.id));
        item->setCheckState(viewId == view.id ? Qt::Checked : Qt::Unchecked);
        if (viewId == view.id) views_->setCurrentItem(item);
    }
    connect(views_, &QListWidget::itemChanged, this, &ExportDialog::refresh);
    connect(views_->model(), &QAbstractItemModel::rowsMoved, this, &ExportDialog::refresh);
    form_->addRow(tr("Views"), views_);
}

void ExportDialog::addPaper() {
    const PageSetup usual;
    width_ = addNumber("width", tr("Width"), remembered("width", usual.size.width()).toDouble());
    height_ = addNumber("height", tr("Height"), remembered("height", usual.size.height()).toDouble());
    units_ =
        comboBox("unit", tr("Unit"), {tr("cm"), tr("inches"), tr("pixels")}, remembered("unit", 0).toInt());
    unit_ = static_cast<Unit>(units_->currentIndex());
    connect(units_, &QComboBox::currentIndexChanged, this, &ExportDialog::changeUnit);
    form_->addRow(tr("Size"), rowOf({width_, new QLabel("×"), height_, units_}));
    resolution_ =
        addNumber("resolution", tr("Resolution"), remembered("resolution", usual.dotsPerInch).toDouble());
    form_->addRow(tr("Resolution"), rowOf({resolution_, new QLabel(tr("dots per inch"))}));
    typeSize_ = addNumber("typeSize", tr("Type size"), remembered("typeSize", usual.typePoints).toDouble());
    form_->addRow(tr("Type size"), rowOf({typeSize_, new QLabel(tr("points"))}));

    title_ = addToggle("title", tr("The model's title"), true);
    caption_ = addToggle("caption", tr("Equations and values as a caption"), false);
    blackAndWhite_ = addToggle("blackAndWhite", tr("Black and white"), false);
    transparent_ = addToggle("transparent", tr("Transparent background"), false);
}

void ExportDialog::addAnimation() {
    const ExportRequest::Animation usual;
    firstAnimationRow_ = form_->rowCount();
    moving_ = comboBox("moving", tr("Animate"), {tr("The orbit in time")}, 0);
    for (const Parameter& parameter : system_ ? system_->model().parameters : std::vector<Parameter>())
        moving_->addItem(tr("A sweep of %1").arg(toPlainText(tex::name(parameter.name))),
                         toQt(parameter.name));
    connect(moving_, &QComboBox::currentIndexChanged, this, &ExportDialog::changeAnimated);
    form_->addRow(tr("Animate"), moving_);
    from_ = addNumber("from", tr("First value"), 0);
    to_ = addNumber("to", tr("Last value"), 1);
    QHBoxLayout* values = rowOf({from_, new QLabel("→"), to_});
    values->addStretch();
    form_->addRow(tr("Values"), values);
    frames_ = addNumber("frames", tr("Frames"), usual.frames);
    speed_ = addNumber("speed", tr("Frames a second"), usual.framesPerSecond);
    form_->addRow(tr("Length"), rowOf({frames_, new QLabel(tr("frames"))}));
    form_->addRow(tr("Speed"), rowOf({speed_, new QLabel(tr("frames a second"))}));
}

QLayout* ExportDialog::buttons() {
    auto* box = new QDialogButtonBox;
    const auto add = [&](const char* name, const QString& label, QDialogButtonBox::ButtonRole role,
                         auto action) {
        QPushButton* button = box->addButton(label, role);
        button->setObjectName(name);
        connect(button, &QPushButton::clicked, this, action);
        return button;
    };
    QPushButton* copy = add("copy", tr("&Copy"), QDialogButtonBox::ActionRole, [this] {
        if (copyToClipboard(request(), this)) status_->setText(tr("Copied to the clipboard."));
    });
    QPushButton* print = add("print", tr("&Print…"), QDialogButtonBox::ActionRole, [this] {
        if (sendToPrinter(request(), this)) status_->setText(tr("Sent to the printer."));
    });
    QPushButton* write = add("save", tr("&Save…"), QDialogButtonBox::AcceptRole, &ExportDialog::save);
    add("close", tr("Close"), QDialogButtonBox::RejectRole, &QDialog::reject);
    write->setDefault(true);
    connect(preview_, &ExportPreview::changed, this, [this, copy, print, write] {
        const bool possible = preview_->failure().isEmpty();
        const ExportRequest asked = request();
        write->setEnabled(possible);
        copy->setEnabled(possible && !asked.animated() && !asked.ofSteps());
        print->setEnabled(possible && !asked.animated() && asked.drawn() && !asked.ofSteps());
    });
    return rowOf({status_, box});
}

ExportRequest ExportDialog::request() const {
    ExportRequest asked{.scene = lesson_.scene, .product = static_cast<Product>(format_->currentIndex())};
    for (int row = 0; row < views_->count(); ++row) {
        const QListWidgetItem& item = *views_->item(row);
        if (item.checkState() == Qt::Checked) asked.views << item.data(Qt::UserRole).toString();
    }
    asked.setup = {{width_->value(), height_->value()},
                   unit_,
                   resolution_->value(),
                   typeSize_->value(),
                   blackAndWhite_->isChecked(),
                   transparent_->isChecked() && asked.product != Product::Gif};
    asked.title = title_->isChecked();
    asked.caption = caption_->isChecked();
    asked.animation = {moving_->currentData().toString().toStdString(), Range{from_->value(), to_->value()},
                       qRound(std::clamp(frames_->value(), 0.0, 1e9)), speed_->value()};
    if (!asked.ofSteps()) return asked;
    asked.lessonTitle = lesson_.title;
    asked.steps = lesson_.steps;
    asked.animation = {};
    if (asked.setup.size == PageSetup().size && unit_ == Unit::Centimetres)
        asked.setup.size = usualSizeOfSteps(asked.product);
    return asked;
}

/// The page keeps its size.
void ExportDialog::changeUnit() {
    const PageSetup before = request().setup;
    PageSetup after = before;
    after.unit = unit_ = static_cast<Unit>(units_->currentIndex());
    after.size = {1, 1};
    const QSizeF size = before.inches() / after.inches().width();
    const double steps = unit_ == Unit::Pixels ? 1 : 100;
    width_->setValue(std::round(size.width() * steps) / steps);
    height_->setValue(std::round(size.height() * steps) / steps);
    refresh();
}

void ExportDialog::changeAnimated() {
    if (system_) {
        const Range range = wholeRange(*system_, moving_->currentData().toString().toStdString());
        from_->setValue(range.low);
        to_->setValue(range.high);
    }
    refresh();
}

void ExportDialog::refresh() {
    const bool animated = request().animated();
    if (unit_ != Unit::Pixels && resolution_->value() == usualDotsPerInch(unit_, animated_))
        if (animated != animated_) resolution_->setValue(usualDotsPerInch(unit_, animated));
    animated_ = animated;

    const ExportRequest asked = request();
    for (int row = 1; row < form_->rowCount(); ++row)
        form_->setRowVisible(row, row < firstAnimationRow_ ? asked.drawn() : animated);
    if (asked.ofSteps()) form_->setRowVisible(views_, false);
    resolution_->setEnabled(asked.inPixels() || unit_ == Unit::Pixels);
    transparent_->setEnabled(asked.product != Product::Gif);
    speed_->setEnabled(asked.product == Product::Gif);
    const QSizeF dots = asked.setup.dots();
    status_->setText(asked.inPixels()
                         ? tr("%1 × %2 pixels").arg(std::round(dots.width())).arg(std::round(dots.height()))
                         : QString());
    preview_->present(asked);
}

void ExportDialog::save() {
    const ExportRequest asked = request();
    const QString suffix = suffixOf(asked.product);
    const QString name = lesson_.scene.origin.isEmpty() ? tr("figure") : lesson_.scene.origin;
    QFileDialog chooser(this, tr("Export"), remembered("folder", QDir::currentPath()).toString(),
                        format_->currentText() + " (*." + suffix + ')');
    chooser.setAcceptMode(QFileDialog::AcceptSave);
    chooser.setDefaultSuffix(suffix);
    chooser.selectFile(name + '.' + suffix);
    if (chooser.exec() != QDialog::Accepted) return;
    const QString path = chooser.selectedFiles().value(0);
    if (asked.product == Product::NumberedPngs && QFileInfo::exists(framePath(path, 0)) &&
        QMessageBox::question(this, tr("Export"), tr("Frames of this name already exist. Replace them?")) !=
            QMessageBox::Yes)
        return;
    QStringList warnings;
    const auto write = [&](const Control& control, const Drawer& draw) {
        warnings = exportTo(path, asked, control, draw);
    };
    if (!runWithProgress(this, tr("Exporting"), write)) return;
    if (!warnings.isEmpty()) QMessageBox::warning(this, tr("Export"), warnings.mid(0, 5).join('\n'));
    remember(path);
    accept();
}

void ExportDialog::remember(const QString& path) const {
    QSettings settings;
    settings.beginGroup("export");
    settings.setValue("folder", QFileInfo(path).absolutePath());
    for (const QComboBox* box : {format_, units_}) settings.setValue(box->objectName(), box->currentIndex());
    for (const NumberBox* box : {width_, height_, resolution_, typeSize_})
        settings.setValue(box->objectName(), box->value());
    for (const QCheckBox* box : {title_, caption_, blackAndWhite_, transparent_})
        settings.setValue(box->objectName(), box->isChecked());
}

}  // namespace retrato

#include "moc_export_dialog.cpp"
