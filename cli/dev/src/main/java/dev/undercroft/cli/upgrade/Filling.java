package dev.undercroft.cli.upgrade;

import static dev.undercroft.cli.upgrade.Contents.AGENT;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.cli.harness.Launcher;
import dev.undercroft.cli.harness.Realm;
import dev.undercroft.cli.home.Secrets;
import dev.undercroft.cli.stack.RunningStack;
import dev.undercroft.cli.system.Failure;
import dev.undercroft.cli.system.Http;
import dev.undercroft.cli.upgrade.Contents.OpenGame;
import dev.undercroft.cli.upgrade.Contents.Person;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Puts one of everything into an arena that the release runs. */
record Filling(Launcher release, RunningStack arena) {
  /** The last is a content pack, from the release's system-tests/packs. */
  static final List<String> RULESETS = List.of("classic", "depths", "sprint");

  private static final String LEVEL =
      """
      title: The cellar
      k = key
      r = rat asleep

      ############
      #.....#...r#
      #.@k0.=...>#
      #...._#....#
      ############
      """;

  private static final Map<String, Map<String, ?>> PRACTICE =
      Map.of(
          "chosen seed", Map.of("ruleset", "depths", "seed", "upgrade"),
          "teaching level", Map.of("level", "find-the-key"),
          "own level", Map.of("level", LEVEL));

  /** Returns when the spectator and the leaderboard have all of it. */
  Contents fill() {
    Person person = new Person("player", Secrets.random());
    Http account = approve(person);
    String key = newKey(account, Map.of("name", AGENT)).path("key").asText();
    Games games = new Games(arena.http().bearer(key));

    List<OpenGame> open = new ArrayList<>();
    for (String ruleset : RULESETS) {
      release
          .run("bot", "--key", key, "--bot", "greedy", "--ruleset", ruleset, "--games", "2")
          .succeeded();
      games.playOut(games.start(Map.of("ruleset", ruleset, "modelId", "lab/model:1")), 10);
      open.add(leaveOpen(games, "ranked " + ruleset, Map.of("ruleset", ruleset)));
    }
    int ranked = games.ended().size();
    new TreeMap<>(PRACTICE)
        .forEach(
            (kind, request) -> {
              games.playOut(games.start(request), 10);
              open.add(leaveOpen(games, kind, request));
            });
    Contents contents = new Contents(person, key, otherKeys(account), games.ended(), open, ranked);

    games.awaitRanked(ranked);
    open.forEach(game -> games.awaitSpectator(game.id()));
    return contents;
  }

  private Http approve(Person person) {
    String id =
        new Realm(arena).addUser(person.username(), "player@example.org", person.password());
    Http account = person.signIn(arena);
    account.put("/api/account/application", Map.of("building", "A bot 🐉")).expect(200);
    String path = "/api/admin/accounts/" + id;
    arena.admin().post(path + "/approve", "").expect(200);
    arena.admin().put(path + "/quota", Map.of("concurrent", 20, "gamesPerDay", 500)).expect(200);
    return account;
  }

  private Map<String, String> otherKeys(Http account) {
    JsonNode revoked = newKey(account, Map.of("name", AGENT, "label", "lost"));
    account.delete("/api/account/keys/" + revoked.path("keyId").asText()).expect(200);
    JsonNode practice =
        newKey(account, Map.of("name", "apprentice", "practice", true, "ruleset", "depths"));
    return Map.of(
        "revoked", revoked.path("key").asText(),
        "practice", practice.path("key").asText(),
        "pending", arena.createKey(Map.of("name", "newcomer", "pending", true)),
        "guest", arena.http().post("/api/guests", "").expect(201).json().path("key").asText(),
        "operator", arena.apiKey());
  }

  private static JsonNode newKey(Http account, Map<String, ?> fields) {
    return account.post("/api/account/keys", fields).expect(201).json();
  }

  private static OpenGame leaveOpen(Games games, String kind, Map<String, ?> request) {
    String id = games.start(request);
    if (!games.wander(id, 8)) {
      throw new Failure("the game that was to stay open has ended: " + kind);
    }
    return new OpenGame(kind, id, games.waitOnce(id));
  }
}
