#include "app/app.hpp"

#include "app/panels/code_panel.hpp"
#include "editor/input/pointer.hpp"
#include "editor/lesson/lesson.hpp"
#include "editor/lesson/welcome.hpp"
#include "editor/refresh.hpp"

#include <emscripten/html5.h>
#include <cmath>

namespace gridwalk {
namespace {

constexpr int mouse = -1;

Button button_of(const SDL_MouseButtonEvent& event) {
  if (event.button == SDL_BUTTON_LEFT) return Button::primary;
  return event.button == SDL_BUTTON_RIGHT ? Button::secondary : Button::middle;
}

int id_of(Button button) { return mouse - static_cast<int>(button); }

void point_controls_at(std::optional<Point> at) {
  const ImVec2 position = at ? vec(*at) : ImVec2(-FLT_MAX, -FLT_MAX);
  ImGui::GetIO().AddMousePosEvent(position.x, position.y);
}

/// The lesson's card is at the board's side, and holds more than it can show.
bool guide_scrolls(const Page& page) {
  return page.editor.lesson && page.layout.task.width() <= 0 &&
         page.scroll.content > page.scroll.room;
}

/// A scene in an iframe takes only the wheel over a card that scrolls, and the swipes that it
/// needs.
bool leaves_scrolling_to_host(const Page& page) {
  if (!page.is_framed || !page.editor.lesson) return false;
  if (page.mouse) return !guide_scrolls(page) || !page.layout.guide.contains(*page.mouse);
  return !page.has_touch || !(guide_scrolls(page) || page.editor.lesson->can_draw);
}

bool begin_webgl() {
  EmscriptenWebGLContextAttributes attributes;
  emscripten_webgl_init_context_attributes(&attributes);
  attributes.majorVersion = 2;
  attributes.alpha = attributes.depth = attributes.antialias = false;
  const auto context = emscripten_webgl_create_context("#canvas", &attributes);
  return context > 0 && emscripten_webgl_make_context_current(context) == EMSCRIPTEN_RESULT_SUCCESS;
}

}  // namespace

bool App::open_window() {
  // Keys come from the script, which knows which ones are the browser's. SDL would take them all.
  SDL_SetHint(SDL_HINT_EMSCRIPTEN_KEYBOARD_ELEMENT, "#no-keys");
  SDL_SetHint(SDL_HINT_TOUCH_MOUSE_EVENTS, "0");
  SDL_SetHint(SDL_HINT_EMSCRIPTEN_ASYNCIFY, "0");
  if (SDL_Init(SDL_INIT_VIDEO) != 0) return false;
  window_ =
      SDL_CreateWindow("Gridwalk", 0, 0, 800, 600, SDL_WINDOW_RESIZABLE | SDL_WINDOW_ALLOW_HIGHDPI);
  if (window_ == nullptr || !begin_webgl()) return false;
  ImGui::CreateContext();
  ImGui::GetIO().IniFilename = nullptr;
  ImGui::GetIO().ConfigInputTrickleEventQueue = false;
  set_context_lost(false);
  return true;
}

void App::set_preferences(bool dark, bool reduced_motion, bool touch) {
  page_.system_is_dark = dark;
  page_.has_touch = touch;
  editor_.reduces_motion = reduced_motion;
}

void App::set_context_lost(bool lost) {
  board_.reset();
  controls_.reset();
  if (lost) return;
  controls_ = std::make_unique<ControlsRenderer>();
  board_ = std::make_unique<BoardRenderer>();
  font_density_ = 0;
}

// SDL cuts off the fraction, so the middle of the pixel is the best guess.
Point App::mouse_point(int x, int y) const { return Point{x + 0.5, y + 0.5} * (1 / zoom_); }

void App::run_pass() {
  int width = 0;
  int height = 0;
  int pixels_wide = 0;
  int pixels_high = 0;
  SDL_GetWindowSize(window_, &width, &height);
  SDL_GetWindowSizeInPixels(window_, &pixels_wide, &pixels_high);
  zoom_ = width >= 1800 && height >= 900 ? 1.25 : 1;
  const Point size{std::max(width, 1) / zoom_, std::max(height, 1) / zoom_};
  ImGuiIO& io = ImGui::GetIO();
  io.DisplaySize = vec(size);
  // The small excess keeps a clip that is rounded down from losing a row of pixels.
  io.DisplayFramebufferScale = vec({(pixels_wide + 0.01) / size.x, (pixels_high + 0.01) / size.y});
  const double density = std::max(std::round(pixels_wide / size.x * 8) / 8, 0.5);
  if (density != font_density_) {
    font_density_ = density;
    page_.ui.fonts = load_fonts(density);
    if (controls_) controls_->upload_fonts();
  }
  page_.ui.typesetter->tidy();
  ImGui::NewFrame();
  build_page(page_, size);
  ImGui::Render();
}

void App::lay_out() {
  // A panel learns its height, and a control's action its effect, one pass later.
  for (int pass = 0; pass < 4; ++pass) {
    run_pass();
    if (!page_.ui.finish_pass()) break;
  }
  PageState state{describe_controls(page_.ui, zoom_), page_.status, cursor_name(page_),
                  editor_.is_embedded || leaves_scrolling_to_host(page_)};
  state.code_editor = describe_code_editor(page_, zoom_);
  publish(state, published_, editor_.code.text);
  published_ = std::move(state);
}

bool App::draw() {
  int width = 0;
  int height = 0;
  SDL_GetWindowSizeInPixels(window_, &width, &height);
  const double ratio = ImGui::GetIO().DisplayFramebufferScale.x;
  const bool is_coarse = board_->draw(page_, {{0, 0}, {1.0 * width, 1.0 * height}}, ratio);
  controls_->draw(height);
  ++frames_;
  return is_coarse;
}

double App::frame(double milliseconds) {
  pump();
  refresh(editor_);
  if (frames_ == 0) remember_visit(editor_);
  // After a long gap, as in a hidden tab, playback goes on where it was.
  const double seconds =
      std::min(milliseconds - last_moving_frame_.value_or(milliseconds), 500.0) / 1000;
  const bool moves = (is_on_screen_ || !editor_.is_embedded) && editor_.advance(seconds);
  last_moving_frame_ = moves ? std::optional(milliseconds) : std::nullopt;
  lay_out();
  const bool is_coarse = board_ && draw();
  return moves || is_coarse ? 0 : page_.ui.wake_in;
}

void App::pointer_down(int id, Point at, Button button) {
  if (on_controls_) return;
  page_.ui.pinned_tip.clear();
  if (editor_.pointer.contacts.empty() && page_.ui.covers(at)) {
    if (button != Button::primary && button != Button::finger) return;
    on_controls_ = {id, at};
    page_.ui.is_finger = button == Button::finger;
    point_controls_at(at);
    lay_out();
    ImGui::GetIO().AddMouseButtonEvent(0, true);
    lay_out();
  } else if (page_.menu != Menu::none) {
    page_.menu = Menu::none;
  } else {
    press(editor_, id, at, button);
  }
}

void App::pointer_moved(int id, Point at, Button button) {
  if (on_controls_) {
    if (on_controls_->id != id && button == Button::finger) return;
    page_.ui.dragged = page_.ui.dragged + (at - on_controls_->at);
    on_controls_->at = at;
    return point_controls_at(at);
  }
  const auto& contacts = editor_.pointer.contacts;
  if (button == Button::finger) return drag(editor_, id, at);
  page_.mouse = at;
  page_.mouse_moved_at = editor_.host.now();
  if (!contacts.empty()) return drag(editor_, id_of(editor_.pointer.button), at);
  point_controls_at(at);
  hover(editor_, page_.ui.covers(at) ? std::nullopt : std::optional(at));
}

void App::pointer_up(int id, Button button) {
  if (on_controls_ && on_controls_->id == id) {
    on_controls_.reset();
    lay_out();
    ImGui::GetIO().AddMouseButtonEvent(0, false);
    lay_out();
    // A finger that has left hovers over nothing.
    if (button == Button::finger) point_controls_at(std::nullopt);
  } else {
    release(editor_, id);
  }
  refresh(editor_);
}

bool App::pump() {
  bool any = false;
  for (SDL_Event event; SDL_PollEvent(&event) != 0; any = true) {
    const auto finger = [&] {
      const ImVec2 size = ImGui::GetIO().DisplaySize;
      return Point{event.tfinger.x * size.x, event.tfinger.y * size.y};
    };
    const auto finger_id = [&] { return static_cast<int>(event.tfinger.fingerId & 0x3fffffff); };
    switch (event.type) {
      case SDL_MOUSEMOTION:
        pointer_moved(mouse, mouse_point(event.motion.x, event.motion.y), Button::primary);
        break;
      case SDL_MOUSEBUTTONDOWN:
        pointer_down(id_of(button_of(event.button)), mouse_point(event.button.x, event.button.y),
                     button_of(event.button));
        break;
      case SDL_MOUSEBUTTONUP:
        pointer_up(id_of(button_of(event.button)), button_of(event.button));
        break;
      case SDL_FINGERDOWN:
        page_.mouse.reset();
        pointer_down(finger_id(), finger(), Button::finger);
        break;
      case SDL_FINGERMOTION:
        pointer_moved(finger_id(), finger(), Button::finger);
        break;
      case SDL_FINGERUP:
        pointer_up(finger_id(), Button::finger);
        break;
      case SDL_WINDOWEVENT:
        if (event.window.event != SDL_WINDOWEVENT_LEAVE || on_controls_) break;
        page_.mouse.reset();
        hover(editor_, std::nullopt);
        point_controls_at(std::nullopt);
        break;
      default:
        break;
    }
  }
  return any;
}

void App::abandon_gesture() {
  editor_.cancel_stroke();
  editor_.pointer.has_moved = true;
  if (on_controls_) point_controls_at(std::nullopt);
}

bool App::key(Key key) {
  page_.ui.pinned_tip.clear();
  const bool closes_menu = key.name == "Escape" && page_.menu != Menu::none;
  if (closes_menu) page_.menu = Menu::none;
  const bool handled = closes_menu || (editor_.lesson ? press_lesson_key : press_key)(editor_, key);
  refresh(editor_);
  return handled;
}

void App::wheel(Point at, Point delta, bool pinch) {
  at = at * (1 / zoom_);
  if (page_.ui.covers(at)) {
    if ((editor_.lesson ? page_.layout.guide : page_.layout.panel).contains(at))
      page_.scroll.offset += delta.y;
  } else if (std::abs(delta.x) > std::abs(delta.y)) {
    editor_.stage.camera.pan(delta * -1);
  } else {
    // A pinch on a trackpad comes as a wheel, in far smaller amounts.
    const double amount = std::clamp(delta.y * (pinch ? 0.01 : 0.0018), -0.5, 0.5);
    zoom_at(editor_, std::exp(static_cast<float>(-amount)), at);
  }
}

void App::use_control(const std::string& id, int amount) {
  page_.ui.used = {id, amount};
  lay_out();
}

void App::focus_control(const std::string& id) {
  page_.ui.focused = id;
  if (id != page_.ui.pinned_tip && !id.empty()) page_.ui.pinned_tip.clear();
  page_.ui.reveals_focus = true;
  lay_out();
}

}  // namespace gridwalk
