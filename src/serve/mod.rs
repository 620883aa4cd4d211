//! The dev server.
//!
//! One thread watches and compiles (`reload`), and publishes each result as a `Snapshot`. Another
//! runs the sockets. They share only the newest snapshot, so no client can hold the compiler up.

mod frames;
mod http;
mod log;
mod reload;
mod watch;

use std::path::PathBuf;
use std::sync::Arc;
use std::time::Duration;

use axum::serve::ListenerExt;

use crate::compiler::Options;
use crate::console;
use crate::error::Error;
use frames::publisher::Publisher;
use http::guard::Guard;
use http::socket::Hub;
use http::{listen, routes};
use log::Log;
use reload::Reloader;

/// How long clients get to take their close frames.
const SHUTDOWN_TIMEOUT: Duration = Duration::from_millis(500);

pub struct Settings {
    pub options: Options,
    pub out: Option<PathBuf>,
    pub host: String,
    pub port: u16,
    pub open: bool,
    pub poll: bool,
}

/// Serves until Ctrl-C.
pub fn run(settings: Settings) -> Result<(), Error> {
    let runtime = tokio::runtime::Builder::new_current_thread().enable_all().build();
    runtime.map_err(|cause| Error::io("start", "the server", &cause))?.block_on(serve(settings))
}

async fn serve(settings: Settings) -> Result<(), Error> {
    let failed = |cause| Error::io("start", "the server", &cause);
    let interrupted = interruption().map_err(failed)?;
    let listener = listen::bind(&settings.host, settings.port)?;
    let address = listener.local_addr().map_err(failed)?;
    let guard = Guard::new(&settings.host, address)?;

    let log = Log::start();
    let (publisher, snapshots) = Publisher::new();
    let reloader = Reloader::start(&settings, publisher, log.clone()).await?;
    let hub = Arc::new(Hub::new(snapshots, log.clone()));

    let query = guard.token().map(|token| format!("?token={token}")).unwrap_or_default();
    let page = format!("http://{}/{query}", listen::from_here(address));
    let mut greeting = format!("{}\n", page.trim_end_matches('/'));
    if guard.token().is_some() {
        greeting += "Run the app on another device with:\n";
        for address in listen::from_elsewhere(address) {
            greeting += &format!("  flutter run '--dart-define=MENUC_URL=ws://{address}/ws{query}'\n");
        }
    }
    console::print(greeting)?;
    if settings.open {
        // On a thread, because a launcher may not return until its browser closes.
        let log = log.clone();
        std::thread::spawn(move || {
            if open::that(&page).is_err() {
                log.line(&format!("cannot open a browser from here; the preview is at {page}"));
            }
        });
    }

    // Nagle's algorithm would hold the tail of a frame back for up to 40 ms.
    let listener = listener.tap_io(|stream| drop(stream.set_nodelay(true)));
    tokio::select! {
        served = axum::serve(listener, routes::router(Arc::clone(&hub), guard)) => served.map_err(failed)?,
        () = interrupted => {}
    }
    let _ = tokio::time::timeout(SHUTDOWN_TIMEOUT, hub.close()).await;
    reloader.stop();
    log.flush();
    Ok(())
}

/// Listens from the call on, so that a signal sent as soon as the address is printed is not missed.
#[cfg(unix)]
fn interruption() -> std::io::Result<impl Future<Output = ()>> {
    use tokio::signal::unix::{SignalKind, signal};
    let (mut interrupt, mut terminate) = (signal(SignalKind::interrupt())?, signal(SignalKind::terminate())?);
    Ok(async move {
        tokio::select! {
            _ = interrupt.recv() => {}
            _ = terminate.recv() => {}
        }
    })
}

#[cfg(windows)]
fn interruption() -> std::io::Result<impl Future<Output = ()>> {
    let mut interrupt = tokio::signal::windows::ctrl_c()?;
    Ok(async move {
        interrupt.recv().await;
    })
}
