/// About and Quit, where the system doesn't provide them.
library;

import 'package:flutter/services.dart';
import 'package:flutter/widgets.dart';

import '../../core.dart';
import '../../packages/window_manager.dart';
import 'about.dart';

Map<Role, Handler> applicationRoles(BuildContext context) => {
  Role.about: Handler(callback: () => showAbout(context)),
  Role.quit: const Handler(callback: _askToExit),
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
