import contextlib
import json
import os
import shlex
import threading
from dataclasses import dataclass
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from types import SimpleNamespace

import pytest
from mock_arena import MockArena
from mock_provider import KEY, MockProvider

from undercroft import Client, Headless
from undercroft.eval import main

CLIENT = Path(__file__).parent.parent
ROOT = CLIENT.parent.parent

os.environ["UNDERCROFT_COMMAND"] = str(ROOT / "undercroft")
os.environ["PYTHONPATH"] = str(CLIENT / "src")


@dataclass
class Request:
    method: str
    path: str
    headers: dict
    body: dict | None


@pytest.fixture
def serve():
    """Starts a server whose function answers (status, body[, headers]), or None to hang up."""
    servers = []

    def start(answer):
        requests = []

        class Handler(BaseHTTPRequestHandler):
            def do_POST(self):
                raw = self.rfile.read(int(self.headers.get("Content-Length", 0)))
                headers = {name.lower(): value for name, value in self.headers.items()}
                requests.append(
                    Request(self.command, self.path, headers, json.loads(raw or "null"))
                )
                answered = answer(requests[-1])
                if answered is None:
                    return
                status, body, *extra = answered
                content = body.encode() if isinstance(body, str) else json.dumps(body).encode()
                self.send_response(status)
                usual = {"Content-Type": "application/json", "Content-Length": str(len(content))}
                for name, value in (usual | (extra[0] if extra else {})).items():
                    self.send_header(name, value)
                # Some tests kill the caller, or let it give up.
                with contextlib.suppress(ConnectionError):
                    self.end_headers()
                    self.wfile.write(content)

            do_GET = do_POST

            def log_message(self, *arguments):
                pass

        server = ThreadingHTTPServer(("127.0.0.1", 0), Handler)
        servers.append(server)
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        return f"http://127.0.0.1:{server.server_port}", requests

    yield start
    for server in servers:
        server.shutdown()
        server.server_close()


@pytest.fixture
def provider(serve, monkeypatch, tmp_path):
    """A mock of all three providers, to which their libraries' default addresses also lead."""
    mock = MockProvider()
    mock.url, mock.requests = serve(mock.answer)
    for name in ("ANTHROPIC_BASE_URL", "OPENAI_BASE_URL", "OLLAMA_HOST"):
        monkeypatch.setenv(name, mock.url)
    for name in ("ANTHROPIC_API_KEY", "OPENAI_API_KEY", "OLLAMA_API_KEY"):
        monkeypatch.setenv(name, KEY)
    monkeypatch.delenv("ANTHROPIC_AUTH_TOKEN", raising=False)
    # Each new client would otherwise read every root certificate.
    monkeypatch.delenv("SSL_CERT_FILE", raising=False)
    monkeypatch.setenv("SSL_CERT_DIR", str(tmp_path))
    yield mock
    mock.released.set()


@pytest.fixture
def evaluate(headless, tmp_path):
    """Runs the evaluation command in this process, on the shared engine."""

    def run(flags, out="run"):
        arguments = [*shlex.split(flags), "--out", str(tmp_path / out), "--no-report"]
        return main(arguments, headless)

    return run


@pytest.fixture
def mock_arena(serve, headless, monkeypatch):
    mock = MockArena(headless)
    mock.url, _ = serve(mock.answer)
    monkeypatch.setenv("UNDERCROFT_API_KEY", "cra_" + "a" * 64)
    return mock


@pytest.fixture(params=["mock", pytest.param("real", marks=pytest.mark.arena)])
def any_arena(request):
    if request.param == "mock":
        return request.getfixturevalue("mock_arena")
    request.getfixturevalue("client")
    return SimpleNamespace(url=os.environ["UNDERCROFT_URL"])


def lines(file):
    return [json.loads(line) for line in file.read_text().splitlines()]


@pytest.fixture(scope="session")
def headless():
    with Headless() as games:
        yield games


@pytest.fixture(scope="session")
def client():
    if not (os.environ.get("UNDERCROFT_URL") and os.environ.get("UNDERCROFT_API_KEY")):
        pytest.fail("set UNDERCROFT_URL and UNDERCROFT_API_KEY, or leave out with -m 'not arena'")
    with Client() as arena:
        yield arena
