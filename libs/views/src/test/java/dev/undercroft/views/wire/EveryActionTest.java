package dev.undercroft.views.wire;

import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.ActionCodec;
import dev.undercroft.engine.Direction;
import dev.undercroft.views.guide.Guide;
import dev.undercroft.views.scene.Drawn;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The compiler makes a new action be written. This makes it be read back, and be in the guide. */
class EveryActionTest {
  private static final Map<Class<?>, Object> SAMPLES =
      Map.of(Direction.class, Direction.SOUTHWEST, int.class, 3, String.class, "ration");

  static List<Action> actions() throws ReflectiveOperationException {
    List<Action> actions = new ArrayList<>();
    for (Class<?> kind : Action.class.getPermittedSubclasses()) {
      Class<?>[] types =
          Arrays.stream(kind.getRecordComponents())
              .map(RecordComponent::getType)
              .toArray(Class<?>[]::new);
      actions.add(
          (Action)
              kind.getConstructor(types)
                  .newInstance(Arrays.stream(types).map(SAMPLES::get).toArray()));
    }
    return actions;
  }

  @ParameterizedTest
  @MethodSource("actions")
  void itIsStoredAndSentAsItself(Action action) {
    assertThat(ActionCodec.decode(ActionCodec.encode(List.of(action)))).containsExactly(action);
    assertThat(ActionJson.read(ActionJson.write(action))).isEqualTo(action);
  }

  @Test
  void theWireAndTheGuideNameThemAll() throws ReflectiveOperationException {
    List<String> names =
        actions().stream().map(action -> ActionJson.write(action).path("action").asText()).toList();

    assertThat(ActionJson.NAMES).containsExactlyInAnyOrderElementsOf(names);
    assertThat(Guide.metadata(Drawn.DEPTHS).path("actions").findValuesAsText("action"))
        .containsExactlyInAnyOrderElementsOf(names);
  }
}
