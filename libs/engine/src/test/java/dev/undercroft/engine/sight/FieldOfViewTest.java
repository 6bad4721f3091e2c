package dev.undercroft.engine.sight;

import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.engine.Dice;
import dev.undercroft.engine.Position;
import dev.undercroft.engine.Seeds;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class FieldOfViewTest {
  private static final int SIZE = 24;

  private static int[] cast(BitGrid walls, int x, int y) {
    int[] rows = new int[FieldOfView.SIDE];
    FieldOfView.cast(walls, x, y, rows);
    return rows;
  }

  @Test
  void openGroundShowsTheWholeCircleOfRadiusEight() {
    int[] rows = cast(new BitGrid(SIZE, SIZE), 12, 12);
    for (int dy = -9; dy <= 9; dy++) {
      for (int dx = -9; dx <= 9; dx++) {
        assertThat(FieldOfView.contains(rows, dx, dy))
            .as("%d,%d", dx, dy)
            .isEqualTo(dx * dx + dy * dy <= 64);
      }
    }
  }

  @Test
  void aWallIsSeenAndHidesWhatLiesBehindIt() {
    BitGrid walls = new BitGrid(SIZE, SIZE);
    for (int y = 0; y < SIZE; y++) {
      walls.set(14, y, true);
    }
    int[] rows = cast(walls, 12, 12);
    for (int dy = -7; dy <= 7; dy++) {
      assertThat(FieldOfView.contains(rows, 2, dy)).isTrue();
      for (int dx = 3; dx <= 8; dx++) {
        assertThat(FieldOfView.contains(rows, dx, dy)).isFalse();
      }
    }
  }

  @Test
  void sightIsMutualAndTheSameInAMirror() {
    for (int seed = 0; seed < 30; seed++) {
      Dice dice = Seeds.stream("walls", "" + seed);
      BitGrid walls = BitGrid.full(SIZE, SIZE);
      BitGrid mirrored = BitGrid.full(SIZE, SIZE);
      List<Position> open = new ArrayList<>();
      for (int at = 0; at < SIZE * SIZE; at++) {
        if (!dice.chance(5 + seed)) {
          walls.set(at % SIZE, at / SIZE, false);
          mirrored.set(SIZE - 1 - at % SIZE, at / SIZE, false);
          open.add(new Position(at % SIZE, at / SIZE));
        }
      }
      List<int[]> views = open.stream().map(from -> cast(walls, from.x(), from.y())).toList();
      List<String> faults = new ArrayList<>();
      for (int a = 0; a < open.size(); a++) {
        int[] reflection = cast(mirrored, SIZE - 1 - open.get(a).x(), open.get(a).y());
        for (int b = 0; b < open.size(); b++) {
          int dx = open.get(b).x() - open.get(a).x();
          int dy = open.get(b).y() - open.get(a).y();
          boolean sees = FieldOfView.contains(views.get(a), dx, dy);
          if (sees != FieldOfView.contains(views.get(b), -dx, -dy)
              || sees != FieldOfView.contains(reflection, -dx, dy)) {
            faults.add(open.get(a) + " and " + open.get(b));
          }
        }
      }
      assertThat(faults).as("seed %d", seed).isEmpty();
    }
  }
}
