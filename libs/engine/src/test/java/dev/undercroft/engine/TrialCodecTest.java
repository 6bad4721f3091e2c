package dev.undercroft.engine;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;

class TrialCodecTest {
  private static final FloorMap FIELD =
      new FloorMap.Builder("F", 4, 2, "floor").start(1, 0).build();
  private static final Trial TRIAL =
      new Trial(
          new Brief("potions", 12, "Drink.", List.of("One rule.", "Another, naïve.")),
          Trial.Goal.DRINK_CURES,
          9,
          300,
          List.of("Red is a cure."),
          List.of("red", "tan"),
          List.of(new Trial.Lever(new Position(3, 1), List.of(2, 1))),
          List.of(new Patrol(List.of(new Position(0, 1), new Position(2, 1)), 3)));
  private static final byte[] STORED =
      DungeonCodec.encode(Dungeon.builder("1").trial(TRIAL).floor(FIELD).build());

  @Test
  void aTrialComesBackAsItWas() {
    Dungeon dungeon = DungeonCodec.decode(STORED);
    assertThat(STORED[0]).isEqualTo((byte) 2);
    assertThat(dungeon.trial()).isEqualTo(TRIAL);
    assertThat(DungeonCodec.encode(dungeon)).isEqualTo(STORED);
  }

  @Test
  void anyOtherDungeonKeepsItsVersion1Bytes() {
    String head = "01" + "0131" + "00" + "0000000100";
    String floors = "01" + "0146" + "040200" + "0100" + "0005666c6f6f7208" + "000000";
    byte[] bytes = HexFormat.of().parseHex(head + floors);
    assertThat(DungeonCodec.encode(Dungeon.builder("1").floor(FIELD).build())).isEqualTo(bytes);
    assertThat(DungeonCodec.decode(bytes).trial()).isNull();
  }

  @Test
  void aTrialThatIsCutShortIsRefused() {
    for (int length = 0; length < STORED.length; length++) {
      assertDamaged(Arrays.copyOf(STORED, length));
    }
  }

  @Test
  void anUnknownGoalIsRefused() {
    assertDamaged(new String(STORED, ISO_8859_1).replace("CURES", "CURSE").getBytes(ISO_8859_1));
  }

  private static void assertDamaged(byte[] bytes) {
    assertThatThrownBy(() -> DungeonCodec.decode(bytes))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining("damaged");
  }
}
