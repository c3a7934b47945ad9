"""What the user has typed, as the browser keeps it."""

from __future__ import annotations

import posixpath
from base64 import b64decode, b64encode
from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from notegen.errors import InputError
from notegen.inputs.text import as_it_looks, decode
from notegen.inputs.variant import Variant
from notegen.methods import find_method
from notegen.methods.solving import catalogue
from notegen.own import limits
from notegen.own.files import is_common, picture_path, pictures_in
from notegen.web.wording import as_typed

_MOST_VALUES = 2000


@dataclass(frozen=True)
class Draft:
    method: str
    number: str
    values: Mapping[str, str]
    """By the keys that `--set` takes. An empty one sets nothing."""
    chapters: tuple[str, ...]
    files: Mapping[str, bytes]

    @classmethod
    def of(cls, variant: Variant) -> Draft:
        """Raises InputError if the variant has faults that no field could show."""
        if variant.mistakes:
            raise InputError(variant.mistakes)
        method = find_method(variant.method)
        known = [*(given.key for given in method.givens), *catalogue(method)]
        values = {_as_declared(key, known, variant.inputs): raw for key, raw in variant.inputs.items()}
        values |= {f"title.{key}": raw for key, raw in variant.title.items()}
        values |= {f"layout.{key}": raw for key, raw in variant.layout.items()}
        number = "" if variant.number is None else str(method.variant_number(variant.number))
        typed = {key: str(raw) if key.startswith("title.") else as_typed(raw) for key, raw in values.items()}
        return cls(method.name, number, typed, variant.chapters, variant.files)

    @classmethod
    def from_json(cls, data: object) -> Draft:
        """Raises ValueError if the page could not have sent this."""
        match data:
            case {
                "method": str(method),
                "number": str(number),
                "values": dict(values),
                "chapters": list(chapters),
                "files": dict(files),
            } if all(isinstance(text, str) for text in (*values.values(), *chapters, *files.values())):
                if len(values) > _MOST_VALUES or len(files) > limits.CHAPTERS + limits.PICTURES:
                    raise ValueError("too many values or files")
                "".join((method, number, *values, *values.values(), *chapters, *files)).encode()  # a lone surrogate
                contents = {name: b64decode(text, validate=True) for name, text in files.items()}
                return cls(find_method(method).name, number, values, tuple(chapters), contents)
        raise ValueError("not a draft")

    def to_json(self) -> dict[str, Any]:
        return {**vars(self), "files": {name: b64encode(content).decode() for name, content in self.files.items()}}

    @cached_property
    def variant(self) -> Variant:
        files = {name: content for name, content in self.needed_files.items() if content is not None}
        blank = Variant(method=self.method, number=self.number or None, chapters=self.chapters)
        return replace(blank, files=files).changed({key: text for key, text in self.values.items() if text.strip()})

    @cached_property
    def needed_files(self) -> dict[str, bytes | None]:
        """The own chapters and their pictures; None for one that is yet to be added."""
        needed = {chapter: self._file(chapter) for chapter in self.chapters if not is_common(chapter)}
        for chapter, content in list(needed.items()):
            with suppress(InputError):  # solving says why a chapter cannot be read
                text = decode((content or b"")[: limits.CHAPTER_BYTES], chapter)
                pictures = (picture_path(chapter, target) for _line, target in pictures_in(text))
                needed |= {picture: self._file(picture) for picture in pictures}
        return needed

    def _file(self, name: str) -> bytes | None:
        """A browser tells an added file's name, but not its folder."""
        return self.files.get(posixpath.basename(name), self.files.get(name))


def _as_declared(key: str, known: Iterable[str], taken: Mapping[str, object]) -> str:
    """A file may spell a key in another case or alphabet, but a field has only one name."""
    alike = {candidate for candidate in known if as_it_looks(candidate) == as_it_looks(key)}
    return alike.pop() if len(alike) == 1 and alike.isdisjoint(taken) else key
