import http.client
import json
import signal
import socket
import subprocess
import sys
from urllib.parse import urlsplit

import pytest

from logicnlp import LogicNLPError
from logicnlp.show.playground.contents import page_files
from logicnlp.show.playground.server import Playground

PARSE = {"view": "parse", "name": "g.cfg", "text": "S -> 'hoot'", "sentences": "hoot"}


@pytest.fixture(scope="module")
def served():
    with Playground(port=0) as playground:
        yield playground


def ask(address, path, body=None, **headers):
    """TOKEN in the path stands for the token. A POST comes from the page, unless told otherwise."""
    parts = urlsplit(address)
    if body is not None:
        headers = {"Origin": f"http://{parts.netloc}"} | headers
    connection = http.client.HTTPConnection(parts.netloc, timeout=60)
    path = path.replace("TOKEN", parts.query.removeprefix("token="))
    sent = {name: value for name, value in headers.items() if value is not None}
    connection.request("GET" if body is None else "POST", path, body and json.dumps(body), sent)
    response = connection.getresponse()
    response.text = response.read().decode()
    connection.close()
    return response


@pytest.mark.parametrize(
    ("path", "body", "headers"),
    [
        ("/", None, {}),
        ("/?token=", None, {}),
        ("/?token=%C3%A9", None, {}),
        ("/?token=TOKENx", None, {}),
        ("/main.js", None, {}),
        ("/wrong/settings.json", None, {}),
        ("/run/1", PARSE, {}),
        ("/wrong/run/1", PARSE, {}),
        ("/?token=TOKEN", None, {"Host": "elsewhere.example"}),
        ("/TOKEN/settings.json", None, {"Origin": "http://elsewhere.example"}),
        ("/TOKEN/run/1", PARSE, {"Origin": "http://elsewhere.example"}),
        ("/TOKEN/run/1", PARSE, {"Origin": "http://127.0.0.1:1"}),
        ("/TOKEN/run/1", PARSE, {"Origin": "null"}),
        ("/TOKEN/stop/1", PARSE, {"Origin": None}),
        ("/TOKEN/run/1", PARSE, {"Host": "a.example", "Origin": "http://a.example"}),
    ],
)
def test_a_request_without_the_token_or_from_elsewhere_is_refused(served, path, body, headers):
    response = ask(served.address, path, body, **headers)
    assert response.status == 403
    assert served.address.partition("=")[2] not in response.text


def test_it_serves_its_own_files_and_no_others(served):
    page = ask(served.address, "/?token=TOKEN")
    assert "script-src 'self';" in page.getheader("Content-Security-Policy")
    assert {ask(served.address, f"/TOKEN/{name}").status for name in page_files()} == {200}
    for name in "../server.py", "%2e%2e/server.py", "/etc/passwd", "":
        assert ask(served.address, f"/TOKEN/{name}").status == 404
    assert ask(served.address, "/TOKEN/run/1", [1]).status == 400


def test_a_program_has_no_files(served, tmp_path):
    (tmp_path / "secret.pl").write_text("secret(1).")
    goals = (
        f"consult('{tmp_path}/secret'). open('{tmp_path}/new', write, _). getenv('HOME', _). halt."
    )
    reply = json.loads(
        ask(served.address, "/TOKEN/run/1", PARSE | {"view": "query", "queries": goals}).text
    )
    assert ["sandbox" in card["error"] for card in reply["result"]["cards"]] == [True] * 4


def test_a_port_that_is_taken_is_an_error(served):
    with pytest.raises(LogicNLPError, match="--port 0"):
        Playground(port=served.port)


@pytest.mark.skipif(sys.platform == "win32", reason="it sends SIGINT")
def test_the_command_prints_its_address_first_opens_the_file_and_ends_at_ctrl_c(tmp_path):
    (tmp_path / "mine.cfg").write_text("S -> 'café'", encoding="utf-16")
    command = [sys.executable, "-m", "logicnlp", "playground", tmp_path / "mine.cfg", "--port", "0"]
    with subprocess.Popen(
        [*command, "--no-open"],
        stdout=subprocess.PIPE,
        text=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        try:
            address = process.stdout.readline().strip()
            assert address.startswith("http://127.0.0.1:")
            opening = json.loads(ask(address, "/TOKEN/settings.json").text)["opening"]
            assert (opening["name"], opening["text"]) == ("mine.cfg", "S -> 'café'")
            assert "1 parse" in ask(address, "/TOKEN/run/1", PARSE).text
        finally:
            process.send_signal(signal.SIGINT)
        assert process.wait(60) == 130
    socket.create_server(("127.0.0.1", urlsplit(address).port)).close()
