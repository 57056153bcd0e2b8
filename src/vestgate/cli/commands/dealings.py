"""`vestgate dealings`."""

from datetime import date

import click

from vestgate.api.dealings import audit_dealings, trading_year
from vestgate.cli.commands.can_trade import method_option
from vestgate.cli.common import YEAR, job, option
from vestgate.cli.paths import INPUT
from vestgate.model.result import Result
from vestgate.model.terms import Method
from vestgate.text import say


@job("dealings")
@click.argument("company", type=INPUT)
@option("--year", type=YEAR, help=say("help-dealings.year"))
@option("--person", metavar="PERSON", help=say("help-dealings.person"))
@method_option
def command(company: str, year: int | None, person: str | None, method: Method, as_of: date | None) -> Result:
    if person is None:
        return audit_dealings(company, year=year, as_of=as_of)
    return trading_year(company, person=person, year=year, method=method, as_of=as_of)
