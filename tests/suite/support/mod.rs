//! A scratch app, and ways to run menuc in it.

pub mod editor;
mod portable;
pub mod server;
pub mod xcode;

use std::fs;
use std::io::{Read, Seek, Write};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use serde_json::Value;

pub const MENUC: &str = env!("CARGO_BIN_EXE_menuc");

/// How long anything may take before it counts as hung. No test measures speed.
pub const PATIENCE: Duration = Duration::from_secs(60);

pub const PUBSPEC: &str = "name: notes\ndependencies:\n  flutter:\n    sdk: flutter\n  enhanced_platform_menu: ^0.4.0\nflutter:\n  assets:\n    - assets/\n";

pub fn repository(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

/// An application menu with these lines in it, the first on line 2.
pub fn bar(lines: &str) -> String {
    let body: String = lines.lines().map(|line| format!("    {line}\n")).collect();
    format!("menu \"Notes\" identifier=application {{\n{body}}}\n")
}

/// Every label in a payload, in order.
pub fn labels(payload: &Value) -> Vec<&str> {
    nodes(payload).into_iter().filter_map(|node| node["label"].as_str()).collect()
}

pub fn nodes(payload: &Value) -> Vec<&Value> {
    let children = payload.get("menus").or(payload.get("children")).and_then(Value::as_array);
    children.into_iter().flatten().flat_map(|node| [node].into_iter().chain(nodes(node))).collect()
}

pub fn eventually(what: &str, mut holds: impl FnMut() -> bool) {
    let started = Instant::now();
    while !holds() {
        assert!(started.elapsed() < PATIENCE, "waited in vain for {what}");
        std::thread::sleep(Duration::from_millis(5));
    }
}

#[derive(Debug)]
pub struct Run {
    pub code: i32,
    pub stdout: String,
    pub stderr: String,
}

impl Run {
    pub fn of(command: &mut Command, input: &[u8]) -> Self {
        let [mut stdin, mut stdout, mut stderr] = [(); 3].map(|()| tempfile::tempfile().unwrap());
        stdin.write_all(input).unwrap();
        stdin.rewind().unwrap();
        command
            .stdin(stdin)
            .stdout(Stdio::from(stdout.try_clone().unwrap()))
            .stderr(Stdio::from(stderr.try_clone().unwrap()));
        let mut child = command
            .spawn()
            .unwrap_or_else(|cause| panic!("cannot run {command:?}: {cause}; tests/run installs what the tests need"));
        let started = Instant::now();
        while child.try_wait().unwrap().is_none() {
            if started.elapsed() > 3 * PATIENCE {
                child.kill().unwrap();
            }
            std::thread::sleep(Duration::from_millis(2));
        }
        let text = |file: &mut fs::File| {
            let mut bytes = Vec::new();
            file.rewind().and_then(|()| file.read_to_end(&mut bytes)).unwrap();
            String::from_utf8_lossy(&bytes).into_owned()
        };
        Self { code: child.wait().unwrap().code().unwrap_or(-1), stdout: text(&mut stdout), stderr: text(&mut stderr) }
    }

    #[track_caller]
    pub fn exits(self, code: i32) -> Self {
        assert_eq!(self.code, code, "\n{}\n{}", self.stdout, self.stderr);
        self
    }

    #[track_caller]
    pub fn says(self, words: &str) -> Self {
        assert!(self.stderr.contains(words), "{words:?} is not in:\n{}", self.stderr);
        self
    }
}

pub struct App {
    folder: tempfile::TempDir,
}

impl App {
    /// An empty folder, with a space and an accent in its path.
    pub fn empty() -> Self {
        Self { folder: tempfile::Builder::new().prefix("menuc é ").tempdir().unwrap() }
    }

    /// No project, and one menu file.
    pub fn with_bar(kdl: impl AsRef<[u8]>) -> Self {
        Self::empty().with("menus/bar.kdl", kdl)
    }

    /// A Flutter app for both platforms, as `docs/diagnostics.md` describes it.
    pub fn flutter() -> Self {
        let xib = r#"<document><objects><menu systemMenu="main"><items><menuItem title="A"><menu key="submenu"><items>
            <menuItem title="About APP_NAME"><connections><action selector="orderFrontStandardAboutPanel:"/></connections></menuItem>
            <menuItem title="Quit APP_NAME" keyEquivalent="q"><connections><action selector="terminate:"/></connections></menuItem>
            </items></menu></menuItem></items></menu></objects></document>"#;
        Self::empty()
            .with("pubspec.yaml", PUBSPEC)
            .with("assets/star.png", "star")
            .with("assets/extra/moon.png", "moon")
            .with("macos/Runner/Base.lproj/MainMenu.xib", xib)
            .with("macos/Runner.xcodeproj/project.pbxproj", xcode::project_with("MACOSX_DEPLOYMENT_TARGET = 12.0;"))
            .with("ios/Runner.xcodeproj/project.pbxproj", xcode::project_with("IPHONEOS_DEPLOYMENT_TARGET = 15.0;"))
            .with("lib/l10n/app_en.arb", "{\n  \"menuOpen\": \"Open…\",\n  \"menuBrowse\": \"Browse\",\n  \"menuOpenNamed\": \"Open {name}\",\n  \"menuRecent\": \"Recent\"\n}\n")
            .with("lib/l10n/app_de.arb", "{\n  \"menuOpen\": \"Öffnen…\",\n  \"menuRecent\": \"Zuletzt benutzt: {name}\"\n}\n")
    }

    pub fn with(self, name: &str, content: impl AsRef<[u8]>) -> Self {
        self.write(name, content);
        self
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        portable::assert_name(self.folder.path(), name);
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), content).unwrap();
    }

    /// Replaces a file in one step, so that a server never sees half of it, however slow the test is.
    pub fn save(&self, name: &str, content: impl AsRef<[u8]>) {
        portable::assert_name(self.folder.path(), name);
        let staged = self.path(name).with_file_name(".saving");
        fs::create_dir_all(staged.parent().unwrap()).unwrap();
        fs::write(&staged, content).unwrap();
        fs::rename(staged, self.path(name)).unwrap();
    }

    pub fn rename(&self, from: &str, to: &str) {
        fs::rename(self.path(from), self.path(to)).unwrap();
    }

    /// Points the link `name` elsewhere. Windows can't do that in one step.
    pub fn relink(&self, target: impl AsRef<Path>, name: &str) {
        let staged = format!("{name}.new");
        self.link(target, &staged);
        if cfg!(windows) {
            fs::remove_dir(self.path(name)).or_else(|_| fs::remove_file(self.path(name))).unwrap();
        }
        self.rename(&staged, name);
    }

    /// Makes `name` a symbolic link to `target`, which is taken from the link's folder, as `ln -s` does.
    /// On Windows a link is to a file or to a folder, so a missing target with no extension counts as a folder.
    pub fn link(&self, target: impl AsRef<Path>, name: &str) {
        portable::assert_name(self.folder.path(), name);
        let link = self.path(name);
        let folder = link.parent().unwrap();
        fs::create_dir_all(folder).unwrap();
        // Windows follows no link that has a `/` in its target.
        let target: PathBuf = target.as_ref().components().collect();
        #[cfg(unix)]
        std::os::unix::fs::symlink(target, &link).unwrap();
        #[cfg(windows)]
        if fs::metadata(folder.join(&target)).map_or(target.extension().is_none(), |found| found.is_dir()) {
            std::os::windows::fs::symlink_dir(target, &link).unwrap();
        } else {
            std::os::windows::fs::symlink_file(target, &link).unwrap();
        }
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap_or_default()
    }

    /// Every file, with its content and the time it was written.
    pub fn state(&self) -> Vec<(PathBuf, Vec<u8>, std::time::SystemTime)> {
        files_below(self.folder.path())
            .into_iter()
            .map(|path| (path.clone(), fs::read(&path).unwrap(), fs::metadata(&path).unwrap().modified().unwrap()))
            .collect()
    }

    pub fn command(&self, arguments: &str) -> Command {
        let mut command = Command::new(MENUC);
        command.args(arguments.split_whitespace()).current_dir(self.folder.path());
        command
    }

    pub fn run(&self, arguments: &str) -> Run {
        Run::of(&mut self.command(arguments), b"")
    }

    #[track_caller]
    pub fn payload(&self, arguments: &str) -> Value {
        serde_json::from_str(&self.run(&format!("build --print {arguments}")).exits(0).stdout).unwrap()
    }

    pub fn diagnostics(&self) -> Vec<Value> {
        self.run("check --format json").stdout.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
    }

    /// Each diagnostic as `code:line`.
    pub fn findings(&self) -> Vec<String> {
        self.diagnostics().iter().map(|each| format!("{}:{}", each["code"].as_str().unwrap(), each["line"])).collect()
    }
}

pub fn files_below(folder: &Path) -> Vec<PathBuf> {
    let mut paths: Vec<_> = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).collect();
    paths.sort();
    paths.into_iter().flat_map(|path| if path.is_dir() { files_below(&path) } else { vec![path] }).collect()
}
