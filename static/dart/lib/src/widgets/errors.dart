/// Errors of the app's own code.
library;

import 'package:flutter/foundation.dart';

/// Reports one as Flutter reports one in a build.
void reportError(Object error, StackTrace stack) => FlutterError.reportError(
  FlutterErrorDetails(exception: error, stack: stack, library: 'menuc'),
);
