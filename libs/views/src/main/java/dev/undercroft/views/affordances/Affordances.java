package dev.undercroft.views.affordances;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.undercroft.engine.Action;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.Outcome;
import dev.undercroft.engine.Position;
import dev.undercroft.engine.kinds.Status;
import dev.undercroft.views.affordances.Offers.Urgency;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The choices of one turn, the most pressing first. Ask before the game moves on. */
public final class Affordances {
  private static final Pattern TILE = Pattern.compile("goto:(\\d{1,4}),(\\d{1,4})");

  private final Offers offers;
  private final List<Affordance> listed;

  private Affordances(Offers offers) {
    this.offers = offers;
    this.listed = offers.inOrder(true);
  }

  public static Affordances of(Knowledge known) {
    Offers offers = new Offers(known);
    if (known.outcome() instanceof Outcome.Ended) {
      return new Affordances(offers);
    }
    if (offers.player.statuses().containsKey(Status.ASLEEP)) {
      offers.add(
          Urgency.SURVIVE,
          Affordance.single("wait", "wait, since you are asleep", Action.WAIT, null));
    } else {
      Moves.offer(offers);
      Uses.offer(offers);
      Journeys.offer(offers);
    }
    return new Affordances(offers);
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
    Matcher tile = TILE.matcher(id);
    if (tile.matches()) {
      return Journeys.travel(
          offers, new Position(Integer.parseInt(tile.group(1)), Integer.parseInt(tile.group(2))));
    }
    return Stream.concat(listed.stream(), unlisted().stream())
        .filter(choice -> choice.id().equals(id))
        .findFirst();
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
