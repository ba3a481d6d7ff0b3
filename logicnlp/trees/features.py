"""The plain data in a tree's `features`, and its one-line text."""

from collections.abc import Mapping
from typing import Any

CATEGORY = "*"  # the key for the category of a nested structure


class ValueSet(tuple[Any, ...]):
    """The values that a feature may still have."""

    __slots__ = ()


class Members(tuple[Any, ...]):
    """A set of structures, which a matrix draws in braces."""

    __slots__ = ()


def value_text(value: Any) -> str:
    if isinstance(value, bool):
        return "+" if value else "-"
    if isinstance(value, ValueSet):
        return "{" + "|".join(map(value_text, value)) + "}"
    if isinstance(value, Mapping):
        features = {name: inner for name, inner in value.items() if name != CATEGORY}
        return label_text(str(value.get(CATEGORY, "")), features) or "[]"
    if isinstance(value, (list, tuple)):
        return "(" + ", ".join(map(value_text, value)) + ")"
    return str(value)


def feature_text(name: str, value: Any) -> str:
    if isinstance(value, bool) or value in ("+", "-"):
        return value_text(value) + name
    return f"{name}={value_text(value)}"


def are_arguments(features: Mapping[str, Any]) -> bool:
    return bool(features) and list(features) == [str(n) for n in range(1, len(features) + 1)]


def label_text(label: str, features: Mapping[str, Any]) -> str:
    """`NP[NUM=sg, +WH]`, or `np(sg)` where the features are arguments."""
    if are_arguments(features):
        return f"{label}({', '.join(map(value_text, features.values()))})"
    listed = ", ".join(feature_text(name, value) for name, value in features.items())
    return f"{label}[{listed}]" if listed else label
