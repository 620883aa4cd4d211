import 'package:menuc_runtime/src/core.dart';
import 'package:test/test.dart';

import '../support/nodes.dart';

void main() {
  test('only an item with nothing but an intent is greyed', () {
    final (own, copy) = (FakeIntent(type: int), FakeIntent(type: String));
    final menus = [
      item('New', handler: Handler(intent: own)),
      item(
        'Clear',
        handler: Handler(intent: own, callback: () {}),
      ),
      item('Copy', handler: Handler(intent: copy)),
    ];
    final availability = IntentAvailability();
    expect(outline(availability.grey(menus)), '!New Clear !Copy');
    expect(availability.refresh(), false);
    copy.hasAction = true;
    expect(availability.refresh(), true);
    expect(outline(availability.grey(menus)), '!New Clear Copy');
    expect(availability.refresh(), false);
  });

  test('an intent goes before the callback, and a grey item runs neither', () {
    final intent = FakeIntent();
    var callbacks = 0;
    final both = item(
      'A',
      handler: Handler(intent: intent, callback: () => callbacks++),
    );
    expect(both.run(), true);
    intent.hasAction = true;
    expect(both.run(), true);
    expect(both.disabled().run(), false);
    expect((callbacks, intent.invocations), (1, 1));
  });
}
