package dev.undercroft.content;

import dev.undercroft.content.yaml.Value;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.kinds.Behaviour;
import dev.undercroft.engine.kinds.Category;
import dev.undercroft.engine.kinds.FloorPlan;
import dev.undercroft.engine.kinds.MonsterKind;
import dev.undercroft.engine.kinds.Role;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Finds what a pack that loads cannot have meant. Only {@code content check} asks: arenas and
 * replays load such a pack as it is. What the pack takes unchanged from its base is not judged.
 */
public final class PackLint {
  private static final char PLAYER = '@';

  /** Each begins with its file and line. */
  public record Findings(List<String> faults, List<String> warnings) {}

  private final Sections sections;
  private final Ruleset ruleset;
  private final List<String> faults = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  private PackLint(PackFiles files) {
    sections = new Sections(files);
    ruleset = new RulesetReader(sections).read(files.toText());
  }

  /** Throws as {@link ContentPack#read} does if the pack cannot be loaded. */
  public static Findings of(Path folder) {
    PackLint lint = new PackLint(PackFiles.read(folder));
    lint.own("terrain").forEach(lint::terrain);
    lint.own("items").forEach(lint::item);
    Set<String> spawned = lint.spawned();
    lint.own("monsters").forEach(name -> lint.monster(name, spawned));
    return new Findings(List.copyOf(lint.faults), List.copyOf(lint.warnings));
  }

  private List<Value> own(String table) {
    return sections.table(table).stream().filter(sections::isOwn).map(Value.Entry::key).toList();
  }

  private void terrain(Value name) {
    var kind = ruleset.terrain(name.name());
    if (!kind.effects().isEmpty() && kind.role() != Role.TRAP) {
      faults.add(
          name.place()
              + ": the effects of '"
              + kind.name()
              + "' would never apply: only terrain with the role trap has effects");
    }
  }

  private void item(Value name) {
    var kind = ruleset.item(name.name());
    Category category = kind.category();
    boolean applies =
        category.consumable() || category == Category.WEAPON || category == Category.BOW;
    if (!kind.effects().isEmpty() && !applies) {
      warn(
          name,
          "has effects that never apply: only weapons, bows and what is used up have effects");
    }
  }

  private void monster(Value name, Set<String> spawned) {
    MonsterKind kind = ruleset.monster(name.name());
    char glyph = kind.look().glyph();
    if (!spawned.contains(kind.name())) {
      warn(name, "never spawns: no floor places it, and no monster that spawns summons it");
    }
    if (glyph == PLAYER) {
      warn(name, "shares the glyph @ with the player");
    }
    ruleset.monsters().stream()
        .filter(other -> other.look().glyph() == glyph && !other.equals(kind))
        .findFirst()
        .ifPresent(
            other -> warn(name, "shares the glyph " + glyph + " with '" + other.name() + "'"));
  }

  private Set<String> spawned() {
    Set<String> spawned = new HashSet<>();
    for (FloorPlan plan : ruleset.floors()) {
      plan.guardians().forEach(name -> spawn(name, spawned));
      plan.monsters().always().forEach(name -> spawn(name, spawned));
      if (plan.monsters().count() > 0) {
        plan.monsters().entries().forEach(entry -> spawn(entry.name(), spawned));
      }
    }
    return spawned;
  }

  /** A summoned monster summons none itself. */
  private void spawn(String name, Set<String> spawned) {
    spawned.add(name);
    for (Behaviour behaviour : ruleset.monster(name).behaviours()) {
      if (behaviour instanceof Behaviour.Summons summons) {
        spawned.add(summons.monster());
      }
    }
  }

  private void warn(Value name, String what) {
    warnings.add(name.place() + ": warning: '" + name.name() + "' " + what);
  }
}
