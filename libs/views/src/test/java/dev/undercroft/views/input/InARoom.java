package dev.undercroft.views.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.Game;
import dev.undercroft.views.scene.Drawn;
import java.util.List;

/** A room with a rat, two items and a portal, in which to try inputs. */
abstract class InARoom {
  final Game game =
      Drawn.level(
          """
    #########
    #.......#
    #.@r..%.#
    #.......#
    #O....$.#
    #########""");

  private List<Action> playedBy(Input input) {
    return Inputs.play(game.copy(), input).actions();
  }

  void assertMeans(Input input, String id) {
    assertThat(playedBy(input)).isNotEmpty().isEqualTo(playedBy(new Input.ByAffordance(id)));
  }

  Played.Miss assertMisses(Input input) {
    String before = game.stateHash();
    Played played = Inputs.play(game, input);
    assertThat(played.actions()).isEmpty();
    assertThat(game.stateHash()).isEqualTo(before);
    assertThat(played.miss().choices()).isNotEmpty();
    assertThat(played.miss().reason()).hasSizeLessThan(160);
    return played.miss();
  }
}
