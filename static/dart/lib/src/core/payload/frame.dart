/// The dev server's messages to an app.
library;

import 'dart:convert';

import 'compiled_bar.dart';
import 'json.dart';

const _protocol = 1;

sealed class ServerFrame {
  const ServerFrame();

  /// Null for a frame that is not for apps. Throws if it is malformed.
  static ServerFrame? read(String text) {
    final frame = jsonDecode(text) as Json;
    return switch (frame) {
      {'protocol': final int protocol} when protocol > _protocol =>
        const TooNewFrame(),
      {'method': 'Menu.Set'} => BarFrame(CompiledBar.fromFrame(frame)),
      {'method': 'Menuc.Popup', 'name': final String name} => PopupFrame(
        name,
        CompiledBar.fromFrame(frame),
      ),
      {'method': 'Menu.Clear'} => BarFrame(CompiledBar(const [])),
      {'method': 'Menu.Selected', 'args': {'id': final String id}} =>
        SelectedFrame(id),
      _ => null,
    };
  }
}

/// The bar has changed.
final class BarFrame extends ServerFrame {
  const BarFrame(this.bar);

  final CompiledBar bar;
}

/// A pop-up has changed.
final class PopupFrame extends ServerFrame {
  const PopupFrame(this.name, this.popup);

  final String name;
  final CompiledBar popup;
}

/// A preview has chosen an item.
final class SelectedFrame extends ServerFrame {
  const SelectedFrame(this.id);

  final String id;
}

/// A frame that this runtime would misread.
final class TooNewFrame extends ServerFrame {
  const TooNewFrame();
}
