"""The design methods. Each is a package that is imported only when it is asked for."""

from __future__ import annotations

from importlib import import_module
from typing import TYPE_CHECKING

from notegen.inputs.domains import Options, admit

if TYPE_CHECKING:
    from notegen.methods.method import Method

SUBJECTS = {
    "diesel": "тепловозний дизель: робочий процес, динаміка, деталі, паливна апаратура",
}


def find_method(name: str) -> Method:
    """Raises InputError, with the nearest name, if there is no such method."""
    package = str(admit("method", name, Options(SUBJECTS))).replace("-", "_")
    method: Method = import_module(f"{__name__}.{package}").METHOD
    return method
