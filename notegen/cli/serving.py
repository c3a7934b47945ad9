"""The command that starts the web page."""

from __future__ import annotations

import gc
import sys
from contextlib import suppress
from threading import Thread

from notegen.cli.app import (
    DONE,
)
from notegen.cli.usage import Parameter, command
from notegen.i18n import _, translatable
from notegen.inputs.domains import Range, admit

_USUAL_GC_THRESHOLD = 700


@command(Parameter("--port", metavar="P", type=int, default=8765, help=translatable("The port; 0 takes any free one.")))
def serve(port: int) -> int:
    """Start the web page, on this computer only."""
    from notegen.web.server import Server

    admit("--port", port, Range(0, 65535))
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
    return DONE


def _offer_browser(address: str, offer: str) -> None:
    import os
    import webbrowser

    print(offer, file=sys.stderr, flush=True)
    if os.read(sys.stdin.fileno(), 1024):  # `input` holds a lock that Python needs on its way out
        webbrowser.open(address)
