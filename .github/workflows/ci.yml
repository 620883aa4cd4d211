name: CI

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  lint:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - run: rustup toolchain install stable --profile default && rustup default stable
      - run: tests/lint

  test:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { os: macos-latest, platforms: macos ios }
          - { os: windows-latest, platforms: windows }
          - { os: ubuntu-latest, platforms: linux }
    runs-on: ${{ matrix.os }}
    timeout-minutes: 90
    steps:
      # The snapshots and the scripts have Unix line endings.
      - run: git config --global core.autocrlf false
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - run: rustup toolchain install stable --profile minimal && rustup default stable
      - uses: subosito/flutter-action@v2
        with:
          channel: stable
      - uses: actions/setup-node@v6
        with:
          node-version: 24
          package-manager-cache: false
      # tests/run installs Neovim and a browser itself only with apt-get or Homebrew.
      - if: runner.os == 'Windows'
        uses: rhysd/action-setup-vim@v1
        with:
          neovim: true
      - if: runner.os == 'Windows'
        run: echo 'CHROMIUM=C:\Program Files\Google\Chrome\Application\chrome.exe' >>"$GITHUB_ENV"
      - if: runner.os == 'Linux'
        run: sudo apt-get update && sudo apt-get install -y ninja-build libgtk-3-dev
      - run: tests/run
      - run: tests/flutter/build-example ${{ matrix.platforms }}

  binary:
    if: github.ref_type == 'tag'
    needs: [lint, test]
    strategy:
      matrix:
        include:
          - { os: macos-latest, target: aarch64-apple-darwin, file: menuc }
          - { os: macos-latest, target: x86_64-apple-darwin, file: menuc }
          - { os: windows-latest, target: x86_64-pc-windows-msvc, file: menuc.exe }
          # With musl it runs on any Linux, however old its C library is.
          - { os: ubuntu-latest, target: x86_64-unknown-linux-musl, file: menuc }
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    env:
      TARGET: ${{ matrix.target }}
      FILE: ${{ matrix.file }}
    steps:
      # The binary holds the Dart runtime and the manual's examples, which must be the same on every system.
      - run: git config --global core.autocrlf false
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - run: rustup toolchain install stable --profile minimal --target "$TARGET" && rustup default stable
      - run: cargo build --locked --release --target "$TARGET"
      - run: |
          cp "target/$TARGET/release/$FILE" .
          tar -czf "menuc-$TARGET.tar.gz" "$FILE" LICENSE README.md
      - uses: actions/upload-artifact@v7
        with:
          name: ${{ matrix.target }}
          path: menuc-${{ matrix.target }}.tar.gz
          if-no-files-found: error

  release:
    needs: binary
    runs-on: ubuntu-latest
    timeout-minutes: 10
    permissions:
      contents: write
    env:
      GH_TOKEN: ${{ github.token }}
      GH_REPO: ${{ github.repository }}
    steps:
      - uses: actions/download-artifact@v8
        with:
          merge-multiple: true
      - run: sha256sum menuc-*.tar.gz >SHA256SUMS
      # A release that was drafted on the web page has made the tag, and is there already.
      - run: gh release view "$GITHUB_REF_NAME" || gh release create "$GITHUB_REF_NAME" --verify-tag --generate-notes
      - run: gh release upload "$GITHUB_REF_NAME" menuc-*.tar.gz SHA256SUMS --clobber
