// The figures of docs/proof-triangles.md.

#include <bit>

#include "io/polygon_text.hpp"
#include "panels.hpp"
#include "proofs/triangles/parts.hpp"
#include "study/specimen.hpp"

using namespace gridwalk;
using namespace gridwalk::figures;

namespace {

/// Lone cells are yellow, pieces green and roots pink. Other ring cells are blue, if `with_ring`.
std::string tints_of(const std::string& text, bool with_ring = false) {
  const Polygon polygon = read_polygon(text).value();
  const auto behind = static_cast<Side>(std::countr_one(polygon.free_sides(polygon.start())));
  const proof::Floor floor(polygon, {polygon.start(), behind});
  std::string by_place(floor.frame().size(), '.');
  for (const proof::Room& room : floor.rooms) {
    for (const proof::Part& part : proof::parts_of(floor, room)) {
      if (floor.is_inner(part.top) || with_ring)
        by_place[part.top] = floor.is_inner(part.top) ? '0' : '3';
      for (const Place cell : part.cells) by_place[cell] = '2';
    }
    by_place[room.ring.back()] = '1';
  }
  std::string tints;
  polygon.box().for_each([&](Cell cell) {
    tints += by_place[floor.frame().place(cell)];
    if (cell.column == polygon.box().last().column) tints += '\n';
  });
  return tints;
}

Panel tinted(const std::string& caption, const std::string& polygon, int step,
             const std::string& letters = "") {
  return {caption, polygon, step, tints_of(polygon), letters};
}

Panel shortest_tour(const std::string& caption, const std::string& polygon) {
  return {.caption = caption, .polygon = polygon, .step = whole_tour, .shows_optimum = true};
}

/// Its one piece has a room of its own, of five lone cells in a row.
std::string room_in_piece() {
  Polygon polygon = thickened(thickened(read_polygon("grid triangle\nS....").value()));
  polygon.set_start(polygon.free_cells().front());
  return write_polygon(polygon);
}

}  // namespace

int main(int count, char** words) try {
  const std::string two_rooms =
      "grid triangle\n##.....######\n#.......#####\n#............\n##...S.......\n#########...#";
  const std::string cut = "grid triangle\n##...##\n#....S#\n.......\n.......\n#.....#";
  const std::string loop = "grid triangle\n....S#\n......\n......\n.....#";
  const std::string mistake = "grid triangle\nS....#\n#.....\n#.....\n##...#";
  const std::string example =
      "grid triangle\n##...#####\n#.......##\n#........#\n##........\n#####.S...";
  const std::string chain =
      "grid triangle\n####...###...###...###\n#.....................\n#.....................\n"
      "#..................###\n#S..###...###...######";
  const std::string piece = room_in_piece();
  // clang-format off
  return write_figures(count, words, {
      {"triangles-terms", {
          {"Two rooms, and a chord between them", two_rooms, 0, tints_of(two_rooms, true)}}},
      {"triangles-rule", {
          tinted("At s, a cut is due: p is known", cut, 14, "\n..t4p\n.123cb"),
          tinted("At t, a loop is due: p is unknown", loop, 12, "..pa\n..43c\n.s12"),
          tinted("At t, p is unknown and blocked", mistake, 13, ".bc\np432\n..s1"),
          tinted("The cut goes round a piece", cut, whole_tour),
          tinted("The loop saves two steps", loop, whole_tour),
          tinted("The mistake wastes two", mistake, whole_tour)}},
      {"triangles-piece", {tinted("The walk round a piece cuts over lone cells in it", piece, whole_tour)}},
      {"triangles-example", {
          tinted("Seven lone cells and the root", example, 0, "\n...1\n...2345\n......67\n.......r"),
          tinted("The robot takes 34 steps", example, whole_tour),
          shortest_tour("The shortest tour takes 32", example)}},
      {"triangles-chain", {
          tinted("The robot takes 94 steps", chain, whole_tour),
          shortest_tour("The shortest tour takes 78", chain)}, 1}});
  // clang-format on
} catch (const std::exception& error) {
  return report(error);
}
