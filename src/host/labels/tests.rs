//! The rules that every row of the table keeps.

use std::collections::HashSet;

use super::*;
use crate::model::{Identifier, Provided, Role, Vocabulary};
use crate::project::translations::locale::normalise;

const PC_FAMILIES: [Family; 2] = [Family::Windows, Family::Linux];

fn terms(language: &Language) -> Vec<(Family, Term)> {
    language.labels.iter().map(|label| (label.family, label.term)).collect()
}

#[test]
fn every_language_has_every_term_once_and_can_be_found() {
    assert!(LANGUAGES.len() > 30);
    for language in &*LANGUAGES {
        assert_eq!(terms(language), terms(Language::english()), "{}", language.tag);
        assert_eq!(normalise(language.tag).as_deref(), Some(language.tag));
        assert!(std::ptr::eq(Language::of(language.tag).unwrap(), language), "{}", language.tag);
        for label in &language.labels {
            assert!(!label.text.is_empty() && label.text.trim() == &*label.text, "{label:?}");
            assert_eq!(label.text.contains(APP_NAME), label.term == Term::Provided(Provided::About), "{label:?}");
        }
    }
}

#[test]
fn english_has_the_labels_that_menu_files_are_written_with() {
    let text = |family, term| Language::english().label(family, term).map(|label| &*label.text);
    for family in [Family::Apple, Family::Windows, Family::Linux] {
        for &role in Role::ALL {
            assert_eq!(text(family, Term::Role(role)), Some(role.label()));
        }
        for &menu in Identifier::ALL {
            let has_none = menu == Identifier::Application || menu == Identifier::Services && family != Family::Apple;
            assert_eq!(text(family, Term::Menu(menu)), Some(menu.title()).filter(|_| !has_none));
        }
    }
}

#[test]
fn a_row_marks_one_typeable_letter_in_every_label_or_in_none() {
    for row in TABLE.lines().filter(|line| !line.starts_with('#')).skip(1) {
        let cells: Vec<_> = row.split('\t').collect();
        let is_unmarked = cells[1] == "apple" || ["hi", "ja", "ko", "zh", "zh_Hant"].contains(&cells[0]);
        for cell in cells[2..].iter().filter(|cell| **cell != "-") {
            let marked: Vec<_> = cell.split('&').skip(1).collect();
            assert_eq!(marked.len(), usize::from(!is_unmarked), "{cell}");
            assert!(marked.iter().all(|rest| AccessKey::new(rest.chars().next().unwrap()).is_some()), "{cell}");
            assert!(!cell.contains("&APP_NAME"), "{cell}");
        }
    }
}

#[test]
fn the_titles_have_different_letters_and_so_do_the_roles() {
    let titles = Identifier::ALL.iter().filter(|menu| !matches!(menu, Identifier::Application | Identifier::Services));
    let titles: Vec<_> = titles.map(|&menu| Term::Menu(menu)).collect();
    let roles: Vec<_> = Role::ALL.iter().map(|&role| Term::Role(role)).collect();
    for language in &*LANGUAGES {
        for (family, neighbours) in PC_FAMILIES.into_iter().flat_map(|family| [(family, &titles), (family, &roles)]) {
            let letters: HashSet<_> = neighbours.iter().filter_map(|&term| language.letter(family, term)).collect();
            assert_eq!(letters.len(), neighbours.len(), "{} {family:?}", language.tag);
        }
    }
}

#[test]
fn a_locale_finds_the_row_of_its_region_and_script() {
    for (locales, row) in [
        ("de de-AT de_Latn_DE", Some("de")),
        ("pt pt_BR", Some("pt")),
        ("pt_PT pt-ao", Some("pt_PT")),
        ("zh zh_CN zh_SG zh_Hans zh_Hans_HK", Some("zh")),
        ("zh_TW zh_HK zh_MO zh_Hant zh_Hant_CN zh-TW-Hant", Some("zh_Hant")),
        ("no nb no_NO", Some("nb")),
        ("iw he_IL", Some("he")),
        ("in", Some("id")),
        ("es_419", Some("es")),
        ("sw hi_Latn ms_Arab", None),
    ] {
        for locale in locales.split(' ') {
            assert_eq!(Language::of(&normalise(locale).unwrap()).map(|found| found.tag), row, "{locale}");
        }
    }
}
