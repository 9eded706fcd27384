#include "strategies/pockets/plan.hpp"

#include <array>

#include "strategies/pockets/closed_cells.hpp"

namespace gridwalk::pockets {

Plan::Plan(const Knowledge& known)
    : entries_{{known.start(), 0}}, indices_(known.for_every_place(-1)) {
  indices_[known.start()] = 0;
}

void Plan::push(const Knowledge& known, Place place) {
  entries_.push_back({place, 0});
  indices_[place] = top();
  note_new_link(known, top());
}

void Plan::pop() {
  indices_[entries_.back().place] = -1;
  entries_.pop_back();
  // The robot may have stood on the start.
  indices_[entries_[0].place] = 0;
}

void Plan::remove(const Knowledge& known, Place place) {
  const int index = index_of(place);
  if (index <= 0) return;
  indices_[place] = -1;
  entries_.erase(entries_.begin() + index);
  renumber(index, top());
  if (index <= top()) note_new_link(known, index);
}

void Plan::note_new_link(const Knowledge& known, int index) {
  const bool is_gap = !are_neighbours(known, entries_[index].place, entries_[index - 1].place);
  cost_below(index) = is_gap ? 1 : 0;
  if (is_gap) suspects.push_back(entries_[index].place);
}

void Plan::renumber(int from, int to) {
  for (int index = from; index <= to; ++index) indices_[entries_[index].place] = index;
}

bool Plan::exchange(std::span<const int> ends, std::span<const int> costs) {
  // Sorted from the bottom up, the ends 1 and 2 bound one stretch of the plan, 3 and 4 the next,
  // and so on. The first end and the last belong to the stretches that stay where they are.
  const int count = static_cast<int>(ends.size());
  std::array<int, 2 * most_links> rank_of{};
  std::array<int, 2 * most_links> with_rank{};
  for (int end = 0; end < count; ++end) {
    int rank = ends[end] > ends[end ^ 1] ? 1 : 0;
    for (int other = 0; other < count; other += 2) {
      if (ends[other] + ends[other + 1] < ends[end] + ends[end ^ 1]) rank += 2;
    }
    rank_of[end] = rank;
    with_rank[rank] = end;
  }

  // The new plan goes from the lowest end over a new link, along a stretch, over a new link, and so
  // on. It must pass every stretch before it comes to the highest end.
  struct Stretch {
    int from;
    int to;
    int cost_before;
  };
  std::array<Stretch, most_links> stretches{};
  int passed = 0;
  for (int end = with_rank[0];; ++passed) {
    const int joined = (end + (end % 2 == 1 ? 1 : count - 1)) % count;
    stretches[passed] = {ends[joined], 0, costs[(end % 2 == 1 ? end : joined) / 2]};
    const int rank = rank_of[joined];
    if (rank == count - 1) break;
    end = with_rank[rank % 2 == 1 ? rank + 1 : rank - 1];
    stretches[passed].to = ends[end];
  }
  if (passed < count / 2 - 1) return false;

  for (const int index : ends) suspects.push_back(entries_[index].place);
  const int first = ends[with_rank[0]] + 1;
  const int after = stretches[passed].from;
  old_order_.assign(entries_.begin() + first, entries_.begin() + after);
  auto entry = entries_.begin() + first;
  for (const auto [from, to, cost] : std::span(stretches).first(passed)) {
    const auto old = old_order_.begin() + (from - first);
    *entry++ = {old->place, cost};
    if (from < to) entry = std::copy(old + 1, old + 1 + (to - from), entry);
    // In a stretch that is turned round, a link's cost moves to the link's other cell.
    for (int back = 0; back < from - to; ++back)
      *entry++ = {old[-back - 1].place, old[-back].cost_below};
  }
  cost_below(after) = stretches[passed].cost_before;
  renumber(first, after - 1);
  return true;
}

}  // namespace gridwalk::pockets
