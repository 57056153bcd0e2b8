// What is due, each item leading to the job that deals with it; and beside it, where each plan stands.

import { daysBetween } from "../dates.js";
import { el, fill } from "../dom.js";
import { fileButton } from "../files.js";
import { allPlansTick } from "../forms/wanted.js";
import { askFolder } from "../keeping.js";
import { companyCall } from "../panel.js";
import { go, showing } from "../places.js";
import { jobScreen } from "../screen.js";
import { t, today } from "../server.js";
import { folder } from "../work/folder.js";
import { parts, planName, work } from "../work/state.js";
import { stages } from "./stages.js";

const SCREENS = { "settle-due": "vest", "cancel-due": "register", "plan-ends": "register", "ban-ends": "trade", "sale-plan-ends": "trade", blackout: "company" };

function screenFor({ kind, file, rule }) {
  if (/^register-|^later-disclosure/.test(rule) && file) return "register";
  if (kind === "fact-needed") return file ? "check" : "company";
  if (kind === "disclosure") return file ? "check" : /trade|sale|holder/.test(rule) ? "people" : "register";
  return SCREENS[kind] ?? "dates";
}

function follow(item) {
  const name = screenFor(item);
  work.plan = work.plans[parts().findIndex(({ file }) => file === item.file) - 1] ?? work.plan;
  if (name === "vest") Object.assign(work.plan.asked, { task: "vest", grant: item.subject, tranche: String(item.tranche) });
  if (name === "trade") work.asked.person = item.subject;
  if (name === "company") showing.company = "reports";
  if (name === "dates") showing.window = { grant: item.subject, tranche: item.tranche ?? undefined };
  go(name);
}

function line(item) {
  const days = daysBetween(today(), item.date);
  const when = days < 0 && !item.overdue ? t("under-way") : t(days < 0 ? "days-ago" : days ? "days-ahead" : "due-today", { count: Math.abs(days) });
  const tone = item.overdue ? "bad" : item.kind === "fact-needed" || item.kind === "blackout" ? "caution" : "plain";
  const whose = [work.plans.length > 1 && item.plan, item.subject].filter(Boolean).join(" · ");
  const name = screenFor(item);
  return el(
    "li",
    {},
    el(
      "button",
      { onclick: () => follow(item), title: item.citation },
      el("time", {}, item.date, el("small", {}, when)),
      el("span", { class: `chip ${tone}` }, item.label),
      el("span", {}, item.text, whose && el("small", {}, whose)),
      el("span.lead", {}, `${t(name === "company" ? "company-facts" : name)} →`),
    ),
  );
}

function groupOf({ date, overdue }) {
  if (overdue) return t("due-overdue");
  if (date.slice(0, 7) <= today().slice(0, 7)) return t("due-month");
  return date.slice(0, 4) === today().slice(0, 4) ? t("due-year") : t("due-later", { year: date.slice(0, 4) });
}

/** A year's undated reports are one errand, so the first stands for them all. */
function withOneUndated(items) {
  const [first, ...rest] = items.filter(({ kind, rule }) => kind === "fact-needed" && rule === "blackout");
  const told = (item) => (item === first && rest.length ? { ...item, text: `${item.text} ${t("more-undated", { count: rest.length })}` } : item);
  return items.filter((item) => !rest.includes(item)).map(told);
}

function enhance(sheet, _, answer) {
  const items = withOneUndated(answer.items);
  const caveats = [...sheet.querySelectorAll(".note")].map((note) => el("p.hint", {}, note.textContent));
  const group = (title) => [el(title === t("due-overdue") ? "h2.bad" : "h2", {}, title), el("ul.due", {}, items.filter((item) => groupOf(item) === title).map(line))];
  fill(sheet, items.length ? [...new Set(items.map(groupOf))].map(group) : el("p.empty", {}, t("nothing-due")), caveats);
  answer.downloads = answer.downloads.filter(({ extension }) => extension === "ics" || extension === "xlsx");
}

function side(app) {
  const keep = el("button.small.primary", { onclick: () => app.enter(undefined, () => askFolder(false)) }, t("keep-here"));
  const card = (plan) => el("div.card", {}, el("h2", {}, el("button.link", { onclick: () => go("check", (work.plan = plan)) }, planName(plan))), stages(plan));
  return [
    !folder.path && el("div.card.urge", {}, el("h2", {}, t("not-kept")), el("p", {}, t("not-kept-why")), keep),
    work.plans.map(card),
    el("div.actions", {}, fileButton("button.small", t("another-plan"), app.addPlan), work.plans.length > 0 && allPlansTick(() => {})),
  ];
}

export function agendaScreen(app) {
  const screen = jobScreen({ wide: true, side: () => side(app), call: () => companyCall("agenda"), enhance, tools: () => el("h1", {}, t("agenda")) });
  screen.node.classList.add("agenda");
  return screen;
}
