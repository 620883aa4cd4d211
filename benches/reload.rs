//! From the start of a save to a client holding the new bar, beside Vite serving it as a JSON module.

use std::fs;
use std::io::{BufRead, BufReader};
use std::net::{TcpListener, TcpStream};
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};
use std::thread::sleep;
use std::time::Duration;

use tungstenite::WebSocket;
use tungstenite::client::IntoClientRequest;

use crate::bars::Shape;
use crate::timing::Samples;
use crate::{MENUC, REPOSITORY, bars};

const WARM_UP: usize = 10;
const SAVES: usize = 100;

struct Case {
    shape: Shape,
    /// Between any two saves. Vite's watcher drops a second change to a file within 50 ms.
    pause: Duration,
}

const CASES: [Case; 4] = [
    Case { shape: Shape::of(200), pause: Duration::from_millis(60) },
    Case { shape: Shape::of(2_000), pause: Duration::from_millis(60) },
    // A longer pause lets the processor's caches go cold, as they are between a person's saves.
    Case { shape: Shape { items: 2_000, menus: 80, probes: 25, popups: 0 }, pause: Duration::from_millis(120) },
    Case { shape: Shape { popups: 50, ..Shape::of(200) }, pause: Duration::from_millis(60) },
];

/// A dev server, its client, and the file that is saved.
struct Contender {
    name: String,
    server: Child,
    socket: WebSocket<TcpStream>,
    /// Vite's frame only names the module, which the client must then fetch.
    fetch: Option<(ureq::Agent, u16)>,
    file: PathBuf,
    text: String,
    samples: Samples,
}

fn connect(port: u16, path: &str, protocol: Option<&str>) -> WebSocket<TcpStream> {
    let mut request = format!("ws://127.0.0.1:{port}{path}").into_client_request().unwrap();
    request
        .headers_mut()
        .extend(protocol.map(|name| (tungstenite::http::header::SEC_WEBSOCKET_PROTOCOL, name.parse().unwrap())));
    let stream = TcpStream::connect(("127.0.0.1", port)).unwrap();
    stream.set_read_timeout(Some(Duration::from_secs(30))).unwrap();
    let mut socket = tungstenite::client(request, stream).unwrap().0;
    socket.read().unwrap();
    socket
}

fn get(agent: &ureq::Agent, port: u16, path: &str) -> String {
    agent.get(format!("http://127.0.0.1:{port}{path}")).call().unwrap().body_mut().read_to_string().unwrap()
}

impl Contender {
    fn menuc(folder: &Path, files: &[String]) -> Self {
        bars::write_project(folder, files);
        let mut server = Command::new(MENUC)
            .args(["serve", "--port", "0"])
            .current_dir(folder)
            .stdout(Stdio::piped())
            .stderr(Stdio::null())
            .spawn()
            .unwrap();
        let address = BufReader::new(server.stdout.take().unwrap()).lines().next().unwrap().unwrap();
        let socket = connect(address.rsplit(':').next().unwrap().parse().unwrap(), "/ws", None);
        let index = files.iter().position(|text| text.contains(bars::PROBE)).unwrap();
        Self {
            name: format!("menuc, {} file{}", files.len(), if files.len() == 1 { "" } else { "s" }),
            server,
            socket,
            fetch: None,
            file: folder.join(format!("menus/{index:02}.kdl")),
            text: files[index].clone(),
            samples: Samples::default(),
        }
    }

    fn vite(script: &Path, folder: &Path, json: String) -> Self {
        fs::create_dir_all(folder).unwrap();
        fs::write(folder.join("bar.json"), &json).unwrap();
        fs::write(
            folder.join("main.js"),
            "import bar from './bar.json';\nimport.meta.hot.accept('./bar.json', () => {});\nconsole.log(bar);\n",
        )
        .unwrap();
        let port = TcpListener::bind("127.0.0.1:0").unwrap().local_addr().unwrap().port();
        let mut command = Command::new("node");
        command.arg(script).args([
            "--host",
            "127.0.0.1",
            "--strictPort",
            "--logLevel",
            "error",
            "--port",
            &port.to_string(),
        ]);
        let server = command.current_dir(folder).stdin(Stdio::piped()).spawn().unwrap();
        (0..300)
            .find(|_| TcpStream::connect(("127.0.0.1", port)).inspect_err(|_| sleep(Duration::from_millis(60))).is_ok())
            .expect("Vite starts");
        let agent =
            ureq::Agent::config_builder().proxy(None).timeout_global(Some(Duration::from_secs(30))).build().into();
        for module in ["/main.js", "/bar.json?import"] {
            get(&agent, port, module);
        }
        sleep(Duration::from_secs(1));
        let socket = connect(port, "/", Some("vite-hmr"));
        Self {
            name: "Vite".to_owned(),
            server,
            socket,
            fetch: Some((agent, port)),
            file: folder.join("bar.json"),
            text: json,
            samples: Samples::default(),
        }
    }

    fn save(&mut self, round: usize) {
        let label = format!("Saved {round}.");
        let text = self.text.replace(bars::PROBE, &label);
        self.samples.time(|| {
            fs::write(&self.file, text).unwrap();
            loop {
                let frame = self.socket.read().unwrap().into_text().unwrap();
                let holds_it = match &self.fetch {
                    None => frame.contains(&label),
                    Some((agent, port)) => {
                        let update: serde_json::Value = serde_json::from_str(&frame).unwrap();
                        update["updates"][0]["timestamp"].as_u64().is_some_and(|time| {
                            get(agent, *port, &format!("/bar.json?import&t={time}")).contains(&label)
                        })
                    }
                };
                if holds_it {
                    break;
                }
            }
        });
    }

    /// The peak on Linux, and elsewhere the present figure.
    fn megabytes(&self) -> f64 {
        let id = self.server.id();
        let peak = fs::read_to_string(format!("/proc/{id}/status"))
            .ok()
            .and_then(|status| Some(status.split_once("VmHWM:")?.1.to_owned()));
        let present = || {
            String::from_utf8(Command::new("ps").args(["-o", "rss=", "-p", &id.to_string()]).output().unwrap().stdout)
                .unwrap()
        };
        peak.unwrap_or_else(present).split_whitespace().next().unwrap().parse::<f64>().unwrap() / 1024.0
    }
}

impl Drop for Contender {
    fn drop(&mut self) {
        let _ = self.server.kill();
        let _ = self.server.wait();
    }
}

/// The JSON of what is saved: the bar, or one pop-up, which Vite would serve as a module of its own.
fn changed_payload(project: &Path, shape: Shape) -> String {
    let mut command = Command::new(MENUC);
    command.args(["build", "--print"]).current_dir(project);
    if shape.popups > 0 {
        command.args(["--popup", &format!("row-{}", shape.popups / 2)]);
    }
    serde_json::from_slice::<serde_json::Value>(&command.output().unwrap().stdout).unwrap().to_string()
}

pub fn run() {
    let vite = Path::new(REPOSITORY).join("tests/node_modules/vite/bin/vite.js");
    if !vite.exists() {
        return println!("not run: it needs Vite, which `benches/run reload` installs");
    }
    println!(
        "| items | changed | server | median | of Vite's | p95 | of Vite's | peak memory | of Vite's |\n|---|---|---|---|---|---|---|---|---|"
    );
    for Case { shape, pause } in CASES {
        let scratch = tempfile::tempdir().unwrap();
        let (folder, menus) = (|name| scratch.path().join(name), bars::menus(shape));
        let split = Contender::menuc(&folder("split"), &menus);
        let whole = Contender::menuc(&folder("whole"), &[menus.concat()]);
        let mut all = [Contender::vite(&vite, &folder("vite"), changed_payload(&folder("whole"), shape)), split, whole];
        for round in 0..WARM_UP + SAVES {
            for contender in &mut all {
                if round == WARM_UP {
                    contender.samples = Samples::default();
                }
                sleep(pause);
                contender.save(round);
            }
        }
        let figures = |contender: &Contender| {
            [contender.samples.median(), contender.samples.percentile(95), contender.megabytes()]
        };
        let [vite_median, vite_p95, vite_memory] = figures(&all[0]);
        let popups = if shape.popups == 0 { String::new() } else { format!(" and {} pop-ups", shape.popups) };
        for contender in &all {
            let [median, p95, memory] = figures(contender);
            let ratios = [median / vite_median, p95 / vite_p95, memory / vite_memory];
            println!(
                "| {}{popups} | {} | {} | {median:.2} ms | {:.2} | {p95:.2} ms | {:.2} | {memory:.1} MB | {:.2} |",
                shape.items, shape.probes, contender.name, ratios[0], ratios[1], ratios[2]
            );
        }
    }
}
