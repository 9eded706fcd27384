// The induction of docs/proof.md, run on one polygon. It goes along the wall walk and says at each
// step which pieces are due and what route takes them. It knows the whole polygon and never looks
// for a pocket, so a tour that agrees with it confirms Lemma 8: the pockets are the pieces.

#include "proofs/hexagons/routes.hpp"

#include <algorithm>

#include "proofs/hexagons/pieces.hpp"
#include "proofs/hexagons/solid.hpp"

namespace gridwalk::proof {
namespace {

class Induction {
 public:
  Induction(const Floor& floor, std::span<const RoomPiece> pieces)
      : floor_(floor),
        frame_(floor.frame()),
        pieces_(pieces),
        solidity_(frame_),
        visited_(frame_.size(), 0),
        pieces_at_(frame_.size()) {
    for (const RoomPiece& piece : pieces) {
      pieces_at_[piece.sealing_cell].push_back(&piece);
      if (is_root(piece)) pieces_at_[piece.top].push_back(&piece);
    }
  }

  Result<std::vector<PredictedRoute>> run() {
    visited_[floor_.start] = 1;
    for (int index = 0; index < std::ssize(floor_.wall_walk); ++index) {
      const Step step = floor_.wall_walk[index];
      if (const auto sound = take_step(index); !sound) {
        return failure("In the step from ", floor_.name(step.from), " to ", floor_.name(step.to),
                       ", ", sound.error().message, ".");
      }
      visited_[step.to] = 1;
    }
    for (const RoomPiece& piece : pieces_) {
      if (unvisited_cells(piece).empty()) continue;
      return failure("The piece below ", floor_.name(piece.top), " is never finished.");
    }
    return std::move(routes_);
  }

 private:
  /// Pieces that one route takes, the lowest first.
  using Chain = std::vector<const RoomPiece*>;

  /// Lemmas 9 and 10: the chain that is due is solid with the step, with or without its top.
  Result<void> take_step(int index) {
    const Step step = floor_.wall_walk[index];
    // The loop repeats only if the root piece waits, and then without it.
    for (Chain chain = due_chain(step); !chain.empty(); chain.pop_back()) {
      PredictedRoute route{.step = index, .room = chain.back()->room, .cells = {}};
      for (const RoomPiece* piece : chain) {
        if (piece->room != route.room) return failure("two rooms are due");  // Lemma 11.
        for (const Place cell : unvisited_cells(*piece)) route.cells.push_back(cell);
        route.is_late = route.is_late || piece->sealing_cell == step.from;
      }
      if (route.cells.empty()) return {};

      const Place top = chain.back()->top;
      const bool is_case_1 = solidity_.of(route.cells, {step.from, step.to}).is_solid;
      if (!is_case_1) {
        if (top == step.to) return failure("the root piece has a cut cell");
        route.repeats_root = is_root(*chain.back());
        route.crosses_neck = top != step.from;
        const bool waits = route.crosses_neck && route.repeats_root && is_known_wall(top);
        if (waits) continue;
        if (route.crosses_neck) route.cells.push_back(top);
      }
      return record(std::move(route), step);
    }
    return {};
  }

  Result<void> record(PredictedRoute route, Step step) {
    // Lemma 3 applies: to a round trip in case 4 of the rule, and otherwise to a route.
    const bool is_round_trip = route.repeats_root && !route.crosses_neck;
    const Solidity shape = is_round_trip ? solidity_.of(route.cells, {step.from})
                                         : solidity_.of(route.cells, {step.from, step.to}, step);
    if (!shape.is_solid) return failure("the cells of the route are not solid");
    route.is_star = shape.is_star_of_david;
    for (const Place cell : route.cells) visited_[cell] = 1;
    if (route.repeats_root) {
      if (is_root_on_two_rings(route.room)) return failure("a cell on two rings is repeated");
    } else if (route.crosses_neck) {
      const Place neck = route.cells.back();
      if (!is_spare(neck)) return failure("the neck that is crossed is no ear");
      if (spoils_later_chain(neck, step)) return failure("a later chain loses a cell");
    }
    routes_.push_back(std::move(route));
    return {};
  }

  /// Late pieces, which the step's beginning has sealed, and then early ones, which its end seals
  /// if their entry is unvisited.
  Chain due_chain(Step step) const {
    Chain chain;
    for (const RoomPiece* piece : pieces_at_[step.from]) {
      if (is_beside(unvisited_cells(*piece), step.from)) chain.push_back(piece);
    }
    const Place entry = frame_.neighbour(step.from, (step.side + 1) % 6);
    if (!floor_.is_inner(entry) || visited_[entry] != 0) return chain;
    for (const RoomPiece* piece : pieces_at_[step.to]) {
      const bool is_sealed_now = piece->sealing_cell == step.to;
      if (is_sealed_now && piece->room == floor_.room_of[entry]) chain.push_back(piece);
    }
    return chain;
  }

  /// Lemma 7: a crossed neck is an ear of the piece above it, or the lower cell of a bridge.
  bool is_spare(Place neck) const {
    const Place root = floor_.rooms[floor_.room_of[neck]].ring.back();
    std::vector<Place> rest;
    for (int side = 0; side < 6; ++side) {
      const Place next = frame_.neighbour(neck, side);
      if (next == root || (floor_.is_inner(next) && visited_[next] == 0)) rest.push_back(next);
    }
    return rest.size() == 1 || (rest.size() == 2 && floor_.are_neighbours(rest[0], rest[1]));
  }

  /// Lemma 8: beside a sealing cell that is still open, only a bridge's lower cell is crossed, and
  /// that bridge is the first piece of the chain.
  bool spoils_later_chain(Place neck, Step step) const {
    for (int side = 0; side < 6; ++side) {
      const Place next = frame_.neighbour(neck, side);
      if (visited_[next] != 0 || next == step.to) continue;
      for (const RoomPiece* piece : pieces_at_[next]) {
        if (piece->sealing_cell != next || piece->room != floor_.room_of[neck]) continue;
        if (piece->body.size() > 1 || piece->body.front() != neck) return true;
        break;
      }
    }
    return false;
  }

  /// Lemma 11: such a room wastes nothing.
  bool is_root_on_two_rings(int room) const {
    for (int side = 0; side < 6; ++side) {
      const int other = floor_.room_of[frame_.neighbour(floor_.rooms[room].ring.back(), side)];
      if (other >= 0 && other != room) return true;
    }
    return false;
  }

  /// Whether the robot has stood beside one of this cell's blocked neighbours.
  bool is_known_wall(Place place) const {
    for (int side = 0; side < 6; ++side) {
      const Cell next = frame_.cell(frame_.neighbour(place, side));
      if (floor_.polygon->is_free(next)) continue;
      for (int other = 0; other < 6; ++other) {
        const Cell witness = frame_.tiling().neighbour(next, other);
        if (floor_.polygon->is_free(witness) && visited_[frame_.place(witness)] != 0) return true;
      }
    }
    return false;
  }

  bool is_root(const RoomPiece& piece) const { return !floor_.is_inner(piece.top); }

  std::vector<Place> unvisited_cells(const RoomPiece& piece) const {
    std::vector<Place> cells;
    for (const Place cell : piece.body) {
      if (visited_[cell] == 0) cells.push_back(cell);
    }
    return cells;
  }

  bool is_beside(std::span<const Place> cells, Place place) const {
    return std::any_of(cells.begin(), cells.end(),
                       [&](Place cell) { return floor_.are_neighbours(cell, place); });
  }

  const Floor& floor_;
  const Frame& frame_;
  std::span<const RoomPiece> pieces_;
  SolidityTest solidity_;
  Members visited_;
  /// By place: the pieces that a cell seals, and the root piece of which it is the top.
  std::vector<Chain> pieces_at_;
  std::vector<PredictedRoute> routes_;
};

}  // namespace

Result<std::vector<PredictedRoute>> predict_routes(const Floor& floor) {
  const auto pieces = cut_into_pieces(floor);
  if (!pieces) return failure(pieces.error().message);
  return Induction(floor, *pieces).run();
}

Result<void> follows_routes(const Floor& floor, std::span<const PredictedRoute> routes,
                            std::span<const Cell> tour) {
  const Frame& frame = floor.frame();
  if (tour.empty() || tour.front() != frame.cell(floor.start) || tour.back() != tour.front()) {
    return failure("The tour does not begin and end at the start.");
  }
  Members unvisited(floor.polygon->bytes().begin(), floor.polygon->bytes().end());
  int unvisited_count = floor.polygon->count_free() - 1;
  unvisited[floor.start] = 0;
  Members is_due(frame.size(), 0);
  std::size_t steps_taken = 0;
  std::size_t steps_predicted = 0;
  for (int index = 0; index < std::ssize(floor.wall_walk); ++index) {
    const Step step = floor.wall_walk[index];
    std::size_t cells_due = 0;
    std::size_t steps_left = 1;
    if (!routes.empty() && routes.front().step == index) {
      const PredictedRoute& route = routes.front();
      for (const Place cell : route.cells) is_due[cell] = 1;
      cells_due = route.cells.size();
      // The wasted step into a root that is crossed is counted with the route's cells.
      steps_left += cells_due + route.waste() - (route.repeats_root && route.crosses_neck ? 1 : 0);
      routes = routes.subspan(1);
    }
    steps_predicted += steps_left;
    const auto fault = [&](const std::string& what) {
      return failure("Between ", floor.name(step.from), " and ", floor.name(step.to), " the tour ",
                     what, ".");
    };
    for (Place here = step.from; unvisited_count > 0 && (here != step.to || cells_due > 0);) {
      if (steps_left-- == 0) return fault("takes more steps than predicted");
      if (++steps_taken == tour.size() || !floor.polygon->is_free(tour[steps_taken]) ||
          !floor.are_neighbours(here, frame.place(tour[steps_taken]))) {
        return fault("breaks off");
      }
      here = frame.place(tour[steps_taken]);
      if (unvisited[here] == 0) continue;
      unvisited[here] = 0;
      --unvisited_count;
      if (here == step.to) continue;
      if (is_due[here] == 0) return fault(concat("visits ", floor.name(here), " unpredicted"));
      --cells_due;
    }
  }
  if (tour.size() - 1 > steps_predicted) {
    return failure("The tour's way home is longer than the wall.");
  }
  for (; steps_taken + 1 < tour.size(); ++steps_taken) {
    const Cell next = tour[steps_taken + 1];
    if (!floor.polygon->is_free(next) || !frame.tiling().side_towards(tour[steps_taken], next)) {
      return failure("The tour breaks off on its way home.");
    }
  }
  return {};
}

}  // namespace gridwalk::proof
