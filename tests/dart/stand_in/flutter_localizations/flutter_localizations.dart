/// What the example app names.
library;

abstract class GlobalMaterialLocalizations {
  static const delegates = <Object>[];
}
