#include "app/browser.hpp"

#include <emscripten.h>

#include <array>
#include <memory>
#include <utility>

#include "app/app.hpp"
#include "editor/code/code.hpp"
#include "editor/code/debugging.hpp"
#include "editor/files/exports.hpp"
#include "editor/files/import.hpp"
#include "editor/files/keeping.hpp"
#include "editor/files/sharing.hpp"
#include "editor/input/keyboard.hpp"
#include "editor/lesson/lesson.hpp"
#include "editor/lesson/welcome.hpp"
#include "editor/refresh.hpp"
#include "io/text_input.hpp"

// Text and bytes go out as views of the heap, and come in through the two inboxes.
// clang-format off
EM_JS(double, call_script, (const char* name, const void* first, std::size_t first_size,
                            const void* second, std::size_t second_size, double number), {
  return Number(Module.host[UTF8ToString(name)](HEAPU8.subarray(first, first + first_size),
                                                HEAPU8.subarray(second, second + second_size),
                                                number));
})
// clang-format on
#ifdef EM_JS_DEPS
EM_JS_DEPS(call_script, "$UTF8ToString")
#endif

namespace gridwalk {
namespace {

// The script has no other way to hold on to these.
std::array<std::string, 2> inboxes;
std::vector<MapFile> arriving_files;
Browser browser;
std::unique_ptr<App> app;

double call(const char* name, std::string_view first = {}, std::string_view second = {},
            double number = 0) {
  return call_script(name, first.data(), first.size(), second.data(), second.size(), number);
}

std::string take(int slot = 0) { return std::exchange(inboxes[slot], {}); }

std::string_view as_text(const Bytes& bytes) {
  return {reinterpret_cast<const char*>(bytes.data()), bytes.size()};
}

std::span<const std::uint8_t> as_bytes(const std::string& text) {
  return {reinterpret_cast<const std::uint8_t*>(text.data()), text.size()};
}

/// From the "#" on, if the text is an address or a fragment, and otherwise nothing.
std::string_view fragment_of(std::string_view text) {
  const std::string_view word = take_word(text = trim(text));
  return text.empty() ? word.substr(std::min(word.find('#'), word.size())) : "";
}

}  // namespace

void Browser::start_job(Slot slot, std::string_view program, const Bytes& request) {
  if (program != program_of(HostJob::gif)) {
    call("startJob", as_text(request), program, static_cast<int>(slot));
    return;
  }
  Reader reader(request);
  reader.next<HostJob>();
  const auto job = reader.next<SaveGif>();
  call("saveGif", job.name, job.svg, static_cast<int>(slot));
}
void Browser::cancel_job(Slot slot) { call("cancelJob", {}, {}, static_cast<int>(slot)); }

std::optional<std::string> Browser::load(const std::string& key) {
  if (call("load", key) == 0) return std::nullopt;
  return take();
}
bool Browser::store(const std::string& key, const std::string& value) {
  return call("store", key, value) != 0;
}
void Browser::erase(const std::string& key) { call("erase", key); }

std::vector<std::string> Browser::keys() {
  call("keys");
  const std::string lines = take();
  std::vector<std::string> keys;
  for (std::string_view rest = lines; !rest.empty();) keys.emplace_back(take_line(rest));
  return keys;
}

void Browser::ask_to_keep_storage() { call("askToKeepStorage"); }

std::string Browser::base_address() {
  call("baseAddress");
  return take();
}
void Browser::show_fragment(const std::string& fragment) { call("showFragment", fragment); }
void Browser::push_fragment(const std::string& fragment) { call("pushFragment", fragment); }
bool Browser::can_change_address() { return call("canChangeAddress") != 0; }
void Browser::keep_note(const std::string& note) { call("keepNote", note); }
std::string Browser::note() {
  call("note");
  return take();
}
void Browser::open_tab(const std::string& address) { call("openTab", address); }
void Browser::open_manual(const std::string& page) { call("openManual", page); }
void Browser::save_one_file_page() { call("saveOneFilePage"); }
void Browser::copy(const std::string& text) { call("copy", text); }
void Browser::save_file(const std::string& name, const std::string& content) {
  call("saveFile", name, content);
}
void Browser::choose_file() { call("chooseFile"); }
void Browser::ask_number(const std::string& question, const std::string& suggestion) {
  call("askNumber", question, suggestion);
}
void Browser::ask_text(const std::string& question, const std::string& suggestion) {
  call("askText", question, suggestion);
}
std::int64_t Browser::now() { return static_cast<std::int64_t>(call("now")); }
std::uint32_t Browser::random_seed() { return static_cast<std::uint32_t>(call("randomSeed")); }

double Browser::measure(std::string_view text, const std::string& font) {
  return call("measureLine", text, font);
}
std::string Browser::rasterize(std::string_view text, const std::string& font, int height) {
  call("rasterizeLine", text, font, height);
  return take();
}

void publish(const PageState& state, const PageState& before, std::string_view code) {
  if (state.code_editor != before.code_editor) call("showCode", state.code_editor, code);
  if (state.controls != before.controls) call("showControls", state.controls);
  if (state.status != before.status) call("announce", state.status);
  if (state.cursor != before.cursor || state.is_embedded != before.is_embedded) {
    call("restyle", state.cursor, {}, state.is_embedded ? 1 : 0);
  }
}

// What the script calls; web/types.d.ts declares the same.
extern "C" {

EMSCRIPTEN_KEEPALIVE void* inbox(int slot, std::size_t size) {
  inboxes[slot].resize(size);
  return inboxes[slot].data();
}

/// In a worker, this is all that runs.
EMSCRIPTEN_KEEPALIVE void run_job() {
  run_job(as_bytes(take()), [](const Bytes& reply) { call("reply", as_text(reply)); });
}

EMSCRIPTEN_KEEPALIVE bool create() {
  app = std::make_unique<App>(browser);
  return app->open_window();
}
EMSCRIPTEN_KEEPALIVE void set_preferences(bool dark, bool reduced_motion, bool touch, bool framed) {
  app->set_preferences(dark, reduced_motion, touch);
  app->page().is_framed = framed;
}
EMSCRIPTEN_KEEPALIVE void begin() { begin_visit(app->editor(), take()); }
EMSCRIPTEN_KEEPALIVE double frame(double milliseconds) { return app->frame(milliseconds); }
EMSCRIPTEN_KEEPALIVE void set_context_lost(bool lost) { app->set_context_lost(lost); }

EMSCRIPTEN_KEEPALIVE bool pump() { return app->pump(); }
EMSCRIPTEN_KEEPALIVE void abandon_gesture() { app->abandon_gesture(); }
EMSCRIPTEN_KEEPALIVE bool key(bool shift, bool command) {
  const std::string typed = take(0);
  return app->key({key_name(app->editor(), typed, take(1), shift, command), shift, command});
}
EMSCRIPTEN_KEEPALIVE void set_key_cap() { app->editor().key_caps[take(0)] = take(1); }
EMSCRIPTEN_KEEPALIVE void set_on_screen(bool is_on_screen) { app->set_on_screen(is_on_screen); }
EMSCRIPTEN_KEEPALIVE void wheel(double x, double y, double right, double down, bool pinch) {
  app->wheel({x, y}, {right, down}, pinch);
}
EMSCRIPTEN_KEEPALIVE void use_control(int amount) { app->use_control(take(), amount); }
EMSCRIPTEN_KEEPALIVE void focus_control() { app->focus_control(take()); }

EMSCRIPTEN_KEEPALIVE void open_address() { follow_address(app->editor(), take()); }
EMSCRIPTEN_KEEPALIVE void open_polygon() {
  const std::string text = take();
  leave_lesson(app->editor());
  open_text(app->editor(), text, Source::file);
}
EMSCRIPTEN_KEEPALIVE void add_file() { arriving_files.push_back({take(0), take(1)}); }
EMSCRIPTEN_KEEPALIVE void open_added_files() {
  auto files = std::exchange(arriving_files, {});
  // Pasted text has no name.
  if (files.size() == 1 && files.front().name.empty() &&
      open_lesson_link(app->editor(), fragment_of(files.front().bytes))) {
    return;
  }
  leave_lesson(app->editor());
  open_files(app->editor(), std::move(files));
}
EMSCRIPTEN_KEEPALIVE void complain() { app->editor().complain(take()); }
EMSCRIPTEN_KEEPALIVE void copied() { link_copied(app->editor()); }
EMSCRIPTEN_KEEPALIVE void answered(double number) { app->editor().answer(number); }
EMSCRIPTEN_KEEPALIVE void named() { name_given(app->editor(), take()); }
EMSCRIPTEN_KEEPALIVE void storage_promised() { app->editor().sharing.is_storage_promised = true; }
EMSCRIPTEN_KEEPALIVE bool is_work_at_risk() {
  refresh(app->editor());
  return is_work_at_risk(app->editor());
}
EMSCRIPTEN_KEEPALIVE void storage_changed() { app->editor().sharing.shelf.forget_list(); }

EMSCRIPTEN_KEEPALIVE void edit_code() { edit_code(app->editor(), take()); }
EMSCRIPTEN_KEEPALIVE void run_code() { run_code(app->editor()); }
EMSCRIPTEN_KEEPALIVE void tell_output() { call("showOutput", listed_output(app->editor())); }
EMSCRIPTEN_KEEPALIVE void seek(int step) { app->editor().playback.seek(step); }
EMSCRIPTEN_KEEPALIVE void code_editor_failed() {
  app->page().code_editor_failed = true;
  app->editor().complain("The code editor could not be loaded.");
}

EMSCRIPTEN_KEEPALIVE void job_replied(Slot slot) {
  app->editor().jobs.deliver(slot, as_bytes(take()));
}
EMSCRIPTEN_KEEPALIVE void job_progressed(Slot slot, double share) {
  app->editor().jobs.deliver(slot, Writer().write(Message::progress, share).take());
}
EMSCRIPTEN_KEEPALIVE void job_finished(Slot slot) { app->editor().jobs.finish(slot); }
EMSCRIPTEN_KEEPALIVE void job_failed(Slot slot) { app->editor().jobs.fail(slot, take()); }
EMSCRIPTEN_KEEPALIVE bool is_running(Slot slot) {
  refresh(app->editor());
  return app->editor().jobs.is_running(slot);
}

EMSCRIPTEN_KEEPALIVE void tell_shader_fault() { call("answer", app->shader_fault()); }
EMSCRIPTEN_KEEPALIVE void tell_refusal() { call("answer", app->editor().sharing.refusal); }
EMSCRIPTEN_KEEPALIVE void tell_state() {
  refresh(app->editor());
  call("answer", state_json(app->editor(), app->frames()));
}
EMSCRIPTEN_KEEPALIVE void lay_out() { app->lay_out(); }
EMSCRIPTEN_KEEPALIVE double cell_center(int column, int row, bool vertical) {
  const Editor& editor = app->editor();
  const Point at = editor.viewport(0).to_screen(tiling_of(editor.grid()).center({column, row}));
  return (vertical ? at.y : at.x) * app->zoom();
}
}

}  // namespace gridwalk
