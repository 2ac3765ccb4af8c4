name: CI

on: [push, pull_request]

permissions:
  contents: read

jobs:
  checks:
    runs-on: ubuntu-latest
    # The benchmarks and the AVR test need Debian's packages. The version of Rust is pinned, because
    # a new one brings new lints.
    container: rust:1.95.0-bookworm
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - run: .ci/run

  # .ci/run compiles everything with the oldest Rust. This job also runs the tests, with the oldest cargo.
  rust-version:
    runs-on: ubuntu-latest
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v4
      - name: Install sigrok-cli, without which the replay tests fail where CI is set
        run: |
          sudo apt-get -qq update
          sudo apt-get -qq install --no-install-recommends sigrok-cli
      - name: Install the oldest supported Rust
        run: |
          version=$(sed -n 's/^rust-version = "\(.*\)"/\1/p' Cargo.toml)
          rustup toolchain install "$version" --profile minimal --no-self-update
          rustup default "$version"
      - run: cargo check --locked --lib
      - run: cargo test --locked --all-features
