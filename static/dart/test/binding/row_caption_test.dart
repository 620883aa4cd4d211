import 'package:menuc_runtime/src/core.dart';
import 'package:test/test.dart';

/// What becomes of the first row, when a list of one-letter rows changes.
RowFate fate(String before, String after) {
  RowCaption first(String rows) =>
      RowCaption(rows[0], others: {...rows.split('').skip(1)});
  return first(after).fateSince(first(before));
}

void main() {
  test('a row is the same while it alone has its text', () {
    expect(fate('ab', 'abc'), RowFate.same);
    expect(fate('aab', 'ab'), RowFate.unknown);
    expect(fate('ab', 'aab'), RowFate.unknown);
    expect(
      const RowCaption('').fateSince(const RowCaption('')),
      RowFate.unknown,
    );
  });

  test('a row is recycled when text moves between rows', () {
    expect(fate('abc', 'bc'), RowFate.recycled);
    expect(fate('ab', 'cab'), RowFate.recycled);
    expect(fate('ab', 'xb'), RowFate.unknown);
    expect(fate('aa', 'xa'), RowFate.unknown);
  });
}
