package dev.undercroft.cli.maps;

import dev.undercroft.cli.system.Arguments;
import dev.undercroft.cli.trials.TrialsCommand;
import dev.undercroft.content.Rulesets;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.kinds.Lesson;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Which levels, under which rules: what {@code level check} and {@code level play} share. */
final class LevelOptions {
  static final String USUAL_RULESET = "depths";

  @Parameters(
      paramLabel = "FILE",
      description = "A level file, an XSB or SLC collection, or a teaching level's name.")
  private String file = "";

  @Option(
      names = "--ruleset",
      paramLabel = "R",
      description = "Whose terrain, monsters and items to use (default: depths).")
  private String ruleset = USUAL_RULESET;

  @Option(names = "--packs", paramLabel = "DIR", description = "A folder of content packs.")
  private @Nullable Path packs;

  Ruleset ruleset() {
    return TrialsCommand.refuseTrials(
        (packs == null ? Rulesets.builtIn() : Rulesets.withPacks(Arguments.existingFolder(packs)))
            .named(ruleset));
  }

  /** The file's text, or the teaching level's name. */
  String source(Ruleset rules) {
    boolean lesson =
        !Files.exists(Path.of(file))
            && rules.lessons().stream().anyMatch(known -> known.name().equalsIgnoreCase(file));
    return lesson ? Lesson.newest(file) : TextFiles.read(Path.of(file));
  }

  <T> T inFile(Supplier<T> reading) {
    return TextFiles.within(file, reading);
  }
}
