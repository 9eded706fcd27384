#include "proofs/squares/table.hpp"

#include <utility>
#include <vector>

namespace gridwalk::proof::squares {
namespace {

/// Far more than the search needs. It ends a search under rules whose debts rise for ever.
constexpr int most_rounds = 200;

/// A table's entries, by the rules that can take them.
struct SortedParts {
  explicit SortedParts(const Table& table) {
    for (const auto& [kind, debt] : table) {
      const Part part{kind, debt};
      if (kind.form == Form::row) {
        rows.push_back(part);
      } else if (kind.form != Form::fan) {
        children.push_back(part);
      } else {
        (kind.size == slots_of_a_top ? full_fans : open_fans).push_back(part);
      }
    }
  }

  std::vector<Part> children, open_fans, full_fans, rows;
};

/// Applies the rules that take at most one part.
template <class Visit>
void begin_and_close(const SortedParts& parts, Visit visit) {
  for (const Part& part : {ring_cell(), begin_fan()}) visit(part);
  for (const PieceSize size : {PieceSize::small, PieceSize::medium, PieceSize::large}) {
    visit(begin_row(size));
  }
  for (const Part& fan : parts.full_fans) {
    for (const bool gains : {false, true}) visit(close_branch(fan, gains));
  }
  for (const Part& row : parts.rows) {
    for (const int slots : {2, 3}) visit(close_piece(row, slots));
  }
}

/// Applies the rules that extend one of `firsts` by one of `seconds`.
template <class Visit>
void extend(const SortedParts& firsts, const SortedParts& seconds, Visit visit) {
  for (const Part& fan : firsts.open_fans) {
    for (const Part& child : seconds.children) {
      visit(extend_fan(fan, child, false));
      if (child.kind.form == Form::ring_cell) visit(extend_fan(fan, child, true));
    }
  }
  for (const Part& row : firsts.rows) {
    for (const Part& fan : seconds.open_fans) visit(extend_row(row, fan));
  }
}

}  // namespace

Table make_table() {
  Table table;
  Table risen;
  const auto raise = [&](const std::optional<Part>& part) {
    if (!part) return;
    const auto [entry, is_new] = table.try_emplace(part->kind, part->debt);
    if (is_new || part->debt > entry->second) risen[part->kind] = entry->second = part->debt;
  };
  for (int round = 0; round < most_rounds && (round == 0 || !risen.empty()); ++round) {
    const SortedParts all(table);
    const SortedParts fresh(std::exchange(risen, {}));
    begin_and_close(fresh, raise);
    extend(fresh, all, raise);
    extend(all, fresh, raise);
  }
  return table;
}

Result<TableCounts> check_table(const Table& table) {
  TableCounts counts{static_cast<int>(table.size())};
  const SortedParts all(table);
  for (const Part& fan : all.full_fans) {
    for (const bool gains : {false, true}) {
      for (const bool is_denied : {false, true}) {
        for (const bool has_entry : {false, true}) {
          const auto room = close_room(fan, gains, is_denied, has_entry);
          if (!room) continue;
          if (room->debt > 0) return failure("A room cannot pay its debt.");
          ++counts.rules;
        }
      }
    }
  }
  bool is_closed = true;
  const auto check = [&](const std::optional<Part>& part) {
    if (!part) return;
    ++counts.rules;
    const auto entry = table.find(part->kind);
    is_closed = is_closed && entry != table.end() && part->debt <= entry->second;
  };
  begin_and_close(all, check);
  extend(all, all, check);
  if (!is_closed) return failure("A rule makes a debt which the table does not allow.");
  return counts;
}

}  // namespace gridwalk::proof::squares
