#include "app/text/portrait_text.h"

#include <algorithm>

#include "app/text/messages.h"

namespace retrato {

QString nameOf(Kind kind) {
    switch (kind) {
        case Kind::Saddle: return Tr::tr("saddle");
        case Kind::Center: return Tr::tr("linear centre");
        case Kind::NonHyperbolic: return Tr::tr("non-hyperbolic");
        case Kind::StableNode: return Tr::tr("stable node");
        case Kind::UnstableNode: return Tr::tr("unstable node");
        case Kind::StableFocus: return Tr::tr("stable focus");
        case Kind::UnstableFocus: return Tr::tr("unstable focus");
        case Kind::StableStar: return Tr::tr("stable star");
        case Kind::UnstableStar: return Tr::tr("unstable star");
        case Kind::StableDegenerateNode: return Tr::tr("stable degenerate node");
        case Kind::UnstableDegenerateNode: return Tr::tr("unstable degenerate node");
    }
    return {};
}

QString nameOf(Stability stability) {
    switch (stability) {
        case Stability::Stable: return Tr::tr("stable");
        case Stability::Unstable: return Tr::tr("unstable");
        case Stability::Neutral: return Tr::tr("neutral");
        case Stability::Undecided: return Tr::tr("undecided");
    }
    return {};
}

QString nameOf(const Equilibrium& equilibrium) {
    const bool planar = equilibrium.eigenvalues.size() == 2 || equilibrium.state.size() == 2;
    if (planar && equilibrium.stability == Stability::Neutral &&
        equilibrium.reason.criterion != Criterion::Eigenvalues)
        return Tr::tr("centre");
    if (equilibrium.eigenvalues.empty()) return nameOf(equilibrium.stability);
    const auto turns = [](Complex value) { return value.imag() != 0; };
    if (equilibrium.kind == Kind::Saddle && !equilibrium.delayed &&
        std::ranges::any_of(equilibrium.eigenvalues, turns))
        return Tr::tr("saddle-focus");
    if (equilibrium.kind != Kind::Center && equilibrium.kind != Kind::NonHyperbolic) {
        return nameOf(equilibrium.kind);
    }
    if (equilibrium.kind == Kind::Center && equilibrium.stability == Stability::Neutral) {
        return Tr::tr("centre");
    }
    return Tr::tr("%1, %2", "kind, stability").arg(nameOf(equilibrium.kind), nameOf(equilibrium.stability));
}

QString idOf(Kind kind) {
    switch (kind) {
        case Kind::Saddle: return "saddle";
        case Kind::Center: return "center";
        case Kind::NonHyperbolic: return "non-hyperbolic";
        case Kind::StableNode: return "stable-node";
        case Kind::UnstableNode: return "unstable-node";
        case Kind::StableFocus: return "stable-focus";
        case Kind::UnstableFocus: return "unstable-focus";
        case Kind::StableStar: return "stable-star";
        case Kind::UnstableStar: return "unstable-star";
        case Kind::StableDegenerateNode: return "stable-degenerate-node";
        case Kind::UnstableDegenerateNode: return "unstable-degenerate-node";
    }
    return {};
}

QString idOf(Stability stability) {
    switch (stability) {
        case Stability::Stable: return "stable";
        case Stability::Unstable: return "unstable";
        case Stability::Neutral: return "neutral";
        case Stability::Undecided: return "undecided";
    }
    return {};
}

QString idOf(Grounds grounds) {
    switch (grounds) {
        case Grounds::Undecided: return "undecided";
        case Grounds::Numerical: return "numerical";
        case Grounds::Identity: return "identity";
        case Grounds::Intervals: return "intervals";
    }
    return {};
}

QString idOf(Criterion criterion) {
    switch (criterion) {
        case Criterion::Eigenvalues: return "eigenvalues";
        case Criterion::Signs: return "signs";
        case Criterion::CentreManifold: return "center-manifold";
        case Criterion::LyapunovCoefficient: return "lyapunov-coefficient";
        case Criterion::FirstIntegral: return "first-integral";
        case Criterion::Reversibility: return "reversibility";
        case Criterion::LyapunovFunction: return "lyapunov-function";
        case Criterion::Energy: return "energy";
        case Criterion::SumOfSquares: return "sum-of-squares";
        case Criterion::Index: return "index";
        case Criterion::InvariantRays: return "invariant-rays";
        case Criterion::ReturnMap: return "return-map";
        case Criterion::Sliding: return "sliding";
    }
    return {};
}

Shape shapeOf(Stability stability) {
    if (stability == Stability::Stable) return Shape::Disc;
    return stability == Stability::Unstable ? Shape::Ring : Shape::DottedRing;
}

Colour colourOf(Stability stability) {
    if (stability == Stability::Stable) return {Ink::Stable};
    return {stability == Stability::Unstable ? Ink::Unstable : Ink::Text};
}

Shape shapeOf(const Equilibrium& equilibrium) {
    return equilibrium.kind == Kind::Saddle ? Shape::HalfDisc : shapeOf(equilibrium.stability);
}

Colour colourOf(const Equilibrium& equilibrium) { return colourOf(equilibrium.stability); }

Formula spectrumFormula(const ComplexVector& values, int most, int digits) {
    std::vector<Formula> items;
    for (const Complex value : values) {
        if (value.imag() < 0) continue;
        if (std::ssize(items) == most) {
            items.push_back(tex::text("…"));
            break;
        }
        items.push_back(value.imag() > 0 ? tex::number(value, digits, true)
                                         : tex::number(value.real(), digits));
    }
    return tex::list(items);
}

}  // namespace retrato
