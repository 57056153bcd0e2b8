"""`vestgate expense`."""

from datetime import date

import click

from vestgate.api.common import Job
from vestgate.api.vesting import plan_expense
from vestgate.cli.common import DATE, job, option
from vestgate.cli.paths import INPUT
from vestgate.model.result import Result
from vestgate.text import say


@job("expense")
@click.argument("plan", type=INPUT)
@option("--actual", is_flag=True, help=say("help-expense.actual"))
@option("--granted", type=DATE, help=say("help-expense.granted"))
def command(plan: str, actual: bool, granted: date | None, as_of: date | None) -> Result:
    grants = Job(as_of, None, None).plan(plan).grants if granted else ()
    firsts = (at for at, grant in enumerate(grants) if grant.is_first)
    return plan_expense(plan, actual=actual, as_of=as_of, changes={f"grants.{at}.date": str(granted) for at in firsts})
