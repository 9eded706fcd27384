#include "picture/animation.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <span>

namespace gridwalk {
namespace {

constexpr std::size_t label_layer = std::numeric_limits<std::size_t>::max();

/// A step of FNV-1a, with a shift that lets the high bits act on the low ones.
std::uint64_t hash_with(std::uint64_t hash, std::uint64_t value) {
  hash = (hash ^ value) * 0x100000001b3U;
  return hash ^ (hash >> 29U);
}

std::uint64_t hash_of(std::uint64_t seed, std::span<const Point> points) {
  std::uint64_t hash = hash_with(0xcbf29ce484222325U, seed);
  for (const Point point : points) {
    for (const double coordinate : {point.x, point.y}) {
      hash = hash_with(hash, static_cast<std::uint64_t>(static_cast<long long>(coordinate * 1e4)));
    }
  }
  return hash;
}

bool has_same_style(const SceneShape& a, const SceneShape& b) {
  return a.form == b.form && a.color == b.color && a.width == b.width && a.dashed == b.dashed &&
         a.outline == b.outline;
}

/// It tells a white disc from a white arrow, which lie at different depths. Lines have 0.
std::size_t corners_of(const SceneShape& shape) {
  return shape.form == SceneShape::Form::areas && !shape.runs.empty() ? shape.runs.front().size()
                                                                      : 0;
}

}  // namespace

std::size_t AnimationBuilder::layer_for(const SceneShape& shape,
                                        const std::vector<std::size_t>& taken) {
  // A frame may use one style twice, at different depths.
  const auto suits = [&](const Layer& layer) {
    return layer.used_at != length_ && has_same_style(layer.style, shape) &&
           layer.corners == corners_of(shape);
  };
  const std::size_t index = std::find_if(layers_.begin(), layers_.end(), suits) - layers_.begin();
  if (index == layers_.size()) {
    layers_.push_back(
        {{shape.form, shape.color, shape.width, shape.dashed, shape.outline}, corners_of(shape)});
    for (Layer& layer : layers_) layer.follows.resize(layers_.size());
  }
  layers_[index].used_at = length_;
  for (const std::size_t below : taken) layers_[index].follows[below] = true;
  return index;
}

/// Gives the new piece for the caller to fill in, or null if the last frame had it already.
AnimationBuilder::Piece* AnimationBuilder::begin_or_prolong(std::size_t layer, std::uint64_t hash,
                                                            int until) {
  std::size_t& index = latest_.try_emplace(hash, pieces_.size()).first->second;
  if (index < pieces_.size() && pieces_[index].until >= length_) {
    pieces_[index].until = until;
    return nullptr;
  }
  index = pieces_.size();
  pieces_.push_back({layer, length_, until});
  return &pieces_.back();
}

void AnimationBuilder::add(const Scene& frame, int hundredths) {
  area_ = frame.area;
  const int until = length_ + hundredths;
  std::vector<std::size_t> taken;
  for (const SceneShape& shape : frame.shapes) {
    const std::size_t layer = layer_for(shape, taken);
    taken.push_back(layer);
    for (const std::vector<Point>& run : shape.runs) {
      // A path grows at its end, so each of its cubic curves is a piece of its own.
      const std::size_t size = shape.form == SceneShape::Form::curves ? 4 : run.size();
      for (std::size_t at = 0; size > 1 && at + size <= run.size(); at += size - 1) {
        const auto points = std::span(run).subspan(at, size);
        if (Piece* piece = begin_or_prolong(layer, hash_of(layer, points), until)) {
          piece->points.assign(points.begin(), points.end());
        }
      }
    }
  }
  for (const Label& label : frame.labels) {
    std::uint64_t hash = hash_of(~std::uint64_t{label.color}, {{label.center, {label.size, 0}}});
    for (const char letter : label.text) hash = hash_with(hash, static_cast<std::uint8_t>(letter));
    if (Piece* piece = begin_or_prolong(label_layer, hash, until)) piece->label = label;
  }
  length_ = until;
}

/// A topological order. Layers that frames drew in both orders, as they do the fills of cells, do
/// not overlap, and may lie either way.
std::vector<std::size_t> AnimationBuilder::stacked_layers() const {
  const std::size_t count = layers_.size();
  const auto lies_on = [&](std::size_t upper, std::size_t lower) {
    return layers_[upper].follows[lower] && !layers_[lower].follows[upper];
  };
  // By layer: how many under it are still to be stacked.
  std::vector<int> waits_for(count);
  for (std::size_t upper = 0; upper < count; ++upper) {
    for (std::size_t lower = 0; lower < count; ++lower)
      waits_for[upper] += lies_on(upper, lower) ? 1 : 0;
  }
  std::vector<std::size_t> stack;
  while (stack.size() < count) {
    const auto next = std::min_element(waits_for.begin(), waits_for.end());
    stack.push_back(next - waits_for.begin());
    *next = never;
    for (std::size_t upper = 0; upper < count; ++upper)
      waits_for[upper] -= lies_on(upper, stack.back()) ? 1 : 0;
  }
  stack.push_back(label_layer);
  return stack;
}

Animation AnimationBuilder::finish() const {
  Animation animation{area_, length_, {}};
  for (const std::size_t layer : stacked_layers()) {
    // Pieces that come and go together share a part.
    std::map<std::uint64_t, std::size_t> part_by_times;
    for (const Piece& piece : pieces_) {
      if (piece.layer != layer) continue;
      const std::uint64_t times = static_cast<std::uint64_t>(piece.from) << 32U | piece.until;
      const auto [entry, is_new] = part_by_times.try_emplace(times, animation.parts.size());
      if (is_new) animation.parts.push_back({piece.from, piece.until});
      Animation::Part& part = animation.parts[entry->second];
      if (layer == label_layer) {
        part.labels.push_back(piece.label);
        continue;
      }
      if (is_new) part.shapes.push_back(layers_[layer].style);
      part.shapes.front().runs.push_back(piece.points);
    }
  }
  return animation;
}

}  // namespace gridwalk
