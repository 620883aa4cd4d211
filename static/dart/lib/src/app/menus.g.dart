/// What the runtime needs from an app. `menuc build` puts the app's own file in
/// place of this one, which has no menus.
library;

import '../core.dart';

/// Every id written in the menus.
enum MenuId { example }

/// Each [MenuId] by its id in the menus.
const menuIds = <String, MenuId>{'example': MenuId.example};

/// Every `popup` written in the menus.
abstract final class MenucPopups {}

/// The name in `pubspec.yaml`, by which a dev server knows its own app.
const String? menucProject = null;

/// Whether any icon is an `asset=`.
const menucHasImages = false;

/// The argument of `Menu.Set` on macOS.
const macosMenus = <String, Object?>{'menus': <Object?>[]};

/// The argument of `Menu.Set` on iPadOS.
const ipadosMenus = macosMenus;

const macosPlatform = AppPlatform(
  name: 'macos',
  bar: BarConstants(menus: macosMenus),
);
const ipadosPlatform = AppPlatform(name: 'ipados');
const windowsPlatform = AppPlatform(name: 'windows');
const linuxPlatform = AppPlatform(name: 'linux');
const webPlatform = AppPlatform(name: 'web');
const androidPlatform = AppPlatform(name: 'android');
