#pragma once

/// Gridwalk as a library: all that docs/library.md documents, in the namespace `gridwalk`.
///
/// Units. A `Cell` is a column and a row, from [0, 0] at the top left. The length of a tour is in
/// steps. In the plane, the centres of neighbouring cells are 1 apart and y goes down. Only maps
/// have metres. A solver's *work* is a count, not a time: one unit is roughly a microsecond.
///
/// Limits. A polygon has at most `max_extent` (4096) columns, and as many rows.
///
/// Errors. A function that can meet bad input returns a `Result`, which holds either its value or
/// a message for the user. A strategy that goes wrong gives a `Tour` with a `fault`. Where a
/// comment says that an argument "must" be something, that is not checked.
///
/// The same arguments give the same result on every platform, except where a `Script` runs out of
/// time. Separate objects may be used on separate threads, and a `const Polygon` may be shared.

// Polygons: read, write, share, generate, enumerate and measure.
#include "grid/enumeration.hpp"
#include "grid/random_polygon.hpp"
#include "grid/survey.hpp"
#include "io/link.hpp"
#include "io/polygon_text.hpp"

// Tours: by a strategy of your own, by a built-in one, and the shortest.
#include "explore/pilot.hpp"
#include "explore/run.hpp"
#include "explore/run_loop.hpp"
#include "optimum/solver.hpp"
#include "strategies/exploration.hpp"

// How bad a strategy can be.
#include "adversary/duel.hpp"
#include "study/verification.hpp"
#include "study/worst_case.hpp"

// SVG and TikZ.
#include "picture/scene.hpp"

// These need libraries that a build without downloads lacks. Linking gridwalk::core defines the
// macro if they are there.
#ifdef GRIDWALK_HAS_MAPS_AND_SCRIPTS
#include "maps/map.hpp"
#include "maps/rasterize.hpp"
#include "maps/waypoints/waypoints.hpp"
#include "script/report_card.hpp"
#include "script/script.hpp"
#endif
