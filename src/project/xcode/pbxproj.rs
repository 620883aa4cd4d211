//! The old kind of property list in which Xcode keeps a project.

use std::collections::BTreeMap;

/// Far deeper than any real project.
const DEEPEST: usize = 32;

#[derive(Debug)]
pub enum Value {
    Text(String),
    List(Vec<Value>),
    Dictionary(BTreeMap<String, Value>),
}

impl Value {
    /// The outermost dictionary, whose braces the format lets a file leave out.
    pub fn parse(text: &str) -> Option<Self> {
        let mut parser = Parser { rest: text };
        let root =
            if parser.take('{') { parser.dictionary(0).filter(|_| parser.take('}')) } else { parser.dictionary(0) };
        root.filter(|_| parser.peek().is_none())
    }

    pub fn as_text(&self) -> Option<&str> {
        if let Self::Text(text) = self { Some(text) } else { None }
    }

    pub fn get(&self, key: &str) -> Option<&Self> {
        if let Self::Dictionary(entries) = self { entries.get(key) } else { None }
    }

    pub fn text(&self, key: &str) -> Option<&str> {
        self.get(key)?.as_text()
    }

    /// The texts in the list under `key`.
    pub fn texts(&self, key: &str) -> impl Iterator<Item = &str> {
        let list = if let Some(Self::List(values)) = self.get(key) { &values[..] } else { &[] };
        list.iter().filter_map(Self::as_text)
    }

    pub fn entries(&self) -> impl Iterator<Item = (&str, &Self)> {
        let entries = if let Self::Dictionary(entries) = self { Some(entries) } else { None };
        entries.into_iter().flatten().map(|(key, value)| (key.as_str(), value))
    }
}

struct Parser<'a> {
    rest: &'a str,
}

impl Parser<'_> {
    /// The next character that is not space or a comment.
    fn peek(&mut self) -> Option<char> {
        loop {
            self.rest = self.rest.trim_start();
            let end = match self.rest.get(..2) {
                Some("//") => "\n",
                Some("/*") => "*/",
                _ => return self.rest.chars().next(),
            };
            self.rest = self.rest[2..].split_once(end).map_or("", |(_, after)| after);
        }
    }

    fn take(&mut self, sign: char) -> bool {
        let is_next = self.peek() == Some(sign);
        if is_next {
            self.rest = &self.rest[sign.len_utf8()..];
        }
        is_next
    }

    fn expect(&mut self, sign: char) -> Option<()> {
        self.take(sign).then_some(())
    }

    fn value(&mut self, depth: usize) -> Option<Value> {
        if depth > DEEPEST {
            None
        } else if self.take('{') {
            self.dictionary(depth).filter(|_| self.take('}'))
        } else if self.take('(') {
            self.list(depth)
        } else {
            self.text().map(Value::Text)
        }
    }

    fn dictionary(&mut self, depth: usize) -> Option<Value> {
        let mut entries = BTreeMap::new();
        while !matches!(self.peek(), None | Some('}')) {
            let key = self.text()?;
            self.expect('=')?;
            entries.insert(key, self.value(depth + 1)?);
            self.expect(';')?;
        }
        Some(Value::Dictionary(entries))
    }

    fn list(&mut self, depth: usize) -> Option<Value> {
        let mut values = Vec::new();
        while !self.take(')') {
            values.push(self.value(depth + 1)?);
            self.take(',');
        }
        Some(Value::List(values))
    }

    fn text(&mut self) -> Option<String> {
        if self.take('"') {
            return self.quoted();
        }
        let ends_word = |character: char| character.is_whitespace() || "{}()=;,\"".contains(character);
        let (word, rest) = self.rest.split_at(self.rest.find(ends_word).unwrap_or(self.rest.len()));
        self.rest = rest;
        (!word.is_empty()).then(|| word.to_owned())
    }

    /// Escapes such as `\n` keep only their letter, since no name or path has one.
    fn quoted(&mut self) -> Option<String> {
        let mut characters = self.rest.chars();
        let mut text = String::new();
        loop {
            match characters.next()? {
                '"' => break,
                '\\' => text.push(characters.next()?),
                other => text.push(other),
            }
        }
        self.rest = characters.as_str();
        Some(text)
    }
}
