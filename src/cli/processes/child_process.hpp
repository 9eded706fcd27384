#pragma once

#include <sys/types.h>

#include <chrono>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "grid/result.hpp"

namespace gridwalk::cli {

/// Splits at blanks, with a shell's quotes and backslashes. Nothing is expanded.
Result<std::vector<std::string>> split_words(std::string_view command);

/// A program with pipes to its standard input and output. It shares our standard error. Neither it
/// nor its own children outlive this object, or this process, however that ends. Outside Linux,
/// that holds only for children that stay in its process group.
class ChildProcess {
 public:
  using Deadline = std::chrono::steady_clock::time_point;

  /// The error is the system's reason.
  static Result<std::unique_ptr<ChildProcess>> start(std::vector<std::string> words);
  ChildProcess(const ChildProcess&) = delete;
  ChildProcess& operator=(const ChildProcess&) = delete;
  /// Ends its input, and gives it a second to end by itself.
  ~ChildProcess();

  /// False if it has not made room for the line in time.
  bool write(std::string_view line, Deadline deadline);
  /// What has arrived; empty at the end of its output, and nothing once the time is up.
  std::optional<std::string> read(Deadline deadline);
  bool has_unread_input() const;
  /// As from `waitpid`, if it ends within that time.
  std::optional<int> status(std::chrono::milliseconds patience);

 private:
  class Pipe {
   public:
    Pipe() = default;
    Pipe(const Pipe&) = delete;
    Pipe& operator=(const Pipe&) = delete;
    ~Pipe();

    bool open();
    static void close(int& end);

    int exit = -1;
    int entry = -1;
  };

  ChildProcess() = default;

  /// The program's parent, and the leader of its process group. See guard.hpp.
  pid_t guard_ = -1;
  std::optional<int> status_;
  Pipe lifeline_;
  Pipe news_;
  /// We keep its exit open too, so that writing to a program that has ended raises no SIGPIPE.
  Pipe input_;
  Pipe output_;
};

}  // namespace gridwalk::cli
