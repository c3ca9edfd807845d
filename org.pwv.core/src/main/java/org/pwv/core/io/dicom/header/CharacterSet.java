package org.pwv.core.io.dicom.header;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Map;

/** Decodes text by the Specific Character Set and its ISO 2022 escapes (PS3.3 C.12.1.1.2). */
final class CharacterSet {
  private static final char ESCAPE = 0x1b;
  private static final String KANJI = "ISO-2022-JP-2";

  /** Replaces the lower half of the code table, and leaves the upper one (PS3.5 6.1.2.5). */
  private static final String ROMAN = "US-ASCII";

  private record Repertoire(String registration, String escape, String charset) {}

  private static final Repertoire UNKNOWN = new Repertoire("", "", ROMAN);

  private static final Repertoire[] REPERTOIRES = {
    new Repertoire("6", "(B", ROMAN),
    new Repertoire("100", "-A", "ISO-8859-1"),
    new Repertoire("101", "-B", "ISO-8859-2"),
    new Repertoire("109", "-C", "ISO-8859-3"),
    new Repertoire("110", "-D", "ISO-8859-4"),
    new Repertoire("144", "-L", "ISO-8859-5"),
    new Repertoire("127", "-G", "ISO-8859-6"),
    new Repertoire("126", "-F", "ISO-8859-7"),
    new Repertoire("138", "-H", "ISO-8859-8"),
    new Repertoire("148", "-M", "ISO-8859-9"),
    new Repertoire("203", "-b", "ISO-8859-15"),
    new Repertoire("166", "-T", "TIS-620"),
    new Repertoire("13", ")I", "JIS_X0201"),
    new Repertoire("14", "(J", ROMAN),
    new Repertoire("87", "$B", KANJI),
    new Repertoire("159", "$(D", KANJI),
    new Repertoire("149", "$)C", "EUC-KR"),
    new Repertoire("58", "$)A", "GB2312")
  };
  private static final Map<String, String> WITHOUT_ESCAPES =
      Map.of("ISO_IR 192", "UTF-8", "GB18030", "GB18030", "GBK", "GBK");

  private CharacterSet() {}

  /** Decodes a value, given the first term of the Specific Character Set. */
  static String decode(byte[] value, String term) {
    if (WITHOUT_ESCAPES.containsKey(term)) {
      return new String(value, charset(WITHOUT_ESCAPES.get(term)));
    }
    if (term.isEmpty() && isUtf8(value)) {
      return new String(value, UTF_8);
    }
    String[] runs = new String(value, ISO_8859_1).split(String.valueOf(ESCAPE), -1);
    String upperHalf = initialCharset(term);
    var text = new StringBuilder(recode(runs[0], upperHalf));
    for (int i = 1; i < runs.length; i++) {
      String run = runs[i];
      Repertoire chosen =
          Arrays.stream(REPERTOIRES)
              .filter(set -> run.startsWith(set.escape()))
              .findFirst()
              .orElse(UNKNOWN);
      if (chosen.charset().equals(KANJI)) {
        text.append(recode(ESCAPE + run, KANJI));
      } else {
        upperHalf = chosen.charset().equals(ROMAN) ? upperHalf : chosen.charset();
        text.append(recode(run.substring(chosen.escape().length()), upperHalf));
      }
    }
    return text.toString();
  }

  /** Files that declare nothing often hold UTF-8, which Latin text is hardly ever valid as. */
  private static boolean isUtf8(byte[] value) {
    String text = new String(value, UTF_8);
    return text.indexOf(ESCAPE) < 0 && Arrays.equals(text.getBytes(UTF_8), value);
  }

  private static String initialCharset(String term) {
    return Arrays.stream(REPERTOIRES)
        .filter(repertoire -> term.endsWith("IR " + repertoire.registration()))
        .map(Repertoire::charset)
        .filter(charset -> !charset.equals(ROMAN))
        .findFirst()
        .orElse("ISO-8859-1");
  }

  private static String recode(String bytes, String charsetName) {
    return new String(bytes.getBytes(ISO_8859_1), charset(charsetName));
  }

  private static Charset charset(String name) {
    return Charset.isSupported(name) ? Charset.forName(name) : ISO_8859_1;
  }
}
