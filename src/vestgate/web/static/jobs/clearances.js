// Past clearances. Each keeps the words that it was given in, and prints as the board secretary's written reply.

import { choose } from "../dialog.js";
import { el, fill } from "../dom.js";
import { field, held, inner } from "../forms/form.js";
import { valueText } from "../forms/words.js";
import { go, seek } from "../places.js";
import { ask, setup, t } from "../server.js";
import { fieldAt } from "../work/changes.js";
import { company, work } from "../work/state.js";

let opened;
const term = (key, entry) => valueText(setup.choices[key], entry[key]);
const amount = ({ shares, security }) => (shares ? t(security === "convertible" ? "bonds-count" : "shares-count", { count: Number(shares).toLocaleString("en") }) : t("no-quantity"));
const chip = ({ tone, state }) => el("span", { class: `chip ${tone}` }, t(`cleared-${state}`));

export async function keepClearance(fields) {
  const answer = await ask("clearance", fields, work.files);
  const year = setup.today.slice(0, 4);
  const last = Math.max(0, ...work.clearances.filter(({ number }) => number.startsWith(year)).map(({ number }) => Number(number.slice(5))));
  const role = company().insiders.findLast(({ name }) => name === answer.person)?.role;
  opened = { ...answer, id: crypto.randomUUID(), number: `${year}-${String(last + 1).padStart(3, "0")}`, made: setup.today, price: fields.asked.price, company: company().name, role };
  work.clearances.push(opened);
  go("clearances");
}

function reply(entry) {
  const pairs = (items) => el("dl", {}, items.filter(([, value]) => value).map(([label, value]) => el("div", {}, el("dt", {}, label), el("dd", {}, value))));
  const asked = [[t("person"), [entry.person, entry.role].filter(Boolean).join(" · ")], [t("relation"), term("relation", entry)], [t("day"), entry.date], [t("side"), term("side", entry)], [t("shares"), amount(entry)], [t("price"), entry.price]];
  return el(
    "article.reply",
    {},
    el("p.issuer", {}, entry.company),
    el("h2", {}, t("reply-title")),
    el("p.serial", {}, t("reply-number", entry)),
    el("p", {}, t("reply-to", entry)),
    el("p.indent", {}, t("reply-opening", entry)),
    pairs(asked),
    el("p.outcome", {}, t(`reply-${entry.state}`, entry)),
    el("ol", {}, entry.notes.map((note) => el("li", {}, note))),
    pairs(entry.figures),
    el("div.signatures", {}, el("p", {}, t("reply-received")), el("p", {}, t("reply-secretary"), el("br"), entry.made)),
    el("p.stamp", {}, entry.assumed, " ", entry.stamp),
  );
}

/** The trade as it was really made, which the clearance only proposed. */
async function recordTrade(entry) {
  const { person, relation, side, method, date, shares, security } = entry;
  const trade = { date, person, relation, side, method, shares: shares ? String(shares) : undefined, security };
  const place = held("company.trades.0", trade);
  const fields = ["date", "shares", "price"].map((key) => field(fieldAt(`${place.path}.${key}`), inner(place, key)));
  if (!(await choose(t("record-trade"), el("div.fields", {}, fields), [["yes", t("record")]]))) return;
  company().trades = [...(company().trades ?? []), trade];
  entry.traded = trade.date;
  seek("company.trades");
}

function screen() {
  if (!work.clearances.length) return { node: el("div.start", {}, el("h1", {}, t("clearances")), el("p", {}, t("clearances-about")), el("a", { href: "#trade" }, t("trade"))) };
  const pane = el("div.pane");
  const show = (entry) => {
    opened = entry;
    for (const [other, button] of buttons) button.setAttribute("aria-pressed", other === entry);
    const traded = entry.traded ? el("span", {}, t("traded-on", entry)) : el("button.small", { onclick: () => recordTrade(entry) }, t("record-trade"));
    fill(pane, el("div.tools", {}, traded, el("button.small.primary", { onclick: () => print() }, t("print"))), el("div.sheet", {}, reply(entry)));
  };
  const item = (entry) => el("button.option", { onclick: () => show(entry) }, el("b", {}, chip(entry), ` ${entry.person} ${term("side", entry)} ${amount(entry)}`), el("span", {}, `${entry.date} · ${t("reply-number", entry)}`));
  const buttons = new Map([...work.clearances].reverse().map((entry) => [entry, item(entry)]));
  show(work.clearances.find(({ id }) => id === opened?.id) ?? work.clearances.at(-1));
  return { node: el("div.job", {}, el("div.side", {}, el("h1", {}, t("clearances")), el("div.options", {}, [...buttons.values()])), pane) };
}

export default { name: "clearances", screen };
