#include <algorithm>
#include <map>
#include <vector>

#include "fuzz/checks.hpp"
#include "io/plain_text.hpp"
#include "io/protocol.hpp"
#include "io/responder.hpp"
#include "strategies/catalog.hpp"

namespace gridwalk::fuzz {
namespace {

/// The answers up to the first that is none, as they are read from pieces of this size.
std::vector<std::string> answers_in(std::string_view output, std::size_t piece) {
  std::vector<std::string> answers;
  AnswerReader reader;
  while (reader.has_answer() || !output.empty()) {
    if (!reader.has_answer()) {
      reader.add(output.substr(0, piece));
      output.remove_prefix(std::min(piece, output.size()));
      continue;
    }
    const auto answer = reader.take();
    if (!answer) {
      const std::string& quote = answer.error().message;
      require(plain_text(quote, 90) == quote, "a quote is short, and plain text");
      answers.push_back(quote);
      break;
    }
    const std::optional<Cell> cell = *answer;
    require(!cell || (std::abs(cell->column) < 1 << 30 && std::abs(cell->row) < 1 << 30),
            "a cell can be shifted");
    answers.push_back(cell ? concat(cell->column, ',', cell->row) : "null");
  }
  return answers;
}

void check_refusal(const std::string& message) {
  require(!message.empty() && plain_text(message, 400) == message,
          "a refusal is short, and plain text");
}

/// A robot in a world that the bytes make up as it walks. Chance would seldom write a line of the
/// protocol, so it writes them itself, and some bytes make it lie or garble one.
void drive_robot(std::uint8_t choice, std::string_view bytes) {
  const Grid grid = all_grids[choice % all_grids.size()];
  const Tiling& tiling = tiling_of(grid);
  const StrategyInfo& strategy =
      all_strategies()[choice / all_grids.size() % all_strategies().size()];
  if (!strategy.works_on(grid)) return;
  Responder responder(strategy);
  Cell here{choice % 5 - 2, choice % 7 - 3};
  std::map<Cell, bool> is_free{{here, true}};
  // Beyond these bytes all is blocked, which keeps the strategies that plan quick.
  constexpr int most_bytes = 48;
  for (int step = 0;; ++step) {
    const unsigned byte = step < std::min<int>(most_bytes, std::ssize(bytes))
                              ? static_cast<std::uint8_t>(bytes[step])
                              : 0;
    const bool lies = byte == 0xFE;
    const bool garbles = byte == 0xFF;
    std::vector<Cell> neighbours;
    for (int side = 0; side < tiling.sides; ++side) {
      const Cell cell = tiling.neighbour(here, side);
      const auto [known, is_new] = is_free.try_emplace(cell, (byte >> side & 1U) != 0);
      if (known->second != (lies && !is_new)) neighbours.push_back(cell);
    }
    std::string line = write_question(grid, step, here, neighbours);
    line.pop_back();
    if (garbles) line.replace(bytes.size() % line.size(), 1, bytes.substr(step + 1));
    const auto answer = responder.answer(line);
    require(!lies || step == 0 || !answer, "a lie is noticed");
    require(answer || lies || garbles, "an honest robot is not refused");
    if (!answer) return check_refusal(answer.error().message);
    if (garbles || *answer == "null") return;
    const auto goal = std::find_if(neighbours.begin(), neighbours.end(),
                                   [&](Cell cell) { return write_answer(cell) == *answer; });
    require(goal != neighbours.end(), "the robot is sent to a free neighbour");
    here = *goal;
  }
}

}  // namespace

void try_protocol(std::string_view bytes) {
  if (bytes.empty()) return;
  const auto first = static_cast<std::uint8_t>(bytes.front());
  drive_robot(first, bytes.substr(1));
  if (const auto question = read_question(bytes); !question)
    check_refusal(question.error().message);

  std::string output(bytes.substr(1));
  // Inputs are shorter than the longest line.
  if (first >= 0x80) output.insert(0, AnswerReader::max_line_bytes - first % 16, ' ');
  require(answers_in(output, first + 1U) == answers_in(output, output.size()),
          "the answers do not depend on how they arrive");
}

}  // namespace gridwalk::fuzz
