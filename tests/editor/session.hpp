#pragma once

#include <map>

#include "editor/code/worker/script_service.hpp"
#include "editor/files/import.hpp"
#include "editor/files/keeping.hpp"
#include "editor/files/sharing.hpp"
#include "editor/input/keys.hpp"
#include "editor/input/pointer.hpp"
#include "editor/input/reshape.hpp"
#include "editor/play/game.hpp"
#include "editor/play/lab.hpp"
#include "editor/refresh.hpp"
#include "editor/tours/analysis.hpp"
#include "editor/tours/comparison.hpp"
#include "support/doctest.hpp"

namespace gridwalk::test {

inline constexpr std::string_view room = "grid square\nS...\n....\n....\n";

/// What the tabs of one browser share.
struct Storage {
  std::map<std::string, std::string> entries{};
  bool is_full = false;
  std::int64_t clock = 1'700'000'000'000;
  std::size_t longest_entry = std::string::npos;
};

/// An editor with a host that records what it is asked, and runs jobs only when told to.
class Session final : public Host {
 public:
  explicit Session(Storage* shared = nullptr)
      : storage_(shared != nullptr ? shared : &own_storage_) {}

  Editor editor{*this};
  std::string address = "https://example.org/";
  std::string fragment;
  std::string kept_note;
  bool has_address = true;
  int storage_requests = 0;
  std::string clipboard;
  std::string manual_page;
  std::string question;
  std::map<std::string, std::string> files;
  /// How many went to the script engine.
  int script_jobs = 0;

  void open(std::string_view text);
  /// Starts as that tab would after a reload.
  void reload_of(const Session& before);
  /// The one saved file whose name ends so.
  std::string file(std::string_view ending) const;
  /// The polygon as a file, once the editor is up to date.
  std::string text();
  /// Runs jobs until none is left.
  void finish_jobs();
  /// Lets a test stand in for a job that would run for minutes.
  template <class Job>
  void reply(Slot slot, const typename Job::Reply& value) {
    editor.jobs.deliver(slot, Writer().write(Message::reply, value).take());
  }

  /// These take cells by their present names.
  Point on_screen(Cell cell);
  void drag_over(std::initializer_list<Cell> cells, Button button = Button::primary);
  void type(std::initializer_list<std::string_view> keys, bool shift = false);
  std::string sentence();

  void start_job(Slot slot, std::string_view program, const Bytes& request) override {
    requests_[slot] = request;
    programs_[slot] = program;
    if (program == "script") ++script_jobs;
  }
  void cancel_job(Slot slot) override { requests_.erase(slot); }
  std::optional<std::string> load(const std::string& key) override;
  bool store(const std::string& key, const std::string& value) override;
  void erase(const std::string& key) override { storage_->entries.erase(key); }
  std::vector<std::string> keys() override;
  void ask_to_keep_storage() override { ++storage_requests; }
  std::string base_address() override { return address; }
  void show_fragment(const std::string& shown) override { fragment = shown; }
  bool can_change_address() override { return has_address; }
  void keep_note(const std::string& note) override { kept_note = note; }
  std::string note() override { return kept_note; }
  void open_tab(const std::string& /*address*/) override {}
  void open_manual(const std::string& page) override { manual_page = page; }
  void save_one_file_page() override {}
  void copy(const std::string& copied) override;
  void save_file(const std::string& name, const std::string& content) override {
    files[name] = content;
  }
  void choose_file() override {}
  void ask_number(const std::string& asked, const std::string& suggestion) override {
    question = asked + ' ' + suggestion;
  }
  void ask_text(const std::string& asked, const std::string& suggestion) override {
    ask_number(asked, suggestion);
  }
  std::int64_t now() override { return ++storage_->clock; }
  std::uint32_t random_seed() override { return ++seed_; }

 private:
  Storage own_storage_;
  Storage* storage_;
  std::map<Slot, Bytes> requests_;
  std::map<Slot, std::string_view> programs_;
  MapService maps_;
  ScriptService scripts_;
  std::uint32_t seed_ = 0;
};

}  // namespace gridwalk::test
