"""`vestgate tax`."""

from typing import Any

import click

from vestgate.api.tax import income_tax
from vestgate.cli.common import DATE, PRICE, YEAR, job, option
from vestgate.cli.paths import INPUT
from vestgate.model.result import Result
from vestgate.text import say


@job("tax")
@click.argument("path", type=INPUT, metavar="PLAN_OR_COMPANY")
@option("--year", type=YEAR, help=say("help-tax.year"))
@option("--person", metavar="PERSON", help=say("help-tax.person"))
@option("--on", type=DATE, help=say("help-tax.on"))
@option("--close", type=PRICE, help=say("help-tax.close"))
@option("--grant", metavar="NAME", help=say("help-tax.grant"))
def command(path: str, **options: Any) -> Result:
    return income_tax(path, **options)
