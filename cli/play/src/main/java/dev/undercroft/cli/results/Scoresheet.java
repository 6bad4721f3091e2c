package dev.undercroft.cli.results;

import dev.undercroft.cli.replays.CheckedReplay;
import dev.undercroft.engine.BadInput;
import dev.undercroft.engine.DungeonSource;
import dev.undercroft.engine.RulesetRef;
import dev.undercroft.engine.Track;
import dev.undercroft.ranking.Suite;
import dev.undercroft.replay.Replay;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The verified scores in one folder of replays, by dungeon. All are of one track. */
record Scoresheet(Path folder, Track track, Map<DungeonSource, Integer> scores) {
  private record Line(Path file, DungeonSource source, Track track, int score) {}

  static Scoresheet read(Path folder) {
    List<Path> files = CheckedReplay.filesIn(folder);
    Map<DungeonSource, Path> seen = new HashMap<>();
    Map<DungeonSource, Integer> scores = new LinkedHashMap<>();
    List<Line> lines = files.parallelStream().map(Scoresheet::verified).toList();
    Line first = lines.get(0);
    for (Line line : lines) {
      if (line.track() != first.track()) {
        throw new BadInput(
            first.file()
                + " and "
                + line.file()
                + " are of different tracks: keep each track in its own folder");
      }
      Path earlier = seen.put(line.source(), line.file());
      if (earlier != null) {
        throw new BadInput(
            earlier + " and " + line.file() + " are the same dungeon: keep one try of each seed");
      }
      scores.put(line.source(), line.score());
    }
    return new Scoresheet(folder, first.track(), scores);
  }

  /** The same sheet with only the suite's games, all of which it must have. */
  Scoresheet only(Suite suite) {
    RulesetRef ruleset = new RulesetRef(suite.ruleset(), null);
    Map<DungeonSource, Integer> kept = new LinkedHashMap<>();
    for (String seed : suite.seeds()) {
      DungeonSource source = DungeonSource.generated(ruleset, seed);
      Integer score = scores.get(source);
      if (score == null) {
        throw new BadInput(folder + ": has no game of " + suite.name() + " on the seed " + seed);
      }
      kept.put(source, score);
    }
    return new Scoresheet(folder, track, kept);
  }

  private static Line verified(Path file) {
    Replay replay = CheckedReplay.read(file).requireMatch().replay();
    return new Line(file, replay.source(), replay.track(), replay.score());
  }
}
