"""The width of text in Times New Roman, for estimating a layout without the font."""

from __future__ import annotations

from functools import lru_cache

# Advance widths in thousandths of an em, read from Liberation Serif, which shares the metrics.
_CHARACTERS = {
    180: "'", 200: "|", 219: "′", 250: " ,.\u00a0·", 278: "/:;\\ijltії", 333: "!()-I[]`frІЇ’", 351: "ґ", 389: "Js",
    395: "з", 400: "°", 402: "τ", 408: "\"", 410: "г", 414: "ζ", 420: "ε", 429: "єэ", 437: "т", 442: "γ",
    444: "?acezаесёχ", 446: "ξ", 450: "Ґ", 452: "ν", 456: "ь", 460: "я", 469: "^", 471: "δ", 472: "в", 479: "θ",
    480: "{}", 485: "λ", 486: "к", 499: "лρ", 500: "#$*0123456789_bdghknopquvxyорух«»–", 501: "З", 503: "ч", 504: "κ",
    505: "π", 509: "бдβ", 517: "ъ", 523: "η", 524: "α", 535: "ийнпц", 536: "μ", 539: "σ", 541: "~", 549: "≤≥",
    556: "FPSР", 564: "+<=>−×", 574: "БЬ", 577: "φ", 578: "Г", 582: "Σ", 611: "ELTZЕТЁ", 626: "ψ", 633: "м", 643: "Δ",
    648: "ф", 650: "Ч", 658: "ω", 660: "ЄЭ", 667: "BCRВКСЯ", 672: "ы", 678: "Л", 682: "Д", 691: "ж", 706: "Ъ",
    708: "У", 722: "ADGHKNOQUVXYwАИЙНОПХЦ", 731: "Φ", 747: "ю", 770: "шщ", 778: "&m", 790: "Ф", 833: "%", 872: "Ы",
    889: "MМ", 896: "Ж", 921: "@", 944: "W", 954: "№", 1000: "—…", 1009: "ШЩ", 1028: "Ю",
}  # fmt: skip
_WIDTHS = {character: width / 1000 for width, characters in _CHARACTERS.items() for character in characters}
_UNLISTED = 0.6


@lru_cache(maxsize=16384)
def text_width(text: str) -> float:
    """In ems."""
    return sum(_WIDTHS.get(character, _UNLISTED) for character in text)
