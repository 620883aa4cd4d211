/// Text, its editing and its locale, which are only declared.
library;

import '../rendering.dart';
import '../widgets.dart';

enum TextDirection { ltr, rtl }

enum TextDecoration { underline }

enum TextOverflow { ellipsis }

enum TextLeadingDistribution { even }

enum TextAlignVertical { top }

enum FontWeight { bold }

enum DefaultWidgetsLocalizations { delegate }

class TextStyle {
  const TextStyle({inherit, this.fontSize, color, decoration});
  final double? fontSize;
  external TextStyle merge(TextStyle? other);
  external TextStyle copyWith({
    color,
    fontWeight,
    height,
    leadingDistribution,
    letterSpacing,
  });
}

class TextSpan {
  TextSpan({String? text, style, List<TextSpan>? children});
}

class Text extends Widget {
  const Text(String text, {style, textDirection, maxLines, overflow});
  Text.rich(TextSpan span);
}

abstract class ContextMenuController {
  external static void removeAny();
}

class DefaultTextStyle extends Widget {
  DefaultTextStyle({style, maxLines, softWrap, overflow, child});
}

abstract class TextScaler {
  double scale(double size);
}

abstract class TextPainter {
  external static double computeWidth({
    text,
    textDirection,
    textScaler,
    locale,
    maxLines,
  });
}

abstract class PaintingBinding {
  external static ({Listenable systemFonts}) instance;
}

class TextSelection {
  TextSelection({baseOffset, extentOffset});
  external int start, end, baseOffset, extentOffset;
}

typedef TextEditingValue = ({
  String text,
  TextSelection selection,
  bool isComposingRangeValid,
});

class TextEditingController extends ChangeNotifier {
  TextEditingController({this.text = ''});
  String text;
  external TextSelection selection;
  external TextEditingValue value;
  external void clear();
  external void clearComposing();
}

abstract class EditableTextState extends State<EditableText> {
  external TextEditingValue textEditingValue;
  external Object textInputConfiguration;
  external RenderEditable renderEditable;
  external void requestKeyboard();
  external void hideToolbar();
}

abstract class EditableText extends StatefulWidget {
  external FocusNode focusNode;
  external bool readOnly;
  external TextEditingController controller;
}

class TextFieldTapRegion extends Widget {
  TextFieldTapRegion({Widget? child});
}

class Directionality extends Widget {
  Directionality({textDirection, Widget? child});
  external static TextDirection? maybeOf(BuildContext context);
  external static TextDirection of(BuildContext context);
}

class Localizations extends Widget {
  Localizations({Locale? locale, delegates, Widget? child});
  external static Locale? maybeLocaleOf(BuildContext context);
  external static T? of<T>(BuildContext context, Type type);
}
