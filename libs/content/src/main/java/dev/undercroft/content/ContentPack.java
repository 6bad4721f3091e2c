package dev.undercroft.content;

import dev.undercroft.engine.Ruleset;
import java.nio.file.Path;
import java.util.List;

/**
 * An operator's ruleset, read from a folder of YAML files.
 *
 * @param floorPlaces the file and line of each floor's plan, for faults that only a generator finds
 */
public record ContentPack(Ruleset ruleset, List<String> floorPlaces) {
  public static ContentPack read(Path folder) {
    return of(PackFiles.read(folder));
  }

  static ContentPack of(PackFiles files) {
    RulesetReader reader = new RulesetReader(files);
    return new ContentPack(reader.read(files.toText()), reader.floorPlaces());
  }
}
