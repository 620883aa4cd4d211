/// Material as this app has it: the copy in the Flutter SDK.
library;

export 'package:flutter/material.dart';
