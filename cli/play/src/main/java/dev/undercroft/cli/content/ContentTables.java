package dev.undercroft.cli.content;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.kinds.FloorPlan;
import dev.undercroft.engine.kinds.SpawnTable;
import dev.undercroft.views.guide.Guide;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** A ruleset as Markdown, in the words that its metadata gives to models. */
final class ContentTables {
  private final StringBuilder text = new StringBuilder();

  private ContentTables() {}

  static String of(Ruleset ruleset) {
    ContentTables tables = new ContentTables();
    JsonNode guide = Guide.metadata(ruleset);
    tables
        .text
        .append("## ")
        .append(ruleset.id())
        .append("\n\n")
        .append(guide.path("goal").asText())
        .append("\n\n");
    guide
        .path("rules")
        .forEach(rule -> tables.text.append("- ").append(rule.asText()).append('\n'));
    tables.floors(ruleset.floors());
    tables.header("Terrain", "Glyph", "Name", "What it does");
    ruleset
        .terrains()
        .forEach(
            kind ->
                tables.row(
                    "`" + kind.look().glyph() + "`", kind.name(), kind.look().description()));
    tables.header("Monsters", "Glyph", "Name", "Numbers", "Notes");
    guide.path("monsters").forEach(tables::kind);
    tables.header("Items", "Glyph", "Name", "Numbers", "Notes");
    guide.path("items").forEach(tables::kind);
    tables.header("Achievements", "Ability", "Name", "Points", "How");
    ruleset
        .achievements()
        .forEach(
            deed ->
                tables.row(
                    deed.ability().word(),
                    deed.name(),
                    Integer.toString(deed.points()),
                    deed.description()));
    return tables.text.toString();
  }

  private void floors(List<FloorPlan> plans) {
    header("Floors", "Floor", "Map", "Monsters", "Also");
    for (int i = 0; i < plans.size(); i++) {
      FloorPlan plan = plans.get(i);
      List<String> also = new ArrayList<>(plan.guardians());
      addIf(also, plan.dark(), "dark");
      addIf(also, plan.lockedDoors() > 0, "locked rooms: " + plan.lockedDoors());
      addIf(also, plan.vaultBoulders() > 0, "vault boulders: " + plan.vaultBoulders());
      addIf(also, plan.mineGems() > 0, "mine gems: " + plan.mineGems());
      row(
          Integer.toString(i + 1),
          plan.parameters().getOrDefault("sample", plan.generator())
              + ", "
              + plan.width()
              + "×"
              + plan.height(),
          plan.monsters().entries().stream()
              .map(SpawnTable.Entry::name)
              .collect(Collectors.joining(", ")),
          String.join(", ", also));
    }
  }

  private static void addIf(List<String> list, boolean applies, String entry) {
    if (applies) {
      list.add(entry);
    }
  }

  private void kind(JsonNode kind) {
    row(
        "`" + kind.path("glyph").asText() + "`",
        kind.path("name").asText(),
        kind.path("traits").asText(),
        kind.path("description").asText());
  }

  private void header(String title, String... columns) {
    text.append("\n### ").append(title).append("\n\n");
    row(columns);
    text.append("|---".repeat(columns.length)).append("|\n");
  }

  private void row(String... cells) {
    for (String cell : cells) {
      text.append("| ").append(cell.replace("|", "\\|").replaceAll("\\s+", " ")).append(' ');
    }
    text.append("|\n");
  }
}
