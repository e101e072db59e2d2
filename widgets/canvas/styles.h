#pragma once

namespace retrato {

enum class Dash { Solid, Dashed, Dotted, DashDot };

/// Disc is stable, Ring unstable, HalfDisc a saddle, DottedRing neutral or undecided.
enum class Shape { Disc, Ring, HalfDisc, DottedRing, Square, Diamond, Triangle, Cross, Halo };

}  // namespace retrato
