package org.knime.node.parameters.widget.number;

public interface NumberInputWidgetValidation {
  abstract class MinValidation {
    protected MinValidation() {}

    protected abstract double getMin();
  }

  abstract class MaxValidation {
    protected MaxValidation() {}

    protected abstract double getMax();
  }
}
