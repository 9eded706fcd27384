#pragma once

#include "maps/fitting/grid_fitting.hpp"
#include "maps/rasterize.hpp"

// The steps of `rasterize` before and after a grid is fitted.
namespace gridwalk::maps {

/// Checks the options, and sets the grid, cell size, threshold, fit and clearance.
Result<ImportOptions> settle_options(const Map& map, ImportOptions options);

/// Calls `work(const WalledSpace&)` with what is free under settled options.
template <class Work>
auto with_space(const Map& map, const ImportOptions& settled, Work work) {
  if (map.kind == MapKind::field) return work(map.outline);
  return work(FreePixels(map.raster, settled.threshold.value_or(0), settled.invert));
}

/// The settled options in the sheet's terms. It fails for a start that is not free.
Result<Site> site_of(const Map& map, const WalledSpace& space, const ImportOptions& settled);

/// Chooses the angle unless `settled` has one, and fits the grid. If distant fields make the grid
/// too large, the site's region shrinks to one of them. Nothing if it is still too large.
std::optional<Fitting> fit_site(Site& site, ImportOptions& settled);

/// Fills in `imported.left_out` and `imported.warnings`. `asked` are the options before settling.
void report_losses(const Site& site, const Fitting& fitting, const ImportOptions& asked,
                   ImportedMap& imported);

}  // namespace gridwalk::maps
