// Pick a date.

import { enliveMonths, tabParts } from "../days.js";
import { el, fold, preferTab } from "../dom.js";
import { factFields, factFold } from "../forms/form.js";
import { pathLabel } from "../forms/words.js";
import { reportGrid } from "../grid/reports.js";
import { heading, planCall, planJob } from "../panel.js";
import { go, showing } from "../places.js";
import { t } from "../server.js";
import { fieldAt } from "../work/changes.js";
import { grantName, grants, isReserve, work } from "../work/state.js";
import { askedFor } from "./vest.js";

const terms = (_, index) => fold(`grants.${index}.*`, pathLabel(`grants.${index}.tranches`), () => factFields(`grants.${index}.tranches`));

/** What the agenda sends the user here to enter: a grant, its registration, or that a reserve has lapsed. */
function grantDates(grant, index) {
  const keys = ["instrument", "date", grant.instrument !== "type2" && "registered", isReserve(grant) && !grant.date && "waived"];
  return [grants().length > 1 && el("h3", {}, grantName(grant, index)), factFields(...keys.filter(Boolean).map((key) => `grants.${index}.${key}`))];
}

/** What a usable day can be made: the day of its grant, or the day on which its tranche is dealt with. */
function offer(section, date, screen, spans) {
  const { grant, tranche } = spans[[...screen.node.querySelectorAll(".months")].indexOf(section)] ?? {};
  const index = grants().findIndex((each, at) => grantName(each, at) === grant);
  const makeGrantDay = () => {
    grants()[index].date = date;
    screen.refresh();
    screen.node.querySelector(`.side [data-path="grants.${index}.date"] input`).focus();
  };
  const vestOn = () => {
    Object.assign(work.plan.asked, { grant, tranche: String(tranche), task: "vest" });
    askedFor(index).on = date;
    go("vest");
  };
  if (index < 0 || (!tranche && grants()[index].date === date)) return false;
  return el("button.small.primary", { onclick: tranche ? vestOn : makeGrantDay }, t(tranche ? "make-vest-day" : "make-grant-day"));
}

export default planJob({
  name: "dates",
  call: () => planCall("calendar"),
  enhance(report, screen, { spans }) {
    const wanted = spans.findIndex(({ grant, tranche }) => grant === showing.window?.grant && tranche === showing.window.tranche);
    if (wanted >= 0) preferTab(report.querySelectorAll("h2.part")[wanted].textContent);
    showing.window = undefined;
    tabParts(report);
    enliveMonths(report, (section, date) => offer(section, date, screen, spans));
  },
  side: () => [
    heading("key-dates"),
    factFields("company.board", "approved"),
    grants().map(grantDates),
    heading("report-dates"),
    reportGrid(true),
    factFold("company.events"),
    factFold("company.blackouts"),
    fold("company.closures", fieldAt("company.closures").label, () => factFields("company.closures")),
    grants().map(terms),
  ],
});
