import json
import os
import threading
from dataclasses import dataclass
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

import pytest

from undercroft import Client, Headless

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
                self.send_header("Content-Type", "application/json")
                self.send_header("Content-Length", str(len(content)))
                for name, value in (extra[0] if extra else {}).items():
                    self.send_header(name, value)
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
