#include <algorithm>
#include <iostream>
#include <memory>
#include <nlohmann/json.hpp>

#include "cli/arguments/polygon_argument.hpp"
#include "io/json_output.hpp"
#include "io/packing.hpp"
#include "io/plain_text.hpp"
#include "io/polygon_text.hpp"
#include "picture/duel_record.hpp"
#include "picture/figure.hpp"
#include "picture/ledger.hpp"
#include "strategies/pockets/pockets.hpp"

namespace gridwalk::cli {
namespace convert_cli {

struct Options {
  PolygonArgument polygon;
  std::string form;
  std::string base;
  std::optional<int> step;
  std::optional<std::string> sight;
  std::vector<std::string> show;
  std::vector<std::string> hide;
  std::optional<int> offset;
  bool animate = false;
  bool json = false;
};

std::string as_link(const Link& link, const std::string& base) {
  std::string address = base.substr(0, base.find('#')) + write_link(link);
  if (address.size() > long_link_length) {
    warn(concat("The link has ", address.size(),
                " characters. Mail and chat programs may cut it; "
                "a polygon file is safer."));
  }
  return address;
}

/// With no character that could hide a part of it from someone who reads it in a terminal.
std::string plain_lines(std::string script) {
  // JavaScript ends a line, and so a comment, at each of these.
  for (const std::string_view line_end : {"\r\n", "\r", "\xe2\x80\xa8", "\xe2\x80\xa9"}) {
    for (std::size_t at = 0; (at = script.find(line_end, at)) != std::string::npos;) {
      script.replace(at++, line_end.size(), "\n");
    }
  }
  std::string text;
  for (std::size_t at = 0; at < script.size();) {
    const std::size_t end = std::min(script.find_first_of("\n\t", at), script.size());
    text += plain_text(script.substr(at, end - at), max_script_bytes) + script.substr(end, 1);
    at = end + 1;
  }
  return text;
}

/// The options change what a link says, and only as far as they are given.
void set_view(Link& link, const Options& options) {
  if (options.step) link.step = options.step;
  Display& display = link.display;
  display.offset = options.offset.value_or(display.offset);
  display.sight = sight_named(options.sight.value_or("")).value_or(display.sight);
  for (const OverlayName& overlay : overlay_names) {
    if (std::count(options.show.begin(), options.show.end(), overlay.name) > 0)
      display.*overlay.is_on = true;
    if (std::count(options.hide.begin(), options.hide.end(), overlay.name) > 0)
      display.*overlay.is_on = false;
  }
}

/// The ledger is an account of the tour of Pockets, so asking for it makes that the default.
Result<void> suit_to_ledger(Link& link, const Options& options) {
  if (const auto ledger = ledger_of(link.polygon); !ledger) return failure(ledger.error().message);
  const bool is_asked = std::count(options.show.begin(), options.show.end(), "ledger") > 0;
  if (!is_asked || link.strategy != &default_strategy() || link.duel || link.chooses_script)
    return {};
  link.strategy = &pockets_info;
  return options.polygon.strategy().apply_to(link);
}

/// The link's duel, if it has one that still holds with the strategy that the options chose.
std::optional<ReplayedDuel> duel_of(Link& link) {
  if (!link.duel) return std::nullopt;
  auto replayed = replay_duel(link);
  if (replayed) return std::move(*replayed);
  warn(replayed.error().message);
  link.duel = {};
  return std::nullopt;
}

Result<std::string> as_picture(const Link& link, Tour tour, const std::optional<ReplayedDuel>& duel,
                               const Options& options) {
  const bool is_played = duel && !link.moves.empty();
  if (link.shows_optimum || link.display.optimum || !link.beside.empty() ||
      (!link.moves.empty() && !is_played)) {
    warn(concat("The picture shows ", is_played ? "the duel" : link.strategy->name,
                " alone. For the link's other tours, export it from the page."));
  }
  if (is_played) tour = duel->tour;
  const Ground ground = make_ground(std::make_shared<Polygon>(link.polygon));
  const Track track = make_track(link.polygon, std::move(tour));
  View view{.ground = &ground,
            .track = &track,
            .step = std::min(link.step.value_or(never), track.steps()),
            .display = link.display};
  // Once the robot is home, nothing is undecided.
  if (duel && (options.animate || view.step < track.steps())) view.fates = &duel->record.fates;
  const std::array panes{FigurePane{view, link.polygon.bounds().grown(view.is_fogged() ? 1 : 0),
                                    std::string(is_played ? "The robot" : link.strategy->title),
                                    duel ? &duel->record : nullptr, duel && !link.display.ledger}};
  if (options.animate) return animate_figure(panes).map(write_animated_svg);
  return (options.form == "svg" ? write_svg : write_tikz)(make_figure(panes));
}

Result<std::string> converted(OpenedPolygon& opened, Tour tour, const Options& options) {
  Link& link = opened.link;
  if (opened.imported && (options.form == "text" || options.form == "link")) {
    warn(concat(options.form == "link" ? "A link" : "A polygon file",
                " holds the cells, but not the map's coordinates or scale. For waypoints, keep the "
                "map file."));
  }
  if (options.form == "script") return plain_lines(link.script);
  if (options.form == "text") return write_polygon(link.polygon);
  const auto duel = duel_of(link);
  if (options.form == "link") return as_link(link, options.base);
  return as_picture(link, std::move(tour), duel, options);
}

Result<Exit> run(const Options& options) {
  const bool is_picture = options.form == "svg" || options.form == "tikz";
  auto opened = options.polygon.open(is_picture);
  if (!opened) return failure(opened.error().message);
  const bool sets_view = options.step || options.sight || options.offset || !options.show.empty() ||
                         !options.hide.empty();
  if (options.form == "text" && sets_view) {
    return failure("A polygon file holds no step and no overlays. They need a link or a picture.");
  }
  if (options.form != "link" && !options.base.empty()) return failure("--base is for --to link.");
  if (options.animate && options.form != "svg") return failure("--animate is for --to svg.");
  if (options.animate && options.step) {
    return failure("--animate shows every step, so it takes no --step.");
  }
  Link& link = opened->link;
  if (options.form == "script" && link.script.empty()) {
    return failure("--to script needs a link that carries a script.");
  }
  set_view(link, options);
  if (link.display.ledger && (is_picture || (options.form == "link" && sets_view))) {
    if (const auto suited = suit_to_ledger(link, options); !suited) {
      return failure(suited.error().message);
    }
  }

  // A link cannot name a program, so it carries the tour as a played one.
  const bool needs_moves = options.form == "link" && is_program(*link.strategy);
  Exploration exploration = is_picture || needs_moves ? opened->explore() : Exploration{};
  for (const std::string& warning : exploration.warnings()) warn(warning);
  const auto fault = exploration.tour.fault;
  if (fault && fault->kind == TourFault::Kind::unstartable) return report(*fault);
  if (needs_moves) {
    if (exploration.tour.steps() > max_packed_moves) {
      return failure("A link holds at most ", max_packed_moves, " steps of a program's tour.");
    }
    link.moves = moves_of(link.polygon.tiling(), exploration.tour);
  }
  const auto text = converted(*opened, std::move(exploration.tour), options);
  if (!text) return failure(text.error().message);
  const std::string output = options.json ? write_json({{options.form, *text}}) : *text;
  std::cout << output << (output.ends_with('\n') ? "" : "\n");
  return fault ? report(*fault) : Exit::done;
}

}  // namespace convert_cli

Action convert_command(Command command) {
  using namespace convert_cli;
  command.description("Print a polygon in another form");
  auto options = std::make_shared<Options>();
  options->polygon.declare(command);
  command.option("--to", options->form, "The form to print; script is the code that a link carries")
      .required()
      .one_of({"text", "link", "svg", "tikz", "script"});
  command.option("--base", options->base, "The page's address, to put before a link")
      .type_name("URL");
  options->polygon.declare_strategy(command);
  command.option("--step", options->step, "The step that a link or picture shows").not_negative();
  command.option("--sight", options->sight, "What a link or picture shows")
      .one_of({"everything", "known", "visited"});
  const std::vector<std::string> overlays{"path",   "returns", "splits",
                                          "layers", "visits",  "ledger"};
  command.option("--show", options->show, "Overlays to add, with commas")
      .separated_by(',')
      .one_of(overlays);
  command.option("--hide", options->hide, "Overlays to leave out")
      .separated_by(',')
      .one_of(overlays);
  command.option("--offset", options->offset, "Outline the polygon without this many layers")
      .not_negative();
  command.flag("--animate", options->animate, "With --to svg: the whole tour, playing by itself");
  command.flag("--json", options->json, "Print one JSON object, with the form as its key");
  return [options] { return run(*options); };
}

}  // namespace gridwalk::cli
