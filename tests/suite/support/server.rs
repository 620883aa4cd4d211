//! A running `menuc serve`, and real clients of it on loopback.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpStream;
use std::process::{Child, ChildStdout, Command, Stdio};

use serde_json::Value;
use tungstenite::client::IntoClientRequest;
use tungstenite::{Message, WebSocket};

use super::{App, PATIENCE, eventually, labels};

pub struct Server {
    pub child: Child,
    pub port: u16,
    /// The first line of standard output.
    pub address: String,
    pub stdout: BufReader<ChildStdout>,
    log: tempfile::NamedTempFile,
}

pub struct Client(pub WebSocket<TcpStream>);

impl Server {
    pub fn start(app: &App, arguments: &str) -> Self {
        Self::spawn(&mut app.command(&format!("serve --port 0 {arguments}")))
    }

    pub fn spawn(command: &mut Command) -> Self {
        let log = tempfile::NamedTempFile::new().unwrap();
        let mut child = command.stdout(Stdio::piped()).stderr(log.reopen().unwrap()).spawn().unwrap();
        let mut stdout = BufReader::new(child.stdout.take().unwrap());
        let mut address = String::new();
        stdout.read_line(&mut address).unwrap();
        let port =
            address.strip_prefix("http://127.0.0.1:").and_then(|rest| rest.split(['/', '\n']).next()?.parse().ok());
        let server = Self { child, port: port.unwrap_or(0), address, stdout, log };
        assert!(port.is_some(), "no address: {}", server.log());
        server
    }

    pub fn log(&self) -> String {
        std::fs::read_to_string(self.log.path()).unwrap()
    }

    pub fn wait_for_log(&self, words: &str) {
        eventually(&format!("{words:?} in the log"), || self.log().contains(words));
    }

    fn stream(&self) -> TcpStream {
        let stream = TcpStream::connect(("127.0.0.1", self.port)).unwrap();
        stream.set_read_timeout(Some(PATIENCE)).unwrap();
        stream
    }

    /// The client, or the status that refused it.
    pub fn try_connect(&self, query: &str, origin: Option<&str>) -> Result<Client, u16> {
        let mut request = format!("ws://127.0.0.1:{}/ws?{query}", self.port).into_client_request().unwrap();
        request.headers_mut().extend(origin.map(|origin| (tungstenite::http::header::ORIGIN, origin.parse().unwrap())));
        match tungstenite::client(request, self.stream()) {
            Ok((socket, _)) => Ok(Client(socket)),
            Err(tungstenite::HandshakeError::Failure(tungstenite::Error::Http(response))) => {
                Err(response.status().as_u16())
            }
            Err(other) => panic!("{other}"),
        }
    }

    pub fn connect(&self, query: &str) -> Client {
        self.try_connect(query, None).unwrap()
    }

    /// A client that has taken its first bar.
    pub fn client(&self) -> Client {
        let mut client = self.connect("");
        client.expect("Menu.Set");
        client
    }

    /// The status and the whole response. The path goes out exactly as it is given.
    pub fn get_as(&self, host: &str, path: &str) -> (u16, String) {
        let mut stream = self.stream();
        write!(stream, "GET {path} HTTP/1.1\r\nHost: {host}\r\nConnection: close\r\n\r\n").unwrap();
        let mut response = String::new();
        stream.read_to_string(&mut response).unwrap();
        (response[9..12].parse().unwrap(), response)
    }

    pub fn get(&self, path: &str) -> (u16, String) {
        self.get_as(&format!("127.0.0.1:{}", self.port), path)
    }

    /// A figure of `ps` for the process.
    #[cfg(unix)]
    pub fn usage(&self, column: &str) -> String {
        let output = Command::new("ps")
            .args(["-o", &format!("{column}="), "-p", &self.child.id().to_string()])
            .output()
            .unwrap();
        String::from_utf8(output.stdout).unwrap().trim().to_owned()
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}

impl Client {
    pub fn next(&mut self) -> Value {
        serde_json::from_str(self.0.read().expect("a frame").to_text().unwrap()).unwrap()
    }

    /// The very next frame, which must have this method.
    #[track_caller]
    pub fn expect(&mut self, method: &str) -> Value {
        let frame = self.next();
        assert_eq!(frame["method"], method, "{frame}");
        frame
    }

    /// Skips to the bar that has this label, and returns the frames before it.
    pub fn until(&mut self, label: &str) -> Vec<Value> {
        std::iter::repeat_with(|| self.next()).take_while(|frame| !labels(&frame["args"]).contains(&label)).collect()
    }

    pub fn until_method(&mut self, method: &str) -> Value {
        std::iter::repeat_with(|| self.next()).find(|frame| frame["method"] == method).unwrap()
    }

    /// Skips to the diagnostics that have just these codes. A compile that a change overtakes may report others first.
    pub fn until_codes(&mut self, codes: &[&str]) {
        loop {
            let frame = self.until_method("Menuc.Diagnostics");
            if frame["args"]["diagnostics"].as_array().unwrap().iter().map(|found| &found["code"]).eq(codes) {
                return;
            }
        }
    }

    pub fn send(&mut self, text: &str) {
        self.0.send(Message::text(text)).unwrap();
    }

    /// Skips to the close frame.
    pub fn farewell(&mut self) -> (u16, String) {
        loop {
            if let Message::Close(Some(frame)) = self.0.read().expect("a close frame") {
                return (frame.code.into(), frame.reason.to_string());
            }
        }
    }
}
