#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <vector>

#include "picture/scene.hpp"

namespace gridwalk {

/// A sequence of scenes, stored as the parts that come and go. So its size follows what changes,
/// and not the number of frames.
struct Animation {
  /// What is drawn from one time until another, in hundredths of a second.
  struct Part {
    int from = 0;
    int until = 0;
    std::vector<SceneShape> shapes{};
    std::vector<Label> labels{};
  };
  Area area;
  int length = 0;
  /// From the bottom to the top.
  std::vector<Part> parts;
};

/// Compares each frame with the one before. It knows nothing of tours, so whatever a scene can
/// show can be animated.
class AnimationBuilder {
 public:
  void add(const Scene& frame, int hundredths);
  Animation finish() const;

 private:
  /// All that is drawn in one style. Labels are the topmost layer.
  struct Layer {
    SceneShape style;
    std::size_t corners = 0;
    /// When the latest frame that drew it begins.
    int used_at = -1;
    /// By layer: whether some frame drew that one before this.
    std::vector<bool> follows{};
  };
  /// One outline, line or label, for as long as it stays.
  struct Piece {
    std::size_t layer = 0;
    int from = 0;
    int until = 0;
    std::vector<Point> points{};
    Label label{};
  };

  std::size_t layer_for(const SceneShape& shape, const std::vector<std::size_t>& taken);
  Piece* begin_or_prolong(std::size_t layer, std::uint64_t hash, int until);
  std::vector<std::size_t> stacked_layers() const;

  Area area_;
  int length_ = 0;
  std::vector<Layer> layers_;
  std::vector<Piece> pieces_;
  /// By the hash of its layer and geometry: the index of the latest such piece.
  std::map<std::uint64_t, std::size_t> latest_;
};

/// It loops, and needs no script. A viewer that cannot animate shows the last frame.
std::string write_animated_svg(const Animation& animation);

}  // namespace gridwalk
