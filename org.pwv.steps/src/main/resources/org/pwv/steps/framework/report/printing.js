/* global html, byId, inOrder, drawSection */
/* exported offerPrinting */

// Fits between the margins of both A4 and US Letter.
const PAPER = { width: 700, isPaper: true };

// The screen shows one subject, and paper all. They are drawn when printing starts.
function offerPrinting(entries, nameOf, source) {
  const holder = byId("printed");
  const notice = html("p", { class: "status" });
  let drawing;

  async function drawSubject(entry) {
    try {
      const sections = inOrder(await source.sections(entry.subject));
      return sections.map((section) => drawSection(section, PAPER));
    } catch (error) {
      return [html("p", {}, `The figures could not be shown: ${error.message}`)];
    }
  }

  // The browser's own command does not wait for subjects that must first be loaded.
  async function drawAll() {
    holder.replaceChildren(notice);
    for (const [done, entry] of entries.entries()) {
      notice.textContent = `This print lacks the last ${entries.length - done} subjects. Use the button "Print all".`;
      holder.append(html("h2", {}, nameOf(entry)), ...(await drawSubject(entry)));
    }
    notice.remove();
  }

  window.addEventListener("beforeprint", () => (drawing ??= drawAll()));
  byId("print").addEventListener("click", async (event) => {
    event.target.disabled = true;
    await (drawing ??= drawAll());
    event.target.disabled = false;
    window.print();
  });
}
