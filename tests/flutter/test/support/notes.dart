/// Rows that have the pop-up `note`.
library;

import 'package:flutter/gestures.dart';

import 'app.dart';

export 'package:flutter/gestures.dart';

export 'app.dart';

typedef NoteBind = MenuBinding Function(BuildContext context, NotePopupId id);

/// How often any of the binds of [bindTo] has been asked.
var binds = 0;

final dots = find.byTooltip('Show menu');

/// Each handler adds its name and the note's to [calls], as in `rename a`.
NoteBind bindTo(String note) => (context, id) {
  binds++;
  return MenuBinding(onSelected: calling('${id.name} $note'));
};

Widget note(
  String name, {
  Key? key,
  Object? target,
  NoteBind? bind,
  Widget? child,
}) => MenucContextMenu(
  key: key,
  target: target,
  popup: MenucPopups.note,
  bind: bind ?? bindTo(name),
  child:
      child ??
      SizedBox(height: 200, width: 400, child: Center(child: Text(name))),
);

Widget dotsOf(String name, {Key? key, Object? target, NoteBind? bind}) =>
    MenucMenuButton.popup(
      key: key,
      target: target,
      popup: MenucPopups.note,
      bind: bind ?? bindTo(name),
    );

/// Calls `showMenucPopup` on any press.
Widget canvas(String name, {NoteBind? bind}) => Builder(
  builder: (context) => Listener(
    behavior: HitTestBehavior.opaque,
    onPointerDown: (event) => showMenucPopup(
      context: context,
      popup: MenucPopups.note,
      bind: bind ?? bindTo(name),
      position: event.position,
    ),
    child: SizedBox(height: 200, width: 400, child: Center(child: Text(name))),
  ),
);

/// One way to give a note its pop-up, and to open it with the mouse.
typedef Opener = ({Widget widget, Finder finder, int buttons});

/// Each is about the note `a`.
final openers = <String, Opener>{
  'a context menu': (
    widget: note('a'),
    finder: find.text('a'),
    buttons: kSecondaryButton,
  ),
  'a ⋮ button': (widget: dotsOf('a'), finder: dots, buttons: kPrimaryButton),
  'showMenucPopup': (
    widget: canvas('a'),
    finder: find.text('a'),
    buttons: kSecondaryButton,
  ),
};

/// A route with no barrier.
class Toast extends OverlayRoute<void> {
  @override
  List<OverlayEntry> createOverlayEntries() => [
    OverlayEntry(builder: (_) => const SizedBox.shrink()),
  ];
}

extension Opening on WidgetTester {
  Future<void> rightClick(String text) =>
      clickAt(getCenter(find.text(text)), buttons: kSecondaryButton);

  Future<void> open(Opener opener) =>
      clickAt(getCenter(opener.finder), buttons: opener.buttons);

  Future<void> touch(Finder finder) async {
    await tapAt(getCenter(finder));
    await pumpAndSettle();
  }

  Future<void> back() async {
    await this.binding.handlePopRoute();
    await pumpAndSettle();
  }
}
