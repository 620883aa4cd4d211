//! The systems that show a menu bar.

use std::fmt;
use std::ops::{BitAnd, BitOr};

use super::Vocabulary;
use crate::diagnostic::wording::list;

/// A system that shows a menu bar.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Platform {
    /// macOS.
    Macos,
    /// iPadOS, which Flutter calls iOS.
    Ipados,
}

impl Vocabulary for Platform {
    const NOUN: &str = "platform";
    const ALL: &[Self] = &[Self::Macos, Self::Ipados];

    fn name(self) -> &'static str {
        match self {
            Self::Macos => "macos",
            Self::Ipados => "ipados",
        }
    }

    fn alias(self) -> Option<&'static str> {
        (self == Self::Ipados).then_some("ios")
    }

    fn about(self) -> String {
        format!("Only on {self}.")
    }
}

impl fmt::Display for Platform {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Macos => "macOS",
            Self::Ipados => "iPadOS",
        })
    }
}

/// A set of platforms.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Platforms(u8);

impl Platforms {
    pub const NONE: Self = Self(0);
    pub const ALL: Self = Self((1 << Platform::ALL.len()) - 1);

    pub fn has(self, platform: Platform) -> bool {
        !(self & platform.into()).is_empty()
    }

    pub fn is_empty(self) -> bool {
        self == Self::NONE
    }

    pub fn iter(self) -> impl Iterator<Item = Platform> {
        Platform::ALL.iter().copied().filter(move |&platform| self.has(platform))
    }

    pub fn filter(self, keep: impl Fn(Platform) -> bool) -> Self {
        self.iter().filter(|&platform| keep(platform)).collect()
    }
}

impl From<Platform> for Platforms {
    fn from(platform: Platform) -> Self {
        Self(1 << platform as u8)
    }
}

impl FromIterator<Platform> for Platforms {
    fn from_iter<I: IntoIterator<Item = Platform>>(platforms: I) -> Self {
        platforms.into_iter().fold(Self::NONE, |set, platform| set | platform.into())
    }
}

impl BitAnd for Platforms {
    type Output = Self;

    fn bitand(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }
}

impl BitOr for Platforms {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

impl fmt::Display for Platforms {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&list(self.iter(), "and"))
    }
}
