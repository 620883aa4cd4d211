/// Stands in for the client on the web, which has no menu bar to reload.
library;

import 'live.dart';

void Function() connect(
  LiveListener listener,
  String url,
  Map<String, String> query,
) => () {};
