package org.pwv.steps.framework.report;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.ByteBuffer;
import java.util.Base64;
import org.pwv.core.signal.Numbers;

/** Shrinks a long series for a page: to its ends when evenly spaced, else to 16 bits a value. */
final class PackedNumbers {
  private static final int SHORT_SERIES = 16;
  private static final int MISSING = 0xffff;
  private static final int LEVELS = MISSING - 1;

  private PackedNumbers() {}

  static JsonElement of(double[] values) {
    double[] finite = Numbers.finite(values);
    if (values.length <= SHORT_SERIES || finite.length == 0) {
      return Chart.exact(values);
    }
    var packed = new JsonObject();
    double min = Numbers.min(finite);
    double range = Numbers.max(finite) - min;
    packed.addProperty("min", min);
    if (risesEvenly(values, range / LEVELS)) {
      packed.addProperty("step", range / (values.length - 1));
      packed.addProperty("count", values.length);
      return packed;
    }
    ByteBuffer levels = ByteBuffer.allocate(2 * values.length);
    for (double value : values) {
      levels.putShort(
          (short) (Double.isFinite(value) ? Math.round((value - min) / range * LEVELS) : MISSING));
    }
    packed.addProperty("step", range / LEVELS);
    packed.addProperty("levels", Base64.getEncoder().encodeToString(levels.array()));
    return packed;
  }

  private static boolean risesEvenly(double[] values, double tolerance) {
    double step = (values[values.length - 1] - values[0]) / (values.length - 1);
    for (int i = 0; i < values.length; i++) {
      if (!(Math.abs(values[i] - values[0] - i * step) <= tolerance)) {
        return false;
      }
    }
    return step >= 0;
  }
}
