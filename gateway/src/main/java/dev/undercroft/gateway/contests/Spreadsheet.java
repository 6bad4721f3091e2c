package dev.undercroft.gateway.contests;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.dataformat.csv.CsvMapper;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import dev.undercroft.service.errors.ApiError;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A text read as CSV with one separator.
 *
 * @param rows those that are not blank
 * @param unreadableLine where a misplaced quote stopped the reading
 */
record Spreadsheet(List<Row> rows, OptionalInt unreadableLine) {
  /** No text has it, so each line is one cell. */
  static final char NO_SEPARATOR = '\uFFFF';

  private static final ObjectReader CSV =
      new CsvMapper()
          .readerFor(String[].class)
          .with(CsvParser.Feature.WRAP_AS_ARRAY)
          .with(CsvParser.Feature.TRIM_SPACES);

  /** Excel's hint of the separator, and the fence around text that was copied from Markdown. */
  private static final Pattern NO_ROW = Pattern.compile("(?m)^(\"?sep=.\"?|```\\w*) *$");

  /** A row, and the line of the text on which it begins. */
  record Row(int line, List<String> cells) {
    String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }
  }

  /** A file in one of the encodings that spreadsheets save text in. */
  static String decode(byte[] file) {
    String start = new String(file, 0, Math.min(file.length, 4), ISO_8859_1);
    if (start.equals("PK\3\4") || start.equals("\u00D0\u00CF\u0011\u00E0")) {
      throw ApiError.invalid("roster", "is a workbook. Save it as CSV, or paste its cells");
    }
    if (start.startsWith("\u00FF\u00FE") || start.startsWith("\u00FE\u00FF")) {
      return new String(file, UTF_16);
    }
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(file)).toString();
    } catch (CharacterCodingException notUtf8) {
      return new String(file, Charset.forName("windows-1252"));
    }
  }

  static Spreadsheet read(String text, char separator) {
    String lines = text.replace("\uFEFF", "").replaceAll("\r{1,2}\n|\r", "\n");
    String plain = NO_ROW.matcher(lines).replaceAll("");
    List<Row> rows = new ArrayList<>();
    int line = 1;
    try (MappingIterator<String[]> records =
        CSV.with(CsvSchema.emptySchema().withColumnSeparator(separator)).readValues(plain)) {
      while (records.hasNextValue()) {
        String[] raw = records.nextValue();
        List<String> cells = Stream.of(raw).map(TeamNames::tidied).toList();
        if (!cells.stream().allMatch(String::isEmpty)) {
          rows.add(new Row(line, cells));
        }
        line += 1 + (int) String.join("", raw).chars().filter(c -> c == '\n').count();
      }
      return new Spreadsheet(rows, OptionalInt.empty());
    } catch (IOException misplacedQuote) {
      return new Spreadsheet(rows, OptionalInt.of(line));
    }
  }

  long rowsWithColumns() {
    return rows.stream().filter(row -> row.cells().size() > 1).count();
  }
}
