/* global html, byId, drawChart, saveButtons, svgAddress */
/* exported drawFigure */

const PIXELS_PER_POINT = 96 / 72;
// Type that suits paper is small on a screen.
const SCREEN_ZOOM = 1.35;
// What the window's edges, the caption, the legend and the tools take from an enlarged chart.
const ENLARGED_INSET = { width: 90, height: 200 };

// A figure that was drawn for print arrives as an SVG file. As an image, it can run no script.
function drawFinished(figure, room, button) {
  const usual = figure.sizePt[0] * PIXELS_PER_POINT * (room.isPaper ? 1 : SCREEN_ZOOM);
  const width = Math.min(room.width, room.height ? 2 * usual : usual);
  const height = (width * figure.sizePt[1]) / figure.sizePt[0];
  return html(
    "figure",
    { class: "wide" },
    html(
      "figcaption",
      {},
      figure.title,
      saveButtons(figure.title, () => figure.svg, button),
    ),
    html("img", { src: svgAddress(figure.svg), alt: figure.title, width, height }),
    html("p", { class: "prose hint" }, figure.caption),
  );
}

function enlarge(chart, draw) {
  const dialog = byId("enlarged");
  const room = {
    width: Math.max(300, innerWidth - ENLARGED_INSET.width),
    height: Math.max(260, innerHeight - ENLARGED_INSET.height),
  };
  dialog.replaceChildren(
    draw(chart, room, html("button", { click: () => dialog.close() }, "Close")),
  );
  dialog.showModal();
}

// A chart or a finished figure, which can be enlarged and saved.
function drawFigure(chart, room) {
  const draw = chart.svg ? drawFinished : drawChart;
  const button = html("button", { class: "enlarge", click: () => enlarge(chart, draw) }, "Enlarge");
  return draw(chart, room, button);
}
