package dev.undercroft.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;

class ActionCodecTest {
  private static final List<Action> EVERY_VERB =
      List.of(
          new Action.Move(Direction.SOUTHWEST),
          new Action.Attack(Direction.EAST),
          new Action.RangedAttack(Direction.WEST, 999),
          Action.WAIT,
          Action.PICKUP,
          Action.ENTER_PORTAL,
          new Action.Drop("a"),
          new Action.Use("é"),
          new Action.Equip("bc"));

  @Test
  void storedBytesKeepTheirMeaning() {
    byte[] stored = HexFormat.of().parseHex("070a13e7071820283001613802c3a940026263");
    assertThat(ActionCodec.decode(stored)).isEqualTo(EVERY_VERB);
    assertThat(ActionCodec.encode(EVERY_VERB)).isEqualTo(stored);
  }

  @Test
  void damageNamesTheAction() {
    assertThatThrownBy(() -> ActionCodec.decode(new byte[] {0, 0x30, 9, 'a'}))
        .isInstanceOf(BadInput.class)
        .hasMessage("stored action 2 is damaged");
  }
}
