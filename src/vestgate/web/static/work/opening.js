// Dropped files: a first plan, a revised draft, another plan, a company file, saved work, or tables.

import { choose } from "../dialog.js";
import { Refusal, ask, decodeFiles, t } from "../server.js";
import { fieldAt, setValue } from "./changes.js";
import { folder, leaveFolder, sync, tidied } from "./folder.js";
import { sortPack, superseded } from "./pack.js";
import { merged } from "./merge.js";
import { lostLines, tell, tellUnlike } from "./news.js";
import { isUnsaved, isYaml, load, settle, withoutCompany } from "./saved.js";
import { addPlan, clear, company, freeName, isReserve, isStarted, keep, planName, whole, work } from "./state.js";

/** Dropped files with any archive among them unpacked, and what each one is. */
export async function sorted(dropped, papers = true) {
  const { unpacked, ...found } = await ask("sort", { papers }, dropped);
  return { ...found, files: new Map([...dropped, ...decodeFiles(unpacked)].filter(([name]) => name in found.kinds)) };
}

/** Put the open work away, if the user agrees to lose what is not saved. */
export async function startAgain() {
  await sync();
  if (isStarted() && isUnsaved() && !(await choose(t("discard"), t("discard-why"), [["yes", t("discard-yes")]]))) return false;
  await leaveFolder();
  clear();
  settle();
  return true;
}

/** A dropped folder's files are named from inside it. */
function withoutTop(files) {
  const tops = new Set([...files.keys()].map((name) => name.slice(0, name.indexOf("/") + 1)));
  return tops.size === 1 ? new Map([...files].map(([name, blob]) => [name.slice([...tops][0].length), blob])) : files;
}

/** Files that name one another stay together, in a folder of their own if need be. Gives each one's new name. */
function hold(files) {
  const names = [...files.keys()];
  const together = names.length > 1 && names.some(isYaml) && names.some((name) => freeName(name) !== name) && `${freeName(t("imported-folder"))}/`;
  return new Map(names.map((name) => [name, keep([[(together || "") + name, files.get(name)]])]));
}

const bare = (name) => name.split(/[\\/]/).at(-1).toLowerCase();
const differ = (one, other) => Boolean(one && other && one !== other);

/** Whether these facts are a `revision` of the open plan, `another` plan of its company, or `apart` from both. */
async function relation(name, facts) {
  if (!isStarted()) return "another";
  const foreign = differ(facts.company?.code, company().code) && work.plans.every(({ base }) => base.company?.code !== facts.company.code);
  const twin = !foreign && !isYaml(name) && work.plans.find(({ base }) => facts.name && base.name === facts.name);
  if (twin) work.plan = twin;
  if (twin || (!foreign && work.plan && !work.plan.main && !work.plan.data.name)) return "revision";
  if (!foreign && !work.plan) return "another";
  const choices = [
    !foreign && ["revision", t("is-revision", { plan: planName(work.plan) }), t("is-revision-why")],
    !foreign && ["another", t("is-another"), t("is-another-why")],
    ["apart", t("is-apart"), t(folder.path ? "is-apart-kept" : "is-apart-why")],
  ];
  return choose(t("which-plan", { name }), "", choices.filter(Boolean));
}

function revise(main, facts) {
  const [plan, lost] = [work.plan, []];
  const begun = !plan.main && plan.data.grants?.map(({ name, ...typed }, index) => ({ ...facts.grants?.[index], ...typed }));
  // What was given for a grant before there was a draft is added to the draft's own grant.
  const firsts = facts.grants?.filter((grant) => !isReserve(grant)).length;
  if (begun && firsts > 1) tell(t("which-grant"));
  const mine = begun && firsts ? { ...whole(plan), grants: firsts > 1 ? facts.grants : [...begun, ...facts.grants.slice(begun.length)] } : whole(plan);
  const data = merged(begun && firsts ? { grants: facts.grants } : plan.base, mine, facts, lost);
  if (plan.main || lost.length) tell(t("revised", { name: main }), lostLines(lost));
  work.company.data = { company: data.company ?? {} };
  Object.assign(plan, { previous: plan.main || undefined, main, base: facts, data: withoutCompany(data) });
}

/** The company's own facts stand. A plan keeps the share capital of its own day. */
function add(main, facts) {
  const plan = addPlan({ main, base: facts, data: structuredClone(withoutCompany(facts)) });
  if (isYaml(main)) Object.assign(plan, { file: main, kept: facts });
  const { share_capital: capital, ...stated } = facts.company ?? {};
  if (differ(capital, company().share_capital)) plan.data.share_capital ??= capital;
  tellUnlike(stated);
  work.company.data = { company: { ...structuredClone(facts.company), ...company() } };
}

async function takeCompany(main) {
  const [{ facts, used, listed }, lost] = [await ask("facts", { main }, work.files), []];
  if (listed.length && !work.plans.length) work.asked.all_plans = true;
  const data = merged({}, await tidied(work.company), facts, lost);
  if (!work.company.main && !work.company.saved) Object.assign(work.company, { main, base: facts }, !main.includes("/") && { file: main, kept: facts });
  work.company.data = { company: data.company };
  if (lost.length) tell(t("company-taken", { name: main }), lostLines(lost));
  return used;
}

/** Many plans are called plan.yaml, and one must never be read with another's list. */
async function preview(name, files) {
  try {
    return (await ask("facts", { main: name }, files)).facts;
  } catch (error) {
    if (error instanceof Refusal && isYaml(name) && work.plan?.main === name) return {};
    if (isYaml(name)) work.waiting = files;
    throw error;
  }
}

/** An archive of one plan, as earlier releases saved it. If it began as a draft, it is that draft with the corrections. */
async function resume({ asked, draft }, files) {
  const { assessments, on, grant, tranche, task, ...questions } = asked;
  const own = [...files].filter(([name]) => name === assessments);
  const names = await receive(await sorted(draft ? new Map([...decodeFiles(draft.files), ...own]) : files), (name) => name.endsWith(assessments));
  if (!names) return;
  for (const [path, value] of Object.entries(draft?.changes ?? {}).filter(([path]) => fieldAt(path))) {
    setValue((path.startsWith("company.") ? work.company : work.plan).data, path, names.get(value) ?? value);
  }
  const key = `${grant ?? work.plan.data.grants?.[0]?.name}|${tranche ?? 1}`;
  work.plan.asked = { grant, tranche, task, tranches: { [key]: { on, assessments: names.get(assessments) } } };
  for (const name of names.values()) if (isYaml(name)) work.own[name] = true;
  work.asked = { ...questions, ...work.asked };
}

/** A company's answers rest on all the plans that its file lists. */
async function requireListed(firm, files) {
  const { listed } = await ask("facts", { main: firm }, files);
  work.awaited = listed.map(bare).filter((name) => ![...files.keys()].map(bare).includes(name));
  if (work.awaited.length) throw new Refusal([{ text: t("plans-missing", { name: firm, names: work.awaited.join("、") }) }]);
}

/** How the dropped plan or company file stands to the open work, once all of it is known to read. Nothing if the user backs out. */
async function admit(plans, firm, files) {
  if (!plans.length && !firm) return "another";
  const facts = await preview(plans[0] ?? firm, files);
  const how = plans.length || differ(facts.company?.code, company().code) ? await relation(plans[0] ?? firm, facts) : "another";
  try {
    if (how && how !== "revision") for (const main of plans) await ask("facts", { main }, files);
    if (how && firm && !work.plans.length) await requireListed(firm, files);
  } catch (error) {
    work.waiting = files;
    throw error;
  }
  return how === "apart" ? (await startAgain()) && how : how;
}

async function setAsideOld(plan) {
  const old = superseded((await ask("sort", { papers: true }, new Map([...work.files].filter(([name]) => plan.papers.includes(name))))).papers);
  plan.papers = plan.papers.filter((name) => !old.includes(name));
  if (old.length) tell(t("superseded", { names: old.join("、") }));
}

async function receive({ kinds, files, papers }, take, asPlan) {
  const all = (kind) => Object.keys(kinds).filter((name) => kinds[name] === kind);
  const pack = sortPack(papers, all("plan").length > 0, Boolean(work.plan?.main) && !asPlan);
  const plans = pack.main ? [pack.main] : all("plan");
  const [firm] = all("company");
  const how = await admit(plans, firm, files);
  if (!how) return undefined;
  const names = hold(files);
  const used = firm ? await takeCompany(names.get(firm)) : [];
  for (const [index, main] of plans.map((name) => names.get(name)).entries()) {
    const read = await ask("facts", { main }, work.files);
    (how === "revision" && !index ? revise : add)(main, read.facts);
    used.push(...read.used);
  }
  if (pack.previous) used.push((work.plan.previous = names.get(pack.previous)));
  const companions = pack.companions.map((name) => names.get(name)).filter((name) => !used.includes(name));
  work.plan?.papers.push(...companions);
  if (companions.length && work.plan?.previous) await setAsideOld(work.plan);
  const unused = [];
  for (const [original, name] of [...names].filter(([, name]) => !used.includes(name) && !companions.includes(name))) {
    if (kinds[original] !== "table" || !(await take(name, files.size === 1, original))) unused.push(name);
  }
  for (const name of unused) work.files.delete(name);
  if (unused.length) tell(t("unused", { names: unused.join("、") }));
  return names;
}

/** A table that no file names is offered to `take`, which says whether it had a use for it. A manifest and its lists are left, as "batch". */
export async function open(dropped, take, asPlan = false) {
  const wasEmpty = !isStarted();
  let found = await sorted(withoutTop(dropped));
  if (found.batch) return "batch";
  const standsAlone = found.note || found.company || Object.values(found.kinds).includes("draft");
  const isAwaited = (name) => found.kinds[name] !== "plan" || work.awaited.includes(bare(name));
  if (work.waiting.size && !standsAlone && [...found.files.keys()].every(isAwaited)) found = await sorted(new Map([...work.waiting, ...found.files]));
  Object.assign(work, { news: [], waiting: new Map(), awaited: [] });
  if (found.company) {
    if (!(wasEmpty || (await startAgain()))) return;
    await load(found.company, found.files);
    for (const part of [work.company, ...work.plans]) part.saved = undefined;
  } else await (found.note ? resume(found.note, found.files) : receive(found, take, asPlan));
  if (!folder.path && (wasEmpty || found.company)) settle();
}

export async function openSample(name, take) {
  if (folder.path && !(await choose(t("sample"), t("is-apart-kept"), [["yes", t("sample")]]))) return;
  if (!(await startAgain())) return;
  const { files, asked } = await ask("sample", { name });
  work.asked = asked;
  await open(decodeFiles(files), take);
  for (const file of [...work.files.keys()].filter(isYaml)) work.own[file] = true;
  [work.plan] = work.plans;
  if (asked.on) Object.values(work.plan.asked.tranches)[0].on = asked.on;
  work.news = [];
  settle();
}
