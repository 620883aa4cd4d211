/// For an app without the plugin, none of whose items can be the plugin's.
/// After adding the plugin, run `menuc build` again.
library;

import 'package:flutter/widgets.dart';

import '../core.dart';

const hasPlugin = false;

HandWrittenMenu? pluginMenu(
  PlatformMenuItem item,
  List<HandWritten> Function(List<PlatformMenuItem> items) read,
) => null;

({bool? checked, NativeIcon? icon})? pluginItemExtras(PlatformMenuItem item) =>
    null;
