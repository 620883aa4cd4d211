/// This app doesn't depend on `window_manager`, so its window has no guard.
library;

Future<bool> closeIfGuarded() async => false;
