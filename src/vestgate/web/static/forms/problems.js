// Showing a mistake at its place in a form or a grid, and in a list above the result.

import { el } from "../dom.js";
import { t } from "../server.js";
import { pathLabel } from "./words.js";

const gridsIn = (root) => [...root.querySelectorAll(".cells")];

/** The elements for a path or, failing that, for the nearest thing that holds it. */
function placesOf(root, path) {
  for (const keys = path.split("."); keys.length; keys.pop()) {
    const found = root.querySelectorAll(`[data-path="${CSS.escape(keys.join("."))}"]`);
    if (found.length) return [...found];
  }
  return [];
}

/** Mistakes go under their fields. A grid shows findings on its cells as well. */
export function mark(root, problems, findings = []) {
  for (const note of root.querySelectorAll(".mistake")) note.remove();
  for (const input of root.querySelectorAll("label [aria-invalid]")) input.removeAttribute("aria-invalid");
  for (const grid of gridsIn(root)) grid.mark([...problems.map((problem) => ({ ...problem, status: "breach" })), ...findings]);
  for (const { path, message } of problems.filter((problem) => problem.path)) {
    for (const place of placesOf(root, path).filter((each) => !each.querySelector(".cells"))) {
      place.append(el("p.mistake", {}, message));
      if (place.matches("label")) place.querySelector("input, select").setAttribute("aria-invalid", "true");
    }
  }
}

function goTo(root, problems, problem) {
  const { path } = problem;
  const holds = (fold) => `${path}.`.startsWith(`${fold.dataset.fold.replace(/\.?\*$/, "")}.`.replace(/^\.$/, ""));
  const exact = () => root.querySelector(`[data-path="${CSS.escape(path)}"]`);
  for (let closed; !exact()?.offsetParent && (closed = [...root.querySelectorAll(".fold:not([open])")].find(holds)); ) closed.unfold();
  mark(root, problems);
  if (gridsIn(root).some((grid) => grid.goTo(problem))) return;
  const control = placesOf(root, path)[0]?.querySelector("input, select, button");
  if (control) control.focus();
  else root.dispatchEvent(new CustomEvent("seek", { bubbles: true, detail: path }));
}

export function problemList(root, problems) {
  // One mistake down a whole column is told once. Its cells are all marked.
  const column = ({ row, column: at, message }) => row && `${row.split("|")[0]} ${at} ${message}`;
  const likes = (problem) => (column(problem) && !problem.path ? problems.filter((other) => column(other) === column(problem)) : [problem]);
  const item = (problem) => {
    const { path, message, text } = problem;
    if (!path) return el("li", {}, text, likes(problem).length > 1 && t("same-problem", { count: likes(problem).length - 1 }));
    if (path === "as_of") return el("li", {}, `${t("as-of")} ${message}`);
    const label = path.startsWith("ask.") ? placesOf(root, path)[0]?.querySelector(".label")?.firstChild?.textContent : pathLabel(path);
    return el("li", {}, label && el("button.link", { onclick: () => goTo(root, problems, problem) }, label), " ", message);
  };
  return el("div.problems", { role: "alert" }, el("h2", {}, t("problems")), el("ul", {}, problems.filter((problem) => likes(problem)[0] === problem).slice(0, 50).map(item)));
}
