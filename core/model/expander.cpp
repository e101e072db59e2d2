#include "core/model/expander.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "core/expression/derivative.h"
#include "core/model/faults.h"
#include "core/model/limits.h"
#include "core/model/names.h"
#include "core/model/walk.h"

namespace retrato {

namespace {

using enum Term::Kind;

std::optional<double> wholeValue(const Term& term) {
    const Term& size = term.kind == Negate ? term.children[0] : term;
    if (size.kind != Number || size.value != std::floor(size.value)) return std::nullopt;
    return term.kind == Negate ? -size.value : size.value;
}

/// The real value of base^(p/q) for an odd q. Each form has the true slope at 0.
Expr oddRoot(Graph& graph, Expr base, double p, double q) {
    if (p < 0) return graph.divide(Graph::one, oddRoot(graph, base, -p, q));
    const auto size = [&](double above) {
        return graph.make(Op::Power, graph.make(Op::Abs, base), graph.constant(above / q));
    };
    if (std::fmod(p, 2) == 0) return p > q ? size(p) : graph.make(Op::Square, oddRoot(graph, base, p / 2, q));
    if (3 * p == q) return graph.make(Op::Cbrt, base);
    return p > q ? graph.make(Op::Scale, base, size(p - q)) : graph.make(Op::Share, base, size(q - p));
}

}  // namespace

void Expander::spend(int parts, Place place) {
    spent_ += parts;
    if (spent_ > mostExpandedParts)
        throw InputError(ModelFault::TooLarge, place, {std::to_string(mostExpandedParts)});
}

Expr Expander::expand(const Term& term, int region, const std::vector<std::string>& arguments) {
    const Expr e = expandDelayed(term, region, arguments);
    if (!model_.hasDelays()) return e;
    return substitute(e, [&](const Node& leaf) -> Expr {
        if (const Lag* lag = lagOf(leaf))
            throw InputError(ModelFault::DelayElsewhere, term.place, {model_.variables[lag->variable].base});
        return -1;
    });
}

const Lag* Expander::lagOf(const Node& node) const {
    const bool lag = node.op == Op::Variable && node.a >= firstLagLeaf && node.a < firstArgumentLeaf;
    return lag ? &model_.lags[node.a - firstLagLeaf] : nullptr;
}

Expr Expander::undelayed(Expr e) {
    if (!model_.hasDelays()) return e;
    return substitute(e, [&](const Node& leaf) {
        const Lag* lag = lagOf(leaf);
        return lag != nullptr ? graph_.variable(lag->variable) : -1;
    });
}

Expr Expander::expandDelayed(const Term& term, int region, const std::vector<std::string>& arguments) {
    region_ = region;
    arguments_ = arguments;
    place_ = term.place;
    return node(term);
}

bool Expander::isArgument(const std::string& name) const {
    return std::ranges::find(arguments_, name) != arguments_.end();
}

Expr Expander::node(const Term& term) {
    spend(1, place_);
    switch (term.kind) {
        case Number: return graph_.constant(term.value);
        case Name: return name(term);
        case Negate: return graph_.negate(node(term.children[0]));
        case Sum: return fold(Op::Add, term.children);
        case Product: return fold(Op::Multiply, term.children);
        case Quotient: return fold(Op::Divide, term.children);
        case Call: return call(term);
        case Compare: return comparison(term);
        case Power: break;
    }
    return power(term);
}

Expr Expander::power(const Term& term) {
    const Term& written = term.children[0];
    const Term& exponent = term.children[1];
    if (written.kind == Name && written.text == "e" && !isArgument("e") && scope_.find("e") == nullptr)
        return graph_.make(Op::Exp, node(exponent));
    const Expr base = node(written);
    const Node top = graph_[base];
    const bool positive = top.op == Op::Constant ? top.value >= 0
                                                 : top.op == Op::Variable && top.a < model_.size() &&
                                                       model_.variables[top.a].compartment;
    const Term& ratio = exponent.kind == Negate ? exponent.children[0] : exponent;
    if (!positive && ratio.kind == Quotient) {
        const auto p = wholeValue(ratio.children[0]);
        const auto q = wholeValue(ratio.children[1]);
        if (p && q && std::fmod(*q, 2) == 1 && std::fmod(*p, *q) != 0)
            return oddRoot(graph_, base, exponent.kind == Negate ? -*p : *p, *q);
    }
    return graph_.make(Op::Power, base, node(exponent));
}

Expr Expander::fold(Op op, const std::vector<Term>& terms) {
    Expr result = node(terms[0]);
    for (size_t i = 1; i < terms.size(); ++i) {
        const bool subtracted = op == Op::Add && terms[i].kind == Negate;
        result = subtracted ? graph_.subtract(result, node(terms[i].children[0]))
                            : graph_.make(op, result, node(terms[i]));
    }
    return result;
}

Expr Expander::name(const Term& term) {
    if (const auto found = std::ranges::find(arguments_, term.text); found != arguments_.end())
        return graph_.variable(firstArgumentLeaf + static_cast<int>(found - arguments_.begin()));
    if (scope_.isTime(term.text)) return graph_.time();
    if ((term.text == "e" || term.text == "π") && scope_.find(term.text) == nullptr)
        return graph_.constant(term.text == "e" ? std::numbers::e : std::numbers::pi);
    const Expr value = valueOf(term);
    if (!term.children.empty() && !isFixed(graph_, value))
        throw InputError(ModelFault::Shifted, term.place, {term.text});
    return value;
}

Expr Expander::valueOf(const Term& term) {
    auto [base, regionName] = withoutRegion(term.text);
    if (scope_.find(base) == nullptr) base = withoutPrimes(base);
    const int region = regionName.empty() ? region_ : scope_.regions.at(regionName);
    const Expr value = scope_.symbols.at(base).values[region + 1];
    if (value >= 0) return value;
    if (region == anyRegion) throw InputError(ModelFault::NeedsRegion, term.place, {base, model_.regions[0]});
    throw InputError(ModelFault::NoRegionValue, term.place, {base, model_.regions[region]});
}

Expr Expander::mixture(const Term& term) {
    if (region_ == anyRegion)
        throw InputError(ModelFault::NeedsRegion, term.place, {"mix(…)", model_.regions[0]});
    const NamedArray& matrix = scope_.notation.arrays.at(term.children[0].text);
    const int row = region_;
    Expr sum = Graph::zero;
    for (int column = 0; column < matrix.columns; ++column) {
        region_ = row;
        const Expr weight = valueOf(
            {.kind = Name, .text = matrix.entries[row * matrix.columns + column], .place = term.place});
        region_ = column;
        sum = graph_.add(sum, graph_.multiply(weight, node(term.children[1])));
    }
    region_ = row;
    return sum;
}

Expr Expander::call(const Term& term) {
    if (term.text == "mix" && scope_.find("mix") == nullptr) return mixture(term);
    std::vector<Expr> given;
    for (const Term& child : term.children) given.push_back(node(child));
    const Symbol* symbol = scope_.find(withoutRegion(term.text).first);
    if (symbol != nullptr && symbol->kind != Symbol::Kind::Function) return atTime(term, given[0]);
    if (symbol != nullptr || term.text.ends_with('\'')) {
        const bool ofTime = symbol == nullptr && scope_.find(withoutPrimes(term.text))->ofTime;
        Expr value = valueOf(term);
        for (size_t primes = withoutPrimes(term.text).size(); primes < term.text.size(); ++primes)
            value = differentiated(term, value, ofTime ? graph_.time() : graph_.variable(firstArgumentLeaf));
        return substitute(value, [&](const Node& leaf) {
            if (ofTime) return leaf.op == Op::Time ? given[0] : -1;
            return leaf.op == Op::Variable && leaf.a >= firstArgumentLeaf ? given[leaf.a - firstArgumentLeaf]
                                                                          : -1;
        });
    }
    if (term.text == "diff") return differentiated(term, given[0], given[1]);
    if (term.text == "eq") {
        return substitute(given[0], [&](const Node& leaf) {
            return leaf.op == Op::Variable && leaf.a < model_.size() ? graph_.variable(model_.size() + leaf.a)
                                                                     : -1;
        });
    }
    given.resize(3, -1);
    return builtIn(term.text, given);
}

Expr Expander::builtIn(const std::string& name, const std::vector<Expr>& given) {
    const Expr u = given[0];
    const auto of = [&](Op op, Expr operand) { return graph_.make(op, operand); };
    const auto inverse = [&](Expr e) { return graph_.divide(Graph::one, e); };
    if (const auto op = builtInFunction(name)) {
        const Expr value = graph_.make(*op, u, given[1], given[2]);
        if (*op != Op::Log || name == "ln" || name == "log") return value;
        return graph_.divide(value,
                             graph_.constant(name.ends_with('2') ? std::numbers::ln2 : std::numbers::ln10));
    }
    if (name == "not") return graph_.make(Op::Equal, u, Graph::zero);
    if (name == "sec") return inverse(of(Op::Cos, u));
    if (name == "csc" || name == "cosec" || name == "cossec") return inverse(of(Op::Sin, u));
    if (name == "cot" || name == "cotg") return graph_.divide(of(Op::Cos, u), of(Op::Sin, u));
    if (name == "sech") return inverse(of(Op::Cosh, u));
    if (name == "csch") return inverse(of(Op::Sinh, u));
    if (name == "coth") return inverse(of(Op::Tanh, u));
    if (name.ends_with("sec")) return of(Op::Acos, inverse(u));
    if (name.ends_with("csc")) return of(Op::Asin, inverse(u));
    if (name.ends_with("cot")) return graph_.make(Op::Atan2, Graph::one, u);
    const auto root = [&](Expr e) { return of(Op::Sqrt, e); };
    const Expr above = root(graph_.add(u, Graph::one));
    // acosh and atanh through asinh, which keeps its digits near 0.
    if (name.ends_with("cosh"))
        return of(Op::Asinh, graph_.multiply(above, root(graph_.subtract(u, Graph::one))));
    return of(Op::Asinh, graph_.divide(u, graph_.multiply(above, root(graph_.subtract(Graph::one, u)))));
}

/// The derivative by time of what holds a variable would need that variable's equation.
Expr Expander::differentiated(const Term& term, Expr of, Expr by) {
    const Op op = graph_[by].op;
    if (op == Op::Time ? graph_.uses(of, Op::Variable) : op != Op::Variable && op != Op::Parameter)
        throw InputError(ModelFault::BadDifferentiation, term.place);
    return derivativeOf(of, by);
}

Expr Expander::derivativeOf(Expr root, Expr leaf) {
    Graph part;
    std::unordered_map<Expr, Expr> images;
    const auto image = [&](Expr e) { return images.at(e); };
    const auto done = [&](Expr e) { return images.contains(e); };
    for (const Expr top : {leaf, root}) {
        walk(graph_, top, done, [&](Expr e) {
            constexpr int partsPerRule = 8;
            spend(partsPerRule, place_);
            const Node old = graph_[e];
            images[e] = old.op == Op::Constant    ? part.constant(old.value)
                        : old.op == Op::Variable  ? part.variable(old.a)
                        : old.op == Op::Parameter ? part.parameter(old.a)
                        : old.op == Op::Time      ? part.time()
                                                  : remake(part, old, image);
        });
    }
    const Expr slope = derivative(part, image(root), image(leaf));
    return graph_.import(part, {&slope, 1})[0];
}

Expr Expander::atTime(const Term& term, Expr time) {
    const Expr value = valueOf(term);
    const Term& when = term.children[0];
    if (when.kind == Name && scope_.isTime(when.text) && graph_.uses(value, Op::Variable)) return value;
    if (const std::string& start = scope_.notation.startTime; graph_.uses(value, Op::Variable)) {
        if (time == Graph::zero && start != "0")
            throw InputError(ModelFault::StartsDiffer, term.place, {start, "0"});
        if (time != Graph::zero && toText(when) != start) return delayed(term, value, time);
    }
    return substitute(undelayed(value), [&](const Node& leaf) {
        if (leaf.op == Op::Variable)
            return graph_.parameter(static_cast<int>(model_.parameters.size()) + leaf.a);
        return leaf.op == Op::Time ? time : -1;
    });
}

Expr Expander::delayed(const Term& term, Expr value, Expr time) {
    if (scope_.discrete) throw InputError(ModelFault::Shifted, term.place, {term.text});
    if (graph_.uses(time, Op::Variable) || derivativeOf(time, graph_.time()) != Graph::one)
        throw InputError(ModelFault::BadDelay, term.place, {term.text});
    const Expr delay = graph_.negate(
        substitute(time, [](const Node& leaf) { return leaf.op == Op::Time ? Graph::zero : -1; }));
    if (delay == Graph::zero) return value;
    return substitute(value, [&](const Node& leaf) {
        if (leaf.op != Op::Variable) return leaf.op == Op::Time ? time : -1;
        const Lag* earlier = lagOf(leaf);
        return earlier != nullptr ? lagged(earlier->variable, graph_.add(earlier->delay, delay), term)
                                  : lagged(leaf.a, delay, term);
    });
}

Expr Expander::lagged(int variable, Expr delay, const Term& term) {
    if (lags_ == nullptr) throw InputError(ModelFault::DelayElsewhere, term.place, {term.text});
    const int index = static_cast<int>(
        std::ranges::find_if(*lags_,
                             [&](const Lag& lag) { return lag.variable == variable && lag.delay == delay; }) -
        lags_->begin());
    if (index >= mostLags)
        throw InputError(ModelFault::TooManyVariables, term.place, {std::to_string(mostLags)});
    if (index == std::ssize(*lags_)) lags_->push_back({variable, delay, term.place});
    return graph_.variable(firstLagLeaf + index);
}

Expr Expander::comparison(const Term& term) {
    Expr a = node(term.children[0]);
    Expr b = node(term.children[1]);
    if (term.text == "and") return graph_.multiply(a, b);
    if (term.text == "or") return graph_.subtract(graph_.add(a, b), graph_.multiply(a, b));
    if (term.text == "==") return graph_.make(Op::Equal, a, b);
    if (term.text == "!=") return graph_.subtract(Graph::one, graph_.make(Op::Equal, a, b));
    if (term.text[0] == '>') std::swap(a, b);
    return graph_.make(term.text.size() == 1 ? Op::Less : Op::LessEqual, a, b);
}

Expr Expander::substitute(Expr root, const Graph::LeafMap& replace) {
    // A copied node costs about as much as this many parts read from the text.
    constexpr int partsPerCopy = 4;
    std::unordered_map<Expr, Expr> images;
    const auto image = [&](Expr e) { return isFixed(graph_, e) ? e : images.at(e); };
    const auto done = [&](Expr e) { return isFixed(graph_, e) || images.contains(e); };
    walk(graph_, root, done, [&](Expr e) {
        spend(partsPerCopy, place_);
        const Node old = graph_[e];
        const Expr made = arity(old.op) == 0 ? replace(old) : remake(graph_, old, image);
        images[e] = made < 0 ? e : made;
    });
    return image(root);
}

Expr Expander::zeroWhenEmpty(Expr rate) {
    walk(
        graph_, rate, [&](Expr e) { return guarded_.contains(e); },
        [&](Expr e) { guarded_[e] = guarded(e); });
    return guarded_.at(rate).value;
}

Expander::Guarded Expander::guarded(Expr e) {
    Node old = graph_[e];
    if (arity(old.op) == 0) return {e};
    const auto divides = [&](Expr operand) { return operand >= 0 && guarded_.at(operand).divides; };
    const auto ofState = [&](Expr operand) { return graph_.uses(operand, Op::Variable); };
    bool singular = divides(old.a) || divides(old.b);
    if (old.op == Op::Divide && ofState(old.b)) {
        old.op = Op::Share;
        singular = true;
    } else if (old.op == Op::Power && ofState(old.a) && graph_.isConstant(old.b) && graph_[old.b].value < 0) {
        singular = true;
    } else if (old.op == Op::Multiply && singular) {
        if (!divides(old.b)) std::swap(old.a, old.b);
        if (ofState(old.a)) old.op = Op::Scale;
    }
    return {remake(graph_, old, [&](Expr operand) { return guarded_.at(operand).value; }), singular};
}

}  // namespace retrato
