#include <iostream>
#include <memory>
#include <nlohmann/json.hpp>

#include "cli/arguments/study_options.hpp"
#include "io/polygon_text.hpp"
#include "study/lemma_sweep.hpp"

namespace gridwalk::cli {
namespace lemmas_cli {

struct Options {
  GridArguments subject;
  WorkArguments work;
  SweepOptions sweep;
  bool json = false;
};

void print_json(Grid grid, const LemmaReport& report) {
  Json json{{"grid", tiling_of(grid).name}, {"polygons", report.polygons}};
  for (std::size_t index = 0; index < report.tallies.size(); ++index) {
    const Lemma& lemma = all_lemmas()[index];
    if (!lemma.is_stated_for(grid)) continue;
    const LemmaTally& tally = report.tallies[index];
    Json smallest;
    if (tally.smallest) {
      smallest = {{"cells", tally.smallest->polygon.count_free()},
                  {"value", tally.smallest->value},
                  {"limit", tally.smallest->limit},
                  {"polygon", write_polygon(tally.smallest->polygon)},
                  {"link", link_to(tally.smallest->polygon)}};
    }
    json["lemmas"][std::string(lemma.name)] = {{"statement", lemma.statement(grid)},
                                               {"checked", tally.checked},
                                               {"tight", tally.tight},
                                               {"failed", tally.failed},
                                               {"counterexample", smallest}};
  }
  std::cout << write_json(json) << '\n';
}

void print_summary(Grid grid, const LemmaReport& report) {
  std::cout << counted(report.polygons, "polygon") << '\n';
  for (std::size_t index = 0; index < report.tallies.size(); ++index) {
    const Lemma& lemma = all_lemmas()[index];
    if (!lemma.is_stated_for(grid)) continue;
    const LemmaTally& tally = report.tallies[index];
    std::cout << '\n' << lemma.name << ": " << lemma.statement(grid) << "\n  ";
    if (tally.smallest) {
      const Counterexample& smallest = *tally.smallest;
      std::cout << "FAILS in " << tally.failed << " of " << tally.checked << "; the smallest has "
                << counted(smallest.polygon.count_free(), "cell") << ", and " << smallest.value
                << " where " << smallest.limit << " is allowed: " << link_to(smallest.polygon);
    } else if (tally.checked > 0) {
      std::cout << "holds in all " << tally.checked << "; met exactly in " << tally.tight;
    } else {
      std::cout << "no polygon meets the premise";
    }
    std::cout << '\n';
  }
}

Result<Exit> run(const Options& options) {
  SweepOptions sweep = options.sweep;
  sweep.grid = options.subject.grid();
  std::vector<LemmaReport> pieces(WorkArguments::pieces);
  const auto ran =
      options.work.run([&](int index, Shard piece) { pieces[index] = sweep_lemmas(sweep, piece); });
  if (!ran) return failure(ran.error().message);

  LemmaReport report;
  for (const LemmaReport& piece : pieces) report.merge(piece);
  (options.json ? print_json : print_summary)(sweep.grid, report);
  const bool refuted = std::any_of(report.tallies.begin(), report.tallies.end(),
                                   [](const LemmaTally& tally) { return tally.failed > 0; });
  return refuted ? Exit::check_failed : Exit::done;
}

}  // namespace lemmas_cli

Action lemmas_command(Command command) {
  using namespace lemmas_cli;
  command.description("Check the paper's lemmas on enumerated and random polygons");
  auto options = std::make_shared<Options>();
  options->subject.declare_grid(command);
  command.option("--cells", options->sweep.max_cells, "Every simple polygon up to this size")
      .required()
      .range(0, max_enumerated_cells);
  command.option("--random", options->sweep.random_rounds, "And this many rounds of random ones")
      .range(0, 1'000'000'000);
  command.option("--seed", options->sweep.seed, "Chooses the random polygons").show_default();
  options->work.declare(command);
  command.flag("--json", options->json, "Print one JSON object");
  return [options] { return run(*options); };
}

}  // namespace gridwalk::cli
