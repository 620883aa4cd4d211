/// The label of a row or a title.
library;

import 'package:flutter/widgets.dart';

import '../../core.dart';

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
