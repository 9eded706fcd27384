#pragma once

#include <string_view>

#include "io/text_input.hpp"

// Telling kinds of XML apart without the parser, which the page loads only later. `text` is the
// beginning of a file, in lower case.
namespace gridwalk::maps {

inline bool is_xml_with(std::string_view text, std::string_view sign) {
  return trim(text).starts_with('<') && text.find(sign) != std::string_view::npos;
}

inline bool is_kml(std::string_view text) {
  return is_xml_with(text, "<kml") || is_xml_with(text, "/kml/2.") ||
         is_xml_with(text, "<placemark");
}
inline bool is_gml(std::string_view text) {
  return is_xml_with(text, "opengis.net/gml") || is_xml_with(text, "<gml:");
}
inline bool is_isoxml(std::string_view text) {
  return is_xml_with(text, "<iso11783_") || is_xml_with(text, "<pfd ");
}
inline bool is_gpx(std::string_view text) { return is_xml_with(text, "<gpx"); }
inline bool is_svg(std::string_view text) { return is_xml_with(text, "<svg"); }

}  // namespace gridwalk::maps
