# shellcheck shell=bash disable=SC2034
# What setup, test and lint share. They source it from the project's root.

build_packages=(
  g++ cmake ninja-build libtbb-dev libboost-program-options-dev libboost-filesystem-dev
  nlohmann-json3-dev libcadical-dev libgmp-dev python3
)
training_packages=(python3-torch python3-numpy libopenblas0-serial)
test_packages=(
  dpkg-dev file groff-base libgtest-dev libgmock-dev libbenchmark-dev eprover cvc5 z3
  python3-jsonschema why3 coq libcoq-hammer "${training_packages[@]}"
)
# Debian's default clang-tidy, 14, cannot parse the standard library's views.
lint_packages=(git clang-format-14 clang-tidy-16 flake8 mypy python3-typeshed shellcheck)

# install_missing_packages [PACKAGE...]: those that the build needs, and these.
install_missing_packages() {
  if ! command -v dpkg-query >/dev/null; then
    echo "This is not Debian; assuming that the dependencies are installed." >&2
    return
  fi
  local package missing=() as_root=()
  for package in "${build_packages[@]}" "$@"; do
    dpkg-query --show --showformat='${db:Status-Status}\n' "$package" 2>/dev/null |
      grep -x installed >/dev/null || missing+=("$package")
  done
  ((${#missing[@]})) || return 0
  ((EUID == 0)) || as_root=(sudo)
  "${as_root[@]}" apt-get update
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install --yes --no-install-recommends "${missing[@]}"
}

# configure FOLDER [CMAKE OPTION...]
# CMake reads these variables only for a new folder, so one that was made by hand keeps working.
configure() {
  CMAKE_GENERATOR=Ninja CMAKE_CXX_COMPILER_LAUNCHER=$(command -v ccache || true) \
    cmake -S . -B "$@" --log-level=WARNING
}

# build FOLDER [CMAKE OPTION...]
build() {
  cmake --build "$@" --parallel "$(nproc)"
}
