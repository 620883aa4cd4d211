import 'package:menuc_runtime/src/core.dart';
import 'package:test/test.dart';

Map<String, String> winners(List<BindingScope<String, String, void>> scopes) =>
    ScopedBindings(scopes).winners;

void main() {
  test('the newer scope wins an id, and leaves the others alone', () {
    expect(
      winners(const [
        BindingScope({'save': 'old', 'back': 'old'}),
        BindingScope({'save': 'new'}),
      ]),
      {'save': 'new', 'back': 'old'},
    );
  });

  test('the innermost scope that holds the focus beats a newer one', () {
    expect(
      winners(const [
        BindingScope({'save': 'pane'}, focusDistance: 0),
        BindingScope({'save': 'page', 'back': 'page'}, focusDistance: 1),
        BindingScope({'save': 'other', 'back': 'other'}),
      ]),
      {'save': 'pane', 'back': 'page'},
    );
  });

  test("a dialog's scope beats one around the whole app", () {
    final scoped = ScopedBindings<String, String, void>(const [
      BindingScope(
        {'save': 'app', 'back': 'app'},
        focusDistance: 0,
        isUnderDialog: true,
      ),
      BindingScope({'save': 'dialog'}),
    ]);
    expect(scoped.winners, {'save': 'dialog', 'back': 'app'});
    expect(scoped.uncovered, {'save'});
  });
}
