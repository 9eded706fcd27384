#pragma once

#include <array>

#include "editor/jobs/host.hpp"
#include "editor/jobs/wire.hpp"

// A job is a plain struct: its fields are the request, `Reply` is the type that it answers with,
// any number of times, and `run(const Replies<Reply>&)` does the work. A job of another program
// has a `static constexpr` enumerator `kind` instead of `run`, and `program_of(kind)` names that.
// A job whose `strategy` may be a script names itself in `static constexpr ScriptJob scripted`.
namespace gridwalk {

/// What the program that holds the script engine can do.
enum class ScriptJob : std::uint8_t { analyse, walk, fight, search, batch, score };
constexpr std::string_view program_of(ScriptJob /*job*/) { return "script"; }

enum class Message : std::uint8_t { reply, piece, progress, error };

/// The way back from a worker.
struct Channel {
  Writer::Send send;
  bool is_same_program = false;

  Writer writer() const;
  void progress(double share) const { send(Writer().write(Message::progress, share).take()); }
  void error(const Error& error) const { send(Writer().write(Message::error, error).take()); }
};

/// How a job answers. It runs to its end in one go; cancelling it ends its worker.
template <class Reply>
struct Replies : Channel {
  void operator()(const Reply& reply) const { send(writer().write(Message::reply, reply).take()); }
  void or_error(const Result<Reply>& reply) const {
    reply ? (*this)(*reply) : error(reply.error());
  }
};

/// What a worker of the page's own program does with a request.
void run_job(std::span<const std::uint8_t> request, const Writer::Send& send);

/// Quick jobs are done at once, so that their result is in the next frame.
enum class Pace : bool { at_once, background };

struct JobOptions {
  Slot slot;
  Pace pace = Pace::background;
  /// A job with one is shown with its progress and a way to cancel it.
  std::string title{};
  /// Without it, an error goes to the user.
  std::function<void(std::string)> on_error{};
};

class Jobs {
 public:
  Jobs(Host& host, std::function<void(std::string)> complain)
      : host_(&host), complain_(std::move(complain)) {}

  /// `take(Job::Reply)` gets each reply.
  template <class Job, class Take>
  void start(JobOptions options, const Job& job, const Take& take) {
    Running running{std::move(options),
                    [take](Reader& reply) { take(reply.next<typename Job::Reply>()); }};
    if constexpr (requires { Job::scripted; }) {
      if (job.strategy != nullptr && job.strategy->is_custom()) {
        const std::string source(job.strategy->script);
        if (source.empty()) return complain_("The script has yet to run. Press Run first.");
        running.options.pace = Pace::background;
        return launch(std::move(running), program_of(Job::scripted),
                      Writer().write(Job::scripted, source, job).take());
      }
    }
    if constexpr (requires { Job::kind; }) {
      launch(std::move(running), program_of(Job::kind), Writer().write(Job::kind, job).take());
    } else {
      void (*const run)(Reader&, const Channel&) = [](Reader& request, const Channel& channel) {
        request.next<Job>().run({channel});
      };
      launch(std::move(running), "page", Writer().write(run, job).take());
    }
  }
  void cancel(Slot slot);
  bool is_running(Slot slot) const { return static_cast<bool>(running_in(slot).take); }
  const std::string& title(Slot slot) const { return running_in(slot).options.title; }
  /// From 0 to 1, or below 0 if the job has not said.
  double progress(Slot slot) const { return running_in(slot).progress; }
  /// What is under way and can be cancelled, if anything.
  std::optional<Slot> busy_slot() const;

  // The host calls these.
  void deliver(Slot slot, std::span<const std::uint8_t> message);
  void finish(Slot slot) { running_[static_cast<std::size_t>(slot)] = {}; }
  void fail(Slot slot, const std::string& message);

 private:
  struct Running {
    JobOptions options{};
    std::function<void(Reader&)> take{};
    double progress = -1;
    LongVectors ahead{};
  };
  const Running& running_in(Slot slot) const { return running_[static_cast<std::size_t>(slot)]; }
  void launch(Running running, std::string_view program, const Bytes& request);
  void receive(Running& running, std::span<const std::uint8_t> message) const;

  Host* host_;
  std::function<void(std::string)> complain_;
  std::array<Running, slot_count> running_;
};

}  // namespace gridwalk
