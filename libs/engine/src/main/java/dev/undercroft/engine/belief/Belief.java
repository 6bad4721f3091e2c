package dev.undercroft.engine.belief;

import dev.undercroft.engine.Dice;
import dev.undercroft.engine.FloorMap;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.Guess;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.Options;
import dev.undercroft.engine.Placement;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.Seeds;
import dev.undercroft.engine.SeenItem;
import dev.undercroft.engine.kinds.FloorPlan;
import dev.undercroft.engine.kinds.Look;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The games that a player could be in at one turn. {@link Recollection#belief} makes it. */
public final class Belief {
  private final Knowledge known;
  private final Ruleset ruleset;
  private final Map<Integer, KnownFloor> visited;
  private final FloorSamples samples;
  private final Identities identities;

  Belief(Knowledge known, Map<Integer, KnownFloor> visited, FloorSamples samples) {
    this.known = known;
    this.ruleset = known.ruleset();
    this.visited = visited;
    this.samples = samples;
    List<String> items = new ArrayList<>();
    known.pack().forEach(item -> items.add(item.name()));
    for (KnownFloor floor : visited.values()) {
      floor.chart().items.forEach(lying -> items.add(lying.item().name()));
      floor.traces().stream().map(trace -> trace.loot).filter(Objects::nonNull).forEach(items::add);
    }
    identities = new Identities(known, items);
  }

  /**
   * One such game. It looks the same to the player, and has its own dice, unidentified items,
   * unseen tiles and monsters, and floors ahead. The same seed draws the same game.
   */
  public Game draw(String seed) {
    List<Look> looks = identities.draw(Seeds.stream(seed, "identities"));
    int deepest = Collections.max(visited.keySet());
    return Game.resume(
        known,
        new Guess(
            seed, looks, deepest, number -> floor(number, looks, Seeds.stream(seed, "" + number))));
  }

  private Guess.FloorState floor(int number, List<Look> looks, Dice dice) {
    KnownFloor floor = visited.get(number);
    if (floor == null) {
      return new Guess.FloorState(samples.pick(number, dice), new BitSet(), List.of());
    }
    Chart chart = floor.chart();
    FloorPlan plan = planOf(number, chart);
    FloorMap sample = plan == null ? null : samples.pick(number, dice);
    var ground = new Uncharted(ruleset, floor, sample, number == known.floorCount(), dice);
    UnaryOperator<String> trueName = name -> Guess.kindOf(name, looks, ruleset).name();
    FloorMap.Builder map = ground.map();
    chart.props.forEach(map::prop);
    for (Chart.Lying lying : chart.items) {
      SeenItem item = lying.item();
      map.item(
          new Placement(
              trueName.apply(item.name()), lying.at().x(), lying.at().y(), item.title(), null));
    }
    var monsters = new Lurkers(ruleset, floor, ground, trueName, dice);
    return new Guess.FloorState(map.build(), chart.known, monsters.place(plan));
  }

  /** Null for a hand-made level, of which the ruleset tells nothing. */
  private @Nullable FloorPlan planOf(int number, Chart chart) {
    if (known.floorCount() != ruleset.floors().size()
        || !known.options().equals(Options.STANDARD)) {
      return null;
    }
    FloorPlan plan = ruleset.floors().get(number - 1);
    return plan.width() == chart.width && plan.height() == chart.height ? plan : null;
  }
}
