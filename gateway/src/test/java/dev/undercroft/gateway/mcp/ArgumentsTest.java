package dev.undercroft.gateway.mcp;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArgumentsTest {
  private static final JsonMapper JSON =
      JsonMapper.builder()
          .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES, JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES)
          .build();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          act      | {choice: 'wait', actions: [], reasoning: null}       | {choice: 'wait'}
          act      | {choice: '', actions: [{action: 'wait', distance: '', itemType: null}]} | {actions: [{action: 'wait'}]}
          act      | {actions: '[{"action": "wait", "direction": ""}]'}   | {actions: [{action: 'wait'}]}
          act      | {actions: [{action: 'ranged_attack', distance: '3'}]} | {actions: [{action: 'ranged_attack', distance: 3}]}
          act      | {choice: 'wait', actions: '[]'}                      | {choice: 'wait'}
          act      | {choice: 'wait', actions: {}}                        | {choice: 'wait'}
          look     | {gameId: '', wholeMap: 'true'}                       | {wholeMap: true}
          look     | null                                                 | {}
          look     | ''                                                   | {}
          new_game | {ruleset: '', track: [], seed: '', level: null}      | {}
          """)
  void emptyValuesGoAndJsonInAStringIsRead(String tool, String sent, String meant)
      throws JsonProcessingException {
    assertThat(normalised(tool, sent)).isEqualTo(JSON.readTree(meant));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          new_game | {seed: 0, ranked: false}
          new_game | {seed: '007', modelId: 'null', level: '[]'}
          look     | {wholeMap: false}
          act      | {actions: 'north'}
          act      | {actions: '[{"action": "wait"}] or not'}
          act      | {actions: [null, {action: 'wait'}]}
          """)
  void everythingElseIsLeftAsItIs(String tool, String sent) throws JsonProcessingException {
    assertThat(normalised(tool, sent)).isEqualTo(JSON.readTree(sent));
  }

  private static JsonNode normalised(String tool, String sent) throws JsonProcessingException {
    JsonNode params = JSON.readTree("{name: '" + tool + "', arguments: " + sent + "}");
    Tools.normaliseArguments(params);
    return params.path("arguments");
  }
}
