package dev.undercroft.engine.rules;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.Dungeon;
import dev.undercroft.engine.Ending;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.Guess;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.Outcome;
import dev.undercroft.engine.Revelation;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.Seeds;
import dev.undercroft.engine.kinds.Achievement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The one kind of {@link Game}. */
public final class RunningGame implements Game {
  private final World world;
  private final Knowledge knowledge;

  private RunningGame(World world) {
    this.world = world;
    this.knowledge = new PlayerKnowledge(world, world.options.allVisible());
  }

  public static Game start(Ruleset ruleset, Dungeon dungeon) {
    World world = new World(ruleset, dungeon);
    Turn.begin(world);
    return new RunningGame(world);
  }

  public static Game resume(Knowledge known, Guess guess) {
    return new RunningGame(Resumption.of(known, guess));
  }

  @Override
  public void play(Action action) {
    requireRunning();
    Turn.play(world, action);
  }

  @Override
  public void end(Ending ending) {
    requireRunning();
    if (ending.completed()) {
      throw new IllegalArgumentException("only play can end a game in " + ending);
    }
    world.end(ending);
  }

  @Override
  public Game copy() {
    return new RunningGame(new World(world, world.dungeon));
  }

  @Override
  public Ruleset ruleset() {
    return world.ruleset;
  }

  @Override
  public Dungeon dungeon() {
    return world.dungeon;
  }

  @Override
  public int turn() {
    return world.turn;
  }

  @Override
  public int floor() {
    return world.depth;
  }

  @Override
  public int deepestFloor() {
    return world.deepest;
  }

  @Override
  public Outcome outcome() {
    return world.outcome;
  }

  @Override
  public int score() {
    return world.score();
  }

  @Override
  public List<Achievement> achievements() {
    return knowledge.achievements();
  }

  @Override
  public @Nullable String causeOfDeath() {
    return world.causeOfDeath;
  }

  @Override
  public String stateHash() {
    return StateHash.of(world);
  }

  @Override
  public int weight() {
    return Costs.weight(world);
  }

  @Override
  public int turnCost() {
    return Costs.turnMicros(world);
  }

  @Override
  public Knowledge knowledge() {
    return knowledge;
  }

  @Override
  public Revelation reveal() {
    return Revelations.of(world);
  }

  @Override
  public Game withOtherSecrets(String seed) {
    return new RunningGame(OtherSecrets.of(world, seed));
  }

  @Override
  public Game withOtherDice(String seed) {
    World copy = new World(world, world.dungeon);
    copy.dice = Seeds.stream(seed, "dice");
    return new RunningGame(copy);
  }

  private void requireRunning() {
    if (world.over()) {
      throw new IllegalStateException("the game has ended");
    }
  }
}
