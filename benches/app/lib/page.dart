/// What all three apps show.
library;

import 'package:flutter/material.dart';

const page = Scaffold(body: Center(child: Text('The page')));

/// The label of the item in the middle of the bar, in place of the written one.
final probeLabel = ValueNotifier<String?>(null);
