//! The sandbox permission that a macOS debug build needs to reach the dev server.

mod configurations;
mod grant;

use std::fs;
use std::path::{Path, PathBuf};

pub use grant::NETWORK_CLIENT;

use crate::project::{Loader, decode};
use configurations::{Configuration, Purpose};

/// Something that keeps a debug build from connecting.
pub enum MissingPermission {
    /// A file that menuc may add the permission to.
    Grantable(Grant),
    /// A sentence that says what the user has to do, and why menuc won't.
    ByHand(String),
}

pub struct Grant {
    pub path: PathBuf,
    pub old: Vec<u8>,
    pub new: Vec<u8>,
}

/// What the Debug configurations of the app at `root` lack, once for each file.
pub fn missing_permissions(loader: &Loader, root: &Path) -> Vec<MissingPermission> {
    let configurations = match configurations::read(loader, root) {
        Ok(configurations) => configurations,
        Err(reason) => return vec![unknown_file("Debug", &reason)],
    };
    let mut missing = Vec::new();
    let mut seen: Vec<&Path> = Vec::new();
    for debug in configurations.iter().filter(|configuration| configuration.purpose == Purpose::DebugOfApp) {
        match &debug.entitlements {
            Ok(path) if loader.files.kind(path).is_none() || seen.iter().any(|other| is_same_file(path, other)) => {}
            Ok(path) => {
                seen.push(path);
                missing.extend(missing_permission(loader, root, path, &configurations));
            }
            Err(reason) => missing.push(unknown_file(&debug.name, reason)),
        }
    }
    missing
}

fn unknown_file(configuration: &str, reason: &str) -> MissingPermission {
    MissingPermission::ByHand(format!(
        "live reload on macOS needs {NETWORK_CLIENT} in the entitlements of the {configuration} configuration; \
         menuc can't tell which file that is, because {reason}"
    ))
}

fn missing_permission(
    loader: &Loader,
    root: &Path,
    path: &Path,
    configurations: &[Configuration],
) -> Option<MissingPermission> {
    let uses_file = |each: &&Configuration| each.entitlements.as_ref().is_ok_and(|other| is_same_file(path, other));
    let mut debugs = configurations.iter().filter(|each| each.purpose == Purpose::DebugOfApp).filter(uses_file);
    let obstacle = match grant(loader, path, debugs.any(|debug| debug.has_sandbox_setting)) {
        Ok(grant) if grant.new == grant.old => return None,
        Ok(grant) => match obstacle(loader, root, path, configurations) {
            None => return Some(MissingPermission::Grantable(grant)),
            Some(obstacle) => obstacle,
        },
        Err(reason) => reason,
    };
    Some(MissingPermission::ByHand(format!(
        "live reload on macOS needs {NETWORK_CLIENT} in {}; add it in Xcode, since menuc leaves that file alone: {obstacle}",
        loader.name(path)
    )))
}

fn grant(loader: &Loader, path: &Path, has_sandbox_setting: bool) -> Result<Grant, String> {
    let old = loader.files.read(path).map_err(|cause| format!("it can't be read: {cause}"))?;
    let source = decode(path, &loader.name(path), &old).map_err(|fault| fault.message.into_string())?;
    let new = source.encoding.encode(&grant::granting_network_client(&source.text, has_sandbox_setting)?);
    Ok(Grant { path: path.to_owned(), old, new })
}

/// Why menuc must not edit a file, if it must not.
fn obstacle(loader: &Loader, root: &Path, path: &Path, configurations: &[Configuration]) -> Option<String> {
    for Configuration { name, entitlements, .. } in
        configurations.iter().filter(|each| each.purpose == Purpose::Release)
    {
        match entitlements {
            Ok(other) if is_same_file(path, other) => {
                return Some(format!(
                    "{name} uses it too, so give Debug a file of its own if you don't want to ship the permission"
                ));
            }
            Ok(_) => {}
            Err(reason) => return Some(format!("{name} may use it too, as {reason}")),
        }
    }
    if !loader.files.real_path(path).starts_with(loader.files.real_path(root)) {
        return Some("it is outside this app, and others may use it".to_owned());
    }
    fs::metadata(path).is_ok_and(|file| file.permissions().readonly()).then(|| "it is read-only".to_owned())
}

/// Through symbolic and hard links, and names that differ in letter case.
fn is_same_file(one: &Path, other: &Path) -> bool {
    // The comparison opens both, and would wait for ever at a named pipe.
    one.is_file() && other.is_file() && same_file::is_same_file(one, other).unwrap_or(false)
}
