//! The names that ids get in Dart.

use super::runtime::dart;
use crate::support::{App, Run, bar};

#[test]
fn await_and_yield_have_a_second_name_for_async_functions() {
    let app = App::with_bar(bar("slot await\nslot yield\nslot other"));
    app.run("build --out out").exits(0);
    let script = "import 'dart:io'; import 'out/menus.g.dart';
        Stream<String> names() async* {
          for (final id in MenuId.values) {
            yield switch (id) { MenuId.await_ => 'a', MenuId.yield_ => 'y', MenuId.other => 'o' };
          }
        }
        void main() => names().join().then((text) {
          print([text, MenuId.await.name, MenuId.yield == MenuId.yield_]);
          exit(0);
        });";
    app.write("script.dart", script);
    assert_eq!(Run::of(&mut dart(&app, &[], "script.dart"), b"").exits(0).stdout.trim(), "[ayo, await, true]");
}
