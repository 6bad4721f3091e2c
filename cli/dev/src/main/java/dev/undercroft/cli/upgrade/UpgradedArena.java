package dev.undercroft.cli.upgrade;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.cli.harness.Contest;
import dev.undercroft.cli.harness.Launcher;
import dev.undercroft.cli.stack.RunningStack;
import dev.undercroft.cli.system.Folders;
import dev.undercroft.cli.system.Http;
import dev.undercroft.cli.upgrade.Contents.OpenGame;
import dev.undercroft.cli.upgrade.Snapshot.Subject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The checks of an arena that today's code runs on the release's data. */
record UpgradedArena(RunningStack arena, Contents contents, Tally tally) {
  private static final int TURNS_PLAYED_ON = 60;

  void checkSameAs(Map<Subject, JsonNode> before) {
    Snapshot now = new Snapshot(arena, contents);
    before.forEach(
        (subject, answers) ->
            tally.check(
                subject.promise,
                () -> Tally.requireNone(Differences.between(answers, now.of(subject)))));
  }

  /** Ends the open games, and plays a new one of each ruleset. */
  void checkPlay() {
    Games games = games();
    for (OpenGame game : contents.open()) {
      tally.check(
          "an open game repeats its last answer to a retry, and goes on: " + game.kind(),
          () -> {
            Tally.requireNone(Differences.between(game.lastAnswer(), games.waitOnce(game.id())));
            games.playOut(game.id(), TURNS_PLAYED_ON);
          });
    }
    tally.check(
        "those games and new ones join the old results",
        () -> {
          for (String ruleset : Filling.RULESETS) {
            games.playOut(games.start(Map.of("ruleset", ruleset + "@1")), TURNS_PLAYED_ON);
          }
          // Each ruleset had one ranked game open, and has one new game.
          games.awaitRanked(contents.ranked() + 2 * Filling.RULESETS.size());
        });
  }

  /** The released realm has no such role, and a realm's file is imported only once. */
  void checkOrganiser() {
    tally.check(
        "the person can be made an organiser, and run a contest with a roster",
        () -> {
          JsonNode account = contents.person().signIn(arena).get("/api/account").expect(200).json();
          String role = "/api/admin/accounts/" + account.path("accountId").asText() + "/organiser";
          arena.admin().put(role, Map.of("organiser", true)).expect(200);
          Http organiser = contents.person().signIn(arena);
          Contest contest = Contest.create(() -> organiser, Map.of("entry", "roster"));
          contest.enter(List.of("Owls"));
          organiser.delete(contest.path()).expect(204);
          arena.admin().put(role, Map.of("organiser", false)).expect(200);
        });
  }

  /** The release's check shows that games which went on today kept the released rules. */
  void checkReplays(Launcher today, Launcher release) {
    Path folder = arena.home().resolve("replays");
    tally.check(
        "today's command verifies every replay",
        () -> {
          for (String id : games().ended()) {
            games().saveReplay(id, folder);
          }
          verify(today, folder);
        });
    tally.check("the released command verifies every replay", () -> verify(release, folder));
  }

  static void verify(Launcher command, Path replays) {
    List<String> arguments = new ArrayList<>(List.of("verify"));
    Folders.list(replays).forEach(file -> arguments.add(file.toString()));
    command.run(arguments.toArray(String[]::new)).succeeded();
  }

  private Games games() {
    return new Games(contents.agent(arena));
  }
}
