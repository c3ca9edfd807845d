/* global html, svg, sign, worstFirst, linearScale, fitRange, ticks, readLayer, drawLayer, legend, addTools, saveButtons */
/* exported drawChart */

const AXIS_WIDTH = 62;
const MARGIN = { top: 8, bottom: 38, right: 14, left: 1 };
const SMALL_PLOT = { width: 270, height: 210 };
const PIXELS_PER_SECOND = 70;
const WIDEST_PLOT = 20000;
const LARGEST_ZOOM = 2;
const PRINTED_HEIGHT = 260;

// A room has a width; that of an enlarged chart also a height; that of a printed one cannot scroll.
function plotSize(chart, image, xRange, room) {
  const across = room.width - AXIS_WIDTH - MARGIN.left - MARGIN.right;
  const { width, height } = usualSize(chart, image, xRange, across);
  if (room.isPaper) {
    return { width: Math.min(width, across), height: Math.min(height, PRINTED_HEIGHT) };
  }
  if (!room.height) {
    return { width, height };
  }
  const down = room.height - MARGIN.top - MARGIN.bottom;
  if (chart.wide) {
    const zoom = Math.max(1, Math.min(LARGEST_ZOOM, down / height));
    const scrolls = image || width > across;
    return { width: scrolls ? Math.min(WIDEST_PLOT, width * zoom) : across, height: down };
  }
  const zoom = Math.min(across / width, down / height);
  return { width: width * zoom, height: height * zoom };
}

function usualSize(chart, image, xRange, room) {
  if (!chart.wide) {
    const aspect = image ? image.pixels[1] / image.pixels[0] : 0;
    const height = image
      ? Math.min(420, Math.max(100, SMALL_PLOT.width * aspect))
      : SMALL_PLOT.height;
    return { width: SMALL_PLOT.width, height };
  }
  if (image) {
    return {
      width: Math.min(WIDEST_PLOT, Math.max(room, image.pixels[0])),
      height: Math.min(460, Math.max(280, image.pixels[1])),
    };
  }
  const natural = chart.xLabel.endsWith("(s)") ? PIXELS_PER_SECOND * (xRange[1] - xRange[0]) : 0;
  return { width: natural < 1.6 * room ? room : Math.min(WIDEST_PLOT, natural), height: 150 };
}

function layOut(chart, layers, room) {
  const image = layers.find((layer) => layer.kind === "image");
  const xRange =
    image?.x ??
    chart.xRange ??
    fitRange(
      layers.map((layer) => layer.x),
      chart.wide ? 0 : 0.04,
    );
  const yRange = image
    ? [image.y[1], image.y[0]]
    : (chart.yRange ??
      fitRange(
        layers.map((layer) => layer.y),
        0.07,
      ));
  const { width, height } = plotSize(chart, image, xRange, room);
  return {
    width,
    height,
    image,
    layers,
    x: linearScale(xRange, [0, width]),
    y: linearScale(yRange, [height, 0]),
    xTicks:
      chart.categories?.map((label, i) => ({ value: i + 1, label })) ?? ticks(xRange, width / 75),
    yTicks: ticks(yRange, height / 42),
  };
}

// The y axis is a drawing of its own, so that it stays in place while a strip scrolls.
function yAxis(chart, plot) {
  const labels = plot.yTicks.map(({ value, label }) =>
    svg(
      "text",
      { x: AXIS_WIDTH - 4, y: MARGIN.top + plot.y(value) + 4, "text-anchor": "end" },
      label,
    ),
  );
  const transform = `translate(11 ${MARGIN.top + plot.height / 2 + 4}) rotate(-90)`;
  return svg(
    "svg",
    { width: AXIS_WIDTH, height: MARGIN.top + plot.height + MARGIN.bottom },
    labels,
    svg("text", { class: "label", transform, "text-anchor": "middle" }, chart.yLabel),
  );
}

function xAxis(chart, plot, roomPx) {
  const centre = Math.min(plot.width, roomPx - AXIS_WIDTH) / 2;
  return [
    ...plot.xTicks.map(({ value, label }) => {
      const anchor = plot.x(value) < 12 ? "start" : "middle";
      return svg("text", { x: plot.x(value), y: plot.height + 15, "text-anchor": anchor }, label);
    }),
    svg(
      "text",
      { class: "label", x: centre, y: plot.height + 32, "text-anchor": "middle" },
      chart.xLabel,
    ),
  ];
}

function grid(plot) {
  const upright = plot.xTicks.map(({ value }) => `M${plot.x(value)} 0V${plot.height}`);
  const level = plot.yTicks.map(({ value }) => `M0 ${plot.y(value)}H${plot.width}`);
  return svg("path", { class: "grid", d: [...upright, ...level].join("") });
}

function doubtfulBeats(plot, scroller) {
  const beats = plot.layers.filter((layer) => layer.kind === "beat" && layer.verdict !== "good");
  const buttons = worstFirst(beats).map((beat) =>
    html(
      "button",
      { click: () => scroller.scrollTo(plot.x(beat.x[0]) - 80, 0) },
      sign(beat.verdict),
      `Beat ${beat.number}: ${beat.status.replace(/^ok: /, "")}`,
    ),
  );
  return buttons.length > 0 && html("div", { class: "beats" }, buttons);
}

function drawPlot(chart, room) {
  const plot = layOut(chart, chart.layers.map(readLayer), room);
  const size = { width: plot.width, height: plot.height };
  const area = svg(
    "svg",
    size,
    grid(plot),
    plot.layers.map((layer) => drawLayer(layer, plot)),
  );
  const surface = svg("rect", { ...size, class: "frame" });
  const drawing = svg(
    "svg",
    {
      width: MARGIN.left + plot.width + MARGIN.right,
      height: MARGIN.top + plot.height + MARGIN.bottom,
      role: "img",
      "aria-label": `${chart.title}: ${chart.yLabel} against ${chart.xLabel}`,
    },
    svg(
      "g",
      { transform: `translate(${MARGIN.left} ${MARGIN.top})` },
      area,
      surface,
      xAxis(chart, plot, room.width),
    ),
  );
  return { plot, area, surface, drawing };
}

// The chart as one drawing with its title and legend, for a file.
function wholeChart(chart, room) {
  const { plot, drawing } = drawPlot(chart, room);
  const [titleHeight, keyHeight, letterWidth] = [24, 16, 6.2];
  const width = Math.max(
    AXIS_WIDTH + MARGIN.left + plot.width + MARGIN.right,
    12 + 7.5 * chart.title.length,
  );
  let [x, y] = [6, titleHeight + MARGIN.top + plot.height + MARGIN.bottom];
  const moved = (left, top, ...children) =>
    svg("g", { transform: `translate(${left} ${top})` }, ...children);
  const keys = [...legend(plot.layers).children].map((key) => {
    const keyWidth = 34 + letterWidth * key.textContent.length;
    [x, y] = x + keyWidth > width && x > 6 ? [6, y + keyHeight] : [x, y];
    x += keyWidth;
    return moved(x - keyWidth, y, key.firstChild, svg("text", { x: 24, y: 10 }, key.textContent));
  });
  return svg(
    "svg",
    { width, height: y + keyHeight + 4 },
    svg("rect", { width: "100%", height: "100%", fill: "#fff" }),
    svg("text", { class: "title", x: 6, y: 17 }, chart.title),
    moved(0, titleHeight, yAxis(chart, plot)),
    moved(AXIS_WIDTH, titleHeight, drawing),
    keys,
  );
}

function drawChart(chart, room, enlargeButton) {
  const { plot, area, surface, drawing } = drawPlot(chart, room);
  const scroller = html("div", { class: "scroller" }, drawing);
  return html(
    "figure",
    { class: chart.wide ? "wide" : "" },
    html(
      "figcaption",
      {},
      chart.title,
      saveButtons(chart.title, () => wholeChart(chart, room), enlargeButton),
    ),
    doubtfulBeats(plot, scroller),
    html("div", { class: "plot" }, yAxis(chart, plot), scroller),
    legend(plot.layers),
    chart.canvas && !room.isPaper && addTools(chart.canvas, plot, area, surface),
  );
}
