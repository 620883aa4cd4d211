/// A chain of widgets that rebuilds at once, with a menu bar and actions.
library;

import 'foundation.dart';
import 'rendering.dart';
import 'scheduler.dart';
import 'src/focus.dart';
import 'src/platform_menus.dart';
import 'src/window.dart';

export 'foundation.dart'
    show
        FlutterError,
        FlutterErrorDetails,
        VoidCallback,
        ValueChanged,
        debugPrint,
        Key,
        ValueKey,
        ObjectKey,
        GlobalKey,
        TargetPlatform,
        Listenable,
        ChangeNotifier;
export 'gestures.dart' show PointerEvent, PointerDownEvent;
export 'rendering.dart' show RenderBox, RenderObject;
export 'services.dart' show KeyEvent;
export 'src/actions.dart';
export 'src/focus.dart';
export 'src/geometry.dart';
export 'src/images.dart';
export 'src/input.dart';
export 'src/layout.dart';
export 'src/painting.dart';
export 'src/platform_menus.dart';
export 'src/routes.dart';
export 'src/scrolling.dart';
export 'src/text.dart';
export 'src/window.dart';

class Locale {
  const Locale(this._language, [this.countryCode]);

  final String _language;
  final String? countryCode;

  String? get scriptCode => null;

  String get languageCode => _language == 'iw' ? 'he' : _language;

  @override
  String toString() => [languageCode, countryCode].nonNulls.join('_');
}

abstract class Widget {
  const Widget({this.key});

  final Key? key;
}

abstract class StatelessWidget extends Widget {
  const StatelessWidget({super.key});

  Widget build(BuildContext context);
}

abstract class StatefulWidget extends Widget {
  const StatefulWidget({super.key});

  State createState();

  external StatefulElement createElement();
}

abstract class State<T extends StatefulWidget> {
  late BuildContext context;
  external T widget;
  external bool mounted;

  external void initState();
  external void reassemble();
  external void didChangeDependencies();
  external void didUpdateWidget(covariant T oldWidget);

  Widget build(BuildContext context);

  void setState(VoidCallback change) {
    change();
    context.update(context.widget);
  }

  void dispose() {}
}

abstract class InheritedWidget extends Widget {
  const InheritedWidget({super.key, required Widget child});

  bool updateShouldNotify(covariant InheritedWidget oldWidget);
}

typedef BuildContext = Element;
typedef InheritedElement = Element;
typedef ComponentElement = Element;
typedef RenderObjectElement = Element;

class StatefulElement extends Element {
  StatefulElement(StatefulWidget super.widget);

  external State state;

  external Widget build();
}

/// A link of the chain. It is its own build owner.
class Element {
  Element(this.widget) {
    WidgetsBinding.instance.rootElement ??= this;
  }

  Widget widget;
  final mounted = true;
  Element? _parent;
  Element? _child;
  State? _state;
  List<PlatformMenuItem>? _menus;

  Element? get owner => this;

  void buildScope(Element root, VoidCallback build) => build();

  void visitChildren(void Function(Element) visit) =>
      [_child].nonNulls.forEach(visit);

  /// The chain is always on screen.
  RenderObject? get renderObject => _Attached();

  void markNeedsBuild() => update(widget);

  void visitAncestorElements(bool Function(Element) visit) {
    if (_parent case final parent? when visit(parent)) {
      parent.visitAncestorElements(visit);
    }
  }

  external void deactivate();
  external void rebuild({bool force});
  external RenderObject? findRenderObject();
  external T? getInheritedWidgetOfExactType<T extends InheritedWidget>();
  external T? findAncestorWidgetOfExactType<T extends Widget>();
  external T? findAncestorStateOfType<T extends State>();
  external T? findRootAncestorStateOfType<T extends State>();
  external T? dependOnInheritedWidgetOfExactType<T extends InheritedWidget>({
    Object? aspect,
  });
  external InheritedElement?
  getElementForInheritedWidgetOfExactType<T extends InheritedWidget>();

  void update(Widget next) {
    widget = next;
    final child = switch (next) {
      StatelessWidget() => next.build(this),
      StatefulWidget() => (_state ??= next.createState()..context = this).build(
        this,
      ),
      PlatformMenuBar() => _updateBar(next),
      _ => null,
    };
    if (child != null)
      (_child ??= Element(child).._parent = this).update(child);
    if (_child == null)
      FocusManager.instance.primaryFocus = FocusNode()..context = this;
  }

  /// Like Flutter's, it passes on only menus that differ by `==`.
  Widget? _updateBar(PlatformMenuBar bar) {
    final delegate = WidgetsBinding.instance.platformMenuDelegate;
    if (_menus == null) {
      assert(delegate.debugLockDelegate(this));
      delegate.clearMenus();
    }
    final all = bar.menus
        .expand((menu) => [menu, ...menu.descendants])
        .toList();
    if (_menus == null || !listEquals(all, _menus!)) {
      delegate.setMenus(bar.menus);
    }
    _menus = all;
    return bar.child;
  }
}

class _Attached extends RenderObject {
  @override
  bool get attached => true;
}

void runApp(Widget app) => Element(app).update(app);

class WidgetsBinding extends SchedulerBinding {
  static final instance = WidgetsBinding();

  late PlatformMenuDelegate platformMenuDelegate;
  Element? rootElement;
  Object platformDispatcher = Object();

  external Future<Enum> handleRequestAppExit();
  external void addObserver(WidgetsBindingObserver observer);
  external void removeObserver(WidgetsBindingObserver observer);
  external void hitTestInView(result, position, int viewId);
}

abstract class WidgetsFlutterBinding {
  static void ensureInitialized() {}
}
