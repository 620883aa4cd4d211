/// A compiled menu bar, from the constants or from the dev server.
library;

import '../model/details.dart';
import '../model/node.dart';
import '../model/standard.dart';
import 'app_platform.dart';
import 'json.dart';
import 'translations.dart';

/// The menus of one platform, before the app's bindings are applied.
final class CompiledBar {
  CompiledBar(this.menus, {Translations? translations})
    : translations = translations ?? Translations(const {});

  CompiledBar.fromConstants(BarConstants constants)
    : menus = _NodeReader(
        constants.roles,
        constants.details,
      ).nodes(constants.menus['menus']!),
      translations = Translations(
        constants.messages,
        keys: constants.messageKeys,
      );

  /// Reads a `Menu.Set` frame. Throws if any part of it is malformed.
  factory CompiledBar.fromFrame(Json frame) {
    final roles = Map<String, String>.from(frame['roles'] as Json? ?? {});
    final locales = frame['translations'] as Json? ?? {};
    return CompiledBar(
      _NodeReader(
        roles,
        frame['details'] as Json? ?? {},
      ).nodes((frame['args']! as Json)['menus']!),
      translations: Translations({
        for (final MapEntry(key: locale, value: labels) in locales.entries)
          locale: Map.from(labels! as Json),
      }),
    );
  }

  final List<Node> menus;
  final Translations translations;
}

final class _NodeReader {
  _NodeReader(this._roles, this._details);

  final Map<String, String> _roles;
  final Json _details;

  List<Node> nodes(Object list) => [
    for (final json in list as List<Object?>) ?_node(json! as Json),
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

  RowDetails _detailsOf(Json node) {
    final json = _details[node['id']] as Json?;
    if (json == null) return const RowDetails();
    return RowDetails(isCheckable: json['checkable'] == true);
  }

  MenuNode _menu(Json json) => MenuNode(
    id: json['id']! as String,
    label: json['label']! as String,
    children: nodes(json['children']!),
    icon: readIcon(json),
    details: _detailsOf(json),
    options: (
      standard: StandardMenu.named(json['identifier'] as String?),
      removesDefaults: json['removeDefaults'] == true,
    ),
  );

  ItemNode _item(Json json) => ItemNode(
    id: json['id']! as String,
    label: json['label']! as String,
    enabled: json['enabled'] != false,
    checked: json['checked'] as bool?,
    shortcut: readShortcut(json['shortcut'] as Json?),
    icon: readIcon(json),
    details: _detailsOf(json),
    role: Role.named(_roles[json['id']]),
  );
}
