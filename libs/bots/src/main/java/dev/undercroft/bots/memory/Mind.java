package dev.undercroft.bots.memory;

import dev.undercroft.engine.Notice;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.kinds.Achievement;
import dev.undercroft.engine.kinds.Deed;
import dev.undercroft.engine.kinds.ItemKind;
import dev.undercroft.engine.kinds.Status;
import dev.undercroft.engine.kinds.Trait;
import dev.undercroft.views.wire.Observation;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** All that a bot has gathered so far, which it brings up to date with each observation. */
public final class Mind {
  private final Lore lore;
  private final Foes foes;
  private final Map<Integer, Chart> charts = new HashMap<>();
  private final Set<String> earned = new HashSet<>();
  private Observation observation;
  private Belongings pack;
  private Chart chart;
  private Tile here;
  private int food;

  private boolean outOfOil;
  private boolean guardianSlain;

  public Mind(Ruleset ruleset, Observation first) {
    lore = new Lore(ruleset);
    foes = new Foes(ruleset);
    observation = first;
    pack = new Belongings(lore, first);
    chart = chartOf(first.floor());
    here = chart.at(first.player().x(), first.player().y());
    food = ruleset.hero().food();
  }

  public void see(Observation next) {
    if (next.floor() != observation.floor()) {
      foes.forget();
      chart = chartOf(next.floor());
    }
    food = Math.max(0, food - (next.turn() - observation.turn()));
    observation = next;
    pack = new Belongings(lore, next);
    int x = next.player().x();
    int y = next.player().y();
    here = chart.at(x, y);
    for (Observation.VisibleTile tile : next.visibleTiles()) {
      chart.see(tile, next.turn(), tile.x() == x && tile.y() == y);
    }
    foes.see(next, chart, here);
    next.messages().forEach(this::hear);
  }

  public Lore lore() {
    return lore;
  }

  public Chart chart() {
    return chart;
  }

  public Tile here() {
    return here;
  }

  public Belongings pack() {
    return pack;
  }

  /** Those in sight, nearest first. */
  public List<Foe> foes() {
    return foes.inSight();
  }

  public Observation.Player player() {
    return observation.player();
  }

  public int turn() {
    return observation.turn();
  }

  public int floor() {
    return observation.floor();
  }

  public int healthPercent() {
    return 100 * player().hp() / player().maxHp();
  }

  public boolean is(Status status) {
    return told("You are " + status.word() + ".");
  }

  public boolean hungry() {
    return told("You are hungry.") || told("You are starving.");
  }

  public boolean dark() {
    return told("This floor is dark.");
  }

  public boolean lampLit() {
    return told("Your lamp is lit.");
  }

  public boolean outOfOil() {
    return outOfOil;
  }

  public boolean guardianSlain() {
    return guardianSlain;
  }

  public boolean told(String message) {
    return observation.messages().contains(message);
  }

  /** The turns that can pass before starving, or before the turn cap where nobody starves. */
  public int provisions() {
    int left = lore.ruleset().turnCap() - turn();
    return !lore.ruleset().hungerGrows()
        ? left
        : Math.min(left, food + pack.kinds().stream().mapToInt(Lore::nourishment).sum());
  }

  /** Whether the deed still leads to an achievement. */
  public boolean rewards(Deed deed) {
    for (Achievement achievement : lore.ruleset().achievements()) {
      if (achievement.deed() == deed && !earned.contains(achievement.name())) {
        return true;
      }
    }
    return false;
  }

  private void hear(String message) {
    if (message.startsWith("Achievement: ")) {
      earned.add(between(message, "Achievement: "));
    } else if (message.startsWith("You use the ")) {
      ItemKind used = lore.item(between(message, "You use the "));
      food =
          Math.min(
              lore.ruleset().hero().food(), food + (used == null ? 0 : Lore.nourishment(used)));
    } else if (message.equals(Notice.GATES_OPENED.text(""))) {
      chart.openGates();
    } else if (message.equals(Notice.NO_OIL.text(""))
        || message.equals(Notice.LAMP_DIED.text(""))) {
      outOfOil = true;
    } else if (message.equals(Notice.REFUELLED.text(""))) {
      outOfOil = false;
    } else if (message.endsWith(" dies.")) {
      guardianSlain |=
          lore.ruleset()
              .findMonster(between(message, "The ").replace(" dies", ""))
              .filter(kind -> kind.has(Trait.SEALS_PORTAL))
              .isPresent();
    }
  }

  private static String between(String sentence, String opening) {
    return sentence.substring(opening.length(), sentence.length() - 1);
  }

  private Chart chartOf(int floor) {
    return charts.computeIfAbsent(floor, unused -> new Chart(lore));
  }
}
