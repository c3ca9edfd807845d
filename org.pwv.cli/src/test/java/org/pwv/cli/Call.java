package org.pwv.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** One call of the command, with what it printed and wrote. Tables are read with Commons CSV. */
record Call(int status, String out, String err, Path folder) {
  static Call of(Object... arguments) {
    return run(null, Arrays.stream(arguments));
  }

  /** Adds {@code --out}. */
  static Call into(Path folder, Object... arguments) {
    return run(folder, Stream.concat(Arrays.stream(arguments), Stream.of("--out", folder)));
  }

  private static Call run(Path folder, Stream<Object> arguments) {
    var out = new StringWriter();
    var err = new StringWriter();
    int status =
        Main.run(
            new Console(new PrintWriter(out), new PrintWriter(err), false),
            arguments.map(Object::toString).toArray(String[]::new));
    return new Call(status, out.toString(), err.toString(), folder);
  }

  Call succeeded() {
    assertThat(status).as(out + err).isZero();
    return this;
  }

  Path file(String name) {
    return folder.resolve(name);
  }

  String text(String name) {
    try {
      return Files.readString(file(name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  List<String> column(String table, String name) {
    try (var parser =
        CSVParser.parse(text(table + ".csv"), CSVFormat.RFC4180.builder().setHeader().get())) {
      return parser.stream().map(row -> row.get(name)).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  double[] numbers(String table, String name) {
    return column(table, name).stream()
        .mapToDouble(cell -> cell.isEmpty() ? Double.NaN : Double.parseDouble(cell))
        .toArray();
  }

  double pwv() {
    return numbers("pwv", "pwv_m_per_s")[0];
  }
}
