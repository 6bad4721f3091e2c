package dev.undercroft.sessions.models;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.undercroft.sessions.contract.OutcomeSchema.SceneOutcome;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Describes the JSON of a {@code Scene}, with its deadline, for the API document. */
@Schema(name = "Scene")
record SceneSchema(
    String ruleset,
    int turn,
    int turnCap,
    int floor,
    int floors,
    String floorName,
    boolean dark,
    int score,
    ScenePlayer player,
    SceneMap map,
    Map<String, String> legend,
    List<SceneThing> things,
    List<SceneItem> pack,
    @Schema(description = "The true name of each disguise that the player has identified.")
        Map<String, String> identified,
    List<String> achievements,
    List<String> messages,
    List<String> warnings,
    @Schema(description = "In a level: how it is won, and its turn limit.", required = false)
        String goal,
    @Schema(required = false) SceneTrial trial,
    SceneOutcome outcome,
    @Schema(description = "Changes whenever the scene does. It leaves out `expiresAt`.")
        String hash,
    @Schema(description = "When a running game times out, or its contest closes.", required = false)
        @Nullable Instant expiresAt) {

  record ScenePlayer(
      @Schema(minItems = 2, maxItems = 2) List<Integer> position,
      int hp,
      int maxHp,
      int attack,
      int defense,
      int level,
      int experience,
      int gold,
      int gems,
      @Schema(description = "Turns until starving, or null in a game without hunger.")
          @Nullable Integer food,
      @Schema(description = "Turns of lamp light left.") int oil,
      boolean lampLit,
      List<String> statuses) {}

  @Schema(
      description =
          "The smallest rectangle that holds every known tile of this floor. A space is unknown.")
  record SceneMap(
      @Schema(description = "The position of the first row's first character.")
          List<Integer> origin,
      List<String> rows,
      @Schema(description = "Rows of the same shape, with `*` for a tile in sight.")
          List<String> visible) {}

  @JsonInclude(JsonInclude.Include.NON_NULL)
  record SceneThing(
      @Schema(enumeration = {"monster", "item", "feature"}) String kind,
      String name,
      List<Integer> position,
      @Schema(description = "The nearest of the eight directions, or `here`.") String direction,
      @Schema(description = "Steps in a straight line.") int distance,
      boolean visible,
      @Schema(description = "A monster's number, in the order of first sight.")
          @Nullable Integer id,
      @Nullable Integer hp,
      @Nullable Integer maxHp,
      @Schema(required = false) List<String> notes) {}

  record SceneItem(String name, String type, boolean equipped, boolean identified) {}

  @Schema(description = "What a trial tells its player. Other games have none.")
  record SceneTrial(
      String family,
      int level,
      String goal,
      int turnLimit,
      int callLimit,
      List<String> rules,
      List<String> clues,
      List<ScenePatrol> patrols) {}

  record ScenePatrol(
      List<Integer> position,
      String facing,
      @Schema(description = "The tiles that the guard walks to, in order, again and again.")
          List<List<Integer>> corners) {}
}
