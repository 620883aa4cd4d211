//! The stable names of diagnostics. Each has a section in `docs/diagnostics.md`.

use std::fmt;

/// How much a diagnostic matters.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Severity {
    /// Nothing is built.
    Error,
    /// The bar builds, but a device would not show it as written.
    Warning,
}

impl fmt::Display for Severity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Error => "error",
            Self::Warning => "warning",
        })
    }
}

macro_rules! codes {
    ($($severity:ident $code:ident $name:literal,)*) => {
        #[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
        pub enum Code { $($code,)* }

        impl Code {
            pub const ALL: &[Self] = &[$(Self::$code,)*];

            pub fn name(self) -> &'static str {
                match self { $(Self::$code => $name,)* }
            }

            pub fn severity(self) -> Severity {
                match self { $(Self::$code => Severity::$severity,)* }
            }
        }
    };
}

codes! {
    Error Encoding "encoding",
    Error Limit "limit",
    Error Syntax "syntax",
    Error WrongQuotes "wrong-quotes",
    Error MissingQuotes "missing-quotes",
    Error BadEscape "bad-escape",
    Error WrongComment "wrong-comment",
    Error WrongKeyword "wrong-keyword",
    Error StrayComma "stray-comma",
    Error BadProperty "bad-property",
    Error MisplacedBrace "misplaced-brace",
    Error UnclosedBlock "unclosed-block",
    Error InvisibleCharacter "invisible-character",

    Error UnknownNode "unknown-node",
    Error UnknownProperty "unknown-property",
    Error UnknownValue "unknown-value",
    Error WrongType "wrong-type",
    Error MissingArgument "missing-argument",
    Error ExtraArgument "extra-argument",
    Error MisplacedNode "misplaced-node",
    Error UnexpectedChildren "unexpected-children",
    Error BadLabel "bad-label",
    Error MissingId "missing-id",
    Error BadId "bad-id",
    Error BadShortcut "bad-shortcut",
    Error BadAccessKey "bad-access-key",
    Error TwoIcons "two-icons",
    Error TwoChoices "two-choices",
    Error UnknownItem "unknown-item",
    Error DuplicateId "duplicate-id",
    Error DuplicateDartName "duplicate-dart-name",
    Error DuplicateIdentifier "duplicate-identifier",
    Error DuplicateShortcut "duplicate-shortcut",
    Warning DuplicateAccessKey "duplicate-access-key",
    Warning MissingShortcut "missing-shortcut",
    Warning RepeatedProperty "repeated-property",
    Warning IneffectiveProperty "ineffective-property",
    Warning UnknownWarning "unknown-warning",

    Warning ProvidedShortcut "provided-shortcut",
    Warning SystemShortcut "system-shortcut",
    Warning UnmappedKey "unmapped-key",
    Warning TypingKey "typing-key",
    Warning BareKey "bare-key",
    Warning UnknownSymbol "unknown-symbol",
    Warning NewerSymbol "newer-symbol",
    Warning MissingAsset "missing-asset",
    Warning AssetCase "asset-case",
    Warning UndeclaredAsset "undeclared-asset",
    Warning OutsideAsset "outside-asset",
    Warning AssetFormat "asset-format",
    Warning SubmenuAsset "submenu-asset",
    Warning NoApplicationMenu "no-application-menu",
    Warning NestedStandardMenu "nested-standard-menu",
    Warning StandardMenuIcon "standard-menu-icon",
    Warning StandardMenuLabel "standard-menu-label",
    Warning MenuOrder "menu-order",
    Warning EmptyMenu "empty-menu",
    Warning NeverShown "never-shown",
    Warning MissingProvidedItem "missing-provided-item",
    Warning ThreeDots "three-dots",
    Warning LabelMarkup "label-markup",

    Warning DanglingLink "dangling-link",
    Error BadProjectFile "bad-project-file",
    Error UnknownMessage "unknown-message",
    Error BadMessage "bad-message",
    Warning BadTranslation "bad-translation",
    Warning MissingTranslation "missing-translation",
}

impl Code {
    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|code| code.name() == name)
    }

    /// The codes that `allow=` takes.
    pub fn warnings() -> impl Iterator<Item = Self> {
        Self::ALL.iter().copied().filter(|code| code.severity() == Severity::Warning)
    }
}
