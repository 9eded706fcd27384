#include <iostream>
#include <memory>

#include "cli/arguments/polygon_argument.hpp"
#include "cli/browser.hpp"

namespace gridwalk::cli {
namespace open_cli {

struct Options {
  PolygonArgument polygon;
  std::optional<std::string> strategy;
  bool print = false;
};

/// What follows the page's address, with its "#".
Result<std::string> fragment_for(const std::string& source, const Options& options) {
  // A link to a scene of the lesson holds no polygon. The page checks the scene's name.
  if (const std::size_t scene = source.find("#lesson="); scene != std::string::npos) {
    return source.substr(scene);
  }
  auto opened = options.polygon.open(false);
  if (!opened) return failure(opened.error().message);
  if (opened->imported) {
    warn(
        "The page gets the cells, but not the map's coordinates or scale. For waypoints, drop the "
        "map file on the page.");
  }
  Link& link = opened->link;
  if (options.strategy) {
    const auto strategy = find_strategy(*options.strategy, link.polygon.grid());
    if (!strategy) return failure(strategy.error().message);
    link.strategy = *strategy;
    link.chooses_script = false;
  }
  return write_link(link);
}

Result<Exit> run(const std::optional<std::string>& source, const Options& options) {
  const auto page = installed_page();
  if (!page) return failure(page.error().message);
  const auto fragment = source ? fragment_for(*source, options) : std::string();
  if (!fragment) return failure(fragment.error().message);
  if (options.print) {
    std::cout << file_address(*page) << *fragment << '\n';
    return Exit::done;
  }
  return show_in_browser(*page, *fragment).map([] { return Exit::done; });
}

}  // namespace open_cli

Action open_command(Command command) {
  command.description("Show the page in your browser, at a polygon or link if one is given");
  auto options = std::make_shared<open_cli::Options>();
  options->polygon.declare(command);
  const Option source = command["POLYGON"].required(false);
  command.option("--strategy", options->strategy, "The strategy that the page plays").needs(source);
  command.flag("--print", options->print, "Print the address, and start no browser");
  return [options, source] { return open_cli::run(source.given(), *options); };
}

}  // namespace gridwalk::cli
