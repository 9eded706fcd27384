#!/usr/bin/env bash
# The formatter, linters and type checker. ./run test lint installs them.
set -euo pipefail
cd "$(dirname "$0")/.."

# each_file PATTERN COMMAND...
each_file() { find src tests -name node_modules -prune -o -name "$1" -exec "${@:2}" {} +; }
tools=tests/node_modules/.bin

for sources in '*.[ch]pp' '*.[ch]'; do each_file "$sources" clang-format --dry-run --Werror; done
each_file '*.py' flake8 --max-line-length 100
each_file '*.py' mypy --strict --cache-dir build/mypy
each_file '*.sh' shellcheck --external-sources run .ci/run
"$tools/eslint" --config tests/eslint.config.mjs --max-warnings 0 web tests src/script
for project in tests/types/*.json; do "$tools/tsc" --project "$project"; done
node tests/layers.mjs

# Two types of one name in one namespace link without a word, and then crash.
clashes=$(find src -name '*.hpp' -exec awk '
  /^namespace [a-z:_]+ \{/ { space = $2 }
  /^(struct|class|enum class) [A-Za-z]+( final)?( :.*)? \{/ { print space "::" ($1 == "enum" ? $3 : $2) }
' {} + | sort | uniq -d)
[[ -z $clashes ]] || { echo "Defined in more than one header: $clashes" && exit 1; }

tests/tidy.sh
echo "Lint: no findings"
