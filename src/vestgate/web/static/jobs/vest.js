// Settle a tranche; adjust the price; spread the expense.

import { el, fold } from "../dom.js";
import { fileButton } from "../files.js";
import { choiceOf, factFields, factFold } from "../forms/form.js";
import { resultGrid } from "../grid/results.js";
import { tableGrid } from "../grid/table.js";
import { asking, chosenGrant, heading, planCall, planJob, steering, takeAsList, views } from "../panel.js";
import { seek } from "../places.js";
import { t } from "../server.js";
import { enliveTables, findingsFirst } from "../tables.js";
import { fieldAt } from "../work/changes.js";
import { grantName, grants, keep, question, work } from "../work/state.js";
import { grantFields } from "./list.js";
import { settleButton, settlement } from "./settling.js";

const VIEWS = { vest: "vesting", adjust: "adjusting", expense: "expensing" };
const view = () => work.plan.asked.task ?? "vest";
const tranche = () => work.plan.asked.tranche ?? "1";

/** Each tranche has its own assessments and its own day, which no other tranche may borrow. */
export function askedFor(index) {
  const all = (work.plan.asked.tranches ??= {});
  return (all[`${grantName(grants()[index], index)}|${tranche()}`] ??= {});
}

function take(name, alone, original) {
  const [index] = work.plan ? chosenGrant() : [];
  if (!grants()[index]?.roster && !/assess|考核/i.test(name)) return takeAsList(name, alone, original);
  if (!grants().length || (askedFor(index).assessments && !alone)) return false;
  askedFor(index).assessments = name;
  return true;
}

function vesting(screen, index, which) {
  const [grant, own] = [grants()[index], (key) => `grants.${index}.${key}`];
  const count = Math.max(grant.tranches?.length ?? 0, grant.late_schedule?.tranches?.length ?? 0, 1);
  const numbers = Array.from({ length: count }, (_, at) => [String(at + 1), t("numbered-tranche", { number: at + 1 })]);
  if (!(work.plan.asked.tranche <= count)) [work.plan.asked.tranche] = numbers.find(([number]) => !settlement(index, number)) ?? numbers.at(-1);
  const settled = settlement(index, tranche());
  const label = t("assessments-of", { grant: grantName(grant, index), number: tranche() });
  const open = [
    heading("assessments"),
    !settled && tableGrid("assessments", label, question("assessments", askedFor(index)), () => grantFields(index, true), { tall: false }),
  ];
  return [
    el("div.fields", {}, which, steering(asking("tranche", choiceOf(numbers), work.plan.asked), screen), !settled && asking("on", { kind: "text", hint: t("on-hint") }, askedFor(index))),
    settled ? el("p.settled", {}, t("settled-on", settled), " ", el("a", { href: "#register" }, t("register"))) : open,
    fold("company.results", fieldAt("company.results").label, () => resultGrid("company.results", true), true),
    ["tranches", "individual", ...(grant.instrument === "type1" ? ["buyback"] : [])].map((key) => factFold(own(key))),
    !grant.roster && factFields(own("roster")),
  ];
}

function call() {
  const [index] = chosenGrant();
  const settled = settlement(index, tranche());
  const { on, assessments } = settled ? { on: settled.date, assessments: settled.assessments } : askedFor(index);
  return planCall(view(), { grant: work.plan.asked.grant, tranche: tranche(), on, assessments, actual: work.asked.actual }, { marks: view() === "vest" });
}

export default planJob({
  name: "vest",
  take,
  call,
  tools: (screen) => view() === "vest" && !settlement(chosenGrant()[0], tranche()) && settleButton(screen, call()),
  enhance(report, screen) {
    const choose = (files) => screen.refresh((askedFor(chosenGrant()[0]).assessments = keep(files)));
    if (!settlement(chosenGrant()[0], tranche())) report.querySelector('[data-fact="assessments"]')?.append(fileButton("button.small", t("choose-file"), choose, { multiple: false }));
    findingsFirst(report);
    enliveTables(report, 12);
  },
  side(screen) {
    const [index, which] = chosenGrant(screen);
    const own = (key) => `grants.${index}.${key}`;
    const panels = {
      vest: () => vesting(screen, index, which),
      adjust: () => [el("div.fields", {}, which), factFields(own("shares"), own("price"), "announced"), el("button.small", { onclick: () => seek("company.actions") }, t("go-to-actions"))],
      expense: () => [el("div.fields", {}, which, asking("actual", choiceOf([["", t("as-planned")], ["yes", t("as-happened")]]))), factFields(...["instrument", "date", "shares", "price"].map(own)), factFold(own("valuation"), true), factFold(own("tranches"))],
    };
    return [views(Object.entries(VIEWS).map(([key, word]) => [key, t(word)]), view(), (task) => (work.plan.asked.task = task), screen), panels[view()]()];
  },
});
