//! Which file `menuc init` gives the permission for live reload.

use std::fs;

use super::files::{DEBUG, RELEASE, app_for, init, plist, prints, sandboxed};
use crate::support::App;
use crate::support::server::Server;

const PROJECT: &str = "macos/Runner.xcodeproj/project.pbxproj";
const OTHER: &str = "macos/Runner/Dev.entitlements";
const GRANT: &str = "\t<key>com.apple.security.network.client</key>\n\t<true/>\n";

/// A configuration of the app's target, with these lines in its build settings.
struct Configuration<'a> {
    name: &'a str,
    settings: String,
}

fn signing<'a>(name: &'a str, file: &str) -> Configuration<'a> {
    Configuration { name, settings: format!("CODE_SIGN_ENTITLEMENTS = \"{file}\";") }
}

fn usual_release() -> Configuration<'static> {
    signing("Release", "Runner/Release.entitlements")
}

/// An app whose configurations are all based on `Runner/Configs/Base.xcconfig`.
fn app_with(configurations: &[Configuration]) -> App {
    let mut objects = String::new();
    let mut ids = String::new();
    for (id, Configuration { name, settings }) in configurations.iter().enumerate() {
        ids += &format!("C{id} /* {name} */, ");
        objects += &format!(
            "C{id} = {{ isa = XCBuildConfiguration; baseConfigurationReference = BASE; \
             buildSettings = {{ {settings} }}; name = \"{name}\"; }};\n"
        );
    }
    let project = format!(
        "// !$*UTF8*$!\n{{ objects = {{\n{objects}\
         APP = {{ isa = PBXNativeTarget; name = Runner; buildConfigurationList = LIST; \
         productType = \"com.apple.product-type.application\"; }};\n\
         LIST = {{ isa = XCConfigurationList; buildConfigurations = ({ids}); }};\n\
         GROUP = {{ isa = PBXGroup; children = (BASE); path = Runner/Configs; sourceTree = \"<group>\"; }};\n\
         BASE = {{ isa = PBXFileReference; path = Base.xcconfig; sourceTree = \"<group>\"; }};\n}}; }}\n"
    );
    app_for("macos").with(PROJECT, project).with(OTHER, sandboxed(""))
}

/// The files that have the permission. The others must be as they were.
fn granted(app: &App) -> Vec<&'static str> {
    let (granted, others): (Vec<_>, Vec<_>) =
        [DEBUG, RELEASE, OTHER].into_iter().partition(|file| app.read(file) == sandboxed(GRANT));
    others.iter().for_each(|file| assert_eq!(app.read(file), sandboxed(""), "{file}"));
    granted
}

#[test]
fn the_entitlement_goes_in_however_the_file_is_laid_out() {
    let crlf = |text: String| text.replace('\n', "\r\n");
    let unsandboxed = sandboxed("").replace("true", "false");
    for (before, after) in [
        (crlf(sandboxed("")), crlf(sandboxed(GRANT))),
        (sandboxed(&GRANT.replace("true", "false")), sandboxed(GRANT)),
        (plist("<dict/>"), plist("<dict/>")),
        (sandboxed(GRANT), sandboxed(GRANT)),
        (unsandboxed.clone(), unsandboxed),
        ("<plist".to_owned(), "<plist".to_owned()),
    ] {
        let app = app_for("macos").with(DEBUG, &before);
        assert_eq!(init(&app).stderr.contains("in Xcode"), before == "<plist");
        assert_eq!((app.read(DEBUG), app.read(RELEASE)), (after, sandboxed("")));
    }
}

#[test]
fn a_sandbox_that_a_build_setting_turns_on_needs_the_entitlement_too() {
    let mut debug = signing("Debug", "Runner/Dev.entitlements");
    debug.settings += "ENABLE_APP_SANDBOX = YES;";
    let app = app_with(&[debug, usual_release()]).with(OTHER, plist("<dict/>"));
    init(&app);
    assert_eq!(app.read(OTHER), plist(&format!("<dict>\n{GRANT}</dict>")));
}

#[test]
fn it_follows_every_debug_configuration() {
    for file in ["Runner/Dev.entitlements", "$(SRCROOT)/${TARGET_NAME}/Dev.entitlements"] {
        let app = app_with(&[signing("Debug", file), signing("Profile", file), usual_release()]);
        prints(&init(&app), &format!("added com.apple.security.network.client to {OTHER}"));
        assert_eq!(granted(&app), [OTHER]);
    }

    let flavors =
        [signing("Debug", "Runner/DebugProfile.entitlements"), signing("Debug-dev", "Runner/Dev.entitlements")];
    let app = app_with(&flavors);
    init(&app);
    assert_eq!(granted(&app), [DEBUG, OTHER]);
}

#[test]
fn it_follows_a_setting_in_an_xcconfig_file() {
    let app = app_with(&[Configuration { name: "Debug", settings: String::new() }, usual_release()])
        .with("macos/Runner/Configs/Base.xcconfig", "#include \"Signing.xcconfig\"\nKIND[config=Debug] = Dev // ours\n")
        .with("macos/Runner/Configs/Signing.xcconfig", "CODE_SIGN_ENTITLEMENTS = Runner/$(KIND).entitlements\n");
    init(&app);
    assert_eq!(granted(&app), [OTHER]);
}

#[test]
fn a_file_that_a_shipped_build_uses_too_is_never_edited() {
    for shipped in ["Release", "Release-paid", "Staging"] {
        let app =
            app_with(&[signing("Debug", "Runner/Dev.entitlements"), signing(shipped, "./Runner/Dev.entitlements")]);
        init(&app).says(&format!("{shipped} uses it too"));
        assert_eq!(granted(&app), [""; 0]);

        let log = Server::start(&app, "").log();
        assert!(log.contains("uses it too") && !log.contains("`menuc init` adds it"), "{log}");
    }
}

#[test]
fn a_link_to_the_file_of_release_is_that_file() {
    let links: [fn(&App); 2] = [
        |app| app.link("Release.entitlements", DEBUG),
        |app| fs::hard_link(app.path(RELEASE), app.path(DEBUG)).unwrap(),
    ];
    for link in links {
        let app = app_for("macos");
        fs::remove_file(app.path(DEBUG)).unwrap();
        link(&app);
        init(&app).says("Release uses it too");
        assert_eq!(app.read(RELEASE), sandboxed(""));
    }
}

#[test]
fn where_it_cannot_be_sure_it_edits_nothing_and_says_why() {
    let unknown = "$(SIGNING_FOLDER)/App.entitlements";
    for (app, words) in [
        (app_with(&[signing("Debug", unknown), usual_release()]), "depends on `$(SIGNING_FOLDER)`"),
        (app_with(&[signing("Debug", "Runner/Dev.entitlements"), signing("Release", unknown)]), "may use it too"),
        (app_with(&[]).with(PROJECT, "{ objects = {\n<<<<<<< ours\n"), "can't be read as an Xcode project"),
    ] {
        init(&app).says(words);
        assert_eq!(granted(&app), [""; 0]);
    }
}

#[test]
fn a_debug_build_with_no_entitlements_needs_none() {
    let app = app_with(&[Configuration { name: "Debug", settings: String::new() }, usual_release()]);
    assert_eq!(init(&app).stderr, "");
    assert_eq!(granted(&app), [""; 0]);
}

#[test]
fn a_read_only_file_gets_a_note() {
    let app = app_for("macos");
    let mut permissions = fs::metadata(app.path(DEBUG)).unwrap().permissions();
    permissions.set_readonly(true);
    fs::set_permissions(app.path(DEBUG), permissions).unwrap();
    init(&app).says("it is read-only");
    assert_eq!(app.read(DEBUG), sandboxed(""));
}

#[cfg(unix)]
#[test]
fn the_file_keeps_its_link_and_its_permissions() {
    use std::os::unix::fs::PermissionsExt;

    let app = app_for("macos");
    app.rename(DEBUG, OTHER);
    app.link("Dev.entitlements", DEBUG);
    fs::set_permissions(app.path(OTHER), fs::Permissions::from_mode(0o640)).unwrap();
    init(&app);
    assert!(app.path(DEBUG).is_symlink());
    assert_eq!(app.read(OTHER), sandboxed(GRANT));
    assert_eq!(fs::metadata(app.path(OTHER)).unwrap().permissions().mode() & 0o777, 0o640);
}

#[cfg(unix)]
#[test]
fn a_named_pipe_in_place_of_either_file_is_not_waited_for() {
    let configurations = [signing("Debug", "Runner/DebugProfile.entitlements"), usual_release()];
    let app = app_with(&configurations);
    crate::commands::pipes::pipe(&app, RELEASE);
    app.run("init").exits(0);
    assert!(app.read(DEBUG).contains(GRANT));

    let app = app_with(&configurations);
    crate::commands::pipes::pipe(&app, DEBUG);
    let run = app.run("init").exits(0);
    assert!((run.stdout + &run.stderr).contains("it is a named pipe"));
}
