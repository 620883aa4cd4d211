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
      - uses: actions/checkout@d23441a48e516b6c34aea4fa41551a30e30af803 # v6.1.0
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
          - { os: ubuntu-latest, platforms: linux web }
    runs-on: ${{ matrix.os }}
    timeout-minutes: 90
    steps:
      # The snapshots and the scripts have Unix line endings.
      - run: git config --global core.autocrlf false
      - uses: actions/checkout@d23441a48e516b6c34aea4fa41551a30e30af803 # v6.1.0
        with:
          persist-credentials: false
      - run: rustup toolchain install stable --profile minimal && rustup default stable
      - uses: subosito/flutter-action@1a449444c387b1966244ae4d4f8c696479add0b2 # v2.23.0
        with:
          channel: stable
      - uses: actions/setup-node@249970729cb0ef3589644e2896645e5dc5ba9c38 # v6.5.0
        with:
          node-version: 24
          package-manager-cache: false
      # tests/run installs Neovim and a browser itself only with apt-get or Homebrew.
      - if: runner.os == 'Windows'
        uses: rhysd/action-setup-vim@febef33995d6649302e9d88dda81e071b68f16a7 # v1.6.1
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
          - { os: windows-latest, target: aarch64-pc-windows-msvc, file: menuc.exe }
          - { os: windows-latest, target: x86_64-pc-windows-msvc, file: menuc.exe }
          # With musl it runs on any Linux, however old its C library is.
          - { os: ubuntu-24.04-arm, target: aarch64-unknown-linux-musl, file: menuc }
          - { os: ubuntu-latest, target: x86_64-unknown-linux-musl, file: menuc }
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    env:
      TARGET: ${{ matrix.target }}
      FILE: ${{ matrix.file }}
    steps:
      # The binary holds the Dart runtime and the manual's examples, which must be the same on every system.
      - run: git config --global core.autocrlf false
      - uses: actions/checkout@d23441a48e516b6c34aea4fa41551a30e30af803 # v6.1.0
        with:
          persist-credentials: false
      - run: rustup toolchain install stable --profile minimal --target "$TARGET" && rustup default stable
      # With this it runs on a Windows that lacks the Visual C++ runtime.
      - if: runner.os == 'Windows'
        run: echo 'RUSTFLAGS=-C target-feature=+crt-static' >>"$GITHUB_ENV"
      - run: cargo build --locked --release --target "$TARGET"
      - run: |
          cp "target/$TARGET/release/$FILE" .
          tar -czf "menuc-$TARGET.tar.gz" "$FILE" LICENSE README.md
      - uses: actions/upload-artifact@bbbca2ddaa5d8feaa63e36b76fdaad77386f024f # v7.0.0
        with:
          name: ${{ matrix.target }}
          path: menuc-${{ matrix.target }}.tar.gz
          if-no-files-found: error

  packages:
    needs: binary
    runs-on: ubuntu-latest
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@d23441a48e516b6c34aea4fa41551a30e30af803 # v6.1.0
        with:
          persist-credentials: false
      - uses: actions/download-artifact@3e5f45b2cfb9172054b4087a40e8e0b5a5461e7c # v8.0.1
        with:
          path: target/binaries
      - name: Assemble the pub package
        run: |
          for folder in target/binaries/*; do tar -xzf "$folder"/*.tar.gz -C "$folder"; done
          packaging/pub/assemble target/pub/menuc \
            macos-arm64=target/binaries/aarch64-apple-darwin/menuc \
            macos-x64=target/binaries/x86_64-apple-darwin/menuc \
            windows-arm64=target/binaries/aarch64-pc-windows-msvc/menuc.exe \
            windows-x64=target/binaries/x86_64-pc-windows-msvc/menuc.exe \
            linux-arm64=target/binaries/aarch64-unknown-linux-musl/menuc \
            linux-x64=target/binaries/x86_64-unknown-linux-musl/menuc
          tar -czf menuc-pub.tar.gz -C target/pub menuc
      - uses: actions/setup-node@249970729cb0ef3589644e2896645e5dc5ba9c38 # v6.5.0
        with:
          node-version: 24
          package-manager-cache: false
      - name: Pack the VS Code extension
        run: |
          npm ci --prefix packaging/vscode
          npm run package --prefix packaging/vscode
          cp packaging/vscode/menuc.vsix .
      - uses: actions/upload-artifact@bbbca2ddaa5d8feaa63e36b76fdaad77386f024f # v7.0.0
        with:
          name: packages
          path: |
            menuc-pub.tar.gz
            menuc.vsix
          if-no-files-found: error

  release:
    needs: packages
    runs-on: ubuntu-latest
    timeout-minutes: 10
    permissions:
      contents: write
    env:
      GH_TOKEN: ${{ github.token }}
      GH_REPO: ${{ github.repository }}
    steps:
      - uses: actions/download-artifact@3e5f45b2cfb9172054b4087a40e8e0b5a5461e7c # v8.0.1
        with:
          merge-multiple: true
      - run: sha256sum menuc-*.tar.gz menuc.vsix >SHA256SUMS
      # A release that was drafted on the web page has made the tag, and is there already.
      - run: gh release view "$GITHUB_REF_NAME" || gh release create "$GITHUB_REF_NAME" --verify-tag --generate-notes
      - run: gh release upload "$GITHUB_REF_NAME" menuc-*.tar.gz menuc.vsix SHA256SUMS --clobber
