/// A compiled menu bar, from the constants or from the dev server.
library;

import '../model/details.dart';
import '../model/node.dart';
import '../model/shortcut.dart';
import '../model/standard.dart';
import 'app_platform.dart';
import 'json.dart';
import 'translations.dart';

/// The menus of one platform, before the app's bindings are applied.
final class CompiledBar {
  CompiledBar(this.menus, {Translations? labels, Translations? letters})
    : labels = labels ?? Translations(const {}),
      letters = letters ?? Translations(const {});

  factory CompiledBar.fromConstants(BarConstants constants) {
    final BarConstants(:roles, :details, :hidden, :messageKeys) = constants;
    return CompiledBar(
      _NodeReader(
        roles: roles,
        details: details,
        hidden: hidden,
      ).menus(constants.menus),
      labels: Translations(constants.messages, keys: messageKeys),
      letters: Translations(constants.letters, keys: messageKeys),
    );
  }

  /// Reads a `Menu.Set` frame. Throws if any part of it is malformed.
  factory CompiledBar.fromFrame(Json frame) {
    Json part(String key) => frame[key] as Json? ?? const {};
    Translations byLocale(String key) => Translations({
      for (final MapEntry(key: locale, :value) in part(key).entries)
        locale: Map.from(value! as Json),
    });
    final reader = _NodeReader(
      roles: part('roles'),
      details: part('details'),
      hidden: part('hidden'),
    );
    return CompiledBar(
      reader.menus(frame['args']! as Json),
      labels: byLocale('translations'),
      letters: byLocale('letters'),
    );
  }

  /// Each menu ends with its hidden items.
  final List<Node> menus;
  final Translations labels;

  /// The usual Alt letters of the standard labels.
  final Translations letters;
}

final class _NodeReader {
  _NodeReader({
    required this.roles,
    required this.details,
    required this.hidden,
  });

  final Json roles;
  final Json details;
  final Json hidden;

  /// Hidden items that are in no menu of this platform are listed under ''.
  List<Node> menus(Json payload) => _children(payload['menus']!, of: '');

  List<Node> _children(Object list, {required String of}) => [
    for (final json in list as List<Object?>) ?_node(json! as Json),
    for (final json in hidden[of] as List<Object?>? ?? const [])
      _item(json! as Json, isHidden: true),
  ];

  /// Null for a kind from a newer menuc, which the plugin skips too.
  Node? _node(Json json) => switch (json['kind']) {
    'menu' => _menu(json),
    'leaf' => _item(json),
    'separator' => const SeparatorNode(),
    'provided' => ProvidedNode(json['type']! as String),
    'slot' => SlotNode(json['id']! as String),
    _ => null,
  };

  RowDetails _detailsOf(Json node, {bool isHidden = false}) {
    final json = details[node['id']] as Json? ?? const {};
    if (json.isEmpty && !isHidden) return const RowDetails();
    return RowDetails(
      isCheckable: json['checkable'] == true,
      isRadio: json['radio'] == true,
      radioGroup: json['radioGroup'] as String?,
      isHidden: isHidden,
      repeats: json['repeat'] == true,
      worksInDialogs: json['inDialogs'] == true,
      accessKey: json['accessKey'] as String?,
      usualKey: json['usualKey'] as String?,
      uses: json['uses'] as String?,
      onApple: _change(json['appleShortcut'] as Json?),
    );
  }

  /// An empty map stands for no shortcut.
  static ShortcutChange? _change(Json? json) {
    if (json == null) return null;
    final keys = readShortcut(json);
    return keys == null
        ? const ShortcutChange.remove()
        : ShortcutChange.to(keys);
  }

  MenuNode _menu(Json json) => MenuNode(
    id: json['id']! as String,
    label: json['label']! as String,
    children: _children(json['children']!, of: json['id']! as String),
    icon: readIcon(json),
    details: _detailsOf(json),
    options: (
      standard: StandardMenu.named(json['identifier'] as String?),
      removesDefaults: json['removeDefaults'] == true,
    ),
  );

  ItemNode _item(Json json, {bool isHidden = false}) => ItemNode(
    id: json['id']! as String,
    label: json['label']! as String,
    enabled: json['enabled'] != false,
    checked: json['checked'] as bool?,
    shortcut: readShortcut(json['shortcut'] as Json?),
    icon: readIcon(json),
    details: _detailsOf(json, isHidden: isHidden),
    role: Role.named(roles[json['id']] as String?),
  );
}
