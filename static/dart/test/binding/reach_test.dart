import 'package:menuc_runtime/src/core.dart';
import 'package:test/test.dart';

const _page = RouteFacts(isOpaque: true);
const _dialog = RouteFacts(isPopup: true, dimsApp: true);
const _dropDown = RouteFacts(isPopup: true);
const _cupertinoSheet = RouteFacts(dimsApp: true);
const _seeThroughPage = RouteFacts();

const _cases = <String, (Surroundings, Reach)>{
  'with nothing around it': (Surroundings(), Reach.reachable),
  'in a tab behind': (Surroundings(isShown: false), Reach.hidden),
  'with its animations paused': (Surroundings(isPaused: true), Reach.reachable),
  'in a form that ignores the pointer': (
    Surroundings(isUntouchable: true),
    Reach.reachable,
  ),
  'in a tab that has faded out': (
    Surroundings(isPaused: true, isUntouchable: true),
    Reach.hidden,
  ),
  'under a page': (Surroundings(routesAbove: [_page]), Reach.hidden),
  'under a page that has a dialog': (
    Surroundings(routesAbove: [_page, _dialog]),
    Reach.hidden,
  ),
  'under a dialog': (Surroundings(routesAbove: [_dialog]), Reach.underDialog),
  'under a drop-down': (
    Surroundings(routesAbove: [_dropDown]),
    Reach.underDialog,
  ),
  'under a see-through page': (
    Surroundings(routesAbove: [_seeThroughPage]),
    Reach.underDialog,
  ),
  'in a tab behind, under a dialog': (
    Surroundings(isShown: false, routesAbove: [_dialog]),
    Reach.hidden,
  ),
  'around a pushed page': (
    Surroundings(topsOfOthers: [_page]),
    Reach.reachable,
  ),
  'around a see-through page': (
    Surroundings(topsOfOthers: [_seeThroughPage]),
    Reach.reachable,
  ),
  'around a dialog': (
    Surroundings(topsOfOthers: [_page, _dialog]),
    Reach.underDialog,
  ),
  "around Cupertino's sheet": (
    Surroundings(topsOfOthers: [_cupertinoSheet]),
    Reach.underDialog,
  ),
  'under a lock screen': (
    Surroundings(isCoveredByFocus: true),
    Reach.lockedOut,
  ),
  'under a dialog and a lock screen': (
    Surroundings(routesAbove: [_dialog], isCoveredByFocus: true),
    Reach.lockedOut,
  ),
  'in a tab behind, under a lock screen': (
    Surroundings(isShown: false, isCoveredByFocus: true),
    Reach.hidden,
  ),
};

void main() {
  for (final MapEntry(key: place, value: (facts, reach)) in _cases.entries) {
    test(
      'a widget $place is ${reach.name}',
      () => expect(Reach.of(facts), reach),
    );
  }
}
