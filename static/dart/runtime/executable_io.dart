/// Where the running program is.
library;

import 'dart:io';

String? get executable => Platform.resolvedExecutable;
