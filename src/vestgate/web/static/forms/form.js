// Form controls, made from the shapes that the server describes. A control writes to its place as the user types,
// and a bubbling "change" event tells the screen to work the answer out again.

import { changed, el, fill, fold, select } from "../dom.js";
import { fileButton } from "../files.js";
import { t } from "../server.js";
import { fieldAt, fieldsOf, isBlank, join } from "../work/changes.js";
import { fact, keep } from "../work/state.js";
import { conditionFields } from "./condition.js";
import { pairs, rows } from "./lists.js";
import { optionFor, splitList, valueText } from "./words.js";

const SIMPLE = new Set(["text", "choice"]);

export const isSimple = (shape) => SIMPLE.has(shape.kind) || (shape.kind === "list" && shape.item.kind === "text");

/** The shape of a choice among [value, label] pairs, the first of which is the usual one. */
export function choiceOf(pairs) {
  return { kind: "choice", usual: pairs[0]?.[0], options: pairs.map(([value, label]) => ({ value, label, spellings: [value] })) };
}

/** A record that is edited where it stands, such as a dialog's. */
export const held = (path, record) => ({ path, get: () => record, set() {} });

/** A place inside another. */
export function inner(place, key) {
  return {
    path: join(place.path, key),
    get: () => place.get()?.[key],
    set(value) {
      const holder = place.get() ?? {};
      if (value == null) delete holder[key];
      else holder[key] = value;
      place.set(holder);
    },
  };
}

export function field({ label, shape, required }, place) {
  const name = el("span.label", {}, label, required && el("i", { title: t("required") }, "*"));
  if (isSimple(shape)) return el(shape.kind === "list" && place.get()?.length > 2 ? "label.field.wide" : "label.field", { "data-path": place.path }, name, control(shape, place));
  if (shape.kind === "record") return el("div.field.wide", { "data-path": place.path }, fold(place.path, label, () => control(shape, place)));
  return el("div.field.wide", { "data-path": place.path, role: "group", "aria-label": label }, name, control(shape, place));
}

export const factField = (path, label) => field({ ...fieldAt(path), ...(label === undefined ? {} : { label }) }, fact(path));
export const factFields = (...paths) => el("div.fields", {}, paths.map((path) => factField(path)));

/** A list of rows under a fold of its own. */
export function factFold(path, open = false) {
  const { label, shape } = fieldAt(path);
  return fold(path, label, () => el("div.field", { "data-path": path }, control(shape, fact(path))), open);
}

/** A record's usual fields and those that hold something, then the rest under a fold. */
export function recordFields(shape, place, leaveOut = []) {
  const fields = fieldsOf(shape).filter(({ key, label }) => label && !leaveOut.includes(key));
  const shown = fields.filter(({ key, usual, shape: own }) => usual || (!isBlank(place.get()?.[key]) && isSimple(own)));
  const rest = fields.filter((each) => !shown.includes(each)).sort((a, b) => isSimple(b.shape) - isSimple(a.shape));
  const group = (some) => el("div.fields", {}, some.map((each) => field(each, inner(place, each.key))));
  return [group(shown), rest.length > 0 && fold(join(place.path, "*"), t("more-fields"), () => group(rest))];
}

export function control(shape, place) {
  if (shape.kind === "text") return textBox(shape, valueText(shape, place.get()), (text) => place.set(text || undefined));
  if (shape.kind === "choice") return choice(shape, place);
  if (shape.kind === "record") return shape.name === "Condition" ? conditionFields(shape, place) : el("div", {}, recordFields(shape, place));
  if (shape.kind === "file") return tableFile(place);
  if (shape.kind === "map") return shape.keys ? fixedPairs(shape, place) : pairs(shape, place);
  if (shape.item.kind === "record") return rows(shape, place);
  if (shape.item.kind === "choice") return ticks(shape.item, place);
  return textBox(shape.item, valueText(shape, place.get()), (text) => place.set(text === t("none") ? [] : text ? splitList(text) : undefined));
}

let lists = 0;

/** A list of what may be typed into a box, to put beside it. */
export function suggestions(input, values) {
  const list = el("datalist", { id: `list-${lists++}` }, values.map((value) => el("option", { value })));
  input.setAttribute("list", list.id);
  return list;
}

export function textBox(shape, value, write) {
  const input = el("input", { type: "text", value, placeholder: shape.hint, autocomplete: "off", spellcheck: "false" });
  input.addEventListener("input", () => write(input.value.trim()));
  return shape.names ? el("span.suggesting", {}, input, suggestions(input, Object.values(shape.names))) : input;
}

function choice(shape, place) {
  const options = shape.options.map(({ value, label }) => [value, label]);
  const chosen = optionFor(shape, place.get())?.value ?? shape.usual;
  return select(shape.usual != null ? options : [["", t("unset")], ...options], chosen, (value) => place.set(value || undefined));
}

export function tick(label, checked, onchange) {
  return el("label.tick", {}, el("input", { type: "checkbox", checked, onchange: (event) => onchange(event.target.checked) }), label);
}

function ticks(shape, place) {
  const chosen = () => (place.get() ?? []).map((value) => optionFor(shape, value)?.value);
  const toggle = (value, on) => {
    place.set([...chosen().filter((other) => other !== value), ...(on ? [value] : [])]);
    none.firstChild.checked = !chosen().length;
  };
  const boxes = shape.options.map(({ value, label }) => tick(label, chosen().includes(value), (on) => toggle(value, on)));
  const none = tick(t("none"), place.get()?.length === 0, (on) => {
    place.set(on ? [] : undefined);
    for (const box of boxes) box.firstChild.checked = false;
  });
  return el("div.actions", {}, boxes, none);
}

function tableFile(place) {
  const node = el("div.actions");
  const write = (value) => {
    place.set(value);
    draw();
    changed(node);
  };
  const draw = () => {
    const value = place.get();
    fill(
      node,
      value && el("span.value", {}, Array.isArray(value) ? t("rows", { count: value.length }) : value),
      fileButton("button.small", t(value ? "replace-file" : "choose-file"), (files) => write(keep(files)), { multiple: false }),
      value && el("button.link", { onclick: () => write(undefined) }, t("remove")),
    );
  };
  draw();
  return node;
}

function fixedPairs(shape, place) {
  return el("div.fields", {}, shape.keys.map(([key, label]) => field({ label, shape: shape.item }, inner(place, key))));
}

