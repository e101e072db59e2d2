#include "core/model/expander.h"

#include <algorithm>
#include <numbers>

#include "core/model/faults.h"
#include "core/model/limits.h"
#include "core/model/names.h"
#include "core/model/walk.h"

namespace retrato {

using enum Term::Kind;

void Expander::spend(int parts, Place place) {
    spent_ += parts;
    if (spent_ > mostExpandedParts)
        throw InputError(ModelFault::TooLarge, place, {std::to_string(mostExpandedParts)});
}

Expr Expander::expand(const Term& term, int region, const std::vector<std::string>& arguments) {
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
    const Term& base = term.children[0];
    const bool exponential =
        base.kind == Name && base.text == "e" && !isArgument("e") && scope_.find("e") == nullptr;
    return exponential ? graph_.make(Op::Exp, node(term.children[1])) : fold(Op::Power, term.children);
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
    if (term.text == "t") return graph_.time();
    if ((term.text == "e" || term.text == "π") && scope_.find(term.text) == nullptr)
        return graph_.constant(term.text == "e" ? std::numbers::e : std::numbers::pi);
    const Expr value = valueOf(term);
    if (!term.children.empty() && !isFixed(graph_, value))
        throw InputError(ModelFault::Shifted, term.place, {term.text});
    return value;
}

Expr Expander::valueOf(const Term& term) {
    const auto [base, regionName] = withoutRegion(term.text);
    const int region = regionName.empty() ? region_ : scope_.regions.at(regionName);
    const Expr value = scope_.symbols.at(base).values[region + 1];
    if (value >= 0) return value;
    if (region == anyRegion) throw InputError(ModelFault::NeedsRegion, term.place, {base, model_.regions[0]});
    throw InputError(ModelFault::NoRegionValue, term.place, {base, model_.regions[region]});
}

Expr Expander::call(const Term& term) {
    std::vector<Expr> given;
    for (const Term& child : term.children) given.push_back(node(child));
    if (const Symbol* symbol = scope_.find(withoutRegion(term.text).first)) {
        if (symbol->kind != Symbol::Kind::Function) return atTime(term, given[0]);
        return substitute(valueOf(term), [&](const Node& leaf) {
            return leaf.op == Op::Variable && leaf.a >= firstArgumentLeaf ? given[leaf.a - firstArgumentLeaf]
                                                                          : -1;
        });
    }
    if (term.text == "eq") {
        return substitute(given[0], [&](const Node& leaf) {
            return leaf.op == Op::Variable && leaf.a < model_.size() ? graph_.variable(model_.size() + leaf.a)
                                                                     : -1;
        });
    }
    given.resize(3, -1);
    const Expr value = graph_.make(*builtInFunction(term.text), given[0], given[1], given[2]);
    return term.text == "log10" ? graph_.divide(value, graph_.constant(std::numbers::ln10)) : value;
}

Expr Expander::atTime(const Term& term, Expr time) {
    const Expr value = valueOf(term);
    const Term& when = term.children[0];
    if (when.kind == Name && when.text == "t" && graph_.uses(value, Op::Variable)) return value;
    if (time != Graph::zero && graph_.uses(value, Op::Variable))
        throw InputError(ModelFault::Shifted, term.place, {term.text});
    return substitute(value, [&](const Node& leaf) {
        if (leaf.op == Op::Variable)
            return graph_.parameter(static_cast<int>(model_.parameters.size()) + leaf.a);
        return leaf.op == Op::Time ? time : -1;
    });
}

Expr Expander::comparison(const Term& term) {
    Expr a = node(term.children[0]);
    Expr b = node(term.children[1]);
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
