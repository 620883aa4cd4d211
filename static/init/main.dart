import 'package:flutter/material.dart';

import 'menus/menus.dart';

void main() {
  WidgetsFlutterBinding.ensureInitialized();
  WidgetsBinding.instance.platformMenuDelegate = MenucDelegate();
  runApp(AppMenuBar(child: const MyApp()));
}

class AppMenuBar extends StatelessWidget {
  const AppMenuBar({super.key, required this.child});

  final Widget child;

  @override
  Widget build(BuildContext context) =>
      PlatformMenuBar(menus: [AppMenus(bind: _bind)], child: child);

  MenuBinding _bind(MenuId id) => switch (id) {
    // ARMS
  };

  MenuBinding _todo(String id) =>
      MenuBinding(onSelected: () => debugPrint('$id was chosen'));
}
