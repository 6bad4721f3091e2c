"""Prints an evaluation's calls a second as JSON, for `undercroft bench eval`.

The real OpenAI library asks a mock, in a process of its own, that takes 200 ms a reply. The
argument is the calls of each game.
"""

import contextlib
import json
import multiprocessing
import os
import re
import sys
import tempfile
import time
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

from undercroft import Headless
from undercroft.eval import main

REPLY_SECONDS = 0.2
GAMES = 32


class Mock(BaseHTTPRequestHandler):
    protocol_version = "HTTP/1.1"
    disable_nagle_algorithm = True

    def do_POST(self):
        request = json.loads(self.rfile.read(int(self.headers["Content-Length"])))
        first = re.search(r"Choices:\n(\S+)", request["messages"][-1]["content"])[1]
        time.sleep(REPLY_SECONDS)
        choice = {"finish_reason": "stop", "message": {"content": f"Action: {first}"}}
        usage = {"prompt_tokens": 1000, "completion_tokens": 10}
        answer = json.dumps({"choices": [choice], "usage": usage}).encode()
        self.send_response(200)
        self.send_header("Content-Type", "application/json")
        self.send_header("Content-Length", str(len(answer)))
        self.end_headers()
        self.wfile.write(answer)

    def log_message(self, *arguments):
        pass


class Server(ThreadingHTTPServer):
    request_queue_size = 4 * GAMES


def serve(ports):
    server = Server(("127.0.0.1", 0), Mock)
    ports.put(server.server_port)
    server.serve_forever()


def rate(engine, url, games, calls):
    """Of the whole command but for the engine's start and the report."""
    with tempfile.TemporaryDirectory() as out, contextlib.redirect_stdout(sys.stderr):
        flags = f"--model openai:mock --base-url {url} --games {games} --parallel {games}"
        flags += f" --max-calls {calls} --no-report"
        began = time.perf_counter()
        if main([*flags.split(), "--out", out], engine):
            sys.exit("the evaluation failed")
        seconds = time.perf_counter() - began
        results = Path(out, "results.jsonl").read_text().splitlines()
    return sum(json.loads(line)["calls"] for line in results) / seconds


if __name__ == "__main__":
    os.environ["OPENAI_API_KEY"] = "none"
    calls = int(sys.argv[1])
    ports = multiprocessing.SimpleQueue()
    multiprocessing.Process(target=serve, args=(ports,), daemon=True).start()
    url = f"http://127.0.0.1:{ports.get()}"
    with Headless() as engine:
        rate(engine, url, GAMES, max(1, calls // 3))  # to warm up
        rates = {"one": rate(engine, url, 1, calls), "many": rate(engine, url, GAMES, calls)}
    print(json.dumps(rates))
