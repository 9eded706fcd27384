#pragma once

#include <optional>
#include <string_view>

// The little that is known here of coordinate reference systems, by their EPSG codes.
namespace gridwalk::maps {

inline constexpr int wgs_84 = 4326;
inline constexpr int etrs_89 = 4258;

/// From "epsg:32632", "urn:ogc:def:crs:epsg::32632" or an address that ends in "/epsg/0/32632".
/// It is 0 for any other name. `crs` is in lower case.
int epsg_code(std::string_view crs);

/// Web Mercator, and the ranges of UTM and most national grids.
bool is_projected(int code);
bool is_web_mercator(int code);

/// The metres in the system's unit, where its code or its name tells.
std::optional<double> metres_in_unit(std::string_view crs);

}  // namespace gridwalk::maps
