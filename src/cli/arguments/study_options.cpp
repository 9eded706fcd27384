#include "cli/arguments/study_options.hpp"

#include <unistd.h>

#include <atomic>
#include <charconv>
#include <chrono>
#include <future>
#include <iomanip>
#include <iostream>
#include <nlohmann/json.hpp>
#include <sstream>
#include <thread>

#include "explore/run.hpp"
#include "io/link.hpp"
#include "io/packing.hpp"
#include "io/polygon_text.hpp"
#include "io/text_input.hpp"
#include "picture/duel_record.hpp"

namespace gridwalk::cli {
namespace {

constexpr int max_shards = 1'000'000;
/// Starting a thread costs about as much as one small task.
constexpr int least_tasks_per_thread = 4;

Result<Shard> read_shard(std::string_view text) {
  const auto whole = [](std::string_view digits) {
    int value = -1;
    const char* end = digits.data() + digits.size();
    return std::from_chars(digits.data(), end, value).ptr == end ? value : -1;
  };
  const std::size_t slash = text.find('/');
  const int index = whole(text.substr(0, slash));
  const int count = slash == std::string_view::npos ? -1 : whole(text.substr(slash + 1));
  if (count < 1 || count > max_shards || index < 0 || index > count) {
    return failure("--shard takes I/N, such as 3/8, with I at most N and N from 1 to ", max_shards,
                   "; not \"", text, "\".");
  }
  // Job arrays count from 0 or from 1. Either way, N jobs cover everything.
  return Shard{index % count, count};
}

/// Waits for the workers. A terminal gets one line that is rewritten, and a log a line at a time.
void show_progress(std::vector<std::future<void>>& workers, const std::atomic<int>& done) {
  using std::chrono::seconds;
  const bool terminal = isatty(STDERR_FILENO) != 0;
  const auto began = std::chrono::steady_clock::now();
  seconds elapsed{1};
  for (auto& worker : workers) {
    while (worker.wait_until(began + elapsed) == std::future_status::timeout) {
      const int pieces_done = done;
      std::cerr << 100 * pieces_done / WorkArguments::pieces << " % after " << elapsed.count()
                << " s";
      if (pieces_done > 0) {
        std::cerr << ", about "
                  << elapsed.count() * (WorkArguments::pieces - pieces_done) / pieces_done
                  << " s to go";
      }
      std::cerr << (terminal ? "\x1b[K\r" : "\n");
      elapsed += terminal ? seconds{1} : std::min(elapsed, seconds{60});
    }
    worker.get();
  }
  if (terminal) std::cerr << "\x1b[K";
}

}  // namespace

void GridArguments::declare_grid(Command command) {
  command.option("--grid", grid_, "The tiling")
      .show_default()
      .one_of({"hex", "triangle", "square"});
}

Grid GridArguments::grid() const { return grid_named(grid_).value_or(Grid::hex); }

void ThreadArgument::declare(Command command) {
  command.option("--threads", threads_, "By default one for each core; one for a script or program")
      .range(1, WorkArguments::pieces);
}

int ThreadArgument::count() const {
  const auto cores = static_cast<int>(std::thread::hardware_concurrency());
  return threads_ > 0 ? threads_ : std::clamp(cores, 1, WorkArguments::pieces);
}

Spread ThreadArgument::spread_for(const StrategyInfo& strategy) const {
  if (strategy.is_custom() || count() == 1) return {};
  return [threads = count()](int tasks, const std::function<void(int)>& task) {
    std::atomic<int> next = 0;
    const auto work = [&] {
      for (int index = next++; index < tasks; index = next++) task(index);
    };
    std::vector<std::future<void>> helpers(std::clamp(tasks / least_tasks_per_thread, 1, threads) -
                                           1);
    for (auto& helper : helpers) helper = std::async(std::launch::async, work);
    work();
    for (auto& helper : helpers) helper.get();
  };
}

void WorkArguments::declare(Command command) {
  command.option("--shard", shard_, "Do share I of N; I runs from 1 to N, or from 0 to N - 1")
      .type_name("I/N");
  threads_.declare(command);
}

Result<void> WorkArguments::run(const std::function<void(int, Shard)>& work, bool alone) const {
  const auto shard = read_shard(shard_);
  if (!shard) return failure(shard.error().message);
  std::atomic<int> next = 0;
  std::atomic<int> done = 0;
  std::vector<std::future<void>> workers(alone ? 1 : threads_.count());
  for (auto& worker : workers) {
    worker = std::async(std::launch::async, [&] {
      for (int index = next++; index < pieces; index = next++) {
        work(index, shard->piece(index, pieces));
        ++done;
      }
    });
  }
  show_progress(workers, done);
  return {};
}

std::string link_to(const Polygon& polygon, const StrategyInfo& strategy,
                    std::optional<int> steps) {
  Link link{polygon, &strategy};
  if (!is_program(strategy)) return write_link(link);
  const Tour tour = explore(polygon, *strategy.make());
  if (tour.fault || tour.steps() != steps.value_or(tour.steps())) {
    warn(concat("The program did not repeat its tour. ", polygon_only_note));
  } else if (tour.steps() > max_packed_moves) {
    warn(concat("The tour is too long for a link. ", polygon_only_note));
  } else {
    link.moves = moves_of(polygon.tiling(), tour);
  }
  return write_link(link);
}

std::string describe(const WorstCase& worst) {
  std::ostringstream text;
  text << std::fixed << std::setprecision(4) << worst.ratio().value() << " ("
       << counted(worst.steps, "step") << ", optimum " << worst.optimum << ", "
       << counted(worst.polygon.count_free(), "cell") << ')';
  return text.str();
}

Json worst_case_json(const WorstCase& worst, const StrategyInfo& strategy) {
  return {{"cells", worst.polygon.count_free()},
          {"steps", worst.steps},
          {"optimum", worst.optimum},
          {"ratio", worst.ratio().value()},
          {"polygon", write_polygon(worst.polygon)},
          {"link", link_to(worst.polygon, strategy, worst.steps)}};
}

}  // namespace gridwalk::cli
