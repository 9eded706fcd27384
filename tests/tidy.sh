#!/usr/bin/env bash
# tests/tidy.sh [PATTERN]: clang-tidy on every unit that is compiled, or on those that match.
set -euo pipefail
cd "$(dirname "$0")/.."
pattern=${1:-.}
# shellcheck source=src/deps/install.sh
source src/deps/install.sh

# clang-tidy gets build folders of its own, since it cannot read another compiler's flags and headers.
for_tidy=(-S . -G Ninja --log-level=WARNING -DCMAKE_DISABLE_PRECOMPILE_HEADERS=ON
  -DCMAKE_CXX_COMPILER_LAUNCHER= "-DGRIDWALK_ARCHIVES=$PWD/build/archives")

# units BUILD_FOLDER: the C++ files that the compiler is given, other than downloaded ones.
units() {
  sed -n 's/^ *"file": "\(.*\.\(cpp\|cxx\)\)",\{0,1\}$/\1/p' "$1/compile_commands.json" | sort -u |
    grep -vE '/(sources|generated)/' | { grep -E "$pattern" || true; }
}

# tidy BUILD_FOLDER [ARGUMENT...]: checks the files named on standard input. Version 22 is the first
# that does not walk the system's headers, and so takes half the time.
tidy() {
  tr '\n' '\0' |
    xargs -0 -r -P "$(jobs_at_once)" -n 1 \
      clang-tidy-22 --quiet --config-file=.clang-tidy -p "$@" 2>&1 |
    { grep -v ' generated\.$' || true; }
}

# Within a unit, one check does not look at all, so the few files that it concerns are run alone.
with_using() { grep -rlE --include='*.cpp' '^ *using [a-z_]+::' "$@" | { grep -E "$pattern" || true; }; }
alone=(--checks='-*,misc-unused-using-decls')

CC=clang CXX=clang++ cmake "${for_tidy[@]}" -B build/lint -DGRIDWALK_TESTS=ON -DGRIDWALK_SANITIZE=ON
units build/lint | tidy build/lint
with_using src tests --exclude-dir=app --exclude-dir=node_modules | tidy build/lint "${alone[@]}"

# Clang knows neither em++'s -s settings nor the flags that em++ adds. The check that is left out
# guards against races, and on a target without threads it reports even constexpr values.
[[ $# == 0 ]] || command -v emcmake >/dev/null || exit 0
emcmake cmake "${for_tidy[@]}" -B build/page-lint
ninja -C build/page-lint assets
sed -i.before -E 's/ -s[A-Z_]+=[^ ]+//g' build/page-lint/compile_commands.json
page=(build/page-lint)
for flag in $(em++ --cflags); do page+=("--extra-arg=$flag"); done
units build/page-lint | { grep -E '/src/app/|/CMakeFiles/(page|[a-z]+_worker)\.dir/' || true; } |
  tidy "${page[@]}" --checks=-bugprone-dynamic-static-initializers
{ with_using src/app || true; } | tidy "${page[@]}" "${alone[@]}"
