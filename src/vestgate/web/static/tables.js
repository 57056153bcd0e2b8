// Sorting and filtering a report's longer tables.

import { el, fill } from "./dom.js";
import { setup, t } from "./server.js";

const FIRST_ROWS = 200; // a browser takes seconds to lay out thousands
const GRAVITY = ["bad", "caution", "good"];

function sortKey(cell) {
  const chip = cell?.querySelector(".chip");
  if (chip) return `${GRAVITY.indexOf(chip.classList[1])} ${chip.textContent}`;
  return cell?.matches(".figure") ? parseFloat(cell.textContent.replace(/[,≈]/g, "")) || 0 : (cell?.textContent ?? "");
}

function enlive(table) {
  const order = new Intl.Collator(setup.lang, { numeric: true });
  let [rows, words, most] = [[...table.tBodies[0].rows], [], FIRST_ROWS];
  const [count, more] = [el("span.hint", { role: "status" }), el("p.rest")];
  const draw = () => {
    const found = rows.filter((row) => words.every((word) => row.textContent.toLowerCase().includes(word)));
    fill(table.tBodies[0], found.slice(0, most));
    if (table.tFoot) table.tFoot.hidden = words.length > 0; // the totals are those of all rows
    count.textContent = words.length ? t("matches", { count: found.length, total: rows.length }) : "";
    fill(more, found.length > most && el("button.small", { onclick: () => draw((most = Infinity)) }, t("show-rest", { count: found.length - most })));
  };
  const headers = [...table.tHead.rows[0].cells];
  headers.forEach((header, column) => {
    const sort = () => {
      const sign = header.getAttribute("aria-sort") === "ascending" ? -1 : 1;
      for (const other of headers) other.removeAttribute("aria-sort");
      header.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
      const keyed = rows.map((row) => [sortKey(row.cells[column]), row]);
      rows = keyed.sort(([a], [b]) => sign * (typeof a === "number" ? a - b : order.compare(a, b))).map(([, row]) => row);
      draw();
    };
    fill(header, el("button.sort", { onclick: sort }, header.textContent));
  });
  const filter = ({ target }) => draw((words = target.value.toLowerCase().split(/\s+/).filter(Boolean)));
  const box = el("input", { type: "search", placeholder: t("filter"), "aria-label": t("filter"), oninput: filter });
  table.closest(".grid").prepend(el("div.filter", {}, count, box));
  table.parentNode.after(more);
  draw();
}

export function enliveTables(report, fewest) {
  for (const table of report.querySelectorAll(".grid table")) if (table.tBodies[0].rows.length >= fewest) enlive(table);
}

/** What is wrong or missing would otherwise lie under a table of everyone. */
export const findingsFirst = (report) => report.querySelector(".verdict")?.after(...report.querySelectorAll(".findings:is(.breach, .warning, .unknown)"));
