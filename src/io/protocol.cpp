#include "io/protocol.hpp"

#include <array>
#include <cmath>
#include <nlohmann/json.hpp>

#include "io/plain_text.hpp"
#include "io/text_input.hpp"

namespace gridwalk {
namespace {

std::string cell_json(Cell cell) { return concat('[', cell.column, ',', cell.row, ']'); }

std::optional<int> whole_number_in(const nlohmann::ordered_json& value) {
  if (!value.is_number()) return std::nullopt;
  const auto number = value.get<double>();
  if (number != std::floor(number) || std::abs(number) > 1e8) return std::nullopt;
  return static_cast<int>(number);
}

std::optional<Cell> cell_in_json(const nlohmann::ordered_json& value) {
  if (!value.is_array() || value.size() != 2) return std::nullopt;
  const auto column = whole_number_in(value[0]);
  const auto row = whole_number_in(value[1]);
  return column && row ? std::optional(Cell{*column, *row}) : std::nullopt;
}

/// The value is "discarded" if the line is not JSON.
nlohmann::ordered_json parse_protocol_line(std::string_view line) {
  // The parser would stop at a zero byte.
  const bool is_fit =
      line.size() <= AnswerReader::max_line_bytes && line.find('\0') == std::string_view::npos;
  return nlohmann::ordered_json::parse(std::string(is_fit ? line : ""), nullptr, false);
}

}  // namespace

std::string write_question(Grid grid, int step, Cell here, std::span<const Cell> neighbours) {
  std::string line = concat(R"({"protocol":1,"grid":")", tiling_of(grid).name, R"(","step":)", step,
                            R"(,"here":)", cell_json(here), R"(,"neighbours":[)");
  for (const Cell cell : neighbours)
    line += concat(line.ends_with('[') ? "" : ",", cell_json(cell));
  return line + "]}\n";
}

Result<Question> read_question(std::string_view line) {
  if (line.size() > AnswerReader::max_line_bytes) {
    return failure("The line is longer than ", AnswerReader::max_line_bytes, " bytes.");
  }
  auto json = parse_protocol_line(line);
  if (!json.is_object()) {
    return failure('"', plain_text(trim_end(line), 80),
                   "\" is not the protocol. A line is one JSON object, such as ",
                   trim_end(write_question(Grid::square, 0, {}, std::array{Cell{1, 0}})));
  }
  if (whole_number_in(json["protocol"]) != 1) return failure(R"("protocol" must be 1.)");
  const auto grid =
      json["grid"].is_string() ? grid_named(json["grid"].get<std::string>()) : std::nullopt;
  if (!grid) return failure(R"("grid" must be "hex", "triangle" or "square".)");
  const int step = whole_number_in(json["step"]).value_or(-1);
  if (step < 0) return failure(R"("step" must be a whole number, counted from 0.)");
  const auto here = cell_in_json(json["here"]);
  if (!here) {
    return failure(R"("here" must be a cell, such as [1,0]: two whole numbers of at most 10^8.)");
  }
  Question question{*grid, step, *here, {}};
  const auto& listed = json["neighbours"];
  for (const auto& value : listed) {
    if (const auto cell = cell_in_json(value)) question.neighbours.push_back(*cell);
  }
  if (!listed.is_array() || question.neighbours.size() != listed.size()) {
    return failure(R"("neighbours" must be a list of cells, such as [[1,0],[0,1]].)");
  }
  return question;
}

std::string write_answer(std::optional<Cell> goal) { return goal ? cell_json(*goal) : "null"; }

bool AnswerReader::has_answer() const {
  return pending_.size() > max_line_bytes || pending_.find('\n') != std::string::npos;
}

Result<std::optional<Cell>> AnswerReader::take() {
  const std::size_t end = std::min(pending_.find('\n'), max_line_bytes + 1);
  const std::string line = pending_.substr(0, end);
  pending_.erase(0, end > max_line_bytes ? end : end + 1);
  const auto answer = parse_protocol_line(line);
  if (answer.is_null()) return std::nullopt;
  if (const auto cell = cell_in_json(answer)) return cell;
  return failure('"', plain_text(trim_end(line), 80), '"');
}

}  // namespace gridwalk
