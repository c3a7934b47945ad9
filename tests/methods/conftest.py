from functools import cache

import pytest

import notegen
from tests.support.notes import Docx


@pytest.fixture(scope="module")
def note(request, tmp_path_factory):
    """Builds, once, the note that the module's `NOTES` describes under a name."""

    @cache
    def built(name):
        path = tmp_path_factory.mktemp("notes") / "note.docx"
        return Docx(notegen.build(output=path, **request.module.NOTES[name]).path)

    return built
