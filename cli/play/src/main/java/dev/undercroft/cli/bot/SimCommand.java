package dev.undercroft.cli.bot;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.undercroft.bots.play.LocalGames;
import dev.undercroft.bots.play.ReferencePlayer;
import dev.undercroft.bots.play.Tally;
import dev.undercroft.cli.system.SeedSeries;
import dev.undercroft.engine.DungeonSource;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.Track;
import dev.undercroft.procgen.Dungeons;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code undercroft sim}: games on every core, with no server. */
@Command(name = "sim", description = "Let a reference bot play games with no server.")
public final class SimCommand implements Runnable {
  @Spec private CommandSpec spec = CommandSpec.create();
  @Mixin private final BotOptions options = new BotOptions();

  @Option(names = "--seed", paramLabel = "S", description = "The first game's seed (default: 1).")
  private @Nullable String givenSeed;

  @Option(names = "--replays", paramLabel = "DIR", description = "Save each game's replay here.")
  private @Nullable Path replays;

  @Option(names = "--json", description = "Print the totals as one JSON object.")
  private boolean json;

  @Override
  public void run() {
    ReferencePlayer bot = options.bot();
    Ruleset ruleset = options.ruleset();
    Track track = options.track().orElse(Track.GUIDED);
    String firstSeed = options.firstSeed(givenSeed).orElse("1");
    IntStream indexes = IntStream.range(0, options.games());
    ReplayFolder folder = replays == null ? null : new ReplayFolder(replays);
    Tally tally = new Tally();
    long started = System.nanoTime();
    indexes
        .parallel()
        .mapToObj(
            index -> DungeonSource.generated(ruleset.ref(), SeedSeries.seed(firstSeed, index)))
        .forEach(source -> tally.add(play(bot, ruleset, track, source, folder)));
    double seconds = (System.nanoTime() - started) / 1e9;

    PrintWriter out = spec.commandLine().getOut();
    if (json) {
      out.println(asJson(bot, ruleset, tally, seconds).put("track", track.word()));
    } else {
      out.print(asText(bot, ruleset, tally, seconds));
    }
    out.flush();
  }

  private static LocalGames.Finished play(
      ReferencePlayer bot,
      Ruleset ruleset,
      Track track,
      DungeonSource source,
      @Nullable ReplayFolder folder) {
    LocalGames.Finished finished = bot.play(ruleset, Dungeons.make(ruleset, source), track);
    if (folder != null) {
      folder.save(bot, track, source, finished);
    }
    return finished;
  }

  private static ObjectNode asJson(
      ReferencePlayer bot, Ruleset ruleset, Tally tally, double seconds) {
    ObjectNode totals =
        new ObjectMapper()
            .createObjectNode()
            .put("bot", bot.word())
            .put("ruleset", ruleset.ref().id())
            .put("games", tally.games())
            .put("victories", tally.victories())
            .put("deaths", tally.deaths())
            .put("timeouts", tally.timeouts())
            .put("meanScore", tally.meanScore())
            .put("meanFloor", tally.meanFloor())
            .put("turns", tally.turns())
            .put("seconds", Math.ceil(seconds * 1000) / 1000);
    tally.causesOfDeath().forEach(totals.putObject("causesOfDeath")::put);
    tally.achievements().forEach(totals.putObject("achievements")::put);
    return totals;
  }

  private static String asText(ReferencePlayer bot, Ruleset ruleset, Tally tally, double seconds) {
    StringBuilder text = new StringBuilder();
    text.append(
        String.format(
            Locale.ROOT,
            "%s on %s: %d won, %d died, %d ran out of turns%n"
                + "mean score %.1f, mean floor %.1f, %d turns in %.1f s%n",
            bot.word(),
            ruleset.ref().id(),
            tally.victories(),
            tally.deaths(),
            tally.timeouts(),
            tally.meanScore(),
            tally.meanFloor(),
            tally.turns(),
            seconds));
    tally
        .causesOfDeath()
        .forEach(
            (cause, count) ->
                text.append(String.format(Locale.ROOT, "%6d killed by %s%n", count, cause)));
    return text.toString();
  }
}
