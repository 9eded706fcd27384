#pragma once

#include <compare>
#include <cstdint>
#include <optional>

// The rules by which docs/proof-squares.md builds a room of squares from its leaves up. The table
// and the audit both use them. A rule gives nothing if its parts cannot be joined in that way.
namespace gridwalk::proof::squares {

/// The rim rosettes along a part of a room, from left to right, as far as Lemma 2 asks of them.
struct Rim {
  /// Without a ring cell, all the cells lie in one rosette, and both flanks count them.
  bool has_ring_cell = false;
  /// The part's cells in the first and the last rosette.
  int left_flank = 0;
  int right_flank = 0;
  /// Whether a nook lies between the flanks.
  bool has_nook = false;
  /// The steps along the ring before the first nook and after the last, counted up to two.
  int lead = 0;
  int trail = 0;

  friend auto operator<=>(const Rim&, const Rim&) = default;
};

enum class Form : std::uint8_t { ring_cell, branch, piece, fan, row };

/// By its rosettes: one, two, or more.
enum class PieceSize : std::uint8_t { small, medium, large };

/// How a child lets the robot cross its parent, if a ring cell comes next: Lemma 5.
enum class Offer : std::uint8_t { none, bump, loop };

/// A cell's part in the bound on the shortest tour. A fan has the greatest among its children.
enum class Role : std::uint8_t { guard, neutral, exposed };

/// All that the rules ask of a part.
struct Kind {
  Form form = Form::ring_cell;
  Rim rim{};
  /// Of a fan or piece: the slots that it fills. Of a row: its cells, as far as they matter.
  int size = 0;
  /// A fan has that of its last child.
  Offer offer = Offer::none;
  Role role = Role::guard;
  /// Of a fan: the robot must cross its cell. Of a large row: it must cross its latest cell.
  bool is_due = false;
  /// Of a row.
  PieceSize piece_size = PieceSize::small;

  friend auto operator<=>(const Kind&, const Kind&) = default;
};

/// A part of a room. The rules add up its three numbers from those of its own parts.
struct Part {
  Kind kind{};
  /// In fifths of a cell, to make it whole.
  int debt = 0;
  /// The crossings that save two steps each.
  int gains = 0;
  /// The exposed cells, less the guards.
  int surplus = 0;
};

inline constexpr int slots_of_a_top = 3;

Part ring_cell();

/// A fan is a cell with its first few children.
Part begin_fan();
/// `is_denied` says that a chord or bridge leads the wall walk away just before this ring cell.
std::optional<Part> extend_fan(const Part& fan, const Part& child, bool is_denied);
/// `gains` says that the robot saves two steps at the top, or at the last cell of its piece.
std::optional<Part> close_branch(const Part& fan, bool gains);

/// A row is the first few cells of a piece's outline after its top, each with its fan.
Part begin_row(PieceSize size);
std::optional<Part> extend_row(const Part& row, const Part& fan);
/// The piece fills two or three slots of its top.
std::optional<Part> close_piece(const Part& row, int slots);

/// From the fan of the room's top. `has_entry` says that a chord or block pays for it: Lemma 7.
/// The room pays for itself if the debt is at most 0.
std::optional<Part> close_room(const Part& fan, bool gains, bool is_denied, bool has_entry);

}  // namespace gridwalk::proof::squares
