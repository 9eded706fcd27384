#include <iostream>
#include <memory>

#include "cli/command.hpp"
#include "io/protocol.hpp"
#include "io/responder.hpp"
#include "strategies/catalog.hpp"
#include "strategies/lanes/lanes.hpp"

namespace gridwalk::cli {
namespace drive_cli {

Result<const StrategyInfo*> online_strategy(const std::string& name) {
  if (name == lanes_info.name || name == "optimum") {
    return failure("\"", name, "\" needs the whole map, and a robot that is driven has none. ",
                   "Choose an online strategy, such as pockets.");
  }
  for (const StrategyInfo& strategy : all_strategies()) {
    if (strategy.name == name) return &strategy;
  }
  return find_strategy(name, Grid::hex);
}

/// False at the end of the input. A line that is too long is cut off, one byte over the limit.
bool read_line(std::string& line) {
  line.clear();
  for (char byte = 0; line.size() <= AnswerReader::max_line_bytes && std::cin.get(byte);) {
    if (byte == '\n') return true;
    line += byte;
  }
  return !line.empty();
}

Result<Exit> run(const std::string& name) {
  const auto strategy = online_strategy(name);
  if (!strategy) return failure(strategy.error().message);
  Responder responder(**strategy);
  std::string line;
  for (long long number = 1; read_line(line); ++number) {
    const bool is_blank = line.find_first_not_of(" \t\r") == std::string::npos;
    if (is_blank && line.size() <= AnswerReader::max_line_bytes) continue;
    const auto answer = responder.answer(line);
    if (!answer) return failure("Line ", number, ": ", answer.error().message);
    if (!(std::cout << *answer << '\n' << std::flush))
      return failure("The answer cannot be written.");
  }
  if (responder.is_under_way()) warn("The input ended before the tour did.");
  return Exit::done;
}

}  // namespace drive_cli

Action drive_command(Command command) {
  command.description("Steer a robot that has no map: read what it senses, and answer with moves");
  auto name = std::make_shared<std::string>(default_strategy().name);
  command.option("--strategy", *name, "By default smartdfs. Among obstacles, pockets is the best")
      .type_name("NAME");
  return [name] { return drive_cli::run(*name); };
}

}  // namespace gridwalk::cli
