#include "proofs/lower_bounds/playbook.hpp"

#include <algorithm>
#include <charconv>
#include <optional>

namespace gridwalk {
namespace {

std::string name_of(Cell cell) { return concat(cell.column, ',', cell.row); }

/// Takes a line apart. After anything unexpected it gives zeros, and `is_sound` is false.
class Words {
 public:
  explicit Words(std::string_view line) : rest_(line) {}

  std::string_view word() {
    constexpr std::string_view separators = " ,/\r";
    rest_.remove_prefix(std::min(rest_.size(), rest_.find_first_not_of(separators)));
    const std::string_view found = rest_.substr(0, rest_.find_first_of(separators));
    rest_.remove_prefix(found.size());
    return found;
  }
  void require(bool condition) { sound_ = sound_ && condition; }
  void expect(std::string_view keyword) { require(word() == keyword); }
  int number(int least = -max_playbook_number, int most = max_playbook_number) {
    const std::string_view text = word();
    int value = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    require(error == std::errc{} && end == text.data() + text.size());
    require(value >= least && value <= most);
    return sound_ ? value : 0;
  }
  Cell cell() { return {number(), number()}; }
  std::vector<int> sides(const Tiling& tiling) {
    std::vector<int> sides;
    for (const char digit : word()) {
      require(digit >= '0' && digit < '0' + tiling.sides);
      sides.push_back(sound_ ? digit - '0' : 0);
    }
    return sides;
  }
  bool is_sound() { return sound_ && word().empty(); }

 private:
  std::string_view rest_;
  bool sound_ = true;
};

void read_shape(Words& words, const Tiling& tiling, Tree& tree) {
  words.require(words.number() == static_cast<int>(tree.shapes.size()));
  Shape& shape = tree.shapes.emplace_back();
  words.expect("tour");
  shape.tour = {entry_joint[0]};
  const std::vector<int> sides = words.sides(tiling);
  words.require(sides.size() <= max_block_steps);
  for (const int side : sides) shape.tour.push_back(tiling.neighbour(shape.tour.back(), side));
  words.expect("exit");
  shape.exit = {words.cell(), words.cell()};
  words.expect("next");
  shape.next = {words.number(-1), words.number(-1)};
}

/// `path` holds the last answer read at each depth.
void read_answer(Words& words, const Tiling& tiling, std::size_t depth, std::vector<int>& path,
                 Tree& tree) {
  words.require(depth <= path.size() && depth <= max_block_steps);
  words.require((depth == 0) == tree.answers.empty());
  path.resize(std::min(depth, path.size()));
  Answer answer{words.cell(), path.empty() ? -1 : path.back()};
  const std::string_view verb = words.word();
  if (verb == "fix") {
    answer.shape = words.number(0, static_cast<int>(tree.shapes.size()) - 1);
  } else {
    words.require(verb == "show");
    for (const int side : words.sides(tiling)) answer.free_sides |= only(side);
    path.push_back(static_cast<int>(tree.answers.size()));
  }
  tree.answers.push_back(answer);
}

Result<Playbook> with_references_checked(Playbook playbook) {
  const int trees = static_cast<int>(playbook.trees.size());
  if (trees == 0) return failure("The playbook has no tree.");
  for (const Tree& tree : playbook.trees) {
    for (const Shape& shape : tree.shapes) {
      const int next = std::max(shape.next[0], shape.next[1]);
      if (next >= trees) return failure("The playbook has no tree ", next, ".");
    }
  }
  return playbook;
}

}  // namespace

std::vector<Cell> Shape::cells() const {
  std::vector<Cell> cells(entry_joint.begin(), entry_joint.end());
  for (const Cell cell : tour) {
    if (std::find(cells.begin(), cells.end(), cell) == cells.end()) cells.push_back(cell);
  }
  return cells;
}

int Tree::answer(int parent, Cell cell) const {
  for (int index = parent + 1; index < static_cast<int>(answers.size()); ++index) {
    if (answers[index].parent == parent && answers[index].cell == cell) return index;
  }
  return -1;
}

Result<Playbook> read_playbook(std::string_view text) {
  Playbook playbook;
  std::vector<int> path;
  bool has_header = false;
  for (int number = 1; !text.empty(); ++number) {
    const std::string_view line = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(text.size(), line.size() + 1));
    Words words(line);
    const std::string_view keyword = words.word();
    if (keyword.empty() || keyword.front() == '#') continue;
    const Tiling& tiling = tiling_of(playbook.grid);
    std::string_view form;
    if (!has_header) {
      form = "playbook GRID ratio P/Q";
      const std::optional<Grid> grid = grid_named(words.word());
      words.require(keyword == "playbook" && grid.has_value());
      playbook.grid = grid.value_or(Grid::hex);
      words.expect("ratio");
      playbook.ratio = {words.number(1), words.number(1)};
      has_header = true;
    } else if (keyword == "tree" || playbook.trees.empty()) {
      form = "tree NEXT_NUMBER drift DEGREES";
      words.require(keyword == "tree" && words.number() == static_cast<int>(playbook.trees.size()));
      words.expect("drift");
      playbook.trees.emplace_back().drift = words.number();
    } else if (keyword == "shape") {
      form = "shape NEXT_NUMBER tour SIDES exit CELL CELL next TREE TREE";
      read_shape(words, tiling, playbook.trees.back());
    } else {
      form = "at CELL show SIDES, or at CELL fix SHAPE, indented by its depth";
      words.require(keyword == "at");
      read_answer(words, tiling, line.find_first_not_of(' '), path, playbook.trees.back());
    }
    if (!words.is_sound()) {
      return failure("Line ", number, " of the playbook should read: ", form, ".");
    }
  }
  return with_references_checked(std::move(playbook));
}

std::string write_playbook(const Playbook& playbook) {
  const Tiling& tiling = tiling_of(playbook.grid);
  std::string text = concat("playbook ", tiling.name, " ratio ", playbook.ratio.numerator, '/',
                            playbook.ratio.denominator, '\n');
  int trees = 0;
  for (const Tree& tree : playbook.trees) {
    text += concat("\ntree ", trees++, " drift ", tree.drift, '\n');
    int shapes = 0;
    for (const Shape& shape : tree.shapes) {
      text += concat("shape ", shapes++, " tour ");
      for (std::size_t step = 1; step < shape.tour.size(); ++step) {
        text += concat(tiling.side_towards(shape.tour[step - 1], shape.tour[step]).value_or(0));
      }
      text += concat(" exit ", name_of(shape.exit[0]), ' ', name_of(shape.exit[1]), " next ",
                     shape.next[0], ' ', shape.next[1], '\n');
    }
    for (const Answer& answer : tree.answers) {
      for (int above = answer.parent; above >= 0; above = tree.answers[above].parent) text += ' ';
      text += concat("at ", name_of(answer.cell),
                     answer.shape >= 0 ? concat(" fix ", answer.shape) : " show ");
      for (int side = 0; side < tiling.sides; ++side) {
        if (contains(answer.free_sides, side)) text += concat(side);
      }
      text += '\n';
    }
  }
  return text;
}

}  // namespace gridwalk
