package org.pwv.core.io.table;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.io.table.cells.Preview;
import org.pwv.core.io.table.cells.TableCode;
import org.pwv.core.io.table.cells.TableLimits;
import org.pwv.core.io.units.ColumnNames;
import org.pwv.core.io.units.Conversion;
import org.pwv.core.io.units.Header;
import org.pwv.core.io.units.Quantity;
import org.pwv.core.io.units.Unit;
import org.pwv.core.status.Finding;

/**
 * Gives times to a table that has a sampling rate in their place. A row's time is its sample number
 * over the rate; without such a column, the rows of each series are counted from zero.
 *
 * @param rateColumn the column of rates, or -1 when {@code rateHz} holds
 * @param numberColumn the column of sample numbers, or -1
 */
record RateClock(
    double rateHz, int rateColumn, Conversion toHz, int numberColumn, List<Integer> seriesColumns) {
  private static final Pattern NUMBERING =
      Pattern.compile("(sample|frame|phase)(no|nr|number|index)?|index");

  /** The clock for a table without a usable time column, when a rate is known. */
  static Optional<RateClock> find(
      List<DataFile.Column> columns,
      OptionalDouble givenHz,
      List<Preview.Line> preamble,
      Consumer<Finding> warn) {
    List<Header> headers = columns.stream().map(column -> Header.parse(column.name())).toList();
    int time =
        indexOf(
            columns,
            i ->
                headers.get(i).is(Quantity.TIME)
                    && headers
                        .get(i)
                        .unit()
                        .filter(u -> u.dimension() == Unit.Dimension.TIME)
                        .isPresent());
    if (time >= 0) {
      givenHz.ifPresent(
          hz ->
              warn.accept(
                  Finding.of(
                      TableCode.GIVEN_RATE_UNUSED,
                      "the column \"%s\" gives the times",
                      columns.get(time).name())));
      return Optional.empty();
    }
    int number =
        indexOf(
            columns,
            i ->
                columns.get(i).type() == DataFile.Type.INTEGER
                    && NUMBERING.matcher(ColumnNames.squash(columns.get(i).name())).matches());
    List<Integer> series =
        IntStream.range(0, columns.size())
            .filter(
                i ->
                    ColumnNames.isKey(columns.get(i).name())
                        || headers.get(i).is(Quantity.POSITION))
            .boxed()
            .toList();
    boolean hasOwnTime =
        indexOf(columns, i -> headers.get(i).is(Quantity.TIME) && headers.get(i).unit().isEmpty())
            >= 0;
    if (columns.stream().anyMatch(column -> column.name().equalsIgnoreCase("time_s"))
        || (hasOwnTime && givenHz.isEmpty())) {
      return Optional.empty();
    }
    int rate =
        indexOf(
            columns,
            i ->
                headers.get(i).is(Quantity.SAMPLING_RATE)
                    && headers
                        .get(i)
                        .unit()
                        .filter(u -> u.dimension() == Unit.Dimension.RATE)
                        .isPresent());
    if (givenHz.isEmpty() && rate >= 0) {
      return Optional.of(
          new RateClock(
              Double.NaN,
              rate,
              headers.get(rate).unit().orElseThrow().to(Unit.HERTZ),
              number,
              series));
    }
    double hz = givenHz.orElseGet(() -> StatedRate.hzIn(preamble));
    return hz > 0
        ? Optional.of(new RateClock(hz, -1, Conversion.NONE, number, series))
        : Optional.empty();
  }

  private static int indexOf(List<DataFile.Column> columns, IntPredicate test) {
    return IntStream.range(0, columns.size())
        .filter(i -> columns.get(i).type() != DataFile.Type.TEXT)
        .filter(test)
        .findFirst()
        .orElse(-1);
  }

  boolean countsRows() {
    return numberColumn < 0;
  }

  /** The time of the next row; {@code counts} holds the rows seen so far in each series. */
  @Nullable Double timeS(@Nullable Object[] cells, Map<List<String>, long[]> counts)
      throws UnmeasurableException {
    double sample;
    if (countsRows()) {
      List<String> series = seriesColumns.stream().map(i -> String.valueOf(cells[i])).toList();
      sample = (double) counts.computeIfAbsent(series, key -> new long[1])[0]++;
      if (counts.size() > TableLimits.SERIES_WITHOUT_TIME) {
        throw TableLimits.exceeded("series without a time column", TableLimits.SERIES_WITHOUT_TIME);
      }
    } else {
      sample = number(cells[numberColumn]);
    }
    double hz = rateColumn < 0 ? rateHz : toHz.apply(number(cells[rateColumn]));
    return hz > 0 && Double.isFinite(sample / hz) ? sample / hz : null;
  }

  private static double number(@Nullable Object cell) {
    return cell instanceof Number number ? number.doubleValue() : Double.NaN;
  }
}
