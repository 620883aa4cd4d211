//! Who may talk to the server. Any web page can send requests to loopback, or rebind its own name to it.

use std::net::{IpAddr, SocketAddr};

use axum::http::header::{HOST, ORIGIN};
use axum::http::uri::Authority;
use axum::http::{HeaderMap, Uri};
use subtle::ConstantTimeEq;

use crate::error::Error;

pub const OTHER_SITE: &str = "menuc refuses requests from other sites";

/// Where a request comes from, if that is not another site.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Caller {
    /// It sends no origin, which browsers always do on a WebSocket.
    Native,
    OwnPage,
    /// A page on another loopback port, as an app's is under `flutter run`.
    LocalPage,
}

pub struct Guard {
    /// What `--host` was.
    host: String,
    port: u16,
    /// Needed when the server is reachable from beyond this machine.
    token: Option<String>,
}

impl Guard {
    pub fn new(host: &str, address: SocketAddr) -> Result<Self, Error> {
        let mut random = [0; 16];
        getrandom::fill(&mut random).map_err(|cause| Error::new(format!("cannot make a token: {cause}")))?;
        let token = (!address.ip().is_loopback()).then(|| format!("{:032x}", u128::from_le_bytes(random)));
        Ok(Self { host: host.to_ascii_lowercase(), port: address.port(), token })
    }

    pub fn token(&self) -> Option<&str> {
        self.token.as_deref()
    }

    /// Checks that a request is addressed to us, and doesn't come from another site's page.
    pub fn check_names(&self, headers: &HeaderMap) -> Result<Caller, &'static str> {
        let host = headers.get(HOST).and_then(|host| Authority::try_from(host.as_bytes()).ok());
        let host = host.filter(|host| self.is_own_name(host)).ok_or("menuc answers only to its own host names")?;
        let Some(origin) = headers.get(ORIGIN) else { return Ok(Caller::Native) };
        let origin = Uri::try_from(origin.as_bytes()).ok().filter(|origin| origin.scheme_str() == Some("http"));
        let origin = origin.as_ref().and_then(Uri::authority).ok_or(OTHER_SITE)?;
        if *origin == host || is_loopback(origin) && origin.port_u16() == Some(self.port) {
            Ok(Caller::OwnPage)
        } else if is_loopback(origin) {
            Ok(Caller::LocalPage)
        } else {
            Err(OTHER_SITE)
        }
    }

    pub fn check_token(&self, uri: &Uri) -> Result<(), &'static str> {
        let Some(token) = &self.token else { return Ok(()) };
        let mut given = uri.query().unwrap_or_default().split('&').filter_map(|pair| pair.strip_prefix("token="));
        let is_right = given.next().is_some_and(|given| given.as_bytes().ct_eq(token.as_bytes()).into());
        is_right.then_some(()).ok_or("this server needs the token that `menuc serve` printed when it started")
    }

    fn is_own_name(&self, host: &Authority) -> bool {
        let name = host.host().to_ascii_lowercase();
        // No site can rebind an address or a Bonjour name.
        let is_local_network = || ip(host).is_some() || name.ends_with(".local");
        !host.as_str().contains('@')
            && (is_loopback(host) || name == self.host || self.token.is_some() && is_local_network())
    }
}

fn ip(host: &Authority) -> Option<IpAddr> {
    host.host().trim_matches(['[', ']']).parse().ok()
}

fn is_loopback(host: &Authority) -> bool {
    host.host().eq_ignore_ascii_case("localhost") || ip(host).is_some_and(|ip| ip.is_loopback())
}
