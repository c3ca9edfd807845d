/* global svg, html, unpack */
/* exported readLayer, drawLayer, legend */

const BEAT_SHADES = { failed: "#d55e00", doubtful: "#e69f00" };

function readLayer(layer) {
  return {
    ...layer,
    x: unpack(layer.x),
    y: unpack(layer.y ?? []),
    colour: `#${layer.rgb.toString(16).padStart(6, "0")}`,
    verdict: layer.verdict?.toLowerCase(),
  };
}

function stroke(d, colour, more) {
  return svg("path", {
    d,
    fill: "none",
    stroke: colour,
    "stroke-width": 1.6,
    "stroke-linejoin": "round",
    ...more,
  });
}

function placed(layer, plot) {
  return layer.x.map((x, i) => {
    const point = [plot.x(x), plot.y(layer.y[i])];
    return point.every(Number.isFinite) ? point.map((v) => v.toFixed(1)).join(" ") : null;
  });
}

function polyline(layer, plot) {
  return placed(layer, plot)
    .map((point, i, all) => (point ? (all[i - 1] ? "L" : "M") + point : ""))
    .join("");
}

function rectangle(xs, ys, more) {
  return svg("rect", {
    x: Math.min(...xs),
    y: Math.min(...ys),
    width: Math.abs(xs[1] - xs[0]),
    height: Math.abs(ys[1] - ys[0]),
    ...more,
  });
}

function rules(places, path, colour) {
  const d = places.filter(Number.isFinite).map(path).join("");
  return stroke(d, colour, { "stroke-width": 1.2, "stroke-dasharray": "5 3" });
}

const PAINTERS = {
  line: (layer, plot) => stroke(polyline(layer, plot), layer.colour),
  dashed: (layer, plot) =>
    stroke(polyline(layer, plot), layer.colour, { "stroke-dasharray": "5 4" }),
  points: (layer, plot) =>
    stroke(
      placed(layer, plot)
        .filter(Boolean)
        .map((point) => `M${point}h0`)
        .join(""),
      layer.colour,
      {
        "stroke-width": layer.x.length > 200 ? 3.5 : 6.5,
        "stroke-linecap": "round",
        opacity: 0.85,
      },
    ),
  verticals: (layer, plot) =>
    rules(layer.x.map(plot.x), (x) => `M${x} 0V${plot.height}`, layer.colour),
  horizontals: (layer, plot) =>
    rules(layer.y.map(plot.y), (y) => `M0 ${y}H${plot.width}`, layer.colour),
  span: (layer, plot) =>
    rectangle(layer.x.map(plot.x), [0, plot.height], { fill: layer.colour, opacity: 0.18 }),
  box: (layer, plot) =>
    rectangle(layer.x.map(plot.x), layer.y.map(plot.y), {
      fill: "none",
      stroke: layer.colour,
      "stroke-width": 1.6,
    }),
  image: (layer, plot) =>
    svg("image", {
      width: plot.width,
      height: plot.height,
      preserveAspectRatio: "none",
      href: layer.png
        ? `data:image/png;base64,${layer.png}`
        : `data:image/jpeg;base64,${layer.jpeg}`,
    }),
  // Over an image only a bar is shaded, so that the tracing in doubt stays plain to see.
  beat: (layer, plot) =>
    svg(
      "g",
      {},
      svg("title", {}, `Beat ${layer.number}: ${layer.status}`),
      rectangle(layer.x.map(plot.x), [0, plot.image ? 18 : plot.height], {
        fill: BEAT_SHADES[layer.verdict] ?? "none",
        opacity: plot.image ? 0.8 : 0.22,
      }),
      svg("text", { class: "beat", x: plot.x(layer.x[0]) + 5, y: 13 }, String(layer.number)),
    ),
};

function drawLayer(layer, plot) {
  const needsCorners = ["span", "box", "beat"].includes(layer.kind);
  if (needsCorners && ![...layer.x, ...layer.y].every(Number.isFinite)) {
    return null;
  }
  return PAINTERS[layer.kind](layer, plot);
}

// Each key is its layer, drawn small.
function legend(layers) {
  const same = (value) => value;
  const plot = { x: same, y: same, width: 20, height: 12 };
  const middle = { x: [10], y: [6] };
  const level = { x: [1, 19], y: [6, 6] };
  const area = { x: [2, 18], y: [1, 11] };
  const shapes = { line: level, dashed: level, span: area, box: area };
  const named = new Map(layers.filter((layer) => layer.name).map((layer) => [layer.name, layer]));
  const keys = [...named].map(([name, layer]) => {
    const sample = drawLayer({ ...layer, ...(shapes[layer.kind] ?? middle) }, plot);
    return html("span", {}, svg("svg", { width: 20, height: 12 }, sample), name);
  });
  return html("div", { class: "legend" }, keys);
}
