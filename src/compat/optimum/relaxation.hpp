#pragma once

#include <cstdint>
#include <vector>

#include "optimum/network.hpp"

namespace gridwalk::optimum {

// A bound for programs that sweep networks of their own. The solver's is `CutBound`.
/// A narrower network whose optimum is no greater. Each connected group of the vertices that are
/// not `kept` becomes one vertex, and their prices stand in for the need to visit them.
Network relax(const Network& network, const std::vector<std::uint8_t>& kept);

/// Keeps the vertices within `radius` edges of the places where the solution that uses the edges
/// `once` pays more than the prices account for. If that cannot be helped, the reason lies there.
Network relax_far_from_flaws(const Network& network, const EdgeUses& once, int radius);

}  // namespace gridwalk::optimum
