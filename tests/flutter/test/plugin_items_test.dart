/// The plugin's own classes, which only an app that depends on it can import.
library;

import 'package:enhanced_platform_menu/enhanced_platform_menu.dart';

import 'support/app.dart';
import 'support/delegate.dart';
import 'support/system.dart';

EnhancedPlatformMenuItem ticked(String call) => EnhancedPlatformMenuItem(
  label: 'a',
  checked: true,
  onSelected: calling(call),
);

void main() {
  setUp(calls.clear);

  testWidgets('equal items run their newest callback', (tester) async {
    final host = installDelegate();
    for (final build in ['first', 'second']) {
      final menu = EnhancedPlatformMenu.custom(
        label: 'M',
        menus: [ticked(build)],
      );
      await tester.show(PlatformMenuBar(menus: [menu]));
    }
    await host.choose('a');
    expect(calls, ['second']);
  }, variant: onMac);

  testWidgets('they can fill a slot', (tester) async {
    FakeHost();
    final recent = MenuBinding(items: [ticked('a')]);
    await tester.show(app(bind: binding({MenuId.recent: recent})));
    expect(tester.command('a').checked, true);
  }, variant: everywhere);
}
