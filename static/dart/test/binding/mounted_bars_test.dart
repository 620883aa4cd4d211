import 'package:menuc_runtime/src/core.dart';
import 'package:test/test.dart';

void main() {
  test('the newest bar in sight shows, and one that returns is newest', () {
    final bars = MountedBars<String>()
      ..add('app')
      ..add('one')
      ..add('two');
    expect(bars.showing, 'two');
    bars
      ..report('one', isInSight: false)
      ..report('two', isInSight: false);
    expect(bars.showing, 'app');
    bars
      ..report('two', isInSight: true)
      ..report('one', isInSight: true);
    expect(bars.showing, 'one');
    bars.remove('one');
    expect(bars.showing, 'two');
  });

  test("each view has its own bar, and a Mac's follows the focus", () {
    final bars = MountedBars<String>();
    for (final (view, bar) in ['main', 'second'].indexed) {
      bars
        ..add(bar)
        ..report(bar, isInSight: true, view: view);
    }
    expect(
      [bars.showingIn(0), bars.showingIn(1), bars.showingIn(2)],
      ['main', 'second', null],
    );
    bars
      ..noticeFocusIn(0)
      ..noticeFocusIn(2);
    expect(bars.showing, 'main');
  });

  test('the only bar shows even out of sight', () {
    final bars = MountedBars<String>()
      ..add('page')
      ..report('page', isInSight: false);
    expect(bars.showing, 'page');
  });
}
