package org.pwv.core.io.table.cells;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;

/**
 * Decodes a file by its byte-order mark, a stated encoding, or else as UTF-8. In that last case a
 * byte that is not UTF-8 is taken as Windows-1252, which also mends a file that mixes the two.
 */
public final class TextDecoder implements Closeable {
  public static final int BUFFER_SIZE = 1 << 15;
  private static final Charset WINDOWS = Charset.forName("windows-1252");

  private record Mark(String hex, String encoding) {}

  private static final List<Mark> MARKS =
      List.of(
          new Mark("efbbbf", "UTF-8"),
          new Mark("fffe0000", "UTF-32LE"),
          new Mark("0000feff", "UTF-32BE"),
          new Mark("fffe", "UTF-16LE"),
          new Mark("feff", "UTF-16BE"));

  private final InputStream in;
  private final CharsetDecoder decoder;
  private final boolean fallsBack;
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER_SIZE).flip();
  private boolean exhausted;
  private boolean fellBack;

  public TextDecoder(Path file, Charset charset, boolean fallsBack) throws IOException {
    this.decoder = charset.newDecoder();
    this.fallsBack = fallsBack;
    this.in = Files.newInputStream(file);
  }

  /** The encoding that a file's first bytes show, by a mark or by the zeros of UTF-16. */
  public static Optional<Charset> marked(byte[] head) {
    String hex = HexFormat.of().formatHex(head, 0, Math.min(8, head.length));
    for (Mark mark : MARKS) {
      if (hex.startsWith(mark.hex())) {
        return Optional.of(Charset.forName(mark.encoding()));
      }
    }
    if (hex.matches("((?!00)..00){4}")) {
      return Optional.of(StandardCharsets.UTF_16LE);
    }
    return hex.matches("(00(?!00)..){4}")
        ? Optional.of(StandardCharsets.UTF_16BE)
        : Optional.empty();
  }

  /** Fills the start of the buffer, and stops short of a faulty byte; 0 at the end of the file. */
  public int read(char[] buffer) throws IOException {
    CharBuffer out = CharBuffer.wrap(buffer);
    while (true) {
      CoderResult result = decoder.decode(bytes, out, false);
      if (out.position() > 0) {
        return out.position();
      }
      if (result.isError() || (exhausted && bytes.hasRemaining() && fallsBack)) {
        buffer[0] = legacyCharacter();
        return 1;
      }
      if (exhausted) {
        return 0;
      }
      bytes.compact();
      int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
      exhausted = count < 0;
      bytes.position(bytes.position() + Math.max(0, count)).flip();
    }
  }

  private char legacyCharacter() throws CharacterCodingException {
    if (!fallsBack) {
      throw new CharacterCodingException();
    }
    fellBack = true;
    byte code = bytes.get();
    char decoded = new String(new byte[] {code}, WINDOWS).charAt(0);
    // The five codes that the page leaves undefined stay distinct, and so do subjects that use
    // them.
    return decoded == 0xFFFD ? (char) Byte.toUnsignedInt(code) : decoded;
  }

  public boolean fellBack() {
    return fellBack;
  }

  public String encoding() {
    return decoder.charset().name();
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
