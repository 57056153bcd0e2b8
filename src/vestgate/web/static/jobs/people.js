// The insiders, their trades and their sale plans, with the year's audit under them and on their cells.

import { el } from "../dom.js";
import { readTable, recordGrid, people } from "../grid/records.js";
import { asking, companyCall, companyJob, views } from "../panel.js";
import { PEOPLE, showing } from "../places.js";
import { t, today } from "../server.js";
import { enliveTables } from "../tables.js";
import { takeRows, withTable } from "../work/rows.js";
import { work } from "../work/state.js";
import { labelOf, takeInto } from "./company.js";

/** A dropped table is the people if it has terms of office or holdings and no trades; otherwise it is the trades. */
export async function takePeople(name, alone) {
  const [trades, insiders] = await Promise.allSettled(["trades", "insiders"].map((key) => withTable(`company.${key}`, name)));
  const known = work.company.data.company.insiders?.length ?? 0;
  const take = (key, table) => takeRows(`company.${(showing.people = key)}`, table); // where the rows are seen to arrive
  if (trades.value) take("trades", trades.value);
  else if (insiders.value?.rows.slice(known).some((row) => row.term_start || row.term_end || row.holding_date || row.holding != null)) take("insiders", insiders.value);
  else if (alone) take("trades", await readTable("company.trades", name));
  else return false;
  return true;
}

export default companyJob({
  name: "people",
  wide: true,
  confirms: "company.confirmed",
  take: (name, alone) => (alone && showing.people !== "insiders" ? takeInto(showing.people, name) : takePeople(name, alone)),
  call: () => (people().length ? companyCall("dealings", { audited: work.asked.audited }, { marks: true }) : { hint: t("people-hint") }),
  enhance: (report) => enliveTables(report, 12),
  side: (screen) => [
    el(
      "div.title",
      {},
      el("h1", {}, t("people")),
      views(PEOPLE.map((key) => [key, labelOf(key)]), showing.people, (key) => (showing.people = key), screen),
      asking("audited", { kind: "text", hint: today().slice(0, 4) }),
    ),
    recordGrid(`company.${showing.people}`, { tall: false }),
  ],
});
