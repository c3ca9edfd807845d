/* global html, sign, worstFirst, drawFigure */
/* exported drawSection, inOrder, contents */

const SECTION_INSET_PX = 36;

const LONGEST_UNBROKEN_CELL = 24;

// A cell is text, or text with a verdict.
function drawCell(tag, cell) {
  const text = cell.text ?? cell;
  const isShort = tag === "td" && text.length <= LONGEST_UNBROKEN_CELL;
  return cell.verdict
    ? html(tag, { class: cell.verdict }, sign(cell.verdict), text)
    : html(tag, isShort ? { class: "short" } : {}, text);
}

function drawTable([header, ...rows]) {
  // A row of plain text in place of cells is a note on the row above.
  const line = (tag, cells) =>
    typeof cells === "string"
      ? html(
          "tr",
          { class: "note" },
          html("td", {}),
          html("td", { colspan: header.length - 1 }, cells),
        )
      : html(
          "tr",
          {},
          cells.map((cell) => drawCell(tag, cell)),
        );
  const body = html(
    "tbody",
    {},
    rows.map((row) => line("td", row)),
  );
  return html(
    "div",
    { class: "table" },
    html("table", {}, html("thead", {}, line("th", header)), body),
  );
}

// The result leads; then what needs a look.
function inOrder(sections) {
  const shown = sections.filter((section) => !section.corrections);
  return [
    ...shown.filter((section) => section.leads),
    ...worstFirst(shown.filter((section) => !section.leads)),
  ];
}

function drawSection(section, room) {
  const inside = { ...room, width: room.width - SECTION_INSET_PX };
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
      section.charts.map((chart) => drawFigure(chart, inside)),
    ),
    section.tables.map(drawTable),
    (section.paragraphs ?? []).map((text) => html("p", { class: "prose" }, text)),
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
