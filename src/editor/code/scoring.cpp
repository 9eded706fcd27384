#include "editor/code/scoring.hpp"

#include <numeric>

#include "editor/code/code.hpp"
#include "editor/tours/explain.hpp"
#include "grid/random_polygon.hpp"

namespace gridwalk {
namespace {

Polygon polygon_behind(const ReportCard& card, ReportLine line, Grid grid) {
  if (line == ReportLine::waste) return card.most_wasteful->polygon;
  if (line == ReportLine::duel) return card.duel->polygon;
  if (line == ReportLine::search) return card.worst->polygon;
  if (card.counterexample) return card.counterexample->polygon;
  // All of this size were covered, so any one stands for them.
  return random_polygon({grid, card.small_cells, 50, 0, 1});
}

}  // namespace

void score_code(Editor& editor) {
  Code& code = editor.code;
  Report& report = code.report;
  if (code.is_foreign) return;
  run_code(editor);
  code.sheet = Code::Sheet::report;
  if (report.grid != editor.grid()) {
    editor.jobs.cancel(Slot::yardsticks);
    report = {editor.grid()};
  }
  const auto take = [&report](ScoreCards::Reply reply) {
    report.cards[reply.column] = std::move(reply.card);
  };
  const bool is_in_hand = report.cards.front().is_finished || editor.jobs.is_running(Slot::score);
  if (report.script != code.strategy || !is_in_hand) {
    report.script = code.strategy;
    report.cards.front() = {};
    editor.jobs.start({Slot::score}, ScoreCards{std::string(code.strategy->script), report.grid},
                      take);
  }
  if (!report.cards.back().is_finished && !editor.jobs.is_running(Slot::yardsticks))
    editor.jobs.start({Slot::yardsticks}, ScoreCards{{}, report.grid}, take);
}

ReportFigure report_figure(const ReportCard& card, ReportLine line) {
  if (line == ReportLine::coverage) {
    if (card.counterexample) return {"Fails"};
    if (card.small_cells == 0) return {};
    return {"Yes", concat("up to ", counted(card.small_cells, "cell"))};
  }
  if (line == ReportLine::waste)
    return {card.random_tried == ReportCard::random_polygons ? grouped(card.waste) : ""};
  const auto& worst = line == ReportLine::duel ? card.duel : card.worst;
  if (!worst) return {};
  ReportFigure figure{ratio_text(worst->ratio().value(), 3)};
  if (line == ReportLine::search && card.chain && card.chain->period > worst->ratio()) {
    const auto [steps, optimum] = card.chain->period;
    const int divisor = std::gcd(steps, optimum);
    figure.scope = "chains: " + limit_text({steps / divisor, optimum / divisor});
  }
  return figure;
}

void open_report_line(Editor& editor, std::size_t column, ReportLine line) {
  const Report& report = editor.code.report;
  Document document = editor.new_document(polygon_behind(report.cards[column], line, report.grid));
  document.strategy = editor.code.strategy;
  editor.open(std::move(document));
  editor.comparison.rival.reset();
  if (column == 0) return;
  editor.comparison.rival = {Contender::Kind::strategy, rivals_on(report.grid)[column - 1]};
}

}  // namespace gridwalk
