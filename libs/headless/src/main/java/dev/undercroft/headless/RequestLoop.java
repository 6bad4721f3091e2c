package dev.undercroft.headless;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.undercroft.engine.BadInput;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Reads requests until the input ends, and answers each in order. A bad one gets an error. */
final class RequestLoop {
  static final int BINARY = 1;
  static final int MAX_REQUEST_BYTES = 2 << 20;

  private static final ObjectMapper JSON =
      new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

  private final Operations operations;
  private final InputStream in;
  private final OutputStream out;

  RequestLoop(Operations operations, InputStream in, OutputStream out) {
    this.operations = operations;
    this.in = new BufferedInputStream(in);
    this.out = new BufferedOutputStream(out);
  }

  void serve() throws IOException {
    for (int first = in.read(); first >= 0; first = in.read()) {
      if (first == BINARY) {
        answerFrame();
      } else if (!Character.isWhitespace(first)) {
        write(answerLine(first));
      }
      out.flush();
    }
  }

  private ObjectNode answerLine(int first) throws IOException {
    JsonNode id = null;
    ObjectNode answer;
    try {
      JsonNode request = parse(readLine(first));
      id = request.get("id");
      answer = operations.answer(request);
    } catch (BadInput refused) {
      answer = Refusal.json(refused);
    }
    return id == null ? answer : answer.set("id", id);
  }

  private byte[] readLine(int first) throws IOException {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    for (int next = first; next >= 0 && next != '\n'; next = in.read()) {
      if (line.size() <= MAX_REQUEST_BYTES) {
        line.write(next);
      }
    }
    if (line.size() > MAX_REQUEST_BYTES) {
      throw tooLong();
    }
    return line.toByteArray();
  }

  private static JsonNode parse(byte[] line) {
    try {
      JsonNode request = JSON.readTree(new String(line, UTF_8).replaceFirst("^\uFEFF", ""));
      if (request.isObject()) {
        return request;
      }
    } catch (JsonProcessingException e) {
      throw new BadInput("the line is not JSON: " + e.getOriginalMessage());
    }
    throw new BadInput("a request is a JSON object on one line, such as {\"op\":\"create\"}");
  }

  private void answerFrame() throws IOException {
    long length = Integer.toUnsignedLong(littleEndian(exactly(Integer.BYTES)).getInt());
    try {
      if (length > MAX_REQUEST_BYTES) {
        in.skipNBytes(length);
        throw tooLong();
      }
      ByteBuffer commands = littleEndian(exactly((int) length));
      byte[] frame = operations.batch().step(commands);
      out.write(BINARY);
      out.write(littleEndian(new byte[Integer.BYTES]).putInt(frame.length).array());
      out.write(frame);
    } catch (BadInput refused) {
      write(Refusal.json(refused));
    }
  }

  private byte[] exactly(int count) throws IOException {
    byte[] bytes = in.readNBytes(count);
    if (bytes.length < count) {
      throw new EOFException("the input ended inside a binary request");
    }
    return bytes;
  }

  private void write(ObjectNode answer) throws IOException {
    out.write(JSON.writeValueAsBytes(answer));
    out.write('\n');
  }

  private static ByteBuffer littleEndian(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  private static BadInput tooLong() {
    return new BadInput("the request is over the limit of " + MAX_REQUEST_BYTES + " bytes");
  }
}
