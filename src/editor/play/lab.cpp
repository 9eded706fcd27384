#include "editor/play/lab.hpp"

#include "io/names.hpp"

namespace gridwalk {
namespace {

/// Minutes of work: a search that was forgotten should not run for ever.
constexpr long long most_mutations = 3'000'000;
/// A mutant of a chain takes about this many times as long as that of a polygon.
constexpr int chain_cost = 10;

template <class Search>
void report_search(Search& search, int slice, long long most,
                   const Replies<SearchWorstCase::Reply>& reply) {
  for (bool improved = true; search.tried() < most; improved = search.advance(slice)) {
    if (search.failed()) return reply(*search.failed());
    if (improved) reply(search.best());
    if (improved || search.tried() / slice % 8 == 0) reply(search.tried());
  }
}

}  // namespace

void RunBatch::run(const Replies<Reply>& reply) const {
  BatchOptions batch = options;
  batch.strategy = strategy;
  std::vector<BatchRow> rows;
  for (int index = 0; index < batch.count; ++index) {
    rows.push_back(batch_row(batch, index));
    if (const BatchRow& row = rows.back(); row.fault)
      return reply(FailedTour{random_polygon(row.polygon), *row.fault});
    if (rows.size() < 25 && index + 1 < batch.count) continue;
    reply(rows);
    reply.progress(static_cast<double>(index) / batch.count);
    rows.clear();
  }
}

void open_failure(Editor& editor, FailedTour failed) {
  editor.open(editor.new_document(std::move(failed.polygon)));
  editor.tell("The script fails in this polygon.");
}

void SearchWorstCase::run(const Replies<Reply>& reply) const {
  const int slice = strategy->plans ? 50 : 500;
  if (is_periodic) {
    PeriodicSearch search(from->grid(), *strategy, options);
    return report_search(search, slice / chain_cost, most_mutations / chain_cost, reply);
  }
  WorstCaseSearch search(from->has_start() ? *from : search_blob(from->grid(), options), *strategy,
                         options);
  report_search(search, slice, most_mutations, reply);
}

void start_search(Editor& editor) {
  editor.go_online();
  editor.enter(Searching{});
  Lab& lab = editor.lab;

  lab.tried = lab.steps = lab.optimum = 0;
  const Document& from = editor.document();
  Document found = editor.new_document(Polygon(editor.grid()));
  found.name = concat("Worst for ", from.strategy->title);
  const auto take = [&editor, &lab, found](SearchWorstCase::Reply reply) {
    if (const auto* tried = std::get_if<long long>(&reply)) return void(lab.tried = *tried);
    if (auto* failed = std::get_if<FailedTour>(&reply))
      return open_failure(editor, std::move(*failed));
    auto* chain = std::get_if<WorstChain>(&reply);
    if (chain != nullptr && chain->pieces == 0) return;
    WorstCase& better = chain != nullptr ? chain->whole : std::get<WorstCase>(reply);
    lab.period = chain != nullptr ? chain->period : Ratio{};
    editor.history.draft(found.with(std::move(better.polygon), {}));
    lab.steps = better.steps;
    lab.optimum = better.optimum;
    lab.best = editor.document().polygon;
    editor.playback.seek_end();
    editor.stage.wants_fit = true;
  };
  const SearchOptions options{lab.most_cells, editor.host.random_seed()};
  editor.jobs.start({Slot::lab},
                    SearchWorstCase{from.polygon, from.strategy, options, lab.is_periodic}, take);
}

void run_batch(Editor& editor) {
  editor.go_online();
  BatchOptions& batch = editor.lab.batch;
  batch.grid = editor.grid();
  batch.strategy = editor.document().strategy;
  batch.seed = editor.host.random_seed();
  repeat_batch(editor);
}

void repeat_batch(Editor& editor) {
  editor.leave<Searching>();
  Lab& lab = editor.lab;
  lab.rows.clear();
  const auto take = [&editor, &lab](RunBatch::Reply reply) {
    if (auto* failed = std::get_if<FailedTour>(&reply)) {
      lab.rows.clear();
      return open_failure(editor, std::move(*failed));
    }
    for (BatchRow& row : std::get<std::vector<BatchRow>>(reply)) {
      // A script's worker has its own.
      row.strategy = lab.batch.strategy;
      lab.rows.push_back(std::move(row));
    }
  };
  editor.jobs.start({Slot::lab, Pace::background, "Running the batch"},
                    RunBatch{lab.batch, lab.batch.strategy}, take);
}

void open_batch_row(Editor& editor, std::size_t index) {
  const BatchRow& row = editor.lab.rows[index];
  Document document = editor.new_document(random_polygon(row.polygon));
  document.strategy = row.strategy;
  editor.open(std::move(document));
}

void save_batch(Editor& editor) {
  std::string csv(batch_csv_header());
  for (const BatchRow& row : editor.lab.rows) csv += batch_csv_line(row);
  const BatchOptions& batch = editor.lab.batch;
  editor.host.save_file(concat("gridwalk-batch-", tiling_of(batch.grid).name, '-',
                               file_stem(batch.strategy->name), '-', batch.seed, ".csv"),
                        csv);
}

}  // namespace gridwalk
