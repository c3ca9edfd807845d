package org.pwv.validation.score;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pwv.core.signal.LineFit;
import org.pwv.core.signal.Numbers;
import org.pwv.validation.nodes.Rows;

/** Many results and their statistics. Cautioned values count like any other. */
public record Attempts(List<Attempt> all) {
  private static final double WRONG_PERCENT = 20;
  private static final double RIGHT_PERCENT = 5;

  /** Each method's result in the pwv table of one subject. */
  public static Attempts of(List<String> methods, Rows pwv, double truth) {
    return new Attempts(
        methods.stream()
            .map(method -> Attempt.of(method, pwv.where("method", method), truth))
            .toList());
  }

  /** Each procedure's result for one subject. */
  public static Attempts ofProcedures(
      List<String> procedures, Function<String, Rows> pwv, double truth) {
    return new Attempts(
        procedures.stream().map(name -> Attempt.of(name, pwv.apply(name), truth)).toList());
  }

  public static Attempts pooled(Stream<Attempts> parts) {
    return new Attempts(parts.flatMap(part -> part.all.stream()).toList());
  }

  /** Pools the results of the cases numbered from 0. */
  public static Attempts ofCases(int count, IntFunction<Attempts> measure) {
    return pooled(IntStream.range(0, count).mapToObj(measure));
  }

  public int size() {
    return all.size();
  }

  /** In order of appearance. */
  public List<String> methods() {
    return all.stream().map(Attempt::method).distinct().toList();
  }

  public Attempts by(String method) {
    return where(each -> each.method().equals(method));
  }

  /** Those that were not refused. */
  public Attempts measured() {
    return where(each -> !each.isRefused());
  }

  public Attempts wrong() {
    return where(each -> Math.abs(each.errorPercent()) > WRONG_PERCENT);
  }

  public Attempts right() {
    return where(each -> Math.abs(each.errorPercent()) <= RIGHT_PERCENT);
  }

  public double meanValue() {
    return Numbers.mean(each(Attempt::value));
  }

  public double biasPercent() {
    return Numbers.mean(each(Attempt::errorPercent));
  }

  public double sdPercent() {
    return Numbers.sd(each(Attempt::errorPercent));
  }

  public double meanAbsolutePercent() {
    return Numbers.mean(each(one -> Math.abs(one.errorPercent())));
  }

  /** The largest absolute error; NaN after any refusal, which meets no target. */
  public double worstPercent() {
    return all.stream().mapToDouble(one -> Math.abs(one.errorPercent())).max().orElse(Double.NaN);
  }

  public double refusedPercent() {
    return percentThat(Attempt::isRefused);
  }

  public double plainOkPercent() {
    return percentThat(Attempt::isPlainOk);
  }

  /** The line of the values on the truths. */
  public LineFit fit() {
    Attempts measured = measured();
    return LineFit.of(measured.each(Attempt::truth), measured.each(Attempt::value));
  }

  /** The share of the intervals that hold a value. Results without an interval do not count. */
  public double holdingPercent(ToDoubleFunction<Attempt> value) {
    return where(each -> Double.isFinite(each.low()))
        .percentThat(
            each ->
                each.low() <= value.applyAsDouble(each)
                    && !(each.high() < value.applyAsDouble(each)));
  }

  private double percentThat(Predicate<Attempt> test) {
    return 100.0 * where(test).size() / size();
  }

  private double[] each(ToDoubleFunction<Attempt> quantity) {
    return all.stream().mapToDouble(quantity).toArray();
  }

  private Attempts where(Predicate<Attempt> test) {
    return new Attempts(all.stream().filter(test).toList());
  }
}
