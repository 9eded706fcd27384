#include "proofs/squares/account.hpp"

#include <algorithm>

namespace gridwalk::proof::squares {
namespace {

/// Sides are counted clockwise, and on beyond 3.
Place beside(const Frame& frame, Place cell, int side) { return frame.neighbour(cell, side % 4); }

/// Whether the rosette between this side of a member and the next side holds only members.
template <class Test>
bool is_whole_rosette(const Frame& frame, Place cell, int side, Test is_member) {
  const Place next = beside(frame, cell, side);
  return is_member(next) && is_member(beside(frame, cell, side + 1)) &&
         is_member(beside(frame, next, side + 1));
}

/// A part of a real room. A branch, fan or piece fills `slots` sides of its cell from `side` on.
struct Node {
  Form form = Form::ring_cell;
  Place cell = 0;
  int side = 0;
  int slots = 0;
  bool is_denied = false;
  /// From left to right. Those of a piece are fans.
  std::vector<std::size_t> children{};
  Part part{};
};

class RoomTree {
 public:
  RoomTree(const Floor& floor, const Members& crossed, ProofCases& cases)
      : floor_(floor), frame_(floor.frame()), crossed_(crossed), cases_(cases) {}

  Result<RoomAccount> read(const Room& room) {
    const Place root = room.ring.back();
    const auto is_in_room = [&](int side) {
      return floor_.room_of[beside(frame_, root, side)] == floor_.room_of[room.cells.front()];
    };
    // In a nook the root has two ring edges. The later one leads to the top.
    int down = 0;
    while (!is_in_room(down) || is_in_room(down + 3)) ++down;
    nodes_ = {{Form::branch, beside(frame_, root, down), down + 3, slots_of_a_top}};
    for (std::size_t index = 0; index < nodes_.size(); ++index) {
      // A cell has at most four children and is in one fan, unless the room goes round a hole.
      if (nodes_.size() > 5 * room.cells.size()) return failure(refusal(nodes_.front()));
      if (nodes_[index].form == Form::piece) {
        add_outline(index);
      } else {
        add_slots(index);
      }
    }
    ++account_.ring_edges;
    nodes_.front().is_denied = note_denial(nodes_.front(), down + 2);
    for (std::size_t index = nodes_.size(); index-- > 0;) {
      const auto part = part_of(nodes_[index]);
      if (!part) return failure(part.error().message);
      nodes_[index].part = *part;
    }
    account_.whole = nodes_.front().part;
    return account_;
  }

 private:
  bool is_in_piece(Place cell, int side) const {
    return is_whole_rosette(frame_, cell, side, [&](Place near) { return floor_.is_inner(near); });
  }

  std::string refusal(const Node& node) const {
    return concat("No rule makes the part at ", floor_.name(node.cell), '.');
  }

  void add_child(std::size_t parent, Node child) {
    nodes_[parent].children.push_back(nodes_.size());
    nodes_.push_back(std::move(child));
  }

  /// Whether the ring cell on this side follows a branch, and the wall walk turns away before it.
  bool note_denial(const Node& node, int side) {
    if (node.children.empty() || nodes_[node.children.back()].form != Form::branch) return false;
    const Place t = beside(frame_, node.cell, side);
    const Place s = beside(frame_, t, side + 3);
    if (floor_.is_inner(s) || floor_.arrival[t] == floor_.arrival[s] + 1) return false;
    ++account_.denials;
    return true;
  }

  void add_slots(std::size_t index) {
    const Place cell = nodes_[index].cell;
    const int end = nodes_[index].side + nodes_[index].slots;
    for (int side = nodes_[index].side; side < end; ++side) {
      const Place next = beside(frame_, cell, side);
      if (!floor_.is_inner(next)) {
        ++account_.ring_edges;
        add_child(index, {.cell = next, .is_denied = note_denial(nodes_[index], side)});
      } else if (is_in_piece(cell, side)) {
        const int slots = is_in_piece(cell, side + 1) ? 3 : 2;
        add_child(index, {Form::piece, cell, side, slots});
        side += slots - 1;
      } else {
        add_child(index, {Form::branch, next, (side + 3) % 4, slots_of_a_top});
      }
    }
  }

  /// Goes clockwise round a piece. At each cell, the sides on the left are those of its fan.
  void add_outline(std::size_t index) {
    const Place top = nodes_[index].cell;
    int heading = nodes_[index].side;
    for (Place cell = beside(frame_, top, heading); cell != top;) {
      const int first = (heading + 3) % 4;
      int slots = 2;
      while (slots > 0 && is_in_piece(cell, first + slots + 3)) --slots;
      add_child(index, {Form::fan, cell, first, slots});
      heading = (first + slots) % 4;
      cell = beside(frame_, cell, heading);
    }
  }

  static bool is_small_piece(const Node& node) {
    return node.form == Form::piece && node.children.size() == 3;
  }

  /// A top has the gain of a small piece's last cell, if a loop was to end there: Lemma 6.
  bool gains(const Node& top, const Kind& fan) const {
    // Only a room's top can be crossed while it lies in a rosette, and that saves nothing.
    if (&top == nodes_.data() && fan.has_piece) return false;
    const Node& last = nodes_[top.children.back()];
    return crossed_[top.cell] != 0 || (is_small_piece(last) && fan.offer != Offer::none &&
                                       crossed_[nodes_[last.children.back()].cell] != 0);
  }

  Result<Part> part_of(const Node& node) {
    if (node.form == Form::ring_cell) return ring_cell();
    const bool is_piece = node.form == Form::piece;
    std::optional<Part> part = is_piece ? begin_row(is_small_piece(node)) : begin_fan();
    for (const std::size_t index : node.children) {
      const Node& child = nodes_[index];
      part =
          is_piece ? extend_row(*part, child.part) : extend_fan(*part, child.part, child.is_denied);
      if (!part) return failure(refusal(node));
    }
    if (is_piece) {
      ++cases_[is_small_piece(node) ? "small piece" : "large piece"];
      part = close_piece(*part, node.slots);
    } else if (node.form == Form::branch) {
      const bool has_gain = gains(node, part->kind);
      part = &node == nodes_.data() ? close_room(*part, has_gain, node.is_denied)
                                    : close_branch(*part, has_gain);
    } else if (part->kind.is_due) {
      ++cases_["corner of a piece crossed"];
      if (crossed_[node.cell] == 0) part.reset();
    }
    if (part) return *part;
    return failure("The tour does not cross ", floor_.name(node.cell), ", or no rule closes it.");
  }

  const Floor& floor_;
  const Frame& frame_;
  const Members& crossed_;
  ProofCases& cases_;
  /// The room's top comes first, and each part before its children.
  std::vector<Node> nodes_;
  RoomAccount account_;
};

}  // namespace

Result<RoomAccount> account_for_room(const Floor& floor, const Room& room, const Members& crossed,
                                     ProofCases& cases) {
  return RoomTree(floor, crossed, cases).read(room);
}

int cost_of_covering(const Frame& frame, std::vector<Place> cells) {
  std::sort(cells.begin(), cells.end());
  int steps = 0;
  while (!cells.empty()) {
    const auto is_member = [&](Place cell) {
      return std::binary_search(cells.begin(), cells.end(), cell);
    };
    std::vector<Place> inside;
    for (const Place cell : cells) {
      int rosettes = 0;
      for (int side = 0; side < 4; ++side)
        rosettes += is_whole_rosette(frame, cell, side, is_member);
      steps += is_whole_rosette(frame, cell, 0, is_member) ? 0 : 2;
      if (rosettes == 4) inside.push_back(cell);
    }
    cells = std::move(inside);
  }
  return steps;
}

}  // namespace gridwalk::proof::squares
