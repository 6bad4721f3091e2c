package dev.undercroft.sessions.contract;

import com.fasterxml.jackson.annotation.JsonProperty;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Describes the actions that {@code ActionJson} reads, for the API document. */
@Schema(
    name = "Action",
    oneOf = {
      ActionSchema.MoveAction.class,
      ActionSchema.AttackAction.class,
      ActionSchema.RangedAttackAction.class,
      ActionSchema.WaitAction.class,
      ActionSchema.PickupAction.class,
      ActionSchema.DropAction.class,
      ActionSchema.UseAction.class,
      ActionSchema.EquipAction.class,
      ActionSchema.EnterPortalAction.class
    })
interface ActionSchema {
  String ITEM_TYPE = "An inventory entry's name.";

  enum DirectionWord {
    @JsonProperty("north")
    NORTH,
    @JsonProperty("south")
    SOUTH,
    @JsonProperty("east")
    EAST,
    @JsonProperty("west")
    WEST,
    @JsonProperty("northeast")
    NORTHEAST,
    @JsonProperty("northwest")
    NORTHWEST,
    @JsonProperty("southeast")
    SOUTHEAST,
    @JsonProperty("southwest")
    SOUTHWEST
  }

  @Schema(description = "Steps, opens the door or hits the monster in that direction.")
  record MoveAction(
      @Schema(enumeration = "move") String action,
      DirectionWord direction,
      @Nullable String reasoning) {}

  @Schema(description = "Hits the next tile.")
  record AttackAction(
      @Schema(enumeration = "attack") String action,
      DirectionWord direction,
      @Nullable String reasoning) {}

  @Schema(description = "Shoots with the equipped bow.")
  record RangedAttackAction(
      @Schema(enumeration = "ranged_attack") String action,
      DirectionWord direction,
      @Schema(minimum = "1") int distance,
      @Nullable String reasoning) {}

  @Schema(description = "Always legal.")
  record WaitAction(@Schema(enumeration = "wait") String action, @Nullable String reasoning) {}

  @Schema(description = "Takes what lies here.")
  record PickupAction(@Schema(enumeration = "pickup") String action, @Nullable String reasoning) {}

  @Schema(description = "Puts an item down.")
  record DropAction(
      @Schema(enumeration = "drop") String action,
      @Schema(description = ITEM_TYPE) String itemType,
      @Nullable String reasoning) {}

  @Schema(description = "Uses an item, such as a potion.")
  record UseAction(
      @Schema(enumeration = "use") String action,
      @Schema(description = ITEM_TYPE) String itemType,
      @Nullable String reasoning) {}

  @Schema(description = "Wields or wears an item.")
  record EquipAction(
      @Schema(enumeration = "equip") String action,
      @Schema(description = ITEM_TYPE) String itemType,
      @Nullable String reasoning) {}

  @Schema(description = "Takes the stairs or the portal under the player.")
  record EnterPortalAction(
      @Schema(enumeration = "enter_portal") String action, @Nullable String reasoning) {}
}
