#pragma once

#include "app/ui/lettering.hpp"
#include "editor/jobs/host.hpp"

namespace gridwalk {

/// The one place that talks to the page's script (web/host.js).
class Browser final : public Host, public Typesetter {
 public:
  void start_job(Slot slot, std::string_view program, const Bytes& request) override;
  void cancel_job(Slot slot) override;
  std::optional<std::string> load(const std::string& key) override;
  bool store(const std::string& key, const std::string& value) override;
  void erase(const std::string& key) override;
  std::vector<std::string> keys() override;
  void ask_to_keep_storage() override;
  std::string base_address() override;
  void show_fragment(const std::string& fragment) override;
  void push_fragment(const std::string& fragment) override;
  bool can_change_address() override;
  void keep_note(const std::string& note) override;
  std::string note() override;
  void open_tab(const std::string& address) override;
  void open_manual(const std::string& page) override;
  void save_one_file_page() override;
  void copy(const std::string& text) override;
  void save_file(const std::string& name, const std::string& content) override;
  void choose_file() override;
  void ask_number(const std::string& question, const std::string& suggestion) override;
  void ask_text(const std::string& question, const std::string& suggestion) override;
  std::int64_t now() override;
  std::uint32_t random_seed() override;

 private:
  double measure(std::string_view text, const std::string& font) override;
  std::string rasterize(std::string_view text, const std::string& font, int height) override;
};

/// What the document around the canvas mirrors of it.
struct PageState {
  /// One line for each control; see `describe_controls`.
  std::string controls;
  /// For screen readers.
  std::string status;
  std::string cursor;
  bool is_embedded = false;
  /// See `describe_code_editor`.
  std::string code_editor{};
};

/// Tells the script of whatever differs from `before`.
void publish(const PageState& state, const PageState& before, std::string_view code);

}  // namespace gridwalk
