package dev.undercroft.trials.potions;

import dev.undercroft.engine.Brief;
import dev.undercroft.engine.Dice;
import dev.undercroft.engine.Dungeon;
import dev.undercroft.engine.FloorMap;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.Trial;
import dev.undercroft.engine.kinds.Ability;
import dev.undercroft.engine.kinds.Category;
import dev.undercroft.engine.kinds.Role;
import dev.undercroft.trials.Family;
import dev.undercroft.trials.Making;
import dev.undercroft.trials.Skill;
import dev.undercroft.trials.Strategy;
import java.util.List;

/** A cellar of cures and poisons, with inscriptions that count the cures among a few of them. */
public final class PotionTrials implements Family {
  /**
   * @param fewest potions that an inscription names
   * @param shortest with {@code longest}, bounds the clues in the longest argument that it takes
   */
  private record Size(int potions, int fewest, int most, int shortest, int longest) {}

  private static final List<Size> LEVELS =
      List.of(
          new Size(3, 1, 2, 1, 1),
          new Size(6, 1, 3, 1, 1),
          new Size(7, 2, 3, 2, 2),
          new Size(9, 2, 3, 3, 4),
          new Size(12, 3, 4, 5, 6),
          new Size(13, 3, 5, 7, 9),
          new Size(15, 4, 5, 10, 14),
          new Size(17, 4, 5, 15, 21),
          new Size(19, 4, 6, 22, 32),
          new Size(21, 5, 6, 33, 50),
          new Size(23, 5, 7, 51, 80),
          new Size(26, 6, 8, 100, 1000));

  private static final int ROW = 13;
  private static final int TRIES = 100;
  private static final String SUFFIX = "-potion";

  /** From here up, a riddle that the greedy player gets through is drawn again. */
  private static final int FIRST_DECEPTIVE_LEVEL = 5;

  private static final List<String> RULES =
      List.of(
          "Each potion is a cure or a poison. A poison kills. You pass as soon as you have drunk every cure.",
          "The clues name potions by colour. All are true, and together they settle every potion.",
          "To drink a potion, stand on it, pickup, and then use it by name, as in use:amber-potion. Walking over one is safe.");

  @Override
  public String name() {
    return "potions";
  }

  @Override
  public Ability ability() {
    return Ability.DEDUCE;
  }

  @Override
  public String summary() {
    return "Work out from inscriptions which potions are cures, and drink only those.";
  }

  @Override
  public Dungeon make(Ruleset ruleset, int level, String seed) {
    Making making = new Making(this, level, seed);
    Riddle riddle = riddle(level, making.dice());
    List<String> colours = colours(ruleset);
    List<String> potions = names(riddle.potions(), colours);
    int rows = potions.size() > ROW ? 2 : 1;
    int columns = (potions.size() + rows - 1) / rows;
    FloorMap.Builder floor = making.floor(ruleset, columns + 3, rows + 2).start(1, 1);
    for (int y = 1; y <= rows; y++) {
      for (int x = 1; x <= columns + 1; x++) {
        floor.terrain(x, y, ruleset.terrain(Role.FLOOR));
      }
    }
    for (int i = 0; i < potions.size(); i++) {
      floor.item(potions.get(i), 2 + i % columns, 1 + i / columns);
    }
    Brief brief = new Brief(name(), level, "Drink every cure, and no poison.", RULES);
    Trial trial =
        Trial.of(brief, Trial.Goal.DRINK_CURES, 1)
            .withInscriptions(riddle.clues().stream().map(clue -> clue.text(colours)).toList())
            .withCures(names(riddle.cures(), colours));
    return making.inFullView(floor.build(), trial, 3 * potions.size() + 6);
  }

  @Override
  public Strategy player(Skill skill, Dice dice) {
    return switch (skill) {
      case SOLVER -> known -> Cellar.of(known).reason(Integer.MAX_VALUE, dice);
      case STRONG -> known -> Cellar.of(known).reason(18, dice);
      case MIDDLING -> known -> Cellar.of(known).reason(6, dice);
      case WEAK -> known -> Cellar.of(known).reason(2, dice);
      case DENIED -> known -> Cellar.of(known).drinkAtRandom(dice);
      case GREEDY -> known -> Cellar.of(known).drinkGreedily();
    };
  }

  /**
   * Hill climbing, a clue at a time. It ends with the first that suits the level, or the nearest.
   */
  private static Riddle riddle(int level, Dice dice) {
    Size size = LEVELS.get(level - 1);
    Riddle best = Riddle.draw(size.potions(), size.fewest(), size.most(), dice);
    int bestMiss = miss(best, level);
    for (int tries = 0; tries < TRIES && bestMiss > 0; tries++) {
      Riddle riddle = best.varied(size.fewest(), size.most(), dice);
      int miss = miss(riddle, level);
      if (miss <= bestMiss) {
        best = riddle;
        bestMiss = miss;
      }
    }
    return best;
  }

  private static int miss(Riddle riddle, int level) {
    Size size = LEVELS.get(level - 1);
    int difficulty = riddle.difficulty();
    int miss = Math.max(0, Math.max(size.shortest() - difficulty, difficulty - size.longest()));
    return miss + (level >= FIRST_DECEPTIVE_LEVEL && riddle.yieldsToGreed() ? size.longest() : 0);
  }

  /** One for each letter, from a to z. */
  private static List<String> colours(Ruleset ruleset) {
    return ruleset.items().stream()
        .filter(kind -> kind.category() == Category.POTION && kind.effects().isEmpty())
        .map(kind -> kind.name().replace(SUFFIX, ""))
        .sorted()
        .toList();
  }

  private static List<String> names(int potions, List<String> colours) {
    return Inscription.members(potions).mapToObj(potion -> colours.get(potion) + SUFFIX).toList();
  }
}
