// A list of the company's or a plan's records as a grid.

import { el, fill, refused } from "../dom.js";
import { fileButton, templateButton } from "../files.js";
import { field, held, inner, isSimple } from "../forms/form.js";
import { noneTick } from "../forms/lists.js";
import { optionFor, splitList, valueText } from "../forms/words.js";
import { choose } from "../dialog.js";
import { setup, t } from "../server.js";
import { fieldAt, fieldsOf, isBlank, pruned, setValue, valueAt } from "../work/changes.js";
import { howRead, noteRead, withTable } from "../work/rows.js";
import { company, fact, keep } from "../work/state.js";
import { grid } from "./grid.js";

export const people = () => [...new Set((company().insiders ?? []).map(({ name }) => name).filter(Boolean))];
export const widthFor = (label, least) => Math.max(least, [...label].reduce((sum, char) => sum + (char > "~" ? 13 : 7), 30));

function parsed(shape, text) {
  if (!text) return undefined;
  if (shape.kind === "list") return splitList(text).map((item) => parsed(shape.item, item));
  return shape.kind === "choice" ? (optionFor(shape, text)?.value ?? text) : text;
}

function column({ key, label, shape, required, usual }, suggest) {
  const offered = shape.options ?? shape.item?.options;
  return {
    key, label, required, usual,
    hint: shape.hint,
    figure: ["shares", "price", "money", "figure"].includes(shape.mark),
    width: widthFor(label, Math.max(96, ...(offered ?? []).map((option) => Math.min(widthFor(option.label, 0) - 12, 150)))),
    choices: () => offered?.map((option) => option.label) ?? suggest(key),
    get: (row) => valueText(shape, valueAt(row, key)),
    set(row, text) {
      const next = structuredClone(row);
      setValue(next, key, parsed(shape, text));
      return pruned(next) ?? {};
    },
  };
}

/** A record inside a row, such as a rights issue, lends it its own fields. */
function flatFields(shape) {
  const inside = ({ key, shape: own }) => flatFields(own).map((each) => ({ ...each, key: `${key}.${each.key}`, required: false, usual: false }));
  return fieldsOf(shape).filter(({ label }) => label).flatMap((each) => (each.shape.kind === "record" ? inside(each) : [each]));
}

export const fitsGrid = (shape) => flatFields(shape.item).every((each) => isSimple(each.shape) || each.shape.item?.kind === "choice");
export const columnsFor = (path, suggest = (key) => (key === "person" ? people() : [])) => flatFields(fieldAt(path).shape.item).map((each) => column(each, suggest));

/** Finds a mark's cell by its path. Blank rows are in the grid, and not in the facts. */
function locator(path, counts) {
  return (mark, rows, columns) => {
    if (!mark.path?.startsWith(`${path}.`)) return undefined;
    const [index, ...keys] = mark.path.slice(path.length + 1).split(".");
    let left = Number(index);
    const row = rows.findIndex((each) => counts(each) && left-- === 0);
    return row < 0 ? undefined : [row, Math.max(columns.findIndex(({ key }) => key === keys.join(".")), 0)];
  };
}

/** Whose a table of trades is, for a broker's export, which does not say. */
async function askOwner() {
  const owner = {};
  const place = (key) => inner(held("table", owner), key);
  const fields = [
    field({ label: t("table-person"), shape: { kind: "text", hint: t("table-person-hint"), names: people() } }, place("person")),
    field({ label: t("table-relation"), shape: setup.choices.relation }, place("relation")),
    field({ label: t("table-account"), shape: { kind: "text", hint: t("table-account-hint") } }, place("account")),
  ];
  return (await choose(t("whose-table"), el("div.fields", {}, fields), [["yes", t("import-it")]])) ? owner : undefined;
}

/** A table that does not read as it stands may be a broker's, and then the user is asked whose it is. */
export function readTable(path, name) {
  return withTable(path, name).catch(async (error) => {
    const owner = path === "company.trades" && error.problems?.some((problem) => problem.whose) && (await askOwner());
    return owner ? withTable(path, { file: name, ...owner }) : Promise.reject(error);
  });
}

/** `extra` may replace any of the grid's settings. `shown` and `stored` turn the facts' rows into the grid's and back. */
export function recordGrid(path, { suggest, shown = (rows) => rows, stored = (row) => pruned(row), joined = (rows) => rows, all = columnsFor(path, suggest), ...extra } = {}) {
  const [{ label, shape }, place] = [fieldAt(path), fact(path)];
  const inUse = () => all.filter((each) => each.usual || (place.get() ?? []).some((row) => !isBlank(valueAt(row, each.key))));
  const [notes, none] = [el("div.read"), el("span")];
  const explain = () => {
    fill(notes, howRead(path).map((line) => el("p.hint", {}, line)));
    fill(none, !place.get()?.length && noneTick(shape, place));
  };
  const write = (rows) => {
    const kept = rows.map(stored).filter(Boolean);
    place.set(kept.length ? kept : undefined);
    if (!kept.length && howRead(path).length) noteRead(path, []);
    explain();
  };
  const importTable = async (name) => {
    const { rows, read } = await readTable(path, name);
    noteRead(path, [...howRead(path), ...read]);
    await node.replace(shown(joined(rows)));
    if (!extra.columns) node.showColumns(inUse());
  };
  const take = (files) => importTable(keep(files)).catch(refused(node));
  const importable = setup.importable.includes(path);
  // Headers may give a unit, or another order of columns, so such a paste is read as a table.
  const takeTable = ([first, ...rest], text) => {
    const headed = first.filter((cell) => all.some((each) => cell.includes(each.label))).length > 1 || (!/\d/.test(first.join("")) && rest.length > 0 && rest.every((row) => /\d/.test(row.join(""))) && first.length > 2);
    if (importable && headed) take([[`${t("pasted")}${label}.tsv`, new Blob([text])]]);
    return importable && headed;
  };
  const node = grid({ label, columns: inUse(), rows: shown(place.get() ?? []), blank: {}, write, takeTable, locate: locator(path, stored), ...extra });
  const more = el("button.link", { onclick: () => (node.showColumns(all), more.remove()) }, t("more-columns"));
  const importing = importable && !extra.columns && [fileButton("button.small", t("import"), take, { multiple: false }), templateButton(path)];
  node.tools.append(...[importing, !extra.columns && inUse().length < all.length && more, none].flat().filter(Boolean));
  explain();
  return el("div.field", { "data-path": path }, node, notes);
}
