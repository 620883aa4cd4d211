/// What the manual names.
library;

import 'package:flutter/widgets.dart';

abstract class ProviderListenable<T> {}

abstract class Notifier<T> {
  external T state;
  T build();
}

class NotifierProvider<N extends Notifier<T>, T> extends ProviderListenable<T> {
  NotifierProvider(N Function() create);
  external ProviderListenable<N> notifier;
}

abstract class WidgetRef {
  T read<T>(ProviderListenable<T> provider);
  T watch<T>(ProviderListenable<T> provider);
}

abstract class ConsumerWidget extends Widget {
  const ConsumerWidget({super.key});
  Widget build(BuildContext context, WidgetRef ref);
}
