//! The WebSocket clients: apps and previews.

use std::sync::Arc;

use axum::extract::ws::{CloseFrame, Message, Utf8Bytes, WebSocket, WebSocketUpgrade, close_code};
use axum::extract::{Extension, Query, State};
use axum::http::StatusCode;
use axum::response::{IntoResponse, Response};
use serde::Deserialize;
use serde_json::json;
use tokio::sync::{broadcast, watch};

use super::guard::{Caller, OTHER_SITE};
use crate::diagnostic::wording::{cited, count, list};
use crate::model::{DEFAULT_PLATFORM, Platform, Vocabulary};
use crate::serve::frames::popup_frames::PopupFrames;
use crate::serve::frames::publisher::Publication;
use crate::serve::frames::snapshot::{self, Snapshot};
use crate::serve::log::Log;

/// The largest frame that a client may send. The only one with a meaning holds a single id.
const LARGEST_FRAME: usize = 64 * 1024;

pub struct Hub {
    snapshots: watch::Receiver<Publication>,
    /// `Menu.Selected` frames, each with the number of the client that sent it.
    selections: broadcast::Sender<(usize, Utf8Bytes)>,
    connections: watch::Sender<Connections>,
    last_refusal: watch::Sender<Utf8Bytes>,
    log: Log,
}

#[derive(Default, Clone, Copy)]
struct Connections {
    apps: usize,
    clients: usize,
    /// How many have ever connected.
    arrivals: usize,
    closing: bool,
}

#[derive(Deserialize)]
pub struct Greeting {
    platform: Option<String>,
    project: Option<String>,
    client: Option<String>,
}

struct Client {
    platform: Platform,
    project: Option<String>,
    caller: Caller,
    is_app: bool,
    wants_preview: bool,
    sent: Sent,
}

/// The last frame of each kind that a client was sent.
#[derive(Default)]
struct Sent {
    bar: Option<Utf8Bytes>,
    popups: PopupFrames,
    problems: Option<Utf8Bytes>,
    preview: Option<Utf8Bytes>,
    apps: Option<Utf8Bytes>,
}

pub async fn connect(
    State(hub): State<Arc<Hub>>,
    Query(greeting): Query<Greeting>,
    Extension(caller): Extension<Caller>,
    upgrade: WebSocketUpgrade,
) -> Response {
    let Some(platform) = greeting.platform.as_deref().map_or(Some(DEFAULT_PLATFORM), Platform::named) else {
        return (StatusCode::BAD_REQUEST, format!("the platform is {}", list(Platform::names(), "or"))).into_response();
    };
    let wants_preview = greeting.client.as_deref() == Some("preview");
    if wants_preview && caller == Caller::LocalPage {
        return (StatusCode::FORBIDDEN, OTHER_SITE).into_response();
    }
    let is_app = !wants_preview && caller != Caller::OwnPage;
    let client =
        Client { platform, project: greeting.project, caller, is_app, wants_preview, sent: Default::default() };
    let upgrade = upgrade.max_message_size(LARGEST_FRAME).max_frame_size(LARGEST_FRAME).read_buffer_size(4096);
    upgrade.on_upgrade(async move |socket| hub.attend(socket, client).await)
}

impl Hub {
    pub fn new(snapshots: watch::Receiver<Publication>, log: Log) -> Self {
        Self {
            snapshots,
            selections: broadcast::Sender::new(64),
            connections: watch::Sender::default(),
            last_refusal: watch::Sender::default(),
            log,
        }
    }

    pub fn snapshot(&self) -> Arc<Snapshot> {
        Arc::clone(&self.snapshots.borrow().snapshot)
    }

    /// Tells every client to go, and waits until all have.
    pub async fn close(&self) {
        self.connections.send_modify(|connections| connections.closing = true);
        let _ = self.connections.subscribe().wait_for(|connections| connections.clients == 0).await;
    }

    async fn attend(&self, mut socket: WebSocket, mut client: Client) {
        let name = if client.is_app { format!("an app on {}", client.platform) } else { "a preview".to_owned() };
        if let Some(refusal) = client.refusal(&self.snapshot()) {
            // A refused app tries again every two seconds.
            if self.last_refusal.send_replace(refusal.reason.clone()) != refusal.reason {
                self.log.line(&format!("refused {name}: {}", refusal.reason));
            }
            return send_close(socket, refusal).await;
        }
        let mut number = 0;
        self.connections.send_modify(|connections| {
            connections.apps += usize::from(client.is_app);
            connections.clients += 1;
            connections.arrivals += 1;
            number = connections.arrivals;
        });
        self.log.line(&format!("{name} connected ({} in all)", count(self.connections.borrow().clients, "client")));
        if let Some(farewell) = self.exchange_frames(&mut socket, &mut client, number).await {
            send_close(socket, farewell).await;
        }
        self.connections.send_modify(|connections| {
            connections.apps -= usize::from(client.is_app);
            connections.clients -= 1;
        });
        self.log.line(&format!("{name} disconnected"));
    }

    /// Runs until the connection ends, with a close frame if it is the server that ends it.
    ///
    /// A slow client waits in `send`, and afterwards sees only the newest snapshot.
    async fn exchange_frames(&self, socket: &mut WebSocket, client: &mut Client, number: usize) -> Option<CloseFrame> {
        let (mut snapshots, mut connections, mut selections) =
            (self.snapshots.clone(), self.connections.subscribe(), self.selections.subscribe());
        snapshots.mark_changed();
        loop {
            tokio::select! {
                Ok(()) = snapshots.changed() => {}
                Ok(()) = connections.changed() => {}
                selection = selections.recv(), if client.is_app => {
                    if let Some((_, frame)) = selection.ok().filter(|(sender, _)| *sender != number) {
                        socket.send(Message::Text(frame)).await.ok()?;
                    }
                }
                message = socket.recv() => {
                    match message? {
                        // Any local server can make such a page, so it must not run the commands of an app.
                        Ok(Message::Text(text)) if client.caller != Caller::LocalPage => self.relay(number, &text),
                        Ok(_) => {}
                        Err(_) => return Some(CloseFrame { code: close_code::SIZE, reason: "a frame was malformed, or larger than 64 KiB".into() }),
                    }
                    // A flood from one client must not keep the others from their turn.
                    tokio::task::yield_now().await;
                    continue;
                }
            }
            let (publication, connections) = (snapshots.borrow_and_update().clone(), *connections.borrow_and_update());
            let _send_guard = publication.send_guard();
            let snapshot = publication.snapshot;
            if connections.closing {
                return Some(CloseFrame { code: close_code::AWAY, reason: "menuc serve has stopped".into() });
            }
            if let Some(refusal) = client.refusal(&snapshot) {
                return Some(refusal);
            }
            for frame in client.news(&snapshot, connections.apps) {
                socket.send(Message::Text(frame)).await.ok()?;
            }
        }
    }

    /// Passes a selection on to the apps. The frame is rebuilt, so that it carries nothing but the id.
    fn relay(&self, sender: usize, text: &str) {
        let frame: serde_json::Value = serde_json::from_str(text).unwrap_or_default();
        if let (Some("Menu.Selected"), Some(id)) = (frame["method"].as_str(), frame["args"]["id"].as_str()) {
            let _ = self.selections.send((sender, snapshot::frame("Menu.Selected", json!({ "id": id }))));
        }
    }
}

/// Waits a moment for the client's own close frame, so that it sees ours rather than a reset.
async fn send_close(mut socket: WebSocket, frame: CloseFrame) {
    let _ = tokio::time::timeout(crate::serve::SHUTDOWN_TIMEOUT, async {
        if socket.send(Message::Close(Some(frame))).await.is_ok() {
            while let Some(Ok(_)) = socket.recv().await {}
        }
    })
    .await;
}

impl Client {
    /// A close frame rather than a status, because Dart's WebSocket hides the body of a refusal.
    fn refusal(&self, snapshot: &Snapshot) -> Option<CloseFrame> {
        let reason = self.other_project(snapshot).or_else(|| self.missing_platform(snapshot));
        let reason = reason.or_else(|| self.unwanted_page(snapshot))?;
        Some(CloseFrame { code: close_code::POLICY, reason: reason[..reason.floor_char_boundary(123)].into() })
    }

    fn other_project(&self, snapshot: &Snapshot) -> Option<String> {
        let (ours, theirs) = (snapshot.project.as_ref()?, self.project.as_ref()?);
        (ours != theirs).then(|| format!("this server is for the project {}, not {}", cited(ours), cited(theirs)))
    }

    /// An app whose platform is not compiled is refused, since a live bar would hide that its release build has none.
    fn missing_platform(&self, snapshot: &Snapshot) -> Option<String> {
        let is_compiled = snapshot.bar.as_ref()?.compilation.compiled.has(self.platform);
        let (platform, name) = (self.platform, self.platform.name());
        (!is_compiled && !self.wants_preview)
            .then(|| format!("the menus are not compiled for {platform}; add `{name}` to `platforms` in menuc.kdl"))
    }

    /// For a page that connected before the project stopped naming the web.
    fn unwanted_page(&self, snapshot: &Snapshot) -> Option<String> {
        (self.caller == Caller::LocalPage && !snapshot.runs_in_browser)
            .then(|| "a page may connect only while `platforms` in menuc.kdl has `web`".to_owned())
    }

    /// The frames that differ from those that this client was last sent.
    fn news(&mut self, snapshot: &Snapshot, apps: usize) -> Vec<Utf8Bytes> {
        let mut news = Vec::new();
        let mut tell = |sent: &mut Option<Utf8Bytes>, frame: &Utf8Bytes| {
            if sent.as_ref() != Some(frame) {
                news.push(frame.clone());
                *sent = Some(frame.clone());
            }
        };
        if let Some(frame) = snapshot.bar.as_ref().and_then(|bar| bar.frame(self.platform)) {
            tell(&mut self.sent.bar, frame);
        }
        if let Some(popups) = snapshot.bar.as_ref().and_then(|bar| bar.popups(self.platform)) {
            let mut sent = std::mem::replace(&mut self.sent.popups, popups.clone());
            popups.iter().for_each(|(name, frame)| tell(&mut sent.remove(name), frame));
            sent.keys().for_each(|name| tell(&mut None, &snapshot::removed_popup(name)));
        }
        match &snapshot.problems {
            Some(problems) => tell(&mut self.sent.problems, problems),
            // Only a client that has heard of problems needs to hear that they are gone.
            None if self.sent.problems.is_some() => tell(&mut self.sent.problems, &snapshot::problems(&[], None)),
            None => {}
        }
        if self.wants_preview {
            if let Some(bar) = &snapshot.bar {
                tell(&mut self.sent.preview, bar.preview());
            }
            tell(&mut self.sent.apps, &snapshot::frame("Menuc.Apps", json!({ "count": apps })));
        }
        news
    }
}
