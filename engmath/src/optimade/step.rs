//! The links of the chain between two units.

use alloc::{sync::Arc, vec::Vec};
use core::fmt;

use super::reduction::Reduction;
use super::{Entity, Relation};

/// One link in a [chain](super::Comparison::chain): an entity was either replaced by one of its
/// relations or taken for a general unit.
///
/// ```
/// # let ontology = engmath::optimade::Ontology::built_in();
/// let (hour, minute) = (ontology.unit("hour_si_general")?, ontology.unit("minute_si_general")?);
/// let comparison = ontology.compare(&hour, &minute)?;
/// let chain: Vec<String> = comparison.chain().iter().map(|step| step.to_string()).collect();
/// assert_eq!(chain, ["hour_si_general = 3600 s", "minute_si_general = 60 s"]);
/// # Ok::<(), engmath::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Step {
    entity: Arc<Entity>,
    way: Way,
}

#[derive(Clone, Debug)]
enum Way {
    Relation { index: usize, power: i32 },
    General(Arc<Entity>),
}

impl Step {
    pub(super) fn all(reduction: &Reduction) -> Vec<Self> {
        let entity = |id| Arc::clone(reduction.graph.entity(id));
        let relations = reduction.used.iter().map(|used| {
            (used.id, Way::Relation { index: used.relation, power: used.power.numerator() })
        });
        let generals = reduction.generalized.iter().map(|&(id, to)| (id, Way::General(entity(to))));
        relations.chain(generals).map(|(id, way)| Self { entity: entity(id), way }).collect()
    }

    /// The entity that the step starts from.
    pub fn entity(&self) -> &Entity {
        &self.entity
    }

    /// The relation that was followed.
    pub fn relation(&self) -> Option<&Relation> {
        match self.way {
            Way::Relation { index, .. } => self.entity.relations.get(index),
            Way::General(_) => None,
        }
    }

    /// The power of the relation's scale in the scale of the conversion.
    pub fn power(&self) -> Option<i32> {
        match self.way {
            Way::Relation { power, .. } => Some(power),
            Way::General(_) => None,
        }
    }

    /// The general unit that the entity was taken for.
    pub fn general_unit(&self) -> Option<&Entity> {
        match &self.way {
            Way::Relation { .. } => None,
            Way::General(general) => Some(general),
        }
    }
}

impl fmt::Display for Step {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let label = self.entity.label();
        match &self.way {
            Way::Relation { index, .. } => write!(f, "{label} {}", self.entity.relations[*index]),
            Way::General(general) => write!(f, "{label} generalizes to {}", general.label()),
        }
    }
}
