#include "editor/input/reshape.hpp"

#include <utility>

#include "editor/document/transform.hpp"
#include "editor/files/import.hpp"
#include "editor/files/keeping.hpp"
#include "editor/play/game.hpp"
#include "editor/tours/analysis.hpp"
#include "io/seal.hpp"

namespace gridwalk {
namespace {

struct Grow {
  RandomPolygonOptions options;
  using Reply = Polygon;
  void run(const Replies<Reply>& reply) const { reply(random_polygon(options)); }
};

struct Mend {
  std::shared_ptr<const Polygon> polygon;
  Repair repair{};
  using Reply = Polygon;
  void run(const Replies<Reply>& reply) const { reply(repaired(*polygon, repair)); }
};

struct Transform {
  std::shared_ptr<const Polygon> polygon;
  /// Without it, the polygon goes to `grid`.
  Result<Polygon> (*move)(const Polygon&) = nullptr;
  Grid grid{};
  /// Sealed. Unless it is empty, it goes there in the polygon's place.
  std::string original{};
  struct Reply {
    Polygon polygon;
    std::string original;
  };
  void run(const Replies<Reply>& reply) const {
    if (move != nullptr) {
      return reply.or_error(move(*polygon).map([](Polygon moved) {
        return Reply{std::move(moved), {}};
      }));
    }
    const auto first = unseal(original).and_then(unpack_polygon);
    const Polygon& from = first ? *first : *polygon;
    reply.or_error(regridded(from, grid).map([&](Polygon resampled) {
      return Reply{std::move(resampled), from.grid() == grid ? "" : seal(pack_polygon(from))};
    }));
  }
};

/// The same work, in another position or on another grid.
void reframe(Editor& editor, const Transform& job, const char* title) {
  const Pace pace =
      editor.document().polygon->frame().size() <= 30'000 ? Pace::at_once : Pace::background;
  const auto take = [&editor, resamples = job.move == nullptr](Transform::Reply reply) {
    const Document& before = editor.document();
    Document after = before.with(std::move(reply.polygon), {});
    after.is_own = before.is_own;
    const Document fresh = editor.new_document(Polygon());
    after.framing = fresh.framing;
    if (!reply.original.empty()) {
      after.before_regridding = std::make_shared<std::string>(std::move(reply.original));
    }
    const bool leaves_map = std::exchange(after.georeference, std::nullopt).has_value();
    after.source.reset();
    if (leaves_map) after.lineage = fresh.lineage;
    if (leaves_map || resamples) set_apart(editor, after);
    editor.open(std::move(after));
    if (leaves_map) {
      editor.tell(
          "These cells no longer lie on the map, so they have no length and no waypoints. Undo "
          "brings those back. For another grid, open the map again.");
    }
  };
  editor.jobs.start({Slot::document, pace, title}, job, take);
}

}  // namespace

void clear(Editor& editor) {
  if (!editor.is_editable()) return;
  editor.settle();
  editor.toolbox.fingers_look = false;
  if (!editor.document().polygon->has_start()) return;
  Document empty = editor.new_document(Polygon(editor.grid()));
  // The camera stays, so that one can draw again in the same place.
  empty.framing = editor.document().framing;
  editor.open(std::move(empty));
}

void randomize(Editor& editor) {
  if (!editor.is_editable()) return;
  editor.settle();
  editor.toolbox.random.grid = editor.grid();
  editor.toolbox.random.seed = editor.host.random_seed();
  const Pace pace = editor.toolbox.random.cells <= 3000 ? Pace::at_once : Pace::background;
  editor.jobs.start({Slot::document, pace, "Growing"}, Grow{editor.toolbox.random},
                    [&editor](Polygon polygon) {
                      const bool was_playing = editor.playback.is_playing();
                      editor.open(editor.new_document(std::move(polygon)));
                      if (was_playing) editor.playback.play_from_start();
                    });
}

void rotate(Editor& editor) {
  if (!editor.is_editable()) return;
  editor.settle();
  reframe(editor, {editor.document().polygon, rotated}, "Rotating");
}

void mirror(Editor& editor) {
  if (!editor.is_editable()) return;
  editor.settle();
  reframe(editor, {editor.document().polygon, mirrored}, "Mirroring");
}

void change_grid(Editor& editor, Grid grid) {
  if (editor.is<Importing>()) return choose_cutting(editor, {grid});
  if (grid == editor.grid() || !editor.is_editable()) return;
  editor.settle();
  if (has_source_map(editor)) return import_again(editor, grid);
  const Document& document = editor.document();
  const std::string original = document.before_regridding ? *document.before_regridding : "";
  reframe(editor, {document.polygon, nullptr, grid, original}, "Changing the grid");
}

void repair(Editor& editor, Repair repair) {
  editor.settle();
  const auto& polygon = editor.document().polygon;
  editor.jobs.start({Slot::document, pace_for(*polygon), "Repairing"}, Mend{polygon, repair},
                    [&editor, repair](Polygon mended) {
                      Document after =
                          editor.document().with(std::move(mended), editor.document().origin);
                      if (repair != Repair::start_at_wall) set_apart(editor, after);
                      editor.open(std::move(after));
                    });
}

void move_in_history(Editor& editor, int direction) {
  if (editor.is_steering()) return direction < 0 ? take_back(editor) : void();
  if (editor.is<Stroking>()) return editor.cancel_stroke();
  if (editor.is<Importing>()) return editor.leave<Importing>();
  editor.settle();
  if (!(direction < 0 ? editor.history.can_undo() : editor.history.can_redo())) return;
  editor.history.move(direction);
  editor.playback.seek_end();
}

}  // namespace gridwalk
