#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "explore/knowledge.hpp"

namespace gridwalk::pockets {

/// Cells in the order in which the robot means to visit them. It is a stack: index 0 is the start,
/// where the tour ends, and the top is the robot's own cell. Two successive cells are a *link*, and
/// a link between cells that are not neighbours is a *gap*.
class Plan {
 public:
  /// Only so many cells at the top can be moved or removed, which bounds the time for a change.
  static constexpr int window = 4096;
  /// The most links that one `exchange` replaces.
  static constexpr int most_links = 3;

  explicit Plan(const Knowledge& known);

  int top() const { return static_cast<int>(entries_.size()) - 1; }
  Place operator[](int index) const { return entries_[index].place; }
  bool has(Place place) const { return indices_[place] >= 0; }
  /// Of a cell in the window, and -1 for any other.
  int index_of(Place place) const {
    return indices_[place] > top() - window ? indices_[place] : -1;
  }
  /// The cost of the link from this cell to the one below it, as last measured. It is 0 unless the
  /// link is a gap, and 1 for a gap that has not been measured.
  int& cost_below(int index) { return entries_[index].cost_below; }

  void push(const Knowledge& known, Place place);
  void pop();
  /// A cell below the window stays, and is to be skipped when it comes to the top.
  void remove(const Knowledge& known, Place place);

  /// A sequential exchange of links. `ends` are indices. It breaks the links from `ends[0]` to
  /// `ends[1]`, from `ends[2]` to `ends[3]`, and so on. It joins `ends[1]` to `ends[2]`, and so on,
  /// and the last to `ends[0]`; `costs` are those of the new links. It does nothing, and returns
  /// false, if that would split a cycle off.
  bool exchange(std::span<const int> ends, std::span<const int> costs);

  /// The cells whose links have changed, or are otherwise worth a new look.
  std::vector<Place> suspects;

 private:
  struct Entry {
    Place place;
    int cost_below;
  };

  void note_new_link(const Knowledge& known, int index);
  void renumber(int from, int to);

  std::vector<Entry> entries_;
  /// By place: the cell's index, or -1.
  std::vector<int> indices_;
  /// Kept between exchanges, to save allocations.
  std::vector<Entry> old_order_;
};

}  // namespace gridwalk::pockets
