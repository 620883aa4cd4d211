name: notes
description: A small Flutter app whose menus are written for menuc.
publish_to: none

environment:
  sdk: ^3.8.0

dependencies:
  enhanced_platform_menu: ^0.4.0
  flutter:
    sdk: flutter
  flutter_localizations:
    sdk: flutter
  intl: any

dev_dependencies:
  flutter_test:
    sdk: flutter

flutter:
  generate: true
  uses-material-design: true
