//! The listening socket, and the addresses by which it is reached.

use std::io;
use std::net::{IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr, ToSocketAddrs};

use tokio::net::{TcpListener, TcpSocket};

use crate::error::Error;

/// By default the kernel would queue megabytes of old bars for a client that has stopped reading.
const SEND_BUFFER: u32 = 128 * 1024;

pub fn bind(host: &str, port: u16) -> Result<TcpListener, Error> {
    let unknown = |cause| {
        Error::io("listen on", host, &cause)
            .with_help("give `--host` an address of this machine, or 0.0.0.0 for all of them")
    };
    let addresses = (host.trim_matches(['[', ']']), port).to_socket_addrs().map_err(unknown)?;
    // Apps connect to 127.0.0.1, so `localhost` must not mean ::1.
    let address = addresses.min_by_key(SocketAddr::is_ipv6).ok_or_else(|| unknown(io::ErrorKind::NotFound.into()))?;
    listen(address).map_err(|cause| match cause.kind() {
        io::ErrorKind::AddrInUse => Error::new(format!("port {port} is already in use, perhaps by another `menuc serve`"))
            .with_help("stop that, or choose another with `--port` and tell the app with `--dart-define=MENUC_URL=ws://127.0.0.1:PORT/ws`"),
        io::ErrorKind::AddrNotAvailable => unknown(cause),
        _ => Error::io("listen on", address, &cause),
    })
}

fn listen(address: SocketAddr) -> io::Result<TcpListener> {
    // Linux refuses an overlap by itself.
    if !cfg!(target_os = "linux") && overlaps_a_listener(address) {
        return Err(io::ErrorKind::AddrInUse.into());
    }
    let socket = bound(address)?;
    socket.set_send_buffer_size(SEND_BUFFER)?;
    socket.listen(512)
}

fn bound(address: SocketAddr) -> io::Result<TcpSocket> {
    let socket = if address.is_ipv4() { TcpSocket::new_v4() } else { TcpSocket::new_v6() }?;
    // On Unix this allows a restart at once. On Windows it would allow two servers on one port.
    socket.set_reuseaddr(cfg!(unix))?;
    socket.bind(address)?;
    Ok(socket)
}

/// macOS and Windows let one server have a port on all addresses while another has it on one, and
/// an app then reaches the wrong server. They do refuse the very same address, so this tries those.
fn overlaps_a_listener(address: SocketAddr) -> bool {
    let overlapping: &[IpAddr] = match address.ip() {
        IpAddr::V4(Ipv4Addr::UNSPECIFIED) => &[IpAddr::V4(Ipv4Addr::LOCALHOST)],
        IpAddr::V6(Ipv6Addr::UNSPECIFIED) => {
            &[IpAddr::V6(Ipv6Addr::LOCALHOST), IpAddr::V4(Ipv4Addr::LOCALHOST), IpAddr::V4(Ipv4Addr::UNSPECIFIED)]
        }
        IpAddr::V4(_) => &[IpAddr::V4(Ipv4Addr::UNSPECIFIED)],
        IpAddr::V6(_) => &[IpAddr::V6(Ipv6Addr::UNSPECIFIED)],
    };
    let is_taken =
        |&ip: &IpAddr| bound((ip, address.port()).into()).is_err_and(|cause| cause.kind() == io::ErrorKind::AddrInUse);
    overlapping.iter().any(is_taken)
}

/// The address for a browser on this machine.
pub fn from_here(address: SocketAddr) -> SocketAddr {
    let ip = match address.ip() {
        IpAddr::V4(Ipv4Addr::UNSPECIFIED) => Ipv4Addr::LOCALHOST.into(),
        IpAddr::V6(Ipv6Addr::UNSPECIFIED) => Ipv6Addr::LOCALHOST.into(),
        ip => ip,
    };
    SocketAddr::new(ip, address.port())
}

/// The addresses for another device.
pub fn from_elsewhere(address: SocketAddr) -> Vec<SocketAddr> {
    let interfaces =
        if address.ip().is_unspecified() { if_addrs::get_if_addrs().unwrap_or_default() } else { Vec::new() };
    let outward = interfaces.iter().filter(|interface| !interface.is_loopback() && !interface.is_link_local());
    let found: Vec<_> = outward
        .filter(|interface| interface.ip().is_ipv4() == address.is_ipv4())
        .map(|interface| SocketAddr::new(interface.ip(), address.port()))
        .collect();
    if found.is_empty() { vec![from_here(address)] } else { found }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_port_is_not_shared_between_loopback_and_all_addresses() {
        for (first, second) in [("127.0.0.1", "0.0.0.0"), ("127.0.0.1", "::"), ("0.0.0.0", "127.0.0.1")] {
            let listener = std::net::TcpListener::bind((first, 0)).unwrap();
            let port = listener.local_addr().unwrap().port();
            let ip = second.parse().unwrap();
            assert!(overlaps_a_listener(SocketAddr::new(ip, port)), "{first}, then {second}");
            assert!(!overlaps_a_listener(SocketAddr::new(ip, 0)), "{second} on a free port");
        }
    }
}
