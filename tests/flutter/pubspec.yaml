name: notes
description: The runtime's tests on Flutter. `run` builds this app's menus and runs them.
publish_to: none

environment:
  sdk: ^3.8.0

dependencies:
  enhanced_platform_menu: ^0.4.0
  flutter:
    sdk: flutter
  flutter_bloc: ^9.0.0
  flutter_riverpod: ^3.0.0
  get: ^4.7.0
  go_router: ">=16.0.0 <18.0.0"
  provider: ^6.1.5
  tray_manager: ^0.5.0
  window_manager: ^0.5.0

dev_dependencies:
  flutter_test:
    sdk: flutter

flutter:
  uses-material-design: true
  assets:
    - assets/
