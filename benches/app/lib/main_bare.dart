/// The app with no bar.
library;

import 'package:flutter/material.dart';

import 'page.dart';

void main() => runApp(const MaterialApp(home: page));
