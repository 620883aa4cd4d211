import 'dart:io';

import 'failure.dart';
import 'posix.dart' as posix;

/// A copy in [cache] of a binary that can't be run where it is.
///
/// An archive may have dropped its run bit, and the package's folder is not
/// ours to change: it may be read-only, or shared with other users.
File runnableCopy(File binary, Directory cache) {
  final stat = binary.statSync();
  // Another version of the binary gets another name.
  final name = 'menuc-${stat.size}-${stat.changed.millisecondsSinceEpoch}';
  final copy = File.fromUri(cache.uri.resolve(name));
  if (copy.existsSync()) {
    posix.makeRunnable(copy.path);
    return copy;
  }
  try {
    cache.createSync(recursive: true);
    // An editor may start menuc at the same moment, and must not see half of it.
    final staged = binary.copySync('${copy.path}.$pid');
    posix.makeRunnable(staged.path);
    staged.renameSync(copy.path);
  } on FileSystemException catch (cause) {
    throw Failure(
      'cannot run ${binary.path}, nor copy it to ${cache.path}: '
      '${cause.osError?.message ?? cause.message}',
      help: 'give that file its run bit, or make that folder writable',
    );
  }
  _removeOtherVersions(cache, name);
  return copy;
}

void _removeOtherVersions(Directory cache, String current) {
  final copyName = RegExp(r'^menuc-\d+-\d+');
  try {
    for (final file in cache.listSync().whereType<File>()) {
      final version = copyName.stringMatch(file.uri.pathSegments.last);
      if (version != null && version != current) file.deleteSync();
    }
  } on FileSystemException {
    // Another menuc has got there first.
  }
}
