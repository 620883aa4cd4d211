/// Material's widgets, which are only declared.
library;

import 'widgets.dart';

export 'src/themes.dart';
export 'widgets.dart';

external Future<T?> showDialog<T>({
  required BuildContext context,
  required WidgetBuilder builder,
});
external void showAboutDialog({
  required BuildContext context,
  String? applicationName,
});

external Future<T?> showGeneralDialog<T>({
  required BuildContext context,
  required Widget Function(BuildContext, Object, Object) pageBuilder,
});

enum Icons { push_pin }

class DefaultMaterialLocalizations extends MaterialLocalizations {
  const DefaultMaterialLocalizations();
  static const delegate = Object();
}

class MaterialApp extends Widget {
  const MaterialApp({
    String? title,
    Locale? locale,
    List<Locale>? supportedLocales,
    List<Object>? localizationsDelegates,
    Widget Function(BuildContext, Widget?)? builder,
    Widget? home,
  });
}

abstract class MaterialLocalizations {
  const MaterialLocalizations();
  external String keyboardKeyControl, keyboardKeyAlt, keyboardKeyShift;
  external String keyboardKeyBackspace, keyboardKeyDelete, keyboardKeyInsert;
  external String keyboardKeyEnd, keyboardKeyHome, keyboardKeyEscape;
  external String keyboardKeyPageDown, keyboardKeyPageUp, keyboardKeySpace;
  external String menuBarMenuLabel, menuDismissLabel, popupMenuLabel;
  external String backButtonTooltip, moreButtonTooltip, showMenuTooltip;
}

enum MaterialType { circle, transparency }

class Material extends Widget {
  const Material({type, color, Widget? child});
}

class Scaffold extends Widget {
  const Scaffold({AppBar? appBar, Widget? body});
}

class AppBar extends Widget {
  AppBar({Widget? title, List<Widget>? actions});
}

class AlertDialog extends Widget {
  const AlertDialog({Widget? title, Widget? content, List<Widget>? actions});
}

class Divider extends Widget {
  const Divider();
}

class ListTile extends Widget {
  ListTile({
    FocusNode? focusNode,
    Widget? leading,
    Widget? title,
    Widget? trailing,
    bool? selected,
    VoidCallback? onTap,
  });
}

class CloseButton extends Widget {
  const CloseButton();
}

class IconButton extends Widget {
  IconButton({tooltip, VoidCallback? onPressed, Widget? icon});
}

class TextButton extends Widget {
  TextButton({
    bool? autofocus,
    required VoidCallback? onPressed,
    required Widget child,
  });
}

enum InputBorder { none }

class InputDecoration {
  const InputDecoration({filled, border});
}

class TextField extends Widget {
  const TextField({
    TextEditingController? controller,
    FocusNode? focusNode,
    bool autofocus = false,
    bool expands = false,
    int? maxLines,
    TextStyle? style,
    TextAlignVertical? textAlignVertical,
    InputDecoration? decoration,
    void Function(String)? onChanged,
    void Function(String)? onSubmitted,
  });
}

class MenuBar extends Widget {
  MenuBar({List<Widget>? children});
}

class SubmenuButton extends Widget {
  SubmenuButton({List<Widget>? menuChildren, Widget? child});
}

class MenuItemButton extends Widget {
  MenuItemButton({VoidCallback? onPressed, Widget? child});
}
