//! The systems that show a menu bar.

use std::fmt;
use std::ops::{BitAnd, BitOr};
use std::str::FromStr;

use strum::{IntoStaticStr, VariantArray};

use super::Vocabulary;
use crate::diagnostic::wording::list;
use crate::error::Error;

/// A system that shows a menu bar.
///
/// ```
/// use menuc::Platform;
///
/// assert_eq!("iOS".parse(), Ok(Platform::Ipados));
/// assert_eq!((Platform::ALL[0].name(), Platform::ALL[0].to_string()), ("macos", "macOS".to_owned()));
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "lowercase")]
#[non_exhaustive]
pub enum Platform {
    /// macOS.
    Macos,
    /// iPadOS, which Flutter calls iOS.
    Ipados,
    /// Windows.
    Windows,
    /// Linux.
    Linux,
    /// A browser, on any system.
    Web,
    /// Android.
    Android,
}

impl Platform {
    /// Every platform. A later release may add more.
    pub const ALL: &[Self] = Self::VARIANTS;

    /// Its name in menu files and on the command line, such as `macos`.
    pub fn name(self) -> &'static str {
        self.into()
    }

    /// Its name outside a sentence.
    pub(crate) fn title(self) -> &'static str {
        match self {
            Self::Macos => "macOS",
            Self::Ipados => "iPadOS",
            Self::Windows => "Windows",
            Self::Linux => "Linux",
            Self::Web => "Web",
            Self::Android => "Android",
        }
    }
}

impl Vocabulary for Platform {
    const NOUN: &str = "platform";

    fn alias(self) -> Option<&'static str> {
        (self == Self::Ipados).then_some("ios")
    }

    fn about(self) -> String {
        format!("Only on {self}.")
    }
}

/// From its [name](Self::name), in any letter case.
impl FromStr for Platform {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        Self::named(&name.to_ascii_lowercase()).ok_or_else(|| Error::new(format!("use {}", list(Self::names(), "or"))))
    }
}

impl fmt::Display for Platform {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(if *self == Self::Web { "the web" } else { self.title() })
    }
}

/// A set of platforms.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Platforms(u8);

/// What a command or a client gets when it names no platform.
pub const DEFAULT_PLATFORM: Platform = Platform::Macos;

impl Platforms {
    pub const NONE: Self = Self(0);
    pub const ALL: Self = Self((1 << Platform::ALL.len()) - 1);

    pub fn has(self, platform: Platform) -> bool {
        !(self & platform.into()).is_empty()
    }

    pub fn insert(&mut self, platform: Platform) {
        *self = *self | platform.into();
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
