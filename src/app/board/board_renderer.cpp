#include "app/board/board_renderer.hpp"

#include <assets.hpp>
#include <cmath>
#include <cstddef>
#include <utility>

namespace gridwalk {
namespace {

/// Every WebGL2 takes textures of this size.
constexpr int most_texels_a_side = 2048;
constexpr int most_texels = 300'000;
constexpr int most_texels_a_frame = 40'000;

int stride_for(const Box& box, int most) {
  const int by_area = static_cast<int>(std::ceil(std::sqrt(1.0 * box.columns * box.rows / most)));
  return std::max(by_area, 1 + std::max(box.columns, box.rows) / most_texels_a_side);
}

void set_tiling(GlProgram& program, const Tiling& tiling) {
  program.set("u_pitch", tiling.to_plane(tiling.pitch));
  program.set("u_parity", tiling.parity);
  program.set("u_centers", std::array{tiling.to_plane(tiling.kinds[0].center),
                                      tiling.to_plane(tiling.kinds[1].center)});
  std::array<Point, 3> normals;
  for (int side = 0; side < 3; ++side) {
    normals[side] = tiling.center(tiling.neighbour({}, side)) - tiling.center({});
  }
  program.set("u_normals", normals);
  program.set("u_opposite_sides", tiling.sides % 2 == 0 ? 1 : 0);
}

void set_palette(GlProgram& program, Palette palette, bool is_detailed) {
  if (!is_detailed) {
    // Without walls and a path, the fills alone must tell the cells apart.
    palette.floor = blend(palette.floor, palette.lines, 0.3);
    palette.visited.fill(blend(palette.visited[0], palette.path, 0.6));
    palette.revisited = blend(palette.revisited, palette.return_path, 0.6);
  }
  program.set_color("u_outside", palette.outside);
  program.set_color("u_outside_lines", palette.outside_lines);
  program.set_color("u_fog", palette.fog);
  program.set_color("u_floor", palette.floor);
  program.set_color("u_lines", palette.lines);
  program.set_color("u_revisited", palette.revisited);
  program.set_color("u_deepest", palette.deepest_layer);
  program.set_color("u_hatching", palette.hatching);
  program.set_color("u_offset", palette.split);
  program.set_color("u_area", palette.area);
  program.set_colors("u_visited", palette.visited);
  program.set_colors("u_components", palette.components);
}

void draw_band(const StrokeBands::Band& band, StrokeKind kind, int segments) {
  const auto index = static_cast<std::size_t>(kind);
  const std::size_t first = index == 0 ? 0 : band.ends[index - 1];
  if (first == band.ends[index]) return;
  glBindBuffer(GL_ARRAY_BUFFER, band.buffer);
  const std::size_t base = first * sizeof(StrokePiece);
  for (GLuint attribute = 0; attribute < 3; ++attribute) {
    const void* offset = buffer_offset(base + attribute * 4 * sizeof(float));
    glEnableVertexAttribArray(attribute);
    glVertexAttribDivisor(attribute, 1);
    attribute < 2
        ? glVertexAttribPointer(attribute, 4, GL_FLOAT, GL_FALSE, sizeof(StrokePiece), offset)
        : glVertexAttribIPointer(attribute, 2, GL_INT, sizeof(StrokePiece), offset);
  }
  glDrawArraysInstanced(GL_TRIANGLE_STRIP, 0, 2 * (segments + 1),
                        static_cast<GLsizei>(band.ends[index] - first));
}

Point plane_of(const Tiling& tiling, Cell cell) { return tiling.center(cell) - tiling.center({}); }

}  // namespace

BoardRenderer::BoardRenderer()
    : cells_(assets::cells_vert, assets::cells_frag),
      strokes_(assets::strokes_vert, assets::strokes_frag),
      source_(make_texture(GL_LINEAR)) {
  // A map's pixels are its data, so enlarged ones keep their edges.
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
  for (Pane& pane : panes_) pane.texture = make_texture(GL_NEAREST);
  glGenVertexArrays(1, &stroke_layout_);
}

BoardRenderer::~BoardRenderer() {
  for (const Pane& pane : panes_) glDeleteTextures(1, &pane.texture);
  glDeleteTextures(1, &source_);
  glDeleteVertexArrays(1, &stroke_layout_);
}

void BoardRenderer::upload(Pane& pane, const Texels& texels) {
  pane.stride = texels.stride;
  glBindTexture(GL_TEXTURE_2D, pane.texture);
  glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB32UI, texels.columns(), texels.rows(), 0, GL_RGB_INTEGER,
               GL_UNSIGNED_INT, texels.values.data());
}

void BoardRenderer::refine(Pane& pane, const View& view) {
  if (pane.stride == pane.recipe.stride) return;
  pane.finer.extend(view, most_texels_a_frame);
  if (pane.finer.is_complete()) upload(pane, pane.finer);
}

void BoardRenderer::extend_strokes(Pane& pane, const View& view) {
  if (pane.next_strokes.is_complete()) return;
  pane.next_strokes.add_band(view);
  if (!pane.next_strokes.is_complete()) return;
  pane.strokes.swap(pane.next_strokes);
  pane.next_strokes.reset();
}

void BoardRenderer::tint(Pane& pane, const PaneView& shown) {
  const int step = shown.components.empty() && shown.marks.empty() && shown.view.ledger == nullptr
                       ? -1
                       : shown.view.step;
  if (!pane.recipe.is_detailed || step == pane.tinted_step) return;
  pane.tinted_step = step;
  Texels tinted = pane.plain;
  tinted.tint(shown.view, shown.components, shown.marks);
  upload(pane, tinted);
}

void BoardRenderer::update(Pane& pane, const Page& page, std::size_t index) {
  const PaneView& shown = page.panes[index];
  const View& view = shown.view;
  const Box all = view.polygon().box().grown(1);
  const Box needed = overlap(shown.cells, all);
  Box window = overlap(shown.cells.grown(4 + std::max(needed.columns, needed.rows) / 10), all);
  window = window.including(origin_for(view.polygon().grid(), window));
  const Recipe recipe{page.editor.revision,
                      view.display,
                      {view.track, view.overlay, view.fates},
                      stride_for(window, most_texels),
                      shown.is_detailed};
  // A window from a wider view would do, but its strokes would be drawn for nothing.
  const bool too_large = recipe.is_detailed &&
                         pane.window.columns * pane.window.rows > 3 * window.columns * window.rows;
  if (recipe == pane.recipe && overlap(needed, pane.window) == needed && !too_large) {
    return refine(pane, view);
  }
  pane.recipe = recipe;
  pane.window = window;

  pane.finer = {window, recipe.stride};
  Texels texels{window,
                recipe.is_detailed ? recipe.stride : stride_for(window, most_texels_a_frame)};
  texels.extend(view, never);
  upload(pane, texels);
  pane.plain = recipe.is_detailed ? std::move(texels) : Texels();
  pane.tinted_step = -1;

  const Document& document = page.editor.document();
  const std::tuple board{document.framing, document.origin, view.display.sight};
  const bool has_strokes = recipe.is_detailed && !window.empty();
  if (std::exchange(pane.board, board) != board || !has_strokes) pane.strokes.reset();
  pane.next_strokes.reset(has_strokes ? window : Box{});
}

void BoardRenderer::update_source(const MapSource* source) {
  glActiveTexture(GL_TEXTURE1);
  glBindTexture(GL_TEXTURE_2D, source_);
  if (source != nullptr && source->picture != source_picture_) {
    source_picture_ = source->picture;
    const GreyPicture& picture = *source_picture_;
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_R8, picture.width, picture.height, 0, GL_RED,
                 GL_UNSIGNED_BYTE, picture.pixels.data());
    glPixelStorei(GL_UNPACK_ALIGNMENT, 4);
  }
  glActiveTexture(GL_TEXTURE0);
}

void BoardRenderer::draw_cells(const Pane& pane, const Page& page, const View& view,
                               const Placement& placement) {
  const Tiling& tiling = view.polygon().tiling();
  cells_.use();
  set_tiling(cells_, tiling);
  set_palette(cells_, page.ui.theme->board, pane.recipe.is_detailed);
  cells_.set("u_zero", placement.zero);
  cells_.set("u_scale", placement.scale);
  cells_.set("u_pixel_ratio", placement.pixel_ratio);
  cells_.set("u_size", Cell{pane.window.columns, pane.window.rows});
  cells_.set("u_stride", pane.stride);
  cells_.set("u_layers", view.display.layers ? 1 : 0);
  cells_.set("u_undecided", view.has_undecided_cells() ? 1 : 0);
  cells_.set("u_haze", page.editor.is_fogged_welcome() ? 0.36 : 0.0);
  cells_.set("u_source", 1);
  // Any cell off the polygon's picture stands for all of them.
  glUniform1ui(cells_.location("u_beyond_shown_from"),
               std::min<std::uint32_t>(view.shown_from({-3, -3}), never_in_texel));
  glUniform1ui(cells_.location("u_step"), view.step);

  const Document& document = page.editor.document();
  // Under fog, the map would give the polygon away.
  const PlaneRectangle area =
      document.source && !view.is_fogged() ? document.source->area : PlaneRectangle{};
  const ImVec2 corner =
      vec(area.corner - document.plane_origin() - plane_of(tiling, pane.window.first));
  const ImVec2 size = vec(area.size);
  cells_.set("u_previews", page.editor.is<Importing>() ? 1 : 0);
  glUniform4f(cells_.location("u_source_area"), corner.x, corner.y, size.x, size.y);

  glBindTexture(GL_TEXTURE_2D, pane.texture);
  glBindVertexArray(0);
  glDisable(GL_BLEND);
  glDrawArrays(GL_TRIANGLES, 0, 3);
}

void BoardRenderer::draw_strokes(const Pane& pane, const Page& page, const View& view,
                                 const Placement& placement) {
  const Palette& palette = page.ui.theme->board;
  strokes_.use();
  strokes_.set("u_canvas", placement.canvas);
  strokes_.set("u_zero", placement.zero);
  strokes_.set("u_scale", placement.scale);
  strokes_.set_color("u_return_color", palette.return_path);
  glEnable(GL_BLEND);
  glBlendFuncSeparate(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_ZERO, GL_ONE);
  glBindVertexArray(stroke_layout_);

  const double cell_size = placement.scale / placement.pixel_ratio;
  // In the lesson, only a robot with a map knows its way in advance.
  const bool shows_ahead =
      !view.is_fogged() &&
      (!page.editor.lesson || view.track == page.editor.track_of({Contender::Kind::optimum}));
  const int bends = cell_size < 16 ? 4 : 14;
  const auto draw = [&](StrokeKind kind, Color color, double opacity, double width, double time) {
    const int segments = kind <= StrokeKind::walls ? 1 : bends;
    const ImVec4 rgba = ImGui::ColorConvertU32ToFloat4(ink(color, opacity));
    glUniform4f(strokes_.location("u_color"), rgba.x, rgba.y, rgba.z, rgba.w);
    strokes_.set("u_radius", std::max(width, 0.9) * placement.pixel_ratio / 2);
    strokes_.set("u_segments", segments);
    strokes_.set("u_step", static_cast<int>(time));
    strokes_.set("u_fraction", time - std::floor(time));
    strokes_.set("u_ahead", kind == StrokeKind::path && shows_ahead ? 0.17 : 0.0);
    for (const StrokeBands::Band& band : pane.shown_strokes().bands())
      draw_band(band, kind, segments);
  };
  const double weight = std::min(cell_size * 0.085, 2.2 + cell_size * 0.03);
  const Color wall = page.editor.is<Importing>() ? light_palette.path : palette.wall;
  draw(StrokeKind::offset, palette.split, 1, weight * 0.8, view.step);
  draw(StrokeKind::walls, wall, 1, weight * 0.85, view.step);
  draw(StrokeKind::overlay, palette.optimum, 0.33, cell_size * 0.27, never_in_texel);
  draw(StrokeKind::path, palette.path, 1, weight * 1.1, page.editor.playback.time());
}

bool BoardRenderer::draw(const Page& page, const Area& canvas, double pixel_ratio) {
  glViewport(0, 0, static_cast<int>(canvas.width()), static_cast<int>(canvas.height()));
  glEnable(GL_SCISSOR_TEST);
  update_source(page.editor.document().source.get());
  bool is_coarse = false;
  for (std::size_t index = 0; index < page.panes.size(); ++index) {
    const PaneView& shown = page.panes[index];
    Pane& pane = panes_[index];
    update(pane, page, index);
    tint(pane, shown);
    extend_strokes(pane, shown.view);
    is_coarse = is_coarse || pane.stride != pane.recipe.stride || !pane.next_strokes.is_complete();
    const auto pixel = [&](double css) { return static_cast<int>(std::lround(css * pixel_ratio)); };
    glScissor(pixel(shown.clip.low.x),
              static_cast<int>(canvas.height()) - pixel(shown.clip.high.y) - 1,
              pixel(shown.clip.width()) + 1, pixel(shown.clip.height()) + 2);
    const auto placement_of = [&](const Box& window) {
      const Point corner =
          shown.viewport.to_screen(plane_of(shown.view.polygon().tiling(), window.first));
      // GL counts rows upward from the canvas's bottom; the shaders negate them.
      return Placement{corner * pixel_ratio - Point{0, canvas.height()},
                       shown.viewport.scale * pixel_ratio, pixel_ratio, canvas.high};
    };
    draw_cells(pane, page, shown.view, placement_of(pane.window));
    draw_strokes(pane, page, shown.view, placement_of(pane.shown_strokes().window()));
  }
  glDisable(GL_SCISSOR_TEST);
  return is_coarse;
}

}  // namespace gridwalk
