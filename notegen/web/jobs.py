"""A teacher's group, worked through in the background."""

from __future__ import annotations

import logging
import tempfile
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from threading import BoundedSemaphore, Thread
from typing import TYPE_CHECKING, Literal

from notegen.errors import NotegenError
from notegen.i18n import language
from notegen.web.downloads import zipped
from notegen.web.problems import LANGUAGE, problems_of
from notegen.web.shelf import Shelf

if TYPE_CHECKING:
    from notegen.teaching.group import Group

KEY_NAME, NOTES_FOLDER = "key.xlsx", "notes"


@dataclass
class Job:
    total: int
    warnings: Sequence[str]
    done: int = 0
    state: Literal["running", "ready", "failed"] = "running"
    problems: Sequence[str] = ()
    archive: bytes = b""

    def advance(self, done: int, total: int) -> None:
        self.done, self.total = done, total


class Jobs:
    """One runs at a time, for it takes every core. The last few stay to be downloaded."""

    def __init__(self, kept: int) -> None:
        self._shelf = Shelf[Job](kept)
        self._turn = BoundedSemaphore()

    def start(self, group: Group, with_notes: bool) -> str | None:
        """The job's token, or None while another one runs."""
        job = Job(len(group.students), group.warnings)
        if not self._turn.acquire(blocking=False):
            return None
        Thread(target=self._run, args=(job, group, with_notes), daemon=True).start()
        return self._shelf.put(job)

    def get(self, token: str) -> Job | None:
        return self._shelf.get(token)

    def _run(self, job: Job, group: Group, with_notes: bool) -> None:
        try:
            with language(LANGUAGE):
                _answer(job, group, with_notes)
        except NotegenError as error:
            job.problems = problems_of(error)
        except Exception:
            logging.getLogger(__name__).exception("A group could not be answered")
        finally:
            self._turn.release()
            job.state = "ready" if job.archive else "failed"


def _answer(job: Job, group: Group, with_notes: bool) -> None:
    from notegen.teaching.answers import answer_group

    with tempfile.TemporaryDirectory(prefix="notegen-group-", ignore_cleanup_errors=True) as name:
        folder = Path(name)
        key = answer_group(group, notes=folder if with_notes else None, progress=job.advance)
        notes = {f"{NOTES_FOLDER}/{note.name}": note.read_bytes() for note in sorted(folder.glob("*.docx"))}
    job.problems, job.warnings = key.problems, key.warnings
    job.archive = zipped({KEY_NAME: key.xlsx(), **notes})
