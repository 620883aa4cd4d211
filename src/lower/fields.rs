//! A node's argument and properties, sorted by what its kind takes.

mod extra;

use crate::diagnostic::suggest::{self, Closeness, Suggestion};
use crate::diagnostic::wording::{cited, list};
use crate::diagnostic::{Certainty, Code, Diagnostic};
use crate::model::schema::{Argument, NodeKind, Property};
use crate::model::{Id, Label, Vocabulary};
use crate::reader::{Reader, suggesting};
use crate::syntax::{Node, Word, quote};

pub struct Fields<'a> {
    pub node: &'a Node,
    pub argument: Option<&'a Word>,
    kind: NodeKind,
    values: [Option<&'a Word>; Property::ALL.len()],
    /// Properties that are absent only because they are misspelt.
    misspelt: Vec<Property>,
    /// The node has a syntax error, which may be hiding anything that seems to be missing.
    damaged: bool,
}

impl<'a> Fields<'a> {
    pub fn read(reader: &mut Reader, node: &'a Node, kind: NodeKind) -> Self {
        let mut fields = Self {
            node,
            kind,
            argument: None,
            values: Default::default(),
            misspelt: Vec::new(),
            damaged: node.damaged,
        };
        if let Some(annotation) = node.annotations.first().filter(|_| !node.damaged) {
            let error = Diagnostic::new(
                Code::WrongType,
                &reader.span(annotation),
                "KDL reads this as a type, and menus have none",
            );
            reader.report(error.with_help("remove it, or put text with parentheses in quotes"));
        }
        for (index, entry) in node.entries.iter().enumerate() {
            match &entry.key {
                Some(key) => fields.property(reader, key, &entry.value),
                None if fields.argument.is_none() && kind.argument().is_some() => fields.argument = Some(&entry.value),
                None if fields.damaged || entry.value.value.is_none() => fields.damaged = true,
                None => {
                    reader.report(extra::argument(reader, node, kind, index));
                    fields.damaged = true;
                    // The value before it may be only the first word of what was meant.
                    let before = index.checked_sub(1).map(|before| &node.entries[before].value.range);
                    fields.values = fields.values.map(|value| value.filter(|word| Some(&word.range) != before));
                    fields.argument =
                        fields.argument.filter(|word| Some(&word.range) != before || word.text().is_some());
                    if entry.value.text().and_then(NodeKind::named).is_some() {
                        break;
                    }
                }
            }
        }
        fields
    }

    pub fn get(&self, property: Property) -> Option<&'a Word> {
        self.values[property as usize]
    }

    /// Whether the author really left it out.
    pub fn lacks(&self, property: Property) -> bool {
        self.get(property).is_none() && !self.damaged && !self.misspelt.contains(&property)
    }

    /// Whether every property that the author meant has been read.
    pub fn is_whole(&self) -> bool {
        !self.damaged && self.misspelt.is_empty()
    }

    /// The argument, with an error if there is none.
    pub fn needed_argument(&self, reader: &mut Reader) -> Option<&'a Word> {
        if self.argument.is_none() && !self.damaged {
            let noun = match self.kind.argument()? {
                Argument::Label => "a label",
                Argument::Type => "a type",
                Argument::Id => "an id",
                Argument::Name => "a name",
            };
            let error = Diagnostic::new(
                Code::MissingArgument,
                &reader.span(&self.node.name),
                format!("`{}` needs {noun}", self.kind.name()),
            );
            reader.report(error.with_help(format!("write it after the name, as in `{}`", self.kind.example())));
        }
        self.argument
    }

    /// `menu` is a name for the enclosing menu, with which the suggested id begins.
    pub fn report_missing_id(&self, reader: &mut Reader, label: &Label, menu: Option<&str>) {
        let Some(argument) = self.argument else { return };
        let id = Id::from_labels([menu.unwrap_or_default(), &label.text.value]);
        let property = format!("id={}", quote::value(id.as_ref().map_or("name", Id::as_str), reader.version));
        let error = Diagnostic::new(Code::MissingId, &label.text.span, "this item has no id");
        let help = format!("add {property}, the name that Dart will know it by");
        let end = argument.range.end;
        reader.report(error.with_help(help).with_edit(end..end, format!(" {property}"), Certainty::Guess));
    }

    fn property(&mut self, reader: &mut Reader, key: &Word, value: &'a Word) {
        let Some(name) = key.text() else {
            self.damaged = true;
            return;
        };
        let Some(&property) = self.kind.properties().iter().find(|property| property.name() == name) else {
            let error = self.unknown_property(reader, key, name, value);
            return reader.report(error);
        };
        if let Some(earlier) = self.values[property as usize].replace(value) {
            let warning =
                Diagnostic::new(Code::RepeatedProperty, &reader.span(value), format!("`{name}` is given twice"));
            let warning =
                warning.with_label("this one counts").with_related(&reader.span(earlier), "this one is ignored");
            reader.report(warning.with_help(format!("KDL keeps only the last, so remove one `{name}`")));
        }
    }

    fn unknown_property(&mut self, reader: &Reader, key: &Word, name: &str, value: &Word) -> Diagnostic {
        let (node, known) = (self.kind.name(), self.kind.properties());
        let error = Diagnostic::new(
            Code::UnknownProperty,
            &reader.span(key),
            format!("`{node}` has no property {}", cited(name)),
        );
        let names_argument = match self.kind.argument() {
            Some(Argument::Label) => matches!(name, "label" | "title" | "name" | "text"),
            Some(Argument::Type) => matches!(name, "type" | "role"),
            Some(Argument::Id) => name == "id",
            Some(Argument::Name) => matches!(name, "id" | "name"),
            None => false,
        };
        if names_argument && self.node.arguments().next().is_none() {
            self.damaged = true;
            let help = format!("write the value without a name, as in `{}`", self.kind.example());
            // The author may have meant `name` as the id, so that fix is only a guess.
            let certainty = Certainty::certain_if(name != "name");
            return error.with_help(help).with_edit(key.range.start..value.range.start, "", certainty);
        }

        let names = || known.iter().map(|property| property.name());
        let elsewhere = if name == "identifier" { Some(Property::Id) } else { Property::known_elsewhere_as(name) };
        let elsewhere = elsewhere
            .filter(|property| known.contains(property))
            .map(|property| Suggestion { name: property.name(), closeness: Closeness::Loose });
        let suggestion = elsewhere.or_else(|| suggest::nearest(name, names()));
        self.misspelt.extend(suggestion.and_then(|near| Property::named(near.name)));
        match (name, Property::named(name), suggestion) {
            ("disabled", _, Some(_)) => error.with_help(format!("write enabled={}", reader.version.boolean(false))),
            (_, Some(property), None) => {
                let owners = NodeKind::ALL.iter().filter(|kind| kind.properties().contains(&property));
                error.with_help(format!("it belongs on {}", list(owners.map(|kind| cited(kind.name())), "or")))
            }
            _ => suggesting(error, key.range.clone(), suggestion, names()),
        }
    }
}
