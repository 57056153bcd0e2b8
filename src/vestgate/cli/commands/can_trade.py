"""`vestgate can buy` and `vestgate can sell`."""

from functools import partial
from typing import Any

import click

from vestgate.cli.common import DATE, PRICE, Misuse, Typed, job, option
from vestgate.cli.paths import INPUT
from vestgate.cli.usage import Option
from vestgate.inputs.values import BadValue, normal, parse_shares, parse_term
from vestgate.model.result import Result
from vestgate.model.terms import Method, Relation, Security, Side
from vestgate.text import say

_Count = tuple[int, Security | None]  # a quantity, with the security that its unit names
_UNITS = {"张": Security.CONVERTIBLE, "股": Security.SHARE, "手": Security.SHARE}  # a lot is read as 100 shares


def _parse_count(text: str) -> _Count:
    clean = normal(text)
    if not (count := parse_shares(clean.removesuffix("张") or clean)):
        raise BadValue(say("cli.no-quantity"))
    return count, _UNITS.get(clean[-1:])


_METHOD, _RELATION = Typed("method", partial(parse_term, Method)), Typed("relation", partial(parse_term, Relation))
_SECURITY, _COUNT = Typed("security", partial(parse_term, Security)), Typed("n", _parse_count)

method_option = option("--method", type=_METHOD, default=Method.AUCTION.value, help=say("help-dealings.method"))


def _command(side: Side) -> click.Command:
    @job(side.value, about=say(f"help-dealings.{side}"))
    @click.argument("day", type=DATE, metavar="DATE")
    @click.argument("company", type=INPUT)
    @option("--person", required=True, metavar="PERSON", help=say("help-dealings.trader"))
    @option("--shares", type=_COUNT, help=say("help-dealings.shares"))
    @method_option
    @option("--relation", type=_RELATION, default=Relation.SELF.value, help=say("help-dealings.relation"))
    @option("--security", type=_SECURITY, help=say("help-dealings.security"))
    def ask(shares: _Count | None, security: Security | None, **question: Any) -> Result:
        from vestgate.api.dealings import can_buy, can_sell  # `can grant` and `can vest` need not load them

        count, counted = shares or (None, None)
        if counted and security and counted is not security:
            raise Misuse(say("cli.wrong-unit"), click.get_current_context())
        question |= {"shares": count, "security": security or counted or Security.SHARE}
        return (can_buy if side is Side.BUY else can_sell)(**question)

    if side is Side.SELL:
        ask.params.insert(4, Option(["--price"], type=PRICE, about=say("help-dealings.price")))  # after --shares
    return ask


buy, sell = _command(Side.BUY), _command(Side.SELL)
