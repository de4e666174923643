//! The entities, joined by their relations and by generalization.

use alloc::collections::{BTreeMap, BTreeSet, VecDeque};
use alloc::{format, string::String, sync::Arc, vec, vec::Vec};

use engmath_shared::Signed;

use super::built_in::PI;
use super::compound::Symbol;
use super::scope::Scope;
use super::{CompoundUnit, Entity, EntityKind, Relation};
use crate::{Error, ErrorKind, Factor};

/// The longest chain of relations.
const MAX_DEPTH: usize = 64;
/// How many entities may cover one.
const MAX_GENERALS: usize = 64;

/// The place of an entity in a [`Graph`].
pub(super) type Id = usize;

/// Entities with no dangling IRI and no cycle of relations. Generalization may have cycles: the
/// general dalton and the general atomic mass unit cover each other.
#[derive(Debug)]
pub(super) struct Graph {
    /// In the order of their IRIs.
    pub nodes: Vec<Node>,
}

#[derive(Debug)]
pub(super) struct Node {
    pub entity: Arc<Entity>,
    /// One for each of the entity's relations.
    pub links: Vec<Link>,
    /// This entity and all that cover it, with their distances.
    generals: BTreeMap<Id, usize>,
    /// Greater than the depth of anything that a link leads to.
    pub depth: usize,
}

/// A relation with its symbols looked up.
#[derive(Debug)]
pub(super) struct Link {
    /// A prefix is a factor like any other. A relation that cannot be read still loads, as some
    /// published ones need to, and fails whoever converts through it.
    pub powers: Result<Vec<(Id, i16)>, Error>,
    pub scale: Signed,
    pub approximate: bool,
}

impl Graph {
    pub fn new(entities: BTreeMap<String, Arc<Entity>>) -> Result<Self, Error> {
        let node = |entity| Node { entity, links: Vec::new(), generals: BTreeMap::new(), depth: 0 };
        let mut graph = Self { nodes: entities.into_values().map(node).collect() };
        let mut covered_by = vec![BTreeSet::new(); graph.nodes.len()];
        for id in 0..graph.nodes.len() {
            let entity = Arc::clone(&graph.nodes[id].entity);
            for (index, iri) in entity.compatibility.iter().enumerate() {
                let locate = |e| entity.heading.locate(&format!("compatibility[{index}]"), e);
                let covered = graph.id(iri).map_err(locate)?;
                covered_by[covered].insert(id);
            }
            for (index, relation) in entity.relations.iter().enumerate() {
                let field = format!("{}.base-units", entity.relation_field(index));
                let link = graph.link(&entity, relation);
                graph.nodes[id].links.push(link.map_err(|e| entity.heading.locate(&field, e))?);
            }
        }
        let mut depths = vec![None; graph.nodes.len()];
        for id in 0..graph.nodes.len() {
            graph.nodes[id].depth = graph.measure(id, &mut Vec::new(), &mut depths)?;
            graph.nodes[id].generals = graph.generalize(id, &covered_by)?;
        }
        Ok(graph)
    }

    pub fn id(&self, iri: &str) -> Result<Id, Error> {
        self.nodes.binary_search_by(|node| node.entity.iri().cmp(iri)).map_err(|_| dangling(iri))
    }

    pub fn entity(&self, id: Id) -> &Arc<Entity> {
        &self.nodes[id].entity
    }

    pub fn powers(&self, unit: &CompoundUnit) -> Result<Vec<(Id, i16)>, Error> {
        let mut powers = Vec::new();
        for term in &unit.terms {
            for symbol in term.prefix.iter().chain([&term.unit]) {
                powers.push((self.id(&symbol.iri)?, term.power));
            }
        }
        Ok(powers)
    }

    fn link(&self, entity: &Entity, relation: &Relation) -> Result<Link, Error> {
        let mut scope = Scope::default();
        for (latin, iri) in &relation.base_units {
            let base = self.entity(self.id(iri)?);
            scope.add(Symbol::renamed(base, latin), false);
            if base.kind == EntityKind::Prefix {
                scope.add(Symbol::renamed(base, latin), true);
            }
        }
        let powers = if relation.expression.is_empty() && !relation.base_units.is_empty() {
            Err(Error::new(
                ErrorKind::Definition,
                "base units are listed but there is no expression",
            )
            .with_hint("say how they combine"))
        } else {
            let unit = scope.resolve(&relation.expression, "the relation's `base-units`");
            unit.and_then(|unit| self.powers(&unit))
        };
        // A file can give π only as a rounded figure, but the degree is defined by the real thing.
        let is_pi = entity.iri() == PI && relation.scale() == core::f64::consts::PI;
        let scale = if is_pi { Signed::Plus(Factor::PI) } else { relation.scale.exact };
        Ok(Link { powers, scale, approximate: !relation.defining && !is_pi })
    }

    /// The depth of `id`. `trail` holds the entities and relations that led here.
    fn measure(
        &self,
        id: Id,
        trail: &mut Vec<(Id, usize)>,
        depths: &mut [Option<usize>],
    ) -> Result<usize, Error> {
        if let Some(start) = trail.iter().position(|&(earlier, _)| earlier == id) {
            let cycle = trail[start..].iter().map(|step| step.0).chain([id]);
            let labels: Vec<&str> = cycle.map(|id| self.entity(id).label()).collect();
            let message = format!("the relations form a cycle: {}", labels.join(" → "));
            let error = Error::new(ErrorKind::Definition, message);
            return Err(self.blame(&trail[start..], error.with_hint("remove one of them")));
        }
        if trail.len() + depths[id].unwrap_or(0) > MAX_DEPTH {
            let message = format!("a chain of relations is longer than {MAX_DEPTH}");
            return Err(self.blame(trail, Error::new(ErrorKind::Limit, message)));
        }
        if let Some(depth) = depths[id] {
            return Ok(depth);
        }
        let mut depth = 0;
        for (index, link) in self.nodes[id].links.iter().enumerate() {
            trail.push((id, index));
            for &(next, _) in link.powers.iter().flatten() {
                depth = depth.max(1 + self.measure(next, trail, depths)?);
            }
            trail.pop();
        }
        depths[id] = Some(depth);
        Ok(depth)
    }

    /// Places `error` at a relation on `trail` that came from a file, since the user can mend that.
    fn blame(&self, trail: &[(Id, usize)], error: Error) -> Error {
        match trail.iter().min_by_key(|(id, _)| self.entity(*id).file().is_none()) {
            Some(&(id, index)) => {
                let entity = self.entity(id);
                entity.heading.locate(&entity.relation_field(index), error)
            }
            None => error,
        }
    }

    /// Follows `covered_by`, which has the entities that list each one as compatible.
    fn generalize(
        &self,
        id: Id,
        covered_by: &[BTreeSet<Id>],
    ) -> Result<BTreeMap<Id, usize>, Error> {
        let mut found = BTreeMap::from([(id, 0)]);
        let mut queue = VecDeque::from([(id, 0)]);
        while let Some((at, distance)) = queue.pop_front() {
            for &general in &covered_by[at] {
                found.entry(general).or_insert_with(|| {
                    queue.push_back((general, distance + 1));
                    distance + 1
                });
                if found.len() > MAX_GENERALS + 1 {
                    let label = self.entity(id).label();
                    let message = format!("more than {MAX_GENERALS} definitions cover {label}");
                    let loaded =
                        found.keys().find(|&&e| e != id && self.entity(e).file().is_some());
                    let heading = &self.entity(*loaded.unwrap_or(&general)).heading;
                    return Err(
                        heading.locate("compatibility", Error::new(ErrorKind::Limit, message))
                    );
                }
            }
        }
        Ok(found)
    }

    /// `id` and everything that covers it, each with the number of steps to it.
    pub fn generalizations(&self, id: Id) -> impl Iterator<Item = (Id, usize)> {
        self.nodes[id].generals.iter().map(|(&general, &distance)| (general, distance))
    }

    /// The nearest entity that covers both. It may be one of the two.
    pub fn meet(&self, a: Id, b: Id) -> Option<Id> {
        let above_b = &self.nodes[b].generals;
        let shared = self.generalizations(a).filter_map(|(general, from_a)| {
            let from_b = *above_b.get(&general)?;
            Some((from_a + from_b, from_a.min(from_b), general))
        });
        shared.min().map(|(.., general)| general)
    }
}

pub(super) fn dangling(iri: &str) -> Error {
    Error::new(ErrorKind::Unknown, format!("<{iri}> is not defined"))
        .with_hint("load its definition first, or from the same folder; IRIs are never fetched")
}
