#include "core/mend/program.h"

#include <algorithm>

#include "core/text/utf8.h"

namespace retrato::script {
namespace {

/// Where a solver takes the function, the start and the times.
struct SolverForm {
    std::string_view name;
    size_t function;
    size_t start;
    size_t times;
};
constexpr SolverForm solverForms[] = {{"odeint", 0, 1, 2}, {"solve_ivp", 0, 2, 1}, {"ode45", 0, 2, 1},
                                      {"ode23", 0, 2, 1},  {"ode113", 0, 2, 1},    {"ode15s", 0, 2, 1},
                                      {"ode23s", 0, 2, 1}, {"ode23t", 0, 2, 1},    {"ode23tb", 0, 2, 1},
                                      {"lsode", 0, 1, 2},  {"ode", 2, 0, 1},       {"lsoda", 2, 0, 1},
                                      {"rk4", 2, 0, 1},    {"ODEProblem", 0, 1, 2}};

bool beginsWithWord(std::string_view text, std::initializer_list<std::string_view> words) {
    return std::ranges::count(words, text.substr(0, nameLength(text))) > 0;
}

void bindName(Block& block, const std::string& name, Binding binding) {
    std::vector<Binding>& bindings = block.bindings[name];
    if (bindings.empty()) block.order.push_back(name);
    bindings.push_back(std::move(binding));
}

void assign(Block& block, const Assignment& assignment) {
    const std::string& left = assignment.left;
    const size_t length = nameLength(left);
    const std::vector<std::string> items = itemsOf(assignment.right);
    if (length == left.size()) {
        bindName(block, left, {assignment.right});
        // c(beta = 0.3), {'beta': 0.3}
        for (const std::string& item : items) {
            const size_t mark = item[0] == '\'' || item[0] == '"' ? item.find(item[0], 1) : std::string::npos;
            const size_t colon = mark == std::string::npos ? mark : item.find(':', mark);
            if (const auto named = assignmentOf(item); named && isName(named->left))
                bindName(block, named->left, {named->right});
            else if (colon != std::string::npos)
                bindName(block, item.substr(1, mark - 1), {std::string(trimmed(item.substr(colon + 1)))});
        }
    } else if (length > 0 && (left[length] == '[' || left[length] == '(') &&
               closingBracket(left, length) + 1 == left.size()) {
        const std::vector<std::string> inside =
            piecesOf(left.substr(length + 1, left.size() - length - 2), ",");
        if (!inside.empty())
            bindName(block, left.substr(0, length) + (inside[0] == ":" ? "" : "#" + inside[0]),
                     {assignment.right});
    } else if (const std::vector<std::string> names = itemsOf(left); std::ranges::all_of(names, isName)) {
        for (int k = 0; k < std::ssize(names); ++k) bindName(block, names[k], {assignment.right, k});
    } else {
        block.unknown.push_back(left + "= " + assignment.right);
    }
}

/// Takes the names, and binds those that have a default.
void takeParameters(Block& block, const std::vector<std::string>& written) {
    for (const std::string& parameter : written) {
        const std::string name = parameter[0] == '~' ? "t" : parameter.substr(0, nameLength(parameter));
        if (name.empty() || name == "self") continue;
        block.parameters.push_back(name);
        if (const auto usual = assignmentOf(parameter)) bindName(block, name, {usual->right, -1, true});
    }
}

/// lambda t, y: …, @(t, y) …, function(t, y) …, (u, p, t) -> …
std::optional<Block> anonymous(const std::string& text) {
    Block block;
    size_t end = 0;
    if (text.starts_with("lambda ") && findBare(text, ":") != std::string::npos) {
        end = findBare(text, ":");
        takeParameters(block, piecesOf(text.substr(7, end - 7), ","));
    } else if (text.starts_with("@") || beginsWithWord(text, {"function"}) ||
               (text[0] == '(' && findBare(text, "->") != std::string::npos)) {
        const size_t open = text.find('(');
        if (open == std::string::npos || closingBracket(text, open) == text.size()) return std::nullopt;
        end = closingBracket(text, open);
        takeParameters(block, piecesOf(text.substr(open + 1, end - open - 1), ","));
        if (text[0] == '(') end = findBare(text, "->") + 1;
    } else {
        return std::nullopt;
    }
    block.result = trimmed(text.substr(end + 1));
    return block;
}

class ProgramReader {
public:
    ProgramReader(Program& program, std::string_view script) : program_(program), lines_(linesOf(script)) {}

    void read() {
        while (at_ < lines_.size()) statement(program_.top, lines_[at_++], 0);
    }

private:
    void statement(Block& block, const Line& line, int depth) {
        constexpr int mostDepth = 4;
        const std::string& text = line.text;
        findSolver(text);
        if (depth < mostDepth && function(line, depth)) return;
        const auto assignment = assignmentOf(text);
        if (beginsWithWord(text, {"if", "else", "elif", "elseif", "for", "while", "switch"}))
            block.unknown.push_back(text);
        else if (beginsWithWord(text, {"return"}) && text.size() > 7 && !text.ends_with("nothing"))
            block.result = trimmed(text.substr(6));
        else if (assignment)
            assign(block, *assignment);
        else if (text.starts_with("list(") || text.starts_with('[') ||
                 (line.braces > 0 && block.result.empty() && text[0] != ')' && !text.starts_with("with")))
            block.result = text;
    }

    bool function(const Line& header, int depth) {
        const std::string& text = header.text;
        const bool python = text.starts_with("def ");
        std::optional<Block> block;
        if (python || text.starts_with("function ")) {
            block = named(std::string(trimmed(text.substr(text.find(' ')))), python);
        } else if (const auto assignment = assignmentOf(text)) {
            const auto call = callOf(assignment->left);
            block = isName(assignment->left) ? anonymous(assignment->right) : std::nullopt;
            if (block) block->name = assignment->left;
            if (call && std::ranges::all_of(call->arguments, isName)) {
                block = Block{call->name, call->arguments, assignment->right};
            }
        }
        if (!block) return false;
        if (block->result.empty() || text.starts_with("function ")) body(*block, header, depth);
        program_.functions.push_back(std::move(*block));
        return true;
    }

    /// f(t, y): or dydt = f(t, y)
    static std::optional<Block> named(std::string header, bool python) {
        Block block;
        if (const auto output = python ? std::nullopt : assignmentOf(header)) {
            const std::vector<std::string> outputs = itemsOf(output->left);
            if (!outputs.empty()) block.result = outputs[0];
            header = output->right;
        }
        const size_t close = closingBracket(header, std::min(header.find('('), header.size()));
        const auto call = callOf(header.substr(0, close + 1));
        if (!call) return std::nullopt;
        block.name = call->name;
        takeParameters(block, call->arguments);
        if (const size_t at = header.find("return ", close); at != std::string::npos)
            block.result = header.substr(at + 7);
        return block;
    }

    void body(Block& block, const Line& header, int depth) {
        const bool python = header.text.starts_with("def ");
        const bool ended = header.text.starts_with("function ");
        for (int open = 1; at_ < lines_.size();) {
            const Line& line = lines_[at_];
            if (python ? line.indent <= header.indent : !ended && line.braces <= header.braces) return;
            ++at_;
            if (ended && beginsWithWord(line.text, {"if", "for", "while", "switch"}) &&
                !line.text.ends_with(" end"))
                ++open;
            if (ended && line.text.starts_with("end") && isName(line.text) && --open == 0) return;
            statement(block, line, depth + 1);
            // Julia returns the value of its last line.
            const bool last = ended && at_ < lines_.size() && lines_[at_].text == "end" && open == 1;
            if (last && block.result.empty() && !assignmentOf(line.text) && !line.text.ends_with("nothing") &&
                line.text != "end")
                block.result = line.text;
        }
    }

    void findSolver(const std::string& text) {
        const auto assignment = assignmentOf(text);
        auto call = callOf(assignment ? assignment->right : text);
        const auto formOf = [&] {
            return std::ranges::find(solverForms, lastPart(call->name), &SolverForm::name);
        };
        // as.data.frame(ode(…))
        if (call && formOf() == std::end(solverForms) && !call->arguments.empty())
            call = callOf(call->arguments[0]);
        if (!call || formOf() == std::end(solverForms) || !program_.solver.name.empty()) return;
        const SolverForm& form = *formOf();
        SolverCall& solver = program_.solver;
        solver.name = form.name;
        std::vector<std::string>& arguments = call->arguments;
        // The comma in "lambda t, y: …" separates no arguments.
        while (arguments.size() > 1 && arguments[0].find("lambda ") != std::string::npos &&
               findBare(arguments[0], ":") == std::string::npos) {
            arguments[0] += ", " + arguments[1];
            arguments.erase(arguments.begin() + 1);
        }
        for (size_t k = 0; k < arguments.size(); ++k) {
            const auto named = assignmentOf(arguments[k]);
            const std::string value = named ? named->right : arguments[k];
            const auto is = [&](size_t position, std::initializer_list<std::string_view> names) {
                return named ? beginsWithWord(named->left, names) : k == position;
            };
            if (is(form.function, {"fun", "func"})) solver.function = value;
            if (is(form.start, {"y", "y0"})) solver.start = value;
            if (is(form.times, {"t", "t_span", "times"})) solver.times = value;
            if (!is(3, {"args", "parms", "par"})) continue;
            solver.extras = {value};
            if (form.name == "odeint" || form.name == "solve_ivp")
                solver.extras = isName(value) ? std::vector{"*" + value}
                                              : piecesOf(value.substr(1, value.size() - 2), ",");
            if (form.function == 2) assign(program_.top, {"parms_", value});
        }
        if (auto block = solver.function.empty() ? std::nullopt : anonymous(solver.function)) {
            solver.function = block->name = "#";
            program_.functions.push_back(std::move(*block));
        }
        std::erase_if(solver.function, [](char c) { return c == '@' || c == '\'' || c == '"' || c == '!'; });
    }

    Program& program_;
    std::vector<Line> lines_;
    size_t at_ = 0;
};

}  // namespace

Program::Program(std::string_view script) {
    const auto isPython = [](const Line& line) {
        return line.text.starts_with("def ") || line.text.find("[0]") != std::string::npos ||
               line.text.find("scipy") != std::string::npos;
    };
    if (std::ranges::any_of(linesOf(script), isPython)) firstIndex = 0;
    ProgramReader(*this, script).read();
}

}  // namespace retrato::script
