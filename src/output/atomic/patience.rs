//! Trying again when Windows refuses a file for a moment.
//!
//! It does so while another program has the file open, as virus scanners, indexers and the Dart
//! analyzer do with a file that has just been written.

use std::time::Duration;
use std::{io, thread};

/// `ERROR_ACCESS_DENIED`, `ERROR_SHARING_VIOLATION` and `ERROR_LOCK_VIOLATION`.
const REFUSALS: [i32; 3] = [5, 32, 33];

/// In milliseconds, and about two seconds in all.
const PAUSES: [u64; 9] = [5, 10, 20, 40, 80, 160, 320, 640, 720];

pub fn patiently<T>(mut action: impl FnMut() -> io::Result<T>) -> io::Result<T> {
    if cfg!(windows) { until_accepted(action, thread::sleep) } else { action() }
}

fn until_accepted<T>(mut action: impl FnMut() -> io::Result<T>, mut wait: impl FnMut(Duration)) -> io::Result<T> {
    for pause in PAUSES {
        match action() {
            Err(cause) if is_refusal(&cause) => wait(Duration::from_millis(pause)),
            result => return result,
        }
    }
    action()
}

fn is_refusal(cause: &io::Error) -> bool {
    cause.raw_os_error().is_some_and(|code| REFUSALS.contains(&code))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_refusal_is_tried_again_for_a_while_and_any_other_failure_is_not() {
        for (failures, expected_error, expected_waits) in [
            (vec![], None, 0),
            (vec![5, 32, 33], None, 3),
            (vec![32, 2], Some(2), 1),
            (vec![5; 100], Some(5), PAUSES.len()),
        ] {
            let mut failures = failures.into_iter().map(io::Error::from_raw_os_error);
            let mut waits = 0;
            let result = until_accepted(|| failures.next().map_or(Ok(()), Err), |_| waits += 1);
            assert_eq!(result.err().and_then(|cause| cause.raw_os_error()), expected_error);
            assert_eq!(waits, expected_waits);
        }
    }
}
