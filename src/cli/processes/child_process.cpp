#include "cli/processes/child_process.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <csignal>
#include <system_error>

#include "cli/processes/guard.hpp"

namespace gridwalk::cli {
namespace {

bool becomes_ready(int descriptor, short event, ChildProcess::Deadline deadline) {
  while (true) {
    const auto left =
        std::chrono::ceil<std::chrono::milliseconds>(deadline - std::chrono::steady_clock::now());
    pollfd wanted{descriptor, event, 0};
    const int ready = poll(&wanted, 1, static_cast<int>(std::max<long long>(left.count(), 0)));
    if (ready >= 0 || errno != EINTR) return ready > 0;
  }
}

/// See `GuardPipes::news`. Nothing if the guard is gone.
std::optional<int> read_news(int descriptor) {
  int number = 0;
  ssize_t count = 0;
  while ((count = read(descriptor, &number, sizeof number)) < 0 && errno == EINTR) continue;
  return count > 0 ? std::optional(number) : std::nullopt;
}

}  // namespace

Result<std::vector<std::string>> split_words(std::string_view command) {
  std::vector<std::string> words;
  bool is_in_word = false;
  char quote = 0;
  for (std::size_t at = 0; at < command.size(); ++at) {
    const char letter = command[at];
    const char next = at + 1 < command.size() ? command[at + 1] : '\0';
    const bool escapes = letter == '\\' && next != '\0' &&
                         (quote == 0 || (quote == '"' && std::string_view("$`\"\\\n").find(next) !=
                                                             std::string::npos));
    if (escapes && next == '\n') {
      ++at;
      continue;
    }
    if (quote == 0 && (letter == ' ' || letter == '\t' || letter == '\n' || letter == '\r')) {
      is_in_word = false;
      continue;
    }
    if (!is_in_word) words.emplace_back();
    is_in_word = true;
    if (escapes) {
      words.back() += command[++at];
    } else if (letter == quote || (quote == 0 && (letter == '\'' || letter == '"'))) {
      quote = quote == 0 ? letter : '\0';
    } else {
      words.back() += letter;
    }
  }
  if (quote != 0) return failure("its ", quote, " is not closed");
  if (words.empty()) return failure("it is empty");
  return words;
}

bool ChildProcess::Pipe::open() {
  std::array<int, 2> ends{};
  if (pipe(ends.data()) != 0) return false;
  for (const int end : ends) fcntl(end, F_SETFD, FD_CLOEXEC);
  exit = ends[0];
  entry = ends[1];
  return true;
}

void ChildProcess::Pipe::close(int& end) {
  if (end >= 0) ::close(end);
  end = -1;
}

ChildProcess::Pipe::~Pipe() {
  close(exit);
  close(entry);
}

Result<std::unique_ptr<ChildProcess>> ChildProcess::start(std::vector<std::string> words) {
  std::unique_ptr<ChildProcess> child(new ChildProcess);
  for (Pipe* const pipe : {&child->lifeline_, &child->news_, &child->input_, &child->output_}) {
    if (!pipe->open()) return failure(std::generic_category().message(errno));
  }
  std::vector<char*> arguments(words.size() + 1);
  std::transform(words.begin(), words.end(), arguments.begin(),
                 [](std::string& word) { return word.data(); });
  child->guard_ = fork();
  if (child->guard_ < 0) return failure(std::generic_category().message(errno));
  if (child->guard_ == 0) {
    for (const int end :
         {child->lifeline_.entry, child->news_.exit, child->input_.entry, child->output_.exit}) {
      close(end);
    }
    guard_program(arguments.data(), {child->input_.exit, child->output_.entry,
                                     child->lifeline_.exit, child->news_.entry});
  }
  Pipe::close(child->news_.entry);
  Pipe::close(child->output_.entry);
  // The program may have killed its whole group already, which `status` then tells.
  const int error = read_news(child->news_.exit).value_or(0);
  if (error != 0) return failure(std::generic_category().message(error));
  return child;
}

ChildProcess::~ChildProcess() {
  if (guard_ < 0) return;
  Pipe::close(input_.entry);
  status(std::chrono::seconds(1));
  Pipe::close(lifeline_.entry);
  // The program may have stopped its group.
  kill(guard_, SIGCONT);
  while (read_news(news_.exit)) continue;
  // In case the guard was killed before it could do so.
  kill(-guard_, SIGKILL);
  waitpid(guard_, nullptr, 0);
}

// A pipe that is ready has room for 512 bytes, which is more than a question has.
bool ChildProcess::write(std::string_view line, Deadline deadline) {
  return becomes_ready(input_.entry, POLLOUT, deadline) &&
         ::write(input_.entry, line.data(), line.size()) == std::ssize(line);
}

std::optional<std::string> ChildProcess::read(Deadline deadline) {
  if (!becomes_ready(output_.exit, POLLIN, deadline)) return std::nullopt;
  std::array<char, 512> bytes{};
  const ssize_t count = ::read(output_.exit, bytes.data(), bytes.size());
  return std::string(bytes.data(), std::max<ssize_t>(count, 0));
}

bool ChildProcess::has_unread_input() const {
  return becomes_ready(input_.exit, POLLIN, std::chrono::steady_clock::now());
}

std::optional<int> ChildProcess::status(std::chrono::milliseconds patience) {
  if (!status_ && becomes_ready(news_.exit, POLLIN, std::chrono::steady_clock::now() + patience)) {
    // Nothing else ends the guard early.
    status_ = read_news(news_.exit).value_or(SIGKILL);
  }
  return status_;
}

}  // namespace gridwalk::cli
