/* global html, svg */
/* exported saveButtons, svgAddress */

const CSS_PIXELS_PER_INCH = 96;
const SAVED_DOTS_PER_INCH = 300;
// Browsers refuse a larger canvas, so a very long strip is saved at a lower resolution.
const LONGEST_CANVAS = 16000;

function svgAddress(text) {
  return `data:image/svg+xml,${encodeURIComponent(text)}`;
}

// A drawing leaves the page with the page's rules for drawings inside it.
function svgText(drawing) {
  if (typeof drawing === "string") {
    return drawing;
  }
  const rules = [...document.styleSheets]
    .flatMap((sheet) => [...sheet.cssRules])
    .filter((rule) => rule.selectorText?.startsWith("svg "));
  drawing.setAttribute("font-family", "Arial, Helvetica, sans-serif");
  drawing.prepend(svg("style", {}, rules.map((rule) => rule.cssText).join("\n")));
  return new XMLSerializer().serializeToString(drawing);
}

function crc32(bytes) {
  let crc = ~0;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) {
      crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
    }
  }
  return ~crc;
}

// A canvas states no resolution, so a pHYs chunk is put after the header's 33 bytes.
function withResolution(png, dotsPerInch) {
  const chunk = new Uint8Array(21);
  const fields = new DataView(chunk.buffer);
  fields.setUint32(0, 9);
  chunk.set(new TextEncoder().encode("pHYs"), 4);
  [8, 12].forEach((offset) => fields.setUint32(offset, Math.round(dotsPerInch / 0.0254)));
  fields.setUint8(16, 1);
  fields.setInt32(17, crc32(chunk.subarray(4, 17)));
  return new Blob([png.slice(0, 33), chunk, png.slice(33)], { type: "image/png" });
}

async function pngOf(text) {
  const image = html("img", { src: svgAddress(text) });
  await image.decode();
  const zoom = Math.min(SAVED_DOTS_PER_INCH / CSS_PIXELS_PER_INCH, LONGEST_CANVAS / image.width);
  const [width, height] = [image.width, image.height].map((side) => Math.round(side * zoom));
  const canvas = html("canvas", { width, height });
  canvas.getContext("2d").drawImage(image, 0, 0, width, height);
  const png = await new Promise((resolve) => canvas.toBlob(resolve));
  return withResolution(png, zoom * CSS_PIXELS_PER_INCH);
}

// `draw` gives the whole chart, as an element or as the text of an SVG file.
function saveButtons(title, draw, otherButton) {
  const name = title.replace(/[^\p{L}\p{N}]+/gu, "-").replace(/^-|-$/g, "") || "chart";
  const button = (ending, fileOf) => {
    const click = async () => {
      const href = URL.createObjectURL(await fileOf(svgText(draw())));
      html("a", { href, download: `${name}.${ending}` }).click();
    };
    const label = ending.toUpperCase();
    return html("button", { click, "data-save": ending, title: `Save as ${label}` }, label);
  };
  return html(
    "span",
    { class: "actions" },
    button("svg", (text) => new Blob([text], { type: "image/svg+xml" })),
    button("png", pngOf),
    otherButton,
  );
}
