// The user's work: one company, its plans, and the files that they were read from.
//
// The company and each plan is a part. `base` holds its facts as read from `main`, and `data` as edited. It is saved
// as `file`, whose facts were `kept` when it was opened, and `saved` when it was last written.

import { Refusal, t } from "../server.js";
import { changesBetween, setValue, unfilled, valueAt } from "./changes.js";

export const newPart = (facts) => ({ file: "", main: "", base: {}, kept: {}, data: {}, asked: {}, papers: [], problems: [], ...facts });

const fresh = () => ({
  files: new Map(),
  own: {}, // the files that the page wrote, or that came with a sample
  taken: [], // other names in the company's folder
  waiting: new Map(), // a plan file, until the files that it names are dropped too
  awaited: [], // the plans that a waiting company file lists
  company: newPart({ data: { company: {} } }),
  plans: [],
  plan: undefined,
  asked: {},
  clearances: [],
  news: [], // what became of the last files
});

export const work = fresh();
export const clear = () => Object.assign(work, fresh());
export const company = () => (work.company.data.company ??= {});
export const grants = () => work.plan?.data.grants ?? [];
export const grantName = (grant, index) => grant.name || t("numbered-grant", { number: index + 1 });
export const isReserve = (grant) => String(grant.reserve) === "true";
export const planName = (plan) => plan.data.name || t("unnamed-plan");
export const isStarted = () => work.plans.length > 0 || Object.keys(company()).length > 0 || work.company.problems.length > 0;
export const whole = (part) => ({ ...part.data, company: company() });

/** A place in the facts, for a form control to read and write. */
export function fact(path) {
  const { data } = /^company\b/.test(path) ? work.company : work.plan;
  return { path, get: () => valueAt(data, path), set: (value) => setValue(data, path, value) };
}

/** One of a job's own questions, such as the day of a trade. */
export function question(key, asked = work.asked) {
  return { path: `ask.${key}`, get: () => asked[key], set: (value) => (asked[key] = value) };
}

/** A name that no file has yet, on a disk that ignores case. */
export function freeName(wanted, others = []) {
  const name = wanted.replace(/[\\:*?"<>|]/g, "-");
  const parts = [work.company, ...work.plans].map(({ file }) => file);
  const used = [...work.files.keys(), ...work.taken, ...parts, ...others].map((each) => `${each.toLowerCase()}/`);
  for (let number = 1; ; number++) {
    const free = number > 1 ? name.replace(/(\.[a-z.]+)?$/i, `-${number}$1`) : name;
    if (!used.some((each) => each.startsWith(`${free.toLowerCase()}/`))) return free;
  }
}

/** Hold one file, and give its name. It never takes the place of another, which something may still rest on. */
export function keep(files) {
  const [[wanted, blob]] = files;
  const name = freeName(wanted);
  work.files.set(name, blob);
  return name;
}

export function addPlan(facts) {
  work.plans.push((work.plan = newPart(facts)));
  return work.plan;
}

export function ensureGrant() {
  if (!work.plan) addPlan();
  if (!grants().length) work.plan.data.grants = [{ name: t("first-grant") }];
}

/** Each part as the server saves it. Its file's name follows the plan's name until it is saved, and then is `fixed`. */
export function parts(fixed = false) {
  const given = [];
  return [work.company, ...work.plans].map((part) => {
    const stem = part === work.company ? "company" : (part.data.name ?? t("unnamed-plan")).replaceAll("/", "-").slice(0, 60);
    const file = part.file || freeName(`${stem}.yaml`, given);
    given.push(file);
    if (fixed && !part.file) work.own[(part.file = file)] = true;
    const [main, base] = work.files.has(file) ? [file, part.kept] : [part.main, part.base];
    return { file, main, changes: changesBetween(base, part === work.company ? part.data : { ...part.data, company: base.company }) };
  });
}

/** What the server needs to run a job on this part. */
export function request(part, asked = {}) {
  const problems = [...work.company.problems, ...part.problems];
  if (problems.length) throw new Refusal(problems);
  const empty = unfilled(whole(part));
  if (empty.length) throw new Refusal(empty.map((path) => ({ path, message: t("required"), text: t("required") })));
  const all = parts();
  const changes = changesBetween(part.base, whole(part));
  const { file } = all[work.plans.indexOf(part) + 1];
  all[0].changes = {}; // they are among `changes` already, and may be thousands of rows
  return { parts: all, all_plans: work.asked.all_plans, file, main: part.main, changes, own: work.own, asked: { imported: work.asked.imported, ...asked } };
}
