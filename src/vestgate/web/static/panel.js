// What the jobs' screens share.

import { el, segments } from "./dom.js";
import { dropZone } from "./files.js";
import { choiceOf, field } from "./forms/form.js";
import { jobScreen } from "./screen.js";
import { t } from "./server.js";
import { ensureGrant, grantName, grants, isReserve, question, request, work } from "./work/state.js";

export const heading = (key) => el("h2", {}, t(key));
export const hint = (key, values) => el("p.hint", {}, t(key, values));
export const planCall = (name, asked, more) => ({ name, fields: { ...request(work.plan, asked), ...more }, files: work.files });
export const companyCall = (name, asked, more) => ({ name, fields: { ...request(work.company, asked), ...more }, files: work.files });
export const asking = (key, shape, asked = work.asked, label = t(key)) => field({ label, shape }, question(key, asked));

/** A control after whose change the other fields are different ones. */
export function steering(node, screen) {
  node.addEventListener("change", screen.redraw);
  return node;
}

export function views(pairs, chosen, choose, screen) {
  return el("div.views", { "data-path": "view" }, segments(pairs, chosen, (key) => screen.refresh(choose(key))));
}

/** The plan's grant that the screen is about, and the field that chooses it. */
export function chosenGrant(screen) {
  const names = grants().map(grantName);
  const index = Math.max(names.indexOf(work.plan.asked.grant), 0);
  work.plan.asked.grant = index ? names[index] : undefined;
  return [index, screen && names.length > 1 && steering(asking("grant", choiceOf(names.map((name) => [name, name])), work.plan.asked), screen)];
}

/**
 * A dropped table is a new version of the list of that name, or else the first grant's list, unless it only came along
 * with a plan that has one. Where the plan grants two instruments, the user has to say which of them it belongs to.
 */
export function takeAsList(name, alone, original) {
  if (/assess|考核/i.test(name.split("/").at(-1))) return false;
  const namesake = grants().find(({ roster }) => roster === original);
  if (!namesake && grants().filter((grant) => !isReserve(grant)).length > 1) return false;
  if (!namesake && !alone && typeof grants()[0]?.roster === "string") return false;
  ensureGrant();
  (namesake ?? grants()[0]).roster = name;
  return true;
}

export function startScreen(name, app, ...choices) {
  const sample = el("button", { onclick: () => app.sample(name) }, t("sample"));
  const zone = dropZone(t(`${name}-drop`), t(`${name}-kinds`), app.drop, choices, sample);
  return { node: el("div.start", {}, el("h1", {}, t(name)), el("p", {}, t(`${name}-about`)), zone) };
}

/** A job on the open plan. Without one, it offers the ways to begin. */
export function planJob(job) {
  const blank = (app) => {
    ensureGrant();
    app.draw();
    document.querySelector(".side :is(input:not([hidden]), select)")?.focus();
  };
  const side = (screen, app) => (work.plan.problems.length ? hint("mend-outside") : (ensureGrant(), job.side(screen, app)));
  return {
    take: takeAsList,
    ...job,
    screen: (app) =>
      work.plan
        ? jobScreen({ confirms: "confirmed", ...job, side: (screen) => side(screen, app) })
        : startScreen(job.name, app, el("button", { onclick: () => blank(app) }, t("fill-in"))),
  };
}

export const companyJob = (job) => ({ ...job, screen: (app) => jobScreen({ ...job, side: (screen) => (work.company.problems.length ? hint("mend-outside") : job.side(screen, app)) }) });
