#include "cli/arguments/strategy_argument.hpp"

#include <iostream>

#include "cli/files.hpp"
#include "cli/processes/confinement.hpp"
#include "cli/processes/program.hpp"
#include "cli/processes/watchdog.hpp"
#include "io/plain_text.hpp"
#include "io/text_input.hpp"
#include "script/script.hpp"

namespace gridwalk::cli {
namespace {

bool confine_for_scripts() {
  // The first script of the main thread reads from /proc where its stack ends.
  const Script empty("");
  return confine_process();
}

}  // namespace

void StrategyArgument::declare(Command command, bool takes_link) {
  std::string help = concat("By default smartdfs", takes_link ? ", or a link's" : "", ". One of:");
  for (const StrategyInfo& strategy : all_strategies()) help += concat(' ', strategy.name);
  const Option name = command.option("--strategy", name_, help).type_name("NAME");
  declare_own(command);
  name.excludes(command["--script"]).excludes(command["--program"]);
}

void StrategyArgument::declare_own(Command command) {
  const std::string group = "A strategy of your own (begin with: gridwalk starter)";
  const Option script =
      command.option("--script", script_file_, "JavaScript with a function explore(robot)")
          .type_name("FILE")
          .group(group);
  const Option program =
      command.option("--program", command_, "In any language; it answers a line with a line")
          .type_name("COMMAND")
          .excludes(script)
          .group(group);
  command.option("--answer-seconds", answer_seconds_, "How long to wait for each answer")
      .show_default()
      .range(0.001, 1e6)
      .needs(program)
      .group(group);
}

void StrategyArgument::declare_link(Command command) {
  command.flag("--run-link-script", runs_link_script_, "Run the script that the link carries")
      .excludes(command["--script"])
      .excludes(command["--program"])
      .group(command["--script"].group());
}

Result<const StrategyInfo*> StrategyArgument::compile(std::string source,
                                                      const std::string& origin) const {
  // Even compiling hands a stranger's text to the engine, so it comes after this.
  if (!confine_for_scripts() && runs_link_script_) {
    warn(
        "This system cannot confine the command, so a bug in the script engine would have your "
        "rights.");
  }
  const auto script = std::make_shared<Script>(std::move(source), watch_script);
  if (const auto& fault = script->syntax_fault()) return failure(origin, ": ", fault->text());
  own_ = {script, &script->info()};
  return own_.get();
}

Result<const StrategyInfo*> StrategyArgument::own() const {
  if (script_file_ && !own_) {
    const auto text = read_file(*script_file_).and_then(decode_text);
    if (!text) return failure(*script_file_, ": ", text.error().message);
    return compile(as_utf8(*text), *script_file_);
  }
  if (command_ && !own_) {
    if (!(answer_seconds_ > 0)) return failure("--answer-seconds takes a number.");
    const auto program = std::make_shared<Program>(*command_, answer_seconds_);
    own_ = {program, &program->info()};
  }
  return own_.get();
}

Result<const StrategyInfo*> StrategyArgument::choose(Grid grid) const {
  if (script_file_ || command_) return own();
  return name_.empty() ? &default_strategy() : find_strategy(lower_case(name_), grid);
}

Result<void> StrategyArgument::apply_to(Link& link) const {
  if (runs_link_script_ && link.script.empty()) {
    return failure("--run-link-script needs a link that carries a script.");
  }
  if (runs_link_script_ && !name_.empty()) return failure("--run-link-script excludes --strategy.");
  if (!runs_link_script_ && name_.empty() && !script_file_ && !command_) return {};
  link.chooses_script = false;
  return (runs_link_script_ ? compile(link.script, "The link's script")
                            : choose(link.polygon.grid()))
      .map([&](const StrategyInfo* strategy) { link.strategy = strategy; });
}

bool is_program(const StrategyInfo& strategy) {
  return strategy.is_custom() && strategy.script.empty();
}

void print_log(const Tour& tour) {
  const Log& log = tour.annotations.log;
  std::string text;
  for (const LogLine& line : log.lines) {
    const char* const kind = line.kind == LogLine::Kind::warning ? "warning: "
                             : line.kind == LogLine::Kind::error ? "error: "
                                                                 : "";
    text += concat("step ", line.step, ": ", kind, log.text_of(line), '\n');
  }
  std::cerr << text;
}

Exit report(const TourFault& fault) {
  std::cout.flush();
  std::cerr << "gridwalk: " << fault.text() << '\n';
  return fault.kind == TourFault::Kind::unstartable ? Exit::bad_input : Exit::check_failed;
}

Exit report(const FailedTour& failed, const StrategyInfo& strategy) {
  const Exit exit = report(failed.fault);
  if (exit == Exit::check_failed) {
    std::cerr << "gridwalk: It happens in this polygon: " << write_link({failed.polygon, &strategy})
              << '\n';
    if (is_program(strategy)) std::cerr << "gridwalk: " << polygon_only_note << '\n';
  }
  return exit;
}

}  // namespace gridwalk::cli
