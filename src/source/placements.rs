//! Where pieces of text lie in their files.

use foldhash::HashMap;

use super::{SourceId, Span};

#[derive(Debug, Clone, Default)]
pub struct Placements(HashMap<SourceId, Span>);

impl Placements {
    pub fn insert(&mut self, piece: SourceId, place: Span) {
        self.0.insert(piece, place);
    }

    /// The same text in its file. A span that is not in a piece stays as it is.
    pub fn locate(&self, span: &Span) -> Span {
        let Some(place) = self.0.get(&span.source.id()) else { return span.clone() };
        place.source.span(place.range.start + span.range.start..place.range.start + span.range.end)
    }
}
