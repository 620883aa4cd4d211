//! The URLs. Each is an embedded file, the socket, or an asset that the bar names.

use std::sync::Arc;

use axum::Router;
use axum::extract::{Query, Request, State};
use axum::http::header::{
    CACHE_CONTROL, CONTENT_SECURITY_POLICY, CONTENT_TYPE, REFERRER_POLICY, X_CONTENT_TYPE_OPTIONS,
};
use axum::http::{HeaderName, HeaderValue, StatusCode};
use axum::middleware::{Next, from_fn_with_state};
use axum::response::{IntoResponse, Response};
use axum::routing::get;
use serde::Deserialize;
use tower_http::set_header::SetResponseHeaderLayer;

use super::guard::{Caller, Guard, OTHER_SITE};
use super::socket::{self, Hub};
use crate::serve::frames::preview;

macro_rules! embedded {
    ($($name:literal $media_type:literal,)*) => {
        &[$((concat!("/", $name), concat!($media_type, "; charset=utf-8"), include_str!(concat!("../../../static/preview/", $name))),)*]
    };
}

const SOCKET: &str = "/ws";

const PAGE: &str = include_str!("../../../static/preview/index.html");

/// The same for every project, so they need no token.
const FILES: &[(&str, &str, &str)] = embedded![
    "icon.svg" "image/svg+xml",
    "page.css" "text/css",
    "menus.css" "text/css",
    "window.css" "text/css",
    "popups.css" "text/css",
    "main.js" "text/javascript",
    "connection.js" "text/javascript",
    "dom.js" "text/javascript",
    "menu-bar.js" "text/javascript",
    "menu-rows.js" "text/javascript",
    "problems.js" "text/javascript",
    "shortcuts.js" "text/javascript",
    "icons-licence.txt" "text/plain",
];

const HEADERS: [(HeaderName, &str); 5] = [
    (
        CONTENT_SECURITY_POLICY,
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; connect-src 'self'; \
         base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
    ),
    (X_CONTENT_TYPE_OPTIONS, "nosniff"),
    (REFERRER_POLICY, "no-referrer"),
    (CACHE_CONTROL, "no-cache"),
    (HeaderName::from_static("cross-origin-resource-policy"), "same-origin"),
];

pub fn router(hub: Arc<Hub>, guard: Guard) -> Router {
    let guard = Arc::new(guard);
    let mut router = Router::new()
        .route("/", get(axum::response::Html(PAGE)))
        .route(SOCKET, get(socket::connect))
        .route("/asset", get(asset))
        .route_layer(from_fn_with_state(
            Arc::clone(&guard),
            async |State(guard): State<Arc<Guard>>, request: Request, next: Next| {
                admit(guard.check_token(request.uri()), request, next).await
            },
        ));
    for &(path, media_type, content) in FILES {
        router = router.route(path, get(([(CONTENT_TYPE, media_type)], content)));
    }
    router = router.layer(from_fn_with_state(
        (guard, Arc::clone(&hub)),
        async |State((guard, hub)): State<(Arc<Guard>, Arc<Hub>)>, mut request: Request, next: Next| {
            admit(identify(&guard, &hub, &mut request), request, next).await
        },
    ));
    for (name, value) in HEADERS {
        router = router.layer(SetResponseHeaderLayer::overriding(name, HeaderValue::from_static(value)));
    }
    router.with_state(hub)
}

/// Adds its [`Caller`] to a request. A local page gets only the socket, and only if the app can be such a page.
fn identify(guard: &Guard, hub: &Hub, request: &mut Request) -> Result<(), &'static str> {
    let caller = guard.check_names(request.headers())?;
    if caller == Caller::LocalPage && !(request.uri().path() == SOCKET && hub.snapshot().runs_in_browser) {
        return Err(OTHER_SITE);
    }
    request.extensions_mut().insert(caller);
    Ok(())
}

async fn admit(verdict: Result<(), &'static str>, request: Request, next: Next) -> Response {
    match verdict {
        Ok(()) => next.run(request).await,
        Err(reason) => (StatusCode::FORBIDDEN, reason).into_response(),
    }
}

#[derive(Deserialize)]
struct AssetQuery {
    name: String,
}

async fn asset(State(hub): State<Arc<Hub>>, Query(query): Query<AssetQuery>) -> Response {
    match hub.snapshot().bar.as_ref().and_then(|bar| preview::named_asset(&bar.compilation, &query.name)) {
        Some((media_type, bytes)) => ([(CONTENT_TYPE, media_type)], bytes).into_response(),
        None => (StatusCode::NOT_FOUND, "the menu bar names no such asset").into_response(),
    }
}
