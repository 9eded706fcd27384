#include "cli/browser.hpp"

#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cerrno>
#include <chrono>
#include <cstdlib>
#include <fstream>
#include <sstream>
#include <thread>
#include <vector>

#ifdef __APPLE__
#include <crt_externs.h>
#include <mach-o/dyld.h>
#define environ (*_NSGetEnviron())
#endif

#include "cli/processes/child_process.hpp"
#include "io/text_input.hpp"

namespace gridwalk::cli {
namespace {

namespace fs = std::filesystem;

/// An opener that has not failed by then is taken to be the browser itself, and left running.
constexpr std::chrono::seconds time_for_opener_to_fail{2};

fs::path own_program() {
  std::string path = "/proc/self/exe";
#ifdef __APPLE__
  std::uint32_t size = PATH_MAX;
  path.resize(size);
  _NSGetExecutablePath(path.data(), &size);
#endif
  std::error_code ignored;
  return fs::canonical(path.c_str(), ignored);
}

/// Keeps letters, digits and `kept`, so that the result is plain text in an address and in HTML.
std::string percent_encoded(std::string_view text, std::string_view kept) {
  constexpr std::string_view digits = "0123456789ABCDEF";
  std::string encoded;
  for (const char letter : text) {
    const auto byte = static_cast<unsigned char>(letter);
    if (std::isalnum(byte) != 0 || kept.find(letter) != std::string_view::npos) {
      encoded += letter;
    } else {
      encoded += {'%', digits[byte / 16], digits[byte % 16]};
    }
  }
  return encoded;
}

std::string path_in_address(const fs::path& path) {
  return percent_encoded(path.generic_string(), "/.-_~");
}

/// xdg-open and macOS's `open` drop the fragment of a `file:` address, and a long link does not fit
/// on a command line. So the browser gets a small file that sends it on. The way on is relative,
/// because a browser on Windows sees the files of WSL under another root.
Result<fs::path> write_redirect(const fs::path& page, std::string_view fragment) {
  std::error_code problem;
  const fs::path folder = fs::canonical(fs::temp_directory_path(problem), problem);
  if (problem) return failure("There is no folder for temporary files: ", problem.message(), ".");
  constexpr std::string_view ending = ".html";
  std::string path = concat((folder / "gridwalk-XXXXXX").string(), ending);
  const int made = mkstemps(path.data(), ending.size());
  if (made < 0) return failure(path, ": ", std::generic_category().message(errno), ".");
  close(made);
  std::ofstream file(path);
  file << "<!doctype html><title>Gridwalk</title><script>location.replace(\""
       << path_in_address(page.lexically_relative(folder))
       << percent_encoded(fragment, "#&=,.-_~+*!:%") << "\")</script>\n";
  if (!file.flush()) return failure(path, " could not be written.");
  return path;
}

/// $BROWSER lists commands, parted by colons.
std::vector<std::string> openers() {
  const char* chosen = std::getenv("BROWSER");
  if (chosen == nullptr || trim(chosen).empty()) {
#ifdef __APPLE__
    return {"open"};
#else
    return {"xdg-open", "wslview", "sensible-browser"};
#endif
  }
  std::vector<std::string> commands;
  std::istringstream list(chosen);
  for (std::string command; std::getline(list, command, ':');) {
    if (!trim(command).empty()) commands.push_back(command);
  }
  return commands;
}

/// The address takes the place of "%s", or else comes last.
Result<std::vector<std::string>> command_line(const std::string& opener,
                                              const std::string& address) {
  // A program's path may have spaces in it, without quotes.
  std::error_code ignored;
  auto words = fs::is_regular_file(opener, ignored) ? std::vector{opener} : split_words(opener);
  if (!words) return words;
  for (std::string& word : *words) {
    if (const std::size_t place = word.find("%s"); place != std::string::npos) {
      word.replace(place, 2, address);
      return words;
    }
  }
  words->push_back(address);
  return words;
}

Result<void> start_opener(std::vector<std::string> words) {
  std::vector<char*> arguments;
  arguments.reserve(words.size() + 1);
  for (std::string& word : words) arguments.push_back(word.data());
  arguments.push_back(nullptr);
  // A browser that kept our output open would hold up whoever reads it.
  posix_spawn_file_actions_t streams;
  posix_spawn_file_actions_init(&streams);
  for (const int stream : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) {
    posix_spawn_file_actions_addopen(&streams, stream, "/dev/null", O_RDWR, 0);
  }
  pid_t opener = 0;
  const int error =
      posix_spawnp(&opener, arguments[0], &streams, nullptr, arguments.data(), environ);
  posix_spawn_file_actions_destroy(&streams);
  if (error != 0) return failure(std::generic_category().message(error));

  const auto deadline = std::chrono::steady_clock::now() + time_for_opener_to_fail;
  int status = 0;
  while (waitpid(opener, &status, WNOHANG) == 0 && std::chrono::steady_clock::now() < deadline) {
    std::this_thread::sleep_for(std::chrono::milliseconds(10));
  }
  if (status != 0) return failure("it failed");
  return {};
}

}  // namespace

Result<fs::path> installed_page() {
  const fs::path folder = own_program().parent_path();
  const fs::path installed = (folder / GRIDWALK_PAGE_FROM_PROGRAM).lexically_normal();
  // The second is where ./run build leaves it.
  for (const fs::path& page : {installed, folder.parent_path() / "web/gridwalk.html"}) {
    std::error_code ignored;
    if (fs::is_regular_file(page, ignored)) return page;
  }
  return failure("The page is not at ", installed.string(),
                 ". A package has it. In a checkout, build it with ./run build page.");
}

std::string file_address(const fs::path& path) { return "file://" + path_in_address(path); }

Result<void> show_in_browser(const fs::path& page, std::string_view fragment) {
  const auto file = fragment.empty() ? page : write_redirect(page, fragment);
  if (!file) return failure(file.error().message);
  std::string attempts;
  for (const std::string& opener : openers()) {
    const auto started = command_line(opener, file_address(*file)).and_then(start_opener);
    if (started) return {};
    attempts += concat(excerpt(opener), ": ", started.error().message, ". ");
  }
  std::error_code ignored;
  if (*file != page) fs::remove(*file, ignored);
  return failure("No browser could be started. ", attempts,
                 "Set BROWSER, or get the address with --print.");
}

}  // namespace gridwalk::cli
