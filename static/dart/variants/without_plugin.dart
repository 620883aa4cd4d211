/// This app doesn't depend on `enhanced_platform_menu`. After adding it, run
/// `menuc build` again.
library;

import 'package:flutter/widgets.dart';

import 'entry.dart';

const hasPlugin = false;

/// Null, since no item can be one of the plugin's.
Entry? pluginEntry(
  PlatformMenuItem item, {
  required Json? shortcut,
  required List<Entry> Function(List<PlatformMenuItem> items) convert,
}) => null;
