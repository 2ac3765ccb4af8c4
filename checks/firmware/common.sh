# Shared by install, lint and run.
set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
harness=$root/checks/firmware
cross_cargo=$root/.ci/cross-cargo
output=$root/target/firmware
emulator_packages=$output/emulators

# A directory under examples/ with a configuration for cargo is a board crate.
firmware_crates=("$root"/examples/*/.cargo/config.toml "$harness/fixtures/.cargo/config.toml")
firmware_crates=("${firmware_crates[@]%/.cargo/config.toml}")
# It has no emulator, so only `lint` builds it.
unemulated_crate=$root/examples/esp32c3

fail() {
    echo "$0: $1" >&2
    exit 1
}

has() {
    command -v "$1" >/dev/null
}

require() {
    local tool
    for tool in "$@"; do
        has "$tool" || fail "$tool is missing"
    done
}

# Runs cargo inside a firmware crate, where its .cargo/config.toml applies. The crates share a
# target directory, so that what they have in common is compiled once.
firmware_cargo() (
    cd "$1"
    shift
    # RUSTFLAGS would replace the flags that name the linker scripts.
    unset RUSTFLAGS
    CARGO_TARGET_DIR=$output "$cross_cargo" "$@"
)

bridge_cargo() (
    cd "$harness/bridge"
    CARGO_TARGET_DIR=$output/bridge cargo "$@"
)
