/// What `main` does in an app with `AppMenus`.
library;

import 'app.dart';
import 'system.dart';

/// Installs a [MenucDelegate] for one test, and returns its host.
FakeHost installDelegate() {
  final (host, delegate) = (FakeHost(), MenucDelegate());
  final usual = WidgetsBinding.instance.platformMenuDelegate;
  WidgetsBinding.instance.platformMenuDelegate = delegate;
  addTearDown(() {
    delegate.dispose();
    WidgetsBinding.instance.platformMenuDelegate = usual;
  });
  return host;
}
