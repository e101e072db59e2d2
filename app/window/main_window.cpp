#include "app/window/main_window.h"

#include <QCloseEvent>
#include <QMenuBar>
#include <QMimeData>
#include <QScreen>
#include <QSettings>
#include <QUndoStack>
#include <cmath>

#include "app/data/import.h"
#include "app/scene/library.h"
#include "app/text/language.h"
#include "app/window/actions.h"
#include "app/window/central_widget.h"
#include "app/window/lesson_steps.h"
#include "app/window/model_column.h"
#include "app/window/pane.h"
#include "widgets/controls/look.h"
#include "widgets/controls/value_slider.h"

namespace retrato {
namespace {

constexpr const char* geometryKey = "window/geometry";
constexpr const char* fractionsKey = "window/shares";
constexpr const char* themeKey = "look/theme";
constexpr const char* languageKey = "look/language";
/// In the order of Theme::Palette.
const QStringList themeNames{"light", "dark", "high-contrast"};

constexpr QSize firstSize(1600, 900);
/// When presenting, the screen is this many lines of type high, whatever its resolution.
constexpr double linesOnAScreen = 42;
constexpr double presentedLineScale = 1.7;

QString droppedFile(const QMimeData& data) {
    return data.hasUrls() ? data.urls().value(0).toLocalFile() : QString();
}

}  // namespace

MainWindow::MainWindow(const QString& recoveryFolder)
    : session_(this), animator_(session_), files_(session_), recovery_(session_, files_, recoveryFolder) {
    const QSettings settings;
    language_ = settings.value(languageKey).toString();
    setLanguage(language_);
    const qsizetype theme = themeNames.indexOf(settings.value(themeKey).toString());
    restyle(static_cast<Theme::Palette>(std::max<qsizetype>(theme, 0)), false);
    // The first frame is worked out while the widgets are being made.
    document().reset({builtInScene(openingModel())});

    setWindowIcon(QIcon(":/icons/retrato.png"));
    setAcceptDrops(true);
    if (!restoreGeometry(settings.value(geometryKey).toByteArray())) takeFirstSize();
    build();
    central_->setFractions(settings.value(fractionsKey).toMap());
    connect(&session_, &Session::modelChanged, this, &MainWindow::showTitle);
    connect(&files_, &FileController::pathChanged, this, &MainWindow::showTitle);
    connect(&document(), &Document::lessonChanged, this, &MainWindow::showTitle);
    connect(document().undoStack(), &QUndoStack::cleanChanged, this, &MainWindow::showTitle);
}

MainWindow::~MainWindow() {
    document().undoStack()->disconnect(this);
    dismantle();
    // Dialogs that are still open may refer to the document, which goes before the window's children do.
    qDeleteAll(findChildren<QWidget*>(QString(), Qt::FindDirectChildrenOnly));
}

void MainWindow::takeFirstSize() {
    const QSize size = firstSize.boundedTo(screen()->availableSize() * 0.9);
    resize(size);
    if (size != firstSize) setWindowState(Qt::WindowMaximized);
}

void MainWindow::build() {
    actions_ = new Actions(*this);
    central_ = new CentralWidget(session_, animator_, *actions_);
    setCentralWidget(central_);
    central_->focusPlot();
    showTitle();
}

void MainWindow::dismantle() {
    // A box that loses the focus enters what was typed in it, which must happen while all is whole.
    if (QWidget* focused = focusWidget()) focused->clearFocus();
    delete std::exchange(central_, nullptr);
    delete std::exchange(actions_, nullptr);
}

FigureView* MainWindow::figureView(const QString& viewId) const {
    const Pane* pane = central_->paneOf(viewId);
    return pane != nullptr ? pane->figureView() : nullptr;
}

ValueSlider* MainWindow::slider(const QString& parameter) const {
    return central_->findChild<ValueSlider*>("slider." + parameter);
}

bool MainWindow::editingModel() const { return central_ != nullptr && central_->modelColumn().editing(); }

void MainWindow::showTitle() {
    setWindowTitle(files_.name().replace("[*]", "[*][*]") + "[*] — Retrato");
    setWindowModified(files_.modified());
}

void MainWindow::restyle(Theme::Palette palette, bool presenting) {
    Theme theme{palette, static_cast<double>(desktopTypeSize())};
    if (presenting) {
        const double growth = std::max(1.0, screen()->size().height() / 768.0);
        theme.typeSize =
            std::round(std::max(theme.typeSize * 1.35, screen()->size().height() / linesOnAScreen));
        theme.lineScale = presentedLineScale * growth;
    }
    applyLook(theme);
    session_.setLook(theme, presenting);
}

void MainWindow::setPresenting(bool on, bool resumed) {
    if (on == session_.presenting()) return;
    if (on) geometryBeforePresenting_ = saveGeometry();
    if (on && !resumed) goToStep(document(), 0);
    if (on) central_->modelColumn().setEditing(false);
    menuBar()->setHidden(on);
    restyle(session_.theme().palette, on);
    setWindowState(on ? windowState() | Qt::WindowFullScreen : windowState() & ~Qt::WindowFullScreen);
    if (on) Q_EMIT session_.noticed(tr("C shows the controls, and Esc leaves."));
}

void MainWindow::setColours(Theme::Palette palette) {
    QSettings().setValue(themeKey, themeNames.value(static_cast<int>(palette)));
    restyle(palette, session_.presenting());
}

void MainWindow::switchLanguage(const QString& code) {
    language_ = code;
    QSettings().setValue(languageKey, code);
    // Later, because the menu that asked is among what is made anew.
    session_.whenIdle([this] {
        const QVariantMap fractions = central_->fractions();
        const bool editing = editingModel();
        dismantle();
        setLanguage(language_);
        build();
        central_->setFractions(fractions);
        central_->modelColumn().setEditing(editing);
        session_.refresh();
    });
}

void MainWindow::closeEvent(QCloseEvent* event) {
    animator_.stop();
    if (!files_.mayDiscard()) return event->ignore();
    QSettings settings;
    settings.setValue(geometryKey, session_.presenting() ? geometryBeforePresenting_ : saveGeometry());
    settings.setValue(fractionsKey, central_->fractions());
    event->accept();
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    const QMimeData& data = *event->mimeData();
    if (!droppedFile(data).isEmpty() || (!data.hasUrls() && data.hasText())) {
        event->setDropAction(Qt::CopyAction);
        event->accept();
    }
}

void MainWindow::dropEvent(QDropEvent* event) {
    // Later, so that the program that it was dragged from does not wait on a dialog.
    QTimer::singleShot(0, this,
                       [this, path = droppedFile(*event->mimeData()), text = event->mimeData()->text()] {
                           if (path.isEmpty()) return importTableText(document(), text, this);
                           files_.open(path);
                       });
    event->setDropAction(Qt::CopyAction);
    event->accept();
}

}  // namespace retrato

#include "moc_main_window.cpp"
