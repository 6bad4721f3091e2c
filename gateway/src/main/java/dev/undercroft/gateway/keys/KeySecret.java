package dev.undercroft.gateway.keys;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;

import io.vertx.core.buffer.Buffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.regex.Pattern;

/** Makes and hashes keys. With 256 random bits, a key needs no salt and no slow hash. */
public final class KeySecret {
  private static final String PREFIX = "cra_";
  private static final int BYTES = 32;
  private static final int HINT_LENGTH = 4;
  private static final Pattern SHAPE = Pattern.compile(PREFIX + "[0-9a-fA-F]{" + 2 * BYTES + "}");
  private static final SecureRandom RANDOM = new SecureRandom();

  private KeySecret() {}

  public static String generate() {
    byte[] bytes = new byte[BYTES];
    RANDOM.nextBytes(bytes);
    return PREFIX + HexFormat.of().formatHex(bytes);
  }

  public static boolean isWellFormed(String text) {
    return SHAPE.matcher(text).matches();
  }

  public static String hash(String key) {
    try {
      return HexFormat.of()
          .formatHex(MessageDigest.getInstance("SHA-256").digest(key.getBytes(US_ASCII)));
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("Every JDK has SHA-256", e);
    }
  }

  /** The last few digits, by which an owner tells keys apart. */
  public static String hint(String key) {
    return key.substring(key.length() - HINT_LENGTH);
  }

  /** A bot's reasoning and model are public, and a model may well repeat the key in its prompt. */
  public static Buffer blankedIn(Buffer json) {
    String bytes = json.toString(ISO_8859_1);
    return bytes.contains(PREFIX) ? Buffer.buffer(blankedIn(bytes).getBytes(ISO_8859_1)) : json;
  }

  /** Text to be stored, less any key that was pasted into it. */
  public static String blankedIn(String text) {
    return SHAPE.matcher(text).replaceAll(PREFIX + "...");
  }
}
