"""The routes of a student's page."""

from __future__ import annotations

from typing import Any

from flask import Blueprint, Response, abort, render_template, request, url_for

from notegen.design import Design
from notegen.errors import InputError
from notegen.methods import SUBJECTS
from notegen.web import downloads
from notegen.web.draft import Draft
from notegen.web.form import Form
from notegen.web.outline import NAMES, SUMMARIES
from notegen.web.previews import Preview, preview_of
from notegen.web.shelf import Shelf
from notegen.web.uploads import variant_in

routes = Blueprint("students", __name__)

_previews = Shelf[Preview](capacity=16)


@routes.get("/")
def page() -> str:
    return render_template("student.html", subjects=SUBJECTS | SUMMARIES, names=NAMES, has_pdf=downloads.can_make_pdf())


@routes.post("/open")
def open_file() -> dict[str, Any]:
    return Draft.of(variant_in(request.files["file"])).to_json()


@routes.post("/previews")
def preview() -> dict[str, Any]:
    """The form and the checks; and the note, unless the draft has mistakes. `after` names the preview on show."""
    draft = _draft()
    try:
        made, note = preview_of(Design.of(draft.variant))
    except InputError as error:
        last = _previews.get(request.args.get("after", ""))
        solution = last.design.solution if last and last.design.method.name == draft.method else None
        return _panels(Form(draft, solution, error.mistakes), None)
    token = _previews.put(made)
    figures = [url_for(".figure", token=token, index=index) for index in range(len(made.figures))]
    shown = {"token": token, "blocks": note.blocks, "contents": note.contents, "figures": figures}
    return {**_panels(Form(draft, made.design.solution, ()), made.design), "note": shown}


@routes.get("/previews/<token>/figures/<int:index>")
def figure(token: str, index: int) -> Response:
    shown = _previews.get(token)
    if shown is None or index >= len(shown.figures):
        abort(404)
    picture = shown.picture(index)
    response = Response(picture.png, mimetype="image/png", headers={"Picture-Width": f"{picture.width:.1f}"})
    response.add_etag()
    return response


@routes.post("/downloads/<kind>")
def download(kind: str) -> Response:
    if kind not in downloads.WRITERS:
        abort(404)
    return downloads.download(_draft().variant, kind)


def _draft() -> Draft:
    try:
        return Draft.from_json(request.get_json())
    except (ValueError, RecursionError):
        abort(400)


def _panels(form: Form, design: Design | None) -> dict[str, str]:
    return {
        "name": NAMES.get(form.draft.method, form.draft.method),
        "form": render_template("form.html", form=form),
        "verdict": render_template("verdict.html", form=form, solution=design and design.solution),
    }
