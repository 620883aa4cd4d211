/// What a Mac does for an app, and Windows and Linux leave to it.
library;

import 'package:flutter/services.dart';

import '../bar_platform.dart';
import '../close_guard.dart';
import '../compose.dart';
import '../material.dart';
import '../quit.dart';
import '../shortcut.dart';
import 'about.dart';

/// What About and Quit do.
Map<String, Binding> applicationRoles(BuildContext context) => {
  'about': Binding(onSelected: () => showAbout(context)),
  'quit': const Binding(onSelected: _askToExit),
};

/// Only `dart:ui` names the types of the answer and of `exitApplication`.
Future<void> _askToExit() => quit(
  closeIfGuarded: closeIfGuarded,
  mayExit: () async =>
      (await WidgetsBinding.instance.handleRequestAppExit()).name == 'exit',
  exit: () => SystemChannels.platform.invokeMethod<Object?>(
    'System.exitApplication',
    {'type': 'required', 'exitCode': 0},
  ),
);

/// How [platform] writes shortcuts in the app's language.
Spelling spellingOf(BuildContext context, BarPlatform? platform) {
  if (platform == null || platform.isApple) return Spelling.apple;
  final words = Localizations.of<MaterialLocalizations>(
    context,
    MaterialLocalizations,
  );
  return Spelling.inWords(
    meta: platform == BarPlatform.windows ? 'Win' : 'Super',
    control: words?.keyboardKeyControl,
    alt: words?.keyboardKeyAlt,
    shift: words?.keyboardKeyShift,
  );
}
