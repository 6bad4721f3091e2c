package dev.undercroft.spectator.playback;

import static com.fasterxml.jackson.annotation.JsonInclude.Include.NON_NULL;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * Describes frames for the OpenAPI document. {@code libs/views} builds them as JSON trees, because
 * a turn's change is the difference of two trees. A test reads real frames into these records.
 */
@Schema(
    name = "Frame",
    description =
        "All that the player knows at one turn, as a page draws it. A tile's index is `y * floor.width + x`.")
@JsonInclude(NON_NULL)
public record FrameSchema(
    @Schema(examples = "1") int formatVersion,
    int turn,
    @Schema(description = "The name of the dungeon or level.") String title,
    @Schema(description = "Whether diagonal steps fail.") boolean fourWay,
    int score,
    @Schema(ref = "SceneOutcome") JsonNode outcome,
    @Nullable String causeOfDeath,
    FrameFloor floor,
    List<FrameTerrain> terrains,
    @Schema(
            description =
                """
                Runs of known tiles, each the first tile's index and then a code for each tile. A \
                code's bits 0 and 1 are 0 for remembered, 1 for visible but unlit, 2 for visible, \
                and 3 for never seen (in a revealed frame). Bits 2 to 11 are the terrain's place in \
                `terrains`, from 1. The bits above are the same for the boulder, rock or gem on the \
                tile, or 0. The code 0 is an unknown tile.\
                """)
        List<List<Integer>> tiles,
    FramePlayer player,
    List<FrameItem> pack,
    int packSize,
    @Schema(description = "The items last seen on each tile, top first, by the tile's index.")
        Map<String, List<FrameItem>> piles,
    @Schema(description = "Those in view, by an id that stays the same from turn to turn.")
        Map<String, FrameMonster> monsters,
    @Schema(description = "The kinds of monster in this frame, by name.")
        Map<String, FrameMonsterKind> monsterKinds,
    @Schema(
            description =
                "The kinds of item in this frame, by name. An unidentified item is its disguise.")
        Map<String, FrameItemKind> itemKinds,
    @Schema(
            description =
                "The tiles, as `[x, y]`, that a wound-up blow lands on, or a trial's guard watches, after the next action.")
        List<List<Integer>> threats,
    List<FrameAchievement> achievements,
    @Schema(description = "What to animate for this turn.") List<FrameCue> events,
    @Schema(description = "This turn's messages.") List<FrameLogLine> log,
    @Schema(description = "Standing facts that the agent API adds to the messages.")
        List<String> hints,
    @Schema(description = "Only in a revealed frame. What each monster knew, by its id.")
        @Nullable Map<String, FrameMind> minds,
    @Nullable FrameTrial trial,
    @Schema(
            description =
                "Only in a trial. What is written on tiles: a lever's or potion's letter, a trap's damage, a gate's number.")
        @Nullable List<FrameLabel> labels) {

  @Schema(description = "Only in a trial: its goal, limits and rules, and what is known so far.")
  record FrameTrial(
      String family,
      int level,
      String goal,
      int turnLimit,
      int callLimit,
      List<String> rules,
      List<String> clues,
      List<FramePatrol> patrols) {}

  record FramePatrol(
      @Schema(description = "The guard's tile, as `[x, y]`.") List<Integer> position,
      @Schema(enumeration = {"north", "south", "east", "west"}) String facing,
      @Schema(description = "Every corner of its round, from the one that it is walking to.")
          List<List<Integer>> corners) {}

  record FrameLabel(int x, int y, String text, @Schema(description = "0xRRGGBB.") int colour) {}

  @Schema(
      additionalProperties = Schema.True.class,
      description =
          """
          A JSON merge patch (RFC 7396) that turns the frame before into this turn's: a field that \
          is left out is as it was, `events` and `log` too. The exception is `tiles`, whose runs \
          are laid over the tiles known so far, or over an unknown floor when the change has \
          `floor`.\
          """)
  @JsonInclude(NON_NULL)
  record FrameChange(@Nullable List<List<Integer>> tiles) {}

  record FrameFloor(int number, int count, String name, int width, int height, boolean dark) {}

  @Schema(description = "How a kind of terrain, monster or item is shown.")
  record FrameLook(
      String name,
      String glyph,
      @Schema(description = "0xRRGGBB.") int colour,
      String description) {}

  record FrameTerrain(
      @JsonUnwrapped FrameLook look, @Schema(examples = "stairs_down") String role) {}

  record FrameMonsterKind(@JsonUnwrapped FrameLook look, boolean boss) {}

  @JsonInclude(NON_NULL)
  record FrameItemKind(
      @JsonUnwrapped FrameLook look,
      @Schema(examples = "potion") String category,
      boolean equippable,
      @Schema(description = "This and the rest appear once the item is identified.")
          @Nullable Integer attack,
      @Nullable Integer defense,
      @Nullable Integer range) {}

  @JsonInclude(NON_NULL)
  record FrameItem(
      String name, @Schema(description = "An artefact's proper name.") @Nullable String title) {}

  @JsonInclude(NON_NULL)
  record FramePlayer(
      int x,
      int y,
      int hp,
      int maxHp,
      int attack,
      int defense,
      int level,
      int experience,
      @Schema(description = "0 at the last level.") int nextLevelAt,
      int gold,
      int gems,
      int oil,
      boolean lampLit,
      boolean hungry,
      @Schema(description = "Turns until starving, in a game with hunger.") @Nullable Integer food,
      @Nullable FrameItem weapon,
      @Nullable FrameItem armor,
      @Schema(description = "The turns that each has left.") Map<String, Integer> statuses) {}

  @JsonInclude(NON_NULL)
  record FrameMonster(
      String name,
      @Nullable String title,
      int x,
      int y,
      int hp,
      int maxHp,
      @Schema(enumeration = {"asleep", "unaware", "hunting", "fleeing"}) String awareness,
      List<String> statuses) {}

  record FrameAchievement(String name, String ability, String description) {}

  @JsonInclude(NON_NULL)
  record FrameCue(
      @Schema(enumeration = {"move", "roll", "shot", "hit", "death", "heal", "slam"}) String type,
      @Schema(description = "`[x, y]`. A `heal` has none: it is the player's.")
          @Nullable List<Integer> at,
      @Nullable List<Integer> from,
      @Nullable Integer amount,
      @Nullable Boolean onPlayer,
      @Schema(
              description =
                  "Who struck a blow by hand: a monster's id, 0 for the player, -1 if unseen.")
          @Nullable Integer attacker) {}

  record FrameLogLine(
      String text,
      @Schema(enumeration = {"plain", "good", "bad", "warn", "info", "magic", "accent"})
          String tone) {}

  @JsonInclude(NON_NULL)
  record FrameMind(
      @Schema(description = "Pairs of a first tile's index and a number of tiles.")
          List<Integer> sees,
      @Schema(description = "In the same form.") List<Integer> remembers,
      @Schema(description = "Where it believed the player to be.")
          @Nullable List<Integer> quarry) {}
}
