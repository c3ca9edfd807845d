package org.pwv.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pwv.validation.score.Attempt;
import org.pwv.validation.score.Attempts;
import org.pwv.validation.score.Check;
import org.pwv.validation.score.Measurements;
import org.pwv.validation.score.Topic;

class PartStoreTest {
  @TempDir Path folder;

  @Test
  void aPartRunAgainReplacesItsOwnResultsAlone() throws IOException {
    var store = new PartStore(folder);
    store.write(Part.TRANSIT, measured("transit"));
    store.write(Part.TDI, measured("stale"));
    store.write(Part.TDI, measured("tdi"));

    Measurements expected = measured("tdi");
    expected.addAll(measured("transit"));
    assertThat(store.read()).isEqualTo(expected);
    assertThat(store.missing()).contains(Part.PULSES).doesNotContain(Part.TDI, Part.TRANSIT);
  }

  private static Measurements measured(String name) {
    var measured = Measurements.empty();
    var refusal = new Attempt(name, 7, Double.NaN, 1, Double.POSITIVE_INFINITY, false);
    measured.add(Topic.STATUS, name, new Attempts(List.of(refusal)));
    measured.add(Topic.TDI, Check.atMost(10, name, 11));
    return measured;
  }
}
