#include "optimum/tours/components.hpp"

namespace gridwalk::optimum {

Components::Components(const Graph& graph, const EdgeUses& marks, std::uint8_t present)
    : graph_(&graph),
      marks_(&marks),
      present_(present),
      names_(graph.vertices()),
      // With this many spare names, naming afresh costs a constant for each split.
      counted_(graph.vertices() + graph.vertices() / 8 + 256, 0),
      aliases_(static_cast<int>(counted_.size())),
      seen_(graph.vertices(), 0) {
  name_afresh();
}

void Components::name_afresh() {
  aliases_.separate();
  std::iota(names_.begin(), names_.end(), 0);
  unused_name_ = graph_->vertices();
  for (int edge = 0; edge < graph_->edges(); ++edge) {
    if ((*marks_)[edge] == present_) aliases_.join_ends(*graph_, edge);
  }
}

// Both sides are searched in turn, so the cost is that of the smaller, which gets a new name.
Ticks Components::split(int edge) {
  if (unused_name_ == std::ssize(counted_)) {
    name_afresh();
    return graph_->edges();
  }
  std::array<std::size_t, 2> searched{};
  std::array<int, 2> darts{};
  for (const int side : {0, 1}) {
    found_[side].assign(1, graph_->tail(2 * edge + side));
    seen_[found_[side][0]] = 1;
    darts[side] = graph_->degree(found_[side][0]);
  }
  const auto smaller = [&] { return darts[1] < darts[0] ? 1 : 0; };
  int side = smaller();
  for (; searched[side] < found_[side].size(); side = smaller()) {
    for (const int dart : graph_->darts_from(found_[side][searched[side]++])) {
      const int next = graph_->head(dart);
      if ((*marks_)[dart / 2] != present_ || seen_[next] != 0) continue;
      seen_[next] = 1;
      found_[side].push_back(next);
      darts[side] += graph_->degree(next);
    }
  }
  for (const int vertex : found_[side]) names_[vertex] = unused_name_;
  ++unused_name_;
  for (const auto& found : found_) {
    for (const int vertex : found) seen_[vertex] = 0;
  }
  return 3 + darts[side];
}

Components::Search& Components::search_at(int vertex) {
  int& search = found_by_[vertex];
  while (searches_[search].leader != search) search = searches_[search].leader;
  return searches_[search];
}

// The searches advance together and stop when only one goes on, so the largest component is not
// walked to its end.
int Components::regroup(std::span<const int> cycle, int most, int longest, Ticks& work) {
  found_by_.resize(graph_->vertices(), -1);
  std::vector<int>& queue = found_[0];
  queue.clear();
  searches_.clear();
  for (const int dart : cycle) {
    found_by_[graph_->tail(dart)] = static_cast<int>(queue.size());
    searches_.push_back({static_cast<int>(queue.size()), 1, -1});
    queue.push_back(graph_->tail(dart));
  }
  int going = static_cast<int>(queue.size());
  int parts = 1;
  for (int index = 0; going > 1 && parts <= most; ++index, work += 2) {
    if (index == longest) parts += most;
    Search& search = search_at(queue[index]);
    for (const int dart : graph_->darts_from(queue[index])) {
      if ((*marks_)[dart / 2] != present_) continue;
      const int next = graph_->head(dart);
      if (found_by_[next] < 0) {
        found_by_[next] = search.leader;
        ++search.waiting;
        queue.push_back(next);
      } else if (Search& other = search_at(next); &other != &search) {
        other.leader = search.leader;
        search.waiting += other.waiting;
        --going;
      }
    }
    if (going > 1 && --search.waiting == 0) {
      --going;
      ++parts;
    }
  }
  if (parts <= most) rename_found();
  for (const int vertex : queue) found_by_[vertex] = -1;
  return parts;
}

/// A search that ended has found a whole component, which gets a new name. The old names that the
/// last search has met become one.
void Components::rename_found() {
  if (unused_name_ + searches_.size() > counted_.size()) return name_afresh();
  for (std::size_t index = 0; index < found_[0].size(); ++index) {
    const int vertex = found_[0][index];
    Search& search = search_at(vertex);
    if (search.name < 0) search.name = search.waiting == 0 ? unused_name_++ : name(vertex);
    if (search.waiting == 0)
      names_[vertex] = search.name;
    else if (index < searches_.size())
      aliases_.join(search.name, name(vertex));
  }
}

std::vector<int> Components::sizes_among(std::span<const int> vertices) {
  std::vector<int> by_name(counted_.size(), 0);
  for (const int vertex : vertices) ++by_name[name(vertex)];
  std::vector<int> sizes;
  sizes.reserve(vertices.size());
  for (const int vertex : vertices) sizes.push_back(by_name[name(vertex)]);
  return sizes;
}

}  // namespace gridwalk::optimum
