//! The names of SF Symbols, and the system release that brought each.

use super::Release;
use crate::diagnostic::wording::list;
use crate::model::Platform;

/// Comments, then rows of name, macOS release and iPadOS release, sorted by name.
const TABLE: &str = include_str!("sf-symbols.tsv");

#[derive(Debug, Clone, Copy)]
pub enum Column {
    Macos = 1,
    Ipados = 2,
}

#[derive(Debug, Clone, Copy)]
pub struct Symbol {
    row: &'static str,
}

impl Symbol {
    /// A binary search of the text itself, so that a run pays nothing to load 9,000 names.
    pub fn named(name: &str) -> Option<Self> {
        let mut rows = TABLE;
        while !rows.is_empty() {
            let middle = rows.floor_char_boundary(rows.len() / 2);
            let start = rows[..middle].rfind('\n').map_or(0, |newline| newline + 1);
            let end = rows[start..].find('\n').map_or(rows.len(), |newline| start + newline + 1);
            let symbol = Self { row: rows[start..end].trim_end() };
            match symbol.name().cmp(name) {
                std::cmp::Ordering::Less => rows = &rows[end..],
                std::cmp::Ordering::Equal => return Some(symbol).filter(Self::is_row),
                std::cmp::Ordering::Greater => rows = &rows[..start],
            }
        }
        None
    }

    pub fn all() -> impl Iterator<Item = Self> {
        TABLE.lines().map(|row| Self { row }).filter(Self::is_row)
    }

    fn is_row(&self) -> bool {
        !self.row.starts_with('#')
    }

    pub fn name(self) -> &'static str {
        self.row.split_once('\t').map_or(self.row, |(name, _)| name)
    }

    /// "macOS 11.0+ and iPadOS 14.0+"
    pub fn availability(self) -> String {
        let releases =
            Platform::ALL.iter().filter_map(|&platform| Some(format!("{platform} {}+", self.since(platform)?)));
        list(releases, "and")
    }

    /// The first release on which a platform shows it. None if that has no symbols.
    pub fn since(self, platform: Platform) -> Option<Release> {
        let symbols = platform.host().icons.symbols.as_ref()?;
        let release = self.row.split('\t').nth(symbols.column as usize).and_then(|release| release.parse().ok());
        Some(release.expect("each row has a release in each column"))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_row_is_found_by_its_name() {
        assert!(Symbol::all().count() > 9000);
        for symbol in Symbol::all() {
            assert_eq!(Symbol::named(symbol.name()).map(|found| found.row), Some(symbol.row));
            assert!(
                symbol.since(Platform::Macos) >= Some(Release(10, 15))
                    && symbol.since(Platform::Ipados) >= Some(Release(13, 0))
            );
        }
    }
}
