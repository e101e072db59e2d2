#include "app/window/dialogs.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QInputDialog>
#include <QMenu>
#include <QMessageBox>
#include <QTextBrowser>

#include "app/text/messages.h"
#include "app/window/lesson_steps.h"
#include "app/window/session.h"

namespace retrato {
namespace {

constexpr int longestText = 600;

std::optional<QString> askForText(QWidget* parent, const QString& title, const QString& prompt,
                                  const QString& text = {}) {
    QInputDialog dialog(parent);
    dialog.setWindowTitle(title);
    dialog.setLabelText(prompt);
    dialog.setTextValue(text);
    dialog.findChild<QLineEdit*>()->setMaxLength(longestText);
    dialog.resize(dialog.fontInfo().pixelSize() * 46, dialog.sizeHint().height());
    return dialog.exec() == QDialog::Accepted ? std::optional(dialog.textValue().trimmed()) : std::nullopt;
}

/// What the phase plane shows, in whichever pane it is.
std::optional<Window> planeOnShow(const Session& session) {
    const Frame* frame = session.goodFrame();
    if (frame == nullptr) return {};
    const auto found = frame->pictures.find("phase");
    if (found == frame->pictures.end()) return {};
    for (const Panel& panel : found->second.figure->panels) {
        if (const auto* plot = std::get_if<Plot>(&panel.content)) return Window{plot->x.range, plot->y.range};
    }
    return {};
}

QString heading(const QString& title) {
    return "<tr><td colspan=2 style='padding-top:12px'><b>" + title.toHtmlEscaped() + "</b></td></tr>";
}

QString row(const QString& keys, const QString& effect) {
    return "<tr><td style='padding-right:14px; white-space:pre'>" + keys.toHtmlEscaped() + "</td><td>" +
           effect.toHtmlEscaped() + "</td></tr>";
}

QString rowsOf(const QMenu& menu) {
    QString rows;
    for (const QAction* action : menu.actions()) {
        if (const QMenu* inner = QMenu::menuInAction(action)) rows += rowsOf(*inner);
        if (action->shortcut().isEmpty()) continue;
        rows += row(action->shortcut().toString(QKeySequence::NativeText),
                    action->text().section(':', 0, 0).remove('&').remove(u'…'));
    }
    return rows;
}

QString gestureRows() {
    return heading(Tr::tr("On a plot, with the pointer")) +
           row(Tr::tr("Click"), Tr::tr("Add an orbit, or select")) +
           row(Tr::tr("Drag"), Tr::tr("Move a start or a note; pan")) + row(Tr::tr("Wheel"), Tr::tr("Zoom")) +
           row(Tr::tr("Right click"),
               Tr::tr("Delete a start or a note; the menu of an axis, an orbit or the view")) +
           row(Tr::tr("Ctrl+drag"), Tr::tr("Zoom to a box")) + heading(Tr::tr("On a plot, with the keys")) +
           row(Tr::tr("Arrows"), Tr::tr("Move the crosshair")) +
           row(Tr::tr("Enter"), Tr::tr("Click at the crosshair")) + row("+  −", Tr::tr("Zoom")) +
           row(Tr::tr("Home"), Tr::tr("Reset the view")) +
           row(Tr::tr("Delete"), Tr::tr("Delete the selected orbit")) + heading(Tr::tr("On a slider")) +
           row(Tr::tr("Arrows"), Tr::tr("Move by a hundredth of the range"));
}

}  // namespace

void askForNote(Session& session) {
    const auto plane = planeOnShow(session);
    if (!plane) throw Failure(Tr::tr("Notes go on the phase plane. Bring it on view first."));
    const auto text = askForText(session.window(), Tr::tr("Add a note"), Tr::tr("Words to put on the plot:"));
    if (!text || text->isEmpty()) return;
    session.edit(Tr::tr("Add a note"), [&](Scene& scene) {
        // Each new note lies a little below the last, so that none hides another.
        const double height = 0.5 - 0.08 * static_cast<double>(scene.notes.size() % 5);
        scene.notes.push_back({{plane->x.at(0.5), plane->y.at(height)}, *text});
    });
}

void askForStep(Session& session) {
    const QString title = Tr::tr("Add a step");
    if (const auto caption = askForText(session.window(), title, Tr::tr("Caption of the step:"))) {
        session.document().editLesson(title, [&](Lesson& lesson) { addStep(lesson, *caption); });
    }
}

void askForCaption(Session& session) {
    const Lesson& lesson = session.document().lesson();
    if (currentStep(lesson) < 0) return;
    const QString title = Tr::tr("Edit the caption");
    const QString before = localized(lesson.steps[currentStep(lesson)].caption);
    if (const auto caption = askForText(session.window(), title, Tr::tr("Caption of the step:"), before)) {
        session.document().editLesson(title, [&](Lesson& changed) { setCaption(changed, *caption); });
    }
}

void askForLessonTitle(Session& session) {
    const QString title = Tr::tr("Edit the title");
    const QString before = localized(session.document().lesson().title);
    if (const auto words = askForText(session.window(), title, Tr::tr("Title of the lesson:"), before)) {
        session.document().editLesson(title, [&](Lesson& changed) { setTitle(changed, *words); });
    }
}

void showShortcuts(const std::vector<QMenu*>& menus, QWidget* parent) {
    std::array<QString, 3> columns{gestureRows()};
    for (size_t i = 0; i < menus.size(); ++i) {
        columns[i < 2 ? 1 : 2] += heading(menus[i]->title().remove('&')) + rowsOf(*menus[i]);
    }
    QString page = "<table width='100%' cellspacing=10><tr>";
    for (const QString& column : columns) page += "<td><table cellspacing=3>" + column + "</table></td>";

    auto* dialog = new QDialog(parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(Tr::tr("Keys and gestures"));
    auto* sheet = new QTextBrowser;
    sheet->setFrameShape(QFrame::NoFrame);
    sheet->setAccessibleName(dialog->windowTitle());
    sheet->setHtml(page + "</tr></table>");
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    auto* column = new QVBoxLayout(dialog);
    column->addWidget(sheet);
    column->addWidget(buttons);
    dialog->resize((QSize(80, 41) * dialog->fontInfo().pixelSize()).boundedTo(parent->size()));
    dialog->open();
}

void showAbout(QWidget* parent) {
    QMessageBox::about(
        parent, Tr::tr("About Retrato"),
        "<h3>Retrato " RETRATO_VERSION "</h3><p>" +
            Tr::tr("A phase-portrait explorer for teaching differential equations and epidemic models.") +
            "</p><p>" +
            Tr::tr("It is free software under the GNU General Public License, version 3 or later, and comes "
                   "with no "
                   "warranty. It is built on Qt, QCustomPlot, Eigen, Boost, giflib, libzip and Expat.") +
            "</p>");
}

}  // namespace retrato
