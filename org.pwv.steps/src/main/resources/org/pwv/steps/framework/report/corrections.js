/* global html, byId */
/* exported corrections */

// The corrections table being edited: those already applied, then the reader's new ones.
const corrections = (() => {
  const COLUMNS = [
    "subject",
    "recording",
    "correction",
    "time_s",
    "end_time_s",
    "row_px",
    "end_row_px",
    "column_px",
    "end_column_px",
    "value",
    "other_recording",
    "other_time_s",
  ];
  let rows = [];
  let unsaved = false;
  let watchers = [];

  function field(value) {
    if (typeof value === "number") {
      return String(Number(value.toFixed(5)));
    }
    // As in every table of ours, an apostrophe keeps a spreadsheet from running the text.
    const text = value ?? "";
    const guarded =
      /^'*[=+\-@\t\r]/.test(text) && !/^[+-]?\d+(\.\d+)?$/.test(text) ? `'${text}` : text;
    return /[",\r\n]/.test(guarded) ? `"${guarded.replaceAll('"', '""')}"` : guarded;
  }

  function csv() {
    const lines = rows.map((row) => COLUMNS.map((column) => field(row[column])).join(","));
    return [COLUMNS.join(","), ...lines, ""].join("\n");
  }

  function item(row) {
    const parts = COLUMNS.slice(3).filter((column) => row[column] !== undefined);
    const detail = parts.map((column) => `${column} ${field(row[column])}`).join(", ");
    const remove = () => change(rows.filter((other) => other !== row));
    return html(
      "li",
      {},
      `${row.subject} / ${row.recording}: ${row.correction} (${detail}) `,
      html("button", { click: remove }, "Remove"),
    );
  }

  function show() {
    const fresh = rows.filter((row) => !row.applied).length;
    byId("corrections").hidden = rows.length === 0 && !unsaved;
    byId("corrections-count").textContent =
      `Corrections: ${rows.length}, of which ${fresh} await a rerun`;
    byId("corrections-list").replaceChildren(...rows.map(item));
    byId("corrections-csv").value = csv();
    watchers.forEach((watcher) => watcher(rows));
  }

  function change(next) {
    rows = next;
    unsaved = true;
    show();
  }

  function download() {
    const href = URL.createObjectURL(new Blob([csv()], { type: "text/csv" }));
    html("a", { href, download: "corrections.csv" }).click();
    unsaved = false;
  }

  // Selecting and copying also works in a frame, where the clipboard's own interface is barred.
  function copy() {
    document.querySelector("#corrections details").open = true;
    byId("corrections-csv").select();
    unsaved = !document.execCommand("copy");
  }

  byId("corrections-download").addEventListener("click", download);
  byId("corrections-copy").addEventListener("click", copy);
  window.addEventListener("beforeunload", (event) => unsaved && event.preventDefault());

  return {
    startFrom(applied) {
      rows = applied.map((row) => ({ ...row, applied: true }));
      show();
    },
    // With `replaces`, the row takes the place of the recording's earlier ones of its kind.
    add(row, replaces) {
      const same = (other) =>
        ["subject", "recording", "correction"].every((key) => other[key] === row[key]);
      change([...rows.filter((other) => !(replaces && same(other))), row]);
    },
    watch(watcher) {
      watchers.push(watcher);
      watcher(rows);
    },
    forgetWatchers() {
      watchers = [];
    },
  };
})();
