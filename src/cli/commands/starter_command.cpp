#include <iomanip>
#include <iostream>
#include <memory>

#include "cli/command.hpp"
#include "io/text_input.hpp"
#include "script/starters.hpp"

namespace gridwalk::cli {
namespace starter_cli {

Result<Exit> run(const std::string& file) {
  std::string files;
  for (const auto starters : {script_starters(), program_starters()}) {
    for (const Starter& starter : starters) {
      if (file.empty())
        std::cout << std::left << std::setw(14) << starter.file << starter.title << '\n';
      files += concat(' ', starter.file);
      if (starter.file != lower_case(file)) continue;
      std::cout << starter.source;
      return Exit::done;
    }
  }
  if (!file.empty())
    return failure("There is no starter ", excerpt(file), ". Choose one of:", files);
  std::cout
      << "\nFor example:\n"
         "  gridwalk starter dfs.js > mine.js && gridwalk score --script mine.js\n"
         "  gridwalk starter dfs.py > mine.py && gridwalk score --program 'python3 mine.py'\n";
  return Exit::done;
}

}  // namespace starter_cli

Action starter_command(Command command) {
  command.description("Print a strategy to begin your own from, in JavaScript or Python");
  auto file = std::make_shared<std::string>();
  command.option("NAME", *file, "Such as dfs.js. Without it, they are listed");
  return [file] { return starter_cli::run(*file); };
}

}  // namespace gridwalk::cli
