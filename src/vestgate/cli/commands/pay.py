"""`vestgate pay`."""

from datetime import date

import click

from vestgate.api.pay import check_pay
from vestgate.cli.common import DATE, YEAR, job, option
from vestgate.cli.paths import INPUT
from vestgate.model.result import Result
from vestgate.text import say


@job("pay")
@click.argument("company", type=INPUT)
@option("--table", required=True, type=INPUT, metavar="FILE", help=say("help-pay.table"))
@option("--year", type=YEAR, required=True, help=say("help-pay.year"))
@option("--plan", type=INPUT, metavar="FILE", help=say("help-pay.plan"))
@option("--assessments", type=INPUT, metavar="FILE", help=say("help-pay.assessments"))
@option("--vested-on", type=DATE, help=say("help-pay.vested-on"))
def command(
    company: str,
    table: str,
    year: int,
    plan: str | None,
    assessments: str | None,
    vested_on: date | None,
    as_of: date | None,
) -> Result:
    return check_pay(
        company, table=table, year=year, plan=plan, assessments=assessments, vested_on=vested_on, as_of=as_of
    )
