#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "io/packing.hpp"

namespace gridwalk {

/// At most one job runs in each slot, and a new one replaces it.
enum class Slot : std::uint8_t {
  document,
  analysis,
  optimum,
  rival,
  table,
  lab,
  file,
  maps,
  standing,
  score,
  yardsticks,
  ledger,
  animation
};
inline constexpr std::size_t slot_count = static_cast<std::size_t>(Slot::animation) + 1;

/// What the editor needs of the world around it. The browser is one host, and the tests have
/// theirs.
class Host {
 public:
  virtual ~Host() = default;

  /// Passes `request` to a worker that runs `program`, and its replies to `Jobs::deliver`.
  virtual void start_job(Slot slot, std::string_view program, const Bytes& request) = 0;
  /// No reply of that job is delivered after this.
  virtual void cancel_job(Slot slot) = 0;

  /// Storage may be blocked or full, and other tabs write to it at any time.
  virtual std::optional<std::string> load(const std::string& key) = 0;
  virtual bool store(const std::string& key, const std::string& value) = 0;
  virtual void erase(const std::string& key) = 0;
  virtual std::vector<std::string> keys() = 0;
  /// Asks that the storage never be cleared unasked. The answer goes to `is_storage_promised`.
  virtual void ask_to_keep_storage() = 0;

  /// The page's address without its fragment.
  virtual std::string base_address() = 0;
  /// Changes the address without adding to the history.
  virtual void show_fragment(const std::string& fragment) = 0;
  /// The same, as a new entry that the browser's Back button leaves.
  virtual void push_fragment(const std::string& fragment) { show_fragment(fragment); }
  /// False if the browser refused the last change.
  virtual bool can_change_address() = 0;
  /// A text that stays with the address, unseen. Only a reload of this tab finds it again.
  virtual void keep_note(const std::string& note) = 0;
  virtual std::string note() = 0;
  virtual void open_tab(const std::string& address) = 0;
  /// Shows a page of the manual in a new tab, such as "index.html" or "proof.html#the-ledger".
  virtual void open_manual(const std::string& page) = 0;
  /// Hands the user the whole page as one file, which needs no network.
  virtual void save_one_file_page() = 0;
  /// Answers later, through `link_copied`, if the clipboard took it.
  virtual void copy(const std::string& text) = 0;
  /// A name that ends in ".png" comes with SVG, for the host to render.
  virtual void save_file(const std::string& name, const std::string& content) = 0;
  virtual void choose_file() = 0;
  /// Answers later, through `Editor::answer`, with a number above 0, unless the user cancels.
  virtual void ask_number(const std::string& question, const std::string& suggestion) = 0;
  /// Answers later, through `name_given`, unless the user cancels.
  virtual void ask_text(const std::string& question, const std::string& suggestion) = 0;

  /// Milliseconds since 1970.
  virtual std::int64_t now() = 0;
  virtual std::uint32_t random_seed() = 0;
};

}  // namespace gridwalk
