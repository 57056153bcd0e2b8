// A plan's register: what happened, and from it the movements that a periodic report prints.

import { isoDate } from "../dates.js";
import { choose } from "../dialog.js";
import { el } from "../dom.js";
import { choiceOf, factField, field, held, inner } from "../forms/form.js";
import { pathLabel } from "../forms/words.js";
import { recordGrid } from "../grid/records.js";
import { asking, companyCall, planCall, planJob, steering } from "../panel.js";
import { go } from "../places.js";
import { ask, t, today } from "../server.js";
import { enliveTables, findingsFirst } from "../tables.js";
import { fieldAt } from "../work/changes.js";
import { grantName, grants, planName, work } from "../work/state.js";
import { grantFields } from "./list.js";
import { nextToSettle, record } from "./settling.js";

const FORMS = { status: ["person", "change", "date"], waive: ["person", "tranche", "shares", "date"], deliver: ["grant", "tranche", "date", "person", "shares", "close"], cancel: ["date", "until", "person"] };
const NEEDED = { status: ["person", "change"], waive: ["person"], deliver: ["tranche"], cancel: [] };
let names = [];

async function namesIn(plan) {
  const lists = (plan.data.grants ?? []).map((_, index) => ask("cells", { ...grantFields(index, true, plan), kind: "assessments" }, work.files));
  return [...new Set((await Promise.allSettled(lists)).flatMap(({ value }) => value?.names ?? []))];
}

const loadNames = async () => (names = await namesIn(work.plan));

/** Whoever leaves one plan leaves them all, unless it is a namesake. */
async function inOtherPlans(entry) {
  for (const plan of work.plans.filter((each) => each !== work.plan && !each.problems.length)) {
    const values = { person: entry.person, plan: planName(plan) };
    if ((await namesIn(plan)).includes(entry.person) && (await choose(t("also-in", values), t("also-in-why"), [["yes", t("record")]]))) record({ ...entry }, plan);
  }
}

async function enter(kind, screen) {
  await loadNames();
  const last = work.plan.data.register?.findLast((each) => each.kind === "settle");
  const entry = { date: today(), kind, ...(kind === "status" && { change: "resigned" }), ...(kind === "deliver" && { grant: last?.grant, tranche: last?.tranche }) };
  const shapes = { person: { kind: "text", names }, grant: choiceOf(grants().map(grantName).map((name) => [name, name])) };
  const own = (key) => {
    const described = fieldAt(`register.0.${key}`);
    const node = field({ ...described, shape: shapes[key] ?? described.shape }, inner(held("entry", entry), key));
    node.querySelector("input, select").required = key === "date" || NEEDED[kind].includes(key);
    return node;
  };
  const body = el("div", {}, el("p", {}, t(`enter-${kind}-why`)), el("div.fields", {}, FORMS[kind].map(own)));
  if (!(await choose(t(`enter-${kind}`), body, [["yes", t("record")]]))) return;
  record(entry);
  if (kind === "status") await inOtherPlans(entry);
  screen.refresh();
}

/** Each year and half-year since the first grant, the latest first, as its first and last day. */
function periods() {
  const years = work.plans.flatMap(({ data }) => data.grants ?? []).map(({ date }) => Number(isoDate(date)?.slice(0, 4))).filter(Boolean);
  const now = Number(today().slice(0, 4));
  const each = Array.from({ length: Math.min(Math.max(now - Math.min(now, ...years), 0), 20) + 1 }, (_, back) => now - back);
  if (work.asked.statement) return [["", t("this-year")], ...each.map((year) => [`${year}-01-01 ${year}-12-31`, t("year-of", { year })])];
  return [["", t("whole-life")], ...each.flatMap((year) => [[`${year}-01-01 ${year}-12-31`, t("year-of", { year })], [`${year}-01-01 ${year}-06-30`, t("half-of", { year })]])];
}

function call() {
  const [since, until] = work.asked.period?.split(" ") ?? [];
  const [one, all] = work.asked.statement ? ["tax", "taxes"] : ["register", "registers"];
  const [asked, more] = [{ since, whose: work.asked.whose }, { marks: true, ...(until < today() && { as_of: until }) }];
  // The rate depends on all that a person got in the year, so there is no tax of one plan alone.
  return (work.asked.scope || work.asked.statement) && work.plans.length > 1 ? companyCall(all, asked, more) : planCall(one, asked, more);
}

const buyback = (grant, index) => grant.instrument === "type1" && grant.date && factField(`grants.${index}.buyback`, pathLabel(`grants.${index}.buyback`));

export default planJob({
  name: "register",
  wide: true,
  call,
  enhance(report) {
    findingsFirst(report);
    enliveTables(report, 12);
  },
  side(screen) {
    loadNames();
    if (!periods().some(([key]) => key === work.asked.period)) delete work.asked.period;
    const button = (kind) => el("button.small", { onclick: (event) => screen.attempt(event.currentTarget, () => enter(kind, screen)) }, t(`enter-${kind}`));
    const settle = el("button.small", { onclick: () => go("vest", Object.assign(work.plan.asked, nextToSettle())) }, t("enter-settle"));
    const cancels = grants().some(({ instrument }) => instrument !== "type2");
    const scope = work.plans.length > 1 && !work.asked.statement && asking("scope", choiceOf([["", t("this-plan")], ["all", t("every-plan")]]));
    const suggest = (key) => (key === "person" ? names : key === "grant" ? grants().map(grantName) : []);
    return [
      el("div.title", {}, el("h1", {}, t("register")), el("div.actions", {}, button("status"), button("waive"), settle, button("deliver"), cancels && button("cancel"))),
      recordGrid("register", { suggest, tall: false, start: [work.plan.data.register?.length ?? 0, 0] }),
      grants().map(buyback),
      el(
        "div.choices",
        {},
        steering(asking("statement", choiceOf([["", t("movements")], ["tax", t("income-tax")]])), screen),
        asking("period", choiceOf(periods())),
        scope,
        asking("whose", { kind: "text", hint: t("whose-hint") }),
      ),
    ];
  },
});
