/* global html, sign, drawChart */
/* exported drawSection, contents */

const SECTION_INSET_PX = 36;

function drawTable([header, ...rows]) {
  const line = (tag, cells) =>
    html(
      "tr",
      {},
      cells.map((cell) => html(tag, {}, cell)),
    );
  return html(
    "table",
    {},
    line("th", header),
    rows.map((row) => line("td", row)),
  );
}

function drawSection(section, widthPx) {
  const status = section.status.replace(/^ok(: |$)/, "");
  const facts = section.facts.map(([label, value]) =>
    html("div", {}, html("dt", {}, label), html("dd", {}, value)),
  );
  return html(
    "section",
    { class: section.verdict },
    html("h3", {}, sign(section.verdict), section.title),
    status && html("p", { class: "status" }, status[0].toUpperCase() + status.slice(1)),
    facts.length > 0 && html("dl", {}, facts),
    html(
      "div",
      { class: "charts" },
      section.charts.map((chart) => drawChart(chart, widthPx - SECTION_INSET_PX)),
    ),
    section.tables.map(drawTable),
  );
}

// Buttons that jump to each card, where there are too many to take in at a glance.
function contents(sections, cards) {
  const jumps = sections.map((section, i) =>
    html(
      "button",
      { click: () => cards[i].scrollIntoView() },
      sign(section.verdict),
      section.title,
    ),
  );
  return html("div", { class: "contents" }, jumps.length > 3 ? jumps : []);
}
