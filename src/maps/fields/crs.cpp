#include "maps/fields/crs.hpp"

#include "io/text_input.hpp"

namespace gridwalk::maps {
namespace {

// The projected systems of the EPSG registry, version 10.076, whose unit is a foot. "1-5" stands
// for each code from 1 to 5, and "1~5" for every other one.
constexpr std::string_view in_survey_feet =
    "2155 2194 2204 2225-2250 2254-2255 2257-2264 2267-2268 2271-2272 2274-2279 2283-2289 "
    "2870-2895 2899-2900 2902-2908 2911-2912 2915-2920 2924-2930 2964-2968 3089~3091 3102 "
    "3363~3365 3404 3417-3438 3441-3446 3451-3459 3485~3487 3490~3512 3515~3553 3560-3570 "
    "3582~3586 3598~3600 3608~3632 3640~3642 3650~3654 3658~3664 3668~3674 3677 3680 3683 "
    "3686~3692 3696~3700 3728-3739 3753-3760 3991-3992 4217 4399-4413 4418-4433 4438-4439 "
    "4455-4457 5623-5625 5646 5654-5655 6200-6202 6411~6413 6416~6438 6441~6479 6484~6492 "
    "6501~6507 6510 6517~6543 6549~6555 6563~6565 6568 6572~6578 6582~6590 6593~6609 6612~6618 "
    "6625-6627 6633 6880 6923~6925 6966 6997 7057-7070 7128 7132 7258~7370 7587-7645 8035-8036 "
    "8091~8093 8096~8172 8177 8180~8182 8185 8189 8193 8197 8200~8210 8213 8216 8220 8224~8226 "
    "8380~8384 8387 8518-8529 8531~8533 8534-8536 8538-8540 9748-9749 26729-26760 26766-26787 "
    "26791-26799 26801-26803 26811-26813 26847-26870 32001-32003 32005-32031 32033-32058 "
    "32064-32067 32074-32077 32099 32164-32167 32664-32667 ";
constexpr std::string_view in_international_feet =
    "2222-2224 2251-2253 2256 2265-2266 2269-2270 2273 2280-2282 2867-2869 2896-2898 2901 "
    "2909-2910 2913-2914 2921-2923 2992~2994 3080 3359~3361 3479~3483 3588~3590 3593 3605 "
    "3634~3636 3644~3648 3656 3676 3679 3682 5588 6128-6129 6141 6391 6405~6409 6494~6496 6499 "
    "6515 6545~6547 6557~6561 6570 6785~6863 6868 6885~6887 7119-7127 8065-8068 8312~8348 20050 ";
/// The zones of UTM on ETRS89, NAD83 and WGS 84.
constexpr std::string_view in_metres = "25828-25838 26901-26923 32601-32660 32701-32760";

constexpr double survey_foot = 1200.0 / 3937;
constexpr double international_foot = 0.3048;

bool lists_code(std::string_view list, int code) {
  for (std::string_view run = take_word(list); !run.empty(); run = take_word(list)) {
    const std::size_t sign = run.find_first_of("-~");
    const int first = parse_count(run.substr(0, sign)).value_or(0);
    const int last = parse_count(run.substr(sign + 1)).value_or(0);
    const int stride = run.find('~') == std::string_view::npos ? 1 : 2;
    if (first <= code && code <= last && (code - first) % stride == 0) return true;
  }
  return false;
}

}  // namespace

int epsg_code(std::string_view crs) {
  if (crs.ends_with("crs84")) return wgs_84;
  if (crs.find("epsg") == std::string_view::npos) return 0;
  return parse_count(crs.substr(crs.find_last_of(":/#") + 1)).value_or(0);
}

bool is_projected(int code) {
  return code == 3857 || code >= 20000 || (code >= 2000 && code < 3800);
}

bool is_web_mercator(int code) { return code == 3857 || code == 900913; }

std::optional<double> metres_in_unit(std::string_view crs) {
  const int code = epsg_code(crs);
  const auto says = [crs](std::string_view word) {
    return crs.find(word) != std::string_view::npos;
  };
  if (lists_code(in_survey_feet, code) || says("ftus") || says("us-ft")) return survey_foot;
  if (lists_code(in_international_feet, code) || says("feet") || says("foot") || says("(ft)"))
    return international_foot;
  return lists_code(in_metres, code) ? std::optional(1.0) : std::nullopt;
}

}  // namespace gridwalk::maps
