"""Terms, and the one unifier. `model` says how each kind of term is represented."""

from logicnlp.terms.copying import copy
from logicnlp.terms.model import (
    BIRTHS,
    CELLS,
    NIL,
    TRUSTED_STEPS,
    Attributed,
    Cell,
    Compound,
    CyclicTermError,
    FeatureStructure,
    Key,
    Opaque,
    String,
    Term,
    Var,
    deref,
    fresh,
    is_atomic,
    is_compound,
    key_of,
    list_length,
    list_parts,
    make_list,
    most_general,
)
from logicnlp.terms.order import compare, is_identical, sort_key, sort_keys, sorted_set, value_set
from logicnlp.terms.unify import OnUndo, Unifier, subsumes
from logicnlp.terms.walk import (
    cells,
    clashes,
    is_cyclic,
    is_ground,
    is_variant,
    operands,
    require_finite,
    variables,
    variant_key,
)

__all__ = [
    "BIRTHS", "CELLS", "NIL", "TRUSTED_STEPS", "Attributed", "Cell", "Compound", "CyclicTermError",
    "FeatureStructure", "Key", "OnUndo", "Opaque", "String", "Term", "Unifier", "Var", "cells",
    "clashes", "compare", "copy", "deref", "fresh", "is_atomic", "is_compound", "is_cyclic",
    "is_ground", "is_identical", "is_variant", "key_of", "list_length", "list_parts", "make_list",
    "most_general", "operands", "require_finite", "sort_key", "sort_keys", "sorted_set", "subsumes",
    "value_set", "variables", "variant_key",
]  # fmt: skip
