import 'dart:ffi';
import 'dart:io';
import 'dart:isolate';

import 'failure.dart';

/// Where pub has put this package.
class Installation {
  Installation._(this._binaries, this._packageConfig);

  factory Installation.find() {
    final lib = Isolate.resolvePackageUriSync(Uri.parse('package:menuc/'));
    final packageConfig = Isolate.packageConfigSync;
    if (lib == null || packageConfig == null) {
      throw const Failure(
        "cannot find the menuc package's binaries from a compiled program",
        help: 'add menuc to dev_dependencies, and use `dart run menuc`',
      );
    }
    return Installation._(lib.resolve('../binaries/'), packageConfig);
  }

  final Uri _binaries;
  final Uri _packageConfig;

  /// Whether `dart pub global activate` has made it a command of its own.
  bool get isGlobal => _packageConfig.pathSegments.contains('global_packages');

  /// A folder of menuc's own in the project's `.dart_tool`.
  Directory get cache => Directory.fromUri(_packageConfig.resolve('menuc/'));

  /// The binary for this system.
  File binary() {
    final system = '${Abi.current()}'.replaceAll('_', '-');
    final name = Platform.isWindows ? 'menuc.exe' : 'menuc';
    final binary = File.fromUri(_binaries.resolve('$system/$name'));
    if (binary.existsSync()) return binary;

    final others = _systems();
    throw Failure(
      'this menuc package has no binary for $system'
      '${others.isEmpty ? '' : ', only for ${others.join(', ')}'}',
      help:
          "build one from menuc's source with `cargo install`, and run "
          '`menuc` in place of `dart run menuc`',
    );
  }

  List<String> _systems() {
    final folder = Directory.fromUri(_binaries);
    if (!folder.existsSync()) return [];
    return [
      for (final system in folder.listSync().whereType<Directory>())
        system.path.split(Platform.pathSeparator).last,
    ]..sort();
  }
}
