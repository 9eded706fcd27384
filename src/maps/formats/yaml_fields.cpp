#include "maps/formats/yaml_fields.hpp"

#include <yaml.h>

#include <utility>

#include "io/text_input.hpp"

namespace gridwalk::maps {
namespace {

/// A map's YAML has seven lines, and libyaml takes quadratic time over some long ones.
constexpr std::size_t max_yaml_bytes = 64 << 10;
constexpr int max_yaml_depth = 32;

/// Owns a libyaml parser and its latest event.
class Events {
 public:
  explicit Events(std::string_view text) : ready_(yaml_parser_initialize(&parser_) != 0) {
    if (!ready_) return;
    yaml_parser_set_input_string(&parser_, reinterpret_cast<const unsigned char*>(text.data()),
                                 text.size());
  }
  Events(const Events&) = delete;
  Events& operator=(const Events&) = delete;
  ~Events() {
    yaml_event_delete(&event_);
    yaml_parser_delete(&parser_);
  }

  /// False where the text is not YAML.
  bool advance() {
    yaml_event_delete(&event_);
    return ready_ && yaml_parser_parse(&parser_, &event_) != 0;
  }
  yaml_event_type_t type() const { return event_.type; }
  int line() const { return static_cast<int>(event_.start_mark.line) + 1; }
  std::string scalar() const {
    if (type() != YAML_SCALAR_EVENT) return "";
    return {reinterpret_cast<const char*>(event_.data.scalar.value), event_.data.scalar.length};
  }
  tl::unexpected<Error> problem() const {
    const char* problem = parser_.problem != nullptr ? parser_.problem : "out of memory";
    if (parser_.error == YAML_READER_ERROR) return failure("This is not YAML: ", problem, ".");
    return failure("Line ", parser_.problem_mark.line + 1, ", column ",
                   parser_.problem_mark.column + 1, ": this is not valid YAML: ", problem, ".");
  }

 private:
  yaml_parser_t parser_{};
  yaml_event_t event_{};
  bool ready_;
};

class FieldCollector {
 public:
  /// A scalar, an alias, or the beginning of a list or mapping, inside `depth` of those.
  void add_node(const Events& events, int depth) {
    const bool is_scalar = events.type() == YAML_SCALAR_EVENT;
    if (depth == 0) in_mapping_ = events.type() == YAML_MAPPING_START_EVENT;
    if (depth == 0 || !in_mapping_) return;
    if (depth == 1) {
      const bool is_key = std::exchange(expects_key_, !expects_key_);
      in_list_ = !is_key && events.type() == YAML_SEQUENCE_START_EVENT;
      if (is_key) fields.push_back({lower_case(events.scalar()), events.line()});
      if (!is_key && is_scalar) fields.back().values.push_back(events.scalar());
    } else if (in_list_ && is_scalar) {
      fields.back().values.push_back(events.scalar());
    } else {
      in_list_ = false;
      fields.back().values.clear();
    }
  }

  std::vector<YamlField> fields;

 private:
  bool in_mapping_ = false;
  bool in_list_ = false;
  bool expects_key_ = true;
};

Result<std::vector<YamlField>> collect(std::string_view text) {
  Events events(text);
  FieldCollector collector;
  int depth = 0;
  while (events.advance()) {
    switch (events.type()) {
      case YAML_SCALAR_EVENT:
      case YAML_ALIAS_EVENT:
        collector.add_node(events, depth);
        break;
      case YAML_MAPPING_START_EVENT:
      case YAML_SEQUENCE_START_EVENT:
        collector.add_node(events, depth);
        if (++depth > max_yaml_depth) {
          return failure("Line ", events.line(), ": the YAML is nested deeper than the limit of ",
                         max_yaml_depth, ".");
        }
        break;
      case YAML_MAPPING_END_EVENT:
      case YAML_SEQUENCE_END_EVENT:
        if (--depth == 0 && !collector.fields.empty()) return std::move(collector.fields);
        break;
      case YAML_STREAM_END_EVENT:
        return std::move(collector.fields);
      default:
        break;
    }
  }
  return events.problem();
}

}  // namespace

Result<std::vector<YamlField>> read_yaml_fields(std::string_view bytes) {
  if (bytes.size() > max_yaml_bytes) return failure("The YAML is larger than the limit of 64 KiB.");
  auto text = decode_text(bytes);
  if (!text) return failure(text.error().message);
  replace_no_break_spaces(*text);
  // OpenCV begins with "%YAML:1.0", which is no valid directive. It becomes a comment.
  if (trim(*text).starts_with("%YAML:")) (*text)[text->find('%')] = '#';
  auto fields = collect(*text);
  if (fields) return fields;
  // A comment in an old code page is not UTF-8, and does not matter.
  for (char& letter : *text) letter = (letter & 0x80) != 0 ? '?' : letter;
  return collect(*text);
}

}  // namespace gridwalk::maps
