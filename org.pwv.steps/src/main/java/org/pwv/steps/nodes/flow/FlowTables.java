package org.pwv.steps.nodes.flow;

import org.pwv.core.imaging.Pictures;
import org.pwv.core.mr.flow.Lumen;
import org.pwv.core.status.Status;
import org.pwv.steps.framework.Results;
import org.pwv.steps.framework.Run;
import org.pwv.steps.framework.columns.Columns;
import org.pwv.steps.framework.columns.Problems;
import org.pwv.steps.framework.columns.RecordingRow;
import org.pwv.steps.framework.table.Blob;
import org.pwv.steps.framework.table.Cells;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.framework.table.Port;
import org.pwv.steps.framework.table.Schema;
import org.pwv.steps.framework.table.StatusColumns;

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

  private static final Column AREA_ASCENDING = Column.number("area_ascending_mm2");
  private static final Column AREA_DESCENDING = Column.number("area_descending_mm2");
  private static final Column PEAK_FLOW = Column.number("peak_flow_ml_per_s");
  private static final Column NET_VOLUME = Column.number("net_volume_ml");
  private static final Column VENC = Column.number("venc_cm_per_s");
  private static final Column OFFSET = Column.number("offset_cm_per_s");
  private static final Column UNWRAPPED = Column.integer("unwrapped_pixels");

  static final Schema FLOW_COLUMNS =
      Schema.of(
              Columns.SUBJECT,
              Columns.RECORDING,
              Columns.TIME_S,
              Columns.FLOW_ASCENDING_ML_PER_S,
              Columns.FLOW_DESCENDING_ML_PER_S,
              AREA_ASCENDING,
              AREA_DESCENDING)
          .plus(StatusColumns.SCHEMA)
          .plus(Columns.CORRECTED);
  static final Schema LUMEN_COLUMNS =
      Schema.of(
              Columns.SUBJECT,
              Columns.RECORDING,
              SeedPoints.VESSEL,
              SeedPoints.X_PX,
              SeedPoints.Y_PX,
              Columns.DIAMETER_MM,
              PEAK_FLOW,
              NET_VOLUME,
              VENC,
              OFFSET,
              UNWRAPPED,
              Columns.PICTURE)
          .plus(StatusColumns.SCHEMA)
          .plus(Columns.CORRECTED)
          .plus(Run.PROVENANCE);

  private FlowTables() {}

  static void add(Results out, Traced traced) {
    Cells common = common(traced.row(), traced.status(), traced.isCorrected());
    Lumen up = traced.flow().ascending();
    Lumen down = traced.flow().descending();
    double[] timesS = traced.recording().timesS();
    for (int frame = 0; frame < timesS.length; frame++) {
      out.add(
          FLOW,
          common
              .copy()
              .set(Columns.TIME_S, timesS[frame])
              .set(Columns.FLOW_ASCENDING_ML_PER_S, up.flowMlPerS()[frame])
              .set(Columns.FLOW_DESCENDING_ML_PER_S, down.flowMlPerS()[frame])
              .set(AREA_ASCENDING, up.outlines().get(frame).areaMm2())
              .set(AREA_DESCENDING, down.outlines().get(frame).areaMm2()));
    }
    Blob picture = Blob.of(Pictures.png(SlicePictures.outlined(traced)));
    for (Site site : Site.values()) {
      Lumen lumen = site.in(traced.flow());
      out.add(
          LUMENS,
          common
              .copy()
              .set(SeedPoints.VESSEL, site.label())
              .set(SeedPoints.X_PX, lumen.centre().x())
              .set(SeedPoints.Y_PX, lumen.centre().y())
              .set(Columns.DIAMETER_MM, lumen.meanDiameterMm())
              .set(PEAK_FLOW, lumen.flowMlPerS()[lumen.peakFrame()])
              .set(NET_VOLUME, traced.volumeMl(lumen))
              .set(VENC, traced.vencCmPerS())
              .set(OFFSET, lumen.offsetCmPerS())
              .set(UNWRAPPED, lumen.unwrappedPixels())
              .set(Columns.PICTURE, picture));
    }
  }

  static void addFailure(Results out, RecordingRow row, Status reason, boolean isCorrected) {
    Cells common = common(row, reason, isCorrected);
    out.add(FLOW, common);
    for (Site site : Site.values()) {
      out.add(LUMENS, common.copy().set(SeedPoints.VESSEL, site.label()));
    }
    Problems.add(out, row.label(), reason, row.subject());
  }

  private static Cells common(RecordingRow row, Status status, boolean isCorrected) {
    return row.row().status(status).set(Columns.CORRECTED, Columns.yesNo(isCorrected));
  }
}
