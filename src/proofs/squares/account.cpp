#include "proofs/squares/account.hpp"

#include <algorithm>

namespace gridwalk::proof::squares {
namespace {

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
  bool has_gain = false;
};

class RoomTree {
 public:
  RoomTree(const Floor& floor, const Crossings& crossings, ProofCases& cases)
      : floor_(floor), frame_(floor.frame()), crossings_(crossings), cases_(cases) {}

  Result<RoomAccount> read(const Room& room) {
    root_ = room.ring.back();
    const auto is_in_room = [&](int side) {
      return floor_.room_of[beside(frame_, root_, side)] == floor_.room_of[room.cells.front()];
    };
    // In a nook the root has two ring edges. The later one leads to the top.
    int down = 0;
    while (!is_in_room(down) || is_in_room(down + 3)) ++down;
    nodes_ = {{Form::branch, beside(frame_, root_, down), down + 3, slots_of_a_top}};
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
    // A room without an entry shares its opening rosette with a room that is beside the root.
    const Place diagonal = beside(frame_, root_, down + 3);
    account_.has_entry = !floor_.is_inner(diagonal);
    nodes_.front().is_denied = note_denial(nodes_.front(), down + 2);
    for (std::size_t index = nodes_.size(); index-- > 0;) {
      nodes_[index].has_gain = has_gain(nodes_[index]);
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

  /// Whether the ring cell on this side follows an inner child, and the wall walk turns away before
  /// it.
  bool note_denial(const Node& node, int side) {
    if (node.children.empty() || nodes_[node.children.back()].form == Form::ring_cell) return false;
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

  static PieceSize size_of(const Node& piece) {
    const std::size_t outline = piece.children.size() + 1;
    return outline == 4 ? PieceSize::small : outline == 6 ? PieceSize::medium : PieceSize::large;
  }

  /// Whether a gain counts for this part, by the list after Lemma 6.
  bool has_gain(const Node& node) const {
    if (node.form == Form::piece) return nodes_[node.children.back()].has_gain;
    const bool is_top_of_room = &node == nodes_.data();
    bool offers_loop = false;
    bool ends_with_piece = false;
    for (const std::size_t index : node.children) {
      const Node& child = nodes_[index];
      if (child.form == Form::piece && child.has_gain) return true;
      if (child.form == Form::ring_cell && offers_loop && child.has_gain) return true;
      offers_loop = child.part.kind.offer == Offer::loop;
      ends_with_piece = child.form == Form::piece;
    }
    if (is_top_of_room && offers_loop && crossings_.gains[root_] != 0) return true;
    return crossings_.gains[node.cell] != 0 && (is_top_of_room || !ends_with_piece);
  }

  std::optional<Part> piece_of(const Node& node) {
    const PieceSize size = size_of(node);
    ++cases_[size == PieceSize::small    ? "small piece"
             : size == PieceSize::medium ? "medium piece"
                                         : "large piece"];
    std::optional<Part> row = begin_row(size);
    for (const std::size_t index : node.children) {
      const Node& child = nodes_[index];
      if (row) row = extend_row(*row, child.part);
      if (!child.part.kind.is_due || index == node.children.back()) continue;
      account_.due_corners.push_back(child.cell);
      if (size == PieceSize::large) ++cases_["due corner of a large piece"];
    }
    return row ? close_piece(*row, node.slots) : std::nullopt;
  }

  Result<Part> part_of(const Node& node) {
    if (node.form == Form::ring_cell) return ring_cell();
    std::optional<Part> part = node.form == Form::piece ? piece_of(node) : fan_of(node);
    if (!part) return failure(refusal(node));
    if (&node == nodes_.data()) {
      part = close_room(*part, node.has_gain, node.is_denied, account_.has_entry);
    } else if (node.form == Form::branch) {
      part = close_branch(*part, node.has_gain);
    } else if (part->kind.is_due && crossings_.is_crossed[node.cell] == 0) {
      part.reset();
    }
    if (part) return *part;
    return failure("The tour does not cross ", floor_.name(node.cell), ", or no rule closes it.");
  }

  std::optional<Part> fan_of(const Node& node) const {
    std::optional<Part> fan = begin_fan();
    for (const std::size_t index : node.children) {
      if (fan) fan = extend_fan(*fan, nodes_[index].part, nodes_[index].is_denied);
    }
    return fan;
  }

  const Floor& floor_;
  const Frame& frame_;
  const Crossings& crossings_;
  ProofCases& cases_;
  /// The room's top comes first, and each part before its children.
  std::vector<Node> nodes_;
  Place root_ = 0;
  RoomAccount account_;
};

}  // namespace

Result<RoomAccount> account_for_room(const Floor& floor, const Room& room,
                                     const Crossings& crossings, ProofCases& cases) {
  return RoomTree(floor, crossings, cases).read(room);
}

}  // namespace gridwalk::proof::squares
