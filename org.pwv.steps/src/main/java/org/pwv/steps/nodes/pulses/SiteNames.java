package org.pwv.steps.nodes.pulses;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pwv.core.io.units.Header;
import org.pwv.core.io.units.Quantity;
import org.pwv.core.io.units.Unit;

/** What the name of a column or a recording says about where a pulse was taken. */
final class SiteNames {
  static final int UNKNOWN = -1;

  /** Words for sites, in the order in which the pulse reaches them. */
  private static final List<List<String>> BY_ARRIVAL =
      Stream.of(
              "proximal prox upstream",
              "ascending asc root aorta aortic ao",
              "carotid car cca neck",
              "descending desc thoracic",
              "brachial arm abdominal",
              "abp art radial wrist",
              "femoral fem thigh iliac groin",
              "finger pleth ppg fiap",
              "popliteal tibial ankle pedal toe foot",
              "distal dist downstream")
          .map(words -> List.of(words.split(" ", 0)))
          .toList();

  private static final List<String> ECG_WORDS = List.of("ecg", "ekg");
  private static final List<String> LEADS =
      List.of("i ii iii avr avl avf v v1 v2 v3 v4 v5 v6 mlii mcl1".split(" ", 0));

  private SiteNames() {}

  /**
   * Greater for a site further from the heart. "Proximal" and "distal" overrule an artery's name.
   */
  static int order(String name) {
    List<String> words = words(name);
    int[] orders =
        IntStream.range(0, BY_ARRIVAL.size())
            .filter(order -> BY_ARRIVAL.get(order).stream().anyMatch(words::contains))
            .toArray();
    return orders.length == 0 ? UNKNOWN : orders[0] == 0 ? 0 : orders[orders.length - 1];
  }

  static boolean isEcg(String name) {
    Header header = Header.parse(name);
    return header.is(Quantity.ECG)
        || words(name).stream().anyMatch(ECG_WORDS::contains)
        || (LEADS.contains(String.join("", header.words()))
            && header.unit().equals(Optional.of(Unit.MILLIVOLT)));
  }

  /**
   * The two of several names that most likely belong together, the proximal first: those called so,
   * else the carotid and the femoral, else the only two sites. Of several names of one site, the
   * one that is most like the other site's. Empty when that leaves a doubt.
   */
  static List<String> pair(List<String> names) {
    int[] orders =
        names.stream()
            .mapToInt(SiteNames::order)
            .filter(o -> o != UNKNOWN)
            .distinct()
            .sorted()
            .toArray();
    if (names.size() == 2 && orders.length < 2) {
      boolean swapped =
          orders.length == 1 && order(names.get(orders[0] <= order("carotid") ? 0 : 1)) == UNKNOWN;
      return swapped ? List.of(names.get(1), names.get(0)) : names;
    }
    List<String> named = alike(at(order("proximal"), names), at(order("distal"), names));
    List<String> usual = alike(at(order("carotid"), names), at(order("femoral"), names));
    if (!named.isEmpty() || !usual.isEmpty()) {
      return named.isEmpty() ? usual : named;
    }
    // Waveform Reader gives a table's one pressure this name, whatever its site was called.
    if (orders.length == 1 && names.contains(Quantity.PRESSURE.columnName())) {
      List<String> known = at(orders[0], names);
      return known.size() == 1
          ? pair(List.of(Quantity.PRESSURE.columnName(), known.get(0)))
          : List.of();
    }
    return orders.length == 2 ? alike(at(orders[0], names), at(orders[1], names)) : List.of();
  }

  private static List<String> at(int order, List<String> names) {
    return names.stream().filter(name -> order(name) == order).toList();
  }

  private static List<String> alike(List<String> near, List<String> far) {
    List<List<String>> pairs =
        near.stream().flatMap(one -> far.stream().map(other -> List.of(one, other))).toList();
    long most = pairs.stream().mapToLong(SiteNames::sharedWords).max().orElse(0);
    List<List<String>> best = pairs.stream().filter(pair -> sharedWords(pair) == most).toList();
    return best.size() == 1 ? best.get(0) : List.of();
  }

  private static long sharedWords(List<String> pair) {
    return words(pair.get(0)).stream().filter(words(pair.get(1))::contains).count();
  }

  private static List<String> words(String name) {
    return Header.wordsOf(name.replaceAll("\\d+", " "));
  }
}
