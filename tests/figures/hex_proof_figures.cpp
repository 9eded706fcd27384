// The figures of docs/proof.md.

#include "panels.hpp"

using namespace gridwalk;
using namespace gridwalk::figures;

int main(int count, char** words) {
  const std::string knob = "grid hex\n###.##\n##....\n#.....\n.....#\nS..###";
  // clang-format off
  return write_figures(count, words, {
      {"proof-rule", {
          {"A pocket and its neck", knob, 8, "\n...0\n...10", "\n\n...y.s\n....to"},
          {"The route crosses the neck", knob, 12, "", "\n\n...y.s\n....t"},
          {"Nothing is wasted", knob, whole_tour}}}});
  // clang-format on
}
