# shellcheck shell=bash
# What ./run needs from elsewhere. Each function does nothing when its part is already there.

jobs_at_once() { echo "${JOBS:-$(getconf _NPROCESSORS_ONLN)}"; }

# Ubuntu and other descendants have apt too, but their packages have other names and versions.
is_debian() { grep -qsx 'ID=debian' "${OS_RELEASE:-/etc/os-release}" && command -v apt-get >/dev/null; }

as_root() {
  if ((EUID == 0)); then "$@"; else sudo "$@"; fi
}

# install_packages PURPOSE...: see debian-packages.txt. Other systems bring their own tools, and
# so does whoever sets NO_APT.
install_packages() {
  if [[ -z ${NO_APT:-} ]] && is_debian; then install_debian_packages "$@"; else require_tools "$@"; fi
}

# is_present PROGRAM[|PROGRAM...]
is_present() {
  local program
  for program in ${1//|/ }; do
    if command -v "$program" >/dev/null; then return 0; fi
  done
  return 1
}

# Names all that is missing at once, so that nobody finds it out one failed build at a time.
require_tools() {
  local purpose proof name missing=
  while read -r purpose proof name; do
    if [[ " $* " == *" $purpose "* ]] && ! is_present "$proof"; then
      missing+="  $name ($proof)"$'\n'
    fi
  done <src/deps/tools.txt
  [[ -z $missing ]] && return 0
  printf 'Please install these with the tools of your system, and try again:\n%s' "$missing" >&2
  return 1
}

install_debian_packages() {
  local purpose requirement wanted=()
  while read -r purpose requirement; do
    if [[ " $* " == *" $purpose "* ]]; then wanted+=("$requirement"); fi
  done <src/deps/debian-packages.txt
  local satisfy=(apt-get satisfy --yes --no-install-recommends --no-remove "${wanted[@]}")
  local plan
  if ! plan=$("${satisfy[@]}" --simulate 2>&1) || grep -q '^Inst ' <<<"$plan"; then
    echo "Installing Debian packages for: $*"
    as_root apt-get update
    as_root env DEBIAN_FRONTEND=noninteractive "${satisfy[@]}"
  fi
}

# install_node_modules FOLDER: exactly what its lock file names.
install_node_modules() {
  local stamp=$1/node_modules/.installed-lock
  cmp -s "$1/package-lock.json" "$stamp" && return 0
  npm ci --prefix "$1" --ignore-scripts --no-audit --no-fund
  cp "$1/package-lock.json" "$stamp"
}
