/// Material as this app has it: the package, whose types are not the SDK's.
library;

export 'package:material_ui/material_ui.dart';
