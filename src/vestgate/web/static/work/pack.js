// Which of some dropped documents is the plan, which is its earlier version, and which are checked against it.

/** `papers` gives each one's rank (0 for a draft), date and plan. Beside a plan file, or an open plan, they are companions. */
export function sortPack(papers, withPlanFile, planIsOpen) {
  const age = (name) => `${papers[name].dated} ${Number(papers[name].revised)}`;
  const names = Object.keys(papers).sort((a, b) => papers[a].rank - papers[b].rank || age(b).localeCompare(age(a)));
  const drafts = names.filter((name) => papers[name].rank === 0);
  if (withPlanFile || (planIsOpen && !drafts.length)) return { companions: names };
  const [main, ...others] = names;
  return {
    main,
    previous: drafts.find((name) => name !== main && papers[name].plan === papers[main].plan),
    companions: others.filter((name) => !drafts.includes(name)),
  };
}

/** The papers that were written for an earlier draft, where their new versions are there too. */
export function superseded(papers) {
  const isLater = (one, other) => (one.dated && other.dated && one.dated !== other.dated ? one.dated > other.dated : one.revised > other.revised);
  const known = Object.entries(papers).filter(([, { kind }]) => kind && kind !== "other");
  return known.filter(([, old]) => known.some(([, paper]) => paper.kind === old.kind && isLater(paper, old))).map(([name]) => name);
}
