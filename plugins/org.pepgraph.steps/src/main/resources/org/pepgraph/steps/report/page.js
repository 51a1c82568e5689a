"use strict";
// The page around the figures. Users' text enters it only as text nodes.

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

const count = number => number.toLocaleString("en-US");

function download(picture, title) {
  const svg = picture.querySelector("svg").cloneNode(true);
  svg.removeAttribute("style");
  // XML has no way to write control characters.
  const xml = new XMLSerializer().serializeToString(svg).replace(/[\0-\x08\v\f\x0e-\x1f]/g, "\ufffd");
  const href = URL.createObjectURL(new Blob([xml], { type: "image/svg+xml" }));
  element("a", { href, download: `${(title ?? "figure").replace(/[^\p{L}\p{N}]+/gu, "-")}.svg` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
}

/** Replaces what a place shows by figures. */
function showFigures(place, figures) {
  place.querySelectorAll(".picture").forEach(picture => echarts.dispose(picture));
  place.replaceChildren();
  for (const figure of figures) {
    const picture = element("div", { className: "picture", role: "img", ariaLabel: figure.title });
    place.append(element("figure", {}, picture,
      element("button", { onclick: () => download(picture, figure.title) }, "Download SVG"),
      element("figcaption", {}, figure.caption ?? "")));
    drawFigure(figure, picture);
  }
}

/**
 * A search box with a list of finds and buttons to step through them.
 * find(query) gives pages, each with a name and a function that gives its figures, and perhaps listings.
 */
function browser(place, subject, placeholder, find) {
  const LISTED = 200;
  let pages = [];
  let index = 0;
  const search = element("input", { type: "search", placeholder, ariaLabel: "Search", size: 24, oninput: () => run() });
  const list = element("select", { ariaLabel: subject, onchange: () => show(Number(list.value)) });
  const previous = element("button", { onclick: () => show(index - 1) }, "Previous");
  const next = element("button", { onclick: () => show(index + 1) }, "Next");
  const position = element("span", { className: "hint", role: "status" });
  const sheet = element("div");
  place.append(element("div", { className: "bar" }, search, list, previous, next, position), sheet);

  function show(wanted) {
    index = wanted;
    const first = Math.max(0, index - LISTED / 2);
    list.replaceChildren(...pages.slice(first, first + LISTED).map((page, i) =>
      element("option", { value: first + i, selected: first + i === index }, page.name)));
    list.hidden = !pages.length;
    previous.disabled = index === 0;
    next.disabled = index + 1 >= pages.length;
    position.textContent = pages.length ? `${subject} ${count(index + 1)} of ${count(pages.length)}` : "";
    showFigures(sheet, pages[index]?.figures() ?? []);
    pages[index]?.listings?.forEach(listing => showListing(sheet, listing));
    if (!pages.length) sheet.append(element("p", {}, search.value ? "Nothing matches." : "There is no data to show."));
  }

  function run(query) {
    if (query !== undefined) search.value = query;
    pages = find(search.value.trim().toLowerCase(), search.value.trim());
    show(0);
  }

  run();
  return { run, search };
}

function showCatalogue(place, catalogue) {
  const words = entry => [entry.name ?? "", ...entry.keywords].map(word => word.toLowerCase());
  const { search } = browser(place, catalogue.subject, "Search", query => catalogue.entries
    .filter(entry => words(entry).some(word => word.includes(query)))
    .sort((a, b) => words(b).includes(query) - words(a).includes(query))
    .map(entry => ({ name: entry.name ?? "", figures: () => entry.figures, listings: entry.listings })));
  search.hidden = catalogue.entries.length < 10;
  search.parentNode.style.display = catalogue.entries.length < 2 ? "none" : "";
}

function showListing(place, { header, rows, targets }) {
  const row = (tag, cells) => element("tr", {}, ...cells.map(cell => element(tag, {}, cell)));
  const body = rows.map(cells => row("td", cells));
  targets.forEach((detail, i) => Object.assign(body[i], {
    tabIndex: 0,
    onclick: () => window.dispatchEvent(new CustomEvent("target", { detail })),
    onkeydown: event => event.key === "Enter" && body[i].click(),
  }));
  const table = element("table", {}, element("thead", {}, row("th", header)), element("tbody", {}, ...body));
  if (targets.length) place.append(element("p", { className: "hint" }, "Click a heading to sort, or a row to draw its example."));
  place.append(element("div", { className: "listing" }, table));
  makeSortable(table);
}

/** Aligns the columns of numbers, and sorts by a column when its head is clicked. */
function makeSortable(table) {
  // Thousands of rows would take seconds to lay out, so they come as the reader scrolls.
  const BATCH = 100;
  const [body] = table.tBodies;
  let ordered = [...body.rows];
  const more = () => body.append(...ordered.slice(body.rows.length, body.rows.length + BATCH));
  const frame = table.parentNode;
  frame.onscroll = () => frame.scrollTop + 2 * frame.clientHeight > frame.scrollHeight && more();
  body.replaceChildren();
  more();
  const number = text => Number(text.replace(/[,%<]/g, "").replace("∞", "Infinity"));
  const words = new Intl.Collator("en", { numeric: true });
  const heads = [...table.tHead.rows[0].cells];
  const rows = ordered;
  heads.forEach((head, column) => {
    const cell = row => row.cells[column].textContent;
    const numeric = rows.every(row => !Number.isNaN(number(cell(row))));
    if (numeric) [head, ...rows.map(row => row.cells[column])].forEach(one => one.classList.add("number"));
    head.tabIndex = 0;
    head.onkeydown = event => event.key === "Enter" && head.click();
    head.onclick = () => {
      const sign = (head.ariaSort ? head.ariaSort === "ascending" : numeric) ? -1 : 1;
      heads.forEach(other => other.removeAttribute("aria-sort"));
      head.ariaSort = sign > 0 ? "ascending" : "descending";
      const order = (a, b) => !a - !b || sign * (numeric ? number(a) - number(b) : words.compare(a, b));
      ordered = [...rows].sort((a, b) => order(cell(a), cell(b)));
      body.replaceChildren();
      more();
      frame.scrollTop = 0;
    };
  });
}
