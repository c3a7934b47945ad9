"""The page of each profile. Lengths are in mm."""

from __future__ import annotations

from dataclasses import dataclass

from notegen.inputs.settings import Layout

PAGE_WIDTH, PAGE_HEIGHT = 210, 297
FRAME_LEFT, FRAME_EDGE = 20, 5
FORM_2_HEIGHT, FORM_2A_HEIGHT = 40, 15
CLEARANCE = 10
"""Between the text and a title block."""

_MARGINS = {"eskd": (25, 10, 15, 30), "dstu": (25, 10, 20, 20)}
_INDENT = {"eskd": 15, "dstu": 12.5}


@dataclass(frozen=True)
class Page:
    framed: bool
    left: float
    right: float
    top: float
    bottom: float
    indent: float

    @classmethod
    def of(cls, layout: Layout) -> Page:
        chosen = (layout.margin_left, layout.margin_right, layout.margin_top, layout.margin_bottom)
        left, right, top, bottom = (own or usual for own, usual in zip(chosen, _MARGINS[layout.profile], strict=True))
        framed = layout.profile == "eskd"
        if framed:
            bottom = max(bottom, FRAME_EDGE + FORM_2A_HEIGHT + CLEARANCE)
        return cls(framed, left, right, top, bottom, layout.indent or _INDENT[layout.profile])

    @property
    def text_width(self) -> float:
        return PAGE_WIDTH - self.left - self.right

    @property
    def text_height(self) -> float:
        return PAGE_HEIGHT - self.top - self.bottom

    @property
    def front_bottom(self) -> float:
        """A framed front sheet has no title block to keep clear of."""
        return FRAME_EDGE + CLEARANCE if self.framed else self.bottom

    @property
    def first_text_height(self) -> float:
        """On the first sheet of the contents, over the tall title block."""
        return PAGE_HEIGHT - self.top - FRAME_EDGE - FORM_2_HEIGHT - CLEARANCE if self.framed else self.text_height
