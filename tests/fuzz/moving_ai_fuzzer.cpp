#include "fuzz/checks.hpp"
#include "maps/formats/readers.hpp"

namespace gridwalk::fuzz {

void try_moving_ai(std::string_view bytes) { check_map(maps::read_moving_ai(bytes)); }

}  // namespace gridwalk::fuzz
