//! easy_localization's linked files: `"menu": ":/menu.json"` in `de.json` stands for `de/menu.json`.

use std::collections::{HashSet, VecDeque};

use super::collector::Collector;
use super::file::{Format, Layout, MessageFile};
use super::text::Syntax;
use crate::diagnostic::wording::cited;
use crate::error::Error;
use crate::source::Span;
use crate::source::paths::absolute;

#[derive(Debug, Clone)]
pub struct FileLink {
    /// The dotted key above the linked file's messages.
    pub key: String,
    /// From the locale's own folder.
    pub path: String,
    pub span: Span,
}

/// The file that a message links to. Other text that begins with `:/` is an ordinary message.
pub fn target<'a>(message: &'a str, layout: &Layout) -> Option<&'a str> {
    let can_link = layout.format == Format::Json && matches!(layout.syntax, Syntax::EasyLocalization);
    let path = message.strip_prefix(":/").filter(|_| can_link)?.trim().trim_start_matches('/');
    path.ends_with(".json").then_some(path)
}

/// Adds the files that a locale's file links to, and those that they link to.
pub fn follow(collector: &mut Collector, locale: &str, file: &MessageFile) -> Result<(), Error> {
    let files = collector.loader.files;
    let folder = file.source.path.with_extension("");
    let mut visited = HashSet::new();
    let mut waiting = VecDeque::from(file.links.clone());
    while let Some(link) = waiting.pop_front() {
        let path = absolute(files, &folder, link.path.as_ref());
        let name = cited(&collector.loader.name(&path));
        if files.kind(&path).is_none() {
            let message = format!("there is no file {name}, so the messages below {} are missing", cited(&link.key));
            collector.warn(&link.span, message, "add that file, or correct the link");
        } else if !visited.insert(files.real_path(&path)) {
            let message = format!("{name} is linked twice, which easy_localization refuses");
            collector.warn(&link.span, message, "remove one of the links");
        } else {
            let layout = Layout { namespace: vec![link.key], ..Layout::new(Format::Json, Syntax::EasyLocalization) };
            if let Some(linked) = collector.read_named(&path, &layout)? {
                waiting.extend(linked.links.iter().cloned());
                collector.add_beneath(locale, linked);
            }
        }
    }
    Ok(())
}
