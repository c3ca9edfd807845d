/* global pwv, html, byId */

// Feeds the page from the data written after it, and from report_files for a large cohort.
window.pwvParts = [];
document.addEventListener("DOMContentLoaded", () => {
  const read = (id) => JSON.parse(byId(`data-${id}`).textContent);
  const parts = read("parts");

  // A page opened from disk may load a script beside it, but may not fetch a file.
  const load = (part) =>
    new Promise((resolve, reject) => {
      const src = `report_files/${part}.js`;
      const error = () =>
        reject(new Error(`they are in ${src}, which must stay beside this page.`));
      document.head.append(html("script", { src, charset: "utf-8", load: resolve, error }));
    });

  pwv.start({
    index: async () => read("index"),
    async sections(subject) {
      const part = parts.findIndex((subjects) => subjects.includes(subject));
      const place = parts[part].indexOf(subject);
      if (part === 0) {
        return read(`subject-${place}`);
      }
      await load(part);
      const sections = window.pwvParts[part][place];
      delete window.pwvParts[part];
      return sections;
    },
  });
});
