#include "fuzz/checks.hpp"
#include "maps/formats/readers.hpp"

namespace gridwalk::fuzz {

void try_geojson(std::string_view bytes) {
  const auto map = maps::read_field(bytes, {});
  check_map(map);
  if (!map) return;
  const auto other = map->is_geographic() ? Coordinates::planar : Coordinates::geographic;
  check_map(maps::read_field(bytes, {other}));
}

}  // namespace gridwalk::fuzz
