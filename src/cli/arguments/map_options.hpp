#pragma once

#include <optional>
#include <string>
#include <vector>

#include "cli/arguments/options.hpp"
#include "maps/rasterize.hpp"

namespace gridwalk::cli {

/// The options that say how a map file becomes a polygon (docs/maps.md).
class MapOptions {
 public:
  void declare(Command command);

  Result<ReadOptions> reading() const;
  ImportOptions importing() const;
  /// These refuse an option that makes no sense, or would have no effect.
  Result<void> check(const Polygon& polygon) const;
  Result<void> check(const Map& map) const;
  /// Adds to a map's notes the options that give another reading of it.
  void offer_other_readings(Map& map) const;

 private:
  std::string grid_;
  std::string coordinates_;
  std::string inner_;
  std::string fit_;
  std::vector<std::string> roles_;
  std::optional<std::string> start_;
  std::optional<std::string> angle_;
  std::optional<double> cell_size_;
  std::optional<double> tool_width_;
  std::optional<double> clearance_;
  std::optional<double> threshold_;
  std::optional<double> scale_;
  bool invert_ = false;
  bool lanes_ = false;
};

/// Its warnings, and the option that leads to the largest part that it leaves out.
std::vector<std::string> warnings_of(const ImportedMap& imported);

}  // namespace gridwalk::cli
