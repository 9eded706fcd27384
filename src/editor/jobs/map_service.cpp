#include "editor/jobs/map_service.hpp"

#include <algorithm>
#include <limits>

#include "explore/run.hpp"
#include "grid/turns.hpp"
#include "strategies/exploration.hpp"
#include "strategies/lanes/lanes.hpp"

namespace gridwalk {
namespace {

constexpr int preview_side = 1400;
/// Above this, planning takes too long to repeat at each move of a slider.
constexpr int most_cells_to_plan = 20'000;

MapTour shortest_tour(const Map& map, const ImportedMap& cells) {
  MapTour best{Cutting::of(cells.used)};
  const Polygon& polygon = cells.polygon;
  std::vector<Cell> tour = best.cutting.lanes ? plan_lanes(polygon) : std::vector<Cell>();
  for (std::size_t index = 0; !best.cutting.lanes && index < all_strategies().size(); ++index) {
    const StrategyInfo& strategy = all_strategies()[index];
    const bool is_quick =
        !strategy.plans || (strategy.has_ratio() && cells.cells <= most_cells_to_plan);
    if (!is_quick || !strategy.works_on(polygon.grid())) continue;
    const Tour tried = explore(polygon, *strategy.make());
    if (!tour.empty() && tried.stops.size() >= tour.size()) continue;
    tour = tried.cells();
    best.strategy = index;
  }
  best.length = cells.georeference.length(static_cast<int>(tour.size()) - 1);
  best.turns = count_turns(polygon.grid(), tour);
  best.clearance = least_clearance(map, cells, tour);
  best.coverage = cells.coverage();
  return best;
}

void send_waypoints(const WriteWaypoints& job, const Replies<WrittenRoute>& reply) {
  reply.or_error(waypoint_format(job.format)->write({job.grid, job.tour, job.place, job.choice}));
}

void send_cells(const Map& map, std::vector<FeatureMark> marks, const CutCells& job,
                const Replies<CutCells::Reply>& reply) {
  auto cells = rasterize(map, job.options);
  if (!cells) return reply.error(cells.error());
  const Backdrop backdrop = Backdrop::of(map, *cells);
  std::shared_ptr<const GreyPicture> picture;
  if (backdrop != job.shown) {
    picture = std::make_shared<GreyPicture>(
        backdrop.draw(map, preview_side, cells->used.invert ? 255 : 0));
  }
  CutReport report{
      cells->used, shortest_tour(map, *cells), cells->coverage_sentence(), cells->warnings, {}};
  if (const auto other = cells->left_out.other_start)
    report.other_start = cells->georeference.to_source(*other);
  for (FeatureMark& mark : marks) {
    for (Point& corner : mark.corners) corner = cells->on_sheet.to_plane(corner);
  }
  reply({cells->polygon, cells->georeference, cells->all_cells, cells->origin_in_all, backdrop,
         backdrop.under(*cells), std::move(picture), std::move(report), std::move(marks)});
}

void mark_best(std::vector<MapTour>& tours) {
  double most = 0;
  for (const MapTour& tour : tours) most = std::max(most, tour.coverage);
  double least = std::numeric_limits<double>::infinity();
  for (MapTour& tour : tours) {
    tour.competes = covers_enough(tour.coverage, most);
    if (tour.competes) least = std::min(least, tour.length / tour.coverage);
  }
  for (MapTour& tour : tours) tour.is_best = tour.length / tour.coverage == least;
}

void send_tours(const Map& map, ImportOptions options, const Replies<CompareGrids::Reply>& reply) {
  options.warns = false;
  std::vector<MapTour> tours;
  for (const Cutting cutting : all_cuttings) {
    if (const auto cells = rasterize(map, with_cutting(options, cutting)))
      tours.push_back(shortest_tour(map, *cells));
  }
  mark_best(tours);
  reply(tours);
}

}  // namespace

double tool_width_of(const ImportOptions& options) {
  const double size = options.cell_size.value_or(1);
  return options.tool_width.value_or(
      options.lanes ? size : tool_width_for(Cutting::of(options).grid, size));
}

ImportOptions with_cutting(ImportOptions options, Cutting cutting) {
  if (Cutting::of(options) == cutting) return options;
  const double width = tool_width_of(options);
  options.grid = cutting.grid;
  options.lanes = cutting.lanes;
  options.cell_size = cutting.lanes ? width : cell_size_for_tool(cutting.grid, width);
  return options;
}

void MapService::read(const ReadMap& job, const Replies<ReadMap::Reply>& reply) {
  auto map = read_map(job.files, job.options);
  if (!map && awaits_picture(job.files)) return reply({{}, {}, {}, map.error().message});
  if (!map) return reply.error(map.error());
  map_ = std::move(*map);
  // One polygon that is plainly the field needs no colour.
  const bool is_plain = map_.features.size() == 1 && !map_.features[0].is_guess;
  marks_ = is_plain ? std::vector<FeatureMark>() : feature_marks(map_);

  MapFacts facts;
  facts.unit = map_.unit();
  facts.has_threshold = map_.has_threshold();
  facts.threshold = map_.default_threshold;
  facts.inverted_threshold = map_.inverted_threshold;
  facts.can_invert = map_.can_invert();
  if (map_.kind == MapKind::field)
    facts.coordinates = map_.is_geographic() ? Coordinates::geographic : Coordinates::planar;
  if (map_.was_swapped) facts.coordinates = Coordinates::latitude_first;
  facts.is_ambiguous = map_.ambiguous_coordinates;
  facts.inner = map_.inner;
  if (map_.kind == MapKind::picture || map_.kind == MapKind::moving_ai)
    facts.columns = map_.raster.picture().width;
  facts.sizes = map_.cell_sizes();
  facts.defaults = {.grid = map_.default_grid(),
                    .cell_size = map_.default_cell_size(),
                    .fit = map_.default_fit()};
  // The cells bring a picture of their own. This one shows until then, or if none fit.
  reply({facts, map_.notes, map_.preview(preview_side / 2), {}, feature_rows(map_)});
}

void MapService::serve(std::span<const std::uint8_t> request, const Writer::Send& send) {
  Reader reader(request);
  const Channel channel{send};
  const auto kind = reader.next<MapJob>();
  if (kind == MapJob::read) read(reader.next<ReadMap>(), {channel});
  if (kind == MapJob::cut) send_cells(map_, marks_, reader.next<CutCells>(), {channel});
  if (kind == MapJob::compare) send_tours(map_, reader.next<CompareGrids>().options, {channel});
  if (kind == MapJob::write) send_waypoints(reader.next<WriteWaypoints>(), {channel});
}

}  // namespace gridwalk
