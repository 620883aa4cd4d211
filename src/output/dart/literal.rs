//! Values as Dart literals. They differ from JSON only in quotes, escapes and layout, so serde_json writes them.

use std::io::{self, Write};

use serde::Serialize;
use serde_json::Serializer;
use serde_json::ser::{CharEscape, Formatter};

use crate::diagnostic::wording::{is_invisible, is_unprintable};

/// Whose members get a line each, so that a diff shows one line for one change.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Lines {
    ForLists,
    ForMaps,
}

/// Declares a constant. `head` is what stands between `const` and the value.
pub fn constant(dart: &mut String, about: &str, head: &str, value: &impl Serialize, lines: Lines) {
    *dart += &format!("\n/// {about}\nconst {head}");
    write(dart, value, lines, 0);
    *dart += ";\n";
}

/// Every list in `value` is a list of maps. `depth` is how far the line that it begins on is indented.
pub fn write(dart: &mut String, value: &impl Serialize, lines: Lines, depth: usize) {
    let mut bytes = Vec::new();
    let formatter = Dart { lines, depth, has_members: false };
    value.serialize(&mut Serializer::with_formatter(&mut bytes, formatter)).expect("the constants serialise");
    *dart += str::from_utf8(&bytes).expect("only text was written");
}

struct Dart {
    lines: Lines,
    depth: usize,
    /// Whether the collection that ends next has had any.
    has_members: bool,
}

impl Dart {
    fn open(&mut self, out: &mut (impl Write + ?Sized), bracket: &str, kind: Lines) -> io::Result<()> {
        self.depth += usize::from(self.lines == kind);
        self.has_members = false;
        out.write_all(bracket.as_bytes())
    }

    fn begin_member(&self, out: &mut (impl Write + ?Sized), is_first: bool, kind: Lines) -> io::Result<()> {
        if self.lines == kind { self.new_line(out) } else { out.write_all(if is_first { b"" } else { b", " }) }
    }

    fn end_member(&mut self, out: &mut (impl Write + ?Sized), kind: Lines) -> io::Result<()> {
        self.has_members = true;
        out.write_all(if self.lines == kind { b"," } else { b"" })
    }

    fn close(&mut self, out: &mut (impl Write + ?Sized), bracket: &str, kind: Lines) -> io::Result<()> {
        if self.lines == kind {
            self.depth -= 1;
            if self.has_members {
                self.new_line(out)?;
            }
        }
        out.write_all(bracket.as_bytes())
    }

    fn new_line(&self, out: &mut (impl Write + ?Sized)) -> io::Result<()> {
        out.write_all(b"\n")?;
        (0..self.depth).try_for_each(|_| out.write_all(b"  "))
    }
}

impl Formatter for Dart {
    fn begin_array<W: Write + ?Sized>(&mut self, out: &mut W) -> io::Result<()> {
        self.open(out, "<Map<String, Object?>>[", Lines::ForLists)
    }

    fn begin_array_value<W: Write + ?Sized>(&mut self, out: &mut W, is_first: bool) -> io::Result<()> {
        self.begin_member(out, is_first, Lines::ForLists)
    }

    fn end_array_value<W: Write + ?Sized>(&mut self, out: &mut W) -> io::Result<()> {
        self.end_member(out, Lines::ForLists)
    }

    fn end_array<W: Write + ?Sized>(&mut self, out: &mut W) -> io::Result<()> {
        self.close(out, "]", Lines::ForLists)
    }

    fn begin_object<W: Write + ?Sized>(&mut self, out: &mut W) -> io::Result<()> {
        self.open(out, "{", Lines::ForMaps)
    }

    fn begin_object_key<W: Write + ?Sized>(&mut self, out: &mut W, is_first: bool) -> io::Result<()> {
        self.begin_member(out, is_first, Lines::ForMaps)
    }

    fn begin_object_value<W: Write + ?Sized>(&mut self, out: &mut W) -> io::Result<()> {
        out.write_all(b": ")
    }

    fn end_object_value<W: Write + ?Sized>(&mut self, out: &mut W) -> io::Result<()> {
        self.end_member(out, Lines::ForMaps)
    }

    fn end_object<W: Write + ?Sized>(&mut self, out: &mut W) -> io::Result<()> {
        self.close(out, "}", Lines::ForMaps)
    }

    fn begin_string<W: Write + ?Sized>(&mut self, out: &mut W) -> io::Result<()> {
        out.write_all(b"'")
    }

    fn end_string<W: Write + ?Sized>(&mut self, out: &mut W) -> io::Result<()> {
        out.write_all(b"'")
    }

    /// A fragment has no backslash, double quote or ASCII control character.
    fn write_string_fragment<W: Write + ?Sized>(&mut self, out: &mut W, fragment: &str) -> io::Result<()> {
        let is_hidden = |character: char| character > '~' && (is_unprintable(character) || is_invisible(character));
        let mut written = 0;
        for (at, character) in
            fragment.char_indices().filter(|&(_, each)| matches!(each, '\'' | '$') || is_hidden(each))
        {
            out.write_all(&fragment.as_bytes()[written..at])?;
            written = at + character.len_utf8();
            if is_hidden(character) {
                write!(out, "{}", character.escape_unicode())
            } else {
                write!(out, "\\{character}")
            }?;
        }
        out.write_all(&fragment.as_bytes()[written..])
    }

    /// Dart has JSON's escapes.
    fn write_char_escape<W: Write + ?Sized>(&mut self, out: &mut W, escape: CharEscape) -> io::Result<()> {
        match escape {
            CharEscape::Quote => out.write_all(b"\""),
            _ => serde_json::ser::CompactFormatter.write_char_escape(out, escape),
        }
    }
}
