#include <algorithm>
#include <map>

#include "io/text_input.hpp"
#include "proofs/triangles/debts.hpp"

namespace gridwalk {
namespace {

constexpr std::string_view rules_line = "rules 2";
/// By `proof::Centre`.
constexpr std::array centre_words{"", "in ", "out ", "out-left "};

/// The words for all of a kind but its flanks.
std::string words_of(const proof::Branch& branch) {
  std::string words;
  if (branch.is_row) {
    words =
        concat("row", branch.length, ' ', centre_words[static_cast<std::size_t>(branch.centre)]);
  } else if (branch.chance != proof::Chance::none) {
    words = branch.chance == proof::Chance::three_cells ? "chance3 " : "chance4 ";
  }
  if (branch.is_spoiled) words += "spoiled ";
  if (branch.is_shared) words += "shared ";
  if (branch.is_all_bays) words += "bays ";
  return words.empty() ? "branch " : words;
}

/// A kind with empty flanks for each possible result of `words_of`.
std::map<std::string, proof::Branch> kinds_by_words() {
  std::map<std::string, proof::Branch> kinds;
  constexpr int pairs_of_flanks = proof::flank_numbers * proof::flank_numbers;
  for (int number = 0; number < proof::branch_numbers; number += pairs_of_flanks) {
    const proof::Branch kind = proof::branch_numbered(number);
    kinds[words_of(kind)] = kind;
  }
  // The earlier rules did not count a row's branches.
  kinds["row "] = kinds["row1 "];
  return kinds;
}

std::string flank_text(const proof::Flank& flank) {
  return concat(flank.cells, flank.is_out ? 'o' : 'i', flank.bays);
}

std::optional<proof::Flank> read_flank(std::string_view word) {
  if (word.size() != 3 || word[0] < '0' || word[0] > '4' || (word[1] != 'i' && word[1] != 'o') ||
      word[2] < '0' || word[2] > '2') {
    return std::nullopt;
  }
  return proof::Flank{word[0] - '0', word[1] == 'o', word[2] - '0'};
}

/// The next line that is neither blank nor a comment, or nothing at the end.
std::string_view take_statement(std::string_view& text, int& line_number) {
  while (!text.empty()) {
    ++line_number;
    const std::string_view line = trim(take_line(text));
    if (!line.empty() && line.front() != '#') return line;
  }
  return {};
}

std::optional<Factor> read_heading(std::string_view line) {
  for (const std::string_view word : {"debts", "triangle", "ratio"}) {
    if (take_word(line) != word) return std::nullopt;
  }
  line = trim(line);
  const std::size_t slash = std::min(line.find('/'), line.size());
  const int numerator = parse_count(line.substr(0, slash)).value_or(0);
  const int denominator = parse_count(line.substr(std::min(slash + 1, line.size()))).value_or(0);
  if (denominator < 1 || numerator <= denominator || numerator > 999) return std::nullopt;
  return Factor{numerator, denominator};
}

}  // namespace

bool is_debt_table(std::string_view text) {
  int line_number = 0;
  return take_statement(text, line_number).starts_with("debts");
}

Result<DebtTable> read_debts(std::string_view text) {
  int line_number = 0;
  const auto ratio = read_heading(take_statement(text, line_number));
  if (!ratio) {
    return failure(
        "A table of debts begins with \"debts triangle ratio P/Q\", for a ratio above 1 "
        "in whole numbers up to 999.");
  }
  DebtTable table{.ratio = *ratio, .has_earlier_rules = true};
  const auto kinds = kinds_by_words();
  for (std::string_view line; !(line = take_statement(text, line_number)).empty();) {
    if (std::string_view rest = line; take_word(rest) == "rules") {
      if (concat("rules ", trim(rest)) != rules_line) {
        return failure("Line ", line_number, " names rules that this release does not know.");
      }
      table.has_earlier_rules = false;
      continue;
    }
    std::string words;
    std::string_view word = take_word(line);
    for (; !word.empty() && !read_flank(word); word = take_word(line)) words += concat(word, ' ');
    const auto kind = kinds.find(words);
    const auto left = read_flank(word);
    const auto right = read_flank(take_word(line));
    line = trim(line);
    const bool is_negative = line.starts_with('-');
    const auto size = parse_count(line.substr(is_negative ? 1 : 0));
    if (kind == kinds.end() || !left || !right || !size || *size > max_debt) {
      return failure("Line ", line_number, " is not a debt, such as \"branch 1i0 2o1 -7\".");
    }
    proof::Branch branch = kind->second;
    branch.left = *left;
    branch.right = *right;
    auto& debt = table.debts[proof::number_of(branch)];
    if (debt) return failure("Line ", line_number, " repeats a kind of branch.");
    debt = is_negative ? -*size : *size;
  }
  return table;
}

std::string write_branch(const proof::Branch& branch) {
  return concat(words_of(branch), flank_text(branch.left), ' ', flank_text(branch.right));
}

std::string write_debts(const DebtTable& table) {
  std::string text =
      concat("debts triangle ratio ", table.ratio.numerator, '/', table.ratio.denominator, '\n');
  if (!table.has_earlier_rules) text += concat(rules_line, '\n');
  for (int number = 0; number < proof::branch_numbers; ++number) {
    const auto& debt = table.debts[number];
    if (debt) text += concat(write_branch(proof::branch_numbered(number)), ' ', *debt, '\n');
  }
  return text;
}

std::string_view stored_debts() {
  return
#include "certificates/debts.txt.inc"
      ;
}

}  // namespace gridwalk
