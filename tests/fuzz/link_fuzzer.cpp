#include "fuzz/checks.hpp"
#include "io/bit_coder.hpp"
#include "io/seal.hpp"
#include "io/source.hpp"
#include "picture/duel_record.hpp"

namespace gridwalk::fuzz {
namespace {

void check_duel(const Link& link) {
  // The adversary's frame grows with its blocks, whatever the polygon.
  if (!link.duel || link.duel.blocks > 8 || link.polygon.count_free() > 200) return;
  const auto duel = replay_duel(link);
  if (!duel) return check_message(duel.error().message);
  require(duel->record.fates.decided_at.size() == link.polygon.frame().size() &&
              duel->record.scores.size() == duel->tour.stops.size(),
          "a duel's record fits its polygon and its tour");
}

void check_link(const Result<Link>& link) {
  if (!link) return check_message(link.error().message);
  require(link->polygon.has_start() || link->polygon.bounds().empty(), "a start, or no free cell");
  require(!link->strategy->is_custom() && check_script(link->script), "a script is only text");
  const std::string text = write_link(*link);
  const auto again = read_link(text);
  require(again && write_link(*again) == text && again->moves == link->moves &&
              again->script == link->script && again->duel.blocks == link->duel.blocks,
          "the link survives being written");
  check_duel(*link);
}

bool is_slow_polygon(const Bytes& packed) {
  BitDecoder in(packed);
  in.get_number(2);
  const long long columns = in.get_number(13);
  const long long rows = in.get_number(13);
  return columns * rows > quick_area && std::max(columns, rows) <= max_extent;
}

}  // namespace

void try_link(std::string_view bytes) {
  check_link(read_link(bytes));
  check_link(read_source(bytes));
  // No mutation gets past the checksum, so the input is also sealed as it is.
  const Bytes packed(bytes.begin(), bytes.end());
  if (!is_slow_polygon(packed)) check_link(read_link("#v=1&p=" + seal(packed)));
  static const std::string room = [] {
    Polygon polygon(Grid::hex, 3, 3);
    polygon.box().for_each([&](Cell cell) { polygon.set_free(cell); });
    return seal(pack_polygon(polygon));
  }();
  const auto with_field = [&](std::string_view field, const Bytes& payload) {
    return read_link(concat("#v=1&", field, '=', seal(payload), "&p=", room));
  };
  if (BitDecoder(packed).get_number(20) <= quick_area) check_link(with_field("moves", packed));
  if (BitDecoder(packed).get_number(17) <= quick_area) {
    check_link(with_field("strategy=script&script", packed));
  }
  // Any moves that the adversary allows, as a link, must replay.
  const DuelSetup setup{static_cast<AdversaryKind>(bytes.size() % 2), 1};
  const Grid grid = all_grids[bytes.size() % all_grids.size()];
  const auto recorder = std::move(*duel_after(grid, setup, {}));
  for (const std::uint8_t byte :
       std::span(packed).first(std::min<std::size_t>(packed.size(), 64))) {
    recorder->step({static_cast<Side>(byte % tiling_of(grid).sides), Reason::chosen});
  }
  const Link duel{.polygon = recorder->snapshot().first.polygon,
                  .moves = moves_of(tiling_of(grid), recorder->run().tour()),
                  .duel = linked(setup)};
  require(duel.moves.empty() || read_link(write_link(duel)).and_then(replay_duel),
          "a played duel replays");
  check_link(read_link(concat("#v=1&duel=", bytes, "&p=", room)));
  const auto carried = with_field("script", pack_script(bytes));
  require(check_script(bytes) ? carried && carried->script == bytes : !carried,
          "a script arrives whole, or not at all");
}

}  // namespace gridwalk::fuzz
