// Each missing fact is asked for where the report lists it.

import { el } from "../dom.js";
import { fileButton } from "../files.js";
import { seek } from "../places.js";
import { t } from "../server.js";
import { fieldAt, isBlank, isRows } from "../work/changes.js";
import { fact, grants, keep, work } from "../work/state.js";
import { factField, isSimple, tick } from "./form.js";
import { noneTick } from "./lists.js";

const LISTS = { insider: "company.insiders", trade: "company.trades", sale_plan: "company.sale_plans" };

/** The places in the facts that would supply a missing one, each with the name of the grant or plan that has it. */
function placesFor(wanted, names) {
  const [owner, ...keys] = wanted.split(".");
  if (owner === "company") return [[wanted, ""]];
  if (owner in LISTS) return [[LISTS[owner], ""]];
  if (!work.plan) return [];
  if (owner === "plan") return [[keys.join("."), ""]];
  if (owner === "other_plan") {
    const places = (work.plan.data.other_plans ?? []).map(({ name }, index) => [`other_plans.${index}.${keys[0]}`, name || t("row-number", { number: index + 1 })]);
    return places.filter(([path]) => isBlank(fact(path).get()));
  }
  if (owner !== "grant" && owner !== "roster") return [];
  const places = grants().map(({ name }, index) => [`grants.${index}.${owner === "grant" ? keys[0] : "roster"}`, name]);
  return places.filter(([, name]) => !names.length || names.includes(name));
}

function listAnswer(places, again) {
  const chooser = ([path, grant]) => {
    const take = (files) => {
      fact(path).set(keep(files));
      again();
    };
    return fileButton("button.small", `${t(fact(path).get() ? "fuller-list" : "choose-file")}${places.length > 1 ? ` · ${grant}` : ""}`, take, { multiple: false });
  };
  return el("div.answer", {}, places[0][0].startsWith("grants") && el("button.link", { onclick: () => seek(places[0][0]) }, t("type-in-grid")), places.map(chooser));
}

/** Only on the user's word do the plans on this page stand for all that the company has. */
export const allPlansTick = (again) => tick(t("all-plans"), Boolean(work.asked.all_plans), (on) => again((work.asked.all_plans = on || undefined)));

/** A question with two or three answers takes one click. */
function buttons(path, { options }, name, again) {
  const button = ({ value, label }) => el("button.small", { onclick: () => again(fact(path).set(value)) }, label);
  return el("div.answer", { role: "group", "aria-label": name, "data-path": path }, options.map(button));
}

function answerForm(item, again) {
  const places = placesFor(item.dataset.fact, JSON.parse(item.dataset.grants)).filter(([path]) => fieldAt(path)?.label);
  if (!places.length) return "";
  const [[first], several, name] = [places[0], places.length > 1, item.querySelector("b").textContent];
  const { shape } = fieldAt(first);
  if (shape.kind === "file") return listAnswer(places, again);
  if (shape.kind === "choice" && shape.options.length <= 3 && !several) return buttons(first, shape, name, again);
  if (/^(company\.|register$)/.test(first) && (isRows(shape) || shape.kind === "map")) {
    const none = isRows(shape) && !fact(first).get()?.length && noneTick(shape, fact(first));
    return el("div.answer", { onchange: again }, none, el("button.small", { onclick: () => seek(first) }, t("go-fill-in")));
  }
  const fields = places.map(([path, grant]) => {
    const node = factField(path, several ? grant : "");
    if (shape.kind === "record") node.querySelector("details").unfold();
    if (!node.matches("label")) node.setAttribute("role", "group");
    (node.matches("label") ? node.querySelector("input, select") : node).setAttribute("aria-label", `${name} ${several ? grant : ""}`.trim());
    return node;
  });
  if (first === "other_plans" && work.plans.length > 1) fields.unshift(el("div.field.wide", {}, allPlansTick(again)));
  const onsubmit = (event) => again(event.preventDefault());
  const onchange = ({ target }) => ((isSimple(shape) && !several) || (isRows(shape) && target.matches(".rows > .actions input"))) && again();
  const submit = (several || !isSimple(shape)) && el("button.small.primary", { type: "submit" }, t("supply"));
  return el(isSimple(shape) ? "form.answer" : "form.answer.wide", { onsubmit, onchange }, fields, submit);
}

/** The answers that most companies give. Each is spelled out, and none is taken without the click. */
const USUAL = { "plan.self_check": "true", "company.terminations": [], "plan.other_plans": [], "company.disqualifications": [], "plan.financial_assistance": "false" };

function offerUsual(report, again) {
  const section = report.querySelector(".findings.unknown");
  const place = (wanted) => fact(wanted.replace(/^plan\./, ""));
  const isOpen = (wanted) => section?.querySelector(`[data-fact="${wanted}"] .answer`) && isBlank(place(wanted).get());
  const asked = Object.keys(USUAL).filter((wanted) => isOpen(wanted) && (wanted !== "plan.other_plans" || work.plans.length < 2));
  if (asked.length < 2) return;
  const onclick = () => again(asked.forEach((wanted) => place(wanted).set(structuredClone(USUAL[wanted]))));
  const said = asked.map((wanted) => el("li", {}, t(`usual-${wanted.split(".")[1]}`)));
  section.querySelector("summary").after(el("div.usual", {}, el("ul", {}, said), el("button.small.primary", { onclick }, t("all-usual"))));
}

export function askForFacts(report, screen) {
  const again = () => {
    screen.redraw();
    screen.run();
  };
  const lists = new Map(); // one completed list supplies all its columns, so it is asked for once
  for (const item of report.querySelectorAll(".wanted li")) {
    const list = /^(roster\.|grant\.roster$)/.test(item.dataset.fact) && item.dataset.grants;
    if (lists.has(list)) {
      const name = item.querySelector("b"); // the first has named the grants
      name.textContent = name.textContent.replace(`（${JSON.parse(list).join("、")}）`, "");
      lists.get(list).firstChild.append(...item.firstChild.children);
      item.remove();
      continue;
    }
    if (list) lists.set(list, item);
    item.append(answerForm(item, again));
  }
  offerUsual(report, again);
  // A field that is a question of its own is not asked again among its neighbours.
  for (const field of report.querySelectorAll(".answer.wide label.field")) {
    const path = `[data-path="${CSS.escape(field.dataset.path)}"]`;
    if (report.querySelector(`.answer:not(.wide) ${path}, .answer${path}`)) field.remove();
  }
}
