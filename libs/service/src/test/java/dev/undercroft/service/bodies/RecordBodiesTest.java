package dev.undercroft.service.bodies;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.undercroft.service.errors.ApiError;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecordBodiesTest {
  record Change(
      @Schema(minLength = 1, maxLength = 3) String name,
      boolean open,
      @Schema(minimum = "1", maximum = "9") @Nullable Integer count,
      GivenFields given) {
    Change {
      name = name.strip();
      if (name.equals("me")) {
        throw ApiError.invalid("name", "is reserved");
      }
    }
  }

  record Options(@Nullable String label) {}

  record Named(String name, @JsonUnwrapped Options options) {}

  @Schema(additionalProperties = Schema.False.class)
  record Strict(String name, @Nullable Integer count) {}

  record Unsupported(List<String> names) {}

  @Test
  void fieldsAreReadAndUnknownOnesIgnored() {
    Change change = read("{'name':' 🐀🐀🐀 ','open':true,'count':9,'other':[]}", Change.class);
    assertThat(change).isEqualTo(new Change("🐀🐀🐀", true, 9, change.given()));
  }

  @Test
  void aRecordThatAllowsNoOtherFieldsNamesTheFirstBriefly() {
    assertThat(read("{'name':'a','count':null}", Strict.class)).isEqualTo(new Strict("a", null));
    assertThatThrownBy(() -> read("{'nam':'a','other':1}", Strict.class))
        .hasMessageStartingWith("nam: is not one of the fields name, count; name: ");
    assertThatThrownBy(() -> read("{'name':'a','" + "x".repeat(999) + "':1}", Strict.class))
        .hasMessage("x".repeat(40) + "…: is not one of the fields name, count");
  }

  @Test
  void anAbsentFieldCanBeToldFromANullOne() {
    assertThat(read("{'name':'a','open':true}", Change.class).given().has("count")).isFalse();
    Change cleared = read("{'name':'a','open':true,'count':null}", Change.class);
    assertThat(cleared.count()).isNull();
    assertThat(cleared.given().has("count")).isTrue();
  }

  @Test
  void anUnwrappedRecordIsReadFromTheSameObject() {
    assertThat(read("{'name':'a','label':'b'}", Named.class))
        .isEqualTo(new Named("a", new Options("b")));
  }

  @Test
  void anEmptyBodyIsAnEmptyObject() {
    assertThat(read("", Options.class)).isEqualTo(new Options(null));
  }

  @Test
  void textIsMadeStorable() {
    assertThat(read("{'label':'a\\u0000'}", Options.class).label()).isEqualTo("a\uFFFD");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {}                                       | name: is required; open: must be true or false
          {'name':7,'open':'true'}                 | name: must be a string; open: must be true or false
          {'name':' ','open':true}                 | name: is required
          {'name':'abcd','open':true}              | name: may have at most 3 characters
          {'name':'me','open':true}                | name: is reserved
          {'name':'a','open':true,'count':'1'}     | count: must be a whole number from 1 to 9
          {'name':'a','open':true,'count':1.5}     | count: must be a whole number from 1 to 9
          {'name':'a','open':true,'count':0}       | count: must be a whole number from 1 to 9
          {'name':'a','open':true,'count':10}      | count: must be a whole number from 1 to 9
          {'name':'a','open':true,'count':4294967297} | count: must be a whole number from 1 to 9
          []                                       | body: must be a JSON object
          {} {}                                    | body: is not valid JSON (line 1, column 4)
          """)
  void aFaultyBodyIsRefusedByField(String body, String message) {
    assertThatThrownBy(() -> read(body, Change.class))
        .isInstanceOfSatisfying(ApiError.class, error -> assertThat(error.status()).isEqualTo(400))
        .hasMessage(message);
  }

  @Test
  void nestingIsLimitedEvenInAnIgnoredField() {
    String deep = "{'other':" + "[".repeat(64) + "]".repeat(64) + "}";
    assertThatThrownBy(() -> read(deep, Options.class)).hasMessageContaining("may nest 64 levels");
  }

  @Test
  void soIsTheNumberOfTokens() {
    String dense = "{'other':[" + "0,".repeat(10_000) + "0]}";
    assertThatThrownBy(() -> read(dense, Options.class)).hasMessageContaining("10000 JSON tokens");
  }

  @Test
  void aComponentThatCannotBeCheckedIsAProgrammingError() {
    assertThatThrownBy(() -> read("{}", Unsupported.class))
        .isInstanceOf(IllegalArgumentException.class);
  }

  private static <R extends Record> R read(String body, Class<R> type) {
    return RecordBodies.read(body.replace('\'', '"').getBytes(UTF_8), type);
  }
}
