#include "editor/files/keeping.hpp"

#include <chrono>
#include <utility>

#include "editor/code/code.hpp"
#include "editor/files/exports.hpp"
#include "editor/play/activity.hpp"
#include "editor/play/gallery.hpp"
#include "io/names.hpp"
#include "io/seal.hpp"

namespace gridwalk {
namespace {

int cells_drawn(const Editor& editor) {
  return editor.analysis.measures().cells + editor.analysis.measures().unreachable;
}

SavedWork work_of(const Editor& editor) {
  const Document& document = editor.document();
  const std::string_view grid = document.polygon->tiling().name;
  SavedWork work{.name = name_of_work(editor), .activity = activity_on_board(editor)};
  if (editor.is<Duelling>()) {
    work.summary = concat(grid, ", ", counted(std::ssize(editor.game.moves), "step"), " so far");
    work.link = write_link(with_code(editor, {Polygon(editor.grid()), document.strategy}));
    return work;
  }
  work.summary = concat(grid, ", ", counted(cells_drawn(editor), "cell"));
  work.link = write_link(with_code(editor, {Polygon(), document.strategy}), editor.analysis.sealed);
  if (document.georeference)
    work.georeference = write_georeference(document.polygon_georeference());
  if (document.source) work.source = write_map_source(*document.source, document.origin);
  if (document.before_regridding) work.original = *document.before_regridding;
  return work;
}

void place_on_map(Document& document, const SavedWork& work) {
  const auto place = read_georeference(work.georeference);
  document.georeference = place ? std::optional(*place) : std::nullopt;
  document.source = place ? read_map_source(work.source) : nullptr;
}

bool is_in_address(const Editor& editor) {
  return !editor.lesson && editor.sharing.fragment.size() <= longest_address &&
         editor.host.can_change_address();
}

/// Its link is all of it.
bool is_plain(const SavedWork& work) {
  return work.georeference.empty() && !is_duel(work.activity);
}

bool is_open(const Editor& editor, const std::string& key) {
  const ShelfEntry* open = editor.sharing.shelf.entry_of(editor.document().piece());
  return open != nullptr && open->key == key;
}

/// The open polygon's file would hold all of it that is hard to do again.
bool is_polygon_alone(const Editor& editor, const ShelfEntry& entry) {
  return is_open(editor, entry.key) && is_plain(entry.work) &&
         entry.work.link.find("&script=") == std::string::npos;
}

/// The newest entry that is not stored, not in a file and not in the address, or null.
const ShelfEntry* endangered_entry(const Editor& editor) {
  const ShelfEntry* newest = nullptr;
  for (const auto& [key, entry] : editor.sharing.shelf.refused()) {
    if (entry.is_downloaded) continue;
    if (is_open(editor, key) && is_plain(entry.work) && is_in_address(editor)) continue;
    if (newest == nullptr || entry.work.saved_at > newest->work.saved_at) newest = &entry;
  }
  return newest;
}

/// The fill tool or a box can wipe a drawing out as surely as Clear.
bool erased_most(const Editor& editor) {
  const Sharing& sharing = editor.sharing;
  const int left = cells_drawn(editor);
  const int erased = sharing.offered_cells - left;
  return sharing.offered.piece == editor.document().piece() && !editor.history.has_draft() &&
         !editor.history.can_redo() && erased > left && (erased >= 10 || left == 0);
}

void make_own(Editor& editor) {
  Document own = editor.document();
  own.is_own = true;
  editor.history.amend(std::move(own));
}

std::string date_text(std::int64_t milliseconds) {
  using namespace std::chrono;
  const year_month_day date{sys_days{days{milliseconds / 86'400'000}}};
  const auto two_digits = [](unsigned number) { return concat(number / 10, number % 10); };
  return concat(int{date.year()}, '-', two_digits(unsigned{date.month()}), '-',
                two_digits(unsigned{date.day()}));
}

}  // namespace

std::string name_of_work(const Editor& editor) {
  const Document& document = editor.document();
  if (const ShelfEntry* entry = editor.sharing.shelf.entry_of(document.piece())) {
    return entry->work.name;
  }
  if (!document.name.empty() || document.lineage != editor.exhibit.lineage) return document.name;
  return std::string(gallery()[editor.exhibit.index].title);
}

void set_apart(Editor& editor, Document& next) {
  next.name = name_of_work(editor);
  next.fork = editor.new_document(Polygon()).lineage;
}

void restore(Editor& editor, Document& document, const ShelfEntry& entry) {
  const SavedWork& work = entry.work;
  editor.sharing.shelf.adopt(document.piece(), entry);
  document.is_own = true;
  place_on_map(document, work);
  if (!work.original.empty()) {
    document.before_regridding = std::make_shared<std::string>(work.original);
  }
}

void restore_if_saved(Editor& editor, Document& document, Link link, const std::string& sealed) {
  if (editor.is_embedded) return;
  link.step.reset();
  link.embed = link.challenge = link.shows_optimum = false;
  link.moves.clear();
  link.display = {};
  link.beside.clear();
  link.duel = {};
  if (!link.chooses_script) link.script.clear();
  const std::string bare = write_link(link, sealed);
  const std::string ending = "&p=" + sealed;
  const ShelfEntry* found = nullptr;
  for (const ShelfEntry& entry : editor.sharing.shelf.list()) {
    const SavedWork& work = entry.work;
    if (!work.link.ends_with(ending) || is_duel(work.activity)) continue;
    if (work.link != bare) {
      // A link with another strategy must not change the entry, but it lies on the same map.
      if (!document.georeference) place_on_map(document, work);
    } else if (found == nullptr || editor.sharing.note.starts_with(entry.key + '\n')) {
      found = &entry;
    }
  }
  if (found == nullptr) return;
  restore(editor, document, *found);
}

void shelve(Editor& editor) {
  Sharing& sharing = editor.sharing;
  const bool duels = editor.is<Duelling>();
  // Until a search has found something, the board holds what it began with.
  if (editor.is<Searching>() ? !editor.history.has_draft() : editor.history.has_draft() && !duels) {
    return;
  }
  if (duels ? editor.game.moves.empty() : editor.analysis.sealed.empty()) return;
  // A random polygon, say, is otherwise kept by the address alone.
  if (!editor.document().is_own && editor.analysis.sealed.size() + 1000 > longest_address) {
    make_own(editor);
  }
  if (erased_most(editor)) {
    Document rest = editor.document();
    set_apart(editor, rest);
    editor.history.amend(std::move(rest));
  }
  const Document& document = editor.document();
  const Sharing::Offer offer{document.polygon, document.strategy, document.piece(), document.is_own,
                             activity_on_board(editor)};
  if (!std::exchange(sharing.needs_saving, false) && offer == sharing.offered) return;
  sharing.offered = offer;
  sharing.offered_cells = cells_drawn(editor);
  if (!document.is_own || !document.polygon->has_start()) return;

  SavedWork work = work_of(editor);
  const bool has_source = !work.source.empty();
  const ShelfEntry& entry = sharing.shelf.save(document.piece(), std::move(work));
  if (entry.is_stored && !std::exchange(sharing.has_asked_for_promise, true)) {
    editor.host.ask_to_keep_storage();
  }
  if (has_source && entry.work.source.empty() &&
      std::exchange(sharing.mapless_key, entry.key) != entry.key) {
    editor.tell(
        "This browser's storage has room for the cells, but not for the map. Keep its file.");
  }
}

void shelve_lesson_room(Editor& editor, std::string_view scene_title) {
  const Document& room = editor.document();
  if (!editor.lesson->can_draw || !room.is_own || !room.polygon->has_start()) return;
  // The analysis may still be on its way, and the room is about to go.
  SavedWork work{.name = concat("Lesson: ", scene_title)};
  work.summary =
      concat(room.polygon->tiling().name, ", ", counted(room.polygon->count_free(), "cell"));
  work.link = write_link({*room.polygon, room.strategy});
  Shelf& shelf = editor.sharing.shelf;
  // An equal entry may be the visitor's own, which later strokes here must not continue.
  const ShelfEntry* entry = nullptr;
  for (const ShelfEntry& kept : shelf.list()) {
    if (is_same_work(kept.work, work)) entry = &kept;
  }
  if (entry == nullptr) {
    entry = &shelf.save(room.piece(), std::move(work));
    editor.lesson->saved.insert(entry->key);
  }
  if (entry->is_stored)
    editor.tell(concat("Your room is saved under File, as “", entry->title(), "”."));
}

void warn_of_loss(Editor& editor) {
  Sharing& sharing = editor.sharing;
  const ShelfEntry* open = sharing.shelf.entry_of(editor.document().piece());
  const bool failed_before = sharing.storage_failed;
  if (open != nullptr) sharing.storage_failed = sharing.shelf.refused().contains(open->key);
  const ShelfEntry* endangered = endangered_entry(editor);
  const std::string key = endangered != nullptr ? endangered->key : "";
  const bool is_news = std::exchange(sharing.endangered_key, key) != key;
  if (endangered != nullptr && is_news) {
    editor.notice = {concat("This browser's storage is blocked or full, and the address ",
                            is_open(editor, key) ? "cannot hold all of" : "no longer holds", " “",
                            endangered->title(), "”. Save a file, or it is lost when you leave."),
                     true, true, editor.host.now()};
  } else if (endangered == nullptr && sharing.storage_failed && !failed_before &&
             is_in_address(editor)) {
    editor.tell("This browser's storage is blocked or full. The address still holds your work.");
  }
}

bool is_work_at_risk(Editor& editor) {
  if (editor.is_embedded) return false;
  if (endangered_entry(editor) != nullptr || editor.is<Importing>() ||
      has_unresumable_activity(editor)) {
    return true;
  }
  // What is drawn in the lesson is saved only when its scene is left.
  if (editor.lesson) return editor.lesson->drawn.contains(editor.lesson->scene);
  const bool is_code_linked = editor.panel == panel::code || shows_script(editor);
  if (editor.code.storage_failed && !(is_code_linked && is_in_address(editor))) return true;
  const Document& document = editor.history.committed();
  if (editor.history.has_draft() || !document.polygon->has_start()) return false;
  // A large polygon is saved only once a worker has packed it.
  if (editor.analysis.sealed.empty()) return document.is_own;
  if (is_in_address(editor)) return false;
  if (editor.is_steering() && !editor.game.moves.empty()) return true;
  const ShelfEntry* known = editor.sharing.shelf.entry_of(document.piece());
  if (known == nullptr) return false;
  // Another tab may have deleted it, or gone on with it.
  const auto now = editor.sharing.shelf.find(known->key);
  return !now || !is_same_work(now->work, known->work);
}

void ask_for_name(Editor& editor, std::string key) {
  Shelf& shelf = editor.sharing.shelf;
  if (key.empty()) {
    if (!editor.document().polygon->has_start()) return editor.tell("Draw a polygon first.");
    make_own(editor);
    editor.sharing.needs_saving = true;
    shelve(editor);
    if (const ShelfEntry* open = shelf.entry_of(editor.document().piece())) key = open->key;
  }
  const auto entry = shelf.find(key);
  if (!entry) return editor.tell("This work is not saved yet.");
  editor.sharing.naming_key = key;
  editor.host.ask_text("What should this work be called?", entry->title());
}

void name_given(Editor& editor, std::string_view name) {
  const std::string tidy = tidy_name(name);
  if (!tidy.empty()) editor.sharing.shelf.rename(editor.sharing.naming_key, tidy);
}

void polygon_saved(Editor& editor) {
  const ShelfEntry* open = editor.sharing.shelf.entry_of(editor.document().piece());
  if (open != nullptr && is_polygon_alone(editor, *open))
    editor.sharing.shelf.note_download(open->key);
}

void save_all_work(Editor& editor) {
  Shelf& shelf = editor.sharing.shelf;
  const std::vector<SavedWork> pieces = shelf.everything();
  // Each file must open again.
  for (std::size_t first = 0; first < pieces.size(); first += max_pieces_of_work) {
    const std::size_t count = std::min<std::size_t>(pieces.size() - first, max_pieces_of_work);
    editor.host.save_file(concat("gridwalk-work-", date_text(editor.host.now()), ".txt"),
                          write_work_file(std::span(pieces).subspan(first, count)));
  }
  for (const auto& [key, entry] : shelf.refused()) shelf.note_download(key);
}

void save_endangered_work(Editor& editor) {
  for (const auto& [key, entry] : editor.sharing.shelf.refused()) {
    if (!entry.is_downloaded && !is_polygon_alone(editor, entry)) {
      return save_all_work(editor);
    }
  }
  export_file(editor, ".txt");
}

}  // namespace gridwalk
