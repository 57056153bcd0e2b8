"""`vestgate calendar`."""

from datetime import date

import click

from vestgate.api.dates import plan_calendar
from vestgate.cli.common import company_option, job, option
from vestgate.cli.paths import INPUT
from vestgate.model.result import Result
from vestgate.text import say

person_option = option("--person", metavar="PERSON", help=say("help-calendar.person"))


@job("calendar")
@click.argument("plan", type=INPUT)
@option("--grant", metavar="NAME", help=say("help-calendar.grant"))
@person_option
@company_option
def command(plan: str, grant: str | None, person: str | None, company: str | None, as_of: date | None) -> Result:
    return plan_calendar(plan, grant=grant, person=person, company=company, as_of=as_of)
