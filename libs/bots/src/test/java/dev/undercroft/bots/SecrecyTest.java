package dev.undercroft.bots;

import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.bots.play.LocalGames;
import dev.undercroft.content.Rulesets;
import dev.undercroft.engine.Action;
import dev.undercroft.engine.Dungeon;
import dev.undercroft.engine.FloorMap;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.Position;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.SeenItem;
import dev.undercroft.engine.Visibility;
import dev.undercroft.engine.kinds.Role;
import dev.undercroft.engine.kinds.Terrain;
import dev.undercroft.views.picture.Picture;
import dev.undercroft.views.wire.Observation;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class SecrecyTest {
  private static final int EVERY = 37;

  @ParameterizedTest
  @CsvSource({"classic, 1", "depths, 1", "depths, 2", "depths, 3"})
  void noViewChangesWhenAllThatThePlayerDoesNotKnowIsDrawnAnew(String ruleset, String seed) {
    LocalGames.Finished finished = Games.play(ReferenceBot.EXPLORER, ruleset, seed);
    Game game = Games.restart(finished);
    for (Action action : finished.actions()) {
      if (game.turn() % EVERY == 0) {
        Game other = game.withOtherSecrets(seed + "/" + game.turn());
        assertThat(other.stateHash()).isNotEqualTo(game.stateHash());
        assertThat(Games.views(other)).as("turn %d", game.turn()).isEqualTo(Games.views(game));
        if (game.turn() % (EVERY * 8) == 0) {
          assertThat(Picture.png(other.knowledge(), 1)).isEqualTo(Picture.png(game.knowledge(), 1));
        }
      }
      game.play(action);
    }
  }

  @Test
  void otherSecretsChangeWhatAnUnknownPotionIs() {
    LocalGames.Finished finished = Games.play(ReferenceBot.EXPLORER, "depths", "1");
    Game game = Games.restart(finished);
    Iterator<Action> actions = finished.actions().iterator();
    while (game.knowledge().pack().stream().allMatch(item -> item.kind() != null)) {
      game.play(actions.next());
    }
    assertThat(trueNames(game.withOtherSecrets("other"))).isNotEqualTo(trueNames(game));
  }

  @ParameterizedTest
  @EnumSource(names = {"BOULDER", "ROCK", "GEM"})
  void otherSecretsMoveEveryUnseenBoulderRockAndGem(Role role) {
    Ruleset depths = Rulesets.builtIn().named("depths");
    FloorMap floor =
        Games.dungeon(depths, "1").floors().stream()
            .filter(
                map ->
                    map.props().stream()
                        .anyMatch(prop -> depths.terrain(prop.kind()).role() == role))
            .findFirst()
            .orElseThrow();
    Game game = Game.start(depths, Dungeon.builder("1").floor(floor).build());
    Game other = game.withOtherSecrets("other");
    assertThat(unseen(game, role)).isNotEmpty();
    assertThat(unseen(other, role)).isNotEmpty().doesNotContainAnyElementsOf(unseen(game, role));
    assertThat(Games.views(other)).isEqualTo(Games.views(game));
  }

  private static List<Position> unseen(Game game, Role prop) {
    Knowledge truth = game.reveal().everything();
    Terrain kind = game.ruleset().terrain(prop);
    return IntStream.range(0, truth.width() * truth.height())
        .mapToObj(at -> new Position(at % truth.width(), at / truth.width()))
        .filter(at -> kind.equals(truth.prop(at.x(), at.y())))
        .filter(at -> game.knowledge().visibility(at.x(), at.y()) != Visibility.VISIBLE)
        .toList();
  }

  private static List<String> trueNames(Game game) {
    return game.reveal().everything().pack().stream().map(SeenItem::name).toList();
  }

  /** Walks its own lines from the player, so that a fault in the engine's tables would show. */
  @ParameterizedTest
  @ValueSource(strings = {"classic", "depths"})
  void anObservationListsNoGroundThatIsOutOfSight(String ruleset) {
    LocalGames.Finished finished = Games.play(ReferenceBot.GREEDY, ruleset, "4");
    Game game = Games.restart(finished);
    for (Action action : finished.actions()) {
      if (game.turn() % 5 == 0) {
        Knowledge truth = game.reveal().everything();
        Observation seen = Observation.of(game.knowledge());
        Position from = new Position(seen.player().x(), seen.player().y());
        assertThat(seen.visibleTiles())
            .allMatch(
                tile -> {
                  int dx = tile.x() - from.x();
                  int dy = tile.y() - from.y();
                  return dx * dx + dy * dy <= 64
                      && (opaque(truth, tile.x(), tile.y())
                          || clear(truth, from, dx, dy, -1e-9)
                          || clear(truth, from, dx, dy, 1e-9));
                });
      }
      game.play(action);
    }
  }

  private static boolean clear(Knowledge truth, Position from, int dx, int dy, double nudge) {
    int length = Math.max(Math.abs(dx), Math.abs(dy));
    return IntStream.range(1, length)
        .noneMatch(
            step ->
                opaque(
                    truth,
                    from.x()
                        + Integer.signum(dx)
                            * (int) Math.round(Math.abs(dx) * (double) step / length + nudge),
                    from.y()
                        + Integer.signum(dy)
                            * (int) Math.round(Math.abs(dy) * (double) step / length + nudge)));
  }

  private static boolean opaque(Knowledge truth, int x, int y) {
    return truth.terrain(x, y) == null || truth.terrain(x, y).role().blocksSight();
  }
}
