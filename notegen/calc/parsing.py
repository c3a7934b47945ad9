"""From the text of a formula to an unevaluated sympy expression. Nothing is ever `eval`ed."""

from __future__ import annotations

import ast
import re
from functools import lru_cache

from sympy.core import Add, Expr, Mul, Pow, Symbol
from sympy.core.numbers import pi

from notegen.calc.expression import Call, Degrees, Integral, Literal, Negative, Quotient, Summation
from notegen.calc.functions import FUNCTIONS, SYNONYMS
from notegen.i18n import _

_WORD = re.compile(r"(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?°?|[^\W\d]\w*(?:\.[^\W\d]\w*)*")
_PLACEHOLDERS_AND_SIGNS = re.compile(r"[\s_0-9+\-*/(),]*")


class FormulaError(ValueError):
    """The text is not a formula."""


@lru_cache(maxsize=8192)
def parse(text: str) -> Expr:
    """The expression that `text` spells, with terms and factors in the order written."""
    words: list[str] = []

    def placeholder(word: re.Match[str]) -> str:
        words.append(word[0])
        return f" _{len(words) - 1} "

    # Python must not see the words: it would refuse `lambda`, respell `ϕ` and forget how a number was written.
    skeleton = " ".join(_WORD.sub(placeholder, text).replace("^", "**").split())
    try:
        if not _PLACEHOLDERS_AND_SIGNS.fullmatch(skeleton):
            raise SyntaxError
        return _Builder(words).build(ast.parse(skeleton, mode="eval").body)
    except SyntaxError:
        raise FormulaError(_("{text!r} is not a formula", text=text)) from None
    except (RecursionError, MemoryError):
        raise FormulaError(_("the formula is nested too deeply")) from None


@lru_cache(maxsize=8192)
def names_in(expression: Expr) -> tuple[str, ...]:
    """The quantities and curves that an expression names, in the order written."""
    if isinstance(expression, Symbol):
        return (expression.name,)
    names = [name for argument in expression.args for name in names_in(argument)]
    if isinstance(expression, Call) and expression.name not in FUNCTIONS:
        names.insert(0, expression.name)
    if isinstance(expression, Summation):
        names = [name for name in names if name != expression.args[1].name]
    return tuple(dict.fromkeys(names))


def root(radicand: Expr, degree: str = "2") -> Expr:
    return Pow(radicand, Quotient(Literal("1"), Literal(degree)), evaluate=False)


class _Builder:
    def __init__(self, words: list[str]) -> None:
        self._words = words

    def build(self, node: ast.expr) -> Expr:
        match node:
            case ast.Name():
                return _atom(self._word(node))
            case ast.UnaryOp(op=ast.USub()):
                return Negative(self.build(node.operand))
            case ast.UnaryOp(op=ast.UAdd()):
                return self.build(node.operand)
            case ast.BinOp(op=ast.Add() | ast.Sub()):
                return self._sum(node)
            case ast.BinOp(op=ast.Mult() | ast.Div()):
                return self._product(node)
            case ast.BinOp(op=ast.Pow()):
                return Pow(self.build(node.left), self.build(node.right), evaluate=False)
            case ast.Call(func=ast.Name() as function, keywords=[]):
                return _call(self._word(function), [self.build(argument) for argument in node.args])
        raise SyntaxError

    def _word(self, node: ast.Name) -> str:
        return self._words[int(node.id[1:])]

    def _chain(self, node: ast.BinOp, inverse: type, direct: type) -> list[tuple[bool, Expr]]:
        """The operands of `a + b - c` or `a*b/c`, each with whether it is subtracted or divides."""
        links: list[tuple[bool, Expr]] = []
        rest: ast.expr = node
        # A bracketed left operand starts later than its parent, and stays one operand.
        while isinstance(rest, ast.BinOp) and type(rest.op) in (inverse, direct) and rest.col_offset == node.col_offset:
            links.append((isinstance(rest.op, inverse), self.build(rest.right)))
            rest = rest.left
        return [(False, self.build(rest)), *reversed(links)]

    def _sum(self, node: ast.BinOp) -> Expr:
        terms = [Negative(term) if minus else term for minus, term in self._chain(node, ast.Sub, ast.Add)]
        return Add(*terms, evaluate=False)

    def _product(self, node: ast.BinOp) -> Expr:
        """Reads `a*b/c*d/e` as a person does: two fractions, ab/c and d/e."""
        links = self._chain(node, ast.Div, ast.Mult)
        negative = isinstance(links[0][1], Negative)
        if negative:
            links[0] = (False, links[0][1].args[0])
        fractions: list[Expr] = []
        run: list[Expr] = []
        for divides, factor in links:
            if divides:
                fractions.append(Quotient(Mul(*run, evaluate=False) if run else fractions.pop(), factor))
                run = []
            else:
                run.append(factor)
        product = Mul(*fractions, *run, evaluate=False)
        return Negative(product) if negative else product


@lru_cache(maxsize=1024)
def _atom(word: str) -> Expr:
    if word.endswith("°"):
        return Degrees(Literal(word[:-1]))
    if word[0] in "0123456789.":
        return Literal(word)
    return pi if word in ("pi", "π") else Symbol(word)


def _call(name: str, arguments: list[Expr]) -> Expr:
    name = SYNONYMS.get(name, name)
    match name, arguments:
        case "sqrt", [radicand]:
            return root(radicand)
        case "hypot", [_, _, *_]:
            squares = [Pow(leg, Literal("2"), evaluate=False) for leg in arguments]
            return root(Add(*squares, evaluate=False))
        case "sum", [_, Symbol(), _, _]:
            return Summation(*arguments)
        case "integral", [_, Symbol(), _, _]:
            return Integral(*arguments)
    variadic = name in FUNCTIONS and FUNCTIONS[name].variadic
    if name in ("hypot", "sum", "integral") or (len(arguments) < 2 if variadic else len(arguments) != 1):
        raise FormulaError(_("{name} cannot take {count} such arguments", name=name, count=len(arguments)))
    return Call.of(name, *arguments)
