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
  let applied = [];
  let store;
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

  function csv(listed = rows) {
    const lines = listed.map((row) => COLUMNS.map((column) => field(row[column])).join(","));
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

  function changes() {
    return {
      added: rows.filter((row) => !row.applied),
      removed: applied.filter((row) => !rows.includes(row)),
    };
  }

  function show() {
    const { added, removed } = changes();
    byId("corrections").hidden = rows.length + removed.length === 0;
    byId("corrections-count").textContent =
      `Corrections: ${rows.length}, of which ${added.length} await a rerun` +
      (removed.length > 0 ? `; ${removed.length} to be removed` : "");
    byId("corrections-apply").disabled = byId("corrections-discard").disabled =
      added.length + removed.length === 0;
    byId("corrections-list").replaceChildren(...rows.map(item));
    byId("corrections-csv").value = csv();
    watchers.forEach((watcher) => watcher(rows));
  }

  function change(next) {
    rows = next;
    unsaved = !store;
    store?.keep(changes());
    show();
  }

  async function apply() {
    const { added, removed } = changes();
    const say = (text) => (byId("corrections-count").textContent = text);
    try {
      say(
        (await store.apply(csv(added), csv(removed))) ||
          "Stored with the nodes, which now run again.",
      );
    } catch (error) {
      say(`The corrections could not be stored: ${error.message}`);
    }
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
  byId("corrections-apply").addEventListener("click", apply);
  byId("corrections-discard").addEventListener("click", () => change(applied));
  byId("corrections-copy").addEventListener("click", copy);
  window.addEventListener("beforeunload", (event) => unsaved && event.preventDefault());

  return {
    // A front with a store keeps the changes while the page is away, and can apply them itself.
    async startFrom(earlier, frontStore) {
      store = frontStore;
      applied = earlier.map((row) => ({ ...row, applied: true }));
      const { added, removed } = (await store?.pending()) ?? { added: [], removed: [] };
      const gone = removed.map((row) => csv([row]));
      rows = [...applied.filter((row) => !gone.includes(csv([row]))), ...added];
      byId("corrections-apply").hidden = !store;
      byId("corrections-advice").hidden = Boolean(store);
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
