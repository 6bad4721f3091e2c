package dev.undercroft.leaderboard.export;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.dataformat.csv.CsvMapper;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTest {
  record Line(String modelId, double vsPar, List<String> notes) {}

  private static List<String> readBack(String modelId) throws IOException {
    String csv = Csv.of(Line.class, List.of(new Line(modelId, -1.5, List.of())));
    List<List<String>> rows =
        new CsvMapper()
            .enable(CsvParser.Feature.WRAP_AS_ARRAY)
            .readerForListOf(String.class)
            .<List<String>>readValues(csv)
            .readAll();
    assertThat(rows).hasSize(2).first().isEqualTo(List.of("modelId", "vsPar"));
    return rows.get(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"=1+1", "+1", "-1", "@SUM(A1)", " =1+1", "\t=1", "\r=1", "＝1+1"})
  void aFormulaStaysTextAndANegativeNumberANumber(String modelId) throws IOException {
    assertThat(readBack(modelId)).containsExactly("'" + modelId, "-1.5");
  }

  @ParameterizedTest
  @ValueSource(strings = {"vendor/model:1.5", "a,=1+1", "say \"hi\"", "two\nlines", "模型"})
  void otherTextComesBackAsItWas(String modelId) throws IOException {
    assertThat(readBack(modelId)).containsExactly(modelId, "-1.5");
  }

  @Test
  void noRowsStillHaveAHeader() {
    assertThat(Csv.of(Line.class, List.of())).isEqualTo("modelId,vsPar\r\n");
  }
}
