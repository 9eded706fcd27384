#include "compat/maps/clipping.hpp"
#include "compat/maps/geojson.hpp"
#include "maps/support.hpp"
#include "support/doctest.hpp"

namespace gridwalk::test {
namespace {

TEST_CASE("the first release's way to parse, mark and clip a field still gives its area") {
  const auto features =
      maps::parse_geojson(collection({feature("", polygon_json(rectangle({500, 500}, {30, 20}))),
                                      feature(R"("type":"exclusion","name":"Pond")",
                                              polygon_json(rectangle({525, 505}, {9, 4})))}));
  REQUIRE(features.has_value());
  CHECK(features->markings.at(1).use == maps::Marking::Use::obstacle);
  CHECK(features->markings.at(1).name == "Pond");
  CHECK(maps::clip_features(*features, {600, 600}, {0.002}).value().patches.at(0).area == 580);
  CHECK(maps::field_of(*features, {}, "None").value().outline.area() == 580);
}

}  // namespace
}  // namespace gridwalk::test
