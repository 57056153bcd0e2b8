// Check a draft.

import { choose } from "../dialog.js";
import { el, fold } from "../dom.js";
import { fileButton, fileList } from "../files.js";
import { factFields, held, recordFields } from "../forms/form.js";
import { heading, hint, planCall, planJob } from "../panel.js";
import { t } from "../server.js";
import { PLAN, fieldAt } from "../work/changes.js";
import { fact, grantName, grants, planName, work } from "../work/state.js";
import { showRevision } from "./revision.js";

const BASICS = ["name", "code", "board", "share_capital", "par_value", "listed"];

function grantFolds(screen) {
  const body = (index) => [
    recordFields(fieldAt("grants.0").shape, fact(`grants.${index}`)),
    el("button.link", { onclick: () => screen.refresh(grants().splice(index, 1)) }, t("remove-grant")),
  ];
  const folds = grants().map((grant, index) => {
    const node = fold(`grants.${index}`, grantName(grant, index), () => body(index), index === 0);
    node.addEventListener("input", () => (node.firstChild.textContent = grantName(grant, index)));
    return node;
  });
  return [folds, el("button.small.add", { onclick: () => screen.refresh(grants().push({ name: grantName({}, grants().length) })) }, t("add-grant"))];
}

async function removePlan(app) {
  if (!(await choose(t("remove-plan-ask", { plan: planName(work.plan) }), t("remove-plan-why"), [["yes", t("remove-plan")]]))) return;
  work.plans = work.plans.filter((plan) => plan !== work.plan);
  [work.plan] = work.plans;
  app.draw();
}

/** A list that had been put in place of the draft's own gives way to that one again. */
function forget(name) {
  const { plan } = work;
  plan.papers = plan.papers.filter((other) => other !== name);
  const own = (index) => plan.base.grants?.[index]?.roster;
  grants().forEach((grant, index) => grant.roster === name && (grant.roster = own(index) === name ? undefined : own(index)));
}

function files(screen, app) {
  const { main, papers } = work.plan;
  const names = [...new Set([main, ...papers, ...grants().map(({ roster }) => roster)])].filter((name) => typeof name === "string" && name && work.own[name] !== true);
  const remove = (name) => (name === main ? removePlan(app) : screen.refresh(forget(name)));
  const actions = [fileButton("button.small", t("add-papers"), app.drop), el("button.link", { onclick: () => removePlan(app) }, t("remove-plan"))];
  return el("div.holding", {}, names.length > 0 && fileList(names, remove), el("div.actions", {}, actions));
}

export default planJob({
  name: "check",
  call: () => planCall("check", {}, { papers: work.plan.papers }),
  enhance: showRevision,
  side: (screen, app) => [
    files(screen, app),
    heading("facts-as-read"),
    hint("facts-hint"),
    fold("company", t("company"), () => factFields(...BASICS.map((key) => `company.${key}`)), true),
    fold("", t("plan"), () => recordFields(PLAN, held("", work.plan.data), ["company", "grants", "register"]), true),
    grantFolds(screen),
  ],
});
