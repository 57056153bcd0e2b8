"""Plan and company files."""

from dataclasses import replace

from vestgate.inputs.bind import Binder, recalled_company, slot_named
from vestgate.inputs.changes import overlay
from vestgate.inputs.files import OLE_START, ZIP_STARTS, Source
from vestgate.inputs.kinds import Kind, kind_of_tree
from vestgate.inputs.reader import Reader
from vestgate.inputs.tree import Items, Node, Pairs, Scalar, read_tree
from vestgate.model.company import Company
from vestgate.model.plan import Grant, Plan
from vestgate.model.problems import InputError
from vestgate.model.where import Where
from vestgate.text import say


def read_plan(reader: Reader, source: Source, first_roster: bool = True) -> Plan:
    """Without `first_roster`, the first grant's list is not read, as the caller has another."""
    tree = _plan_mapping(source)
    if not first_roster:
        _drop_first_roster(tree)
    return _plan(reader, tree)


def read_company(reader: Reader, source: Source) -> Company:
    """A company file, or the company that a plan file names."""
    facts = read_either(reader, source)
    return facts.company if isinstance(facts, Plan) else facts


def read_either(reader: Reader, source: Source) -> Plan | Company:
    """The file that a command takes for its company."""
    if company := recalled_company(reader, source):
        return company
    tree = _mapping(source)
    if kind_of_tree(tree) is Kind.PLAN:
        return _plan(reader, tree)
    company = Binder(reader).document(Company, tree)
    reader.finish()
    assert company is not None
    return company


def read_listed_plans(reader: Reader, company: Company, own: Plan | None = None) -> list[Plan]:
    """The plans that a company file lists, each with that company. `own`, which was read already, is left out."""
    where, plans, seen = company.origin.at("plans"), [], set[str]()
    mine = reader.inputs.get(own.origin.at().file) if own else None
    for path in company.plans or ():
        source = reader.named(path, where)
        if source.name in seen:
            raise InputError.at(where, say("register.plan-twice", name=path))
        seen.add(source.name)
        if not (mine and mine.sha256 == reader.inputs[source.name].sha256):
            plans.append(_listed_plan(reader, source, company))
    return [plan for plan in plans if not (own and _is_a_version(plan, own))]


def _listed_plan(reader: Reader, source: Source, company: Company) -> Plan:
    """The company's own file is not read again. Where the plan states a company of its own, the list's outranks it."""
    tree = _plan_mapping(source)
    files = {company.origin.at().file, company.origin.at("plans").file}
    for pair in under(Plan, tree, "company"):
        if isinstance(pair[1], Scalar) and reader.open((pair[1].text or "").strip(), source.name).name in files:
            tree.pairs.remove(pair)
    plan = _plan(reader, tree)
    if len({plan.company.code, company.code} - {None}) > 1:
        message = say("register.other-company", code=plan.company.code, listed=company.code)
        raise InputError.at(plan.company.origin.at("code"), message)
    return replace(plan, company=overlay(plan.company, company) if under(Plan, tree, "company") else company)


def _is_a_version(plan: Plan, other: Plan) -> bool:
    """A draft or a working copy of a listed plan has its name, and no other date of approval."""
    return bool(plan.name) and plan.name == other.name and len({plan.approved, other.approved} - {None}) < 2


def under(cls: type, node: Node, name: str) -> list[tuple[Scalar, Node]]:
    """The pairs of a mapping that give this key of a record, under any spelling."""
    pairs = node.pairs if isinstance(node, Pairs) else []
    return [pair for pair in pairs if (slot := slot_named(cls, pair[0].text or "")) and slot.key == name]


def _drop_first_roster(tree: Pairs) -> None:
    grants = [grant for _, node in under(Plan, tree, "grants") if isinstance(node, Items) for grant in node.items]
    if grants and isinstance(grants[0], Pairs):
        reserve = [node.text for _, node in under(Grant, grants[0], "reserve") if isinstance(node, Scalar)]
        for pair in under(Grant, grants[0], "roster") if reserve in ([], ["false"], ["否"]) else ():
            grants[0].pairs.remove(pair)


def _mapping(source: Source) -> Pairs:
    tree = None if source.data.startswith((*ZIP_STARTS, OLE_START)) else read_tree(source)
    if not isinstance(tree, Pairs):
        raise InputError.at(Where(source.name), say("inputs.not-a-plan"))
    return tree


def _plan_mapping(source: Source) -> Pairs:
    if kind_of_tree(tree := _mapping(source)) is Kind.COMPANY:
        raise InputError.at(Where(source.name), say("inputs.company-not-plan"))
    return tree


def _plan(reader: Reader, tree: Pairs) -> Plan:
    plan = Binder(reader).document(Plan, tree)
    reader.finish()
    assert plan is not None
    return plan
