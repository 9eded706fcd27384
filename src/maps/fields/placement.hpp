#pragma once

#include "maps/fields/parcels.hpp"

// Guesses from where polygons lie. They need no word of any language, and each becomes a doubt.
namespace gridwalk::maps {

class PlacementRules {
 public:
  PlacementRules(RoleTable& table, std::vector<Parcel>& parcels, Clipping& clipping, double scale)
      : table_(table), parcels_(parcels), clipping_(clipping), scale_(scale) {}

  // These three change roles, and are called in this order.

  /// A stray word makes an obstacle only of a polygon that lies over a larger one.
  void weigh_stray_words();
  /// What lies wholly in an obstacle is left out.
  void drop_buried();
  /// An unmarked polygon inside another is an obstacle, unless such polygons fill the other, as
  /// plots do. Gives which it was, if there are any.
  std::optional<InnerPolygons> settle_inner(InnerPolygons asked);

  // These two only doubt.

  void doubt_filled_holes();
  /// `pieces` are the connected parts of all that may be driven on.
  void doubt_joins(const std::vector<Contours>& pieces);

  /// So many polygons lie over each other that some were not compared.
  bool gave_up() const;
  void renew_budget() { work_ = 0; }

 private:
  bool affords(std::size_t corners_to_clip);
  bool lies_inside(Parcel& inner, const Parcel& outer);
  void find_inner_parcels();
  void change_role(Parcel& parcel, FeatureRole role);
  std::string difference(const Parcel& parcel, const Parcel& main) const;
  Basis basis_of(const Parcel& parcel) const { return table_.verdicts[parcel.feature].basis; }
  std::string in_square_metres(double area) const;

  RoleTable& table_;
  std::vector<Parcel>& parcels_;
  Clipping& clipping_;
  double scale_;
  double work_ = 0;
};

}  // namespace gridwalk::maps
