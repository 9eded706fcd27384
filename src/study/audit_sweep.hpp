#pragma once

#include <optional>
#include <string>

#include "grid/enumeration.hpp"
#include "proofs/audit.hpp"

namespace gridwalk {

struct AuditOptions {
  Grid grid = Grid::hex;
  const StrategyInfo* strategy = nullptr;
  Factor ratio;
  /// Every simple polygon of up to this many cells, once up to rotation.
  int max_cells = 0;
  /// Every room of up to this many inner cells: bare, and with random cells round it.
  int max_room = 0;
  /// Every room of up to this many, with every choice of the cells that touch its ring.
  int max_surrounded_room = 0;
  /// Each round adds a random polygon, a winding room, and some clusters of small rooms.
  int random_rounds = 0;
  std::uint64_t seed = 1;
};

struct AuditFault {
  /// With the start and heading of the tour.
  Polygon polygon;
  std::string message;
};

struct AuditReport {
  long long polygons = 0;
  long long tours = 0;
  long long failed = 0;
  ProofCases cases;
  std::optional<AuditFault> smallest;

  /// Audits the tours from every boundary start and heading, if the polygon is simple.
  void add(const Polygon& polygon, const AuditOptions& options);
  void merge(const AuditReport& other);
};

AuditReport sweep_audits(const AuditOptions& options, Shard shard = {});

}  // namespace gridwalk
