package dev.undercroft.leaderboard.export;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.dataformat.csv.CsvMapper;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import dev.undercroft.views.wire.AgentText;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Records as RFC 4180 rows, whose columns are the JSON fields that hold one value. */
final class Csv {
  private static final ObjectMapper FIELDS =
      JsonMapper.builder()
          .addModule(new JavaTimeModule())
          .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
          .build();
  private static final CsvMapper CSV = new CsvMapper();

  private Csv() {}

  static <T extends Record> String of(Class<T> type, List<T> records) {
    List<String> columns = columns(type).toList();
    List<List<?>> rows = new ArrayList<>(List.of(columns));
    for (T record : records) {
      JsonNode fields = FIELDS.valueToTree(record);
      rows.add(columns.stream().map(column -> cell(fields.path(column))).toList());
    }
    try {
      return CSV.writer(CsvSchema.emptySchema().withLineSeparator("\r\n")).writeValueAsString(rows);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Stream<String> columns(Class<?> type) {
    return Arrays.stream(type.getRecordComponents())
        .filter(component -> component.getType() != List.class)
        .flatMap(
            component ->
                component.getType().isRecord()
                    ? columns(component.getType())
                    : Stream.of(component.getName()));
  }

  private static String cell(JsonNode value) {
    if (value.isNumber()) {
      return value.decimalValue().stripTrailingZeros().toPlainString();
    }
    return AgentText.neverAFormula(value.asText(""));
  }
}
