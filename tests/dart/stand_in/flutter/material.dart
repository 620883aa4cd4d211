/// The widgets of the example app, which draw nothing.
library;

import 'widgets.dart';

export 'widgets.dart';

class MaterialApp extends Widget {
  const MaterialApp({Widget? home});
}

class Scaffold extends Widget {
  const Scaffold({Widget? body});
}

class TextStyle {
  const TextStyle({double? fontSize});
}

class TextEditingController {
  TextEditingController({this.text = ''});

  String text;

  void dispose() {}
}

class TextField extends Widget {
  const TextField({
    TextEditingController? controller,
    bool autofocus = false,
    bool expands = false,
    int? maxLines,
    TextStyle? style,
  });
}
