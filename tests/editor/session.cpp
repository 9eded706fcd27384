#include "editor/session.hpp"

#include "editor/files/exports.hpp"
#include "editor/lesson/welcome.hpp"
#include "editor/tours/explain.hpp"
#include "io/polygon_text.hpp"

namespace gridwalk::test {

void Session::open(std::string_view text) {
  open_text(editor, std::string(text), Source::file);
  refresh(editor);
}

void Session::reload_of(const Session& before) {
  fragment = before.fragment;
  kept_note = before.kept_note;
  begin_visit(editor, fragment);
  refresh(editor);
}

std::string Session::file(std::string_view ending) const {
  std::vector<std::string> found;
  for (const auto& [name, content] : files) {
    if (name.ends_with(ending)) found.push_back(content);
  }
  REQUIRE(found.size() == 1);
  return found.front();
}

std::string Session::text() {
  refresh(editor);
  return write_polygon(*editor.document().polygon);
}

void Session::finish_jobs() {
  for (refresh(editor); !requests_.empty(); refresh(editor)) {
    const auto job = requests_.extract(requests_.begin());
    const Slot slot = job.key();
    const auto replies = [&](const Bytes& bytes) { editor.jobs.deliver(slot, bytes); };
    const std::string_view program = programs_[slot];
    if (program == "maps") maps_.serve(job.mapped(), replies);
    if (program == "script") scripts_.serve(job.mapped(), replies);
    if (program == "host") {
      Reader request(job.mapped());
      request.next<HostJob>();
      const auto gif = request.next<SaveGif>();
      save_file(gif.name, gif.svg);
    }
    if (program == "page") run_job(job.mapped(), replies);
    if (!requests_.contains(slot)) editor.jobs.finish(slot);
  }
}

Point Session::on_screen(Cell cell) {
  refresh(editor);
  return editor.viewport(0).to_screen(tiling_of(editor.grid()).center(cell));
}

void Session::drag_over(std::initializer_list<Cell> cells, Button button) {
  std::vector<Point> points;
  for (const Cell cell : cells) points.push_back(on_screen(cell));
  press(editor, 0, points.front(), button);
  for (const Point point : points) {
    drag(editor, 0, point);
    refresh(editor);
  }
  release(editor, 0);
  refresh(editor);
}

void Session::type(std::initializer_list<std::string_view> keys, bool shift) {
  for (const std::string_view key : keys) CHECK_MESSAGE(press_key(editor, {key, shift}), key);
  refresh(editor);
}

std::string Session::sentence() {
  refresh(editor);
  return current_sentence(editor, components_at(editor.view(0)));
}

std::optional<std::string> Session::load(const std::string& key) {
  const auto entry = storage_->entries.find(key);
  return entry == storage_->entries.end() ? std::nullopt : std::optional(entry->second);
}

bool Session::store(const std::string& key, const std::string& value) {
  const bool fits = !storage_->is_full && value.size() <= storage_->longest_entry;
  if (fits) storage_->entries[key] = value;
  return fits;
}

std::vector<std::string> Session::keys() {
  std::vector<std::string> all;
  all.reserve(storage_->entries.size());
  for (const auto& entry : storage_->entries) all.push_back(entry.first);
  return all;
}

void Session::copy(const std::string& copied) {
  clipboard = copied;
  link_copied(editor);
}

}  // namespace gridwalk::test
