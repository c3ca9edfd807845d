package org.pwv.steps.framework;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import org.pwv.core.Cancelling;

/** SHA-256 sums, spelled as {@code sha256sum} prints them. */
public final class Checksums {
  private static final int BUFFER_BYTES = 1 << 16;

  private Checksums() {}

  /** Empty for a file that cannot be read, which its reader reports. */
  public static String of(Path file) {
    if (!Files.isRegularFile(file)) {
      return "";
    }
    MessageDigest digest = digest();
    byte[] buffer = new byte[BUFFER_BYTES];
    try (InputStream in = Files.newInputStream(file)) {
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        Cancelling.check();
        digest.update(buffer, 0, count);
      }
    } catch (IOException unreadable) {
      return "";
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  /** One sum for several files: that of their sorted sums, each on a line. */
  public static String joined(List<String> sums) {
    if (sums.size() == 1) {
      return sums.get(0);
    }
    MessageDigest digest = digest();
    sums.stream()
        .sorted()
        .forEach(sum -> digest.update((sum + "\n").getBytes(StandardCharsets.US_ASCII)));
    return HexFormat.of().formatHex(digest.digest());
  }

  private static MessageDigest digest() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java has SHA-256", e);
    }
  }
}
