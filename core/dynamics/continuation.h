#pragma once

#include "core/dynamics/family.h"

// Pseudo-arclength continuation of one branch. The step shortens where the branch bends and where an
// eigenvalue nears the edge of stability, so that two crossings seldom share a step.
namespace retrato {

/// A point of a branch.
struct Station {
    Vector z;
    Vector tangent;  ///< of unit length, in the direction of travel
    Matrix jacobian;
    ComplexVector eigenvalues;  ///< or multipliers; the most unstable first
    Vector growth;              ///< of each: positive if unstable, and 0 if within rounding of neutral
    int unstable = 0;
};

/// A place where eigenvalues cross the edge of stability.
struct Crossing {
    Station at;  ///< on the less stable side, as near as can be told
    Complex eigenvalue;
    bool turns = false;      ///< the parameter turns back here
    bool wasStable = false;  ///< nothing is unstable on the other side
};

struct Track {
    std::vector<Station> stations;  ///< two at each crossing, one for each side
    std::vector<Crossing> crossings;
    bool closed = false;
    std::vector<Station> losses;  ///< where it could not be followed further
};

class Tracer {
public:
    explicit Tracer(const Family& family);

    /// The branch through a solution, both ways until it leaves the box or closes. `heading` is any
    /// direction that is not normal to it.
    Track trace(const Vector& z, const Vector& heading);
    /// Whether a solution lies on the track.
    bool covers(const Track& track, const Vector& z) const;
    bool exhausted() const { return stationsLeft_ <= 0; }
    std::optional<Station> stationAt(const Vector& z, const Vector& heading);

private:
    void run(Track& track);
    std::optional<Station> stepFrom(const Station& here, double length);
    double nextLength(const Station& before, const Station& here) const;
    Vector middleOf(const Vector& a, const Vector& b) const;
    Vector edgeBetween(Vector inner, Vector outer) const;
    void findCrossings(const Station& a, const Station& b, const Station& first, const Station& last,
                       Track& track);
    bool onSegment(const Vector& a, const Vector& b, const Vector& z) const;

    const Family& family_;
    double longest_;
    double cautious_;  ///< the length with which a crossing is stepped over
    double finest_;    ///< how closely a crossing is located
    long stationsLeft_;
};

}  // namespace retrato
