package dev.undercroft.sessions.levels;

import dev.undercroft.engine.kinds.ItemKind;
import dev.undercroft.engine.kinds.Look;
import dev.undercroft.engine.kinds.MonsterKind;
import dev.undercroft.engine.kinds.Terrain;
import java.util.Locale;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(description = "How a kind of terrain, monster or item is drawn.")
record ShownKind(
    String name,
    String glyph,
    @Schema(description = "0xRRGGBB.") int colour,
    String description,
    @Schema(description = "A terrain's role, an item's category, or `monster`.") String role) {

  static ShownKind of(Terrain terrain) {
    return of(terrain.look(), terrain.role().name().toLowerCase(Locale.ROOT));
  }

  static ShownKind of(MonsterKind monster) {
    return of(monster.look(), "monster");
  }

  static ShownKind of(ItemKind item) {
    return of(item.look(), item.category().word());
  }

  private static ShownKind of(Look look, String role) {
    return new ShownKind(
        look.name(), String.valueOf(look.glyph()), look.colour(), look.description(), role);
  }
}
