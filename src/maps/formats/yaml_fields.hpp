#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "grid/result.hpp"

namespace gridwalk::maps {

/// One key of a YAML file's outermost mapping.
struct YamlField {
  /// In lower case.
  std::string key;
  int line = 0;
  /// The scalar, or the scalars of a list. Empty for anything else.
  std::vector<std::string> values{};
};

/// The fields of the first document that has any.
Result<std::vector<YamlField>> read_yaml_fields(std::string_view bytes);

}  // namespace gridwalk::maps
