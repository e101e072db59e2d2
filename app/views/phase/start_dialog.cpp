#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QLocale>
#include <QPushButton>
#include <QScrollArea>

#include "app/scene/document.h"
#include "app/text/messages.h"
#include "app/text/read_number.h"
#include "app/views/phase/phase.h"

namespace retrato {
namespace {

class StartDialog : public QDialog {
public:
    StartDialog(Document& document, System system, const NamedState& proposal, QWidget* parent)
        : QDialog(parent), document_(document), system_(std::move(system)), problem_(new QLabel) {
        setObjectName("startDialog");
        setWindowTitle(Tr::tr("Start of an orbit"));
        problem_->setTextFormat(Qt::PlainText);
        problem_->setWordWrap(true);
        problem_->hide();

        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
        QPushButton* add = buttons->addButton(Tr::tr("Add an orbit"), QDialogButtonBox::ActionRole);
        QPushButton* move =
            buttons->addButton(Tr::tr("Move the selected orbit"), QDialogButtonBox::ActionRole);
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        connect(add, &QPushButton::clicked, this, [this] { finish(true); });
        connect(move, &QPushButton::clicked, this, [this] { finish(false); });

        auto* layout = new QVBoxLayout(this);
        layout->addWidget(makeFields(proposal));
        layout->addWidget(problem_);
        layout->addWidget(buttons);
        add->setDefault(true);
    }

private:
    QWidget* makeFields(const NamedState& proposal) {
        auto* page = new QWidget;
        auto* form = new QFormLayout(page);
        for (const Variable& variable : system_.model().variables) {
            if (!proposal.contains(variable.name)) continue;
            auto* field = new QLineEdit(QLocale().toString(proposal.at(variable.name), 'g', 10));
            field->setObjectName("start." + toQt(variable.name));
            form->addRow(toPlainText(tex::name(variable.name)) + "(0) =", field);
            fields_.emplace_back(variable.name, field);
        }
        constexpr size_t mostWithoutScrolling = 12;
        if (fields_.size() <= mostWithoutScrolling) return page;
        auto* scroller = new QScrollArea;
        scroller->setWidgetResizable(true);
        scroller->setWidget(page);
        return scroller;
    }

    NamedState read() const {
        NamedState start;
        for (const auto& [name, field] : fields_) start[name] = readNumber(field->text(), toQt(name));
        const Vector state = system_.stateWith(start);
        const double slack = 1e-12 * maxNorm(state);
        if (std::ranges::any_of(system_.constraints()(state), [&](double value) { return value < -slack; })) {
            throw Failure(Tr::tr("That start is outside the feasible region."));
        }
        return start;
    }

    void finish(bool adding) {
        NamedState start;
        problem_->setText(failureOf([&] { start = read(); }));
        if (!problem_->text().isEmpty()) return problem_->show();
        document_.edit(windowTitle(), [&](Scene& scene) {
            if (adding) return addOrbit(scene, start);
            moveOrbit(scene, system_, std::clamp<int>(scene.selectedOrbit, 0, std::ssize(scene.orbits)),
                      start);
        });
        accept();
    }

    Document& document_;
    System system_;
    QLabel* problem_;
    std::vector<std::pair<std::string, QLineEdit*>> fields_;
};

}  // namespace

void askForStart(Document& document, const System& system, const NamedState& proposal, QWidget* parent) {
    auto* dialog = new StartDialog(document, system, proposal, parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->open();
}

}  // namespace retrato
