package dev.undercroft.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** Turns a seed into independent streams of random numbers. */
public final class Seeds {

  private Seeds() {}

  /** The SHA-256 of the seed's UTF-8 bytes, in hex. */
  public static String hash(String seed) {
    return HexFormat.of().formatHex(sha256().digest(seed.getBytes(UTF_8)));
  }

  /** The stream for one purpose, such as {@code floor-3}. It tells nothing about any other. */
  public static Dice stream(String seed, String purpose) {
    String input = purpose.length() + ":" + purpose + ":" + seed;
    ByteBuffer state = ByteBuffer.wrap(sha256().digest(input.getBytes(UTF_8)));
    return new Dice(state.getLong(), state.getLong(), state.getLong(), state.getLong());
  }

  public static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("every JDK has SHA-256", e);
    }
  }
}
