"""The design methods. Each is a package that is imported only when it is asked for."""

from __future__ import annotations

from importlib import import_module
from typing import TYPE_CHECKING

from notegen.inputs.domains import Options, admit

if TYPE_CHECKING:
    from notegen.methods.method import Method
    from notegen.methods.presentation import Presentation
    from notegen.methods.teaching import Teaching

SUBJECTS = {
    "diesel": "тепловозний дизель: робочий процес, динаміка, деталі, паливна апаратура",
    "reducer": "привод з одно- або двоступінчастим циліндричним редуктором",
    "machine-drive": "привод головного руху або подач металорізального верстата",
    "valve-train": "газорозподільний механізм бензинового двигуна, з охороною праці та економікою",
    "induction-motor": "трифазний асинхронний двигун із короткозамкненим ротором",
}
CUSTOM = "custom"
_NAMES = Options(dict.fromkeys((*SUBJECTS, CUSTOM), ""), aliases={name.replace("-", "_"): name for name in SUBJECTS})


def method_name(typed: str) -> str | None:
    """The method's own spelling of its name, if there is such a method."""
    try:
        return _NAMES.read(typed, "")
    except ValueError:
        return None


def find_method(name: str) -> Method:
    """Raises InputError, with the nearest name, if there is no such method."""
    method: Method = import_module(_package(name)).METHOD
    return method


def find_presentation(name: str) -> Presentation:
    presentation: Presentation = import_module(f"{_package(name)}.note").PRESENTATION
    return presentation


def find_teaching(name: str) -> Teaching:
    teaching: Teaching = import_module(f"{_package(name)}.teaching").TEACHING
    return teaching


def _package(name: str) -> str:
    return f"{__name__}.{admit('method', name, _NAMES)}".replace("-", "_")
