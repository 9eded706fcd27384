#include "io/link.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "io/seal.hpp"
#include "io/text_input.hpp"
#include "strategies/exploration.hpp"

namespace gridwalk {
namespace {

constexpr int version = 1;
/// The largest picture, filled with noise, takes under 3 MiB.
constexpr std::size_t max_link_bytes = 8 << 20;

/// Undoes what happens to a link on its way: line breaks, escaped signs, and the punctuation of
/// the sentence that it stood in.
std::string tidy_fragment(std::string_view address) {
  constexpr std::array<std::pair<std::string_view, char>, 6> escapes{
      {{"&amp;", '&'}, {"%26", '&'}, {"%3D", '='}, {"%3d", '='}, {"%23", '#'}, {"\\&", '&'}}};
  std::string text;
  while (!address.empty()) {
    const auto escape = std::find_if(escapes.begin(), escapes.end(), [&](const auto& candidate) {
      return address.starts_with(candidate.first);
    });
    const char letter = escape != escapes.end() ? escape->second : address.front();
    address.remove_prefix(escape != escapes.end() ? escape->first.size() : 1);
    if (static_cast<unsigned char>(letter) > ' ') text += letter;
  }
  text.erase(text.find_last_not_of(".,;:!?)]>\"'") + 1);
  return text.substr(text.rfind('#') + 1);
}

std::string_view take_field(std::string_view& fields) {
  const std::string_view field = fields.substr(0, fields.find('&'));
  fields.remove_prefix(std::min(field.size() + 1, fields.size()));
  return field;
}

struct Fields {
  std::optional<std::string_view> strategy, step, embed, challenge, moves, polygon;
  std::optional<std::string_view> sight, offset, tour, beside, script, duel;
  std::array<std::optional<std::string_view>, overlay_names.size()> overlays;

  std::optional<std::string_view>* named(std::string_view key) {
    if (key == "strategy") return &strategy;
    if (key == "step") return &step;
    if (key == "embed") return &embed;
    if (key == "challenge") return &challenge;
    if (key == "moves") return &moves;
    if (key == "sight") return &sight;
    if (key == "offset") return &offset;
    if (key == "tour") return &tour;
    if (key == "beside") return &beside;
    if (key == "script") return &script;
    if (key == "duel") return &duel;
    for (std::size_t index = 0; index < overlays.size(); ++index) {
      if (key == overlay_names[index].name) return &overlays[index];
    }
    return key == "p" ? &polygon : nullptr;
  }
};

Result<Fields> split_fields(std::string_view text) {
  const auto cut_off = failure("is cut off: its polygon is missing");
  if (std::string_view("v=").starts_with(text)) return cut_off;
  const std::string_view first = take_field(text);
  const auto claimed = first.starts_with("v=") ? parse_count(first.substr(2)) : std::nullopt;
  if (!claimed || *claimed == 0) return failure("is damaged: it does not begin with its version");
  if (*claimed > version) {
    return failure("is from a newer version of Gridwalk: it has format ", *claimed,
                   ", and this version reads format ", version);
  }
  Fields fields;
  while (!text.empty()) {
    const std::string_view field = take_field(text);
    // Newsletters add their own tracking fields to every link.
    if (field.empty() || field.starts_with("utm_")) continue;
    const std::size_t equals = field.find('=');
    if (equals == std::string_view::npos && text.empty() && !fields.polygon && field.size() < 10) {
      return cut_off;
    }
    auto* value = fields.named(field.substr(0, equals));
    if (value == nullptr || value->has_value() || equals == std::string_view::npos) {
      return failure("is damaged: it has the unexpected part ", excerpt(field));
    }
    *value = field.substr(equals + 1);
  }
  if (!fields.polygon) return cut_off;
  return fields;
}

bool can_walk(const Polygon& polygon, std::span<const Side> moves) {
  Cell cell = polygon.start();
  return std::all_of(moves.begin(), moves.end(), [&](Side side) {
    if (side >= polygon.tiling().sides) return false;
    cell = polygon.tiling().neighbour(cell, side);
    return polygon.is_free(cell);
  });
}

Result<void> read_flag(std::optional<std::string_view> field, bool& flag) {
  if (!field) return {};
  if (field != "0" && field != "1") {
    return failure("is damaged: it has ", excerpt(*field), " where 0 or 1 belongs");
  }
  flag = field == "1";
  return {};
}

Result<void> read_display(const Fields& fields, Display& display) {
  for (std::size_t index = 0; index < overlay_names.size(); ++index) {
    auto read = read_flag(fields.overlays[index], display.*overlay_names[index].is_on);
    if (!read) return read;
  }
  const std::string sight = lower_case(fields.sight.value_or(sight_names[0]));
  const auto named = sight_named(sight);
  if (!named) {
    return failure("is damaged: its sight ", excerpt(sight), " is neither known nor visited");
  }
  display.sight = *named;
  const std::string_view offset = fields.offset.value_or("0");
  const auto depth = parse_count(offset);
  if (!depth) return failure("is damaged: its offset ", excerpt(offset), " is no number");
  display.offset = *depth;
  return {};
}

Result<void> read_panes(const Fields& fields, Link& link) {
  if (fields.tour && lower_case(*fields.tour) != "optimum") {
    return failure("is damaged: it has ", excerpt(*fields.tour), " where tour=optimum belongs");
  }
  link.shows_optimum = fields.tour.has_value();
  if (!fields.beside) return {};
  link.beside = lower_case(*fields.beside);
  const bool exists = link.beside == "optimum" ||
                      (link.beside == "played" && !link.moves.empty()) ||
                      (link.beside == "script" && !link.script.empty()) ||
                      find_strategy_or_lanes(link.beside, link.polygon.grid());
  if (!exists) return failure("is damaged: ", excerpt(link.beside), " is no tour to show beside");
  return {};
}

Result<void> read_duel(std::optional<std::string_view> field, LinkedDuel& duel) {
  if (!field) return {};
  const std::size_t dash = field->find('-');
  duel = {lower_case(field->substr(0, dash)), parse_count(field->substr(dash + 1)).value_or(0)};
  if (duel && (duel.adversary == "simple" || duel.adversary == "holes")) return {};
  return failure("is damaged: it has ", excerpt(*field), " where a duel such as simple-4 belongs");
}

std::string display_fields(const Display& display) {
  const Display usual;
  std::string text;
  if (display.sight != usual.sight) {
    text += concat("&sight=", sight_names[static_cast<std::size_t>(display.sight)]);
  }
  for (const auto& [name, is_on] : overlay_names) {
    if (display.*is_on != usual.*is_on) text += concat('&', name, display.*is_on ? "=1" : "=0");
  }
  return display.offset > 0 ? concat(text, "&offset=", display.offset) : text;
}

Result<Link> read_fields(const Fields& fields) {
  auto polygon = unseal(fields.polygon.value_or("")).and_then(unpack_polygon);
  if (!polygon) return failure(polygon.error().message);
  Link link{std::move(*polygon)};
  if (fields.script) {
    auto script = unseal(*fields.script).and_then(unpack_script);
    if (!script) return failure(script.error().message);
    link.script = std::move(*script);
  }
  link.chooses_script =
      !link.script.empty() && lower_case(fields.strategy.value_or("")) == "script";
  if (fields.strategy && !link.chooses_script) {
    const auto strategy = find_strategy_or_lanes(lower_case(*fields.strategy), link.polygon.grid());
    if (!strategy) {
      return failure("is damaged: ", excerpt(*fields.strategy), " is no strategy for its grid");
    }
    link.strategy = *strategy;
  }
  if (fields.step) {
    link.step = parse_count(*fields.step);
    if (!link.step) return failure("is damaged: its step ", excerpt(*fields.step), " is no number");
  }
  if (fields.moves) {
    auto moves = unseal(*fields.moves).and_then(unpack_moves);
    if (!moves) return failure(moves.error().message);
    if (!can_walk(link.polygon, *moves)) return failure("is damaged: its moves leave its polygon");
    link.moves = std::move(*moves);
  }
  for (const auto& read :
       {read_flag(fields.embed, link.embed), read_flag(fields.challenge, link.challenge),
        read_display(fields, link.display), read_panes(fields, link),
        read_duel(fields.duel, link.duel)}) {
    if (!read) return failure(read.error().message);
  }
  return link;
}

}  // namespace

std::string write_link(const Link& link, std::string_view sealed_polygon) {
  std::string text = concat("#v=", version);
  const StrategyInfo& strategy = *link.strategy;
  const std::string_view script = strategy.script.empty() ? link.script : strategy.script;
  if (!script.empty() && (link.chooses_script || !strategy.script.empty())) {
    text += "&strategy=script";
  } else if (&strategy != &default_strategy() && !strategy.is_custom()) {
    text += concat("&strategy=", strategy.name);
  }
  if (link.duel) text += concat("&duel=", link.duel.adversary, '-', link.duel.blocks);
  if (link.step) text += concat("&step=", *link.step);
  if (link.shows_optimum) text += "&tour=optimum";
  if (!link.beside.empty()) text += "&beside=" + link.beside;
  text += display_fields(link.display);
  if (link.embed) text += "&embed=1";
  if (link.challenge) text += "&challenge=1";
  if (!link.moves.empty()) text += "&moves=" + seal(pack_moves(link.moves));
  if (!script.empty()) text += "&script=" + seal(pack_script(script));
  // The polygon comes last, so that a link that lost anything at its end cannot open.
  return concat(text, "&p=", sealed_polygon);
}

std::string write_link(const Link& link) {
  return write_link(link, seal(pack_polygon(link.polygon)));
}

Result<Link> read_link(std::string_view address) {
  if (address.size() > max_link_bytes) return failure("The link is over the limit of 8 MiB.");
  const std::string fragment = tidy_fragment(address);
  if (fragment.find("://") != std::string::npos && fragment.find("v=") != 0) {
    return failure("The link is cut off: nothing follows the page's address.");
  }
  return split_fields(fragment).and_then(read_fields).map_error([](const Error& error) {
    return Error{concat("The link ", error.message, ".")};
  });
}

bool looks_like_link(std::string_view text) {
  text = trim(text);
  if (text.starts_with('<')) text.remove_prefix(1);
  const std::string_view word =
      text.substr(0, std::min(text.find_first_of(" \r\n"), std::size_t{4096}));
  const bool is_address = word.starts_with("http://") || word.starts_with("https://");
  const bool has_fragment = word.starts_with("v=") || word.find("#v=") != std::string_view::npos;
  if (!is_address && !has_fragment) return false;
  // A polygon file may have a link for its title.
  return lower_case(text.substr(0, 1U << 20U)).find("\ngrid ") == std::string::npos;
}

}  // namespace gridwalk
