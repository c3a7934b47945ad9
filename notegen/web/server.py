"""Serving the page, to this machine only."""

from __future__ import annotations

import errno
import logging
import socket
from importlib import import_module

from waitress.server import create_server

from notegen.errors import NotegenError
from notegen.i18n import _
from notegen.methods import CUSTOM, SUBJECTS, find_presentation
from notegen.web.app import create_app
from notegen.web.guards import LARGEST_REQUEST

HOST = "127.0.0.1"
_THREADS = 6


class Server:
    def __init__(self, port: int) -> None:
        """Listens at once; port 0 is any free one. Raises NotegenError if the port cannot be had."""
        listener = _listen(port)
        self.address = f"http://{HOST}:{listener.getsockname()[1]}/"
        _load_methods()
        logging.getLogger("waitress.queue").setLevel(logging.ERROR)  # a request that waits its turn is no news
        self._server = create_server(
            create_app(), sockets=[listener], threads=_THREADS, max_request_body_size=LARGEST_REQUEST
        )

    def run(self) -> None:
        """Until Ctrl+C."""
        self._server.run()


def _listen(port: int) -> socket.socket:
    try:
        return socket.create_server((HOST, port))
    except OSError as error:
        if error.errno == errno.EADDRINUSE:
            problem = _("port {port} is busy: notegen may be running already; choose another with --port", port=port)
        else:
            problem = _("port {port} cannot be used ({reason}); choose another with --port", port=port, reason=error)
        raise NotegenError(problem) from None


def _load_methods() -> None:
    """Before any request: threads that import the same modules at once can find them half loaded."""
    import_module("notegen.document.composing")
    import_module("notegen.figures.style")
    for name in (*SUBJECTS, CUSTOM):
        find_presentation(name)
