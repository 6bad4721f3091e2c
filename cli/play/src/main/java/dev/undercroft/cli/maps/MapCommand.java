package dev.undercroft.cli.maps;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.undercroft.cli.system.SeedSeries;
import dev.undercroft.engine.BadInput;
import dev.undercroft.procgen.Generators;
import dev.undercroft.procgen.MapRecipe;
import dev.undercroft.procgen.generator.Parameter;
import dev.undercroft.procgen.grid.Size;
import dev.undercroft.procgen.grid.Watcher;
import dev.undercroft.procgen.wfc.Sample;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code undercroft map}. */
@Command(name = "map", description = "Generate maps, as text, JSON or a picture.")
public final class MapCommand implements Runnable {
  private static final int MOST_MAPS = 1_000_000;

  enum Format {
    TEXT,
    JSON,
    PNG
  }

  @Spec private CommandSpec spec = CommandSpec.create();

  @Option(names = "--generator", paramLabel = "G", description = "bsp (default), caves or wfc.")
  private @Nullable String generator;

  @Option(names = "--seed", paramLabel = "S", description = "The first map's seed (default: 1).")
  private String firstSeed = "1";

  @Option(
      names = "--size",
      paramLabel = "WxH",
      description = "Each side from 16 to 500 (default: 80x50).")
  private String size = "80x50";

  @Option(
      names = "--count",
      paramLabel = "N",
      description = "How many maps; a picture shows them side by side.")
  private int count = 1;

  @Option(
      names = "--format",
      paramLabel = "F",
      description = "text, json or png (default: by the name of --out, else text).")
  private @Nullable Format format;

  @Option(
      names = "--out",
      paramLabel = "PATH",
      description = "The file to write (default: standard output).")
  private @Nullable Path out;

  @Option(
      names = "--sample",
      paramLabel = "FILE",
      description = "For wfc: a file of # . and +, or crypt, ruins, catacombs or halls.")
  private @Nullable String sample;

  @Option(
      names = {"-p", "--param"},
      paramLabel = "NAME=VALUE",
      description = "A parameter, such as fill=50 or vaults=2; see --parameters.")
  private Map<String, String> settings = new LinkedHashMap<>();

  @Option(names = "--parameters", description = "List the generator's parameters.")
  private boolean listParameters;

  @Override
  public void run() {
    Generators kind =
        Generators.named(Objects.requireNonNullElse(generator, sample == null ? "bsp" : "wfc"));
    if (listParameters) {
      MapRecipe.parameters(kind)
          .forEach(parameter -> spec.commandLine().getOut().println(describe(parameter)));
      return;
    }
    if (count < 1 || count > MOST_MAPS) {
      throw new BadInput("--count must be from 1 to " + MOST_MAPS + ", not " + count);
    }
    MapRecipe recipe =
        MapRecipe.of(kind, Size.parse(size), settings, sample == null ? null : readSample(sample));
    try {
      if (chosenFormat() == Format.PNG) {
        writePicture(recipe);
      } else {
        writeLines(recipe);
      }
    } catch (IOException e) {
      throw new BadInput("cannot write " + out + ": " + TextFiles.reason(e));
    }
  }

  private void writePicture(MapRecipe recipe) throws IOException {
    var sheet = new MapMontage(recipe.size(), count);
    for (int i = 0; i < count; i++) {
      sheet.draw(i, make(recipe, i).rows());
    }
    if (out == null) {
      sheet.write(System.out);
      System.out.flush();
      return;
    }
    try (OutputStream file = Files.newOutputStream(out)) {
      sheet.write(file);
    }
  }

  private void writeLines(MapRecipe recipe) throws IOException {
    // Made before the file is opened, so that settings that cannot work leave it as it was.
    MapRecipe.Printed first = make(recipe, 0);
    var json = new ObjectMapper();
    try (Writer lines = out == null ? spec.commandLine().getOut() : Files.newBufferedWriter(out)) {
      // The error is that of a closed pipe, as under head.
      for (int i = 0; i < count && !System.out.checkError(); i++) {
        MapRecipe.Printed map = i == 0 ? first : make(recipe, i);
        lines.write(
            chosenFormat() == Format.JSON
                ? json.writeValueAsString(map)
                : (i == 0 ? "" : "\n") + String.join("\n", map.rows()));
        lines.write('\n');
      }
    }
  }

  private MapRecipe.Printed make(MapRecipe recipe, int index) {
    String seed = SeedSeries.seed(firstSeed, index);
    return recipe.print(seed, recipe.make(seed, Watcher.NONE));
  }

  private Format chosenFormat() {
    if (format != null) {
      return format;
    }
    String name = String.valueOf(out).toLowerCase(Locale.ROOT);
    if (name.endsWith(".png")) {
      return Format.PNG;
    }
    return name.endsWith(".json") || name.endsWith(".jsonl") ? Format.JSON : Format.TEXT;
  }

  private static Sample readSample(String fileOrName) {
    Path file = Path.of(fileOrName);
    if (!Files.isRegularFile(file) && fileOrName.matches("\\p{Alpha}+")) {
      return Sample.named(fileOrName);
    }
    String text = TextFiles.read(file);
    return TextFiles.within(file, () -> Sample.parse(text));
  }

  private static String describe(Parameter parameter) {
    String values =
        parameter.choices().isEmpty()
            ? parameter.least() + " to " + parameter.most()
            : String.join(", ", parameter.choices());
    return parameter.name()
        + "="
        + parameter.usual()
        + "  "
        + parameter.description()
        + " ("
        + values
        + ")";
  }
}
