/* global html, svg, linearScale, drawLayer, corrections, GESTURES, THRESHOLDS */
/* exported addTools */

const CLICK_SLACK_PX = 4;
const LIMB_SLACK_PX = 12;
const PENDING_COLOUR = "#cc79a7";

// Pixel centres lie at whole rows and columns, so an image's edges lie at halves.
function stripScales(canvas, plot) {
  const [columns, rows] = plot.image?.pixels ?? [NaN, NaN];
  return {
    column: linearScale([-0.5, columns - 0.5], [0, plot.width]),
    row: linearScale([canvas.topRow - 0.5, canvas.topRow + rows - 0.5], [0, plot.height]),
  };
}

function loopPlaces(plot) {
  const loop = plot.layers.find((layer) => layer.kind === "line");
  return (loop?.x ?? []).map((x, i) => [plot.x(x), plot.y(loop.y[i])]);
}

// A loop often returns along its own line. A click near both limbs means the outward one.
function earliestNear(distances) {
  const near = Math.min(...distances.filter(Number.isFinite)) + LIMB_SLACK_PX;
  return distances.findIndex((distance, i) => distance <= near && !(distances[i + 1] < distance));
}

function pointAt(event, canvas, plot, surface) {
  const { x, y } = new DOMPoint(event.clientX, event.clientY).matrixTransform(
    surface.getScreenCTM().inverse(),
  );
  const strip = stripScales(canvas, plot);
  const distances = canvas.stepS
    ? loopPlaces(plot).map(([px, py]) => Math.hypot(px - x, py - y))
    : [];
  const tenth = (value) => Math.round(10 * value) / 10;
  return {
    x,
    y,
    time: plot.x.invert(x),
    row: tenth(strip.row.invert(y)),
    column: tenth(strip.column.invert(x)),
    slice: [tenth(plot.x.invert(x)), tenth(plot.y.invert(y))],
    loopStep: earliestNear(distances),
  };
}

function outline(plot, kind, x, y) {
  const same = (value) => value;
  return drawLayer({ kind, x, y, colour: PENDING_COLOUR }, { ...plot, x: same, y: same });
}

// Shows where a correction will act, until a rerun applies it.
function pendingMark(row, canvas, plot) {
  if (row.correction === "fit-end") {
    const isThisLoop = row.time_s === canvas.timeS && row.other_time_s === canvas.otherTimeS;
    const place = loopPlaces(plot)[Math.round(row.value / canvas.stepS)];
    return isThisLoop && place && outline(plot, "points", [place[0]], [place[1]]);
  }
  // The axes of a slice are in its own pixels.
  const { onSlice } = GESTURES[row.correction] ?? {};
  const strip = onSlice ? { column: plot.x, row: plot.y } : stripScales(canvas, plot);
  const places = (values, scale) => values.filter((value) => value !== undefined).map(scale);
  const xs = [
    ...places([row.time_s, row.end_time_s], plot.x),
    ...places([row.column_px, row.end_column_px], strip.column),
  ];
  const ys = places([row.row_px, row.end_row_px], strip.row);
  if (xs.length + ys.length === 0) {
    return null;
  }
  const kind = xs.length === 0 ? "horizontals" : ys.length === 0 ? "verticals" : "box";
  const label = svg(
    "text",
    { class: "beat", x: (xs[0] ?? 0) + 4, y: (ys[0] ?? 18) + 12 },
    row.correction,
  );
  return svg("g", {}, outline(plot, onSlice ? "points" : kind, xs, ys), label);
}

function thresholdSlider(tool, canvas, add) {
  const shown = html("output", {}, (canvas[tool] ?? 0.5).toFixed(2));
  const slider = html("input", {
    type: "range",
    min: 0.02,
    max: 0.98,
    step: 0.01,
    value: canvas[tool] ?? 0.5,
    "data-tool": tool,
    input: () => (shown.textContent = Number(slider.value).toFixed(2)),
    change: () => add(tool, { value: Number(slider.value) }, true),
  });
  return html("label", {}, THRESHOLDS[tool], slider, shown);
}

function spaceButton(space, add) {
  const take = () =>
    ["near-wall-band", "far-wall-band"].forEach((kind) => add(kind, space[kind], true));
  const swatch = svg(
    "svg",
    { width: 10, height: 10 },
    svg("rect", { width: 10, height: 10, fill: space.colour }),
  );
  return html(
    "button",
    { "data-space": space.name, click: take },
    swatch,
    ` ${space.name} is the artery`,
  );
}

function askDifference(hint, unit, then) {
  const input = html("input", { type: "number", min: 1e-5, step: "any", required: "" });
  const submit = (event) => {
    event.preventDefault();
    hint.replaceChildren();
    then(Number(input.value));
  };
  const label = html("label", {}, "Between the two points:", input, unit);
  hint.replaceChildren(html("form", { submit }, label, html("button", {}, "Set")));
  input.focus();
}

// A tool of two points takes a drag or two clicks.
function listen(area, locate, armed, preview, finish) {
  let first = null;
  area.addEventListener("pointerdown", (event) => {
    if (armed()) {
      first ??= locate(event);
      area.setPointerCapture(event.pointerId);
    }
  });
  area.addEventListener("pointermove", (event) => first && preview(first, locate(event)));
  area.addEventListener("pointerup", (event) => {
    const last = locate(event);
    if (
      first &&
      (armed().points !== 2 || Math.hypot(last.x - first.x, last.y - first.y) > CLICK_SLACK_PX)
    ) {
      finish(first, last);
      first = null;
    }
  });
  return () => (first = null);
}

function addTools(canvas, plot, area, surface) {
  const [marks, band] = [svg("g", {}), svg("g", {})];
  const hint = html("span", { class: "hint" });
  const { subject, recording } = canvas;
  const add = (correction, parts, replaces) =>
    corrections.add({ subject, recording, correction, ...parts }, replaces);
  let tool = null;

  function finish(a, b) {
    const [kind, gesture] = [tool, GESTURES[tool]];
    const parts = gesture.make(a, b, canvas);
    band.replaceChildren();
    if (gesture.unit) {
      askDifference(hint, gesture.unit(canvas), (value) => add(kind, { ...parts, value }, true));
    } else {
      add(kind, parts, gesture.replaces);
    }
  }

  // The clear sheet catches the mouse where no layer is drawn.
  area.prepend(svg("rect", { width: plot.width, height: plot.height, fill: "transparent" }));
  area.append(marks, band);
  const abandon = listen(
    area,
    (event) => pointAt(event, canvas, plot, surface),
    () => GESTURES[tool],
    (a, b) => band.replaceChildren(outline(plot, "box", [a.x, b.x], [a.y, b.y])),
    finish,
  );

  function choose(name) {
    tool = tool === name ? null : name;
    abandon();
    band.replaceChildren();
    buttons.forEach((button) => button.setAttribute("aria-pressed", button.dataset.tool === tool));
    area.classList.toggle("armed", tool !== null);
    hint.replaceChildren(GESTURES[tool]?.hint ?? "");
  }

  const buttons = canvas.tools
    .filter((name) => GESTURES[name] && !(GESTURES[name].timed && canvas.timed === false))
    .map((name) =>
      html("button", { "data-tool": name, click: () => choose(name) }, GESTURES[name].label),
    );
  const sliders = canvas.tools
    .filter((name) => THRESHOLDS[name])
    .map((name) => thresholdSlider(name, canvas, add));

  corrections.watch((rows) => {
    const pending = rows.filter(
      (row) =>
        !row.applied &&
        row.subject === subject &&
        row.recording === recording &&
        canvas.tools.includes(row.correction),
    );
    marks.replaceChildren(...pending.map((row) => pendingMark(row, canvas, plot)).filter(Boolean));
  });
  return html(
    "div",
    { class: "tools", "data-recording": recording },
    "Correct:",
    (canvas.spaces ?? []).map((space) => spaceButton(space, add)),
    buttons,
    sliders,
    hint,
  );
}
