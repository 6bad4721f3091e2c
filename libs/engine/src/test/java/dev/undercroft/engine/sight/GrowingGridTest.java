package dev.undercroft.engine.sight;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.Random;
import java.util.function.BiPredicate;
import org.junit.jupiter.api.Test;

class GrowingGridTest {
  private static final int SIDE = 45;

  private final Random dice = new Random(1);

  @Test
  void itHoldsWhatAGridOfTheWholeFloorHolds() {
    for (int floor = 0; floor < 50; floor++) {
      var whole = new BitGrid(SIDE, SIDE);
      var growing = new GrowingGrid(dice.nextInt(SIDE), dice.nextInt(SIDE));
      for (int look = 0; look < 5; look++) {
        int x = dice.nextInt(SIDE);
        int y = dice.nextInt(SIDE);
        for (int row = 0; row < FieldOfView.SIDE; row++) {
          assertThat(growing.row(x, y, row))
              .isEqualTo(whole.around(x, y + row - FieldOfView.RADIUS));
        }
        int[] view = anyView();
        whole.add(x, y, view);
        growing.add(x, y, view);
        growing = growing.pack().unpack();

        assertThat(tiles(growing::get)).isEqualTo(tiles(whole::get));
      }
    }
  }

  @Test
  void aCopyGoesItsOwnWay() {
    var original = new GrowingGrid(20, 20);
    original.copy().add(20, 20, anyView());

    assertThat(tiles(original::get).cardinality()).isZero();
  }

  private int[] anyView() {
    return dice.ints(FieldOfView.SIDE, 0, 1 << FieldOfView.SIDE).toArray();
  }

  private static BitSet tiles(BiPredicate<Integer, Integer> grid) {
    var tiles = new BitSet();
    for (int at = 0; at < SIDE * SIDE; at++) {
      tiles.set(at, grid.test(at % SIDE, at / SIDE));
    }
    return tiles;
  }
}
