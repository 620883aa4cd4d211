/// The calls of the C library that `dart:io` lacks.
///
/// Their memory is never freed, since the process is about to be replaced.
library;

import 'dart:convert';
import 'dart:ffi';

typedef _Text = Pointer<Uint8>;

final _libc = DynamicLibrary.process();

final _calloc = _libc
    .lookupFunction<
      Pointer<Void> Function(Size, Size),
      Pointer<Void> Function(int, int)
    >('calloc');

final _chmod = _libc
    .lookupFunction<Int Function(_Text, Uint32), int Function(_Text, int)>(
      'chmod',
    );

final _execv = _libc
    .lookupFunction<
      Int Function(_Text, Pointer<_Text>),
      int Function(_Text, Pointer<_Text>)
    >('execv');

final _setenv = _libc
    .lookupFunction<
      Int Function(_Text, _Text, Int),
      int Function(_Text, _Text, int)
    >('setenv');

/// Replaces this process with [program], and returns only if that fails.
void tryToBecome(String program, List<String> arguments) {
  final words = ['menuc', ...arguments];
  final list = _calloc(words.length + 1, sizeOf<Pointer<Void>>()).cast<_Text>();
  for (final (index, word) in words.indexed) {
    list[index] = _text(word);
  }
  _execv(_text(program), list);
}

/// A failure shows when the file is run.
void makeRunnable(String path) =>
    _chmod(_text(path), int.parse('755', radix: 8));

void setVariable(String name, String value) =>
    _setenv(_text(name), _text(value), 1);

_Text _text(String text) {
  final bytes = utf8.encode(text);
  final memory = _calloc(bytes.length + 1, 1).cast<Uint8>();
  memory.asTypedList(bytes.length).setAll(0, bytes);
  return memory;
}
