"""Looking up the rules."""

from vestgate.law.book import all_rules, rule_called
from vestgate.law.listing import RulesResult, listing
from vestgate.model.where import Where


def list_rules(name: str | None = None) -> RulesResult:
    """Every rule, or the one with this id or title."""
    return listing(all_rules() if name is None else [rule_called(name, Where(""))])
