#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace CLI {
class App;
class Option;
}  // namespace CLI

// The command line, over CLI11. Only options.cpp includes that, as it takes seconds to compile.
namespace gridwalk::cli {

/// A declared option. The calls can be chained.
class Option {
 public:
  explicit Option(CLI::Option* option) : option_(option) {}

  Option required(bool is_required = true) const;
  /// The help shows the value that the variable has now.
  Option show_default() const;
  /// For int, long long and double.
  template <class Number>
  Option range(Number least, Number most) const;
  Option not_negative() const;
  /// In any case of letters; the variable gets the spelling given here.
  Option one_of(const std::vector<std::string>& words) const;
  /// Several values in one word.
  Option separated_by(char separator) const;
  Option excludes(Option other) const;
  Option needs(Option other) const;

  Option type_name(const std::string& name) const;
  Option group(const std::string& title) const;
  Option help(const std::string& text) const;
  std::string group() const;
  std::string help() const;

  /// After parsing: the word that was given, if any.
  std::optional<std::string> given() const;
  bool operator==(const Option&) const = default;

 private:
  CLI::Option* option_;
};

/// A subcommand, or the program itself.
class Command {
 public:
  explicit Command(CLI::App* app) : app_(app) {}

  void description(const std::string& text) const;
  /// A name without dashes is a positional argument. options.cpp lists the types of `value`.
  template <class Value>
  Option option(const std::string& name, Value& value, const std::string& help) const;
  Option flag(const std::string& name, bool& value, const std::string& help) const;
  Option operator[](const std::string& name) const;
  std::vector<Option> options() const;

  Command subcommand(const std::string& name) const;
  /// After parsing.
  bool was_chosen() const;

 private:
  CLI::App* app_;
};

class CommandLine {
 public:
  CommandLine(const std::string& description, const std::string& footer);
  ~CommandLine();

  enum class Outcome { parsed, answered, refused };

  Command program() const { return Command(app_.get()); }
  /// Answers --help and --version, and prints what is wrong with a line that it refuses.
  Outcome parse(int argc, char** argv) const;

 private:
  std::unique_ptr<CLI::App> app_;
};

}  // namespace gridwalk::cli
