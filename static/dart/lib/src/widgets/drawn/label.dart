/// The label of a row or a title.
library;

import 'package:flutter/widgets.dart';

import '../../core.dart';

/// A label as it shows, which may have its Alt letter added in brackets.
String labelWithLetter(String label, String? letter) {
  if (letter == null) return label;
  final marked = markAccessKey(label, letter);
  return '${marked.before}${marked.letter}${marked.after}';
}

/// One line, which ends in an ellipsis if it is too long.
Widget menuLabel(String label, String? letter, {required bool isUnderlined}) {
  if (letter == null || !isUnderlined) {
    return Text(labelWithLetter(label, letter));
  }
  final marked = markAccessKey(label, letter);
  const underline = TextStyle(decoration: TextDecoration.underline);
  return Text.rich(
    TextSpan(
      children: [
        TextSpan(text: marked.before),
        TextSpan(text: marked.letter, style: underline),
        TextSpan(text: marked.after),
      ],
    ),
  );
}
