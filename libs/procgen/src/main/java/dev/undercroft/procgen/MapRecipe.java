package dev.undercroft.procgen;

import dev.undercroft.engine.Dice;
import dev.undercroft.engine.Seeds;
import dev.undercroft.procgen.finish.Finisher;
import dev.undercroft.procgen.finish.Layout;
import dev.undercroft.procgen.generator.Generator;
import dev.undercroft.procgen.generator.Parameter;
import dev.undercroft.procgen.grid.Size;
import dev.undercroft.procgen.grid.Watcher;
import dev.undercroft.procgen.vaults.Stamps;
import dev.undercroft.procgen.vaults.Stencil;
import dev.undercroft.procgen.wfc.Sample;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that a bare map is made from, except its seed. Commands and previews share it, and so agree.
 */
public record MapRecipe(Generators kind, Generator generator, Size size, int vaults) {
  /** The settings are the generator's parameters, and {@code vaults}. */
  public static MapRecipe of(
      Generators kind, Size size, Map<String, String> settings, @Nullable Sample sample) {
    Map<String, String> own = new TreeMap<>(settings);
    own.remove(Stencil.VAULTS.name());
    return new MapRecipe(
        kind,
        sample == null ? kind.with(own) : kind.with(own, sample),
        size,
        Stencil.VAULTS.numberIn(settings));
  }

  /** The settings that {@link #of} takes. */
  public static List<Parameter> parameters(Generators kind) {
    return Stream.concat(kind.parameters().stream(), Stream.of(Stencil.VAULTS)).toList();
  }

  public Layout make(String seed, Watcher watcher) {
    Dice dice = Seeds.stream(seed, "map");
    Finisher.Alteration stamps =
        vaults == 0 ? Finisher.Alteration.NONE : new Stamps(Stencil.handDrawn(vaults, dice));
    return Finisher.make(generator, size, stamps, dice, watcher);
  }

  public Printed print(String seed, Layout layout) {
    return new Printed(kind.word(), seed, size.width(), size.height(), layout.grid().rows());
  }

  /** A map as its JSON has it. */
  public record Printed(String generator, String seed, int width, int height, List<String> rows) {}
}
