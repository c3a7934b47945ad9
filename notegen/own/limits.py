"""How much a variant's own chapters may hold. Each limit is far above real use."""

CHAPTERS = 100
CHAPTER_BYTES = 1_000_000
PICTURE_BYTES = 10_000_000
PICTURE_PIXELS = 50_000_000
PICTURES = 200
ALL_BYTES = 50_000_000

CALC_LINES = 10_000
FORMULA_LENGTH = 1000
FORMULA_DEPTH = 30

LIST_ITEMS = 10_000
TEMPLATE_STEPS = 200_000
"""Each turn of a loop counts as many steps as its body has parts."""
PRINTED_ITEMS = 50_000
PRINTED_CHARACTERS = 2_000_000
