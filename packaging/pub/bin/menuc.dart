import 'dart:io';

import 'package:menuc/src/failure.dart';
import 'package:menuc/src/launch.dart';

Future<void> main(List<String> arguments) async {
  try {
    exitCode = await launch(arguments);
  } on Failure catch (failure) {
    stderr.writeln('error: ${failure.message}\nhelp: ${failure.help}');
    exitCode = 2;
  }
}
