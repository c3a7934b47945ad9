"""Reads written equations back, knowing nothing of the code that wrote them: as text, and as a calculator would."""

import math
import re
from itertools import pairwise

from lxml import etree

M = "{http://schemas.openxmlformats.org/officeDocument/2006/math}"
_FUNCTIONS = {
    "sin": math.sin, "cos": math.cos, "tg": math.tan, "arcsin": math.asin, "arccos": math.acos, "arctg": math.atan,
    "ln": math.log, "lg": math.log10, "exp": math.exp, "sh": math.sinh, "ch": math.cosh,
    "min": min, "max": max, "abs": abs,
    "ceil": lambda x: math.ceil(round(x, 9)), "floor": lambda x: math.floor(round(x, 9)),
}  # fmt: skip
_BRACKETS = {"|": "abs", "⌈": "ceil", "⌊": "floor", "[": ""}
_RESULT = re.compile(r"(−?[\d ]+(?:,(\d+))?)(?:·10\^\((−?\d+)\))?(°?)(?=$|[ .,;])|(−?)10\^\((−?\d+)\)(?=$|[ .,;])")


def linear(node):
    """`(a + b)/(c)`-like text. A script is `x_(i)` or `x^(2)`; only a compound base is bracketed, by braces."""
    name = etree.QName(node).localname

    def inner(part):
        found = node.find(M + part)
        return "" if found is None else linear(found)

    if name == "t":
        return (node.text or "").replace("\u200b", "").replace("\u00a0", " ")
    if name == "f":
        return f"{{{{{inner('num')}}}/{{{inner('den')}}}}}"
    if name in ("sSub", "sSup", "sSubSup"):
        return inner("e") + "".join(f"{sign}({inner(p)})" for sign, p in (("_", "sub"), ("^", "sup")) if inner(p))
    if name == "rad":
        return f"root({inner('e')}; {inner('deg') or 2})"
    if name == "d":
        opening = node.find(f"{M}dPr/{M}begChr")
        sign = "(" if opening is None else opening.get(M + "val")
        return f"[{inner('e')}]" if sign == "[" else f"{_BRACKETS.get(sign, '')}({inner('e')})"
    if name == "func":
        function, _, power = inner("fName").partition("^")
        argument = inner("e")
        listed = function in ("min", "max")
        return f"{function}{argument if listed else f'{{{argument}}}'}{'^' + power if power else ''}"
    if name == "nary":
        return f"Σ_({inner('sub')})^({inner('sup')}){inner('e')}"
    if name == "eqArr":
        return unbroken([linear(line) for line in node.findall(M + "e")])
    return "".join(linear(child) for child in node if child.tag.startswith(M) and not child.tag.endswith("Pr"))


def unbroken(lines):
    """Join the lines of an equation, insisting that the sign at each break is repeated."""
    text = lines[0]
    for line in lines[1:]:
        assert text[-1] == line[0], f"{text} | {line}"
        text += line[1:]
    return text.replace("×", "·")


def equations(root):
    """Each displayed equation under `root`, its lines joined."""
    lines = []
    for paragraph in root.iter(M + "oMathPara"):
        lines.append(linear(paragraph))
        if lines[-1][-1] not in "=+−×≤≥<>":
            yield unbroken(lines)
            lines = []


def calculate(text):
    """The value of a line of numbers, or None if it holds a symbol or a unit."""
    if re.search(r"[^\d\s,;()+\-−·/^{}°π]", re.sub("|".join(sorted([*_FUNCTIONS, "root"], key=len)[::-1]), "", text)):
        return None
    code = re.sub(r"(?<=\d) (?=\d)", "", text).replace(",", ".").replace(";", ",")
    code = re.sub(r"([\d.]+)°", r"(\1*π/180)", code).replace("°", "*π/180")
    code = code.translate(str.maketrans({"−": "-", "·": "*", "^": "**", "{": "(", "}": ")", "π": "pi"}))
    code = re.sub(r"(?<![\d.])(\d+)(?![\d.])", r"\1.0", code)
    names = {**_FUNCTIONS, "pi": math.pi, "root": lambda x, n: math.pow(x, 1 / n)}
    return eval(code, {"__builtins__": {}}, names)  # the text is this suite's own output


def printed_result(text):
    """A number at the start of `text`: its value, half of its last digit, and whether it is in degrees."""
    found = _RESULT.match(text)
    if not found:
        return None
    if found[6]:
        value = float(f"{found[5]}1e{found[6]}".replace("−", "-"))
        return value, abs(value) * 5e-4, False
    digits = found[1].replace(" ", "").replace(",", ".").replace("−", "-")
    scale = 10.0 ** int((found[3] or "0").replace("−", "-"))
    value = float(digits)
    # Trailing zeros are not printed, but at least four digits are carried.
    last_digit = 10.0 ** (math.floor(math.log10(abs(value))) - 3) if value else 1e-12
    if found[2]:
        last_digit = min(last_digit, 10.0 ** -len(found[2]))
    return value * scale, last_digit * scale / 2, bool(found[4])


def recalculate(equation):
    """Assert every `numbers = result` in an equation, and return how many there were."""
    count = 0
    for side in re.split("[≤≥<>]", equation):
        for work, answer in pairwise(side.split("=")):
            result = printed_result(answer)
            if result is None or not re.search(r"\d", work) or (value := calculate(work)) is None:
                continue
            printed, rounding, in_degrees = result
            candidates = [value, math.degrees(value)] if in_degrees else [value]
            assert min(abs(each - printed) for each in candidates) <= rounding * 1.0001, f"{value}: {equation}"
            count += 1
    return count
