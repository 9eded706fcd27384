#include "maps/fields/selection.hpp"

#include <algorithm>

#include "io/text_input.hpp"

namespace gridwalk::maps {
namespace {

/// Empty unless all of it is numbers and ranges from 1 to `count`.
std::vector<int> listed_numbers(std::string_view list, std::ptrdiff_t count) {
  std::vector<int> indices;
  while (!list.empty()) {
    const std::string_view item = list.substr(0, list.find(','));
    list.remove_prefix(std::min(item.size() + 1, list.size()));
    const std::size_t dash = item.find('-');
    const int first = parse_count(trim(item.substr(0, dash))).value_or(0);
    const int last = parse_count(trim(item.substr(dash + 1))).value_or(0);
    if (first < 1 || last < first || last > count) return {};
    for (int number = first; number <= last; ++number) indices.push_back(number - 1);
  }
  return indices;
}

std::vector<int> described_by(std::span<const MapFeature> features, std::string_view which,
                              bool in_any_case) {
  const std::string wanted = in_any_case ? lower_case(which) : std::string(which);
  const auto is_wanted = [&](const std::string& text) {
    return !text.empty() && (in_any_case ? lower_case(text) : text) == wanted;
  };
  // A message shows a property with a space after its colon.
  const auto has_it = [&](const FeatureProperty& property) {
    return is_wanted(concat(property.key, ':', property.value)) ||
           is_wanted(concat(property.key, ": ", property.value));
  };
  std::vector<int> indices;
  for (int at = 0; at < std::ssize(features); ++at) {
    const auto& properties = features[at].properties;
    if (is_wanted(features[at].name) || std::any_of(properties.begin(), properties.end(), has_it))
      indices.push_back(at);
  }
  return indices;
}

}  // namespace

Result<std::vector<int>> select_features(std::span<const MapFeature> features,
                                         std::string_view which) {
  which = trim(which);
  std::vector<int> indices;
  if (parse_count(which)) indices = listed_numbers(which, std::ssize(features));
  if (indices.empty()) indices = described_by(features, which, false);
  if (indices.empty()) indices = described_by(features, which, true);
  if (indices.empty()) indices = listed_numbers(which, std::ssize(features));
  if (!indices.empty()) return indices;
  return failure("No feature has the number, name or property ", quoted_name(which),
                 ". The file has ", counted(std::ssize(features), "feature"), '.');
}

std::string selection_text(std::span<const int> indices) {
  std::string text;
  for (std::size_t at = 0; at < indices.size(); ++at) {
    const std::size_t first = at;
    while (at + 1 < indices.size() && indices[at + 1] == indices[at] + 1) ++at;
    text += concat(first == 0 ? "" : ",", indices[first] + 1);
    if (at > first) text += concat('-', indices[at] + 1);
  }
  return text;
}

}  // namespace gridwalk::maps
