package dev.undercroft.views.scene;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.undercroft.engine.Brief;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.Patrol;
import dev.undercroft.engine.Position;
import dev.undercroft.engine.kinds.Role;
import java.util.ArrayList;
import java.util.List;

/** What every view tells of a trial: its goal, limits and rules, and the facts known so far. */
public final class TrialText {
  private TrialText() {}

  /** The goal, the limits and the rules, a line each. It is empty for any other game. */
  public static List<String> brief(Knowledge known) {
    Brief brief = known.brief();
    if (brief == null) {
      return List.of();
    }
    List<String> lines = new ArrayList<>();
    lines.add("Goal: " + brief.goal());
    lines.add(
        "Limits: "
            + known.turnCap()
            + " turns, and "
            + Brief.callLimit(known.turnCap())
            + " calls, unreadable ones included.");
    brief.rules().forEach(rule -> lines.add("Rule: " + rule));
    return lines;
  }

  /** The clues, and what the map cannot show: where guards are going, and the gates' numbers. */
  public static List<String> facts(Knowledge known) {
    if (known.brief() == null) {
      return List.of();
    }
    List<String> lines = new ArrayList<>();
    known.clues().forEach(clue -> lines.add("Clue: " + clue));
    known.patrols().forEach(patrol -> lines.add(round(patrol, known.turn())));
    List<Role> gates = gates(known);
    if (!gates.isEmpty()) {
      List<String> shut = new ArrayList<>();
      for (int i = 0; i < gates.size(); i++) {
        if (gates.get(i) == Role.GATE) {
          shut.add(Integer.toString(i + 1));
        }
      }
      lines.add("Shut gates: " + (shut.isEmpty() ? "none" : String.join(", ", shut)) + ".");
    }
    return lines;
  }

  /** Adds {@code trial} to a scene or a frame. */
  public static ObjectNode addTo(ObjectNode view, Knowledge known) {
    Brief brief = known.brief();
    if (brief == null) {
      return view;
    }
    ObjectNode json =
        view.putObject("trial")
            .put("family", brief.family())
            .put("level", brief.level())
            .put("goal", brief.goal())
            .put("turnLimit", known.turnCap())
            .put("callLimit", Brief.callLimit(known.turnCap()));
    brief.rules().forEach(json.putArray("rules")::add);
    known.clues().forEach(json.putArray("clues")::add);
    ArrayNode patrols = json.putArray("patrols");
    for (Patrol patrol : known.patrols()) {
      ObjectNode guard = patrols.addObject();
      tile(guard.putArray("position"), patrol.at(known.turn()));
      guard.put("facing", patrol.facing(known.turn()).word());
      ArrayNode corners = guard.putArray("corners");
      patrol.cornersAhead(known.turn()).forEach(corner -> tile(corners.addArray(), corner));
    }
    return view;
  }

  private static String round(Patrol patrol, int turn) {
    return "The guard at "
        + words(patrol.at(turn))
        + " walks to "
        + patrol.cornersAhead(turn).stream().map(TrialText::words).collect(joining(", then "))
        + ", and repeats.";
  }

  private static List<Role> gates(Knowledge known) {
    List<Role> gates = new ArrayList<>();
    for (int y = 0; y < known.height(); y++) {
      for (int x = 0; x < known.width(); x++) {
        Role role = known.role(x, y);
        if (role == Role.GATE || role == Role.RAISED_GATE) {
          gates.add(role);
        }
      }
    }
    return gates;
  }

  private static String words(Position tile) {
    return "(" + tile.x() + "," + tile.y() + ")";
  }

  private static void tile(ArrayNode json, Position tile) {
    json.add(tile.x()).add(tile.y());
  }
}
