"""The application: its routes, its guards, and how it reports a failure."""

from __future__ import annotations

import mimetypes
from collections.abc import Iterable
from typing import TYPE_CHECKING

from flask import Flask, render_template, request
from flask.typing import ResponseReturnValue
from jinja2 import StrictUndefined
from werkzeug.exceptions import HTTPException

from notegen.errors import NotegenError
from notegen.i18n import language
from notegen.web import guards, students, teachers
from notegen.web.problems import LANGUAGE, problems_of
from notegen.web.wording import FILTERS

if TYPE_CHECKING:
    from wsgiref.types import StartResponse, WSGIEnvironment


class _UkrainianFlask(Flask):
    def __call__(self, environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        with language(LANGUAGE):
            return super().__call__(environ, start_response)


def create_app() -> Flask:
    # The Windows registry may call a script plain text, and a browser then refuses it as a module.
    mimetypes.add_type("text/javascript", ".js")
    app = _UkrainianFlask(__name__)
    app.config["MAX_CONTENT_LENGTH"] = guards.LARGEST_REQUEST
    app.jinja_options = {"undefined": StrictUndefined, "trim_blocks": True, "lstrip_blocks": True}
    app.jinja_env.filters |= FILTERS
    app.before_request(guards.refuse_strangers)
    app.after_request(guards.protect)
    app.register_error_handler(NotegenError, _bad_input)
    app.register_error_handler(HTTPException, _refusal)
    app.register_blueprint(students.routes)
    app.register_blueprint(teachers.routes)
    return app


def _bad_input(error: NotegenError) -> ResponseReturnValue:
    return {"problems": problems_of(error)}, 422


def _refusal(error: HTTPException) -> ResponseReturnValue:
    status, limit = error.code or 500, (request.max_content_length or 0) // 1_000_000
    reason = render_template("refusal.txt", status=status, limit=limit).strip()
    if request.accept_mimetypes.best == "text/html":
        return render_template("refused.html", reason=reason), status
    return {"problems": [reason]}, status
