//! Between paths and `file:` URIs.
//!
//! The `url` crate would add some 25 crates to the first build, most of them ICU for host names. It also
//! converts Windows paths only on Windows, so that they could not be tested anywhere else.

use std::path::{Path, PathBuf};

use gen_lsp_types::Uri;
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, percent_encode};

/// All but what RFC 3986 calls unreserved, so that the strictest editor takes the result.
const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'.').remove(b'_').remove(b'~').remove(b'/');

/// None for a URI that names no file here, such as that of an editor's untitled buffer.
pub fn to_path(uri: &Uri) -> Option<PathBuf> {
    let uri = FileUri::parse(uri.as_ref())?;
    #[cfg(unix)]
    if uri.server.is_none() {
        use std::os::unix::ffi::OsStringExt;
        return Some(std::ffi::OsString::from_vec(uri.path).into());
    }
    if cfg!(windows) { uri.windows_path().map(PathBuf::from) } else { None }
}

/// None for a path that is not absolute.
pub fn from_path(path: &Path) -> Option<Uri> {
    if cfg!(windows) {
        return of_windows_path(path.to_str()?).map(Uri);
    }
    path.is_absolute().then(|| Uri(format!("file://{}", percent_encode(path.as_os_str().as_encoded_bytes(), ESCAPED))))
}

/// What a `file:` URI says.
struct FileUri {
    server: Option<String>,
    /// Decoded, with a `/` before each name and no `.` or `..` among them.
    path: Vec<u8>,
}

impl FileUri {
    fn parse(uri: &str) -> Option<Self> {
        let (scheme, rest) = uri.split_once(':')?;
        let rest = rest.split(['?', '#']).next().filter(|_| scheme.eq_ignore_ascii_case("file"))?;
        let (server, path) = match rest.strip_prefix("//") {
            // Some editors write `file://C:/…`, a slash short.
            Some(path) if has_drive(path) => ("", path),
            Some(rest) => rest.split_once('/')?,
            None => ("", rest.strip_prefix('/')?),
        };
        let mut names = Vec::new();
        for name in path.split('/').map(|name| percent_decode_str(name).collect::<Vec<_>>()) {
            match &name[..] {
                b"" | b"." => {}
                b".." => drop(names.pop()),
                _ => names.push(name),
            }
        }
        let is_local = server.is_empty() || server.eq_ignore_ascii_case("localhost");
        Some(Self {
            server: (!is_local).then(|| percent_decode_str(server).decode_utf8_lossy().into_owned()),
            path: [&b"/"[..], &names.join(&b'/')].concat(),
        })
    }

    fn windows_path(&self) -> Option<String> {
        let path = str::from_utf8(&self.path).ok()?.replace('/', "\\");
        match &self.server {
            Some(server) => Some(format!(r"\\{server}{path}")),
            None => path.strip_prefix('\\').filter(|path| has_drive(path)).map(str::to_owned),
        }
    }
}

fn of_windows_path(path: &str) -> Option<String> {
    // A resolved path may have the prefix that lifts Windows' limit on length.
    let path = path.replacen(r"\\?\UNC\", r"\\", 1);
    let path = path.strip_prefix(r"\\?\").unwrap_or(&path).replace('\\', "/");
    if has_drive(&path) {
        let (drive, rest) = path.split_once(':')?;
        return Some(format!("file:///{drive}:{}", percent_encode(rest.as_bytes(), ESCAPED)));
    }
    path.starts_with("//").then(|| format!("file:{}", percent_encode(path.as_bytes(), ESCAPED)))
}

fn has_drive(path: &str) -> bool {
    matches!(path.as_bytes(), [letter, b':', ..] if letter.is_ascii_alphabetic())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn windows_has_drives_and_servers() {
        let path = |uri| FileUri::parse(uri)?.windows_path();
        for (windows, uri) in [
            (r"C:\my app\[é].kdl", "file:///C:/my%20app/%5B%C3%A9%5D.kdl"),
            (r"\\nas\c$\a.kdl", "file://nas/c%24/a.kdl"),
        ] {
            assert_eq!(of_windows_path(windows).as_deref(), Some(uri));
            assert_eq!(path(uri).as_deref(), Some(windows));
        }
        for uri in ["file:///c%3A/a.kdl", "file://c:/a.kdl", "file://localhost/c:/a.kdl", "file:/c:/a.kdl"] {
            assert_eq!(path(uri).as_deref(), Some(r"c:\a.kdl"), "{uri}");
        }
        assert_eq!(path("file:///a.kdl"), None);
        assert_eq!(of_windows_path(r"\\?\C:\a").as_deref(), Some("file:///C:/a"));
        assert_eq!(of_windows_path(r"\\?\UNC\nas\share\a").as_deref(), Some("file://nas/share/a"));
        assert_eq!(of_windows_path(r"menus\a.kdl"), None);
    }

    #[cfg(unix)]
    #[test]
    fn any_unix_path_comes_back_from_its_uri() {
        use std::os::unix::ffi::OsStrExt;

        let path = Path::new(std::ffi::OsStr::from_bytes(b"/a b/[x]|#?%\\\xff.kdl"));
        let uri = Uri::from("file:///a%20b/%5Bx%5D%7C%23%3F%25%5C%FF.kdl");
        assert_eq!(from_path(path).as_ref(), Some(&uri));
        assert_eq!(to_path(&uri).as_deref(), Some(path));
        for uri in ["FILE://localhost/a/b", "file:/a/./c/../b", "file:///a/%62#L1"] {
            assert_eq!(to_path(&uri.into()), Some("/a/b".into()), "{uri}");
        }
        for uri in ["untitled:Untitled-1", "file://nas/a", "git:/a/b", "file:a", ""] {
            assert_eq!(to_path(&uri.into()), None, "{uri}");
        }
    }
}
