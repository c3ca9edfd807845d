/* global html, byId, sign, inOrder, drawSection, contents, corrections, offerPrinting */
/* exported pwv */

// The list of subjects. Only the open one is fetched and drawn, so a large cohort opens at once.
const pwv = (() => {
  const LISTED_AT_ONCE = 250;
  let source;
  let entries = [];
  let current;

  const nameOf = (entry) => entry.subject || "All subjects";
  const say = (text) => byId("sections").replaceChildren(html("p", { class: "status" }, text));

  function list(limit = LISTED_AT_ONCE) {
    const wanted = byId("filter").value.toLowerCase();
    const matches = entries.filter((entry) => nameOf(entry).toLowerCase().includes(wanted));
    const buttons = matches.slice(0, limit).map((entry) =>
      html(
        "button",
        {
          "aria-current": entry === current,
          "data-subject": entry.subject,
          click: () => open(entry, limit),
        },
        sign(entry.verdict),
        nameOf(entry),
        html("small", {}, entry.headline),
      ),
    );
    if (matches.length > limit) {
      buttons.push(
        html("button", { click: () => list(2 * limit) }, `${matches.length - limit} more…`),
      );
    }
    byId("subjects").replaceChildren(...buttons);
  }

  async function open(entry, limit) {
    current = entry;
    list(limit);
    try {
      const ordered = inOrder(await source.sections(entry.subject));
      if (entry === current) {
        const holder = byId("sections");
        const room = { width: holder.clientWidth - 16 };
        corrections.forgetWatchers();
        const cards = ordered.map((section) => drawSection(section, room));
        holder.replaceChildren(html("h2", {}, nameOf(entry)), contents(ordered, cards), ...cards);
        holder.parentElement.scrollTo(0, 0);
      }
    } catch (error) {
      say(`The figures of ${nameOf(entry)} could not be shown: ${error.message}`);
    }
  }

  function tally() {
    const subjects = entries.filter((entry) => entry.subject !== "");
    const flagged = subjects.filter((entry) => entry.verdict !== "good").length;
    const count = subjects.length === 1 ? "1 subject" : `${subjects.length} subjects`;
    return subjects.length === 0 ? "" : `${count}, ${flagged} with something to check`;
  }

  // The corrections that made these results arrive as a section about the whole cohort.
  async function takeCorrections() {
    const cohort = entries.find((entry) => entry.subject === "");
    const sections = cohort ? await source.sections("") : [];
    const applied = sections.find((section) => section.corrections)?.corrections ?? [];
    await corrections.startFrom(applied, source.store);
    if (sections.every((section) => section.corrections)) {
      entries = entries.filter((entry) => entry !== cohort);
    }
  }

  return {
    async start(dataSource) {
      source = dataSource;
      try {
        const index = await source.index();
        document.title = byId("title").textContent = index.title;
        byId("provenance").textContent = index.provenance;
        entries = index.subjects;
        await takeCorrections();
        byId("tally").textContent = tally();
        offerPrinting(entries, nameOf, source);
        byId("filter").addEventListener("input", () => list());
        await (entries.length > 0 ? open(entries[0]) : say("There are no results to show."));
      } catch (error) {
        say(`The results could not be shown: ${error.message}`);
      }
    },
  };
})();
