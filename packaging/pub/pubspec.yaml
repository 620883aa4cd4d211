name: menuc
description: >-
  A compiler and live-reload dev server for the menus of Flutter apps. This
  package carries the menuc command for macOS, Windows and Linux.
# `assemble` puts the version of Cargo.toml here.
version: 0.0.0
topics: [menu, desktop, codegen]

environment:
  sdk: ^3.8.0

platforms:
  linux:
  macos:
  windows:

executables:
  menuc:
