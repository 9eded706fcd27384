#pragma once

#include <deque>
#include <memory>
#include <optional>
#include <span>
#include <string>

#include "editor/document/map_source.hpp"
#include "grid/polygon.hpp"
#include "picture/view.hpp"
#include "strategies/catalog.hpp"

namespace gridwalk {

struct DuelRecord;

/// Tells which versions overwrite each other in the browser's storage.
using WorkId = std::pair<int, int>;

/// What the user works on, and what Undo brings back.
struct Document {
  /// Never changed once it is here, so the pointer tells one version from another.
  std::shared_ptr<const Polygon> polygon = std::make_shared<Polygon>();
  /// Where the polygon's [0, 0] lies on the board. Drawing upward or leftward moves it.
  Cell origin;
  const StrategyInfo* strategy = &default_strategy();

  /// Shared by all versions of one piece of work. Opening another polygon begins a new one.
  int lineage = 0;
  /// Changes with a step that cannot be drawn back, such as a change of grid.
  int fork = 0;
  /// Its file's, say. Once it is saved, its entry's name counts instead.
  std::string name;
  /// Changes when the shape is replaced or moved as a whole, so that the camera follows.
  int framing = 0;
  /// The user made it or brought it as a file, so it is kept in the browser.
  bool is_own = false;

  /// The shape, sealed, as it was before a run of grid changes, which would otherwise wear it down.
  std::shared_ptr<const std::string> before_regridding;
  /// How an adversary built it, until it is edited.
  std::shared_ptr<const DuelRecord> duel;
  /// Where the board lies in the map that it was imported from.
  std::optional<Georeference> georeference;
  /// That map. Work that was saved without it has only the georeference.
  std::shared_ptr<const MapSource> source;

  WorkId piece() const { return {lineage, fork}; }
  /// Where the polygon's own plane has its (0, 0) on the board.
  Point plane_origin() const;
  /// For the polygon's own plane. Without a map, that plane is the source.
  Georeference polygon_georeference() const;
  bool is_free(Cell on_board) const { return polygon->is_free(on_board - origin); }
  /// The next version of this work, with another polygon.
  Document with(Polygon changed, Cell changed_origin) const;
};

/// Frees or blocks cells of the board, growing the picture as needed and keeping the start free.
/// It fails if the picture would pass the size limit.
Result<Document> painted(const Document& document, std::span<const Cell> cells, bool free);

/// The free cell nearest to `point` for which `allowed(Cell)` holds.
template <class Allowed>
std::optional<Cell> nearest_free(const Polygon& polygon, Point point, Allowed allowed) {
  std::optional<Cell> nearest;
  double least = 0;
  polygon.box().for_each([&](Cell cell) {
    if (!polygon.is_free(cell) || !allowed(cell)) return;
    const Point away = polygon.tiling().center(cell) - point;
    const double squared = away.x * away.x + away.y * away.y;
    if (nearest && squared >= least) return;
    nearest = cell;
    least = squared;
  });
  return nearest;
}

/// Undo and redo, and a draft: a change in progress, which is shown but can still be dropped.
class History {
 public:
  const Document& current() const { return draft_ ? *draft_ : versions_[at_]; }
  const Document& committed() const { return versions_[at_]; }
  bool has_draft() const { return draft_.has_value(); }
  bool can_undo() const { return at_ > 0; }
  bool can_redo() const { return at_ + 1 < versions_.size(); }

  void draft(Document document) { draft_ = std::move(document); }
  void drop_draft() { draft_.reset(); }
  void commit(Document document);
  /// Changes the current version without a step to undo.
  void amend(Document document) { (draft_ ? *draft_ : versions_[at_]) = std::move(document); }
  /// Begins with `document`, and nothing to undo.
  void reset(Document document);
  /// -1 undoes and 1 redoes.
  void move(int direction);

 private:
  std::deque<Document> versions_{Document{}};
  std::size_t at_ = 0;
  std::optional<Document> draft_;
};

}  // namespace gridwalk
