package dev.undercroft.views.scene;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.undercroft.engine.Brief;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.PlayerState;
import dev.undercroft.engine.Seeds;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** All that the player knows: enough to act on with no history. Ask before the game moves on. */
public final class Scene {
  private static final int HASH_DIGITS = 16;
  private static final int NEAR_COLUMNS = 15;
  private static final int NEAR_ROWS = 10;
  private static final int FARTHEST = 100;

  private final Knowledge known;

  private Scene(Knowledge known) {
    this.known = known;
  }

  public static Scene of(Knowledge known) {
    return new Scene(known);
  }

  public ObjectNode json() {
    ObjectNode json = TrialText.addTo(SceneJson.write(known), known);
    json.put("hash", Seeds.hash(json.toString()).substring(0, HASH_DIGITS));
    // The goal never changes, and outside the hash it leaves the released hashes as they were.
    String goal = goal(known);
    return goal.isEmpty() ? json : json.put("goal", goal);
  }

  /**
   * Lines for a prompt, the first being the status. The map is the part around the player, since a
   * whole floor costs twice as much; things are listed wherever they are. A puzzle is shown whole.
   */
  public String text() {
    return text(known.messages());
  }

  /** The same, telling these messages in place of the last turn's. */
  public String text(List<String> messages) {
    Brief brief = known.brief();
    if (brief != null) {
      return TrialScene.write(known, brief, messages);
    }
    boolean whole = known.options().allVisible();
    return SceneText.write(
        known, whole ? FARTHEST : NEAR_COLUMNS, whole ? FARTHEST : NEAR_ROWS, messages);
  }

  /** The same with all of the known map, up to 100 tiles from the player. */
  public String fullText() {
    return known.brief() != null
        ? text()
        : SceneText.write(known, FARTHEST, FARTHEST, known.messages());
  }

  /** Changes whenever the scene does. */
  public String hash() {
    return json().path("hash").asText();
  }

  /** How and by when a level is won. It is empty in a dungeon, whose guide says so. */
  static String goal(Knowledge known) {
    Brief brief = known.brief();
    if (brief != null) {
      return brief.goal();
    }
    StringJoiner goal = new StringJoiner(" ");
    if (known.floorCount() == 1 && !known.options().winOnButtons()) {
      goal.add("Reach the portal and enter it to win.");
    }
    if (known.turnCap() < known.ruleset().turnCap()) {
      goal.add("The game ends at turn " + known.turnCap() + ".");
    }
    return goal.toString();
  }

  /** What holds on this level or tile that neither the map nor the status shows. */
  static List<String> warnings(Knowledge known) {
    List<String> warnings = new ArrayList<>();
    PlayerState player = known.player();
    if (known.options().winOnButtons()) {
      warnings.add("Push a boulder onto every button to win.");
    }
    if (known.options().fourWay()) {
      warnings.add("There are no diagonal moves.");
    }
    if (known.threatened(player.x(), player.y())) {
      warnings.add(
          known.patrols().isEmpty()
              ? "A blow will land on your tile after your next action."
              : "A guard will see your tile after your next action.");
    }
    if (Hazards.of(known).fallsOn(player.x(), player.y())) {
      warnings.add("Something is falling onto your tile: step aside.");
    }
    if (player.hungry()) {
      warnings.add(player.food() == 0 ? "You are starving." : "You are hungry.");
    }
    return warnings;
  }
}
