//! "Did you mean".

use super::Certainty;

const JOINERS: [char; 2] = ['-', '_'];

/// The known name closest to a wrong one.
#[derive(Debug, Clone, Copy)]
pub struct Suggestion<'a> {
    pub name: &'a str,
    pub closeness: Closeness,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Closeness {
    /// The same word, in another style.
    Same,
    /// One slip of a finger away. It may still be another word, as `dash` is not `hash`.
    OneSlip,
    /// Further off, or no closer than another name.
    Loose,
}

impl Suggestion<'_> {
    pub fn certainty(self) -> Certainty {
        Certainty::certain_if(self.closeness == Closeness::Same)
    }
}

pub fn nearest<'a>(written: &str, known: impl IntoIterator<Item = &'a str>) -> Option<Suggestion<'a>> {
    let wrong = plain(written);
    let reach = (wrong.len() / 3).clamp(1, 6);
    let letters = wrong.bytes().fold([0; 256], |mut counts, byte| {
        counts[usize::from(byte)] += 1;
        counts
    });
    let mut best: Option<(usize, Suggestion)> = None;
    for name in known {
        if least_distance(&letters, name) > best.map_or(reach, |(least, _)| least) {
            continue;
        }
        let distance = strsim::osa_distance(&wrong, &plain(name));
        match &mut best {
            Some((least, tied)) if distance == *least => tied.closeness = Closeness::Loose,
            Some((least, _)) if distance > *least => {}
            _ if distance > reach || distance >= wrong.len() => {}
            _ => {
                let closeness = match distance {
                    0 => respelling(written),
                    1 if wrong.len() > 3 => Closeness::OneSlip,
                    _ => Closeness::Loose,
                };
                best = Some((distance, Suggestion { name, closeness }));
            }
        }
    }
    best.map(|(_, suggestion)| suggestion)
}

/// How close a word is to a name with the same letters. A joiner at either end is no matter of
/// style: `-item` and `_item` may be attempts to switch an item off.
pub fn respelling(written: &str) -> Closeness {
    let letters = written.trim_matches(JOINERS);
    if letters == written || letters.is_empty() { Closeness::Same } else { Closeness::OneSlip }
}

/// A cheap bound from the letters that two names don't share, which spares nearly all of the
/// 9,000 symbols the real distance.
fn least_distance(letters: &[u16; 256], name: &str) -> usize {
    let mut unmatched = *letters;
    let mut surplus = 0;
    for byte in name.bytes().filter(|byte| !matches!(byte, b'-' | b'_')) {
        let count = &mut unmatched[usize::from(byte.to_ascii_lowercase())];
        surplus += usize::from(*count == 0);
        *count = count.saturating_sub(1);
    }
    surplus.max(unmatched.iter().map(|&count| usize::from(count)).sum())
}

/// `removeDefaults` and `remove_defaults` are both `remove-defaults` in another style.
fn plain(name: &str) -> String {
    name.chars().filter(|c| !JOINERS.contains(c)).map(|c| c.to_ascii_lowercase()).collect()
}

/// Limits the searches through long lists, which would make a file where every item is wrong slow.
#[derive(Debug)]
pub struct SearchBudget {
    left: usize,
}

impl Default for SearchBudget {
    fn default() -> Self {
        Self { left: 25 }
    }
}

impl SearchBudget {
    pub fn nearest<'a>(&mut self, wrong: &str, known: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
        self.left = self.left.checked_sub(1)?;
        nearest(wrong, known).map(|suggestion| suggestion.name)
    }
}
