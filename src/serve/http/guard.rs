//! Who may talk to the server. Any web page can send requests to loopback, or rebind its own name to it.

use std::net::{IpAddr, SocketAddr};

use axum::http::header::{HOST, ORIGIN};
use axum::http::uri::Authority;
use axum::http::{HeaderMap, Uri};
use subtle::ConstantTimeEq;

use crate::error::Error;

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
    pub fn check_names(&self, headers: &HeaderMap) -> Result<(), &'static str> {
        let host = headers.get(HOST).and_then(|host| Authority::try_from(host.as_bytes()).ok());
        let host = host.filter(|host| self.is_own_name(host)).ok_or("menuc answers only to its own host names")?;
        let is_own_page = |origin: &Uri| {
            let is_here =
                |origin: &Authority| *origin == host || is_loopback(origin) && origin.port_u16() == Some(self.port);
            origin.scheme_str() == Some("http") && origin.authority().is_some_and(is_here)
        };
        // Native clients send no origin, and browsers always do on a WebSocket.
        match headers.get(ORIGIN) {
            Some(origin) if !Uri::try_from(origin.as_bytes()).is_ok_and(|origin| is_own_page(&origin)) => {
                Err("menuc refuses requests from other sites")
            }
            _ => Ok(()),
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
