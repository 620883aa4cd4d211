//! From bytes as people save them to text, and back.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};

const BOM: char = '\u{feff}';

/// How a file is stored, so that a rewrite can store it the same way.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
pub struct Encoding {
    form: Form,
    bom: bool,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
enum Form {
    #[default]
    Utf8,
    Utf16Le,
    Utf16Be,
}

/// Bytes that menuc will not guess at.
#[derive(Debug)]
pub struct Undecodable {
    /// The text with stand-ins for what could not be read, for the report alone.
    pub lossy: String,
    /// Where in `lossy` the trouble begins.
    pub offset: usize,
    /// What the file seems to be, to follow "this file is".
    pub nature: String,
}

/// Reads UTF-8 and UTF-16, with or without a byte-order mark.
///
/// A legacy code page is refused: a few accented letters can't tell Mac Roman from Windows-1252,
/// and a wrong guess would ship garbled labels.
pub fn decode(bytes: &[u8]) -> Result<(String, Encoding), Undecodable> {
    let form = match bytes {
        [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] | [1..=255, 0, 0, 0, ..] | [0, 0, 0, 1..=255, ..] => {
            return Err(Undecodable { lossy: String::new(), offset: 0, nature: "UTF-32".into() });
        }
        [0xff, 0xfe, ..] | [1..=255, 0, ..] => Form::Utf16Le,
        [0xfe, 0xff, ..] | [0, 1..=255, ..] => Form::Utf16Be,
        _ => Form::Utf8,
    };
    let mut text = match form {
        Form::Utf8 => utf8(bytes)?,
        Form::Utf16Le => utf16(bytes, u16::from_le_bytes)?,
        Form::Utf16Be => utf16(bytes, u16::from_be_bytes)?,
    };
    let marks = text.len() - text.trim_start_matches(BOM).len();
    text.drain(..marks);
    Ok((text, Encoding { form, bom: marks > 0 }))
}

fn utf8(bytes: &[u8]) -> Result<String, Undecodable> {
    str::from_utf8(bytes).map(str::to_owned).map_err(|error| {
        let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
        let around = error.valid_up_to().saturating_sub(1024);
        detector.feed(&bytes[around..bytes.len().min(around + 64 * 1024)], true);
        let guess = detector.guess(None, Utf8Detection::Deny).name();
        Undecodable {
            lossy: String::from_utf8_lossy(bytes).into_owned(),
            offset: error.valid_up_to(),
            nature: format!("in a legacy encoding, probably {guess}"),
        }
    })
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String, Undecodable> {
    let (pairs, odd) = bytes.as_chunks();
    let mut text = String::with_capacity(pairs.len());
    let mut whole = odd.is_empty();
    for decoded in char::decode_utf16(pairs.iter().copied().map(unit)) {
        let Ok(character) = decoded else {
            whole = false;
            break;
        };
        text.push(character);
    }
    if whole {
        return Ok(text);
    }
    Err(Undecodable { offset: text.len(), lossy: text, nature: "damaged UTF-16".into() })
}

impl Encoding {
    /// The bytes of `text` in this encoding.
    pub fn encode(self, text: &str) -> Vec<u8> {
        let whole = if self.bom { format!("{BOM}{text}") } else { text.to_owned() };
        match self.form {
            Form::Utf8 => whole.into_bytes(),
            Form::Utf16Le => whole.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            Form::Utf16Be => whole.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        }
    }
}
