//! Ids for imported items.

use std::collections::{HashMap, HashSet};

use crate::model::{Id, Role, Vocabulary};

/// Gives out ids, of which no two have the same name in Dart.
pub struct Ids {
    dart_names: HashSet<String>,
    /// The last number tried after each id, so that a run of one title doesn't count up from 2 each time.
    last_numbers: HashMap<String, usize>,
}

impl Ids {
    pub fn new() -> Self {
        let dart_names = Role::ALL.iter().map(|&role| Id::of_role(role).dart_name()).collect();
        Self { dart_names, last_numbers: HashMap::new() }
    }

    pub fn next(&mut self, menu: &str, title: &str) -> String {
        let base = Id::from_labels([menu, title]).map_or("item".to_owned(), |id| id.to_string());
        let number = self.last_numbers.entry(base.clone()).or_default();
        loop {
            *number += 1;
            let text = if *number == 1 { base.clone() } else { format!("{base}-{number}") };
            if Id::new(&text).is_some_and(|id| self.dart_names.insert(id.dart_name())) {
                return text;
            }
        }
    }
}
