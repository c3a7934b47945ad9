"""The routes of a teacher's page."""

from __future__ import annotations

from dataclasses import replace

from flask import Blueprint, Response, abort, render_template, request, url_for

from notegen.errors import InputError, Mistake
from notegen.i18n import _
from notegen.inputs.variant import Variant
from notegen.methods import SUBJECTS, find_method
from notegen.web.downloads import attachment
from notegen.web.jobs import Job, Jobs
from notegen.web.outline import NAMES
from notegen.web.uploads import name_of, variant_in

routes = Blueprint("teachers", __name__)

_jobs = Jobs(kept=3)


@routes.get("/teacher")
def page() -> str:
    return render_template("teacher.html", subjects=SUBJECTS, names=NAMES)


@routes.post("/jobs")
def start() -> dict[str, str]:
    from notegen.teaching.group import read_group

    sheet = request.files["group"]
    group = read_group(sheet.read(), name_of(sheet), _base(find_method(request.form["method"]).name))
    token = _jobs.start(group, with_notes="notes" in request.form) or abort(429)
    return {"status": url_for(".status", token=token)}


@routes.get("/jobs/<token>")
def status(token: str) -> dict[str, str]:
    job = replace(_job(token))  # a copy, so that the state and its report agree
    return {"state": job.state, "report": render_template("job.html", job=job, token=token)}


@routes.get("/jobs/<token>/archive")
def archive(token: str) -> Response:
    return attachment(_job(token).archive or abort(404), "group.zip")


def _job(token: str) -> Job:
    return _jobs.get(token) or abort(404)


def _base(method: str) -> Variant:
    """What the whole group shares."""
    sample = request.files.get("sample")
    if not sample:
        return Variant(method=method)
    base = variant_in(sample)
    if base.method != method:
        problem = _("is for the method {theirs}, not {ours}", theirs=base.method, ours=method)
        raise InputError([Mistake(name_of(sample), problem)])
    return base
