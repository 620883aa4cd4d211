/// Rebuilds one part of a menu, and only when that part changes.
library;

import 'package:flutter/widgets.dart';

/// Asks [select] each time that [source] changes, and builds if the answer has.
class Selected<T> extends StatefulWidget {
  const Selected({
    super.key,
    required this.source,
    required this.select,
    required this.builder,
  });

  /// The same for as long as this widget lives.
  final Listenable source;
  final T Function() select;
  final Widget Function(T value) builder;

  @override
  State<Selected<T>> createState() => _SelectedState();
}

class _SelectedState<T> extends State<Selected<T>> {
  late T _value;

  @override
  void initState() {
    super.initState();
    widget.source.addListener(_check);
  }

  @override
  void dispose() {
    widget.source.removeListener(_check);
    super.dispose();
  }

  void _check() {
    if (widget.select() != _value) setState(() {});
  }

  @override
  Widget build(BuildContext context) =>
      widget.builder(_value = widget.select());
}
