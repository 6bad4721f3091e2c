package dev.undercroft.system.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each case replaces one piece of a small document. */
class BreakingChangesTest {
  private static final String DOCUMENT =
      """
      openapi: 3.0.3
      info: {title: Test, version: "1"}
      paths:
        /games:
          post:
            security: []
            parameters:
              - {name: limit, in: query, schema: {type: integer, default: 20}}
            requestBody:
              content:
                application/json:
                  schema:
                    type: object
                    properties: {ruleset: {type: string, enum: [classic, depths]}}
            responses:
              "201":
                description: Made.
                content:
                  application/json: {schema: {$ref: "#/components/schemas/Game"}}
              "429": {description: Too many.}
      components:
        schemas:
          Game:
            type: object
            required: [id]
            properties:
              id: {type: string}
              turns: {type: array, items: {type: integer}}
              model: {type: string}
              outcome: {oneOf: [{$ref: "#/components/schemas/Ended"}]}
          Ended:
            type: object
            properties: {result: {type: string, enum: [victory, death]}}
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          /games:            | /plays:                           | route removed
          "429"              | "503"                             | statuses removed [429]
          name: limit        | name: count                       | a parameter removed
          in: query          | in: query, required: true         | limit: now required
          default: 20        | default: 10                       | limit: default changed
          default: 20        | default: 20, maximum: 50          | limit: NumericRange changed
          [classic, depths]  | [classic]                         | request ruleset: Enum gained [] and lost [depths]
          {ruleset:          | {rules:                           | request: ruleset removed
          application/json: { | text/csv: {                      | 201: content types removed
          required: [id]     | required: [model]                 | 201: Required gained [model] and lost [id]
          model:             | modelId:                          | 201: model removed
          id: {type: string  | id: {type: string, nullable: true | 201 id: may now be null
          items: {type: integer | items: {type: string           | 201 turns: type or format changed
          [victory, death]   | [victory, death, draw]            | 201 outcome result: Enum gained [draw]
          """)
  void aBreakingChangeIsNamed(String before, String after, String expected) throws IOException {
    assertThat(changes(before, after)).singleElement().asString().contains("POST /games", expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Game                  | GameRecord
          Made.                 | Started.
          [classic, depths]     | [classic, depths, trials]
          {result:              | {floor: {type: integer}, result:
          required: [id]        | required: [id, model]
          items: {type: integer | items: {type: integer, format: int64
          """)
  void anAdditionOrANewNameBreaksNothing(String before, String after) throws IOException {
    assertThat(changes(before, after)).isEmpty();
  }

  @Test
  void aSchemaBehindAnAllOfIsComparedByWhatItHolds() throws IOException {
    String reference = "{$ref: \"#/components/schemas/Game\"}";

    assertThat(changes(reference, "{allOf: [" + reference + "]}")).isEmpty();
    assertThat(changes(reference, "{nullable: true, allOf: [" + reference + "]}"))
        .singleElement()
        .asString()
        .contains("may now be null");
    assertThat(changes(reference, "{allOf: [" + reference.replace("Game", "Ended") + "]}"))
        .anyMatch(change -> change.contains("id removed"));
  }

  private static Set<String> changes(String before, String after) throws IOException {
    assertThat(DOCUMENT).contains(before);
    YAMLMapper yaml = new YAMLMapper();
    return BreakingChanges.between(
        yaml.readTree(DOCUMENT), yaml.readTree(DOCUMENT.replace(before, after)));
  }
}
