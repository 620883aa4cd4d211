//! Which node a name stands for, and whether it may stand where it does.

use super::{Lowering, Scope, Within};
use crate::diagnostic::suggest::{self, Closeness, Suggestion};
use crate::diagnostic::wording::cited;
use crate::diagnostic::{Code, Diagnostic};
use crate::model::Vocabulary;
use crate::model::schema::{NodeKind, Property};
use crate::reader::suggesting;
use crate::syntax::Node;

impl Lowering<'_> {
    pub(super) fn kind(&mut self, node: &Node, scope: Scope) -> Option<NodeKind> {
        let name = node.name.text()?;
        let span = || self.reader.span(&node.name);
        let Some(kind) = NodeKind::named(name) else {
            let error = Diagnostic::new(Code::UnknownNode, &span(), format!("there is no node called {}", cited(name)));
            let elsewhere = NodeKind::known_elsewhere_as(name).map(|kind| {
                let fits = misplacement(kind, scope).is_none() && (kind.has_children() || node.children().is_empty());
                Suggestion {
                    name: kind.name(),
                    closeness: if fits { suggest::respelling(name) } else { Closeness::OneSlip },
                }
            });
            let suggestion = elsewhere.or_else(|| suggest::nearest(name, NodeKind::names()));
            let error = match name.strip_suffix([',', ':']) {
                Some(bare) if NodeKind::named(bare).is_some() => {
                    error.with_help(format!("write `{bare}` with no comma or colon")).with_fix(bare)
                }
                _ if Property::named(name.trim_end_matches(':')).is_some() => {
                    error.with_help("a property goes on its node's line, as name=value")
                }
                _ => suggesting(error, node.name.range.clone(), suggestion, NodeKind::names()),
            };
            self.reader.report(error);
            let meant = NodeKind::named(suggestion.filter(|near| near.closeness != Closeness::Loose)?.name)?;
            // A pop-up's ids and shortcuts would clash with the bar's, if its children were taken for strays.
            return (scope.menu.is_some() || meant == NodeKind::Popup).then_some(meant);
        };
        let has_children = !kind.has_children() && !node.children().is_empty();
        let error = if has_children {
            let error = Diagnostic::new(Code::UnexpectedChildren, &span(), format!("`{name}` can't have children"));
            error.with_help("for a submenu, write `menu`").with_guess("menu")
        } else if let Some(Misplacement { place, help }) = misplacement(kind, scope) {
            Diagnostic::new(Code::MisplacedNode, &span(), format!("`{name}` can't stand {place}")).with_help(help)
        } else {
            return Some(kind);
        };
        self.reader.report(error);
        (!has_children).then_some(kind)
    }
}

struct Misplacement {
    place: &'static str,
    help: &'static str,
}

fn misplacement(kind: NodeKind, scope: Scope) -> Option<Misplacement> {
    let (place, help) = match (kind, scope.within) {
        (NodeKind::Use, Within::Bar) => ("outside a pop-up", "move it inside a `popup`; the bar has each item once"),
        (NodeKind::Provided, Within::Popup) => {
            ("in a pop-up", "only the bar has the system's items, so write an `item` of your own")
        }
        (NodeKind::Popup, _) if scope.menu.is_some() => {
            ("inside another node", "move it to the top level; for a submenu, write `menu`")
        }
        _ if scope.menu.is_none() && !kind.is_top_level() => ("at the top level", "move it inside a `menu`"),
        _ => return None,
    };
    Some(Misplacement { place, help })
}
