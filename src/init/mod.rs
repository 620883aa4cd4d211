//! What `menuc init` would do to an app, worked out before anything is written.

mod bindings;
mod dart;
mod draft;
mod find;
mod flutter_version;
mod menus;
mod native;
mod platforms;
mod recipes;
mod resume;
mod settle;
mod shortcuts;
mod sources;
mod steps;
mod windows;
mod write;

use crate::compiler::{Compilation, Options};
use crate::error::Error;
use crate::model::Platform;
use crate::output::dart::{Update, former_outputs, refuse_newer};
use crate::project::pubspec::Pubspec;
use crate::project::xcode::entitlements::{self, Grant, MissingPermission};
use crate::project::{Cache, Layout, Loader};
use crate::source::Files;
use dart::Survey;
use draft::Draft;

pub struct Plan {
    /// The files that are new, and will be the user's.
    pub draft: Draft,
    /// The entitlements that change.
    pub grants: Vec<Grant>,
    /// The generated Dart that is missing or stale.
    pub dart: Update,
    pub notes: Vec<String>,
    /// What is left for the user to do, in order. Each is safe for a terminal.
    pub steps: Vec<String>,
    /// The bar as it will be.
    pub compilation: Compilation,
}

/// The app as it is before `init`.
struct App<'a> {
    loader: &'a Loader<'a>,
    options: &'a Options,
    layout: &'a Layout,
    pubspec: &'a Pubspec,
    code: &'a Survey,
}

impl Plan {
    pub fn new(files: &dyn Files, options: &Options) -> Result<Self, Error> {
        let mut cache = Cache::default();
        let mut loader = Loader::new(files, &options.working_folder, &mut cache);
        let (layout, pubspec) = find::app(&mut loader, options.path.as_deref())?;
        refuse_newer(files, &options.working_folder, &layout.out)?;
        let built_for = platforms::built_for(&mut loader, &layout.root);
        let code = Survey::of(&loader, &layout.root.join("lib"));
        let app = App { loader: &loader, options, layout: &layout, pubspec: &pubspec, code: &code };

        let mut notes = Vec::new();
        let present = if files.kind(&layout.menus).is_none() { Vec::new() } else { layout.menu_files(&loader)? };
        let mut draft = if present.is_empty() {
            menus::first(&app, built_for | layout.targets, &mut notes)?
        } else {
            resume::unfinished_menus(&app, &present, built_for | layout.targets, &mut notes).unwrap_or_default()
        };
        platforms::name(&app, built_for, &mut draft, &mut notes)?;
        let compilation = draft.compile(options)?;
        let bindings = bindings::provide(&app, &compilation.bar, &mut draft, &mut notes)?;

        notes.extend(flutter_version::too_old(&app));
        if !code.has_bar && !code.has_delegate {
            notes.extend(recipes::notes(&app, compilation.layout.targets));
        }

        let mut grants = Vec::new();
        for missing in entitlements::missing_permissions(&loader, &layout.root) {
            match missing {
                MissingPermission::Grantable(grant) => grants.push(grant),
                MissingPermission::ByHand(what_to_do) => notes.push(what_to_do),
            }
        }

        if built_for.has(Platform::Windows) && compilation.layout.targets.has(Platform::Windows) {
            notes.extend(windows::missing_remedies(&loader, &layout.root));
        }

        present.iter().for_each(|path| draft.remove(path));
        draft.refuse_to_replace(&loader)?;
        let dart = Update::plan(files, &layout.out, compilation.dart().unwrap_or_default());
        dart.refuse_harm(files, &options.working_folder)?;
        notes.extend(former_outputs(&options.working_folder, &layout));
        let steps = steps::remaining(&app, &compilation, &bindings, built_for);
        Ok(Self { draft, grants, dart, notes, steps, compilation })
    }
}
