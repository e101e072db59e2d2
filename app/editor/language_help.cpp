#include "app/editor/language_help.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QTextBrowser>
#include <QVBoxLayout>

#include "app/text/messages.h"

namespace retrato {
namespace {

struct Row {
    QString example;
    QString meaning;
};

QString section(const QString& heading, std::initializer_list<Row> rows) {
    QString html =
        "<h3>" + heading.toHtmlEscaped() + "</h3><table width='100%' cellpadding='4' cellspacing='0'>";
    for (const auto& [example, meaning] : rows) {
        html += "<tr><td width='42%'><code>" + example.toHtmlEscaped().replace('\n', "<br>") +
                "</code></td><td>" + meaning.toHtmlEscaped() + "</td></tr>";
    }
    return html + "</table>";
}

QString equations() {
    return section(
        Tr::tr("Equations and values"),
        {{"x' = y\ndy/dt = -sin(x) - k y", Tr::tr("Differential equations.")},
         {"x'' = -x", Tr::tr("Second order: the variables are x and x'.")},
         {"m ẍ + c ẋ + k x = 0",
          Tr::tr("An equation that is linear in its highest derivative is solved for it.")},
         {"dy/dx = x - y", Tr::tr("Another independent variable.")},
         {"x(t+1) = r x (1 - x)\nx_{n+1} = r x_n (1 - x_n)", Tr::tr("A difference equation.")},
         {"x' = A x\nA = [[1, 2], [3, -4]]", Tr::tr("A matrix, with a slider for each entry.")},
         {"angle θ\npolar r, θ", Tr::tr("A variable on a circle, and polar coordinates.")},
         {"k = 1/7\nβ = 0.6 in [0, 2] \"…\"",
          Tr::tr("A parameter, which gets a slider. Its range and its meaning are optional.")},
         {"N = S + I + R\nf(u) = u / (1 + u)", Tr::tr("A definition and a function.")},
         {"x(0) = 1\ny(1) = 2", Tr::tr("A starting value. It is 0 if absent.")},
         {"x in [-3, 3]\nt in [0, 100]", Tr::tr("The range to show and to search, and the time span.")},
         {"axes x, y", Tr::tr("The axes of the phase plane.")},
         {"feasible x >= 0, x + y <= 1", Tr::tr("The feasible region. The rest is shaded.")}});
}

QString compartments() {
    return section(
        Tr::tr("Compartments"),
        {{"S -> I : β S I\n-> S : μ\nI -> : μ I",
          Tr::tr("Flows: between compartments, from outside and to outside.")},
         {"infected E, I", Tr::tr("The infected compartments, for R₀.")},
         {"incidence I = β S I", Tr::tr("The new infections of one compartment, said outright.")},
         {"total S + I + R = 1",
          Tr::tr("A sum that stays constant. A variable with no starting value takes the remainder.")},
         {"population 1000", Tr::tr("The head count behind fractions, for runs with chance.")},
         {"regions A, B\nβ[A] = 0.5\nS[A](0) = 300",
          Tr::tr("The model repeated in each region, and values for one region.")},
         {"move A -> B : 0.1", Tr::tr("The rate per head at which every compartment moves.")},
         {"groups young, old\nS -> I : S mix(C, I/N)\nC = [[6, 1], [2, 3]]",
          Tr::tr("The model repeated in each group. mix sums over the groups, with a row of the contact "
                 "matrix.")}});
}

QString eventsAndNoise() {
    return section(
        Tr::tr("Events, delays and noise"),
        {{"when v > 1: v = 0", Tr::tr("An event, each time that the condition turns true.")},
         {"at t = 30: S = S/2\nevery T: S = (1 - p) S",
          Tr::tr("An event at one time, and at T, 2T, …. Right sides use the values from before it.")},
         {"x' = r x (1 - x(t - τ))\nhistory x = 1 + t",
          Tr::tr("A constant delay. With no history, x holds its starting value before the start.")},
         {"noise x = 0.5", Tr::tr("Adds 0.5 dB to dx in runs with chance.")},
         {"table f = 1, 4, 2 in [0, 10]",
          Tr::tr("A function that joins evenly spaced values by straight lines.")}});
}

QString extras() {
    return section(Tr::tr("Analysis and texts"),
                   {{"period 2 pi / ω", Tr::tr("The period of a model that depends on t.")},
                    {"dulac 1 / I", Tr::tr("A weight for Dulac's criterion.")},
                    {"lyapunov S - eq(S) ln(S)\nlevel x^2 + y^2",
                     Tr::tr("A Lyapunov function, and a function to draw level curves of. eq(S) is S at the "
                            "selected equilibrium.")},
                    {"preset \"…\": β = 0.1, I(0) = 0.2", Tr::tr("A named set of values.")},
                    {"title: …\nabout: …\nmeaning S \"…\"",
                     Tr::tr("The model's title, its description and the meaning of a variable.")},
                    {"title[pt]: …\n\"…\" [es] \"…\"", Tr::tr("Translations.")}});
}

QString expressions() {
    return section(
        Tr::tr("Expressions"),
        {{"β S I / N,  2x,  βSI", Tr::tr("Side by side means times.")},
         {"beta_C,  β_C", Tr::tr("One name. Capital and small letters differ.")},
         {"x^2,  x²,  e^-x,  pi", Tr::tr("Powers and constants.")},
         {"0.6,  0,6,  1.5e-3",
          Tr::tr("Numbers. In ranges and between a function's brackets, a comma separates.")},
         {"1/2x,  e^-2t,  1,000",
          Tr::tr("These can be read in two ways, so the editor asks which you mean.")},
         {"sin cos tan asin acos atan atan2 sinh cosh tanh exp ln log log10 sqrt cbrt abs sign "
          "floor ceil mod min max sec csc cot asinh acosh atanh erf erfc",
          Tr::tr("Functions. Both ln and log are the natural logarithm.")},
         {"sin 2x,  sin² x,  |x|,  √x\n\\frac{dN}{dt},  \\beta", Tr::tr("As in a book, or in LaTeX.")},
         {"V'(x),  diff(H, y)", Tr::tr("The derivative of a function, and a partial derivative.")},
         {"step(t - 10)\nif(x < 0 and t > 1, a, b)",
          Tr::tr("step is 0 below 0 and 1 otherwise; if chooses between two values.")}});
}

QString page() {
    return "<p>" +
           Tr::tr(
               "Write one statement on each line, in any order. # starts a comment. Tab completes a name, "
               "and "
               "Ctrl+Enter takes the first remedy that the editor offers.")
               .toHtmlEscaped() +
           "</p>" + equations() + compartments() + eventsAndNoise() + expressions() + extras();
}

}  // namespace

void showLanguageHelp(QWidget* parent) {
    const QString name = "languageHelp";
    QWidget* window = parent == nullptr ? nullptr : parent->window();
    QDialog* dialog = window == nullptr ? nullptr : window->findChild<QDialog*>(name);
    if (dialog == nullptr) {
        dialog = new QDialog(window);
        dialog->setObjectName(name);
        dialog->setAttribute(Qt::WA_DeleteOnClose);
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
        QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::close);
        auto* column = new QVBoxLayout(dialog);
        column->addWidget(new QTextBrowser);
        column->addWidget(buttons);
        dialog->resize(700, 620);
    }
    dialog->setWindowTitle(Tr::tr("How to write a model"));
    auto* browser = dialog->findChild<QTextBrowser*>();
    browser->setAccessibleName(dialog->windowTitle());
    browser->document()->setDocumentMargin(14);
    browser->setHtml(page());
    dialog->show();
    dialog->raise();
    dialog->activateWindow();
}

}  // namespace retrato
