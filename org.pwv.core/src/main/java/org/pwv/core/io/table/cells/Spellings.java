package org.pwv.core.io.table.cells;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Notices labels that a reader takes for one, but that would make two groups: S1 and s1. */
public final class Spellings {
  private static final int MOST_REMEMBERED = 20_000;
  private static final int LONGEST_LABEL = 100;

  private record Spelling(String text, long line) {}

  private final Map<String, Spelling> firstByLook = new HashMap<>();

  private Optional<String> clash = Optional.empty();

  public void see(String label, long line) {
    if (clash.isPresent() || label.length() > LONGEST_LABEL) {
      return;
    }

    String look =
        Normalizer.normalize(label, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT).strip();
    look = look.endsWith(".") ? look.substring(0, look.length() - 1) : look;
    var spelling = new Spelling(label.replace('\u00a0', ' '), line);
    Spelling first =
        firstByLook.size() < MOST_REMEMBERED
            ? firstByLook.putIfAbsent(look, spelling)
            : firstByLook.get(look);
    if (first != null && !first.text().equals(spelling.text())) {
      clash = Optional.of("lines " + first.line() + " and " + line);
    }
  }

  /** The first two lines whose labels differ only in case, accents' encoding or a full stop. */
  public Optional<String> clash() {
    return clash;
  }
}
