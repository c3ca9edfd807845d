package org.pwv.core.io.table.formats;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.io.table.cells.Preview;
import org.pwv.core.io.table.cells.RawRows;
import org.pwv.core.io.table.cells.ReadOptions;
import org.pwv.core.io.table.cells.TableCode;
import org.pwv.core.io.table.cells.TextDecoder;

/** Finds a text file's encoding and delimiter. */
final class TextFormat {
  /** In order of preference: commas and spaces also occur inside the cells of other formats. */
  private static final List<Character> DELIMITERS = List.of('\t', ';', ',', '|', ' ');

  private static final Pattern SEPARATOR_LINE =
      Pattern.compile("(?i)\\A\\W{0,2}sep=([^\\r\\n])\"?[\\r\\n]");

  private record Candidate(char delimiter, Preview preview) {
    /** A row of known names settles it; otherwise, how many cells come out as numbers. */
    double score() {
      int known =
          preview.lines().stream()
              .filter(this::isCleanlySplit)
              .mapToInt(Preview.Line::known)
              .max()
              .orElse(0);
      boolean splits = preview.usualWidth() > 1;
      double numbers = Math.rint(4 * preview.numberShare()) / 4;
      if (delimiter == ' ') {
        // Spaces split one name into several known words, so their count proves little.
        return splits && numbers >= 0.5 ? Math.max(numbers, Math.min(known, 1.5)) : -1;
      }
      if (known > 1 || splits) {
        return known > 0 ? known + 1 : numbers;
      }
      return preview.fault().isPresent() ? 0 : -1;
    }

    private boolean isCleanlySplit(Preview.Line line) {
      return line.filled() > 1
          && (delimiter != ','
              || line.cells().stream().noneMatch(cell -> cell.matches("(?s).*[;\\t]\\S.*")));
    }
  }

  private final Path file;
  private final Charset charset;
  private final boolean fallsBack;

  private TextFormat(Path file, Charset charset, boolean fallsBack) {
    this.file = file;
    this.charset = charset;
    this.fallsBack = fallsBack;
  }

  static Grid grid(Path file, byte[] head, ReadOptions options)
      throws IOException, UnmeasurableException {
    Optional<Charset> known = TextDecoder.marked(head).or(options::encoding);
    var format = new TextFormat(file, known.orElse(StandardCharsets.UTF_8), known.isEmpty());
    String start = new String(head, format.charset);
    if (start.chars().filter(c -> c < '\t').count() > Math.max(4, start.length() / 50)) {
      throw UnmeasurableException.because(
          TableCode.NOT_A_TABLE,
          "the file is neither text nor an xlsx, MATLAB 5 to 7, EDF or WFDB file; export it as one of these");
    }
    if (LabChartRows.recognises(start)) {
      return Grid.of(LabChartRows.of(format.source('\t')), Grid.Kind.DELIMITED);
    }
    Optional<BiopacRows.Preamble> biopac = BiopacRows.preambleOf(start);
    if (biopac.isPresent()) {
      RawRows.Source lines = format.source(biopac.get().delimiter());
      return Grid.of(() -> new BiopacRows(lines.open(), biopac.get()), Grid.Kind.DELIMITED);
    }
    Matcher declared = SEPARATOR_LINE.matcher(start);
    Optional<Character> stated =
        options
            .delimiter()
            .or(
                () ->
                    declared.find() ? Optional.of(declared.group(1).charAt(0)) : Optional.empty());
    Candidate best = stated.isPresent() ? format.candidate(stated.get()) : format.likeliest(start);
    return new Grid(
        format.source(best.delimiter()),
        best.preview(),
        best.delimiter() == ' ' ? Grid.Kind.SPACED : Grid.Kind.DELIMITED);
  }

  private Candidate likeliest(String start) throws IOException {
    Candidate best = null;
    for (char delimiter : DELIMITERS) {
      if (start.indexOf(delimiter) >= 0) {
        Candidate next = candidate(delimiter);
        if (next.score() >= 0 && (best == null || next.score() > best.score())) {
          best = next;
        }
      }
    }
    if (best != null && !mayBeDecimalCommas(best)) {
      return best;
    }
    return candidate('\t');
  }

  /** A lone name above pairs of digits heads one column of numbers such as 12,5. */
  private static boolean mayBeDecimalCommas(Candidate candidate) {
    Preview preview = candidate.preview();
    return candidate.delimiter() == ','
        && preview.usualWidth() == 2
        && preview.lines().stream().anyMatch(line -> line.cells().size() == 1 && line.known() == 1)
        && preview.lines().stream()
            .allMatch(line -> line.cells().size() == 1 || line.numbers() == 2);
  }

  private Candidate candidate(char delimiter) throws IOException {
    return new Candidate(delimiter, Preview.of(source(delimiter)));
  }

  private RawRows.Source source(char delimiter) {
    return () -> new DelimitedRows(new TextDecoder(file, charset, fallsBack), delimiter);
  }
}
