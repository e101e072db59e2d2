#include "app/window/actions.h"

#include <QApplication>
#include <QClipboard>
#include <QDir>
#include <QMenuBar>
#include <QUndoStack>

#include "app/data/import.h"
#include "app/editor/language_help.h"
#include "app/export/actions.h"
#include "app/scene/frame.h"
#include "app/text/messages.h"
#include "app/view/panes.h"
#include "app/window/central_widget.h"
#include "app/window/dialogs.h"
#include "app/window/lesson_steps.h"
#include "app/window/main_window.h"
#include "app/window/manual.h"
#include "app/window/model_column.h"
#include "app/window/scene_menus.h"
#include "widgets/controls/flat_button.h"

namespace retrato {
namespace {

void addLiveMenu(QMenu* parent, const QString& title, std::function<void(QMenu&)> fill) {
    QMenu* menu = parent->addMenu(title);
    QObject::connect(menu, &QMenu::aboutToShow, menu, [menu, fill = std::move(fill)] {
        menu->clear();
        fill(*menu);
    });
}

/// Opening may ask a question, so it waits until the menu has closed.
void addOpener(QMenu& menu, const QString& text, FileController& files, const QString& path) {
    QObject::connect(
        menu.addAction(text), &QAction::triggered, &files, [&files, path] { files.open(path); },
        Qt::QueuedConnection);
}

void fillRecent(QMenu& menu, FileController& files) {
    const QStringList recent = FileController::recentFiles();
    for (const QString& path : recent) {
        const QFileInfo file(path);
        addOpener(menu, menuText(file.fileName() + " — " + file.dir().dirName()), files, path);
    }
    menu.addSeparator();
    menu.addAction(Actions::tr("Clear this list"), &FileController::forgetRecentFiles)
        ->setEnabled(!recent.isEmpty());
}

QString withKeys(const QString& words, const QAction& action) {
    const QString keys = action.shortcut().toString(QKeySequence::NativeText);
    return plainTip(keys.isEmpty() ? words : words + " (" + keys + ')');
}

}  // namespace

Actions::Actions(MainWindow& window) : QObject(&window), window_(window), session_(window.session()) {
    addFileMenu();
    addEditMenu();
    addViewMenu();
    addPresentMenu();
    addLessonMenu();
    addHelpMenu();
    connect(&session_, &Session::frameArrived, this, &Actions::refresh);
    connect(&session_, &Session::lookChanged, this, &Actions::refresh);
    connect(&session_.document(), &Document::changed, this, &Actions::refresh);
    connect(session_.document().undoStack(), &QUndoStack::indexChanged, this, &Actions::refresh);
    connect(&window.animator(), &Animator::changed, this, &Actions::refresh);
    refresh();
}

Actions::~Actions() { qDeleteAll(menus_); }

QAction* Actions::operator[](const char* id) const { return findChild<QAction*>(id); }

QMenu* Actions::addMenu(const QString& title) {
    return menus_.emplace_back(window_.menuBar()->addMenu(title));
}

QAction* Actions::add(QMenu* menu, const char* id, const QString& text, const QKeySequence& keys,
                      std::function<void()> run) {
    auto* action = new QAction(text, this);
    action->setObjectName(id);
    action->setShortcut(keys);
    action->setToolTip(withKeys(action->iconText().remove(u'…'), *action));
    connect(action, &QAction::triggered, this, [this, run = std::move(run)] {
        session_.attempt([&] {
            session_.commitTyping();
            run();
        });
        refresh();
    });
    menu->addAction(action);
    window_.addAction(action);  // so that its keys work while the menu bar is hidden
    return action;
}

QAction* Actions::addSwitch(QMenu* menu, const char* id, const QString& text, const QKeySequence& keys,
                            std::function<bool()> state, std::function<void(bool)> set) {
    QAction* action = add(menu, id, text, keys, [state, set = std::move(set)] { set(!state()); });
    action->setCheckable(true);
    action->setAutoRepeat(false);
    refreshers_.emplace_back([action, state = std::move(state)] { action->setChecked(state()); });
    return action;
}

void Actions::require(QAction* action, std::function<bool()> condition) {
    refreshers_.emplace_back([action, condition = std::move(condition)] { action->setEnabled(condition()); });
}

void Actions::refresh() {
    for (const auto& refresher : refreshers_) refresher();
}

void Actions::addFileMenu() {
    QMenu* menu = addMenu(tr("&File"));
    FileController& files = window_.files();
    const auto drawable = [this] { return session_.drawable(); };
    add(menu, "new", tr("&New model"), QKeySequence::New, [this, &files] {
        if (files.startBlank()) window_.central().modelColumn().setEditing(true);
    });
    add(menu, "gallery", tr("Choose a built-in &model…"), Qt::CTRL | Qt::Key_M,
        [&files] { files.chooseBuiltIn(); });
    add(menu, "open", tr("&Open…"), QKeySequence::Open, [&files] { files.askAndOpen(); });
    addLiveMenu(menu, tr("Open &recent"), [&files](QMenu& list) { fillRecent(list, files); });
    add(menu, "importData", tr("&Import data…"), Qt::CTRL | Qt::Key_I,
        [this] { chooseTableFile(session_.document(), &window_); });
    menu->addSeparator();
    add(menu, "save", tr("&Save"), QKeySequence::Save, [&files] { files.save(); });
    add(menu, "saveAs", tr("Save &as…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S, [&files] { files.askAndSave(); });
    menu->addSeparator();
    QAction* publish = add(menu, "export", tr("&Export a figure…"), Qt::CTRL | Qt::Key_E, [this] {
        showLessonExport(Lesson(session_.document().lesson()), window_.central().activeView(), &window_);
    });
    publish->setIconText(tr("Export"));
    require(publish, drawable);
    require(add(menu, "exportOde", tr("Export for &XPPAUT…"), {}, [&files] { files.askAndExportOde(); }),
            drawable);
    require(add(menu, "print", tr("&Print…"), QKeySequence::Print,
                [this] { printFigure(Scene(session_.scene()), window_.central().activeView(), &window_); }),
            drawable);
    menu->addSeparator();
    add(menu, "quit", tr("&Quit"), Qt::CTRL | Qt::Key_Q, [this] {
        window_.close();
    })->setMenuRole(QAction::QuitRole);
}

void Actions::addEditMenu() {
    QMenu* menu = addMenu(tr("&Edit"));
    QUndoStack* stack = session_.document().undoStack();
    const auto drawable = [this] { return session_.drawable(); };
    QAction* undo = add(menu, "undo", tr("&Undo"), QKeySequence::Undo, [stack] { stack->undo(); });
    QAction* redo =
        add(menu, "redo", tr("&Redo"), Qt::CTRL | Qt::SHIFT | Qt::Key_Z, [stack] { stack->redo(); });
    redo->setShortcuts({redo->shortcut(), QKeySequence(Qt::CTRL | Qt::Key_Y)});
    require(undo, [stack] { return stack->canUndo(); });
    require(redo, [stack] { return stack->canRedo(); });
    connect(menu, &QMenu::aboutToShow, this, [=] {
        undo->setText(stack->canUndo() ? tr("&Undo: %1").arg(menuText(stack->undoText())) : tr("&Undo"));
        redo->setText(stack->canRedo() ? tr("&Redo: %1").arg(menuText(stack->redoText())) : tr("&Redo"));
    });
    undo->setIconText(undo->iconText());
    redo->setIconText(redo->iconText());
    menu->addSeparator();
    require(add(menu, "copy", tr("&Copy the figure"), QKeySequence::Copy,
                [this] { copyFigure(Scene(session_.scene()), window_.central().activeView(), &window_); }),
            drawable);
    require(add(menu, "copyLatex", tr("Copy the equations as &LaTeX"), Qt::CTRL | Qt::SHIFT | Qt::Key_C,
                [this] { copyLatex(Scene(session_.scene()), &window_); }),
            drawable);
    add(menu, "paste", tr("&Paste a table of data"), QKeySequence::Paste, [this] {
        const QString text = QApplication::clipboard()->text();
        if (text.trimmed().isEmpty())
            throw Failure(tr("The clipboard holds no table. Copy one from a spreadsheet first."));
        importTableText(session_.document(), text, &window_);
    });
    menu->addSeparator();
    addSwitch(
        menu, "editModel", tr("Edit the &equations"), Qt::Key_F2, [this] { return window_.editingModel(); },
        [this](bool on) { window_.central().modelColumn().setEditing(on); });
    addLiveMenu(menu, tr("Pre&sets"), [this](QMenu& list) { fillPresets(list, session_); });
}

void Actions::addViewMenu() {
    QMenu* menu = addMenu(tr("&View"));
    addLiveMenu(menu, tr("&Show"), [this](QMenu& list) { fillViews(list, session_); });
    addLiveMenu(menu, tr("&Layers"), [this](QMenu& list) { fillLayers(list, session_); });
    menu->addSeparator();
    // The same keys choose the companions while presenting.
    const auto addPane = [&](const char* id, const QString& text, Qt::Key key, View::Slot slot,
                             const Option<bool>& open) {
        return addSwitch(
            menu, id, text, Qt::CTRL | key,
            [=, this] {
                return session_.presenting() ? isCompanion(session_.scene(), slot)
                                             : session_.scene().get(open);
            },
            [=, this](bool on) {
                if (session_.presenting())
                    return session_.edit(tr("Choose the companions"),
                                         [&](Scene& scene) { setCompanion(scene, slot, on); });
                session_.document().adjust([&](Scene& scene) { setOpen(scene, open, on); });
            });
    };
    addPane("lowerPane", tr("Lo&wer pane"), Qt::Key_1, View::Slot::Lower, lowerPaneOpen);
    addPane("sidePanes", tr("Si&de panes"), Qt::Key_2, View::Slot::Side, sidePanesOpen);
    require(addPane("summaryPane", tr("Su&mmary, when presenting"), Qt::Key_3, View::Slot::Summary,
                    sidePanesOpen),
            [this] { return session_.presenting(); });
    add(menu, "nextPane", tr("Go to the &next pane"), Qt::Key_F6,
        [this] { window_.central().focusNextPane(); });
    add(menu, "refit", tr("&Fit the frame"), Qt::Key_R,
        [this] { session_.edit(tr("Fit the frame"), refit); });
    add(menu, "resetLayout", tr("&Reset the layout"), {}, [this] { window_.central().resetLayout(); });
    menu->addSeparator();
    addPreferences(menu);
}

void Actions::addPreferences(QMenu* menu) {
    QMenu* themes = menu->addMenu(tr("&Theme"));
    const auto addTheme = [&](const char* id, const QString& text, Theme::Palette palette) {
        addSwitch(
            themes, id, text, {}, [this, palette] { return session_.theme().palette == palette; },
            [this, palette](bool) { window_.setColours(palette); });
    };
    addTheme("theme.light", tr("&Light"), Theme::Palette::Light);
    addTheme("theme.dark", tr("&Dark"), Theme::Palette::Dark);
    addTheme("theme.contrast", tr("&High contrast"), Theme::Palette::HighContrast);
    themes->addSeparator();
    add(themes, "nextTheme", tr("&Next theme"), Qt::CTRL | Qt::Key_T, [this] {
        constexpr int screenThemes = 3;
        window_.setColours(
            static_cast<Theme::Palette>((static_cast<int>(session_.theme().palette) + 1) % screenThemes));
    });

    QMenu* languages = menu->addMenu(tr("Lan&guage"));
    const auto addLanguage = [&](const char* id, const QString& text, const QString& code) {
        addSwitch(
            languages, id, text, {}, [this, code] { return window_.language() == code; },
            [this, code](bool) { window_.switchLanguage(code); });
    };
    addLanguage("language.system", tr("Follow the &system"), {});
    addLanguage("language.en", "English", "en");
    addLanguage("language.pt", "Português", "pt");
    addLanguage("language.es", "Español", "es");
}

void Actions::addPresentMenu() {
    QMenu* menu = addMenu(tr("&Present"));
    Animator& animator = window_.animator();
    const auto drawable = [this] { return session_.drawable(); };
    const auto presenting = [this] { return session_.presenting(); };
    addSwitch(menu, "present", tr("Present in &full screen"), Qt::Key_F5, presenting, [this](bool on) {
        window_.setPresenting(on);
    })->setIconText(tr("Present"));
    require(add(menu, "resume", tr("Present from this s&tep"), Qt::SHIFT | Qt::Key_F5,
                [this] { window_.setPresenting(true, true); }),
            [this] { return !session_.presenting() && currentStep(session_.document().lesson()) >= 0; });
    addLiveMenu(menu, tr("&What the class sees"), [this](QMenu& list) { fillPresented(list, session_); });
    require(addSwitch(
                menu, "controls", tr("Show the &controls"), Qt::Key_C, [this] { return !session_.bare(); },
                [this](bool on) { session_.wantControls(on); }),
            presenting);
    require(add(menu, "stopPresenting", tr("&Leave full screen"), Qt::Key_Escape,
                [this] { window_.setPresenting(false); }),
            presenting);
    menu->addSeparator();
    require(addSwitch(
                menu, "playOrbit", tr("&Play the orbit in time"), Qt::Key_P,
                [&animator] { return animator.playingOrbit(); },
                [&animator](bool on) { animator.playOrbit(on); }),
            [this] { return session_.goodFrame() != nullptr; });
    require(
        addSwitch(
            menu, "particles", tr("Let particles fl&ow"), Qt::Key_F,
            [&animator] { return animator.flowing(); }, [&animator](bool on) { animator.setFlowing(on); }),
        [&animator] { return animator.canFlow(); });
    menu->addSeparator();
    addSwitch(
        menu, "ghost", tr("Pin this picture as a &ghost"), Qt::Key_G,
        [this] { return session_.scene().ghost.has_value(); },
        [this](bool on) {
            session_.edit(on ? tr("Pin the ghost") : tr("Unpin the ghost"), [on](Scene& scene) {
                scene.ghost = on ? std::optional(scene.values) : std::nullopt;
            });
            if (on) Q_EMIT session_.noticed(tr("Pinned. Move a slider to compare with this picture."));
        });
    addSwitch(
        menu, "hideAnswer", tr("&Hide the answer"), Qt::Key_H,
        [this] { return session_.scene().answerHidden; },
        [this](bool on) {
            session_.edit(on ? tr("Hide the answer") : tr("Reveal the answer"), [on](Scene& scene) {
                scene.answerHidden = on;
                if (on) scene.sketches.clear();
            });
        });
    require(add(menu, "clearSketches", tr("&Rub out the sketches"), {},
                [this] {
                    session_.edit(tr("Rub out the sketches"), [](Scene& scene) { scene.sketches.clear(); });
                }),
            [this] { return !session_.scene().sketches.empty(); });
    require(add(menu, "addNote", tr("Add a &note…"), Qt::Key_N, [this] { askForNote(session_); }), drawable);
}

void Actions::addLessonMenu() {
    QMenu* menu = addMenu(tr("&Lesson"));
    Document& document = session_.document();
    const auto step = [&document] { return currentStep(document.lesson()); };
    const auto atAStep = [step] { return step() >= 0; };
    const auto hasEarlier = [step] { return step() > 0; };
    const auto hasLater = [step, &document] { return step() + 1 < std::ssize(document.lesson().steps); };
    const auto addEdit = [&](const char* id, const QString& text, std::function<void(Lesson&)> change) {
        return add(menu, id, text, {},
                   [&document, title = QString(text).remove('&'), change = std::move(change)] {
                       document.editLesson(title, change);
                   });
    };
    addLiveMenu(menu, tr("&Built-in lessons"), [this](QMenu& list) {
        for (const QString& path : builtInLessons()) {
            session_.attempt(
                [&] { addOpener(list, menuText(localized(openLesson(path).title)), window_.files(), path); });
        }
    });
    menu->addSeparator();
    require(add(menu, "nextStep", tr("&Next step"), Qt::Key_PageDown,
                [step, &document] { goToStep(document, step() + 1); }),
            hasLater);
    require(add(menu, "previousStep", tr("&Previous step"), Qt::Key_PageUp,
                [step, &document] { goToStep(document, step() - 1); }),
            hasEarlier);
    // Past either end of a lesson, a clicker's keys must not reach the slider or list that has the focus.
    for (const QAction* walk : {(*this)["nextStep"], (*this)["previousStep"]}) {
        auto* catcher = new QAction(this);
        catcher->setShortcut(walk->shortcut());
        window_.addAction(catcher);
        require(catcher,
                [walk, &document] { return !walk->isEnabled() && !document.lesson().steps.empty(); });
    }
    menu->addSeparator();
    add(menu, "addStep", tr("&Add this picture as a step…"), Qt::CTRL | Qt::Key_L,
        [this] { askForStep(session_); });
    require(addEdit("updateStep", tr("&Update the step with this picture"), updateStep), atAStep);
    require(addEdit("revertStep", tr("&Revert the step"), revertStep), atAStep);
    require(add(menu, "editCaption", tr("Edit the &caption…"), {}, [this] { askForCaption(session_); }),
            atAStep);
    require(
        addEdit("stepEarlier", tr("Move the step &earlier"), [](Lesson& lesson) { moveStep(lesson, -1); }),
        hasEarlier);
    require(addEdit("stepLater", tr("Move the step &later"), [](Lesson& lesson) { moveStep(lesson, 1); }),
            [=] { return atAStep() && hasLater(); });
    require(addEdit("deleteStep", tr("&Delete the step"), deleteStep), atAStep);
    menu->addSeparator();
    add(menu, "editTitle", tr("Edit the &title…"), {}, [this] { askForLessonTitle(session_); });
}

void Actions::addHelpMenu() {
    QMenu* menu = addMenu(tr("&Help"));
    add(menu, "manual", tr("&Manual"), Qt::SHIFT | Qt::Key_F1, [this] { showManual(&window_); });
    add(menu, "languageHelp", tr("The model &language"), Qt::Key_F1, [this] { showLanguageHelp(&window_); });
    add(menu, "shortcuts", tr("&Keys and gestures"), Qt::CTRL | Qt::Key_K,
        [this] { showShortcuts(menus_, &window_); });
    menu->addSeparator();
    add(menu, "about", tr("&About Retrato"), {}, [this] {
        showAbout(&window_);
    })->setMenuRole(QAction::AboutRole);
}

}  // namespace retrato
