package dev.undercroft.bots.memory;

import dev.undercroft.engine.Notice;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.kinds.Achievement;
import dev.undercroft.engine.kinds.Deed;
import dev.undercroft.engine.kinds.ItemKind;
import dev.undercroft.engine.kinds.Status;
import dev.undercroft.engine.kinds.Trait;
import dev.undercroft.engine.sight.FieldOfView;
import dev.undercroft.views.wire.Observation;
import dev.undercroft.views.wire.Observer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** All that a bot has gathered so far, which it brings up to date with each observation. */
public final class Mind {
  private static final Map<String, Status> HINTS = new HashMap<>();
  private static final String GATES_OPENED = Notice.GATES_OPENED.text("");
  private static final String NO_OIL = Notice.NO_OIL.text("");
  private static final String LAMP_DIED = Notice.LAMP_DIED.text("");
  private static final String REFUELLED = Notice.REFUELLED.text("");

  static {
    Status.ALL.forEach(status -> HINTS.put("You are " + status.word() + ".", status));
  }

  private final Lore lore;
  private final Foes foes;
  private final PerFloor<Chart> charts;

  /** Replaced, never changed, so that copies can share it. */
  private List<Achievement> unearned;

  private Observation observation;
  private List<Status> statuses = List.of();
  private Belongings pack;
  private Chart chart;
  private Tile here;
  private int food;
  private boolean outOfOil;
  private boolean guardianSlain;

  public Mind(Ruleset ruleset, Observation first) {
    Lore tables = new Lore(ruleset);
    lore = tables;
    foes = new Foes(ruleset);
    charts = new PerFloor<>(() -> new Chart(tables), Chart::new);
    unearned = ruleset.achievements();
    observation = first;
    pack = new Belongings(lore, first);
    chart = charts.on(first.floor());
    here = chart.at(first.player().x(), first.player().y());
    food = ruleset.hero().food();
  }

  private Mind(Mind other) {
    lore = other.lore;
    charts = other.charts.copy();
    unearned = other.unearned;
    observation = other.observation;
    statuses = other.statuses;
    pack = other.pack;
    chart = charts.on(observation.floor());
    here = chart.at(other.here.place());
    foes = other.foes.copyOn(chart, here);
    food = other.food;
    outOfOil = other.outOfOil;
    guardianSlain = other.guardianSlain;
  }

  /** The mind of one who joins a game at this turn, and is told what its player remembers. */
  public static Mind recalling(Ruleset ruleset, Observer observer) {
    Observer.Memories memories = observer.memories();
    Mind mind = new Mind(ruleset, memories.floor());
    // As of two turns ago, so that no rock seems to have just fallen.
    mind.read(memories.floor(), Math.max(0, observer.turn() - 2));
    memories.achievements().forEach(mind::earn);
    mind.see(observer);
    mind.food = memories.food() < 0 ? mind.food : memories.food();
    mind.outOfOil = memories.oil() == 0;
    return mind;
  }

  /** An independent mind that knows the same. */
  public Mind copy() {
    return new Mind(this);
  }

  public void see(Observation next) {
    enter(next.floor());
    read(next, next.turn());
    takeIn(next);
  }

  /** Learns what the observation would tell, but reads only the tiles that may have changed. */
  public void see(Observer observer) {
    if (observer.allVisible()) {
      see(observer.whole());
      return;
    }
    enter(observer.floor());
    chart.makeRoomFor(observer.width(), observer.height());
    int[] sight = new int[FieldOfView.SIDE];
    Observation next = observer.after(observation, chart.bare(), sight);
    read(next, next.turn());
    chart.seeTheRest(new Sight(next.turn(), here.x(), here.y(), sight));
    takeIn(next);
  }

  private void enter(int floor) {
    if (floor != observation.floor()) {
      foes.forget(chart);
      chart = charts.on(floor);
    }
  }

  private void read(Observation seen, int turn) {
    int x = seen.player().x();
    int y = seen.player().y();
    for (Observation.VisibleTile tile : seen.visibleTiles()) {
      chart.see(tile, turn, x, y);
    }
    here = chart.at(x, y);
  }

  private void takeIn(Observation next) {
    food = Math.max(0, food - (next.turn() - observation.turn()));
    observation = next;
    if (!pack.matches(next)) {
      pack = new Belongings(lore, next);
    }
    foes.see(next, chart, here);
    statuses = List.of();
    for (int i = 0; i < next.messages().size(); i++) {
      hear(next.messages().get(i));
    }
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

  /** Those in sight that are after the player, nearest first. */
  public List<Foe> threats() {
    return foes.threats();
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
    return statuses.contains(status);
  }

  public List<Status> statuses() {
    return statuses;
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
    return !lore.ruleset().hungerGrows() ? left : Math.min(left, food + pack.nourishment());
  }

  /** Whether the deed still leads to an achievement. */
  public boolean rewards(Deed deed) {
    for (Achievement achievement : unearned) {
      if (achievement.deed() == deed) {
        return true;
      }
    }
    return false;
  }

  public int achievementsLeft() {
    return unearned.size();
  }

  private void hear(String message) {
    if (message.startsWith("You are ") && HINTS.containsKey(message)) {
      statuses = new ArrayList<>(statuses);
      statuses.add(HINTS.get(message));
    } else if (message.startsWith("Achievement: ")) {
      earn(between(message, "Achievement: "));
    } else if (message.startsWith("You use the ")) {
      ItemKind used = lore.item(between(message, "You use the "));
      food =
          Math.min(
              lore.ruleset().hero().food(), food + (used == null ? 0 : Lore.nourishment(used)));
    } else if (message.equals(GATES_OPENED)) {
      chart.openGates();
    } else if (message.equals(NO_OIL) || message.equals(LAMP_DIED)) {
      outOfOil = true;
    } else if (message.equals(REFUELLED)) {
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

  private void earn(String name) {
    unearned = unearned.stream().filter(achievement -> !achievement.name().equals(name)).toList();
  }
}
