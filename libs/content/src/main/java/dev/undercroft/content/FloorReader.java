package dev.undercroft.content;

import dev.undercroft.content.yaml.Fields;
import dev.undercroft.content.yaml.Layers;
import dev.undercroft.content.yaml.Value;
import dev.undercroft.engine.kinds.Category;
import dev.undercroft.engine.kinds.FloorPlan;
import dev.undercroft.engine.kinds.ItemKind;
import dev.undercroft.engine.kinds.Role;
import dev.undercroft.engine.kinds.Rules;
import dev.undercroft.engine.kinds.SpawnTable;
import dev.undercroft.engine.kinds.Stage;
import dev.undercroft.engine.kinds.Terrain;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Reads the plan of one floor, and checks that the ruleset has all that it asks for. */
final class FloorReader {
  private static final int MIN_SIDE = 20;
  private static final int MAX_SIDE = 200;
  private static final int MAX_DRAWS = 200;

  private enum Generator {
    BSP,
    CAVES,
    WFC
  }

  private final Names monsters;
  private final Names items;
  private final Names traps;
  private final Set<Role> roles;
  private final boolean hasKey;
  private final Rules rules;

  FloorReader(
      Names monsters, Names items, List<Terrain> terrains, List<ItemKind> itemKinds, Rules rules) {
    this.rules = rules;
    this.monsters = monsters;
    this.items = items;
    traps =
        new Names(
            "trap",
            terrains.stream()
                .filter(kind -> kind.role() == Role.TRAP)
                .map(Terrain::name)
                .collect(Collectors.toSet()));
    roles = terrains.stream().map(Terrain::role).collect(Collectors.toSet());
    hasKey = itemKinds.stream().anyMatch(kind -> kind.category() == Category.KEY);
  }

  /**
   * A later layer adds to the lists, weights and parameters of an earlier one, and replaces the
   * rest.
   */
  FloorPlan read(Layers layers, boolean last) {
    Value floor = layers.top();
    Fields fields = layers.fields();
    Map<String, String> parameters = new TreeMap<>();
    under(layers, fields, "parameters")
        .merged()
        .forEach(entry -> parameters.put(entry.key().text(), entry.value().text()));
    FloorPlan plan =
        fields.done(
            new FloorPlan(
                fields
                    .required("generator")
                    .choice(Generator.class)
                    .name()
                    .toLowerCase(Locale.ROOT),
                fields.number("width", MIN_SIDE, MAX_SIDE),
                fields.number("height", MIN_SIDE, MAX_SIDE),
                Collections.unmodifiableMap(parameters),
                fields.flag("dark"),
                table(under(layers, fields, "monsters"), monsters),
                under(layers, fields, "guardians").joined().stream().map(monsters::read).toList(),
                table(under(layers, fields, "items"), items),
                table(under(layers, fields, "traps"), traps),
                table(under(layers, fields, "treasure"), items),
                fields.number("lockedDoors", 0, FloorPlan.MOST_LOCKED_DOORS, 0),
                fields.number("windows", 0, 50, 0),
                fields.number("lamps", 0, 50, 0),
                fields.number("vaultBoulders", 0, FloorPlan.MOST_VAULT_BOULDERS, 0),
                fields.number("mineGems", 0, FloorPlan.MOST_MINE_GEMS, 0)));
    need(
        floor,
        true,
        Role.FLOOR,
        Role.WALL,
        Role.DOOR,
        Role.OPEN_DOOR,
        last ? Role.PORTAL : Role.STAIRS_DOWN);
    need(floor, plan.lockedDoors() > 0, Role.LOCKED_DOOR);
    need(floor, plan.windows() > 0, Role.WINDOW);
    need(
        floor,
        plan.lamps() > 0 || roles.contains(Role.LAMP) || roles.contains(Role.LIT_LAMP),
        Role.LAMP,
        Role.LIT_LAMP);
    need(floor, plan.vaultBoulders() > 0, Role.BOULDER, Role.BUTTON, Role.GATE);
    need(floor, plan.mineGems() > 0, Role.DIRT, Role.ROCK, Role.GEM);
    if (plan.lockedDoors() > 0 && !hasKey) {
      throw floor.fault("locked doors need an item of the category key");
    }
    if (plan.vaultBoulders() > 0 && !rules.has(Stage.BUTTONS_PRESS)) {
      throw floor.fault("a vault cannot be opened without the stage buttons-press");
    }
    return plan;
  }

  private void need(Value floor, boolean used, Role... needed) {
    for (Role role : needed) {
      if (used && !roles.contains(role)) {
        throw floor.fault(
            "this floor needs terrain with the role "
                + role.name().toLowerCase(Locale.ROOT).replace('_', '-'));
      }
    }
  }

  private static Layers under(Layers layers, Fields fields, String key) {
    fields.optional(key);
    return layers.under(key);
  }

  private static SpawnTable table(Layers layers, Names names) {
    if (layers.mappings().isEmpty()) {
      return SpawnTable.EMPTY;
    }
    Fields fields = layers.fields();
    int count = fields.number("count", 0, MAX_DRAWS, 0);
    List<SpawnTable.Entry> entries =
        under(layers, fields, "from").merged().stream()
            .map(
                entry ->
                    new SpawnTable.Entry(names.read(entry.key()), entry.value().number(1, 1_000)))
            .toList();
    if (count > 0 && entries.isEmpty()) {
      throw layers.top().fault("a count needs 'from', the weights to draw by");
    }
    List<String> always =
        under(layers, fields, "always").joined().stream().map(names::read).toList();
    return fields.done(new SpawnTable(count, entries, always));
  }
}
