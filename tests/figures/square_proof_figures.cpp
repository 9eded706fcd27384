// The figures of docs/proof-squares.md.

#include "panels.hpp"

using namespace gridwalk::figures;

int main(int count, char** words) try {
  const std::string room = "grid square\nS....#\n......\n......\n##....\n##....\n##...#";
  const std::string bump = "grid square\nS...\n....\n....";
  const std::string loop = "grid square\nS...\n....\n....\n#...";
  const std::string piece = "grid square\nS...\n....\n....\n....";
  const std::string again = "grid square\n#S...\n#....\n.....\n.....\n....#";
  const std::string again_tints = "\n..22\n..22\n.00";
  const std::string example = "grid square\nS....\n.....\n.....\n##...\n##...";
  const std::string example_tints = "\n1000\n...0\n...0";
  // clang-format off
  return write_figures(count, words, {
      {"squares-terms", {
          {"A room with four lone cells and a small piece", room, 0,
           ".333\n10003\n.33223\n..3223\n..303\n...3"}}},
      {"squares-rule", {
          {"At s, u hangs from v", bump, 6, "\n.00", "\n.vu\n.t"},
          {"At w, u and c hang from v", loop, 9, "\n.00\n..0", "\n.vu\n..c"},
          {"At s, a piece hangs from v", piece, 10, "\n.22\n.22", "\ntv\nsu"},
          {"The bump saves two steps", bump, whole_tour, "\n.00"},
          {"So does the loop", loop, whole_tour, "\n.00\n..0"},
          {"And so does this bump", piece, whole_tour, "\n.22\n.22"}}},
      {"squares-again", {
          {"At w, u and c hang from v", again, 14, again_tints, "\n\n.wv\n.cu"},
          {"The loop has saved nothing", again, 18, again_tints, "\n.tv\n.su"},
          {"The bump saves two steps", again, whole_tour, again_tints}}},
      {"squares-example", {
          {"Five lone cells and the root", example, 0, example_tints, "\nr123\n...4\n...5"},
          {"The robot takes 22 steps", example, whole_tour, example_tints}}}});
  // clang-format on
} catch (const std::exception& error) {
  return report(error);
}
