#include "core/mend/script.h"

#include <algorithm>
#include <charconv>
#include <set>

#include "core/mend/program.h"
#include "core/model/names.h"
#include "core/text/utf8.h"

namespace retrato {
namespace script {
namespace {

constexpr std::pair<std::string_view, std::string_view> synonyms[] = {
    {"maximum", "max"}, {"minimum", "min"}, {"pmax", "max"},      {"pmin", "min"},     {"fabs", "abs"},
    {"where", "if"},    {"ifelse", "if"},   {"arctan2", "atan2"}, {"absolute", "abs"}, {"float", ""}};

/// S for dSdt, dS_dt, dS, Sdot and S_prime; else empty.
std::string stemOfRate(std::string_view name) {
    const bool d = name.starts_with('d') && name.size() > 1;
    for (const std::string_view end : {"_dt", ".dt", "dt"})
        if (d && name.ends_with(end))
            return std::string(
                name.substr(name[1] == '_' ? 2 : 1, name.size() - end.size() - (name[1] == '_' ? 2 : 1)));
    for (const std::string_view end : {"_dot", "dot", "_prime", "prime"})
        if (name.ends_with(end)) return std::string(name.substr(0, name.size() - end.size()));
    return d ? std::string(name.substr(1)) : "";
}

/// Writes the equations of a program, and then whatever they need.
class Converter {
public:
    explicit Converter(const Program& program) : program_(program), top_(program.top) {}

    std::optional<std::string> convert() {
        if (!findRates()) return std::nullopt;
        nameVariables();
        std::string text;
        for (size_t k = 0; k < rates_.size(); ++k)
            text += variables_[k] + "' = " + formula(rates_[k], &own_) + "\n";
        for (const std::string& line : own_.unknown) text += line + "\n";
        const std::vector<std::string> times = span();
        const std::string from =
            times.empty() || times[0].find_first_not_of("0.") == std::string::npos ? "0" : times[0];
        std::string settings;
        for (size_t k = 0; k < variables_.size(); ++k)
            if (const std::string value = start(k); !value.empty())
                settings += variables_[k] + "(" + from + ") = " + formula(value, &top_) + "\n";
        if (!times.empty()) settings += "t in [" + from + ", " + times[1] + "]\n";
        return text + definitions_ + settings;
    }

private:
    const Block* functionNamed(const std::string& name) const {
        const auto found = std::ranges::find(program_.functions, name, &Block::name);
        return found == program_.functions.end() ? nullptr : &*found;
    }

    static const Binding* bindingOf(const Block& block, const std::string& name) {
        const auto found = block.bindings.find(name);
        return found == block.bindings.end() ? nullptr : &found->second[0];
    }

    /// The items of a list, or of the list that a name holds, whole or item by item.
    std::vector<std::string> listOf(const std::string& text, const Block& block, int depth = 0) const {
        constexpr int mostAliases = 8;
        std::vector<std::string> items = itemsOf(text);
        if (items.size() != 1 || !isName(items[0]) || depth > mostAliases) return items;
        std::vector<std::string> assigned;
        for (int k = program_.firstIndex;
             const Binding* item = bindingOf(block, items[0] + "#" + std::to_string(k)); ++k)
            assigned.push_back(item->text);
        if (!assigned.empty()) return assigned;
        const Binding* binding = bindingOf(block, items[0]);
        if (binding == nullptr) return &block == &top_ ? items : listOf(text, top_, depth + 1);
        if (binding->item >= 0) return items;
        std::vector<std::string> inner = listOf(binding->text, binding->global ? top_ : block, depth + 1);
        return inner.size() > 1 || (inner.size() == 1 && inner[0] != binding->text) ? inner : items;
    }

    /// Binds the solver's further arguments, and looks through a wrapper such as @(t, y) f(t, y, a).
    void enter(const Block& function) {
        own_ = function;
        std::vector<std::string> given = program_.solver.extras;
        if (given.size() == 1 && given[0][0] == '*') given = listOf(given[0].substr(1), top_);
        if (program_.solver.name == "ODEProblem" && own_.parameters.size() > 2 && !given.empty()) {
            own_.bindings[own_.parameters[own_.parameters.size() - 2]] = {{given[0], -1, true}};
            return;
        }
        given.insert(given.begin(), 2, "");
        const auto call = callOf(function.result);
        if (const Block* inner = call && function.order.empty() ? functionNamed(call->name) : nullptr) {
            own_ = *inner;
            given = call->arguments;
        }
        for (size_t k = 2; k < std::min(given.size(), own_.parameters.size()); ++k)
            if (given[k] != own_.parameters[k])
                own_.bindings[own_.parameters[k]] = {{given[k], -1, true}};
            else
                own_.bindings.erase(given[k]);
    }

    bool ratesOfFunction(const Block& function, bool named) {
        enter(function);
        const std::vector<std::string>& names = own_.parameters;
        if (names.size() < 2) return false;
        const auto isTime = [](const std::string& name) {
            return name == "t" || name == "time" || name == "times" || name == "_";
        };
        const bool inPlace = names.size() == 4 && bindingOf(own_, names[0] + "#1") != nullptr;
        const auto time = std::ranges::find_if(names, isTime);
        if (time == names.end() && !named) return false;
        const bool stateFirst = program_.solver.name == "odeint" || program_.solver.name == "lsode";
        time_ = time != names.end() ? *time : inPlace ? names[3] : names[stateFirst ? 1 : 0];
        state_ = names[inPlace || time_ == names[0] ? 1 : 0];
        const std::string& result = inPlace ? names[0] : own_.result;
        rates_ = result.empty() ? std::vector<std::string>{} : listOf(result, own_);
        return named ? !rates_.empty() : rates_.size() > 1 || (!rates_.empty() && names.size() == 2);
    }

    /// With no function, lines such as dSdt = … or dy(1) = … are the equations.
    bool ratesOfLines() {
        own_ = top_;
        own_.unknown.clear();
        loose_ = true;
        time_ = "t";
        state_.clear();
        rates_.clear();
        for (const std::string& name : top_.order) {
            const std::string stem = stemOfRate(name.substr(0, name.find('#')));
            if (stem.empty() || stem == "t" || !state_.empty()) continue;
            if (const std::vector<std::string> items = listOf(name.substr(0, name.find('#')), top_);
                items.size() > 1) {
                rates_ = items;
                state_ = stem;
                variables_.clear();
            } else if (name.size() > stem.size() + 1 ||
                       (isOneLetter(stem) &&
                        bindingOf(top_, name)->text.find_first_not_of("0123456789.") != std::string::npos)) {
                rates_.push_back(name);
                variables_.push_back(stem);
            }
        }
        return !rates_.empty();
    }

    bool findRates() {
        const Block* named = functionNamed(program_.solver.function);
        const auto fits = [&](const Block& function) { return ratesOfFunction(function, false); };
        if (!(named != nullptr && ratesOfFunction(*named, true)) &&
            !std::ranges::any_of(program_.functions, fits) && !ratesOfLines())
            return false;
        starts_ =
            program_.solver.start.empty() ? std::vector<std::string>{} : listOf(program_.solver.start, top_);
        for (const char* name :
             {"y0", "u0", "x0", "z0", "Y0", "X0", "init", "state", "yini", "state0", "initial_conditions"})
            if (starts_.empty() && !loose_ && bindingOf(top_, name) != nullptr &&
                listOf(name, top_).size() == rates_.size())
                starts_ = listOf(name, top_);
        return true;
    }

    /// The position that y[0], y(1) or y[1, :] names, if it is an item of `list`.
    int positionIn(const std::string& list, const Binding& binding) const {
        if (binding.item >= 0) return binding.text == list ? binding.item : -1;
        const std::string& text = binding.text;
        if (list.empty() || nameLength(text) != list.size() || !text.starts_with(list) || text == list ||
            closingBracket(text, list.size()) + 1 != text.size())
            return -1;
        int index = -1;
        std::from_chars(text.data() + std::min(text.find_first_not_of("[( ", list.size()), text.size()),
                        text.data() + text.size(), index);
        return index - program_.firstIndex;
    }

    void nameVariables() {
        if (variables_.empty()) {
            variables_.resize(rates_.size());
            for (const std::string& name : own_.order)
                if (const Binding* binding = isName(name) ? bindingOf(own_, name) : nullptr)
                    if (const int k = positionIn(state_, *binding); k >= 0 && k < std::ssize(rates_))
                        variables_[k] = name;
        }
        for (size_t k = 0; k < rates_.size(); ++k) {
            if (const auto named = assignmentOf(rates_[k])) rates_[k] = named->right;
            std::string& name = variables_[k];
            const auto start = k < starts_.size() ? assignmentOf(starts_[k]) : std::nullopt;
            if (name.empty() && start) name = start->left;
            if (name.empty() && isName(rates_[k]) && rates_.size() > 1) name = stemOfRate(rates_[k]);
            if (name.empty()) name = rates_.size() == 1 ? state_ : state_ + "_" + std::to_string(k + 1);
            const std::string written = name;
            if (const auto set = own_.bindings.find(name); set != own_.bindings.end() && !loose_ &&
                                                           positionIn(state_, set->second.back()) < 0 &&
                                                           !set->second.back().text.starts_with(state_ + "["))
                own_.unknown.push_back(name + " = " + set->second.back().text);
            name = spelt_[{&own_, written}] = fresh(written);
            if (const Binding* rate = bindingOf(own_, rates_[k]);
                rate != nullptr && rate->item < 0 && own_.bindings.at(rates_[k]).size() == 1)
                rates_[k] = rate->text;
        }
        for (const auto& [name, bindings] : own_.bindings)
            if (name.find('#') != std::string::npos && bindings.size() > 1)
                own_.unknown.push_back(name + " = " + bindings[1].text);
    }

    std::string start(size_t k) const {
        if (starts_.size() == variables_.size()) {
            const auto named = assignmentOf(starts_[k]);
            return named ? named->right : starts_[k];
        }
        for (const char* suffix : {"0", "_0"})
            if (bindingOf(top_, variables_[k] + suffix) != nullptr) return variables_[k] + suffix;
        const Binding* own = loose_ ? bindingOf(top_, variables_[k]) : nullptr;
        return own != nullptr && own->item < 0 && positionIn(state_, *own) < 0 ? own->text : "";
    }

    /// The ends of [0 10], linspace(0, 10, 100), seq(0, 10, by = 1) or 0:0.1:10.
    std::vector<std::string> span() {
        std::string times = program_.solver.times;
        for (const char* name : {"tspan", "t_span", "times", "t"})
            if (times.empty() && bindingOf(top_, name) != nullptr) times = name;
        if (const Binding* binding = bindingOf(top_, times)) times = binding->text;
        std::vector<std::string> ends = itemsOf(times);
        if (ends.size() == 1) {
            const auto call = callOf(ends[0]);
            ends = call ? call->arguments : piecesOf(ends[0], ":");
            if (call && ends.size() > 2) ends.resize(2);
            if (call && ends.size() == 1) ends.insert(ends.begin(), "0");
        }
        if (ends.size() < 2) return {};
        ends = {ends.front(), ends.back()};
        for (std::string& end : ends) {
            if (const auto named = assignmentOf(end)) end = named->right;
            // t[0] and t[-1] of a list of times
            if (const Binding* list =
                    end.ends_with(']') ? bindingOf(top_, end.substr(0, nameLength(end))) : nullptr)
                if (const auto call = callOf(list->text); call && call->arguments.size() > 1)
                    end = call->arguments[end.ends_with("[0]") ? 0 : 1];
            end = formula(end, &top_);
        }
        return ends;
    }

    std::string fresh(const std::string& written) {
        std::string base = written;
        std::ranges::replace_if(base, [](char c) { return c == '.' || c == '$'; }, '_');
        if (base.size() > 1 && base.back() == '_') base.pop_back();
        std::string name = base;
        for (int k = 2; name == "t" || !taken_.insert(name).second; ++k)
            name = base + "_" + std::to_string(k);
        return name;
    }

    /// The model's name for one of the script's, whose definition is written the first time.
    std::string use(const std::string& name, const Block* block) {
        if (block == &own_ && name == time_) return "t";
        if (const auto known = spelt_.find({block, name}); known != spelt_.end()) return known->second;
        if (block != &own_ && block != &top_ && std::ranges::count(block->parameters, name) > 0) return name;
        if (block == &own_ && name == state_ && variables_.size() == 1) return variables_[0];
        const Binding* binding = bindingOf(*block, name);
        if (binding == nullptr) {
            const std::string last = lastPart(name);
            if (block != &top_) return use(name, &top_);
            if (last == name) return name == "pi" ? "π" : name;
            const auto sameEnd = [&](const std::string& other) { return lastPart(other) == last; };
            const auto other = std::ranges::find_if(top_.order, sameEnd);
            return use(other == top_.order.end() ? last : *other, &top_);
        }
        if (loose_ && block == &top_ && !spelt_.contains({&own_, name})) return use(name, &own_);
        if (loose_ && block == &top_) return spelt_.at({&own_, name});
        if (block != &own_ && block != &top_) return "(" + formula(binding->text, block) + ")";
        return define(name, block, *binding);
    }

    std::string define(const std::string& name, const Block* block, const Binding& binding) {
        std::string value = binding.text;
        const Block* home = binding.global ? &top_ : block;
        const std::string list = binding.item >= 0 ? value : value.substr(0, nameLength(value));
        if (const int k = positionIn(list, binding); k >= 0) {
            const std::vector<std::string> items = listOf(list, *home);
            if (k >= std::ssize(items) || (items.size() == 1 && items[0] == list)) return name;
            value = assignmentOf(items[k]) ? assignmentOf(items[k])->right : items[k];
            const Binding* source = isName(list) ? bindingOf(*home, list) : nullptr;
            if (isName(list) && (source == nullptr || source->global)) home = &top_;
        }
        // beta = p['beta'] and beta = p.beta only hand a value on.
        const bool keyed = value.ends_with("['" + name + "']") || value.ends_with("[\"" + name + "\"]");
        const bool handed = value == name
                                ? home != block
                                : home != &top_ && ((keyed && isName(value.substr(0, value.find('[')))) ||
                                                    (isName(value) && lastPart(value) == name));
        if (handed && !loose_) {
            spelt_[{block, name}] = name;
            return spelt_[{block, name}] = use(keyed ? name : value, keyed ? &top_ : home);
        }
        const size_t dot = name.find_first_of(".$");
        const bool field = dot != std::string::npos &&
                           (name[dot] == '$' || name.starts_with("p") || name.starts_with("self"));
        const std::string spelt = spelt_[{block, name}] = fresh(field ? lastPart(name) : name);
        std::string lines = spelt + " = " + formula(value, home) + "\n";
        // The model's reader refuses a name that the function sets twice.
        const std::vector<Binding>& all = block->bindings.at(name);
        if (block == &own_ && all.size() > 1 && !binding.global && !loose_)
            lines += spelt + " = " + formula(all[1].text, block) + "\n";
        definitions_ += lines;
        return spelt;
    }

    std::string called(const std::string& name, const std::vector<std::string>& written, const Block* block) {
        std::vector<std::string> arguments;
        for (const std::string& argument : written) arguments.push_back(formula(argument, block));
        std::string word = lastPart(name);
        if (const Block* function = functionNamed(name)) {
            const auto [entry, first] = spelt_.try_emplace({function, "#"});
            if (first) {
                entry->second = fresh(word);
                std::string lines = entry->second + "(" + join(function->parameters, ", ") +
                                    ") = " + formula(function->result, function) + "\n";
                for (const std::string& line : function->unknown) lines += line + "\n";
                definitions_ += lines;
            }
            word = entry->second;
        } else if ((word == "pow" || word == "power") && arguments.size() == 2) {
            return "(" + arguments[0] + ")^(" + arguments[1] + ")";
        } else if (word == "heaviside" && !arguments.empty()) {
            return "step(" + arguments[0] + ")";
        } else if (const auto* same = std::ranges::find(
                       synonyms, word, &std::pair<std::string_view, std::string_view>::first);
                   same != std::end(synonyms)) {
            word = same->second;
        }
        return word + "(" + join(arguments, ", ") + ")";
    }

    /// A name with what follows it in brackets: a call, an item of a list or an entry of a table.
    std::string indexed(const std::string& name, const std::string& brackets, const Block* block) {
        const std::vector<std::string> inside = piecesOf(brackets.substr(1, brackets.size() - 2), ",");
        const size_t mark = brackets.find_first_of("'\"");
        if (mark != std::string::npos && brackets[0] == '[')
            return use(brackets.substr(mark + 1, brackets.find(brackets[mark], mark + 1) - mark - 1),
                       name == state_ ? &own_ : &top_);
        const int k = functionNamed(name) != nullptr ? -1 : positionIn(name, {name + brackets});
        if (k >= 0 && block == &own_ && name == state_ && k < std::ssize(variables_)) return variables_[k];
        if (const std::vector<std::string> items = k >= 0 ? listOf(name, *block) : inside;
            k >= 0 && k < std::ssize(items) && items[0] != name) {
            const std::string key = name + "_" + std::to_string(k + 1);
            const bool local = bindingOf(*block, name) != nullptr ? !bindingOf(*block, name)->global
                                                                  : bindingOf(*block, name + "#1") != nullptr;
            const std::string value = formula(
                assignmentOf(items[k]) ? assignmentOf(items[k])->right : items[k], local ? block : &top_);
            if (isName(value)) return value;
            if (!spelt_.contains({nullptr, key}))
                definitions_ += (spelt_[{nullptr, key}] = fresh(key)) + " = " + value + "\n";
            return spelt_.at({nullptr, key});
        }
        // In the model language, brackets that are left would be a factor.
        return brackets[0] == '[' ? name + "@" + brackets : called(name, inside, block);
    }

    std::string formula(const std::string& text, const Block* block) {
        constexpr int mostDepth = 200;
        constexpr int mostFormulas = 20'000;
        if (depth_ > mostDepth || ++formulas_ > mostFormulas) return "?";
        ++depth_;
        const size_t choice = findBare(text, " if ");
        const size_t other = findBare(text, " else ");
        const std::string out = choice < other && other != std::string::npos
                                    ? "if(" + formula(text.substr(choice + 4, other - choice - 4), block) +
                                          ", " + formula(text.substr(0, choice), block) + ", " +
                                          formula(text.substr(other + 6), block) + ")"
                                    : operands(text, block);
        --depth_;
        return out;
    }

    std::string operands(const std::string& text, const Block* block) {
        std::string out;
        for (size_t at = 0; at < text.size();) {
            const std::string_view rest = std::string_view(text).substr(at);
            size_t length = nameLength(rest);
            double number = 0;
            if (length > 0) {
                const std::string name(rest.substr(0, length));
                const bool follows = length < rest.size() && (rest[length] == '(' || rest[length] == '[') &&
                                     closingBracket(rest, length) < rest.size();
                const size_t end = follows ? closingBracket(rest, length) + 1 : length;
                out += follows ? indexed(name, std::string(rest.substr(length, end - length)), block)
                               : use(name, block);
                length = end;
            } else if (rest[0] == '(' && closingBracket(rest, 0) < rest.size()) {
                length = closingBracket(rest, 0) + 1;
                out += "(" + formula(std::string(rest.substr(1, length - 2)), block) + ")";
            } else if (const char* end = std::from_chars(rest.data(), rest.data() + rest.size(), number).ptr;
                       end > rest.data() && rest[0] != '-') {
                length = end - rest.data();
                // 1_000
                while (length + 1 < rest.size() && rest[length] == '_')
                    length = std::min(rest.find_first_not_of("0123456789", length + 1), rest.size());
                std::ranges::remove_copy(rest.substr(0, length), std::back_inserter(out), '_');
                if (out.ends_with('.')) out.pop_back();
            } else {
                length = rest.starts_with("**") || rest.starts_with("~=") ? 2 : 1;
                const bool elementwise = rest[0] == '.' && rest.size() > 1 &&
                                         std::string_view("*/^").find(rest[1]) != std::string_view::npos;
                if (!elementwise) out += length == 1 ? std::string(1, rest[0]) : rest[0] == '*' ? "^" : "!=";
            }
            at += length;
        }
        return std::string(trimmed(out));
    }

    const Program& program_;
    const Block& top_;
    Block own_;           ///< the function that gives the rates
    bool loose_ = false;  ///< there is none, and `own_` is the top level
    std::string time_;
    std::string state_;
    std::vector<std::string> rates_;
    std::vector<std::string> variables_;
    std::vector<std::string> starts_;
    std::map<std::pair<const Block*, std::string>, std::string> spelt_;
    std::set<std::string> taken_;
    std::string definitions_;
    int depth_ = 0;
    int formulas_ = 0;
};

}  // namespace
}  // namespace script

std::optional<std::string> scriptToModelText(std::string_view text) {
    if (auto model = script::fromMathematica(text)) return model;
    const script::Program program(text);
    return script::Converter(program).convert();
}

}  // namespace retrato
