//! The deployment target and the devices, as the Xcode projects give them.

use crate::support::xcode::{APPLICATION, Target, project, project_with, runner};
use crate::support::{App, bar};
use crate::translations::systems::NONE;

const MACOS: &str = "macos/Runner.xcodeproj/project.pbxproj";
const IOS: &str = "ios/Runner.xcodeproj/project.pbxproj";
const CATALINA: &str = "MACOSX_DEPLOYMENT_TARGET = 10.15;";
const BIG_SUR: &str = "MACOSX_DEPLOYMENT_TARGET = 11.0;";
const VENTURA: &str = "MACOSX_DEPLOYMENT_TARGET = 13.0;";

/// The deployment targets that a warning names, for a symbol that is newer than all of them.
fn targets(macos: &str, ios: &str) -> Option<String> {
    let app =
        App::flutter().with("menus/bar.kdl", bar("item A id=a symbol=document")).with(MACOS, macos).with(IOS, ios);
    let diagnostics = app.diagnostics();
    let message = diagnostics.first()?["message"].as_str().unwrap();
    Some(message.split_once("deployment target is ").unwrap().1.to_owned())
}

#[test]
fn the_deployment_target_is_the_runners_own_when_it_has_one() {
    assert_eq!(targets(&project_with(CATALINA), "").unwrap(), "macOS 10.15");
    assert_eq!(targets(&project(CATALINA, &[runner(VENTURA)]), "").unwrap(), "macOS 13.0");
    assert_eq!(targets(&project(CATALINA, &[runner("MACOSX_DEPLOYMENT_TARGET = 15.0;")]), ""), None);
}

#[test]
fn the_oldest_configuration_counts_even_if_it_inherits_its_target() {
    let app = Target { debug: VENTURA, ..runner("") };
    assert_eq!(targets(&project(BIG_SUR, &[app]), "").unwrap(), "macOS 11.0");
}

#[test]
fn other_targets_do_not_count() {
    let tests =
        Target { name: "RunnerTests", product_type: "com.apple.product-type.bundle.unit-test", ..runner(BIG_SUR) };
    let helper = Target { name: "LoginItem", product_type: APPLICATION, ..runner(CATALINA) };
    assert_eq!(targets(&project(VENTURA, &[tests, helper, runner("")]), "").unwrap(), "macOS 13.0");
}

#[test]
fn an_app_whose_target_is_renamed_is_still_found() {
    let app = Target { name: "Notes", ..runner(VENTURA) };
    assert_eq!(targets(&project(CATALINA, &[app]), "").unwrap(), "macOS 13.0");
}

#[test]
fn references_and_conditions_are_worked_out() {
    let macos = project("OLDEST = 13.0;", &[runner(r#"MACOSX_DEPLOYMENT_TARGET = "$(OLDEST)";"#)]);
    let ios = project_with(
        r#"IPHONEOS_DEPLOYMENT_TARGET = 15.0; "IPHONEOS_DEPLOYMENT_TARGET[sdk=iphoneos*]" = 16.0;
           "IPHONEOS_DEPLOYMENT_TARGET[sdk=macosx*]" = 14.0;"#,
    );
    assert_eq!(targets(&macos, &ios).unwrap(), "macOS 13.0 and iPadOS 16.0");
}

#[test]
fn a_target_that_is_not_known_is_not_guessed() {
    let recommended = runner(r#"MACOSX_DEPLOYMENT_TARGET = "$(RECOMMENDED_MACOSX_DEPLOYMENT_TARGET)";"#);
    assert_eq!(targets(&project(CATALINA, &[recommended]), ""), None);
    assert_eq!(targets(&project_with(&format!("/* Old; {CATALINA} */")), ""), None);
    assert_eq!(targets(&project_with(&format!("\n<<<<<<< HEAD\n{CATALINA}\n=======\n{VENTURA}\n")), ""), None);
}

#[test]
fn an_app_for_iphone_alone_is_not_warned_about_ipados() {
    let app = App::flutter().with("menus/bar.kdl", bar("item A id=a shortcut=f13"));
    let findings = |own: &str| {
        let watch = Target { name: "Watch", ..runner("TARGETED_DEVICE_FAMILY = 4;") };
        app.write(IOS, project("TARGETED_DEVICE_FAMILY = \"1,2\";", &[runner(own), watch]));
        app.findings()
    };
    assert_eq!(findings(""), ["unmapped-key:2"]);
    assert_eq!(findings("TARGETED_DEVICE_FAMILY = 2;"), ["unmapped-key:2"]);
    assert_eq!(findings("TARGETED_DEVICE_FAMILY = 1;"), NONE);
    app.write("menuc.kdl", "platforms ipados");
    assert_eq!(app.findings(), ["unmapped-key:2"]);
}
