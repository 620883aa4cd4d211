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
    let mut best: Option<(usize, Suggestion)> = None;
    for name in known {
        let candidate = plain(name);
        if candidate.len().abs_diff(wrong.len()) > reach {
            continue;
        }
        let distance = strsim::osa_distance(&wrong, &candidate);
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
