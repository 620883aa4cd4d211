//! Messages over standard input and output. lsp-server's own reader ends at the first bad message.

use std::io::{self, BufRead, Read};

use lsp_server::{ErrorCode, Message};
use serde_json::{Value, json};

use crate::console;
use crate::error::Error;

/// Room for the largest menu file, escaped. A header that claims more is taken to be wrong.
const LARGEST_MESSAGE: u64 = 64 * 1024 * 1024;

/// The next message that makes sense, with an error sent for each that doesn't. None at the end.
pub fn receive(input: &mut impl BufRead) -> Result<Option<Message>, Error> {
    while let Some(body) = body(input).map_err(|cause| Error::io("read", "standard input", &cause))? {
        match parse(&body) {
            Ok(message) => return Ok(Some(message)),
            Err(InvalidMessage { id, code, reason }) => {
                let error = json!({ "code": code as i32, "message": reason });
                let reply = json!({ "jsonrpc": "2.0", "id": id, "error": error }).to_string();
                console::print(format!("Content-Length: {}\r\n\r\n{reply}", reply.len()))?;
            }
        }
    }
    Ok(None)
}

/// What to answer to something that is not a message.
struct InvalidMessage {
    id: Option<Value>,
    code: ErrorCode,
    reason: String,
}

fn parse(body: &[u8]) -> Result<Message, InvalidMessage> {
    let value: Value = serde_json::from_slice(body).map_err(|fault| InvalidMessage {
        id: None,
        code: ErrorCode::ParseError,
        reason: fault.to_string(),
    })?;
    let id = value.get("id").cloned();
    let reason = match serde_json::from_value(value) {
        Ok(Message::Notification(_)) if id.is_some() => "this id is not valid".to_owned(),
        Ok(message) => return Ok(message),
        Err(fault) => fault.to_string(),
    };
    Err(InvalidMessage { id, code: ErrorCode::InvalidRequest, reason })
}

fn body(input: &mut impl BufRead) -> io::Result<Option<Vec<u8>>> {
    let mut length = None;
    let mut bytes = Vec::new();
    while input.take(LARGEST_MESSAGE).read_until(b'\n', &mut bytes)? > 0 {
        let line = String::from_utf8_lossy(&std::mem::take(&mut bytes)).to_ascii_lowercase();
        // After a wrong length, the header follows the leftovers of the last body on one line.
        if let Some((_, number)) = line.rsplit_once("content-length:") {
            length = number.trim().parse().ok().filter(|&length| length <= LARGEST_MESSAGE);
        } else if let Some(length) = length.filter(|_| line.trim().is_empty()) {
            input.take(length).read_to_end(&mut bytes)?;
            return Ok(Some(bytes));
        }
    }
    Ok(None)
}

pub fn send(message: &Message) -> Result<(), Error> {
    let mut bytes = Vec::new();
    message.write(&mut bytes).expect("a message serialises");
    console::print(bytes)
}
