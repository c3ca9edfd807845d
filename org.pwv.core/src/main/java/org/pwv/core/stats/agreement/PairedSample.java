package org.pwv.core.stats.agreement;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;
import org.pwv.core.signal.Numbers;

/** The values of subjects who were measured by both of two methods, a and b. */
public record PairedSample(List<Values> subjects, Model model) {

  /** What a subject's several values are. */
  public enum Model {
    /** Repeats of a value that stays the same. */
    INDEPENDENT,
    /** Taken together by both methods, of a value that may change. The two arrays run in step. */
    PAIRED,
    /** Parts of one result, their mean. */
    MEAN
  }

  /** One subject's values by each method. */
  public record Values(double[] a, double[] b) {
    public double meanA() {
      return Numbers.mean(a);
    }

    public double meanB() {
      return Numbers.mean(b);
    }

    public double mean() {
      return (meanA() + meanB()) / 2;
    }

    public double difference() {
      return meanA() - meanB();
    }

    private Values map(DoubleUnaryOperator change) {
      return new Values(
          Arrays.stream(a).map(change).toArray(), Arrays.stream(b).map(change).toArray());
    }
  }

  /** One number for each subject. */
  public double[] each(ToDoubleFunction<Values> number) {
    return subjects.stream().mapToDouble(number).toArray();
  }

  public boolean hasRepeats() {
    return subjects.stream().anyMatch(subject -> subject.a().length + subject.b().length > 2);
  }

  /**
   * One number for each two single values that can be set side by side: the pairs, or else each
   * value of a with each of the subject's values of b.
   */
  public double[] eachSingle(DoubleBinaryOperator ofBoth) {
    return subjects.stream().flatMapToDouble(subject -> singles(subject, ofBoth)).toArray();
  }

  public double[] singleDifferences() {
    return eachSingle((a, b) -> a - b);
  }

  public BlandAltman limits() {
    List<List<double[]>> scatter =
        switch (model) {
          case INDEPENDENT ->
              List.of(
                  subjects.stream().map(Values::a).toList(),
                  subjects.stream().map(Values::b).toList());
          case PAIRED ->
              List.of(subjects.stream().map(s -> Numbers.difference(s.a(), s.b())).toList());
          case MEAN -> List.of();
        };
    return BlandAltman.of(each(Values::difference), scatter);
  }

  /** The logarithms, where every value has one. */
  Optional<PairedSample> logarithms() {
    if (subjects.stream().anyMatch(s -> Math.min(Numbers.min(s.a()), Numbers.min(s.b())) <= 0)) {
      return Optional.empty();
    }
    Stream<Values> values =
        model == Model.MEAN
            ? subjects.stream()
                .map(s -> new Values(new double[] {s.meanA()}, new double[] {s.meanB()}))
            : subjects.stream();
    return Optional.of(new PairedSample(values.map(s -> s.map(FastMath::log)).toList(), model));
  }

  private DoubleStream singles(Values subject, DoubleBinaryOperator ofBoth) {
    double[] a = subject.a();
    double[] b = subject.b();
    return switch (model) {
      case INDEPENDENT ->
          Arrays.stream(a).flatMap(x -> Arrays.stream(b).map(y -> ofBoth.applyAsDouble(x, y)));
      case PAIRED ->
          IntStream.range(0, a.length).mapToDouble(i -> ofBoth.applyAsDouble(a[i], b[i]));
      case MEAN -> DoubleStream.of(ofBoth.applyAsDouble(subject.meanA(), subject.meanB()));
    };
  }
}
