name: menuc_runtime
description: >-
  Shows an app's menus. No app depends on this package: `menuc build` joins its
  sources into the app's own `lib/menus`.
publish_to: none

environment:
  sdk: ^3.8.0
  flutter: ">=3.32.0"

dependencies:
  # An app needs only Flutter. See `lib/src/packages` for the other three.
  enhanced_platform_menu: ^0.4.0
  flutter:
    sdk: flutter
  material_ui: ^1.0.0
  window_manager: ^0.5.0

dev_dependencies:
  test: ^1.25.0
