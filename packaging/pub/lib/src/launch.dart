import 'dart:io';

import 'failure.dart';
import 'installation.dart';
import 'posix.dart' as posix;
import 'runnable_copy.dart';

/// Runs menuc, and returns its exit status if this process outlives it.
///
/// On macOS and Linux, menuc takes this process's place. So it gets every
/// signal that is sent here, and no Dart VM stays in memory beside it.
Future<int> launch(List<String> arguments) async {
  final installation = Installation.find();
  var binary = installation.binary();
  // With this, menuc's hints say `dart run menuc`.
  final environment = {if (!installation.isGlobal) 'MENUC_STARTED_BY': 'dart'};

  if (!Platform.isWindows) {
    environment.forEach(posix.setVariable);
    posix.tryToBecome(binary.path, arguments);
    binary = runnableCopy(binary, installation.cache);
    posix.tryToBecome(binary.path, arguments);
    // Dart can't read errno reliably, but starting a child gives the reason.
  }
  return _runAsChild(binary, arguments, environment);
}

Future<int> _runAsChild(
  File binary,
  List<String> arguments,
  Map<String, String> environment,
) async {
  // The console sends Ctrl-C to menuc too, and its exit status is the one that
  // counts, so this process stays until menuc has ended.
  final interrupts = ProcessSignal.sigint.watch().listen((_) {});
  try {
    final menuc = await Process.start(
      binary.path,
      arguments,
      environment: environment,
      mode: ProcessStartMode.inheritStdio,
    );
    return await menuc.exitCode;
  } on ProcessException catch (cause) {
    throw Failure(
      'cannot run ${binary.path}: ${cause.message}',
      help:
          'check that programs may run from that folder; if the file is '
          'damaged, `dart pub cache repair` gets the package again',
    );
  } finally {
    await interrupts.cancel();
  }
}
