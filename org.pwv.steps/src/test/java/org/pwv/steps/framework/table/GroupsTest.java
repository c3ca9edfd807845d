package org.pwv.steps.framework.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.pwv.steps.Sheet;

class GroupsTest {
  private static final Field KEY = Field.at(0);

  /** The expected rows come from filtering the whole table. */
  @Property(seed = "1", tries = 300)
  void givesEachGroupWholeInAnyOrderAndBudget(
      @ForAll @Size(max = 60) List<@IntRange(max = 6) Integer> keys,
      @ForAll @IntRange(max = 30) int budget,
      @ForAll long shuffle) {
    Sheet sheet = sheetOf(keys);
    try (var groups = new Groups<>(sheet, KEY::text, budget)) {
      assertThat(groups.keys()).isEqualTo(sheet.texts("key").stream().distinct().toList());
      var requests = new ArrayList<>(groups.keys());
      requests.addAll(groups.keys());
      Collections.shuffle(requests, new Random(shuffle));
      for (String key : requests) {
        assertThat(groups.rows(key)).isEqualTo(sheet.where("key", key).rows());
      }
    }
  }

  @Test
  void readsGroupsThatFollowOneAnotherInTwoPassesWithNothingHeld() {
    Sheet sheet = sheetOf(List.of(3, 3, 1, 1, 1, 2));
    var passes = new AtomicInteger();
    var counted =
        new Table() {
          @Override
          public Schema schema() {
            return sheet.schema();
          }

          @Override
          public Cursor open() {
            passes.incrementAndGet();
            return sheet.open();
          }
        };
    try (var groups = new Groups<>(counted, KEY::text, 0)) {
      assertThat(groups.keys().stream().map(key -> groups.rows(key).size()))
          .containsExactly(2, 3, 1);
      assertThat(groups.rows("absent")).isEmpty();
    }
    assertThat(passes).hasValue(2);
  }

  private static Sheet sheetOf(List<Integer> keys) {
    Sheet sheet = Sheet.of(Column.integer("key"));
    keys.forEach(sheet::add);
    return sheet;
  }
}
