import 'package:menuc_runtime/src/core.dart';
import 'package:test/test.dart';

RowIdentity _of(
  Set<Object> keys,
  List<Set<Object>> neighbours, {
  Object? target,
}) => RowIdentity.of(target: target, keys: keys, neighbours: neighbours);

void main() {
  test('a target identifies a row, whatever its keys', () {
    expect(
      _of(
        {'tile'},
        [
          {'tile'},
        ],
        target: 7,
      ),
      RowIdentity.known,
    );
    expect(_of({}, [], target: 7), RowIdentity.known);
  });

  test('a key identifies a row if no neighbour has it', () {
    expect(
      _of(
        {'tile', 'a'},
        [
          {'tile', 'b'},
          {},
        ],
      ),
      RowIdentity.known,
    );
    expect(
      _of(
        {'a'},
        [
          {'b'},
          {'a'},
        ],
      ),
      RowIdentity.unknown,
    );
    expect(
      _of(
        {'tile'},
        [
          {'tile', 'b'},
        ],
      ),
      RowIdentity.unknown,
    );
    expect(
      _of({}, [
        {'b'},
      ]),
      RowIdentity.unknown,
    );
  });

  test("the key of a list's only row may be one that every row would have", () {
    final only = _of({'tile'}, []);
    expect((only.takesNewBind, only.followsWatched), (false, true));
  });
}
