//! "Did you mean".

/// The known name closest to a wrong one.
#[derive(Debug, Clone, Copy)]
pub struct Suggestion<'a> {
    pub name: &'a str,
    /// No other name is as close, and the two differ by one slip of a finger or by style alone.
    pub certain: bool,
}

pub fn nearest<'a>(wrong: &str, known: impl IntoIterator<Item = &'a str>) -> Option<Suggestion<'a>> {
    let wrong = plain(wrong);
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
            Some((least, tied)) if distance == *least => tied.certain = false,
            Some((least, _)) if distance > *least => {}
            _ if distance > reach || distance >= wrong.len() => {}
            _ => {
                let certain = distance == 0 || distance == 1 && wrong.len() > 3;
                best = Some((distance, Suggestion { name, certain }));
            }
        }
    }
    best.map(|(_, suggestion)| suggestion)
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
    name.chars().filter(|c| !matches!(c, '-' | '_')).map(|c| c.to_ascii_lowercase()).collect()
}

/// Rations searches through long lists, which would make a file where every item is wrong slow.
#[derive(Debug)]
pub struct Ration {
    left: usize,
}

impl Default for Ration {
    fn default() -> Self {
        Self { left: 25 }
    }
}

impl Ration {
    pub fn nearest<'a>(&mut self, wrong: &str, known: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
        self.left = self.left.checked_sub(1)?;
        nearest(wrong, known).map(|suggestion| suggestion.name)
    }
}
