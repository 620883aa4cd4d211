/// The menus and items that an app writes in Dart, before they have ids.
library;

import '../model/handler.dart';
import '../model/icon.dart';
import '../model/node.dart';
import '../model/shortcut.dart';

/// A `PlatformMenuItem` without Flutter's types.
sealed class HandWritten {
  const HandWritten();
}

final class HandWrittenItem extends HandWritten {
  const HandWrittenItem(
    this.label, {
    this.handler,
    this.checked,
    this.shortcut,
    this.icon,
    this.appIcon,
  });

  final String label;
  final Handler? handler;
  final bool? checked;
  final Shortcut? shortcut;
  final NativeIcon? icon;
  final AppIcon? appIcon;
}

final class HandWrittenMenu extends HandWritten {
  const HandWrittenMenu(
    this.label,
    this.children, {
    this.options,
    this.icon,
    this.onOpen,
    this.onClose,
  });

  final String label;
  final List<HandWritten> children;
  final MenuOptions? options;
  final NativeIcon? icon;
  final void Function()? onOpen;
  final void Function()? onClose;
}

final class HandWrittenGroup extends HandWritten {
  const HandWrittenGroup(this.members);

  final List<HandWritten> members;
}

/// Nodes that need no id and no layout: a provided item, or the KDL's menus.
final class ReadyNodes extends HandWritten {
  const ReadyNodes(this.nodes);

  final List<Node> nodes;
}
