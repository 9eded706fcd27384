#include "editor/files/sharing.hpp"

#include <utility>

#include "editor/code/code.hpp"
#include "editor/files/keeping.hpp"
#include "editor/play/activity.hpp"
#include "editor/play/gallery.hpp"
#include "editor/play/game.hpp"
#include "editor/tours/analysis.hpp"
#include "io/names.hpp"
#include "io/seal.hpp"
#include "io/source.hpp"
#include "io/text_input.hpp"
#include "picture/scene.hpp"

namespace gridwalk {
namespace {

bool is_link(const std::string& bytes) { return looks_like_link(decode_text(bytes).value_or("")); }

struct ReadText {
  std::string bytes;
  Source source{};
  struct Reply {
    Link link;
    /// Only a link comes with this.
    std::string sealed;
    std::shared_ptr<const DuelRecord> duel{};
    /// Why a link that names a duel comes without it.
    std::string duel_fault{};
  };
  void run(const Replies<Reply>& reply) const {
    const auto link = source == Source::file ? read_source(bytes) : read_link(bytes);
    if (!link) return reply.error(link.error());
    Reply read{*link,
               source != Source::file || is_link(bytes) ? seal(pack_polygon(link->polygon)) : ""};
    if (link->duel && !link->challenge) {
      if (auto replayed = replay_duel(*link)) {
        read.duel = std::make_shared<DuelRecord>(std::move(replayed->record));
      } else {
        read.duel_fault = replayed.error().message;
      }
    }
    reply(read);
  }
};

struct ReadWorkFile {
  std::string bytes;
  using Reply = std::vector<SavedWork>;
  void run(const Replies<Reply>& reply) const { reply.or_error(read_work_file(bytes)); }
};

/// What reading costs follows a link's length, and a file's size. A duel has to be fought again.
Pace pace_of_reading(const std::string& bytes) {
  const bool is_quick = looks_like_link(bytes)
                            ? bytes.size() <= 2000 && bytes.find("duel") == std::string::npos
                            : bytes.size() <= 200'000;
  return is_quick ? Pace::at_once : Pace::background;
}

void arrange_view(Editor& editor, const Link& link) {
  editor.display = link.display;
  editor.exhibit.display.reset();
  editor.comparison.rival = contender_named(link.beside, editor.grid());
  if (link.beside == "played") editor.comparison.shown = Contender::Kind::strategy;
  if (link.shows_optimum) editor.comparison.shown = Contender::Kind::optimum;
}

/// Where a text came from.
struct Origin {
  Source source{};
  std::string file_name{};
  std::optional<ShelfEntry> entry{};
};

void show_link(Editor& editor, ReadText::Reply read, const Origin& origin) {
  Link& link = read.link;
  const std::string& sealed = read.sealed;
  const Source source = origin.source;
  if (source != Source::file) editor.is_embedded = link.embed;
  Document document = editor.new_document(std::exchange(link.polygon, Polygon()));
  document.name = name_from_file(origin.file_name);
  if (!sealed.empty()) document.strategy = link.strategy;
  document.duel = read.duel;
  if (read.duel && read.duel->setup.blocks <= most_duel_blocks)
    editor.duel_setup = read.duel->setup;
  if (origin.entry) {
    restore(editor, document, *origin.entry);
  } else if (!sealed.empty()) {
    restore_if_saved(editor, document, link, sealed);
  } else {
    document.is_own = true;
  }
  editor.toolbox.fingers_look = !sealed.empty();
  editor.open(document);
  if (source == Source::first_address) editor.history.reset(document);
  if (link.challenge) {
    receive_code(editor, link);
    return begin_steering(editor, std::move(link.moves));
  }
  if (!link.moves.empty()) {
    show_played(editor, std::move(link.moves));
    editor.game.is_duel = read.duel != nullptr;
  }
  if (!read.duel_fault.empty()) editor.complain(read.duel_fault + " Here is its polygon alone.");
  if (!sealed.empty()) arrange_view(editor, link);
  receive_code(editor, link);
  if (link.step) {
    editor.playback.seek(*link.step);
  } else if (!sealed.empty()) {
    editor.start_playing();
  }
}

JobOptions opening(Editor& editor, const std::string& bytes, const Origin& origin) {
  editor.sharing.refusal.clear();
  const auto refuse = [&editor, source = origin.source, name = origin.file_name](std::string why) {
    editor.sharing.refusal = std::move(why);
    editor.complain(concat(name, name.empty() ? "" : ": ", editor.sharing.refusal));
    if (source == Source::address) editor.sharing.fragment.clear();
  };
  return {Slot::document, pace_of_reading(bytes), "Opening", refuse};
}

void open_polygon_text(Editor& editor, const std::string& bytes, const Origin& origin) {
  editor.jobs.start(
      opening(editor, bytes, origin), ReadText{bytes, origin.source},
      [&editor, origin](ReadText::Reply read) { show_link(editor, std::move(read), origin); });
}

void show_work_file(Editor& editor, const std::vector<SavedWork>& pieces) {
  const auto [count, refused] = editor.sharing.shelf.add(pieces);
  const auto present = std::ssize(pieces) - count;
  std::string text = concat(counted(count, "piece"), " of work added",
                            present > 0 ? concat(", and ", present, " here already.") : ".");
  editor.panel = panel::file;
  if (refused == 0) return editor.tell(std::move(text));
  editor.complain(concat(text, " This browser's storage is blocked or full, and refused ", refused,
                         ". Keep the file."));
}

void open_duel(Editor& editor, const ShelfEntry& entry) {
  if (!resume(editor, entry.work.activity)) {
    return editor.complain(concat("The duel “", entry.title(), "” is damaged, and cannot go on."));
  }
  editor.sharing.shelf.adopt(editor.document().piece(), entry);
}

std::string noted_key(const Sharing& sharing) {
  return sharing.note.substr(0, sharing.note.find('\n'));
}

void resume_after_reload(Editor& editor) {
  const auto entry = editor.sharing.shelf.find(noted_key(editor.sharing));
  std::string_view lines = editor.sharing.note;
  for (take_line(lines); !lines.empty();) {
    const std::string_view activity = take_line(lines);
    // The note may be a few steps behind the entry.
    if (is_duel(activity) && entry && is_duel(entry->work.activity)) {
      open_duel(editor, *entry);
    } else if (!resume_code(editor, activity)) {
      resume(editor, activity);
    }
  }
  refresh_tours(editor);
}

/// Playback stands before the end. A link to the end would show its receiver no walk.
bool is_at_a_moment(const Editor& editor) {
  const Playback& playback = editor.playback;
  return !playback.is_playing() && playback.step() < playback.length();
}

/// The document's duel, if the tour that `link` holds is the one that fought it.
LinkedDuel duel_for(const Editor& editor, const Link& link) {
  const DuelRecord* duel = editor.document().duel.get();
  if (duel == nullptr) return {};
  const bool fought = link.moves.empty()
                          ? duel->strategy == link.strategy && !link.strategy->is_custom()
                          : duel->strategy == nullptr && editor.game.is_duel;
  return fought ? linked(duel->setup) : LinkedDuel{};
}

Link link_of(const Editor& editor, bool with_step) {
  Link link{Polygon(), editor.document().strategy};
  link.challenge = editor.is_steering();
  const auto& rival = editor.comparison.rival;
  if (editor.comparison.shown == Contender::Kind::person ||
      rival == Contender{Contender::Kind::person}) {
    link.moves = editor.game.moves;
  }
  if (link.challenge) return with_code(editor, link);
  if (editor.panel == panel::code) link.script = editor.code.text;
  if (with_step) link.step = editor.playback.step();
  link.display = editor.display;
  link.shows_optimum = editor.comparison.shown == Contender::Kind::optimum;
  if (rival) link.beside = name_of(*rival);
  // On a single cell, a played tour has no moves to hold.
  if (link.beside == "played" && link.moves.empty()) link.beside.clear();
  link.duel = duel_for(editor, link);
  return with_code(editor, link);
}

bool is_local_file(std::string_view address) { return address.starts_with("file:"); }

std::string iframe_for(const Editor& editor, const std::string& address) {
  std::string title = "Gridwalk: " + editor.title_of(editor.contender(0));
  if (editor.pane_count() > 1) title += " and " + editor.title_of(editor.contender(1));
  if (editor.duel_of(editor.contender(0)) != nullptr) title += " against the adversary";
  title += concat(" on ", counted(editor.analysis.measures().cells, "cell"), " of the ",
                  tiling_of(editor.grid()).name, " grid");
  // Course platforms often strip styles, so the width is an attribute.
  return concat("<iframe src=\"", xml_escaped(address), "\" title=\"", xml_escaped(title),
                R"(" width="100%" height="480" loading="lazy" style="border: 0"></iframe>)");
}

void refresh_address(Editor& editor) {
  Sharing& sharing = editor.sharing;
  const bool is_draft = editor.history.has_draft() && !editor.is<Searching>();
  if (is_draft || editor.analysis.sealed.empty()) return;
  const bool plays = editor.playback.is_playing();
  const bool untouched =
      sharing.greeting == editor.document().polygon && (plays || !sharing.greeting->has_start());
  // Until its tour is there, a link's step is not known to be reachable.
  const bool waits = editor.jobs.is_running(Slot::document) ||
                     (editor.jobs.is_running(Slot::analysis) && sharing.fragment.empty());
  if (untouched || waits) return;
  sharing.greeting.reset();
  std::string fragment =
      write_link(link_of(editor, is_at_a_moment(editor)), editor.analysis.sealed);
  if (fragment == sharing.fragment) return;
  editor.host.show_fragment(fragment.size() <= longest_address ? fragment : "");
  sharing.fragment = std::move(fragment);
}

void refresh_note(Editor& editor) {
  if (editor.jobs.is_running(Slot::document)) return;
  const ShelfEntry* entry = editor.sharing.shelf.entry_of(editor.document().piece());
  std::string note =
      concat(entry != nullptr ? entry->key : "", '\n', code_note(editor), all_activities(editor));
  if (note.size() == 1) note.clear();
  if (note == editor.sharing.note) return;
  editor.host.keep_note(note);
  editor.sharing.note = std::move(note);
}

}  // namespace

void start_up(Editor& editor, const std::string& fragment,
              const std::set<std::string>& passed_over) {
  Sharing& sharing = editor.sharing;
  sharing.note = editor.host.note();
  sharing.resumes = !sharing.note.empty();
  editor.toolbox.fingers_look = true;
  if (fragment.size() > 1) {
    sharing.greeting = editor.document().polygon;
    return open_text(editor, fragment, Source::first_address);
  }
  std::optional<ShelfEntry> last;
  for (const ShelfEntry& entry : sharing.shelf.list()) {
    if (passed_over.contains(entry.key)) continue;
    if (!is_duel(entry.work.activity) && (!last || entry.key == noted_key(sharing))) last = entry;
  }
  if (last) {
    open_polygon_text(editor, last->work.link, {Source::first_address, {}, last});
    if (sharing.refusal.empty()) return;
  }
  open_exhibit(editor, 0);
  editor.history.reset(Document(editor.document()));
  sharing.greeting = editor.document().polygon;
}

void open_text(Editor& editor, const std::string& bytes, Source source, const std::string& name) {
  const Origin origin{source, name};
  if (source != Source::file || editor.is_embedded || !looks_like_work_file(bytes)) {
    return open_polygon_text(editor, bytes, origin);
  }
  editor.jobs.start(
      opening(editor, bytes, origin), ReadWorkFile{bytes},
      [&editor](const std::vector<SavedWork>& pieces) { show_work_file(editor, pieces); });
}

void open_saved(Editor& editor, const std::string& key) {
  const auto entry = editor.sharing.shelf.find(key);
  if (!entry) return editor.tell("That work has been deleted in another tab.");
  if (is_duel(entry->work.activity)) return open_duel(editor, *entry);
  open_polygon_text(editor, entry->work.link, {Source::file, {}, entry});
}

std::string full_page_fragment(const Editor& editor) {
  if (editor.analysis.sealed.empty()) return {};
  return write_link(link_of(editor, is_at_a_moment(editor)), editor.analysis.sealed);
}

void copy_share(Editor& editor, Share share) {
  refresh_tours(editor);
  if (editor.is<Duelling>()) return editor.tell("The adversary has not finished this polygon yet.");
  if (editor.is<Importing>() && !editor.import.report)
    return editor.tell("There are no cells to link to yet.");
  if (editor.analysis.sealed.empty()) return editor.tell("The link is not ready yet.");
  Link link = link_of(editor, is_at_a_moment(editor));
  const StrategyInfo* strategy = editor.document().strategy;
  if (share == Share::challenge)
    link = with_code(editor, {.polygon = Polygon(), .strategy = strategy, .challenge = true});
  if (share == Share::replay) {
    link =
        with_code(editor, {.polygon = Polygon(), .strategy = strategy, .moves = editor.game.moves});
    link.duel = duel_for(editor, link);
  }
  // The receiver may never run the script, so its duel travels as moves.
  const DuelRecord* duel = editor.duel_of(editor.contender(0));
  if (duel != nullptr && duel->strategy == strategy && link.chooses_script && !link.challenge &&
      link.moves.empty()) {
    link.moves = moves_of(tiling_of(editor.grid()), editor.analysis.track.tour);
    link.duel = linked(duel->setup);
  }
  link.embed = share == Share::iframe;
  const std::string fragment = write_link(link, editor.analysis.sealed);
  if (share != Share::iframe) return copy_link(editor, fragment);
  const std::string address = editor.host.base_address();
  if (!is_local_file(address)) {
    return copy_text(editor, iframe_for(editor, address + fragment), "The iframe is copied");
  }
  const std::string file = address.substr(address.rfind('/') + 1);
  copy_text(editor, iframe_for(editor, file + fragment),
            "The iframe is copied. This file's address works only here, so keep the file beside "
            "your notes, or put the address of any Gridwalk before the #.");
}

void copy_text(Editor& editor, const std::string& text, std::string message) {
  editor.sharing.copied_message = std::move(message);
  editor.sharing.copied_length = 0;
  editor.host.copy(text);
}

void copy_link(Editor& editor, const std::string& fragment) {
  const std::string address = editor.host.base_address();
  const bool is_local = is_local_file(address);
  std::string message = is_local ? "This file's address works only here, so only the part from # "
                                   "on is copied. Paste it into any Gridwalk."
                                 : "Link copied";
  if (editor.document().georeference && editor.document().polygon->has_start()) {
    message +=
        concat(is_local ? "" : ".", " It holds the cells, but not the map or its coordinates.");
  }
  const std::string text = is_local ? fragment : address + fragment;
  editor.sharing.copied_message = std::move(message);
  editor.sharing.copied_length = text.size();
  editor.host.copy(text);
}

void link_copied(Editor& editor) {
  const std::size_t length = editor.sharing.copied_length;
  if (length <= long_link_length) return editor.tell(editor.sharing.copied_message);
  editor.notice = {concat("Link copied, but it has ", length,
                          " characters, and mail or chat programs may cut it. A file is safer."),
                   false, true, editor.host.now()};
}

void refresh_sharing(Editor& editor) {
  Sharing& sharing = editor.sharing;
  if (editor.is_embedded) return;
  if (sharing.resumes) {
    if (editor.jobs.is_running(Slot::document)) return;
    sharing.resumes = false;
    resume_after_reload(editor);
  }
  shelve(editor);
  refresh_address(editor);
  refresh_note(editor);
  warn_of_loss(editor);
}

}  // namespace gridwalk
