"""Gathering a variant's chapters and pictures, from its own folder and nowhere else."""

from __future__ import annotations

import posixpath
import re
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path, PureWindowsPath
from urllib.parse import unquote

from notegen.errors import InputError, Mistake
from notegen.i18n import _
from notegen.inputs.text import decode, read_file
from notegen.inputs.variant import Variant
from notegen.own import limits

COMMON_CHAPTERS = ("safety", "economy")


def is_common(chapter: str) -> bool:
    return chapter.lower() in COMMON_CHAPTERS


def with_files(variant: Variant, folder: Path) -> Variant:
    """Faults are added to the variant's mistakes. A file that cannot be read is listed empty, so it can be watched."""
    files: dict[str, bytes] = {}
    mistakes = list(variant.mistakes)

    def gather(name: str, where: str, most_bytes: int) -> bytes:
        try:
            if name not in files:
                files[name] = b""
                files[name] = read_file(_inside(folder, name), most_bytes)
        except InputError as error:
            mistakes.extend(Mistake(where, f"{name} {mistake.problem}") for mistake in error.mistakes)
        if sum(map(len, files.values())) > limits.ALL_BYTES or len(files) > limits.CHAPTERS + limits.PICTURES:
            problem = _(
                "the chapters and pictures are over the limit of {size:g} MB, or too many", size=limits.ALL_BYTES / 1e6
            )
            raise InputError([Mistake("chapters", problem)])
        return files[name]

    for chapter in variant.chapters:
        if not is_common(chapter):
            for line, target in pictures_in(decode(gather(chapter, "chapters", limits.CHAPTER_BYTES), chapter)):
                gather(picture_path(chapter, target), f"{chapter}:{line}", limits.PICTURE_BYTES)
    return replace(variant, files=files, mistakes=tuple(mistakes))


def pictures_in(markdown: str) -> Iterator[tuple[int, str]]:
    """The line and the target of each picture."""
    if "![" not in markdown:
        return
    from markdown_it import MarkdownIt

    for block in MarkdownIt("commonmark", {"html": False}).disable("code").parse(markdown):
        line = block.map[0] + 1 if block.map else 0
        for token in block.children or ():
            line += token.type in ("softbreak", "hardbreak")
            if token.type == "image":
                yield line, unquote(str(token.attrs["src"]))


def picture_path(chapter: str, target: str) -> str:
    """A picture is named from its chapter's folder."""
    if re.match(r"\w+:", target):
        return target
    return posixpath.normpath(posixpath.join(posixpath.dirname(chapter), target.replace("\\", "/")))


def _inside(folder: Path, name: str) -> Path:
    try:
        is_relative = not PureWindowsPath(name).anchor and ":" not in name
        path = (folder / name).resolve() if is_relative else None
        if path is None or not path.is_relative_to(folder.resolve()):
            raise InputError([Mistake(name, _("is outside the variant file's folder"))])
        if path.is_file():
            return path
    except (OSError, ValueError, RuntimeError):
        pass
    raise InputError([Mistake(name, _("was not found"))])
