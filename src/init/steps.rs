//! What is left for the user to do, in the terms of their own app.

use std::path::Path;

use super::App;
use super::bindings::Bindings;
use super::dart::{AppWidget, Builder, BuilderForm};
use crate::checks::plugin::PluginFeatures;
use crate::compiler::Compilation;
use crate::diagnostic::wording::{list, printable};
use crate::invocation::menuc;
use crate::model::Platforms;
use crate::project::pubspec::PLUGIN;
use crate::project::{Cache, Loader};
use crate::source::paths::has_extension;

/// How many unbound items a step names.
const MOST_NAMED: usize = 3;

const BAR: &str = "MenucBar(bind: bindMenus, child: child!)";

pub fn remaining(app: &App, compilation: &Compilation, bindings: &Bindings, built_for: Platforms) -> Vec<String> {
    let slash = if has_extension(&app.layout.menus, "kdl") { "" } else { "/" };
    let menus = shown(app, &app.layout.menus) + slash;
    let mut steps = Vec::new();
    if built_for.is_empty() {
        steps.push(no_platform());
    }
    match bindings {
        // `MenucDelegate` is used with a `PlatformMenuBar`.
        Bindings::InUse if app.code.has_delegate => {}
        Bindings::InUse => steps.extend(move_over(app, &menus, "the function that MenucBar is given")),
        Bindings::Unreachable => steps.push(format!(
            "Dart can import only what is in the lib/ of a package with a name, and {} is not.\n\
             Check `out` in menuc.kdl and `name` in pubspec.yaml, then run `{} init` again.",
            shown(app, &app.layout.out),
            menuc()
        )),
        Bindings::Ready { file, imports, unbound } => {
            let file = shown(app, file);
            steps.extend(move_over(app, &menus, &file));
            steps.push(add_bar(app, imports, compilation.layout.targets));
            steps.extend(bind(unbound, &file));
            steps.extend(translate(app, compilation));
        }
    }
    if !built_for.is_empty() {
        steps.extend(compilation.missing_plugin_features().map(|features| add_plugin(&features)));
    }
    steps.push(format!(
        "Run `{} serve` in one terminal and `flutter run` in another.\n\
         Then edit the KDL in {menus}, and the running app shows each save.",
        menuc()
    ));
    steps
}

fn shown(app: &App, path: &Path) -> String {
    printable(&app.loader.name(path))
}

/// Lines to type, set apart from the sentence before them.
fn code(lines: impl IntoIterator<Item = String>) -> String {
    format!("\n{}", lines.into_iter().map(|line| format!("\n    {line}")).collect::<String>())
}

fn no_platform() -> String {
    let commands = ["flutter create --platforms=macos,windows,linux .", &format!("{} init", menuc())];
    format!(
        "This app is not built for {}, so its menus show nowhere yet.\n\
         Add the platforms that you want:{}",
        list(Platforms::ALL.iter(), "or"),
        code(commands.map(str::to_owned))
    )
}

fn move_over(app: &App, menus: &str, bindings: &str) -> Option<String> {
    let (widgets, calls) = (&app.code.platform_menu_bars, &app.code.set_menus_calls);
    let (mut bars, mut removals) = (Vec::new(), Vec::new());
    if !widgets.is_empty() {
        bars.push(format!("PlatformMenuBar at {}", list(widgets, "and")));
        removals.push("replace the PlatformMenuBar with its `child`");
    }
    if !calls.is_empty() {
        bars.push(format!("call of `setMenus` at {}", list(calls, "and")));
        removals.push("remove the call of `setMenus`");
    }
    (!bars.is_empty()).then(|| {
        format!(
            "The app has its own {}, and a Mac can show only one bar. To move over:\n\
             - write each of its items in {menus}, as in `item \"Save\" id=file.save shortcut=\"cmd+s\"`;\n\
             - move each `onSelected` to that id's case in {bindings};\n\
             - {}.\n\
             To move one menu at a time, use `AppMenus` in place of MenucBar, as menuc's docs/platform-menu-bar.md shows.",
            list(bars, "and"),
            list(removals, "and")
        )
    })
}

fn add_bar(app: &App, imports: &[String], targets: Platforms) -> String {
    let imports = code(imports.iter().map(|uri| format!("import '{uri}';")));
    let Some((widget, others)) = app.code.app_widgets.split_first() else {
        return format!(
            "menuc found no MaterialApp or other app widget in lib/. In the file that makes yours, add:{imports}\n\n\
             Then give the app widget this argument, or if it has a `builder`, wrap the `child` in that:{}",
            builder(BAR)
        );
    };
    let file = &widget.place.file;
    let importer = if widget.is_in_part { format!("the file that {file} is a part of") } else { file.clone() };
    let mut step = format!("At the top of {importer}, add:{imports}\n\n{}", change_to(widget));

    let in_window = targets.whose_host(|host| host.is_drawn());
    if !in_window.is_empty() && !widget.has_material_localizations {
        step += &format!(
            "\n\nOn {in_window}, About can list licences only with Material's localizations. If the {}\n\
             lacks them, add `DefaultMaterialLocalizations.delegate` to its `localizationsDelegates`.",
            widget.class
        );
    }
    if !others.is_empty() {
        let places = others.iter().map(|other| format!("\n- the {} at {}", other.class, other.place));
        step += "\n\nIf that is not the app's main widget, make the change to one of these instead:";
        step.extend(places);
    }
    step
}

fn change_to(widget: &AppWidget) -> String {
    let subject = format!("{} at {}", widget.class, widget.place);
    let change = match &widget.builder {
        None => format!("Then give the {subject} this argument:{}", builder(BAR)),
        Some(Builder { place, form }) => {
            format!("The {subject} has a `builder` already, on line {}. {}", place.line, change_to_builder(form))
        }
    };
    match &widget.constant {
        Some(place) => {
            format!("{change}\n\nRemove the `const` on line {} too, since that function is not a constant.", place.line)
        }
        None => change,
    }
}

/// The bar goes inside whatever the builder makes, where it can read its providers and is covered by its lock screen.
fn change_to_builder(form: &BuilderForm) -> String {
    let bar_around = |child: &str| code([format!("MenucBar(bind: bindMenus, child: {child})")]);
    match form {
        BuilderForm::Null => format!("Change it to:{}", builder(BAR)),
        BuilderForm::Expression(old) => format!("Change it to:{}", builder(&format!("{old}(context, {BAR})"))),
        BuilderForm::UsingChild(name) => format!(
            "Where it first uses `{name}`,\nwrite this instead, so that the bar is below any providers and lock screen:{}",
            bar_around(&format!("{name}!"))
        ),
        BuilderForm::Other => format!(
            "Put the bar in it,\nbelow any providers and lock screen:{}",
            bar_around("/* the widget that shows the app's pages */")
        ),
    }
}

fn builder(widget: &str) -> String {
    code([format!("builder: (context, child) => {widget},")])
}

fn bind(unbound: &[String], bindings: &str) -> Option<String> {
    let mut names: Vec<_> = unbound.iter().take(MOST_NAMED).cloned().collect();
    if unbound.len() > MOST_NAMED {
        names.push(format!("{} more", unbound.len() - MOST_NAMED));
    }
    let are_grey = match unbound.len() {
        0 => return None,
        1 => "is grey until it has",
        _ => "are grey until they have",
    };
    Some(format!("Say what your items do in {bindings}.\n{} {are_grey} an `onSelected` there.", list(names, "and")))
}

/// For an app in several languages whose menus are in one.
fn translate(app: &App, compilation: &Compilation) -> Option<String> {
    let project = compilation.project.as_ref().filter(|project| project.catalog.is_none())?;
    let mut cache = Cache::default();
    let mut loader = Loader::new(app.loader.files, app.loader.working_folder, &mut cache);
    let locales = project.read_catalog(&mut loader, &mut Vec::new()).ok()?.locales().count();
    (locales > 1).then(|| {
        format!(
            "The app has {locales} languages. Standard labels such as Edit and Copy follow them already.\n\
             To translate another item or menu, add `l10n=KEY` with the key of a message."
        )
    })
}

fn add_plugin(features: &PluginFeatures) -> String {
    let reason = if features.is_needed() {
        format!("It takes a plugin to show {features}{}. To add it:", features.what_works_without())
    } else {
        format!("This bar needs no plugin. Add it only if you want {features}:")
    };
    reason + &code([format!("flutter pub add {PLUGIN}"), format!("{} build", menuc())])
}
