package org.pwv.core.io.table.matlab;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pwv.core.Cancelling;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.io.table.cells.TableCode;
import org.pwv.core.io.table.cells.TableLimits;
import org.pwv.core.io.table.channels.Channel;
import org.pwv.core.io.table.channels.ChannelBlock;
import org.pwv.core.io.units.ColumnNames;
import org.pwv.core.io.units.CurveNames;
import org.pwv.core.io.units.Header;
import org.pwv.core.io.units.Quantity;
import org.pwv.core.io.units.Unit;
import org.pwv.core.status.Finding;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Struct;

/**
 * Finds the signals among a researcher's variables: vectors, matrices, cells of vectors, and the
 * fields of structs. Each element of a struct array is a recording.
 */
final class OwnVariables {
  /** A shorter vector is a date, a filter or a list of settings. */
  private static final int FEWEST_SAMPLES = 8;

  /** Signals of one recording at one rate differ in length by less than this factor. */
  private static final double SAME_DURATION = 1.5;

  private static final double SAME_RATE_SHARE = 0.01;
  private static final Pattern NAMELESS =
      Pattern.compile("(?i)values?|v|y|data|signals?|sig|samples");
  private static final Pattern LABELS =
      Pattern.compile(
          "(?i)labels?|titles?|channels?|columns|header|(channel|signal|column|col|var)_?(names|labels)");

  /**
   * Where variables stand.
   *
   * @param struct which struct with any other name holds them, counted from one
   * @param owner the name of the struct, if that is a curve or a code and so cannot be a person's
   */
  private record Scope(String recording, String owner, int struct, double rateHz) {}

  /** The rate is the signal's own if it was stated for it, or in the struct that holds it. */
  private record Candidate(
      Scope scope, String title, Vector vector, double rateHz, boolean hasOwnRate) {
    /** In seconds, or without a rate in samples. */
    double duration() {
      return vector.length() / (rateHz > 0 ? rateHz : 1);
    }

    boolean isTime() {
      return Header.parse(title).is(Quantity.TIME);
    }
  }

  private final Map<String, List<Candidate>> byRecording = new LinkedHashMap<>();
  private final OptionalDouble givenHz;
  private final Set<Finding> warnings = new LinkedHashSet<>();
  private long count;
  private int structs;

  private OwnVariables(OptionalDouble givenHz) {
    this.givenHz = givenHz;
  }

  static List<ChannelBlock> read(
      Variables variables, OptionalDouble givenHz, Consumer<Finding> warn)
      throws UnmeasurableException {
    var found = new OwnVariables(givenHz);
    found.search(variables, new Scope("", "", 0, Double.NaN), false);
    if (found.byRecording.isEmpty()) {
      throw UnmeasurableException.because(
          TableCode.EMPTY_TABLE,
          "the MATLAB file holds no vector or matrix of samples; save a table or timetable as a struct, with table2struct(T, 'ToScalar', true)");
    }
    // Beside a struct array, loose vectors belong to no recording.
    if (found.byRecording.size() > 1 && found.byRecording.remove("") != null) {
      found.leftOut("the vectors outside its struct array are");
    }
    var blocks = new ArrayList<ChannelBlock>();
    for (Map.Entry<String, List<Candidate>> entry : found.byRecording.entrySet()) {
      blocks.addAll(found.blocks(entry.getKey(), entry.getValue()));
    }
    found.warnings.forEach(warn);
    return blocks;
  }

  private void search(Variables variables, Scope outer, boolean isStruct)
      throws UnmeasurableException {
    Cancelling.check();
    double ownHz = RateVariables.hz(variables, "");
    var scope =
        new Scope(
            outer.recording(), outer.owner(), outer.struct(), ownHz > 0 ? ownHz : outer.rateHz());
    for (Map.Entry<String, Array> entry : variables.byName().entrySet()) {
      String name = entry.getKey();
      if (entry.getValue() instanceof Struct struct) {
        searchStruct(name, struct, scope);
      } else {
        List<Vector> vectors = vectorsOf(entry.getValue());
        if (!vectors.isEmpty() && !ColumnNames.isPersonal(name)) {
          add(variables, scope, name, vectors, isStruct && ownHz > 0);
        }
      }
    }
  }

  /** The elements of a struct array are recordings, unless they are labelled as curves. */
  private void searchStruct(String name, Struct struct, Scope outer) throws UnmeasurableException {
    boolean isKnown = CurveNames.isCurve(name) || CurveNames.isCode(name);
    int number = isKnown ? outer.struct() : ++structs;
    String owner = isKnown ? (outer.owner() + " " + name).strip() : outer.owner();
    List<Variables> elements =
        IntStream.range(0, struct.getNumElements()).mapToObj(i -> Variables.of(struct, i)).toList();
    List<String> curves = elements.stream().map(OwnVariables::curveOf).toList();
    boolean areChannels = curves.stream().filter(curve -> !curve.isEmpty()).distinct().count() > 1;
    for (int i = 0; i < elements.size(); i++) {
      String recording =
          areChannels || elements.size() == 1
              ? outer.recording()
              : (outer.recording() + " " + (i + 1)).strip();
      String own = areChannels ? (owner + " " + curves.get(i)).strip() : owner;
      search(elements.get(i), new Scope(recording, own, number, outer.rateHz()), true);
    }
  }

  /** Empty unless a field names a curve. */
  private static String curveOf(Variables fields) {
    return Stream.of("label", "name", "title", "channel")
        .map(field -> fields.text(field, 0))
        .filter(CurveNames::isCurve)
        .findFirst()
        .orElse("");
  }

  private static List<Vector> vectorsOf(Array array) throws UnmeasurableException {
    var vectors = new ArrayList<Vector>();
    int size = array instanceof Cell ? array.getNumElements() : 1;
    for (int i = 0; i < size && vectors.size() <= TableLimits.CHANNELS; i++) {
      Optional<Matrix> matrix =
          Variables.numbers(array instanceof Cell cell ? cell.<Array>get(i) : array);
      if (matrix.isPresent()) {
        vectors.addAll(Vector.signalsOf(matrix.get()));
      }
    }
    vectors.removeIf(vector -> vector.length() < FEWEST_SAMPLES);
    return vectors;
  }

  private void add(
      Variables variables, Scope scope, String name, List<Vector> vectors, boolean hasStructRate)
      throws UnmeasurableException {
    List<Candidate> candidates =
        byRecording.computeIfAbsent(scope.recording(), key -> new ArrayList<>());
    count += vectors.size();
    ChannelBlock.checkCount(count);
    if (candidates.size() + vectors.size() > TableLimits.CHANNELS) {
      throw TableLimits.exceeded("signals", TableLimits.CHANNELS);
    }
    boolean isNameless = NAMELESS.matcher(name).matches();
    List<String> labels =
        isNameless || vectors.size() > 1 ? labels(variables, vectors.size()) : List.of();
    List<String> units =
        Stream.of(
                name + "_unit",
                name + "_units",
                isNameless || vectors.size() > 1 ? "units" : "",
                isNameless ? "unit" : "")
            .map(variables::texts)
            .filter(texts -> texts.size() == vectors.size())
            .findFirst()
            .orElse(List.of());
    String stem = isNameless && !scope.owner().isEmpty() ? scope.owner() : name;
    double ownHz = RateVariables.hz(variables, name);
    for (int i = 0; i < vectors.size(); i++) {
      Vector vector = vectors.get(i);
      String label = vectors.size() == 1 ? stem : stem + "_" + (i + 1);
      if (!labels.isEmpty()) {
        label = labels.get(i);
      } else if (i == 0 && vectors.size() > 1 && vector.risesEvenly()) {
        label = "time";
      }
      String unit = units.isEmpty() || Unit.parse(units.get(i)).isEmpty() ? "" : units.get(i);
      double rateHz = givenHz.orElse(ownHz > 0 ? ownHz : scope.rateHz());
      candidates.add(
          new Candidate(
              scope, Channel.title(label, unit), vector, rateHz, hasStructRate || ownHz > 0));
    }
  }

  /** A list is taken for the columns' names only if one is a curve's, as it may list people. */
  private static List<String> labels(Variables variables, int count) {
    return variables.byName().keySet().stream()
        .filter(name -> LABELS.matcher(name).matches())
        .map(variables::texts)
        .filter(texts -> texts.size() == count && texts.stream().anyMatch(CurveNames::isCurve))
        .findFirst()
        .orElse(List.of());
  }

  /** Structs that hold signals of the same names, as at rest and in stress, are recordings. */
  private List<ChannelBlock> blocks(String recording, List<Candidate> candidates) {
    List<List<String>> names =
        candidates.stream()
            .filter(each -> !each.isTime())
            .map(each -> List.of(each.scope().owner(), each.title()))
            .toList();
    if (Set.copyOf(names).size() == names.size()) {
      return List.of(block(recording, candidates));
    }
    return candidates.stream()
        .collect(
            Collectors.groupingBy(each -> each.scope().struct(), TreeMap::new, Collectors.toList()))
        .entrySet()
        .stream()
        .map(struct -> block((recording + " struct " + struct.getKey()).strip(), struct.getValue()))
        .toList();
  }

  private ChannelBlock block(String recording, List<Candidate> candidates) {
    List<Candidate> times = candidates.stream().filter(Candidate::isTime).toList();
    // Times that only repeat the rate are dropped for it, since they state no unit.
    boolean usesTimes =
        !times.isEmpty()
            && givenHz.isEmpty()
            && !(times.stream().allMatch(OwnVariables::repeatsRate) && startTogether(times));

    var kept = new ArrayList<Candidate>();
    for (Candidate each : candidates) {
      int length = each.vector().length();
      double longest =
          candidates.stream()
              .filter(other -> other.scope().equals(each.scope()))
              .mapToDouble(Candidate::duration)
              .max()
              .orElse(0);
      boolean fits =
          usesTimes
              ? times.stream().anyMatch(time -> time.vector().length() == length)
              : each.duration() == longest
                  || (isCurve(each)
                      && (each.hasOwnRate() || SAME_DURATION * each.duration() > longest));
      if (!fits) {
        leftOut("vectors of another length than its signals, and without a rate of their own, are");
      } else if (usesTimes || !each.isTime()) {
        kept.add(each);
      }
    }
    var channels = new ArrayList<Channel>();
    for (Candidate each : kept) {
      boolean isShared =
          kept.stream().filter(other -> other.title().equals(each.title())).count() > 1;
      String title = isShared ? (each.scope().owner() + " " + each.title()).strip() : each.title();
      channels.add(each.vector().channel(title, usesTimes ? Double.NaN : each.rateHz()));
    }
    return new ChannelBlock(recording, 0, channels);
  }

  private static boolean isCurve(Candidate candidate) {
    return CurveNames.isCurve(candidate.title()) || CurveNames.isCurve(candidate.scope().owner());
  }

  private static boolean startTogether(List<Candidate> times) {
    return times.stream().mapToDouble(time -> time.vector().at(0)).distinct().count() == 1;
  }

  /** In seconds, or in milliseconds. */
  private static boolean repeatsRate(Candidate time) {
    double steps = time.vector().meanStep() * time.rateHz();
    return (Math.abs(steps - 1) < SAME_RATE_SHARE || Math.abs(steps / 1000 - 1) < SAME_RATE_SHARE)
        && time.vector().risesEvenly();
  }

  private void leftOut(String what) {
    warnings.add(Finding.of(TableCode.SIGNALS_LEFT_OUT, "%s left out", what));
  }
}
