"""A custom file's headline results are its steps."""

from __future__ import annotations

from notegen.inputs.variant import Variant
from notegen.methods.teaching import Teaching
from notegen.own.calc_lines import Kind
from notegen.own.chapters import own_chapters

_MOST_HEADLINES = 20


def headlines(variant: Variant) -> list[str]:
    """Of too many, the last: a calculation ends in its results."""
    lines = (line for chapter in own_chapters(variant) for line in chapter.calculation)
    return [line.key for line in lines if line.kind is Kind.STEP and not line.is_constant][-_MOST_HEADLINES:]


TEACHING = Teaching(headlines)
