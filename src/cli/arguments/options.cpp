#include "cli/arguments/options.hpp"

#include <CLI/CLI.hpp>
#include <cstdint>
#include <iostream>
#include <limits>
#include <utility>

namespace gridwalk::cli {

Option Option::required(bool is_required) const { return Option(option_->required(is_required)); }
Option Option::show_default() const { return Option(option_->capture_default_str()); }

template <class Number>
Option Option::range(Number least, Number most) const {
  return Option(option_->check(CLI::Range(least, most)));
}
template Option Option::range(int, int) const;
template Option Option::range(long long, long long) const;
template Option Option::range(double, double) const;

Option Option::not_negative() const {
  return Option(option_->check(CLI::Range(0, std::numeric_limits<int>::max()).description("")));
}

Option Option::one_of(const std::vector<std::string>& words) const {
  return Option(option_->transform(CLI::IsMember(words, CLI::ignore_case)));
}

Option Option::separated_by(char separator) const {
  return Option(option_->delimiter(separator)->allow_extra_args(false));
}

Option Option::excludes(Option other) const { return Option(option_->excludes(other.option_)); }
Option Option::needs(Option other) const { return Option(option_->needs(other.option_)); }
Option Option::type_name(const std::string& name) const { return Option(option_->type_name(name)); }
Option Option::group(const std::string& title) const { return Option(option_->group(title)); }
Option Option::help(const std::string& text) const { return Option(option_->description(text)); }
std::string Option::group() const { return option_->get_group(); }
std::string Option::help() const { return option_->get_description(); }

std::optional<std::string> Option::given() const {
  if (option_->results().empty()) return std::nullopt;
  return option_->results().back();
}

void Command::description(const std::string& text) const { app_->description(text); }

template <class Value>
Option Command::option(const std::string& name, Value& value, const std::string& help) const {
  return Option(app_->add_option(name, value, help));
}
using Text = const std::string&;
template Option Command::option(Text, std::string&, Text) const;
template Option Command::option(Text, int&, Text) const;
template Option Command::option(Text, long long&, Text) const;
template Option Command::option(Text, std::uint64_t&, Text) const;
template Option Command::option(Text, double&, Text) const;
template Option Command::option(Text, std::optional<std::string>&, Text) const;
template Option Command::option(Text, std::optional<int>&, Text) const;
template Option Command::option(Text, std::optional<double>&, Text) const;
template Option Command::option(Text, std::pair<int, int>&, Text) const;
template Option Command::option(Text, std::vector<std::string>&, Text) const;

Option Command::flag(const std::string& name, bool& value, const std::string& help) const {
  return Option(app_->add_flag(name, value, help));
}

Option Command::operator[](const std::string& name) const { return Option(app_->get_option(name)); }

std::vector<Option> Command::options() const {
  const std::vector<CLI::Option*> options = app_->get_options();
  return {options.begin(), options.end()};
}

Command Command::subcommand(const std::string& name) const {
  return Command(app_->add_subcommand(name));
}

bool Command::was_chosen() const { return app_->parsed(); }

CommandLine::CommandLine(const std::string& description, const std::string& footer)
    : app_(std::make_unique<CLI::App>(description, "gridwalk")) {
  app_->set_version_flag("--version", "gridwalk " GRIDWALK_VERSION);
  app_->footer(footer);
  app_->require_subcommand(0, 1);
}

CommandLine::~CommandLine() = default;

CommandLine::Outcome CommandLine::parse(int argc, char** argv) const {
  try {
    app_->parse(argc, argv);
  } catch (const CLI::ParseError& error) {
    return app_->exit(error) == 0 ? Outcome::answered : Outcome::refused;
  }
  if (!app_->get_subcommands().empty()) return Outcome::parsed;
  std::cerr << app_->help();
  return Outcome::refused;
}

}  // namespace gridwalk::cli
