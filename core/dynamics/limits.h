#pragma once

#include "core/dynamics/cycles.h"
#include "core/dynamics/refine.h"
#include "core/numeric/scaling.h"
#include "core/portrait/plane.h"

// Where orbits come from and go to, by following them until they come very near a known attractor. An
// orbit that is still wandering when its steps run out (chaos) is left undecided. Not for systems with
// delays.
namespace retrato {

struct Limit {
    enum class Kind {
        Equilibrium,       ///< number `index`
        Cycle,             ///< number `index`
        OtherEquilibrium,  ///< another state of rest, such as a point of a line of equilibria
        Closed,            ///< the orbit is itself periodic, with `period`
        SaddleLoop,        ///< a closed chain of `saddles` and the orbits between them
        Unbounded,
        Outside,  ///< out of the box when last seen
        Infeasible,
        Undefined,  ///< the equations cannot be followed further
        Undecided,
    };
    Kind kind = Kind::Undecided;
    int index = -1;
    Vector state;  ///< where it was last seen
    double period = 0;
    int steps = 0;  ///< that it took to tell
    std::vector<int> saddles;
};

enum class TimeDirection { Future, Past };
enum class Connection { None, Homoclinic, Heteroclinic };

/// Safe to share between threads.
class LimitFinder {
public:
    LimitFinder(System system, Box box, std::vector<Equilibrium> equilibria, std::vector<Cycle> cycles);

    const System& system() const { return system_; }
    const std::vector<Equilibrium>& equilibria() const { return equilibria_; }
    const std::vector<Cycle>& cycles() const { return cycles_; }

    /// The ω-limit, or the α-limit of a flow, of the orbit through `start` at time `from`.
    Limit of(const Vector& start, double from, TimeDirection towards, const Control& control = {}) const;
    /// The ω-limit with a looser tolerance and fewer steps.
    Limit roughly(const Vector& start, double from, const Control& control) const;

    /// What the orbit of `start` is called, given its two limits.
    Connection connection(const Vector& start, const Limit& alpha, const Limit& omega) const;

private:
    /// A small neighbourhood of an attractor, from which orbits are taken not to escape.
    struct Trap {
        Limit limit;
        Vector heading;  ///< of a cycle, whose trap is a disc across it
        double radius = 0;
    };
    class Watch;
    struct Pass;

    /// `state`, with each angle moved by whole turns to be nearest to `other`.
    Vector imageNear(Vector state, std::span<const double> other) const;
    double apart(std::span<const double> a, const Vector& b) const;
    std::vector<Pass> passesOf(const Orbit& orbit) const;
    /// The saddle or loop that an accurate orbit tends to, but for the error that has taken it on to `seen`.
    std::optional<Limit> amongSaddles(const Orbit& orbit, const Limit& seen, OrbitOptions options) const;

    std::vector<Trap> trapsFor(TimeDirection towards) const;
    double clearance(const Limit& own) const;

    Limit follow(const Vector& start, double from, TimeDirection towards, OrbitOptions options) const;
    Limit judgeEnd(const Orbit& orbit, TimeDirection towards) const;
    bool closesIn(const Orbit& orbit, const Vector& target) const;

    System system_;
    Box box_;
    Scaling scaling_;
    std::vector<int> angles_;
    std::vector<Equilibrium> equilibria_;
    std::vector<Cycle> cycles_;
    double forcingPeriod_ = 0;  ///< of a map or a periodic system: traps only catch at its multiples
    double horizon_ = 0;
    std::vector<Trap> traps_[2];
};

struct Basins {
    std::vector<Limit> attractors;
    Raster raster;  ///< class k + 1 tends to attractor k; class 0 to none of them
};

/// The basins of the stable equilibria and cycles, for orbits that start in the plane at time `from`.
Basins findBasins(const LimitFinder& finder, const Plane& plane, const Window& window, double from,
                  const std::function<void(Basins)>& show = {}, const Control& control = {});

}  // namespace retrato
