/// What the manual names.
library;

import 'package:flutter/widgets.dart';

extension Watch on BuildContext {
  external T watch<T>();
}
