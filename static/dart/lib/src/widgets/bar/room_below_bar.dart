/// Tells the app the size that the bar has left it.
library;

import 'package:flutter/rendering.dart';
import 'package:flutter/widgets.dart';

/// It builds during layout as a list does, and only for a new size. Inside a
/// [LayoutBuilder], every `setState` of the app would cost a layout and a paint.
class RoomBelowBar extends StatefulWidget {
  const RoomBelowBar(this.child, {super.key});

  final Widget child;

  @override
  State<RoomBelowBar> createState() => _RoomBelowBarState();
}

class _RoomBelowBarState extends State<RoomBelowBar> {
  Size? _room;

  void _resize(Size room) => context.owner!.buildScope(
    context as Element,
    () => setState(() => _room = room),
  );

  @override
  Widget build(BuildContext context) {
    final media = MediaQuery.of(context).copyWith(size: _room);
    return _RoomReporter(
      _resize,
      child: _room == null
          ? null
          : MediaQuery(data: media, child: widget.child),
    );
  }
}

class _RoomReporter extends SingleChildRenderObjectWidget {
  const _RoomReporter(this._onResize, {super.child});

  final ValueChanged<Size> _onResize;

  @override
  RenderObject createRenderObject(BuildContext context) =>
      _RenderRoomReporter(_onResize);
}

class _RenderRoomReporter extends RenderProxyBox {
  _RenderRoomReporter(this._onResize);

  final ValueChanged<Size> _onResize;

  @override
  void performLayout() {
    if (!hasSize || size != constraints.biggest) {
      invokeLayoutCallback<BoxConstraints>((room) => _onResize(room.biggest));
    }
    super.performLayout();
  }
}
