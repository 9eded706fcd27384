#include "fuzz/checks.hpp"
#include "maps/formats/rows.hpp"

namespace gridwalk::fuzz {

void try_rows(std::string_view bytes) { check_map(maps::read_rows_of_positions(bytes, {})); }

}  // namespace gridwalk::fuzz
