"""The `vestgate` program. A command's module is imported only when the command is used."""

import io
import os
import sys
from collections.abc import Sequence
from importlib import import_module

import click

from vestgate.cli.common import lang_option, tell
from vestgate.cli.usage import Group, Option, choose_language, explain, language, with_plain_dashes
from vestgate.law.book import rules_version
from vestgate.model.problems import InputError
from vestgate.text import say
from vestgate.version import __version__

COMMANDS = (
    *("check", "compare", "calendar", "can", "dealings", "audit", "vest", "adjust", "register", "expense"),
    *("tax", "agenda", "pay", "init", "rules", "serve"),
)
UNUSABLE, INTERRUPTED = 2, 130


class _Program(Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        return import_module(f"vestgate.cli.commands.{cmd_name}").command if cmd_name in COMMANDS else None


def _show_version(ctx: click.Context, _: click.Parameter, wanted: bool) -> None:
    if wanted:
        tell(say("cli.version-line", version=__version__, rules=rules_version()))
        ctx.exit()


program = _Program(
    "vestgate",
    about=say("cli.about"),
    params=[
        lang_option(),
        Option(
            ["--version"],
            is_flag=True,
            is_eager=True,
            expose_value=False,
            callback=_show_version,
            about=say("cli.version"),
        ),
    ],
)


def main(argv: Sequence[str] | None = None) -> int:
    """Run a command line and give its exit code. A failure is never 0 or 1, which are answers."""
    argv = with_plain_dashes(sys.argv[1:] if argv is None else argv)
    choose_language(argv)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")  # a GBK pipe lacks some characters of people's names
    try:
        # Click would expand every argument on Windows, a name such as *ST示例 too. `paths` expands paths alone.
        return int(program.main(argv, "vestgate", standalone_mode=False, windows_expand_args=False) or 0)
    except click.exceptions.NoArgsIsHelpError as error:
        click.echo(error.ctx.get_help(), err=error.ctx.parent is not None)
        return UNUSABLE if error.ctx.parent else 0
    except click.UsageError as error:
        for line in explain(error):
            tell(line, err=True)
    except InputError as error:
        for line in error.render(language()).split("\n"):
            tell(line, err=True)
    except (click.Abort, KeyboardInterrupt):
        tell(say("cli.interrupted"), err=True)
        return INTERRUPTED
    except MemoryError:
        tell(say("cli.out-of-memory"), err=True)
    except Exception as error:
        if os.environ.get("VESTGATE_DEBUG"):
            raise
        tell(say("cli.crashed", error=f"{type(error).__name__}: {error}"), err=True)
    return UNUSABLE
