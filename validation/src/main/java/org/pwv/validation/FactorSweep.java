package org.pwv.validation;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.pwv.steps.framework.settings.Setting;

/** Each method's errors at each level of a factor, on the same simulated subjects. */
record FactorSweep(Factor factor, Map<Method, List<Errors>> errors) {
  static final int SUBJECTS = 40;
  static final int FLOW_SUBJECTS = 200;

  static FactorSweep measure(Factor factor) {
    Map<Method, List<Errors>> errors = new EnumMap<>(Method.class);
    for (Family family : Family.values()) {
      Factor.Axis axis = factor.axis(family);
      for (double level : axis.levels()) {
        errorsOf(family, axis.set(family.simulator(), level).with("subjects", family.subjects()))
            .forEach(
                (method, found) ->
                    errors.computeIfAbsent(method, key -> new ArrayList<>()).add(found));
      }
    }
    return new FactorSweep(factor, errors);
  }

  static Map<Method, Errors> errorsOf(Family family, Node simulator) {
    Map<Method, Errors> errors = new EnumMap<>(Method.class);
    simulator.inBatches(
        batch -> {
          Rows estimates = family.estimate(batch);
          for (Method method : family.methods()) {
            errors.merge(method, Errors.of(method, estimates, batch.table("truth")), Errors::plus);
          }
        });
    return errors;
  }

  List<Errors> of(Method method) {
    return Objects.requireNonNull(errors.get(method));
  }

  /** Puts the tables on the page, and each cell under a name such as "noise tdi 2". */
  void report(ValidationPage page) {
    Map<Factor.Axis, List<List<String>>> tables = new LinkedHashMap<>();
    for (Method method : Method.values()) {
      Factor.Axis axis = factor.axis(method.family());
      List<String> cells = of(method).stream().map(Errors::summary).toList();
      tables
          .computeIfAbsent(axis, key -> new ArrayList<>())
          .add(Markdown.row(method.inMarkdown(), cells));
      for (int i = 0; i < cells.size(); i++) {
        String name =
            factor.label() + " " + method.label() + " " + Setting.spell(axis.levels().get(i));
        page.put(name + " bias", Markdown.signed(of(method).get(i).bias()) + "%");
        page.put(name + " spread", Markdown.number(of(method).get(i).spread(), 1) + "%");
      }
    }
    page.put(
        factor.label(),
        tables.entrySet().stream()
            .map(table -> Markdown.table(header(table.getKey()), table.getValue()))
            .collect(Collectors.joining("\n\n")));
  }

  private static List<String> header(Factor.Axis axis) {
    return Markdown.row(axis.label(), axis.levels().stream().map(Setting::spell).toList());
  }
}
