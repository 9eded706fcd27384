#include "optimum/tours/annealer.hpp"

#include <array>
#include <utility>

namespace gridwalk::optimum {
namespace {

/// By energy: the chance, out of 2^32, that a move is taken. Each unit leaves three tenths of it. A
/// table in whole numbers gives the same result on every platform, which `exp` would not.
constexpr auto chances = [] {
  std::array<std::uint32_t, 19> table{};
  std::uint64_t chance = 0xffffffff;
  for (std::size_t index = 0; index < table.size(); ++index, chance = chance * 3 / 10) {
    table[index] = static_cast<std::uint32_t>(chance);
  }
  // If all neutral moves were taken, each pass would just undo the one before.
  table[0] = table[0] / 4 * 3;
  return table;
}();

/// Traces each face by always taking the next side clockwise.
Graph dual_of(const GridGraph& block) {
  const auto next_round_face = [&](int dart) {
    const auto turn = [&](int next) {
      return (block.sides[next] - block.sides[dart ^ 1] + max_sides - 1) % max_sides;
    };
    const auto darts = block.graph.darts_from(block.graph.head(dart));
    return *std::min_element(darts.begin(), darts.end(),
                             [&](int a, int b) { return turn(a) < turn(b); });
  };
  std::vector<int> face_of(block.sides.size(), -1);
  int faces = 0;
  for (int first = 0; first < std::ssize(face_of); ++first) {
    if (face_of[first] >= 0) continue;
    for (int dart = first; face_of[dart] < 0; dart = next_round_face(dart)) face_of[dart] = faces;
    ++faces;
  }
  return {faces, std::move(face_of)};
}

/// A first tour with a loop for each layer. It has the edges between faces whose distances from a
/// wall differ in parity.
EdgeUses layer_loops(const GridGraph& block, const Graph& dual) {
  constexpr std::uint8_t unreached = 2;
  std::vector<std::uint8_t> parity(dual.vertices(), unreached);
  std::vector<int> faces;
  faces.reserve(dual.vertices());
  for (int face = 0; face < dual.vertices(); ++face) {
    if (dual.degree(face) == cells_at_a_corner(block.grid)) continue;
    parity[face] = 0;
    faces.push_back(face);
  }
  for (std::size_t index = 0; index < faces.size(); ++index) {
    for (const int dart : dual.darts_from(faces[index])) {
      for (const int spoke : block.graph.darts_from(block.graph.tail(dart))) {
        if (parity[dual.tail(spoke)] != unreached) continue;
        parity[dual.tail(spoke)] = 1 - parity[faces[index]];
        faces.push_back(dual.tail(spoke));
      }
    }
  }
  EdgeUses once(dual.edges());
  for (int edge = 0; edge < dual.edges(); ++edge) {
    once[edge] = parity[dual.tail(2 * edge)] ^ parity[dual.head(2 * edge)];
  }
  return once;
}

}  // namespace

Annealer::Annealer(const GridGraph& block, EdgeUses once)
    : block_(&block.graph),
      dual_(dual_of(block)),
      once_(once.empty() ? layer_loops(block, dual_) : std::move(once)),
      loops_(*block_, once_, 1),
      regions_(dual_, once_, 0),
      degrees_(block_->vertices(), 0),
      dart_xors_(block_->vertices(), 0),
      length_(tour_length(*block_, once_)) {
  for (int edge = 0; edge < block_->edges(); ++edge) {
    if (once_[edge] != 0) note_ends(edge, 1);
  }
  // Flipping one face equals flipping all the others, so the largest need never be offered.
  for (int face = 0; face < dual_.vertices(); ++face) {
    if (dual_.degree(face) > dual_.degree(outer_face_)) outer_face_ = face;
  }
}

void Annealer::note_ends(int edge, int change) {
  for (const int dart : {2 * edge, 2 * edge + 1}) {
    degrees_[block_->tail(dart)] += change;
    dart_xors_[block_->tail(dart)] ^= dart;
  }
}

/// The cooling schedule. Cells that are missed or passed twice are slow to find each other and
/// cancel, so new ones are rare throughout. Loops are easy to merge and let those cells move, so
/// they begin cheap.
Annealer::Energies Annealer::energies() const {
  constexpr Energies frozen{.loop = 2 * chances.size(), .step = chances.size()};
  constexpr Energies cold{.loop = 12, .step = 6};
  // In percent of the cooling.
  constexpr int melting_until = 10;
  constexpr int cold_after = 85;
  constexpr int between_loop_rises = 18;
  if (passes_left_ == 1 || is_brief()) return frozen;
  const int percent = 100 - 100 * (passes_left_ - 1) / passes_;
  if (percent > cold_after) return cold;
  // Only a cooling that has the time to mend it all can afford to melt the tour first.
  const bool melts = percent < melting_until && passes_ > dual_.vertices();
  return {.loop = 2 + percent / between_loop_rises, .step = melts ? cold.step / 2 : cold.step};
}

/// Adding the face's unused edges joins all parts that touch it. Taking out the others then splits
/// off a part for each edge that does not open the face to one more region.
Annealer::Change Annealer::change_of(int face) {
  loops_.begin_count();
  regions_.begin_count();
  int parts = 1;
  int lone = 0;
  int removed = 0;
  for (const int dart : dual_.darts_from(face)) {
    const int corner = block_->tail(dart);
    parts -= loops_.is_new(corner) ? 1 : 0;
    lone -= degrees_[corner] == 0 ? 1 : 0;
    if (once_[dart / 2] == 0) continue;
    ++removed;
    parts += regions_.is_new(dual_.head(dart)) ? 0 : 1;
    lone += degrees_[corner] == 2 && dual_.head(dart_xors_[corner] ^ dart) == face ? 1 : 0;
  }
  return {dual_.degree(face) - 2 * removed + 2 * parts, parts - lone};
}

/// An edge that closes a loop splits a region, and one that stops separating two regions merges
/// them. Edges are added first, so that as few loops as possible are split on the way.
Ticks Annealer::flip(int face) {
  Ticks ticks = dual_.degree(face);
  leaving_.clear();
  for (const int dart : dual_.darts_from(face)) {
    const int edge = dart / 2;
    if (once_[edge] != 0) {
      leaving_.push_back(edge);
      continue;
    }
    const bool closes = loops_.joins(edge);
    if (!closes) loops_.merge(edge);
    once_[edge] = 1;
    note_ends(edge, 1);
    if (closes) ticks += regions_.split(edge);
  }
  for (const int edge : leaving_) {
    const bool bridge = regions_.joins(edge);
    if (!bridge) regions_.merge(edge);
    once_[edge] = 0;
    note_ends(edge, -1);
    if (bridge) ticks += loops_.split(edge);
  }
  return ticks;
}

bool Annealer::advance(Ticks& ticks, int goal) {
  const Energies each = energies();
  // Among many long loops, neutral moves are slow, and spoil the places where loops could merge.
  const int too_much = is_brief() && passes_left_ > 2 ? 0 : static_cast<int>(chances.size());
  for (; face_ < dual_.vertices() && length_ > goal; ++face_) {
    if (ticks <= 0) return false;
    if (face_ == outer_face_) continue;
    ticks -= dual_.degree(face_);
    const Change change = change_of(face_);
    const int energy = (change.steps - 2 * change.loops) * each.step + change.loops * each.loop;
    if (energy >= too_much) continue;
    if (energy >= 0 && random_.next() >> 32U >= chances[energy]) continue;
    ticks -= flip(face_);
    length_ += change.steps;
  }
  face_ = 0;
  --passes_left_;
  return true;
}

}  // namespace gridwalk::optimum
