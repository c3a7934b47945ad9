"""A note as PDF, through LibreOffice."""

from __future__ import annotations

import os
import shutil
import subprocess
import tempfile
from pathlib import Path

from notegen.errors import OutputError
from notegen.i18n import _

_TIME_LIMIT = 600
_INSTALL_COMMANDS = """\
  Debian, Ubuntu: sudo apt install libreoffice-writer libreoffice-math fonts-liberation
  Windows:        winget install TheDocumentFoundation.LibreOffice
  macOS:          brew install --cask libreoffice"""
# LibreOffice ignores the size of a document's equations, and takes it from this setting.
_PROFILE = """<?xml version="1.0" encoding="UTF-8"?>
<oor:items xmlns:oor="http://openoffice.org/2001/registry">
<item oor:path="/org.openoffice.Office.Math/StandardFormat">
<prop oor:name="BaseSize" oor:op="fuse"><value>{size:g}</value></prop></item>
</oor:items>"""


def find_libreoffice() -> str:
    """The program's path. Raises OutputError, saying how to install it, if there is none."""
    usual_folders = [
        Path(os.environ.get("PROGRAMFILES", "C:/Program Files"), "LibreOffice", "program"),
        Path("/Applications/LibreOffice.app/Contents/MacOS"),
    ]
    path = os.pathsep.join([os.environ.get("PATH", ""), *map(str, usual_folders)])
    program = shutil.which("soffice", path=path) or shutil.which("libreoffice", path=path)
    if program is None:
        problem = _("a PDF needs LibreOffice (Writer and Math), which was not found. Install it:")
        way_out = _("or build without --pdf and save the note as PDF from Word.")
        raise OutputError(f"{problem}\n{_INSTALL_COMMANDS}\n{way_out}")
    return program


def to_pdf(docx: bytes, libreoffice: str, formula_size: float) -> bytes:
    """Converts in a profile of its own, so an open LibreOffice and the user's settings are left alone."""
    with tempfile.TemporaryDirectory(prefix="notegen-", ignore_cleanup_errors=True) as name:
        folder = Path(name)
        settings = folder / "profile" / "user" / "registrymodifications.xcu"
        settings.parent.mkdir(parents=True)
        settings.write_text(_PROFILE.format(size=formula_size), encoding="utf-8")
        note = folder / "note.docx"
        note.write_bytes(docx)
        profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
        command = [libreoffice, profile, "--headless", "--convert-to", "pdf", "--outdir", name, str(note)]
        try:
            run = subprocess.run(command, capture_output=True, timeout=_TIME_LIMIT, check=False)
        except (OSError, subprocess.TimeoutExpired) as error:
            raise OutputError(_("LibreOffice did not convert the note: {error}", error=error)) from None
        if not note.with_suffix(".pdf").exists():
            said = run.stderr.decode(errors="replace").strip()
            raise OutputError(_("LibreOffice did not convert the note: {error}", error=said))
        return note.with_suffix(".pdf").read_bytes()
