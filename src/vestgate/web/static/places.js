// Which screen a fact is typed on.

import { work } from "./work/state.js";

export const PEOPLE = ["insiders", "trades", "sale_plans", "bans", "sanctions"];
export const DATED = ["reports", "events", "actions", "results"];

/** What each screen with several parts was last showing. */
export const showing = { company: "reports", people: "insiders", grant: undefined };

export function go(name) {
  if (location.hash === `#${name}`) dispatchEvent(new Event("hashchange"));
  else location.hash = name;
}

export function seek(path) {
  const [top, key, third] = path.split(".");
  if (top === "company") {
    const beside = key === "results" && document.querySelector('.side [data-path="company.results"] .editor');
    if (beside?.checkVisibility?.()) return beside.focus();
    const screen = PEOPLE.includes(key) ? "people" : "company";
    showing[screen] = key;
    return go(screen);
  }
  if (third === "roster" && top === "grants") showing.grant = Number(key);
  return go(!work.plan ? "" : top === "register" ? "register" : third === "roster" && top === "grants" ? "list" : "check");
}
