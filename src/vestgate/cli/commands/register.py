"""`vestgate register`."""

from datetime import date

import click

from vestgate.api.register import plan_register
from vestgate.cli.common import DATE, job, option
from vestgate.cli.paths import INPUT
from vestgate.model.result import Result
from vestgate.text import say


@job("register")
@click.argument("plan", type=INPUT, metavar="PLAN_OR_COMPANY")
@option("--from", "since", type=DATE, help=say("help-register.from"))
@option("--person", metavar="PERSON", help=say("help-register.person"))
def command(plan: str, since: date | None, person: str | None, as_of: date | None) -> Result:
    return plan_register(plan, since=since, person=person, as_of=as_of)
