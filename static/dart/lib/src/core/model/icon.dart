/// The icons of menus and items.
library;

/// An icon that the plugin can show.
sealed class NativeIcon {
  const NativeIcon();
}

/// One of Apple's SF Symbols.
final class SymbolIcon extends NativeIcon {
  const SymbolIcon(this.name);

  final String name;

  @override
  bool operator ==(Object other) => other is SymbolIcon && name == other.name;

  @override
  int get hashCode => name.hashCode;
}

/// An image among the app's assets.
final class ImageFileIcon extends NativeIcon {
  const ImageFileIcon(this.path, {required this.isMonochrome});

  /// As it is in the bundle, where names are percent-encoded.
  final String path;
  final bool isMonochrome;

  /// The name by which Flutter loads it.
  String get assetName {
    try {
      return Uri.decodeComponent(path);
    } on Object {
      // The path of a hand-written item is not encoded, and may have a bare %.
      return path;
    }
  }

  @override
  bool operator ==(Object other) =>
      other is ImageFileIcon &&
      path == other.path &&
      isMonochrome == other.isMonochrome;

  @override
  int get hashCode => Object.hash(path, isMonochrome);
}

/// A widget that the app gives as an icon. Plain Dart only compares it.
abstract interface class AppIcon {}
