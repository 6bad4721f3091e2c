package dev.undercroft.procgen.furnish;

import dev.undercroft.engine.kinds.FloorPlan;
import dev.undercroft.procgen.Generators;
import dev.undercroft.procgen.generator.Parameter;
import dev.undercroft.procgen.names.NameSet;
import dev.undercroft.procgen.names.NameSets;
import dev.undercroft.procgen.vaults.Stencil;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The parameters of a floor plan that belong to no generator. */
record Extras(int vaults, NameSet floorNames, int uniques, int artefacts) {
  private static final Parameter VAULTS = Stencil.VAULTS;
  private static final Parameter UNIQUES =
      Parameter.number("uniques", 0, 0, 20, "Monsters with a proper name, besides bosses");
  private static final Parameter ARTEFACTS =
      Parameter.number("artefacts", 0, 0, 20, "Weapons and armour with a proper name");
  private static final String NAMES = "names";

  static Extras of(FloorPlan plan, NameSets names) {
    Map<String, String> settings = plan.parameters();
    String usualNames =
        switch (Generators.named(plan.generator())) {
          case BSP -> "halls";
          case CAVES -> "caves";
          case WFC -> "crypts";
        };
    return new Extras(
        VAULTS.numberIn(settings),
        names.named(settings.getOrDefault(NAMES, usualNames)),
        UNIQUES.numberIn(settings),
        ARTEFACTS.numberIn(settings));
  }

  /** The parameters that are the generator's. */
  static Map<String, String> others(FloorPlan plan) {
    Map<String, String> settings = new TreeMap<>(plan.parameters());
    settings.keySet().removeAll(Set.of(VAULTS.name(), UNIQUES.name(), ARTEFACTS.name(), NAMES));
    return settings;
  }
}
