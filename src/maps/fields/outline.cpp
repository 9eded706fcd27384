#include "maps/fields/outline.hpp"

#include <algorithm>
#include <utility>

#include "maps/geometry/geometry.hpp"

namespace gridwalk::maps {
namespace {

/// Pieces of edges, summed over the bands. It bounds time and memory alike.
constexpr int max_pieces = 3'000'000;

struct Edge {
  Point top;
  Point bottom;
  int ring = 0;

  double x_at(double y) const {
    return top.x + (bottom.x - top.x) * ((y - top.y) / (bottom.y - top.y));
  }
};

/// The edges that are not level, in the order of their tops.
std::vector<Edge> edges_of(const Rings& rings) {
  std::vector<Edge> edges;
  int begin = 0;
  for (int ring = 0; ring < std::ssize(rings.rings); ++ring) {
    const int end = rings.rings[ring].end;
    for (int at = begin; at < end; ++at) {
      const Point a = rings.points[at];
      const Point b = rings.points[at + 1 < end ? at + 1 : begin];
      if (a.y != b.y) edges.push_back(a.y < b.y ? Edge{a, b, ring} : Edge{b, a, ring});
    }
    begin = end;
  }
  std::stable_sort(edges.begin(), edges.end(),
                   [](const Edge& a, const Edge& b) { return a.top.y < b.top.y; });
  return edges;
}

/// Follows a level line from left to right through the rings that it crosses.
class Crossings {
 public:
  explicit Crossings(const Rings& rings) : rings_(rings.rings.size()) {
    for (int ring = 0, outer = 0; ring < std::ssize(rings_); ++ring) {
      if (!rings.rings[ring].is_hole) outer = ring;
      rings_[ring].outer = outer;
    }
  }

  void cross(int ring) {
    State& polygon = rings_[rings_[ring].outer];
    polygons_ -= polygon.inside && polygon.holes == 0 ? 1 : 0;
    rings_[ring].inside = !rings_[ring].inside;
    if (rings_[ring].outer != ring) polygon.holes += rings_[ring].inside ? 1 : -1;
    polygons_ += polygon.inside && polygon.holes == 0 ? 1 : 0;
  }
  bool is_free() const { return polygons_ > 0; }

 private:
  struct State {
    int outer = 0;
    bool inside = false;
    int holes = 0;
  };
  std::vector<State> rings_;
  int polygons_ = 0;
};

}  // namespace

/// Goes down the map, and ends a band wherever an edge begins, ends or crosses another.
class Outline::Sweep {
 public:
  Sweep(const Rings& rings, Point size)
      : edges_(edges_of(rings)), crossings_(rings), hair_(1e-9 * std::max(size.x, size.y)) {
    outline_.size_ = size;
  }

  Result<Outline> run() && {
    double top = edges_.empty() ? 0 : edges_.front().top.y;
    outline_.levels_.push_back(top);
    for (double bottom = enter_band(top); bottom > top; bottom = enter_band(top)) {
      for (double tried = top; tried != bottom; bottom = first_crossing(top, bottom)) {
        work_ += static_cast<int>(pieces_.size());
        if (work_ > max_pieces) {
          return failure("The polygons are too intricate: cutting them into bands passes the ",
                         "limit of ", max_pieces, " pieces. Simplify them, or keep one field.");
        }
        cut_pieces(top, bottom);
        tried = bottom;
      }
      add_band(top, bottom);
      top = bottom;
    }
    return std::move(outline_);
  }

 private:
  struct Piece {
    Slant slant;
    int edge = 0;
  };

  /// Updates which edges run on below `top`. Gives the next level of a corner, or else `top`.
  double enter_band(double top) {
    std::erase_if(pieces_, [&](const Piece& piece) { return edges_[piece.edge].bottom.y <= top; });
    for (; next_ < std::ssize(edges_) && edges_[next_].top.y <= top; ++next_) {
      pieces_.push_back({{}, next_});
    }
    const bool more = next_ < std::ssize(edges_);
    if (!more && pieces_.empty()) return top;
    double bottom = more ? edges_[next_].top.y : edges_[pieces_.front().edge].bottom.y;
    for (const Piece& piece : pieces_) bottom = std::min(bottom, edges_[piece.edge].bottom.y);
    return bottom;
  }

  void cut_pieces(double top, double bottom) {
    for (Piece& piece : pieces_) {
      piece.slant = {edges_[piece.edge].x_at(top), edges_[piece.edge].x_at(bottom)};
    }
    const auto is_left_of = [](const Piece& a, const Piece& b) {
      return std::pair(a.slant.at(0.5), a.edge) < std::pair(b.slant.at(0.5), b.edge);
    };
    // Most bands keep the order of the one above.
    if (!std::is_sorted(pieces_.begin(), pieces_.end(), is_left_of)) {
      std::sort(pieces_.begin(), pieces_.end(), is_left_of);
    }
  }

  /// The highest level where neighbouring pieces cross, or else `bottom`.
  double first_crossing(double top, double bottom) const {
    double first = bottom;
    for (std::size_t at = 1; at < pieces_.size(); ++at) {
      const double above = pieces_[at].slant.top - pieces_[at - 1].slant.top;
      const double below = pieces_[at].slant.bottom - pieces_[at - 1].slant.bottom;
      if (std::min(above, below) >= -hair_ || above == below) continue;
      const double level = top + (bottom - top) * (above / (above - below));
      if (level > top + hair_ && level < bottom - hair_) first = std::min(first, level);
    }
    return first;
  }

  bool is_hair(Slant left, Slant right) const { return right.at(0.5) - left.at(0.5) <= hair_; }

  void add_band(double top, double bottom) {
    std::vector<Span>& spans = outline_.spans_;
    const int first = outline_.offsets_.back();
    Slant left;
    for (const Piece& piece : pieces_) {
      const bool was_free = crossings_.is_free();
      crossings_.cross(edges_[piece.edge].ring);
      if (was_free == crossings_.is_free()) continue;
      if (!was_free) {
        left = piece.slant;
      } else if (!is_hair(left, piece.slant)) {
        outline_.area_ += (piece.slant.at(0.5) - left.at(0.5)) * (bottom - top);
        // Polygons that share an edge are one field.
        if (std::ssize(spans) > first && is_hair(spans.back().right, left)) {
          spans.back().right = piece.slant;
        } else {
          spans.push_back({left, piece.slant});
        }
      }
    }
    outline_.levels_.push_back(bottom);
    outline_.offsets_.push_back(static_cast<int>(spans.size()));
  }

  std::vector<Edge> edges_;
  Crossings crossings_;
  /// Distances below this are rounding errors.
  double hair_;
  std::vector<Piece> pieces_;
  int next_ = 0;
  int work_ = 0;
  Outline outline_;
};

Result<Outline> Outline::of(const Rings& rings, Point size) { return Sweep(rings, size).run(); }

int Outline::band_at(double y) const {
  const auto below = std::upper_bound(levels_.begin(), levels_.end(), y);
  return below == levels_.end() ? -1 : static_cast<int>(below - levels_.begin()) - 1;
}

double Outline::part_of(int band, double y) const {
  return (y - levels_[band]) / (levels_[band + 1] - levels_[band]);
}

std::span<const Outline::Span> Outline::spans_from(int band, double part, double x) const {
  const Span* first = spans_.data() + offsets_[band];
  const Span* end = spans_.data() + offsets_[band + 1];
  return {
      std::partition_point(first, end, [&](const Span& span) { return span.right.at(part) < x; }),
      end};
}

bool Outline::holds(Point point) const {
  const int band = band_at(point.y);
  if (band < 0) return false;
  const double part = part_of(band, point.y);
  const auto spans = spans_from(band, part, point.x);
  return !spans.empty() && spans.front().left.at(part) <= point.x;
}

bool Outline::holds(const Trapezoid& shape) const {
  int band = band_at(shape.top);
  if (band < 0 || shape.bottom >= levels_.back()) return false;
  for (; levels_[band] <= shape.bottom; ++band) {
    const Trapezoid piece = shape.between(std::max(shape.top, levels_[band]),
                                          std::min(shape.bottom, levels_[band + 1]));
    const double upper = part_of(band, piece.top);
    const double lower = part_of(band, piece.bottom);
    const auto spans = spans_from(band, (upper + lower) / 2, piece.right.at(0.5));
    if (spans.empty()) return false;
    const auto& [left, right] = spans.front();
    if (left.at(upper) > piece.left.top || left.at(lower) > piece.left.bottom ||
        right.at(upper) < piece.right.top || right.at(lower) < piece.right.bottom) {
      return false;
    }
  }
  return true;
}

std::vector<Trapezoid> Outline::trapezoids() const {
  std::vector<Trapezoid> all;
  for (int band = 0; band + 1 < std::ssize(levels_); ++band) {
    for (int at = offsets_[band]; at < offsets_[band + 1]; ++at) {
      all.push_back({levels_[band], levels_[band + 1], spans_[at].left, spans_[at].right});
    }
  }
  return all;
}

double Outline::free_length(double y, double left, double right) const {
  const int band = band_at(y);
  if (band < 0) return 0;
  const double part = part_of(band, y);
  double length = 0;
  for (const Span& span : spans_from(band, part, left)) {
    if (span.left.at(part) >= right) break;
    length += std::min(span.right.at(part), right) - std::max(span.left.at(part), left);
  }
  return std::max(length, 0.0);
}

double Outline::clearance(const Segment& line, double limit) const {
  if (!holds(trapezoid_of(line))) return 0;
  const Bounds own = bounds_of(line);
  limit = std::min({limit, own.low.y - levels_.front(), levels_.back() - own.high.y});
  const Bounds near = own.grown(limit);
  for (int band = std::max(band_at(near.low.y), 0);
       band + 1 < std::ssize(levels_) && levels_[band] < near.high.y; ++band) {
    const Span* first = spans_.data() + offsets_[band];
    const Span* end = spans_.data() + offsets_[band + 1];
    const Span* span = std::partition_point(first, end, [&](const Span& other) {
      return std::max(other.right.top, other.right.bottom) < near.low.x;
    });
    // What is blocked lies before each span, and after the last.
    for (;; ++span) {
      const Slant left = span == first ? Slant{-size_.x, -size_.x} : span[-1].right;
      const Slant right = span == end ? Slant{2 * size_.x, 2 * size_.x} : span->left;
      if (std::min(left.top, left.bottom) > near.high.x) break;
      if (std::max(right.top, right.bottom) >= near.low.x) {
        const Point a{left.top, levels_[band]};
        const Point b{right.top, levels_[band]};
        const Point c{right.bottom, levels_[band + 1]};
        const Point d{left.bottom, levels_[band + 1]};
        for (const Segment& wall : {Segment{a, b}, {b, c}, {c, d}, {d, a}}) {
          limit = std::min(limit, distance_between(line, wall));
        }
      }
      if (span == end) break;
    }
  }
  return limit;
}

}  // namespace gridwalk::maps
