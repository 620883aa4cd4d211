//! What an app's Windows runner needs for its menus.

use std::path::Path;

use super::sources;
use crate::diagnostic::wording::printable;
use crate::project::Loader;

const RUNNER: &str = "windows/runner";

/// A note, unless the runner answers the message that makes Windows beep.
pub fn beep_on_alt_letters(loader: &Loader, root: &Path) -> Option<String> {
    let runner = root.join(RUNNER);
    let files = sources::read(loader, &runner, &["cpp", "cc", "h"], &[]);
    if files.iter().any(|file| file.find("WM_MENUCHAR").is_some()) {
        return None;
    }
    Some(format!(
        "Windows beeps when Alt and a letter open a menu; to stop that, add \
         `case WM_MENUCHAR: return MAKELRESULT(0, MNC_CLOSE);` to the `switch` in FlutterWindow::MessageHandler, in {}",
        printable(&loader.name(&runner.join("flutter_window.cpp")))
    ))
}
