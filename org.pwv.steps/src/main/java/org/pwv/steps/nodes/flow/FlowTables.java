package org.pwv.steps.nodes.flow;

import java.util.Collections;
import java.util.List;
import org.pwv.core.imaging.Pictures;
import org.pwv.core.mr.flow.Lumen;
import org.pwv.steps.framework.Results;
import org.pwv.steps.framework.columns.Columns;
import org.pwv.steps.framework.columns.Problems;
import org.pwv.steps.framework.columns.RecordingRow;
import org.pwv.steps.framework.table.Blob;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.framework.table.Port;
import org.pwv.steps.framework.table.Schema;

/** The tracer's two tables. */
final class FlowTables {
  static final Port FLOW =
      Port.of(
          "flow",
          "Both flows and both lumen areas for each frame. A recording that could not be traced"
              + " leaves one row, with the reason.");
  static final Port LUMENS =
      Port.of(
          "lumens",
          "A row for each lumen: its mean place in pixels and its diameter, peak flow, net volume,"
              + " the offset subtracted, the pixels unwrapped, and a picture of the outlines.");

  private static final Schema KEYS = Schema.of(Columns.SUBJECT, Columns.RECORDING);
  private static final Schema FRAME =
      Schema.of(
          Columns.TIME_S,
          Columns.FLOW_ASCENDING_ML_PER_S,
          Columns.FLOW_DESCENDING_ML_PER_S,
          Column.number("area_ascending_mm2"),
          Column.number("area_descending_mm2"));
  private static final Schema LUMEN =
      Schema.of(
          SeedPoints.X_PX,
          SeedPoints.Y_PX,
          Columns.DIAMETER_MM,
          Column.number("peak_flow_ml_per_s"),
          Column.number("net_volume_ml"),
          Column.number("venc_cm_per_s"),
          Column.number("offset_cm_per_s"),
          Column.integer("unwrapped_pixels"),
          Columns.PICTURE);

  static final Schema FLOW_COLUMNS = KEYS.plus(FRAME).plus(Columns.STATUS);
  static final Schema LUMEN_COLUMNS =
      KEYS.plus(SeedPoints.VESSEL).plus(LUMEN).plus(Columns.STATUS).plus(Columns.PROVENANCE);

  private FlowTables() {}

  static void add(Results out, Traced traced, List<String> provenance) {
    List<String> keys = keys(traced.row());
    Lumen up = traced.flow().ascending();
    Lumen down = traced.flow().descending();
    double[] timesS = traced.recording().timesS();
    for (int frame = 0; frame < timesS.length; frame++) {
      out.add(
          FLOW,
          keys,
          timesS[frame],
          up.flowMlPerS()[frame],
          down.flowMlPerS()[frame],
          up.outlines().get(frame).areaMm2(),
          down.outlines().get(frame).areaMm2(),
          traced.status());
    }
    Blob picture = Blob.of(Pictures.png(SlicePictures.outlined(traced)));
    for (Site site : Site.values()) {
      Lumen lumen = site.in(traced.flow());
      out.add(
          LUMENS,
          keys,
          site.label(),
          lumen.centre().x(),
          lumen.centre().y(),
          lumen.meanDiameterMm(),
          lumen.flowMlPerS()[lumen.peakFrame()],
          traced.volumeMl(lumen),
          traced.vencCmPerS(),
          lumen.offsetCmPerS(),
          lumen.unwrappedPixels(),
          picture,
          traced.status(),
          provenance);
    }
  }

  static void addFailure(Results out, RecordingRow row, String reason, List<String> provenance) {
    out.add(FLOW, keys(row), Collections.nCopies(FRAME.size(), null), reason);
    for (Site site : Site.values()) {
      List<?> missing = Collections.nCopies(LUMEN.size(), null);
      out.add(LUMENS, keys(row), site.label(), missing, reason, provenance);
    }
    Problems.add(out, row.label(), reason, row.subject());
  }

  private static List<String> keys(RecordingRow row) {
    return List.of(row.subject(), row.recording());
  }
}
