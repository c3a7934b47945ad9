"""What a method tells a teacher's tools about itself."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from fnmatch import fnmatchcase
from random import Random

from notegen.inputs.variant import Variant

Assignment = Mapping[str, float | str]


@dataclass(frozen=True)
class Teaching:
    headlines: Sequence[str] | Callable[[Variant], Sequence[str]]
    """The keys of the 10 to 20 results that a teacher looks at first."""
    draw: Callable[[Random], Assignment] | None = None
    """A sensible assignment in round numbers. It is solved before it is handed out, so it need not always pass."""
    determined: Sequence[str] = ()
    """Patterns of the choices that are choices only so that they can be pinned: a student has no say in them."""

    def headlines_of(self, variant: Variant) -> Sequence[str]:
        return self.headlines(variant) if callable(self.headlines) else self.headlines

    def is_determined(self, key: str) -> bool:
        return any(fnmatchcase(key, pattern) for pattern in self.determined)
