#include <algorithm>

#include "core/model/draft.h"
#include "core/model/faults.h"
#include "core/model/names.h"

// The statements that set variables: events, noise and histories.
namespace retrato {
namespace {

/// A condition as a function that is above 0 where it holds.
struct Margin {
    Expr value = Graph::zero;
    bool strict = true;
};

class ClauseReader {
    using Kind = Statement::Kind;

public:
    ClauseReader(Draft& draft, const Statement& statement)
        : draft_(draft), model_(*draft.model), graph_(model_.graph), statement_(statement) {
        if (model_.discrete)
            throw InputError(ModelFault::NotInMap, statement.whole[0].place,
                             {std::string(statement.keyword)});
        for (const Statement& item : statement.items) {
            const Symbol* symbol = draft.scope->find(item.subject.name);
            if (symbol != nullptr && draft.scope->parameters.contains(item.subject.name) &&
                statement.kind <= Kind::Every)
                throw InputError(ModelFault::ResetOfParameter, item.subject.place, {item.subject.name});
            draft.variable(item.subject, draft.regionsOf(item.subject)[0]);
            Term left = Term::name(inRegion(item.subject.name, item.subject.region));
            Term right = draft.read(item.body);
            written_.push_back({std::move(left), std::move(right)});
        }
    }

    void run() {
        if (statement_.kind == Kind::When) return when();
        if (statement_.kind == Kind::Noise) return noise();
        if (statement_.kind == Kind::History) return history();
        Tokens times = statement_.left;
        if (statement_.kind == Kind::At && times.size() > 2 && times[1].is("=")) {
            const std::string name = canonicalName(times[0].text);
            if (!draft_.scope->isTime(name)) wrongHead();
            times = times.subspan(2);
        }
        for (const Tokens time : splitAtCommas(times, Commas::MayBeDecimal)) {
            if (time.empty()) wrongHead();
            const Term head = draft_.read(time);
            addEvents(statement_.kind == Kind::At ? Event::Kind::At : Event::Kind::Every,
                      [&](int region) { return Margin{draft_.fixed(head, region)}; });
            list(head);
        }
    }

private:
    [[noreturn]] void wrongHead() const {
        throw InputError(ModelFault::BadForm, placeOf(statement_.left),
                         {statement_.kind == Kind::At ? "at " + model_.independent + " = 30: S = S/2"
                                                      : "every T: S = (1 - p) S"});
    }

    void list(std::optional<Term> head) {
        Clause& clause = model_.clauses.emplace_back();
        clause.keyword = statement_.keyword;
        clause.head = std::move(head);
        clause.assignments = written_;
    }

    /// What the statement sets in one region.
    std::vector<Assignment> assignmentsIn(int region) {
        std::vector<Assignment> assignments;
        for (size_t k = 0; k < written_.size(); ++k) {
            const Subject& subject = statement_.items[k].subject;
            if (!subject.region.empty() && draft_.regionIndex(subject.region, subject.place) != region)
                continue;
            const int variable = draft_.variable(subject, region);
            if (std::ranges::count(assignments, variable, &Assignment::variable) > 0)
                throw InputError(ModelFault::Repeated, subject.place,
                                 {subject.name, std::to_string(subject.place.line)});
            assignments.push_back({variable, draft_.expander.expand(written_[k].right, region)});
        }
        return assignments;
    }

    /// The regions that share a trigger share the event, so that each sees the others as they were before it.
    void addEvents(Event::Kind kind, const std::function<Margin(int region)>& triggerIn) {
        std::map<Expr, size_t> positions;
        for (const int region : draft_.regions()) {
            const std::vector<Assignment> resets = assignmentsIn(region);
            if (resets.empty()) continue;
            const Margin trigger = triggerIn(region);
            const auto [position, fresh] = positions.try_emplace(trigger.value, model_.events.size());
            if (fresh) model_.events.push_back({kind, trigger.value, trigger.strict, {}, statement_.place});
            std::ranges::copy(resets, std::back_inserter(model_.events[position->second].resets));
        }
    }

    Margin marginOf(const Term& term, int region) {
        const bool compares = term.kind == Term::Kind::Compare;
        if (term.kind == Term::Kind::Call && term.text == "not") {
            const Margin denied = marginOf(term.children[0], region);
            return {graph_.negate(denied.value), !denied.strict};
        }
        if (compares && (term.text[0] == '<' || term.text[0] == '>')) {
            const size_t greater = term.text[0] == '>' ? 0 : 1;
            const Expr more = draft_.expander.expand(term.children[greater], region);
            const Expr less = draft_.expander.expand(term.children[1 - greater], region);
            return {graph_.subtract(more, less), term.text.size() == 1};
        }
        const bool either = compares && term.text == "or";
        if (!either && !(compares && term.text == "and") && term.kind != Term::Kind::Product)
            throw InputError(ModelFault::BadCondition, placeOf(statement_.left));
        Margin whole = marginOf(term.children[0], region);
        for (size_t k = 1; k < term.children.size(); ++k) {
            const Margin part = marginOf(term.children[k], region);
            whole = {graph_.make(either ? Op::Max : Op::Min, whole.value, part.value),
                     whole.strict || part.strict};
        }
        return whole;
    }

    /// An equality is reached from below or from above.
    void when() {
        std::vector<Token> tokens(statement_.left.begin(), statement_.left.end());
        for (Token& token : tokens)
            if (token.is("=")) token.text = "==";
        const Term head = readCondition(tokens, draft_.context());
        const bool equality = head.kind == Term::Kind::Compare && head.text == "==";
        for (const std::string& sign :
             equality ? std::vector<std::string>{">=", "<="} : std::vector{head.text}) {
            Term condition = head;
            condition.text = sign;
            addEvents(Event::Kind::When, [&](int region) { return marginOf(condition, region); });
        }
        list(head);
    }

    /// Each variable has a Brownian motion of its own, unless the line names one for all.
    void noise() {
        const bool shared = !statement_.left.empty();
        if (shared) draft_.claim("noise " + statement_.left[0].text + ":", statement_.place);
        for (const int region : draft_.regions()) {
            const std::vector<Assignment> amplitudes = assignmentsIn(region);
            for (size_t k = 0; k < amplitudes.size(); ++k) {
                if (k == 0 || !shared) model_.noises.push_back({{}, statement_.place});
                model_.noises.back().amplitudes.push_back(amplitudes[k]);
            }
        }
        list(shared ? std::optional(Term::name(canonicalName(statement_.left[0].text))) : std::nullopt);
    }

    void history() {
        for (const int region : draft_.regions()) {
            for (const auto& [variable, value] : assignmentsIn(region)) {
                if (graph_.uses(value, Op::Variable))
                    throw InputError(ModelFault::BadForm, statement_.place, {"history x = cos(t)"});
                draft_.claim("history " + model_.variables[variable].name, statement_.place);
                model_.variables[variable].history = value;
            }
        }
        list(std::nullopt);
    }

    Draft& draft_;
    Model& model_;
    Graph& graph_;
    const Statement& statement_;
    std::vector<Equation> written_;
};

}  // namespace

void readClauses(Draft& draft) {
    for (const Statement& statement : draft.statements)
        if (statement.kind >= Statement::Kind::When) ClauseReader(draft, statement).run();
}

}  // namespace retrato
