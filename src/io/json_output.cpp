#include "io/json_output.hpp"

#include <nlohmann/json.hpp>

namespace gridwalk {

Json exploration_json(const Polygon& polygon, const Exploration& exploration) {
  const Measures& measures = exploration.measures;
  const StepBound& bound = exploration.bound;
  Json json;
  json["grid"] = polygon.tiling().name;
  json["cells"] = measures.cells;
  json["edges"] = measures.edges;
  json["holes"] = measures.holes;
  json["unreachable"] = measures.unreachable;
  json["start"] =
      polygon.has_start() ? Json::array({polygon.start().column, polygon.start().row}) : Json();
  json["strategy"] = exploration.strategy->name;
  json["steps"] = exploration.tour.steps();
  json["excess"] = exploration.excess();
  json["bound"] = bound.steps ? Json(*bound.steps) : Json();
  json["bound_formula"] = bound.steps ? Json(bound.text) : Json();
  json["no_bound_reason"] = bound.steps ? Json() : Json(bound.text);
  const auto& [factor, ratio_text] = exploration.ratio;
  json["proven_ratio"] = factor ? Json::array({factor->numerator, factor->denominator}) : Json();
  json["no_ratio_reason"] = factor ? Json() : Json(ratio_text);
  json["splits"] = Json::array();
  for (const Split& split : exploration.tour.splits) json["splits"].push_back(split.step);
  if (exploration.strategy->is_custom()) {
    const Tour& tour = exploration.tour;
    json["fault"] = tour.fault ? Json(tour.fault->text()) : Json();
    json["said"] = Json::array();
    for (const auto& [step, sentence] : tour.annotations.sayings) {
      json["said"].push_back({{"step", step}, {"text", tour.annotations.piece(sentence)}});
    }
    const Log& log = tour.annotations.log;
    Json& lines = json["log"] = Json::array();
    for (const LogLine& line : log.lines)
      lines.push_back({{"step", line.step}, {"text", log.text_of(line)}});
  }
  json["warnings"] = exploration.warnings();
  return json;
}

std::string write_json(const Json& object, std::initializer_list<NamedCells> lists) {
  std::string text = object.dump(-1, ' ', false, Json::error_handler_t::replace);
  text.pop_back();
  for (const auto& [key, cells] : lists) {
    text += concat(",\"", key, "\":[");
    for (const Cell cell : cells) text += concat('[', cell.column, ',', cell.row, "],");
    if (!cells.empty()) text.pop_back();
    text += ']';
  }
  return text + '}';
}

}  // namespace gridwalk
