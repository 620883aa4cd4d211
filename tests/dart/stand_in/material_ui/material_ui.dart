/// The package has the same names as the SDK's copy.
library;

export 'package:flutter/material.dart';
