"""An arena's routes over headless games, with a clock and a network that a test controls."""

import re
import threading
from urllib.parse import parse_qsl, urlsplit

from undercroft import ApiError


class MockArena:
    def __init__(self, headless):
        self.concurrent = 3
        self.most_open = 0
        self.open = set()
        self.contest = {"status": "open", "ruleset": "classic@1", "track": "plain", "games": 2}
        self.dealt = []
        self.lose_answer = lambda path: False
        self._ask = headless.process.ask
        self._first_answers = {}
        self._timed_out = set()
        self._lock = threading.Lock()

    def time_out(self, game_id):
        self._ask({"op": "abandon", "gameId": game_id})
        self._timed_out.add(game_id)
        self.open.discard(game_id)

    def answer(self, request):
        url = urlsplit(request.path)
        key = request.headers.get("idempotency-key")
        with self._lock:
            if key in self._first_answers:
                return 200, self._first_answers[key]
            try:
                answer = self._route(url.path, dict(parse_qsl(url.query)), request.body)
            except ApiError as refused:
                return refused.status, refused.body
            if key:
                self._first_answers[key] = answer
            # A status that is never retried, so the caller cannot know what was played.
            return (418, {"error": "lost"}) if self.lose_answer(url.path) else (200, answer)

    def _route(self, path, query, body):
        kind, id, verb = re.fullmatch(r"/api(?:/agent)?/(\w+)/?([^/]*)/?(\w*)", path).groups()
        if kind == "games" and id:
            return self._about_game(id, verb, query, body)
        if kind == "games" and "contest" in body:
            return self._deal(body)
        if kind == "contests":
            games = [{"gameId": game, "finished": game not in self.open} for game in self.dealt]
            left = self.contest["games"] - len(games)
            return {"contest": self.contest, "gamesLeft": left, "games": games}
        if kind == "games":
            return self._opened(self._ask({"op": "create", **body}))
        if kind == "exams" and verb == "next":
            return self._opened(self._ask({"op": "next", "examId": id}))
        if kind == "exams" and id:
            return self._ask({"op": "rating", "examId": id})
        if kind == "exams":
            created = self._ask({"op": "exam", "seed": 1, **body})
            return created | {"examUrl": f"/exams/{created['examId']}"}
        if kind == "quota":
            return {"concurrent": self.concurrent, "openGames": sorted(self.open)}
        return self._ask({"op": id or kind, **query})

    def _deal(self, body):
        if self.contest["status"] != "open":
            raise ApiError(409, {"error": "It has closed.", "reason": "CONTEST_NOT_OPEN"})
        game = {"seed": len(self.dealt), "track": self.contest["track"], "modelId": body["modelId"]}
        created = self._opened(self._ask({"op": "create", **game}))
        self.dealt.append(created["gameId"])
        return created

    def _opened(self, created):
        if "gameId" in created:
            self.open.add(created["gameId"])
            self.most_open = max(self.most_open, len(self.open))
            created["spectatorUrl"] = f"/spectate/{created['gameId']}"
        return created

    def _about_game(self, game_id, verb, query, body):
        if verb == "replay" and game_id in self.dealt and self.contest["status"] != "closed":
            raise ApiError(403, {"error": "It is sealed.", "reason": "SEALED"})
        op = {"input": "step", "scene": "observe", "affordances": "observe"}.get(verb, verb)
        answer = self._ask({"op": op, "gameId": game_id, "format": "json", **query, **(body or {})})
        if verb == "abandon" or answer["outcome"]["status"] != "in_progress":
            self.open.discard(game_id)
        if verb == "replay":
            answer["gameId"] = game_id
            if game_id in self._timed_out:
                answer["outcome"]["reason"] = "timeout"
        return answer["scene"] if verb == "scene" else answer
