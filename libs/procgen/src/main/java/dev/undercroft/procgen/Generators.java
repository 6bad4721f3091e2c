package dev.undercroft.procgen;

import dev.undercroft.engine.BadInput;
import dev.undercroft.procgen.bsp.Bsp;
import dev.undercroft.procgen.caves.Caves;
import dev.undercroft.procgen.generator.Generator;
import dev.undercroft.procgen.generator.Parameter;
import dev.undercroft.procgen.text.Quoted;
import dev.undercroft.procgen.wfc.Sample;
import dev.undercroft.procgen.wfc.Wfc;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** The generators by name. */
public enum Generators {
  BSP(Bsp.PARAMETERS),
  CAVES(Caves.PARAMETERS),
  WFC(Wfc.PARAMETERS);

  @SuppressWarnings("ImmutableEnumChecker")
  private final List<Parameter> parameters;

  Generators(List<Parameter> parameters) {
    this.parameters = parameters;
  }

  public static Generators named(String name) {
    for (Generators kind : values()) {
      if (kind.word().equalsIgnoreCase(name.strip())) {
        return kind;
      }
    }
    throw new BadInput(
        "unknown generator "
            + Quoted.of(name)
            + "; there are "
            + Arrays.stream(values()).map(Generators::word).collect(Collectors.joining(", ")));
  }

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  public List<Parameter> parameters() {
    return parameters;
  }

  /** Settings that are left out keep their usual values. */
  public Generator with(Map<String, String> settings) {
    check(settings);
    return switch (this) {
      case BSP -> new Bsp(settings);
      case CAVES -> new Caves(settings);
      case WFC -> Wfc.of(settings);
    };
  }

  /** Learns from a user's sample. */
  public Generator with(Map<String, String> settings, Sample sample) {
    if (this != WFC) {
      throw new BadInput("only wfc learns from a sample, not " + word());
    }
    check(settings);
    return new Wfc(sample, settings);
  }

  private void check(Map<String, String> settings) {
    List<String> known = parameters.stream().map(Parameter::name).toList();
    for (String name : new TreeSet<>(settings.keySet())) {
      if (!known.contains(name)) {
        throw new BadInput(
            word()
                + " has no parameter "
                + Quoted.of(name)
                + "; it has "
                + String.join(", ", known));
      }
    }
  }
}
