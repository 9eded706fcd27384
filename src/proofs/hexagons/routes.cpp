#include "proofs/hexagons/routes.hpp"

#include <algorithm>
#include <array>

namespace gridwalk::proof {
namespace {

/// A block of a room with its ring's last cell.
struct Piece {
  int room = 0;
  /// Without the top.
  std::vector<Place> cells;
  Place top = 0;
  Place closing = 0;
  bool is_finished = false;
};

Place left_of(const Frame& frame, Step step) {
  return frame.neighbour(step.from, (step.side + 5) % 6);
}

bool holds(std::span<const Place> cells, Place cell) {
  return std::find(cells.begin(), cells.end(), cell) != cells.end();
}

/// Lower pieces first. The walk round the room ends a piece whenever it comes back to a cell.
void cut_into_pieces(const Floor& floor, int index, std::vector<Piece>& pieces) {
  const Frame& frame = floor.frame();
  const Room& room = floor.rooms[index];
  const Place root = room.ring.back();
  Members left(frame.size(), 0);
  Members met(frame.size(), 0);
  for (const Place cell : room.cells) left[cell] = 1;
  left[root] = met[root] = 1;
  const auto behind = static_cast<Side>(floor.side_towards(root, room.ring.front()));
  for (const Step step : walk_round(frame, left, root, behind)) {
    if (met[step.to] != 0) {
      left[step.to] = 0;
      pieces.push_back(
          {index, take_component(frame, left, step.from), step.to, left_of(frame, step)});
      left[step.to] = 1;
    }
    met[step.to] = 1;
  }
}

class Prediction {
 public:
  explicit Prediction(const Floor& floor)
      : floor_(floor),
        frame_(floor.frame()),
        visited_(frame_.size(), 0),
        marked_(visited_),
        pieces_at_(frame_.size()) {}

  Result<std::vector<PredictedRoute>> run() {
    for (int room = 0; room < std::ssize(floor_.rooms); ++room) {
      const std::vector<Place>& ring = floor_.rooms[room].ring;
      for (std::size_t index = 0; index < ring.size(); ++index) {
        if (floor_.are_neighbours(ring[index], ring[(index + 1) % ring.size()])) continue;
        return failure("The ring through ", floor_.name(ring[index]), " is not walked in order.");
      }
      cut_into_pieces(floor_, room, pieces_);
    }
    for (Piece& piece : pieces_) {
      pieces_at_[piece.closing].push_back(&piece);
      if (is_root(piece)) pieces_at_[piece.top].push_back(&piece);
    }
    visited_[floor_.start] = 1;
    for (int index = 0; index < std::ssize(floor_.wall_walk); ++index) {
      const Step step = floor_.wall_walk[index];
      if (const auto sound = take_step(index); !sound) {
        return failure("In the step from ", floor_.name(step.from), " to ", floor_.name(step.to),
                       ", ", sound.error().message, ".");
      }
      visited_[step.to] = 1;
    }
    for (const Piece& piece : pieces_) {
      if (open_cells(piece).empty()) continue;
      return failure("The piece below ", floor_.name(piece.top), " is never finished.");
    }
    return std::move(routes_);
  }

 private:
  bool is_root(const Piece& piece) const { return !floor_.is_inner(piece.top); }

  std::vector<Place> open_cells(const Piece& piece) const {
    std::vector<Place> cells = piece.cells;
    std::erase_if(cells, [&](Place cell) { return visited_[cell] != 0; });
    return cells;
  }

  bool is_beside(std::span<const Place> cells, Place place) const {
    return std::any_of(cells.begin(), cells.end(),
                       [&](Place cell) { return floor_.are_neighbours(cell, place); });
  }

  /// Those that `from` has closed, and those that the step closes if their entry is unvisited.
  std::vector<Piece*> due_pieces(Step step) const {
    std::vector<Piece*> due;
    for (Piece* piece : pieces_at_[step.from]) {
      if (!piece->is_finished && is_beside(open_cells(*piece), step.from)) due.push_back(piece);
    }
    const Place entry = frame_.neighbour(step.from, (step.side + 1) % 6);
    if (!floor_.is_inner(entry) || visited_[entry] != 0) return due;
    for (Piece* piece : pieces_at_[step.to]) {
      if (piece->closing == step.to && piece->room == floor_.room_of[entry]) due.push_back(piece);
    }
    return due;
  }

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

  struct Form {
    /// Two neighbours, or a simple polygon without a cut cell.
    bool is_solid = true;
    bool is_star = false;
  };

  /// Of connected cells, and of an ear that may lie outside the picture.
  Form form_of(std::vector<Place> cells, std::initializer_list<Place> more,
               std::optional<Step> ear = {}) {
    cells.insert(cells.end(), more);
    for (const Place cell : cells) marked_[cell] = 1;
    if (ear) marked_[left_of(frame_, *ear)] = 1;
    Form form;
    std::array<int, 7> with_neighbours{};
    int turning = ear ? 2 : 0;
    int neighbours_of_ear = 0;
    for (const Place cell : cells) {
      int neighbours = 0;
      int arcs = 0;
      for (int side = 0; side < 6; ++side) {
        const Place next = frame_.neighbour(cell, side);
        neighbours += marked_[next];
        arcs += marked_[next] > marked_[frame_.neighbour(cell, (side + 1) % 6)] ? 1 : 0;
        neighbours_of_ear += ear && next == left_of(frame_, *ear) ? 1 : 0;
      }
      ++with_neighbours[neighbours];
      form.is_solid = form.is_solid && arcs <= 1;
      turning += neighbours < 6 ? 4 - neighbours : 0;
    }
    // The walk round a hole turns the other way.
    form.is_solid = form.is_solid && turning == 6 && neighbours_of_ear == (ear ? 2 : 0);
    form.is_star = with_neighbours == std::array{0, 0, ear ? 5 : 6, 0, 0, 6, 1};
    for (const Place cell : cells) marked_[cell] = 0;
    if (ear) marked_[left_of(frame_, *ear)] = 0;
    return form;
  }

  /// A crossed neck must be an ear of the piece above it, or the lower end of a bridge.
  bool can_be_spared(Place neck) const {
    std::vector<Place> rest;
    for (int side = 0; side < 6; ++side) {
      const Place next = frame_.neighbour(neck, side);
      const bool is_root = next == floor_.rooms[floor_.room_of[neck]].ring.back();
      if (is_root || (floor_.is_inner(next) && visited_[next] == 0)) rest.push_back(next);
    }
    return rest.size() == 1 || (rest.size() == 2 && floor_.are_neighbours(rest[0], rest[1]));
  }

  Result<void> take_step(int index) {
    const Step step = floor_.wall_walk[index];
    for (std::vector<Piece*> due = due_pieces(step); !due.empty(); due.pop_back()) {
      PredictedRoute route{.step = index, .room = due.back()->room, .cells = {}};
      for (const Piece* piece : due) {
        if (piece->room != route.room) return failure("two rooms are due");
        for (const Place cell : open_cells(*piece)) route.cells.push_back(cell);
        route.is_late = route.is_late || piece->closing == step.from;
      }
      if (route.cells.empty()) return {};
      const Place top = due.back()->top;
      if (!form_of(route.cells, {step.from, step.to}).is_solid) {
        if (top == step.to) return failure("the root piece has a cut cell");
        route.repeats_root = is_root(*due.back());
        route.crosses_neck = top != step.from;
        if (route.crosses_neck && route.repeats_root && is_known_wall(top)) continue;
        if (route.crosses_neck) route.cells.push_back(top);
      }
      const Form form = route.repeats_root && !route.crosses_neck
                            ? form_of(route.cells, {step.from})
                            : form_of(route.cells, {step.from, step.to}, step);
      if (!form.is_solid) return failure("the cells of the route are not solid");
      route.is_star = form.is_star;
      for (const Place cell : route.cells) visited_[cell] = 1;
      if (route.crosses_neck && !route.repeats_root && !can_be_spared(top)) {
        return failure("the neck that is crossed is no ear");
      }
      for (Piece* piece : due) piece->is_finished = true;
      routes_.push_back(std::move(route));
      break;
    }
    return {};
  }

  const Floor& floor_;
  const Frame& frame_;
  Members visited_;
  /// All 0 between two calls of `form_of`.
  Members marked_;
  std::vector<Piece> pieces_;
  /// By place: the pieces that a cell closes, and the root piece of which it is the top.
  std::vector<std::vector<Piece*>> pieces_at_;
  std::vector<PredictedRoute> routes_;
};

}  // namespace

Result<std::vector<PredictedRoute>> predict_routes(const Floor& floor) {
  return Prediction(floor).run();
}

Result<void> follows_routes(const Floor& floor, std::span<const PredictedRoute> routes,
                            std::span<const Cell> tour) {
  const Frame& frame = floor.frame();
  Members unvisited(floor.polygon->bytes().begin(), floor.polygon->bytes().end());
  int unvisited_count = floor.polygon->count_free() - 1;
  unvisited[floor.start] = 0;
  if (tour.empty() || tour.front() != frame.cell(floor.start) || tour.back() != tour.front()) {
    return failure("The tour does not begin and end at the start.");
  }
  std::size_t taken = 0;
  std::size_t allowed = 0;
  for (int index = 0; index < std::ssize(floor.wall_walk); ++index) {
    const Step step = floor.wall_walk[index];
    std::span<const Place> due;
    std::size_t length = 1;
    if (!routes.empty() && routes.front().step == index) {
      const PredictedRoute& route = routes.front();
      due = route.cells;
      // A root that is crossed is among the cells already.
      length += due.size() + route.waste() - (route.repeats_root && route.crosses_neck ? 1 : 0);
      routes = routes.subspan(1);
    }
    allowed += length;
    const auto fault = [&](const std::string& what) {
      return failure("Between ", floor.name(step.from), " and ", floor.name(step.to), " the tour ",
                     what, ".");
    };
    std::size_t found = 0;
    for (Place here = step.from; unvisited_count > 0 && (here != step.to || found < due.size());) {
      if (length-- == 0) return fault("takes more steps than predicted");
      if (++taken == tour.size() || !floor.polygon->is_free(tour[taken]) ||
          !floor.are_neighbours(here, frame.place(tour[taken]))) {
        return fault("breaks off");
      }
      here = frame.place(tour[taken]);
      if (unvisited[here] == 0) continue;
      unvisited[here] = 0;
      --unvisited_count;
      if (here == step.to) continue;
      if (!holds(due, here)) return fault(concat("visits ", floor.name(here), " unpredicted"));
      ++found;
    }
  }
  if (tour.size() - 1 > allowed) return failure("The tour's way home is longer than the wall.");
  return {};
}

}  // namespace gridwalk::proof
