package dev.undercroft.trials.melee;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.Brief;
import dev.undercroft.engine.Dice;
import dev.undercroft.engine.Dungeon;
import dev.undercroft.engine.FloorMap;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.Position;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.Trial;
import dev.undercroft.engine.kinds.Ability;
import dev.undercroft.trials.Chamber;
import dev.undercroft.trials.Family;
import dev.undercroft.trials.Making;
import dev.undercroft.trials.Outlook;
import dev.undercroft.trials.Skill;
import dev.undercroft.trials.Strategy;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A few monsters whose every move can be foreseen, and just enough hit points to kill them. */
public final class MeleeTrials implements Family {
  private static final int WIDEST_OUTLOOK = 16_384;

  private static final List<String> RULES =
      List.of(
          "Moving into a monster strikes it for 1, and you stay where you are. Whoever falls to 0 hp dies, and nothing heals.",
          "After each of your actions the monsters act one at a time, in the order of their numbers. Unless a rule below says otherwise, one that is next to you (not diagonally) hits you, and any other takes one step.",
          "A monster steps to the first of north, south, east and west that is free and a step nearer to you; if there is none, it stays. Nearness is the length of the shortest walk around walls, as if no monster were in the way.");

  @Override
  public String name() {
    return "melee";
  }

  @Override
  public Ability ability() {
    return Ability.FIGHT;
  }

  @Override
  public String summary() {
    return "Win a fixed fight by choke points, order of targets and dodging.";
  }

  @Override
  public Dungeon make(Ruleset ruleset, int level, String seed) {
    Making making = new Making(this, level, seed);
    Matchmaker.Match match = Matchmaker.make(ruleset, level, making.dice());
    Fight fight = match.fight();
    Position start = fight.chamber.position(State.player(fight.start));
    FloorMap.Builder floor = fight.chamber.floor(making, ruleset).start(start.x(), start.y());
    List<Foe> foes = fight.foes();
    for (int i = 0; i < foes.size(); i++) {
      Position at = fight.chamber.position(State.tileOf(fight.start, i));
      floor.monster(foes.get(i).name(), at.x(), at.y());
    }
    List<String> rules = new ArrayList<>(RULES);
    foes.stream()
        .distinct()
        .sorted(Comparator.comparingInt(Foe::blow).thenComparingInt(Foe::range))
        .forEach(foe -> rules.add(foe.rule()));
    Brief brief = new Brief(name(), level, "Kill every monster.", rules);
    return making.inFullView(
        floor.build(), Trial.of(brief, Trial.Goal.SLAY_ALL, State.hp(fight.start)), match.turns());
  }

  @Override
  public Outlook outlook(Game game) {
    Knowledge known = game.knowledge();
    Fight fight = Fight.of(known);
    Search search = new Search(fight, fight.start, WIDEST_OUTLOOK);
    return Outlook.of(ifItWins(search.best(turnsLeft(known))), !search.dropped());
  }

  @Override
  public Strategy player(Skill skill, Dice dice) {
    return switch (skill) {
      case SOLVER -> known -> ifItWins(Search.solve(Fight.of(known), turnsLeft(known)));
      case STRONG -> keeping(12);
      case MIDDLING -> keeping(7);
      case WEAK -> keeping(2);
      case DENIED -> MeleeTrials::charge;
      case GREEDY -> known -> actions(search(known, 1).best(1));
    };
  }

  /** The solver, with only so many lines in mind. */
  private static Strategy keeping(int lines) {
    return known -> ifItWins(search(known, lines).best(turnsLeft(known)));
  }

  /** It cannot foresee what a monster will do. */
  private static List<Action> charge(Knowledge known) {
    Fight fight = Fight.of(known);
    return List.of(Chamber.action(fight.charge(fight.start)));
  }

  private static Search search(Knowledge known, int width) {
    Fight fight = Fight.of(known);
    return new Search(fight, fight.start, width);
  }

  private static List<Action> ifItWins(Search.Line line) {
    return line.wins() ? actions(line) : List.of();
  }

  private static List<Action> actions(Search.Line line) {
    return line.ways().stream().map(Chamber::action).toList();
  }

  private static int turnsLeft(Knowledge known) {
    return known.turnCap() - known.turn();
  }
}
