#include <fstream>
#include <iostream>
#include <memory>
#include <nlohmann/json.hpp>
#include <sstream>

#include "cli/command.hpp"
#include "cli/commands/certify_debts.hpp"
#include "io/json_output.hpp"
#include "io/text_input.hpp"
#include "proofs/lower_bounds/checker.hpp"

namespace gridwalk::cli {
namespace certify_cli {

constexpr std::size_t max_playbook_bytes = 1U << 20U;

struct Options {
  std::string file;
  bool json = false;
};

Result<std::string> read_text(const std::string& path) {
  std::ifstream file;
  if (path != "-") file.open(path, std::ios::binary);
  std::istream& stream = path == "-" ? std::cin : file;
  std::string bytes(max_playbook_bytes + 1, '\0');
  if (stream.read(bytes.data(), static_cast<std::streamsize>(bytes.size()))) {
    return failure("A playbook may have at most 1 MiB.");
  }
  if (!stream.eof()) return failure(path, ": ", std::generic_category().message(errno), ".");
  bytes.resize(stream.gcount());
  return decode_text(bytes);
}

Json verdict_on_playbook(const Playbook& playbook) {
  const auto counts = check_playbook(playbook);
  Json verdict;
  verdict["grid"] = tiling_of(playbook.grid).name;
  verdict["ratio"] = Json::array({playbook.ratio.numerator, playbook.ratio.denominator});
  verdict["fault"] = counts ? Json() : Json(counts.error().message);
  verdict["trees"] = playbook.trees.size();
  if (counts) {
    verdict["shapes"] = counts->shapes;
    verdict["answers"] = counts->answers;
    verdict["states"] = counts->states;
    verdict["placements"] = counts->placements;
  }
  return verdict;
}

std::string proven_playbook_text(const Json& verdict) {
  std::ostringstream text;
  text << " holds against every robot (" << counted(verdict["trees"], "tree") << ", "
       << verdict["shapes"] << " shapes, " << verdict["answers"] << " answers, "
       << verdict["states"] << " robot states, " << verdict["placements"] << " placements)";
  return text.str();
}

void print(const Json& verdict, std::string (*proven_text)(const Json&)) {
  const Json& fault = verdict["fault"];
  std::cout << verdict["grid"].get<std::string>() << ": " << verdict["ratio"][0] << '/'
            << verdict["ratio"][1]
            << (fault.is_null() ? proven_text(verdict)
                                : " is not proven. " + fault.get<std::string>())
            << '\n';
}

Result<Exit> run(const Options& options) {
  std::vector<Result<std::string>> texts;
  if (options.file.empty()) {
    for (const Grid grid : all_grids) texts.emplace_back(stored_playbook(grid));
    texts.emplace_back(stored_debts());
  } else {
    texts.push_back(read_text(options.file));
  }
  Json verdicts{{"playbooks", Json::array()}, {"upper_bounds", Json::array()}};
  bool proven = true;
  const auto report = [&](const Json& verdict, bool is_upper) {
    verdicts[is_upper ? "upper_bounds" : "playbooks"].push_back(verdict);
    proven = proven && verdict.at("fault").is_null();
    if (!options.json) print(verdict, is_upper ? proven_debts_text : proven_playbook_text);
  };
  for (const Result<std::string>& text : texts) {
    const bool is_upper = text && is_debt_table(*text);
    const Result<Json> verdict = is_upper ? read_debts(*text).map(verdict_on_debts)
                                          : text.and_then(read_playbook).map(verdict_on_playbook);
    if (!verdict) return failure(verdict.error().message);
    report(*verdict, is_upper);
  }
  if (options.file.empty()) report(verdict_on_square_debts(), true);
  if (options.json) std::cout << write_json(verdicts) << '\n';
  return proven ? Exit::done : Exit::check_failed;
}

}  // namespace certify_cli

Action certify_command(Command command) {
  using namespace certify_cli;
  command.description("Check a certificate: an adversary's playbook, or a table of debts");
  auto options = std::make_shared<Options>();
  command.option("PLAYBOOK", options->file,
                 "A file from solve, or - for standard input; by default those built in");
  command.flag("--json", options->json, "Print one JSON object");
  return [options] { return run(*options); };
}

}  // namespace gridwalk::cli
