/* exported html, svg, byId, sign, worstFirst */

// Strings become text nodes and never markup, so text from a file stays text.
function fill(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") {
      node.addEventListener(name, value);
    } else {
      node.setAttribute(name, value);
    }
  }
  node.append(...children.flat().filter(Boolean));
  return node;
}

function html(tag, attributes, ...children) {
  return fill(document.createElement(tag), attributes, children);
}

function svg(tag, attributes, ...children) {
  return fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

function byId(id) {
  return document.getElementById(id);
}

// A shape as well as a colour, for readers who cannot tell the colours apart.
const SIGNS = { failed: "✕", doubtful: "▲", good: "●" };

function sign(verdict) {
  return html("span", { class: `sign ${verdict}`, title: verdict }, SIGNS[verdict]);
}

function worstFirst(items) {
  const rank = (item) => Object.keys(SIGNS).indexOf(item.verdict);
  return [...items].sort((a, b) => rank(a) - rank(b));
}
