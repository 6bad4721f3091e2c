package dev.undercroft.views.affordances;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.undercroft.engine.Action;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.Outcome;
import dev.undercroft.engine.Position;
import dev.undercroft.engine.Seeds;
import dev.undercroft.engine.Track;
import dev.undercroft.engine.kinds.Status;
import dev.undercroft.views.affordances.Offers.Urgency;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The choices of one turn, as the game's track gives them. Ask before the game moves on. */
public final class Affordances {
  private static final Pattern TILE = Pattern.compile("goto:(\\d{1,4}),(\\d{1,4})");

  private final Offers offers;
  private final List<Affordance> listed;

  private Affordances(Offers offers) {
    this.offers = offers;
    this.listed = offers.track == Track.PLAIN ? shuffled(offers) : offers.inOrder(true);
  }

  /**
   * The order depends on the turn and the tile alone, so it tells nothing and never changes on a
   * second look.
   */
  private static List<Affordance> shuffled(Offers offers) {
    List<Affordance> choices = new ArrayList<>(offers.inOrder(true));
    choices.sort(Comparator.comparing(Affordance::id));
    Seeds.stream(offers.known.turn() + Offers.id("", offers.here), "choices").shuffle(choices);
    return List.copyOf(choices);
  }

  /** On the guided track. */
  public static Affordances of(Knowledge known) {
    return of(known, Track.GUIDED);
  }

  /** A trial is bare, whichever track is asked for. */
  public static Affordances of(Knowledge known, Track asked) {
    return new Affordances(offers(known, asked, Journeys::offer));
  }

  /**
   * Tells which of {@code explore}, {@code explore:force}, {@code fight}, {@code rest}, {@code
   * descend} and {@code portal} the guided track offers. It spares the search for a way to every
   * known item.
   */
  public static Predicate<String> mainMacros(Knowledge known) {
    return offers(known, Track.GUIDED, Journeys::offerWaysOn)::has;
  }

  private static Offers offers(Knowledge known, Track asked, Consumer<Offers> journeys) {
    Track track = known.brief() == null ? asked : Track.BARE;
    Offers offers = new Offers(known, track);
    if (known.outcome() instanceof Outcome.Ended) {
      return offers;
    }
    if (track == Track.BARE) {
      BareChoices.offer(offers);
    } else if (offers.player.statuses().containsKey(Status.ASLEEP)) {
      offers.add(
          Urgency.SURVIVE,
          Affordance.single("wait", "wait, since you are asleep", Action.WAIT, null));
    } else if (track == Track.PLAIN) {
      PlainChoices.offer(offers);
    } else {
      Moves.offer(offers);
      Uses.offer(offers);
      journeys.accept(offers);
    }
    return offers;
  }

  public List<Affordance> list() {
    return listed;
  }

  /** Choices that work but are seldom wanted, such as dropping an item from a pack with room. */
  public List<Affordance> unlisted() {
    return offers.inOrder(false);
  }

  /** A listed or unlisted choice, or {@code goto:X,Y} for any tile that can be walked to. */
  public Optional<Affordance> find(String id) {
    return Stream.concat(listed.stream(), unlisted().stream())
        .filter(choice -> choice.id().equals(id))
        .findFirst()
        .or(() -> tileOf(id).flatMap(tile -> Journeys.travel(offers, tile)));
  }

  /** The same, or else any legal action, even one that will do nothing but spend the turn. */
  public Optional<Affordance> findLegal(String id) {
    return find(id)
        .or(() -> ActionIds.read(id, offers.known).map(action -> Affordance.byId(id, action)));
  }

  /** Why {@link #findLegal} finds nothing, in words for the player that never repeat the id. */
  public String whyNot(String id) {
    if (id.matches("(use|equip|drop):.*")) {
      return "you carry no such item";
    }
    if (offers.track == Track.BARE) {
      return "that is none of the nine actions, and "
          + (offers.known.brief() == null ? "the bare track" : "a trial")
          + " has no macros";
    }
    return tileOf(id)
        .map(tile -> Journeys.whyNoWayTo(offers, tile))
        .orElseGet(() -> whyNoMacro(id));
  }

  private String whyNoMacro(String id) {
    boolean plain = offers.track == Track.PLAIN;
    if (offers.player.statuses().containsKey(Status.ASLEEP)) {
      return "you are asleep, and can only wait";
    } else if (id.equals("explore")) {
      return "no open way leads to unseen ground";
    } else if (id.equals("rest")) {
      return Rest.helps(offers.known)
          ? "rest is not offered while you are hunted"
          : "waiting would heal nothing";
    } else if (plain && id.equals("fight")) {
      return "on the plain track, fight:N names one monster";
    } else if (plain && id.matches("descend|ascend|portal|(take|unlock|light|douse|push):.*")) {
      return "on the plain track you go to a thing first, and then act on it";
    } else if (id.equals("fight")) {
      return offers.known.monsters().isEmpty()
          ? "no monster is in view"
          : "no open way leads to a monster in view";
    } else if (id.equals("descend")) {
      return "you know of no open way to the stairs down or to an open portal";
    }
    return "that is not among this turn's choices";
  }

  private static Optional<Position> tileOf(String id) {
    Matcher tile = TILE.matcher(id);
    return tile.matches()
        ? Optional.of(
            new Position(Integer.parseInt(tile.group(1)), Integer.parseInt(tile.group(2))))
        : Optional.empty();
  }

  public ArrayNode json() {
    ArrayNode json = JsonNodeFactory.instance.arrayNode();
    listed.forEach(choice -> json.add(choice.json()));
    return json;
  }

  /** For a prompt: a choice a line, but ids that speak for themselves share one. */
  public String text() {
    StringBuilder text = new StringBuilder("Choices:");
    boolean sharing = false;
    for (Affordance choice : listed) {
      text.append(sharing && choice.speaksForItself() ? ' ' : '\n').append(choice.id());
      sharing = choice.speaksForItself();
      text.append(sharing ? "" : " = " + choice.label());
    }
    return listed.isEmpty() ? "" : text + "\n";
  }
}
