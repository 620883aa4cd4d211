/// The colours, fonts, shapes and words of drawn menus.
library;

import 'dart:math' show max;

import 'package:flutter/cupertino.dart' show CupertinoTheme;

import '../../core.dart';
import '../../packages/material_ui.dart';
import '../spelling.dart';

const _lineSpacing = 1.3;

/// The colours of a row or a title in one state.
typedef RowColors = ({
  Color background,
  Color label,
  Color shortcut,
  Color icon,
});

/// What the app's theme says about menus, with a desktop's sizes wherever its
/// menu themes are silent.
final class MenuLook {
  MenuLook.of(BuildContext context)
    : this._(
        _themeOf(context),
        bar: MenuBarTheme.of(context).style,
        panel: MenuTheme.of(context).style,
        button: MenuButtonTheme.of(context).style,
        dividerColor: DividerTheme.of(context).color,
        direction: Directionality.of(context),
        scaler: MediaQuery.textScalerOf(context),
        isBold: MediaQuery.boldTextOf(context),
        words: wordsOf(context),
        locale: Localizations.maybeLocaleOf(context),
      );

  MenuLook._(
    ThemeData theme, {
    required MenuStyle? bar,
    required MenuStyle? panel,
    required ButtonStyle? button,
    required Color? dividerColor,
    required this.direction,
    required this.scaler,
    required bool isBold,
    required this.words,
    required Locale? locale,
  }) : readerWords = ReaderWords.of(
         locale?.languageCode,
         script: locale?.scriptCode,
       ),
       _scheme = theme.colorScheme,
       _bar = bar,
       _panel = panel,
       _button = button,
       separatorColor = dividerColor ?? theme.colorScheme.outlineVariant,
       text = const TextStyle(inherit: false, fontSize: 14)
           .merge(theme.textTheme.bodyMedium)
           .copyWith(letterSpacing: 0)
           .merge(button?.textStyle?.resolve(const {}))
           .copyWith(
             height: _lineSpacing,
             leadingDistribution: TextLeadingDistribution.even,
             fontWeight: isBold ? FontWeight.bold : null,
           );

  /// Equal for as long as nothing that a look is made from has changed.
  static Object sourcesOf(BuildContext context) => (
    Theme.of(context),
    CupertinoTheme.maybeBrightnessOf(context),
    MenuTheme.of(context),
    MenuButtonTheme.of(context),
    DividerTheme.of(context),
    Directionality.of(context),
    wordsOf(context),
    MediaQuery.of(context),
  );

  /// An app without a Material theme follows Cupertino's, or else the system.
  static ThemeData _themeOf(BuildContext context) {
    final theme = Theme.of(context);
    if (context.findAncestorWidgetOfExactType<Theme>() != null) return theme;
    return ThemeData(brightness: CupertinoTheme.maybeBrightnessOf(context));
  }

  final ColorScheme _scheme;
  final MenuStyle? _bar;
  final MenuStyle? _panel;
  final ButtonStyle? _button;
  final TextDirection direction;
  final TextScaler scaler;
  final TextStyle text;
  final Color separatorColor;
  final MaterialLocalizations words;
  final ReaderWords readerWords;

  bool get isRtl => direction == TextDirection.rtl;

  double get _fontSize => text.fontSize ?? 14;

  late final double _lineHeight = scaler.scale(_fontSize) * _lineSpacing;

  /// How much larger than usual the text is, which marks and icons follow.
  late final double scale = scaler.scale(_fontSize) / 14;

  late final double iconSize =
      _button?.iconSize?.resolve(const {}) ?? 16 * scale;

  late final double _leastRowHeight =
      _heightOf(_button?.fixedSize) ?? _heightOf(_button?.minimumSize) ?? 0;

  late final double barHeight = max(
    MenuMetrics.barHeight(_lineHeight),
    _heightOf(_bar?.fixedSize) ?? _heightOf(_bar?.minimumSize) ?? 0,
  );

  late final EdgeInsets barPadding =
      _insets(_bar?.padding) ?? const EdgeInsets.symmetric(horizontal: 4);

  late final EdgeInsets panelPadding =
      _insets(_panel?.padding) ?? const EdgeInsets.all(4);

  late final EdgeInsets rowPadding =
      _insets(_button?.padding) ?? const EdgeInsets.symmetric(horizontal: 8);

  MenuMetrics metrics({required bool isForTouch}) => MenuMetrics(
    lineHeight: _lineHeight + rowPadding.vertical,
    isForTouch: isForTouch,
    leastRowHeight: _leastRowHeight,
    marginAbove: panelPadding.top,
    marginBelow: panelPadding.bottom,
  );

  /// What shows through a bar that its theme makes clear or rounded.
  Color get surfaceColor => _scheme.surface.withAlpha(0xff);

  /// Null unless the app's `MenuBarTheme` has one.
  Color? get themedBarColor => _bar?.backgroundColor?.resolve(const {});

  Color get barColor => themedBarColor ?? _scheme.surfaceContainer;

  ShapeBorder get barShape => _shapeOf(_bar) ?? const RoundedRectangleBorder();

  Color get panelColor =>
      _panel?.backgroundColor?.resolve(const {}) ??
      (_scheme.brightness == Brightness.dark
          ? _scheme.surfaceContainerHigh
          : _scheme.surfaceContainerLowest);

  late final ShapeBorder panelShape =
      _shapeOf(_panel) ??
      RoundedRectangleBorder(
        borderRadius: BorderRadius.circular(8),
        side:
            _panel?.side?.resolve(const {}) ??
            BorderSide(color: _scheme.outlineVariant),
      );

  List<BoxShadow> get panelShadows {
    final elevation = _panel?.elevation?.resolve(const {}) ?? 4;
    final color = _panel?.shadowColor?.resolve(const {}) ?? _scheme.shadow;
    return [
      if (elevation > 0)
        BoxShadow(
          color: color.withValues(alpha: color.a * 0.2),
          blurRadius: 2.5 * elevation,
          offset: Offset(0, elevation),
        ),
    ];
  }

  late final ShapeBorder rowShape =
      _button?.shape?.resolve(const {}) ??
      RoundedRectangleBorder(borderRadius: BorderRadius.circular(4));

  Color get scrollThumbColor => _scheme.onSurface.withValues(alpha: 0.4);

  RowColors colorsOf(RowHighlight highlight, {required bool enabled}) {
    final states = {
      if (!enabled) WidgetState.disabled,
      if (highlight != RowHighlight.none) WidgetState.hovered,
      if (highlight == RowHighlight.lit) WidgetState.focused,
    };
    final usual = _scheme.onSurface.withValues(alpha: enabled ? 1 : 0.38);
    final label = _button?.foregroundColor?.resolve(states) ?? usual;
    final overlay = switch (highlight) {
      RowHighlight.none => const Color(0x00000000),
      RowHighlight.soft =>
        _button?.overlayColor?.resolve(states) ?? label.withValues(alpha: 0.09),
      RowHighlight.lit =>
        _button?.overlayColor?.resolve(states) ??
            _scheme.primary.withValues(alpha: 0.2),
    };
    final beneath = _button?.backgroundColor?.resolve(states);
    return (
      background: beneath == null
          ? overlay
          : Color.alphaBlend(overlay, beneath),
      label: label,
      shortcut: label.withValues(alpha: label.a * 0.66),
      icon: _button?.iconColor?.resolve(states) ?? label,
    );
  }

  EdgeInsets? _insets(WidgetStateProperty<EdgeInsetsGeometry?>? padding) =>
      padding?.resolve(const {})?.resolve(direction);

  static double? _heightOf(WidgetStateProperty<Size?>? size) {
    final height = size?.resolve(const {})?.height;
    return height != null && height.isFinite ? height : null;
  }

  static ShapeBorder? _shapeOf(MenuStyle? style) => style?.shape
      ?.resolve(const {})
      ?.copyWith(side: style.side?.resolve(const {}));
}
