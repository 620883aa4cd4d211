name: notes
description: A small Flutter app whose menu bar is written for menuc.
publish_to: none

environment:
  sdk: ^3.7.0

dependencies:
  enhanced_platform_menu: ^0.4.0
  flutter:
    sdk: flutter
  flutter_localizations:
    sdk: flutter

dev_dependencies:
  flutter_test:
    sdk: flutter

flutter:
  uses-material-design: true
