"""What the commands share: their options, and what becomes of a result."""

import os
import sys
from collections.abc import Callable
from typing import Any, TypeVar

import click

from vestgate.cli.paths import INPUT, OUTPUT
from vestgate.cli.usage import Command, Group, Misuse, Option, language, parameter_name, screen_width
from vestgate.inputs.values import BadValue, parse_date, parser_for
from vestgate.model.record import Price, Year
from vestgate.model.result import Result
from vestgate.reports import output
from vestgate.reports.layout import lay_out
from vestgate.reports.terminal import Terminal
from vestgate.reports.wording import word
from vestgate.text import LANGUAGES, Text, say

__all__ = ["DATE", "PRICE", "YEAR", "Misuse", "Typed", "company_option", "group", "job", "language", "option", "tell"]

F = TypeVar("F", bound=Callable[..., Any])
WIDEST = 132


class Typed(click.ParamType):  # type: ignore[type-arg,unused-ignore]
    """A value typed as it would be in a file: `2026年6月18日`, `2.5万`."""

    def __init__(self, name: str, parse: Callable[[str], object]) -> None:
        self.name, self.parse = name, parse

    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> Any:
        try:
            return self.parse(value) if isinstance(value, str) else value
        except BadValue as error:
            place = parameter_name(param) if param else self.name
            raise Misuse(say("common.placed", place=place, text=error.message), ctx) from error


DATE = Typed("date", parse_date)
YEAR = Typed("year", parser_for(Year))
PRICE = Typed("price", parser_for(Price))


def option(*names: str, help: Text = "", **settings: Any) -> Callable[[F], F]:
    """`click.option`, with help in both languages."""
    return click.option(*names, cls=Option, about=help, **settings)


company_option = option("--company", type=INPUT, metavar="FILE", help=say("cli.company"))


def lang_option() -> Option:
    return Option(["--lang"], type=click.Choice(LANGUAGES), expose_value=False, about=say("cli.lang"))


def group(name: str, *commands: click.Command) -> Group:
    """A command that only holds others."""
    return Group(name, commands=commands, about=say(f"help-{name}.about"), params=[lang_option()])


def job(name: str, about: Text = "") -> Callable[[Callable[..., Result]], Command]:
    """Make a command of a function that takes `as_of` and its own parameters. Its result is printed and saved."""

    def decorate(function: Callable[..., Result]) -> Command:
        def run(style: str, outputs: tuple[str, ...], strict: bool, months: bool, memo: bool, **own: Any) -> None:
            for path in outputs:
                output.extension_of(path)
            result = function(**own)
            if outputs:
                from vestgate.api.export import save

                for path in outputs:
                    save(result, path, lang=language(), memo=memo)
            _show(result, style, months)
            for path in outputs:
                tell(say("cli.saved", file=path), err=style == "json")
            click.get_current_context().exit(result.exit_code(strict))

        command = click.command(name, cls=Command, about=about or say(f"help-{name}.about"))(function)
        command.callback = run
        command.params += _shared_options(name)
        return command

    return decorate


def _shared_options(name: str) -> list[Option]:
    return [
        Option(["--months"], is_flag=True, hidden=name not in ("calendar", "dealings"), about=say("cli.months")),
        Option(["--output", "-o", "outputs"], type=OUTPUT, metavar="FILE", multiple=True, about=say("cli.output")),
        Option(["--memo"], is_flag=True, hidden=name != "check", about=say("cli.memo")),
        Option(["--format", "style"], type=click.Choice(["text", "json"]), default="text", about=say("cli.format")),
        Option(["--as-of"], type=DATE, about=say("cli.as-of")),
        Option(["--strict"], is_flag=True, about=say("cli.strict")),
        lang_option(),
    ]


def tell(text: Text, err: bool = False) -> None:
    """Print one line in the user's language."""
    click.echo(word(text, language(), keys=True), err=err)


def _show(result: Result, style: str, months: bool) -> None:
    if style == "json":
        data = output.render(result, "json", language())
        # A program that reads a pipe gets UTF-8, whatever the console's code page.
        click.echo(data.decode() if sys.stdout.isatty() else data, nl=False)
        return
    screen = sys.stdout.isatty()
    columns = min(screen_width() - 1, WIDEST) if screen else 0
    colour = screen and not os.environ.get("NO_COLOR") and _understands_colour()
    click.echo(Terminal(language(), columns, colour, months).render(lay_out(result), result.provenance), nl=False)


def _understands_colour() -> bool:
    """The old Windows console prints colour codes as they are; Windows Terminal does not."""
    return "WT_SESSION" in os.environ if os.name == "nt" else os.environ.get("TERM") != "dumb"
