#include "adversary/solver/solver.hpp"

#include <algorithm>
#include <numeric>

#include "adversary/solver/game.hpp"
#include "adversary/solver/merge.hpp"
#include "adversary/solver/sites.hpp"

namespace gridwalk {
namespace {

/// The search ends with an error after this many games.
constexpr int max_games = 20'000;

/// Solves a safety game over sites, as a greatest fixed point that is explored on the fly.
///
/// Each site is assumed to be winnable until its game is lost. Then the sites whose trees led to it
/// are played again without it. When no reachable site is left unplayed, the won ones lead only to
/// each other, so a chain of them never ends. More room never hurts the adversary: a win carries
/// over to any site with more room, and a loss to any with less.
class ChainSearch {
 public:
  ChainSearch(const Family& family, const SolverOptions& options)
      : family_(family), sites_(family, options.turn, options.overhang), options_(options) {}

  Result<std::optional<Playbook>> run() {
    nodes_.push_back({sites_.unbuilt(options_.drift), State::unplayed, {}});
    for (int index = 0; index >= 0; index = first_unplayed()) {
      if (++games > max_games) return failure("No chain was settled in ", max_games, " games.");
      play(index);
      if (nodes_.front().state == State::lost) return std::nullopt;
    }
    Playbook playbook{options_.grid, options_.ratio, {}};
    for (const Node& node : nodes_) playbook.trees.push_back(node.tree);
    return merge_trees(playbook);
  }

  int games = 0;
  bool ever_won = false;

 private:
  enum class State : std::uint8_t { unplayed, won, lost };
  /// A site, and once it is won, the tree that wins it. The tree's shapes lead to other nodes.
  struct Node {
    Site site;
    State state = State::unplayed;
    Tree tree;

    std::vector<int> successors() const {
      std::vector<int> all;
      for (const Shape& shape : tree.shapes)
        all.insert(all.end(), shape.next.begin(), shape.next.end());
      std::erase(all, -1);
      return all;
    }
  };

  bool is_hopeless(const Site& site) const {
    return std::any_of(nodes_.begin(), nodes_.end(), [&](const Node& node) {
      return node.state == State::lost && site.has_no_more_room_than(node.site);
    });
  }

  /// A node that needs no more room than `site` has, or -1.
  int node_for(const Site& site) const {
    for (const State wanted : {State::won, State::unplayed}) {
      for (int index = 0; index < static_cast<int>(nodes_.size()); ++index) {
        const Node& node = nodes_[index];
        if (node.state == wanted && node.site.has_no_more_room_than(site)) return index;
      }
    }
    return -1;
  }

  void play(int index) {
    const Site site = nodes_[index].site;
    const std::vector<int> candidates = sites_.candidates_at(site);
    std::optional<Solution> solution;
    // A win that needs no new sites is tried first, to keep the playbook small.
    for (const bool new_sites : {false, true}) {
      std::vector<std::array<bool, 2>> goes_on(family_.candidates.size());
      std::vector<int> useful;
      for (const int candidate : candidates) {
        for (const int first : {0, 1}) {
          const Site after = sites_.after(site, family_.candidates[candidate], first);
          goes_on[candidate][first] = new_sites ? !is_hopeless(after) : node_for(after) >= 0;
        }
        if (goes_on[candidate][0] || goes_on[candidate][1]) useful.push_back(candidate);
      }
      solution = solve_game(family_, useful, options_.ratio,
                            [&](int candidate, int first) { return goes_on[candidate][first]; });
      if (solution) break;
    }
    if (solution) {
      ever_won = true;
      adopt(index, std::move(*solution));
    } else {
      give_up(index);
    }
  }

  /// Records a win, and points each of its shapes to a node for the site that it leaves.
  void adopt(int index, Solution solution) {
    const Site site = nodes_[index].site;
    for (std::size_t shape = 0; shape < solution.candidates.size(); ++shape) {
      for (const int first : {0, 1}) {
        int& next = solution.tree.shapes[shape].next[first];
        if (next < 0) continue;
        const Site after =
            sites_.after(site, family_.candidates[solution.candidates[shape]], first);
        next = node_for(after);
        if (next >= 0) continue;
        next = static_cast<int>(nodes_.size());
        nodes_.push_back({after, State::unplayed, {}});
      }
    }
    solution.tree.drift = site.drift;
    nodes_[index].tree = std::move(solution.tree);
    nodes_[index].state = State::won;
  }

  /// Records a loss, and takes back the wins that relied on it.
  void give_up(int index) {
    const Site lost = nodes_[index].site;
    for (Node& node : nodes_) {
      if (node.site.has_no_more_room_than(lost)) node.state = State::lost;
    }
    for (Node& node : nodes_) {
      for (const int next : node.successors()) {
        if (node.state == State::won && nodes_[next].state == State::lost)
          node.state = State::unplayed;
      }
    }
  }

  /// The first unplayed node that a chain can come to, or -1.
  int first_unplayed() const {
    std::vector<bool> seen(nodes_.size(), false);
    std::vector<int> queue{0};
    for (std::size_t head = 0; head < queue.size(); ++head) {
      const Node& node = nodes_[queue[head]];
      if (node.state == State::unplayed) return queue[head];
      for (const int next : node.successors()) {
        if (!seen[next]) queue.push_back(next);
        seen[next] = true;
      }
    }
    return -1;
  }

  const Family& family_;
  Sites sites_;
  SolverOptions options_;
  std::vector<Node> nodes_;
};

Result<void> check_options(const SolverOptions& options) {
  const auto [numerator, denominator] = options.ratio;
  if (denominator < 1 || numerator <= denominator || numerator > max_playbook_number) {
    return failure("The ratio must be above 1, in whole numbers up to ", max_playbook_number, ".");
  }
  if (options.family.cuts < 0 || options.family.edges < 0 || !(options.overhang >= 0)) {
    return failure("Cuts, edges and overhang must be numbers from 0.");
  }
  if (options.turn < 0 || options.turn > 180) return failure("The turn must be from 0 to 180.");
  if (options.drift < -options.turn || options.drift > options.turn) {
    return failure("The drift must be within the turn.");
  }
  return {};
}

}  // namespace

Result<SolverReport> solve_playbook(const SolverOptions& options) {
  if (const auto sound = check_options(options); !sound) return failure(sound.error().message);
  FamilyLimits limits = options.family;
  limits.bend = std::min(180, 2 * options.turn);
  if (options.turn == 0) limits.overhang = options.overhang;
  const auto family = grow_family(options.grid, limits);
  if (!family) return failure(family.error().message);
  SolverReport report;
  report.candidates = static_cast<int>(family->candidates.size());
  ChainSearch search(*family, options);
  auto playbook = search.run();
  if (!playbook) return failure(playbook.error().message);
  report.games = search.games;
  report.playbook = std::move(*playbook);
  std::vector<int> all(report.candidates);
  std::iota(all.begin(), all.end(), 0);
  report.block_wins =
      search.ever_won || solve_game(*family, all, options.ratio, [](int, int) { return true; });
  return report;
}

}  // namespace gridwalk
