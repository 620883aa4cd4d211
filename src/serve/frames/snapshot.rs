//! What the server currently has to say, as frames. `docs/wire.md` describes them.

use std::collections::BTreeMap;
use std::sync::{Arc, Mutex, OnceLock};

use axum::extract::ws::Utf8Bytes;
use serde::Serialize;
use serde_json::json;
use serde_json::value::RawValue;

use super::menu_texts::MenuTexts;
use super::popup_frames::{PopupCache, PopupFrames};
use super::preview;
use crate::compiler::Compilation;
use crate::diagnostic::Diagnostic;
use crate::diagnostic::lines::Json;
use crate::diagnostic::terminal::excerpt_text;
use crate::error::Error;
use crate::model::{AccessKey, Platform};
use crate::output::details::{Details, details};
use crate::output::payload::{ByLocale, Payload};
use crate::source::Span;

/// Raised only for a change that an older runtime would misread.
const PROTOCOL: u32 = 1;

const MOST_DIAGNOSTICS: usize = 50;
const LONGEST_EXCERPT: usize = 400;

#[derive(Default)]
pub struct Snapshot {
    /// The last bar that compiled.
    pub bar: Option<Arc<GoodBar>>,
    /// `Menuc.Diagnostics`, unless there is nothing to report.
    pub problems: Option<Utf8Bytes>,
    /// The name in the pubspec.
    pub project: Option<String>,
    /// Whether the project names the web. It follows the settings even while the menus have errors.
    pub runs_in_browser: bool,
}

/// Each frame is made when a client first needs it, so that none waits for another's.
pub struct GoodBar {
    pub compilation: Compilation,
    frames: [OnceLock<Utf8Bytes>; Platform::ALL.len()],
    popups: [OnceLock<PopupFrames>; Platform::ALL.len()],
    preview: OnceLock<Utf8Bytes>,
    /// Shared with the bars before and after this one.
    menu_texts: Arc<[Mutex<MenuTexts>; Platform::ALL.len()]>,
    popup_caches: Arc<[Mutex<PopupCache>; Platform::ALL.len()]>,
}

/// `Menu.Set` or `Menuc.Popup`.
#[derive(Serialize)]
struct MenusFrame<'a, Args, Leaf> {
    method: &'static str,
    #[serde(skip_serializing_if = "str::is_empty")]
    name: &'a str,
    args: Args,
    protocol: u32,
    roles: BTreeMap<&'a str, &'static str>,
    translations: ByLocale<'a, String>,
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    details: BTreeMap<&'a str, Details>,
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    hidden: BTreeMap<&'a str, Vec<Leaf>>,
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    letters: ByLocale<'a, AccessKey>,
}

#[derive(Serialize)]
struct Menus<'a> {
    menus: Vec<&'a RawValue>,
}

pub fn frame(method: &str, args: impl Serialize) -> Utf8Bytes {
    json!({ "method": method, "args": args }).to_string().into()
}

fn menus_frame(method: &'static str, payload: &Payload, args: impl Serialize) -> Utf8Bytes {
    let frame = MenusFrame {
        method,
        name: payload.name(),
        args,
        protocol: PROTOCOL,
        roles: payload.roles(),
        translations: payload.translations(),
        details: details(&payload.bar),
        hidden: payload.hidden(),
        letters: payload.letters(),
    };
    serde_json::to_string(&frame).expect("a payload serialises").into()
}

const POPUP: &str = "Menuc.Popup";

pub(super) fn popup_frame(payload: &Payload) -> Utf8Bytes {
    menus_frame(POPUP, payload, payload)
}

pub fn removed_popup(name: &str) -> Utf8Bytes {
    let frame = json!({ "method": POPUP, "name": name, "args": { "menus": [] }, "protocol": PROTOCOL, "roles": {}, "translations": {} });
    frame.to_string().into()
}

impl GoodBar {
    pub fn new(compilation: Compilation, before: Option<&Self>) -> Self {
        let menu_texts = before.map(|before| Arc::clone(&before.menu_texts)).unwrap_or_default();
        let popup_caches = before.map(|before| Arc::clone(&before.popup_caches)).unwrap_or_default();
        Self {
            compilation,
            frames: Default::default(),
            popups: Default::default(),
            preview: OnceLock::new(),
            menu_texts,
            popup_caches,
        }
    }

    /// `Menu.Set` or `Menu.Clear`. None for a platform that was not compiled.
    pub fn frame(&self, platform: Platform) -> Option<&Utf8Bytes> {
        self.compilation.compiled.has(platform).then(|| self.compiled_frame(platform))
    }

    fn compiled_frame(&self, platform: Platform) -> &Utf8Bytes {
        self.frames[platform as usize].get_or_init(|| {
            let payload = self.compilation.payload_tree(platform, None);
            let texts = self.menu_texts[platform as usize].lock().expect("no frame panics").of(&payload);
            if texts.is_empty() && payload.bar.hidden.is_empty() {
                return r#"{"method":"Menu.Clear"}"#.into();
            }
            menus_frame("Menu.Set", &payload, Menus { menus: texts.iter().map(Arc::as_ref).collect() })
        })
    }

    /// A `Menuc.Popup` for each pop-up. None for a platform that was not compiled.
    pub fn popups(&self, platform: Platform) -> Option<&PopupFrames> {
        let make = || {
            self.popup_caches[platform as usize].lock().expect("no frame panics").frames(&self.compilation, platform)
        };
        self.compilation.compiled.has(platform).then(|| self.popups[platform as usize].get_or_init(make))
    }

    pub fn preview(&self) -> &Utf8Bytes {
        self.preview.get_or_init(|| frame("Menuc.Preview", preview::describe(&self.compilation)))
    }
}

/// `failure` is a file that can't be read, which has no line to point at.
pub fn problems(diagnostics: &[Diagnostic], failure: Option<&Error>) -> Utf8Bytes {
    let (errors, warnings): (Vec<_>, Vec<_>) = diagnostics.iter().partition(|diagnostic| diagnostic.is_error());
    let shown = errors.iter().chain(&warnings).take(MOST_DIAGNOSTICS).map(|diagnostic| {
        let mut object = json!(Json::from(*diagnostic));
        object["excerpt"] = excerpt(&diagnostic.span);
        for (index, (span, _)) in diagnostic.related.iter().enumerate() {
            object["related"][index]["excerpt"] = excerpt(span);
        }
        object
    });
    let args = json!({
        "diagnostics": shown.collect::<Vec<_>>(),
        "errors": errors.len() + usize::from(failure.is_some()),
        "warnings": warnings.len(),
        "failure": failure.map(Error::to_string),
    });
    frame("Menuc.Diagnostics", args)
}

/// The span's line, split around the span.
fn excerpt(span: &Span) -> serde_json::Value {
    let source = &span.source;
    let line = source.line(source.line_of(span.range.start));
    let within = |offset: usize| source.text.floor_char_boundary(offset.clamp(line.start, line.end));
    let start = within(span.range.start);
    let end = within(span.range.end.min(start + LONGEST_EXCERPT));
    json!({
        "before": excerpt_text(span, within(start.saturating_sub(LONGEST_EXCERPT))..start),
        "text": excerpt_text(span, start..end),
        "after": excerpt_text(span, end..within(end + LONGEST_EXCERPT)),
    })
}
