package org.pwv.validation.speeds;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.pwv.core.simulation.Artery;
import org.pwv.core.simulation.Cohort;
import org.pwv.core.simulation.Cohort.Examination;
import org.pwv.core.simulation.Seeds;
import org.pwv.validation.score.Attempts;

/** The subjects of {@code cohort-simulator --model=tree --highest-pwv=12} with our seed. */
final class OurTree {
  static final String NAME = "Our tree";

  /** No method was designed on this seed. Choose a new one if a design comes to rest on it. */
  static final long SEED = 9_120_347;

  static final int SUBJECTS = 24;

  /** Enough to tell a coverage of 95% from one of 90%, by three standard errors. */
  static final int REPEATS = 200;

  static final double RECORD_S = 8;

  /** The simulator's default: the SD of a sample as a share of its signal's range. */
  static final double USUAL_NOISE = 0.02;

  private static final double REPEATED_M_PER_S = 7;
  private static final Artery TREE = Artery.withPwv(REPEATED_M_PER_S).inTree();

  private OurTree() {}

  /** An examination keeps its tree once it is solved, so reuse them. */
  static List<Examination> examinations() {
    return examinations(TREE);
  }

  /** The same people with other arteries. */
  static List<Examination> examinations(Artery template) {
    return IntStream.rangeClosed(1, SUBJECTS).mapToObj(i -> examination(template, i)).toList();
  }

  /** Examines as many different subjects as there are repeats, once each. */
  static Attempts acrossSubjects(Function<Examination, Attempts> measure) {
    return Attempts.ofCases(REPEATS, i -> measure.apply(examination(TREE, i + 1)));
  }

  private static Examination examination(Artery template, int subject) {
    return new Cohort(SEED, 4, 12, template, 0, 0, 0).examination(subject, 1, 1);
  }

  /** Examines one subject again and again. The measurement takes the subject and a new seed. */
  static Attempts repeated(BiFunction<Examination, Long, Attempts> measure) {
    Examination subject = repeatedSubject();
    return Attempts.ofCases(REPEATS, i -> measure.apply(subject, Seeds.derive(subject.seed(), i)));
  }

  static Examination repeatedSubject() {
    return new Cohort(SEED, REPEATED_M_PER_S, REPEATED_M_PER_S, TREE, 0, 0, 0).examination(1, 1, 1);
  }

  /** A seed of its own for each case and level of noise. */
  static long seed(int number, double noise) {
    return Seeds.derive(Seeds.derive(SEED, Math.round(1e4 * noise)), number);
  }
}
