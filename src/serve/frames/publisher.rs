//! Handing a snapshot to the sockets, and letting them go first.
//!
//! The sockets' thread often wakes on the compiler's core, where it would wait behind the log and
//! the Dart. So the compiler waits until the frames are out.

use std::convert::Infallible;
use std::sync::mpsc;
use std::sync::{Arc, Weak};
use std::time::Duration;

use tokio::runtime::Handle;
use tokio::sync::watch;

use super::snapshot::Snapshot;

/// How long a client that has stopped reading can hold the compiler up. It does so only once,
/// because it then takes no newer snapshot.
const LONGEST_WAIT: Duration = Duration::from_millis(20);

/// The compiler waits while anyone holds this. Nothing is sent on it: the channel closes with the last holder.
pub type SendGuard = mpsc::Sender<Infallible>;

#[derive(Default, Clone)]
pub struct Publication {
    pub snapshot: Arc<Snapshot>,
    send_guard: Weak<SendGuard>,
}

impl Publication {
    /// To be held while sending the snapshot's frames. None once the compiler has moved on.
    pub fn send_guard(&self) -> Option<Arc<SendGuard>> {
        self.send_guard.upgrade()
    }
}

pub struct Publisher {
    publications: watch::Sender<Publication>,
    sockets: Handle,
}

impl Publisher {
    /// Must be called on the sockets' runtime.
    pub fn new() -> (Self, watch::Receiver<Publication>) {
        let (publications, receiver) = watch::channel(Publication::default());
        (Self { publications, sockets: Handle::current() }, receiver)
    }

    pub fn current(&self) -> Arc<Snapshot> {
        Arc::clone(&self.publications.borrow().snapshot)
    }

    /// Returns when every client has been sent what is new to it.
    pub fn publish(&self, snapshot: Arc<Snapshot>) {
        let (guard, released) = mpsc::channel();
        let guard = Arc::new(guard);
        self.publications.send_replace(Publication { snapshot, send_guard: Arc::downgrade(&guard) });
        // The runtime has one thread and runs tasks in turn, so each client takes hold before this lets go.
        self.sockets.spawn(async move { drop(guard) });
        let _ = released.recv_timeout(LONGEST_WAIT);
    }
}
