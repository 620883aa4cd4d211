//! Xcode projects, in the shape that Xcode writes.

pub const APPLICATION: &str = "com.apple.product-type.application";

pub struct Target<'a> {
    pub name: &'a str,
    pub product_type: &'a str,
    pub debug: &'a str,
    pub release: &'a str,
}

/// The app's target, with these build settings in both configurations.
pub fn runner(settings: &str) -> Target<'_> {
    Target { name: "Runner", product_type: APPLICATION, debug: settings, release: settings }
}

/// A `project.pbxproj` whose targets inherit these build settings.
pub fn project(settings: &str, targets: &[Target]) -> String {
    let mut objects = String::from("P = { isa = PBXProject; buildConfigurationList = PL; };\n");
    objects += &configurations("P", settings, settings);
    for (id, Target { name, product_type, debug, release }) in targets.iter().enumerate() {
        objects += &format!(
            "T{id} /* {name} */ = {{ isa = PBXNativeTarget; name = {name}; buildConfigurationList = T{id}L; \
             productType = \"{product_type}\"; }};\n"
        );
        objects += &configurations(&format!("T{id}"), debug, release);
    }
    format!("// !$*UTF8*$!\n{{ objects = {{\n{objects}}}; rootObject = P; }}\n")
}

/// A project whose only target is the app. As in Flutter's template, the settings are the project's.
pub fn project_with(settings: &str) -> String {
    project(settings, &[runner("")])
}

fn configurations(owner: &str, debug: &str, release: &str) -> String {
    format!(
        "{owner}L = {{ isa = XCConfigurationList; buildConfigurations = ({owner}D, {owner}R, ); }};\n\
         {owner}D = {{ isa = XCBuildConfiguration; buildSettings = {{ {debug} }}; name = Debug; }};\n\
         {owner}R = {{ isa = XCBuildConfiguration; buildSettings = {{ {release} }}; name = Release; }};\n"
    )
}
