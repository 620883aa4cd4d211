//! The network side of the server: where it listens, whom it answers, its URLs and its WebSocket.

pub mod guard;
pub mod listen;
pub mod routes;
pub mod socket;
