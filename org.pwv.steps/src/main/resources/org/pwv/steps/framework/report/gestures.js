/* exported GESTURES, THRESHOLDS */

// What the mouse means for each kind of correction. `make` turns the points picked into the
// columns of a row; a point has a time, a strip row and column, a pixel of an MR slice, and the
// nearest step of a loop.
const GESTURES = (() => {
  const ordered = (a, b, part) => [Math.min(a[part], b[part]), Math.max(a[part], b[part])];
  const rowsOf = (a, b) => {
    const [top, bottom] = ordered(a, b, "row");
    return { row_px: top, end_row_px: bottom };
  };
  const atTime = (label, hint) => ({ label, hint, timed: true, make: (a) => ({ time_s: a.time }) });
  const atRow = (label, hint) => ({
    label,
    hint,
    replaces: true,
    make: (a) => ({ row_px: a.row }),
  });
  const band = (label) => ({
    label,
    hint: "Drag from top to bottom over the rows in which the wall's inner edge moves.",
    points: 2,
    replaces: true,
    make: rowsOf,
  });
  const seed = (vessel) => ({
    label: `Seed in the ${vessel} aorta`,
    hint: "Click the middle of the lumen.",
    replaces: true,
    onSlice: true,
    make: (a) => ({ column_px: a.slice[0], row_px: a.slice[1] }),
  });
  return {
    "ascending-seed": seed("ascending"),
    "descending-seed": seed("descending"),
    "near-wall-band": band("Near wall band"),
    "far-wall-band": band("Far wall band"),
    "search-line": atRow(
      "Search line",
      "Click beyond the envelope. It is sought from there toward the baseline.",
    ),
    baseline: atRow("Baseline", "Click the line of zero velocity."),
    artefact: {
      label: "Artefact",
      hint: "Drag a box around the artefact.",
      points: 2,
      timed: true,
      make(a, b) {
        const [start, end] = ordered(a, b, "time");
        return { time_s: start, end_time_s: end, ...rowsOf(a, b) };
      },
    },
    "reject-beat": atTime("Reject beat", "Click inside the beat."),
    "accept-beat": atTime("Accept beat", "Click inside the beat."),
    "add-r-peak": atTime(
      "Add R peak",
      "Click where the R peak belongs. To move one, remove it and add it.",
    ),
    "remove-r-peak": atTime("Remove R peak", "Click the false R peak."),
    onset: atTime("Move onset", "Click the new onset."),
    "fit-end": {
      label: "Move end of fit",
      hint: "Click the point of the loop at which the fit should end.",
      make: (a, _, canvas) => ({
        time_s: canvas.timeS,
        value: a.loopStep * canvas.stepS,
        other_recording: canvas.otherRecording,
        other_time_s: canvas.otherTimeS,
      }),
    },
    "row-scale": {
      label: "Vertical scale",
      hint: "Click two marks of the scale, one above the other, then type the difference.",
      points: 2,
      replaces: true,
      unit: (canvas) => canvas.rowUnit,
      make: rowsOf,
    },
    "time-scale": {
      label: "Time scale",
      hint: "Click two time marks, then type the difference.",
      points: 2,
      replaces: true,
      unit: () => "s",
      make(a, b) {
        const [left, right] = ordered(a, b, "column");
        return { column_px: left, end_column_px: right };
      },
    },
  };
})();

const THRESHOLDS = {
  "near-wall-threshold": "Near wall threshold",
  "far-wall-threshold": "Far wall threshold",
  "envelope-threshold": "Envelope threshold",
};
