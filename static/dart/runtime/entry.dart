/// A node of a menu bar, and its form on the channel.
library;

/// A map as the channel carries it.
typedef Json = Map<String, Object?>;

/// In place of a shortcut, this asks for none.
const Json noKeys = {};

/// The kinds of the channel, and two that are resolved before it.
enum Kind { menu, leaf, provided, separator, slot, group }

/// One node of a menu bar.
final class Entry {
  const Entry(
    this.kind, {
    this.id,
    this.label = '',
    this.enabled = true,
    this.checked,
    this.shortcut,
    this.rest = const {},
    this.children = const [],
    this.icon,
    this.intent,
    this.onSelected,
  });

  /// Reads a node of a compiled payload. Throws if it is malformed.
  ///
  /// Returns null for a kind from a newer menuc, as the hosts skip one too.
  static Entry? fromJson(Json json) {
    final kind = Kind.values.asNameMap()[json['kind']];
    if (kind == null) return null;
    return Entry(
      kind,
      id: json['id'] as String?,
      label: json['label'] as String? ?? '',
      enabled: json['enabled'] as bool? ?? true,
      checked: json['checked'] as bool?,
      shortcut: json['shortcut'] as Json?,
      rest: {...json}..removeWhere((key, _) => _ownKeys.contains(key)),
      children: listFromJson(json['children'] as List<Object?>? ?? const []),
    );
  }

  static List<Entry> listFromJson(List<Object?> nodes) => [
    for (final node in nodes)
      if (fromJson(node as Json) case final entry?) entry,
  ];

  static const separator = Entry(Kind.separator);

  static const _ownKeys = {
    'kind',
    'id',
    'label',
    'enabled',
    'checked',
    'shortcut',
    'children',
  };

  final Kind kind;
  final String? id;
  final String label;
  final bool enabled;

  /// Null for Flutter's plain items, which the plugin sends without the key.
  final bool? checked;
  final Json? shortcut;

  /// The keys that no binding changes, such as the icon.
  final Json rest;
  final List<Entry> children;

  /// A binding's `Widget`, which no host is sent.
  final Object? icon;

  /// Flutter's `Intent`, which pure Dart can't name.
  final Object? intent;
  final void Function()? onSelected;

  /// The name by which Flutter loads the `asset`, which a payload has encoded.
  String? get assetName {
    final asset = rest['asset'] as String?;
    try {
      return asset == null ? null : Uri.decodeComponent(asset);
    } on Object {
      // A hand-written item's is not encoded.
      return asset;
    }
  }

  /// A copy with other parts. A `shortcut` of [noKeys] removes the shortcut.
  Entry copyWith({
    bool? enabled,
    Json? shortcut,
    Json? rest,
    List<Entry>? children,
  }) => Entry(
    kind,
    id: id,
    label: label,
    enabled: enabled ?? this.enabled,
    checked: checked,
    shortcut: shortcutAfter(shortcut),
    rest: rest ?? this.rest,
    children: children ?? this.children,
    icon: icon,
    intent: intent,
    onSelected: onSelected,
  );

  /// The shortcut once [change] has replaced it, removed it or left it alone.
  Json? shortcutAfter(Json? change) =>
      identical(change, noKeys) ? null : change ?? shortcut;

  /// Whether a host would show the same. Handlers don't count.
  bool looksLike(Entry other) =>
      identical(this, other) ||
      kind == other.kind &&
          id == other.id &&
          label == other.label &&
          enabled == other.enabled &&
          checked == other.checked &&
          _sameKeys(shortcut, other.shortcut) &&
          _sameKeys(rest, other.rest) &&
          allLookAlike(children, other.children);

  /// With the keys in the plugin's order.
  Json toJson() => {
    'kind': kind.name,
    if (id != null) 'id': id,
    if (kind == Kind.menu) ...{
      'label': label,
      'children': [for (final child in children) child.toJson()],
    },
    if (kind == Kind.leaf) ...{
      'label': label,
      'enabled': enabled,
      if (shortcut != null) 'shortcut': shortcut,
      if (checked != null) 'checked': checked,
    },
    ...rest,
  };
}

bool allLookAlike(List<Entry> these, List<Entry> those) {
  if (these.length != those.length) return false;
  for (var index = 0; index < these.length; index++) {
    if (!these[index].looksLike(those[index])) return false;
  }
  return true;
}

/// Every entry, parents first.
List<Entry> walk(List<Entry> entries) {
  final all = <Entry>[];
  void add(Entry entry) {
    all.add(entry);
    entry.children.forEach(add);
  }

  entries.forEach(add);
  return all;
}

/// The same tree, with what [change] makes of each entry.
List<Entry> mapEntries(List<Entry> entries, Entry Function(Entry) change) => [
  for (final entry in entries)
    change(
      entry.children.isEmpty
          ? entry
          : entry.copyWith(children: mapEntries(entry.children, change)),
    ),
];

bool _sameKeys(Json? one, Json? other) =>
    identical(one, other) ||
    one != null &&
        other != null &&
        one.length == other.length &&
        one.keys.every((key) => one[key] == other[key]);
