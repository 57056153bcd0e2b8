// A table that is a file of its own, as a grid: a grant list, assessments, pay, a manifest. The user's file is never
// changed. Edits go to a CSV copy, which the server reads as it would any table.

import { choose } from "../dialog.js";
import { changed, el, fill, refused, select } from "../dom.js";
import { fileButton, templateButton } from "../files.js";
import { ask, t } from "../server.js";
import { freeName, keep, work } from "../work/state.js";
import { grid } from "./grid.js";
import { widthFor } from "./records.js";
import { csvFile } from "./text.js";

const cellColumn = (label, at, { fixed, choices = {} }) => ({
  label,
  width: widthFor(label, /^(序号|国籍)$/.test(label) ? 56 : /职务|名称|文件|工具|关系/.test(label) ? 170 : 100),
  figure: /数量|比例|股本|薪酬|津贴|支付|中长期|额$|值$/.test(label),
  choices: () => choices[label],
  get: (row) => row[at] ?? "",
  set: fixed ? undefined : (row, text) => Object.assign([...row], { [at]: text }),
});

/** The grid for cells as the server gave them. `save(blob)` holds the copy, and gives its name. */
export function sheetGrid(label, sheet, save, extra = {}) {
  const width = sheet.rows.reduce((most, row) => Math.max(most, row.length), sheet.headers.length);
  const headers = Array.from({ length: width }, (_, at) => sheet.headers[at] ?? "");
  const columns = () => headers.map((header, at) => cellColumn(header, at, sheet));
  const top = sheet.above.length + 2;
  let places = new Map(sheet.places.map((place, row) => [place, row]));
  let moved = sheet.columns;
  const write = (rows) => {
    // A column that is still empty says nothing, where an empty 离职日期 in a user's own table would say that nobody left.
    const said = [...headers.keys()].filter((at) => at < (sheet.stated ?? sheet.headers.length) || rows.some((row) => row[at]));
    const name = save(csvFile([...sheet.above, ...[headers, ...rows].map((row) => said.map((at) => row[at]))]), rows);
    [places, moved] = [new Map(rows.map((_, row) => [`${name}||${row + top}|0|0|`, row])), [0, ...said]];
  };
  const locate = (mark) => (places.has(mark.row) ? [places.get(mark.row), moved ? (moved[mark.column] ?? 0) : Math.max(mark.column - 1, 0)] : undefined);
  const node = grid({ label, columns: columns(), rows: sheet.rows, blank: sheet.fixed ? undefined : [], write, locate, numbered: top, ...extra });
  const spare = () => sheet.spare.filter((header) => !headers.includes(header));
  const adder = select([["", t("add-column")], ...spare().map((header) => [header, header])], "", (header) => {
    headers.push(header);
    adder.selectedOptions[0].remove();
    node.showColumns(columns());
  });
  adder.setAttribute("aria-label", t("add-column"));
  adder.addEventListener("change", (event) => event.stopPropagation());
  if (spare().length && !sheet.fixed) node.tools.append(adder);
  return Object.assign(node, { store: () => write(node.rows()) });
}

/** An empty table has the usual columns, and for assessments everyone's name. */
function started(sheet) {
  return sheet.headers.length ? sheet : { ...sheet, headers: sheet.spare, stated: 0, rows: sheet.names.map((name) => [name]) };
}

/** The table at a place in the work. `fields()` tells the server which grant it belongs to. */
export function tableGrid(kind, label, place, fields, extra = {}) {
  const node = el("div.field.table", { "data-path": place.path });
  const use = (name) => {
    place.set(name);
    changed(node);
    draw();
  };
  const save = (blob, rows) => {
    let name = place.get();
    if (work.own[name] !== "copy") work.own[(name = freeName(`${label}.csv`))] = "copy";
    work.files.set(name, blob);
    place.set(rows.some((row) => row.some(Boolean)) ? name : undefined);
    return name;
  };
  async function show() {
    const table = typeof place.get() === "string" ? place.get() : "";
    const sheet = started(await ask("cells", { ...fields(), kind, table }, work.files));
    const replaceWith = async (files) => (!place.get() || (await choose(t("replace-table", { label }), t("replace-table-why"), [["yes", t("replace-file")]]))) && use(keep(files));
    const takeTable = (cells, text) => {
      const headed = cells.slice(0, 6).some((row) => row.filter((cell) => sheet.known.some((header) => cell.startsWith(header))).length > 1);
      if (headed) replaceWith([[`${t("pasted")}${label}.tsv`, new Blob([text])]]);
      return headed;
    };
    const cells = sheetGrid(label, sheet, save, { takeTable, ...extra });
    const chooser = fileButton("button.small", t(place.get() ? "replace-file" : "choose-file"), (files) => use(keep(files)), { multiple: false });
    cells.tools.append(chooser, place.get() ? el("button.link", { onclick: () => use(undefined) }, t("stop-using", { name: table || label })) : templateButton(kind) || "");
    fill(node, cells, el("p.hint", {}, t(sheet.fixed ? "table-fixed" : "table-hint")));
    node.dispatchEvent(new Event("cells", { bubbles: true }));
  }
  function draw() {
    node.setAttribute("aria-busy", "true");
    show().finally(() => node.removeAttribute("aria-busy")).catch((error) => {
      fill(node, el("div.actions", {}, fileButton("button.small", t("replace-file"), (files) => use(keep(files)), { multiple: false }), el("button.link", { onclick: () => use(undefined) }, t("remove"))));
      refused(node)(error);
    });
  }
  draw();
  return node;
}
