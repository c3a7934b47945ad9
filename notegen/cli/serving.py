"""The command that starts the web page."""

from __future__ import annotations

import gc
import sys
from contextlib import suppress
from threading import Thread
from typing import Annotated

import typer

from notegen.cli.app import app
from notegen.i18n import _

_USUAL_GC_THRESHOLD = 700


@app.command(help=_("Start the web page, on this computer only."))
def serve(
    port: Annotated[
        int, typer.Option("--port", metavar="P", min=0, max=65535, help=_("The port; 0 takes any free one."))
    ] = 8765,
) -> None:
    from notegen.web.server import Server

    server = Server(port)
    # `main` holds the collector back for a one-off build. A server needs it, though not for the libraries.
    gc.freeze()
    gc.set_threshold(_USUAL_GC_THRESHOLD)
    print(server.address, flush=True)
    print(_("Open this address in a browser. Keep this window open; Ctrl+C stops."), file=sys.stderr, flush=True)
    if sys.stdin.isatty() and sys.stderr.isatty():
        # Apart, so that the page answers whether or not the question is.
        Thread(target=_offer_browser, args=(server.address, _("Press Enter to open it now.")), daemon=True).start()
    with suppress(KeyboardInterrupt):
        server.run()


def _offer_browser(address: str, offer: str) -> None:
    import os
    import webbrowser

    print(offer, file=sys.stderr, flush=True)
    if os.read(sys.stdin.fileno(), 1024):  # `input` holds a lock that Python needs on its way out
        webbrowser.open(address)
