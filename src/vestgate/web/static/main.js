// Which screen is shown, in which language, as of which day; and files dropped anywhere.

import { fill } from "./dom.js";
import { droppedFiles } from "./files.js";
import { problemList } from "./forms/problems.js";
import { drawFrame, markCurrent, showNews, updateFrame } from "./frame.js";
import audit from "./jobs/audit.js";
import check from "./jobs/check.js";
import clearances from "./jobs/clearances.js";
import company from "./jobs/company.js";
import dates from "./jobs/dates.js";
import home from "./jobs/home.js";
import list from "./jobs/list.js";
import pay from "./jobs/pay.js";
import people from "./jobs/people.js";
import register from "./jobs/register.js";
import rules from "./jobs/rules.js";
import trade from "./jobs/trade.js";
import vest from "./jobs/vest.js";
import { takeAsList } from "./panel.js";
import { seek } from "./places.js";
import { loadSetup, problemsOf, setup, t } from "./server.js";
import { folder, look, openFolder, sync, whichFolder } from "./work/folder.js";
import { open, openSample } from "./work/opening.js";
import { isUnsaved, settle } from "./work/saved.js";
import { isStarted, work } from "./work/state.js";

const JOBS = [home, check, dates, list, vest, register, trade, people, clearances, company, pay, audit, rules];
const main = document.querySelector("main");
const named = (name) => JOBS.find((job) => job.name === name);
const chosen = () => named(location.hash.slice(1)) ?? home;
let screen;

/** Load something, and then show the screen that `name` gives, or the same one again. */
async function enter(name, load) {
  main.setAttribute("aria-busy", "true");
  let failure;
  await load().catch((error) => (failure = error));
  main.removeAttribute("aria-busy");
  const next = name?.call?.() ?? name;
  if (next && next !== chosen().name) history.pushState(null, "", `#${next}`);
  draw();
  if (failure) screen.node.before(problemList(main, problemsOf(failure)));
  main.focus();
}

/** A draft dropped where no plan is shown goes to its check, and a manifest to the audit. `files` may still be on their way. */
function drop(files, job = chosen(), asPlan = false) {
  const [before, count] = [work.plan?.main, work.plans.length];
  const stays = () => !work.plan || work.plans.length > count + 1 || (work.plan.main === before && job !== home);
  const next = () => ([audit, dates, list, vest, register, trade, pay].includes(job) || stays() ? job.name : "check");
  return enter(next, async () => {
    if (!job.drop && (await open(await files, job.take ?? takeAsList, asPlan)) === "batch") job = audit;
    await job.drop?.(await files);
  });
}

const app = {
  enter, draw, speak, drop,
  addPlan: (files) => drop(files, check, true),
  sample: (job, name = job) => enter(job, () => named(job).sample?.() ?? openSample(name, named(job).take ?? takeAsList)),
  setDay(day) {
    setup.asOf = day;
    screen.run?.();
  },
};

function draw() {
  screen?.stop?.();
  screen = chosen().screen(app);
  fill(main, screen.node);
  if (main.dataset.screen !== chosen().name) main.scrollTop = 0;
  main.dataset.screen = chosen().name;
  document.title = `${t(chosen().name)} · Vestgate`;
  markCurrent(chosen().name);
  showNews();
  updateFrame(app);
  if (!screen.run) sync();
}

async function speak(lang) {
  await loadSetup(lang);
  document.documentElement.lang = setup.lang === "zh" ? "zh-CN" : "en";
  document.body.dataset.letGo = t("let-go");
  history.replaceState(null, "", `${setup.lang === "en" ? "?lang=en" : "/"}${location.hash}`);
  drawFrame(app);
  if (screen) draw();
}

/** The server's own folder opens at once. Without the token, the page works as if there were none. */
async function start() {
  const query = new URLSearchParams(location.search);
  if (query.has("token")) localStorage.setItem("token", query.get("token"));
  await speak(query.get("lang") ?? "zh");
  settle();
  const { path } = await whichFolder().catch(() => ({}));
  await enter(undefined, async () => path && openFolder(await look(path)));
  addEventListener("hashchange", () => (draw(), main.focus()));
}

const carriesFiles = (event) => event.dataTransfer?.types.includes("Files");
addEventListener("dragover", (event) => {
  if (!carriesFiles(event)) return;
  event.preventDefault();
  document.body.classList.add("dragging");
});
addEventListener("dragleave", (event) => event.relatedTarget || document.body.classList.remove("dragging"));
addEventListener("drop", (event) => {
  if (!carriesFiles(event)) return;
  event.preventDefault();
  document.body.classList.remove("dragging");
  drop(droppedFiles(event.dataTransfer));
});
addEventListener("focus", () => loadSetup(setup.lang).catch(() => {})); // the day may have turned
addEventListener("seek", (event) => seek(event.detail));
addEventListener("worked", () => (sync(), updateFrame(app)));
addEventListener("beforeunload", (event) => {
  document.activeElement?.blur();
  if ((isStarted() && isUnsaved()) || audit.isUnsaved()) event.preventDefault();
});
folder.addEventListener("state", () => updateFrame(app));
folder.addEventListener("loaded", draw);

start();
