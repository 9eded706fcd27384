#include "optimum/tours/sweep.hpp"

#include <bit>

namespace gridwalk::optimum {
namespace {

/// Bounds the memory, and the time that one edge takes.
constexpr int widest_beam = 250'000;
constexpr std::uint64_t each_its_own_leader = 0xfedcba9876543210;
constexpr std::uint64_t low_bits = 0x1111111111111111;

int leader_of(std::uint64_t leaders, int slot) {
  return static_cast<int>((leaders >> (4 * slot)) & 15U);
}

}  // namespace

Sweep::Sweep(const Network& network, const SweepOrder& order, Limits limits)
    : network_(&network),
      order_(&order),
      limits_(limits),
      least_dropped_(limits.ceiling + 1),
      slots_(network.graph.vertices(), -1),
      leaving_(network.graph.vertices()),
      // Every component will be paid for, so the free one is taken off here.
      states_{{each_its_own_leader, 0, 0, network.price_bound() - network.apart}} {
  for (int position = 0; position < std::ssize(order.edges); ++position) {
    for (const int end : {0, 1}) {
      leaving_[network.graph.tail(2 * order.edges[position] + end)] = 2 * position + end;
    }
  }
  limits_.beam =
      std::min({limits.beam, widest_beam, limits.trace ? widest_traced(network) : never});
  if (limits.trace) trace_.reserve(order.edges.size());
}

bool Sweep::advance(Ticks& ticks) {
  while (position_ < std::ssize(order_->edges) && !states_.empty()) {
    if (ticks <= 0) return false;
    ticks -= 8 + 3 * std::ssize(states_);
    decide(order_->edges[position_]);
    ++position_;
  }
  return true;
}

Sweep::End Sweep::enter(int vertex) {
  int& slot = slots_[vertex];
  if (slot < 0) {
    slot = std::countr_one(used_slots_);
    used_slots_ |= 1U << slot;
    slot_leaving_[slot] = leaving_[vertex];
  }
  return {vertex, slot, leaving_[vertex] / 2 == position_};
}

/// Merges two components. Naming each by the vertex that leaves last makes equal partitions equal
/// words, and shows at once when a component ends.
void Sweep::join(State& state, int one, int other) const {
  int kept = leader_of(state.leaders, one);
  int lost = leader_of(state.leaders, other);
  if (slot_leaving_[kept] < slot_leaving_[lost]) std::swap(kept, lost);
  // Replace `lost` by `kept` in all sixteen slots at once.
  std::uint64_t differs = state.leaders ^ (low_bits * lost);
  differs |= differs >> 2U;
  differs |= differs >> 1U;
  state.leaders ^= (~differs & low_bits) * (kept ^ lost);
}

void Sweep::decide(int edge) {
  const Network& network = *network_;
  const std::array<End, 2> ends{enter(network.graph.tail(2 * edge)),
                                enter(network.graph.head(2 * edge))};
  const Costs reduced = network.reduced(edge);
  const unsigned both = (1U << ends[0].slot) | (1U << ends[1].slot);
  unsigned leaving = 0;
  for (const End& end : ends) leaving |= end.leaves ? 1U << end.slot : 0;

  next_.clear();
  origins_.clear();
  const int table_bits = static_cast<int>(std::bit_width(states_.size())) + 2;
  table_shift_ = 64 - table_bits;
  table_.assign(std::size_t{1} << table_bits, 0);

  for (unsigned use = 0; use < 3; ++use) {
    if (network.costs[edge][use] >= never / 2) continue;
    const int toll = reduced[use] - cheapest(reduced);
    const unsigned flips = use == 1 ? both : 0;
    for (std::uint32_t index = 0; index < states_.size(); ++index) {
      State state = states_[index];
      if (((state.odd ^ flips) & leaving) != 0) continue;
      // The estimate includes `apart` once while any component is open. It is put back below.
      state.estimate += toll - (state.touched != 0 ? network.apart : 0);
      if (use != 0) {
        // The prices have paid for one visit to each vertex. An end that begins another pays again.
        const unsigned again = use == 1 ? state.touched & ~state.odd : state.touched;
        for (const End& end : ends) {
          if (((again >> end.slot) & 1U) != 0) state.estimate += 2 * network.prices[end.vertex];
        }
        state.odd ^= flips;
        state.touched |= both;
        join(state, ends[0].slot, ends[1].slot);
      }
      for (const End& end : ends) {
        if (!end.leaves) continue;
        const std::uint64_t change = leader_of(state.leaders, end.slot) ^ end.slot;
        if (((state.touched >> end.slot) & 1U) == 0) {
          state.estimate += network.alone[end.vertex] - 2 * network.prices[end.vertex];
        } else if (change == 0) {
          state.estimate += network.apart;
        }
        state.leaders ^= change << (4 * end.slot);
      }
      state.touched &= ~leaving;
      if (state.touched != 0) state.estimate += network.apart;
      if (state.estimate <= limits_.ceiling) keep(state, 4 * index + use);
    }
  }
  used_slots_ &= ~leaving;
  if (std::ssize(next_) > limits_.beam) narrow();
  states_.swap(next_);
  if (limits_.trace) trace_.push_back(origins_);
}

/// Adds a state to `next_`, or makes the equal one there cheaper.
void Sweep::keep(const State& state, std::uint32_t origin) {
  const auto marks_of = [](const State& of) { return (std::uint64_t{of.odd} << 16U) | of.touched; };
  const std::uint64_t marks = marks_of(state);
  const std::uint64_t mixed = state.leaders * 0x9e3779b97f4a7c15 + marks;
  auto at =
      static_cast<std::size_t>(((mixed ^ (mixed >> 32U)) * 0xbf58476d1ce4e5b9) >> table_shift_);
  for (; table_[at] != 0; at = (at + 1) & (table_.size() - 1)) {
    State& other = next_[table_[at] - 1];
    if (other.leaders != state.leaders || marks_of(other) != marks) continue;
    if (state.estimate < other.estimate) {
      other.estimate = state.estimate;
      origins_[table_[at] - 1] = origin;
    }
    return;
  }
  next_.push_back(state);
  origins_.push_back(origin);
  table_[at] = static_cast<std::uint32_t>(next_.size());
}

/// Keeps the states with the least estimates, and an even sample of those that tie for last.
void Sweep::narrow() {
  constexpr int levels = 64;
  int least = never;
  for (const State& state : next_) least = std::min(least, state.estimate);
  const auto level_of = [&](const State& state) {
    return std::min(state.estimate - least, levels - 1);
  };
  std::array<int, levels> counts{};
  for (const State& state : next_) ++counts[level_of(state)];
  int last = 0;
  int room = limits_.only_exact ? 0 : limits_.beam;
  for (; counts[last] <= room; ++last) room -= counts[last];
  least_dropped_ = std::min(least_dropped_, least + last);

  std::size_t kept = 0;
  int credit = 0;
  for (std::size_t index = 0; index < next_.size(); ++index) {
    const int level = level_of(next_[index]);
    if (level > last) continue;
    if (level == last) {
      credit += room;
      if (credit < counts[last]) continue;
      credit -= counts[last];
    }
    next_[kept] = next_[index];
    origins_[kept++] = origins_[index];
  }
  next_.resize(kept);
  origins_.resize(kept);
}

int Sweep::bound() const {
  return states_.empty() ? least_dropped_ : std::min(least_dropped_, states_.front().estimate);
}

std::optional<EdgeUses> Sweep::solution() const {
  if (states_.empty() || !limits_.trace) return std::nullopt;
  EdgeUses uses(order_->edges.size());
  std::uint32_t index = 0;
  for (int position = position_ - 1; position >= 0; --position) {
    const std::uint32_t origin = trace_[position][index];
    uses[order_->edges[position]] = origin % 4;
    index = origin / 4;
  }
  return uses;
}

}  // namespace gridwalk::optimum
