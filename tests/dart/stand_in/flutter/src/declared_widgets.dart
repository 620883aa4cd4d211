/// Widgets and their values, which are only declared.
library;

import '../widgets.dart';

typedef WidgetBuilder = Widget Function(BuildContext);

enum TextDirection { ltr }

enum TextDecoration { underline }

enum VerticalDirection { up }

enum CrossAxisAlignment { stretch }

enum MainAxisSize { min }

class Builder extends Widget {
  Builder({required WidgetBuilder builder});
}

class ValueListenableBuilder<T> extends Widget {
  ValueListenableBuilder({
    required ValueNotifier<T> valueListenable,
    required Widget Function(BuildContext, T, Widget?) builder,
  });
}

class SizedBox extends Widget {
  const SizedBox({double? width, double? height, Widget? child});
}

class Expanded extends Widget {
  Expanded({required Widget child});
}

class Row extends Widget {
  Row({MainAxisSize? mainAxisSize, List<Widget>? children});
}

class Column extends Widget {
  Column({
    VerticalDirection? verticalDirection,
    CrossAxisAlignment? crossAxisAlignment,
    List<Widget>? children,
  });
}

class ListView extends Widget {
  ListView({List<Widget>? children});
}

class Semantics extends Widget {
  Semantics({bool? checked, Widget? child});
}

class TextFieldTapRegion extends Widget {
  TextFieldTapRegion({Widget? child});
}

abstract class BoxConstraints {
  external bool hasBoundedWidth, hasBoundedHeight;
}

class ConstraintsTransformBox extends Widget {
  ConstraintsTransformBox({
    required BoxConstraints Function(BoxConstraints) constraintsTransform,
    Widget? child,
  });
}

class TextStyle {
  const TextStyle({double? fontSize, TextDecoration? decoration});
}

class TextSpan {
  TextSpan({String? text, TextStyle? style, List<TextSpan>? children});
}

class Text extends Widget {
  const Text(String text, {TextDirection? textDirection});
  Text.rich(TextSpan span);
}

abstract class Title extends Widget {
  external String title;
}

abstract class TextSelection {
  external int start, end;
}

abstract class TextEditingValue {
  external String text;
  external TextSelection selection;
}

class TextEditingController extends ChangeNotifier {
  TextEditingController({this.text = ''});

  String text;
  external TextSelection selection;
  external TextEditingValue value;

  external void clear();
}

abstract class EditableText extends Widget {
  external TextEditingController controller;
}

class Icon extends Widget {
  const Icon(Object icon);
}

class IconThemeData {
  const IconThemeData({this.size, this.color});

  final double? size;
  final Object? color;
}

abstract class IconTheme {
  external static IconThemeData of(BuildContext context);
  external static Widget merge({
    required IconThemeData data,
    required Widget child,
  });
}

class Image extends Widget {
  Image.asset(
    String name, {
    double? width,
    double? height,
    Object? color,
    bool? excludeFromSemantics,
    Widget Function(BuildContext, Object, StackTrace?)? errorBuilder,
  });
}

enum DefaultWidgetsLocalizations { delegate }

abstract class TickerMode {
  external static bool of(BuildContext context);
}

abstract class Visibility {
  external static bool of(BuildContext context);
}

class Localizations extends Widget {
  Localizations({
    required Locale locale,
    required List<Object> delegates,
    Widget? child,
  });

  external static Locale? maybeLocaleOf(BuildContext context);
  external static T? of<T>(BuildContext context, Type type);
}

abstract class Overlay {
  external static State? maybeOf(BuildContext context);
  external static Widget wrap({required Widget child});
}

abstract class Navigator extends StatefulWidget {
  external static void pop(BuildContext context, [Object? result]);
}

abstract class NavigatorState extends State<Navigator> {}

abstract class ModalRoute {
  external static ModalRoute? of(BuildContext context);
  external bool isCurrent;
  external NavigatorState? navigator;
}
