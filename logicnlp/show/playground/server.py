"""Serves the playground to this computer alone.

Any web page that the user visits can send requests to a local port, and so can other users of the
computer. So each request must have the secret token, name this server as its Host, and come from
no other Origin. Programs run in child processes, one for each tab, which Stop kills.
"""

import base64
import hashlib
import json
import logging
import secrets
import socket
import threading
import time
from collections.abc import Iterable
from contextlib import suppress
from http import HTTPStatus
from typing import Any, NamedTuple, Self
from urllib.parse import parse_qs
from wsgiref.types import StartResponse, WSGIEnvironment

from waitress import wasyncore
from waitress.server import create_server

from logicnlp.errors import LogicNLPError
from logicnlp.isolation import Child
from logicnlp.show.playground.backend import replies
from logicnlp.show.playground.contents import POLICY, SECONDS, open_document, page_files, settings
from logicnlp.show.playground.work import MEMORY_LIMIT
from logicnlp.text.files import Path

USUAL_PORT = 8642
MAX_TABS = 6  # past this, the process of the tab that was used longest ago is ended
MAX_REQUEST = 32 << 20  # bytes

_LOOPBACK = "127.0.0.1"
_LIMITS_IN_A_REQUEST = 4  # loading, checking, loading for queries, and the view
_TYPES = {"html": "text/html", "js": "text/javascript", "css": "text/css", "svg": "image/svg+xml"}

# A shared link has no token. The browser that has had this server's page knows it, and goes on.
_RESUME = """const token = localStorage.getItem("logicnlp.token");
if (token && location.hash && !location.search) location.search = "token=" + token;"""
_RESUME_HASH = base64.b64encode(hashlib.sha256(_RESUME.encode()).digest()).decode()
_REFUSAL = f"""<!doctype html><html lang="en"><meta charset="utf-8"><title>logicnlp</title>
<p>Open the whole address that <code>logicnlp playground</code> printed, with its token.
After that, shared links work too.</p><script>{_RESUME}</script></html>"""


class _Response(NamedTuple):
    status: HTTPStatus
    body: bytes = b""
    kind: str = "text/plain"
    policy: str = POLICY


def _json(value: object) -> _Response:
    return _Response(HTTPStatus.OK, json.dumps(value).encode(), "application/json")


class _Tabs:
    """The process of each tab. A tab waits for one reply before it sends the next request."""

    def __init__(self) -> None:
        self._children: dict[str, Child] = {}
        self._lock = threading.Lock()

    def run(self, tab: str, request: object, seconds: float) -> object:
        with self._lock:
            child = self._children.pop(tab, None)
            if child is None or not child.is_alive:
                child = Child(replies, MEMORY_LIMIT)
            self._children[tab] = child
            idle = list(self._children)[:-MAX_TABS]
        for other in idle:
            self.stop(other)
        try:
            child.send(request)
            return child.receive(seconds)
        except LogicNLPError as error:
            return {"error": f"the program was stopped: {error}"}

    def stop(self, tab: str) -> None:
        with self._lock:
            child = self._children.pop(tab, None)
        if child is not None:
            child.kill()

    def stop_all(self) -> None:
        for tab in list(self._children):
            self.stop(tab)


class Playground:
    """Serves the page at `address` until it is closed. `file` is never written to.

    With no `port`, it takes the usual one if that is free, since a browser keeps work by port.
    """

    def __init__(
        self,
        file: Path | None = None,
        *,
        suite: Path | None = None,
        port: int | None = None,
        time_limit: float | None = None,
        encoding: str | None = None,
    ) -> None:
        self._source = file, suite, encoding
        self._opening = open_document(*self._source)
        self._seconds = time_limit or SECONDS
        self._token = secrets.token_urlsafe(24)
        self._tabs = _Tabs()
        listener = _listen(port)
        self.port: int = listener.getsockname()[1]
        self.address = f"http://{_LOOPBACK}:{self.port}/?token={self._token}"
        self._sockets: dict[Any, Any] = {}
        logging.getLogger("waitress.queue").setLevel(logging.ERROR)  # a page's files come at once
        self._server: Any = create_server(
            self._application,
            self._sockets,
            sockets=[listener],
            threads=MAX_TABS + 4,
            max_request_body_size=MAX_REQUEST,
        )
        self._thread = threading.Thread(target=self._server.run, daemon=True)
        self._thread.start()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_exception: object) -> None:
        self.close()

    def wait(self) -> None:
        """Until Ctrl-C, which on Windows would not end a `join`."""
        while self._thread.is_alive():
            time.sleep(0.5)

    def close(self) -> None:
        self._tabs.stop_all()
        self._server.task_dispatcher.shutdown()
        self._server.trigger.pull_trigger(lambda: wasyncore.close_all(self._sockets))
        self._thread.join()

    def _application(self, request: WSGIEnvironment, start: StartResponse) -> Iterable[bytes]:
        status, body, kind, policy = self._respond(request)
        headers = {
            "Content-Type": f"{kind}; charset=utf-8",
            "Content-Security-Policy": f"{policy}; frame-ancestors 'none'",
            "X-Content-Type-Options": "nosniff",
            "Referrer-Policy": "same-origin",
            "Cross-Origin-Resource-Policy": "same-origin",
            "Cache-Control": "no-store",
        }
        start(f"{status.value} {status.phrase}", list(headers.items()))
        return [body]

    def _respond(self, request: WSGIEnvironment) -> _Response:
        """The page is `/?token=TOKEN`, and all that it asks for is under `/TOKEN/`."""
        if not self._is_from_here(request):
            return _Response(HTTPStatus.FORBIDDEN, b"This server answers only its own page.")
        token, _, name = request["PATH_INFO"].removeprefix("/").partition("/")
        if not token:
            token, name = parse_qs(request["QUERY_STRING"]).get("token", [""])[0], "index.html"
        if not secrets.compare_digest(token.encode(), self._token.encode()):
            policy = f"default-src 'none'; script-src 'sha256-{_RESUME_HASH}'"
            return _Response(HTTPStatus.FORBIDDEN, _REFUSAL.encode(), "text/html", policy)
        return self._post(name, request) if request["REQUEST_METHOD"] == "POST" else self._get(name)

    def _is_from_here(self, request: WSGIEnvironment) -> bool:
        host, origin = request.get("HTTP_HOST"), request.get("HTTP_ORIGIN")
        port = "" if self.port == 80 else f":{self.port}"
        if host not in (_LOOPBACK + port, f"localhost{port}"):
            return False
        return origin == f"http://{host}" or (
            origin is None and request["REQUEST_METHOD"] != "POST"
        )

    def _get(self, name: str) -> _Response:
        if name == "settings.json":
            with suppress(LogicNLPError):  # the file has gone, so the page gets it as it was
                self._opening = open_document(*self._source)
            return _json(settings(self._opening, self._seconds, None))
        path = page_files().get(name)
        if path is None or path.suffix[1:] not in _TYPES:
            return _Response(HTTPStatus.NOT_FOUND)
        body = path.read_bytes()
        if name == "index.html":
            body = body.replace(b'="./', f'="/{self._token}/'.encode())
        return _Response(HTTPStatus.OK, body, _TYPES[path.suffix[1:]])

    def _post(self, name: str, request: WSGIEnvironment) -> _Response:
        action, _, tab = name.partition("/")
        if action == "stop":
            self._tabs.stop(tab)
            return _json({})
        if action != "run":
            return _Response(HTTPStatus.NOT_FOUND)
        try:
            asked = json.loads(request["wsgi.input"].read()) | {"seconds": self._seconds}
        except (ValueError, TypeError, RecursionError):
            return _Response(HTTPStatus.BAD_REQUEST, b"The request is not a JSON object.")
        return _json(self._tabs.run(tab, asked, _LIMITS_IN_A_REQUEST * self._seconds + 5))


def _listen(port: int | None) -> socket.socket:
    try:
        return socket.create_server((_LOOPBACK, USUAL_PORT if port is None else port))
    except OSError as error:
        if port is None:
            return _listen(0)
        cause = (error.strerror or str(error)).partition(" (while")[0]
        raise LogicNLPError(f"cannot use port {port}: {cause}; --port 0 picks a free one") from None
