"""Click's help and usage errors, in the user's language."""

import os
import re
from collections.abc import Sequence
from contextvars import ContextVar
from typing import Any

import click

from vestgate.reports.columns import pad, width, wrap
from vestgate.text import Lang, Message, Text, catalog, render, say

_chosen: ContextVar[str] = ContextVar("lang", default="")
HELP_NAMES = ["-h", "--help"]


def with_plain_dashes(args: Sequence[str]) -> list[str]:
    """A Chinese keyboard, or a command copied out of Word, gives `——person` or `–person` for `--person`."""
    return [re.sub(r"^[\u2013\u2014\uff0d]+(?=[a-z][a-z-]+(=|$))", "--", arg) for arg in args]


def choose_language(args: Sequence[str]) -> None:
    """Take `--lang` before anything is parsed, so that a usage error is already in that language."""
    words = [part for arg in args for part in (arg.split("=", 1) if arg.startswith("--lang=") else [arg])]
    given = [value for flag, value in zip(words, words[1:], strict=False) if flag == "--lang"]  # noqa: RUF007
    _chosen.set(given[-1] if given else "")


def language() -> Lang:
    return "en" if (_chosen.get() or os.environ.get("VESTGATE_LANG", "")).lower().startswith("en") else "zh"


class Misuse(click.UsageError):
    """A usage error that we word ourselves."""

    def __init__(self, text: Message, ctx: click.Context | None = None) -> None:
        super().__init__(text.render("en"), ctx)
        self.text = text


class Option(click.Option):
    def __init__(self, *args: Any, about: Text = "", **settings: Any) -> None:
        super().__init__(*args, **settings)
        self.about = about


class Command(click.Command):
    """A command whose help is a message. Its first sentence stands in the list of commands."""

    def __init__(self, *args: Any, about: Text = "", **settings: Any) -> None:
        super().__init__(*args, **settings)
        self.about = about
        self.context_settings.setdefault("help_option_names", HELP_NAMES)

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        ctx.allow_extra_args = True
        try:
            extra = super().parse_args(ctx, args)
        except click.UsageError as error:
            error.ctx = error.ctx or ctx
            raise
        if extra and not isinstance(self, click.Group):
            raise Misuse(say("cli.extra", args=extra), ctx)
        return extra

    def get_help(self, ctx: click.Context) -> str:
        lang, columns = language(), min(screen_width(), 110) - 1
        lines = [_usage(ctx).render(lang), ""]
        lines += [line for paragraph in render(self.about, lang).splitlines() for line in wrap(paragraph, columns)]
        if isinstance(self, click.Group):
            rows = [(name, _summary(self.get_command(ctx, name), lang)) for name in self.list_commands(ctx)]
            lines += ["", say("cli.commands").render(lang), *_two_columns(rows, columns)]
        options = [param for param in self.params if isinstance(param, click.Option) and not param.hidden]
        rows = [(_spelling(option, ctx), render(_about(option), lang)) for option in options]
        rows.append((", ".join(HELP_NAMES), say("cli.help").render(lang)))
        lines += ["", say("cli.options").render(lang), *_two_columns(rows, columns)]
        return "\n".join(lines if ctx.parent else [*lines, "", *wrap(say("cli.exit-codes").render(lang), columns)])


class Group(Command, click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(self.commands)

    def resolve_command(
        self, ctx: click.Context, args: list[str]
    ) -> tuple[str | None, click.Command | None, list[str]]:
        if self.get_command(ctx, args[0]) is None:
            from difflib import get_close_matches

            near = get_close_matches(args[0], self.list_commands(ctx), 2)
            raise Misuse(_suggesting(say("cli.no-such-command", name=args[0]), near), ctx)
        return super().resolve_command(ctx, args)


def explain(error: click.UsageError) -> list[Text]:
    """What is wrong with the command line, how the command is used, and where to read more."""
    if error.ctx is None:
        return [_fault(error)]
    return [_fault(error), _usage(error.ctx), say("cli.see-help", command=error.ctx.command_path)]


def _fault(error: click.UsageError) -> Message:
    if isinstance(error, Misuse):
        return error.text
    if isinstance(error, click.NoSuchOption):
        return _suggesting(say("cli.no-such-option", name=error.option_name), error.possibilities)
    if isinstance(error, click.BadOptionUsage):
        return say(
            "cli.takes-no-value" if "does not take" in error.message else "cli.needs-value", name=error.option_name
        )
    if not isinstance(error, click.BadParameter) or error.param is None:
        return say("cli.bad-usage", detail=error.message)
    name, kind = parameter_name(error.param), error.param.type
    if isinstance(error, click.MissingParameter):
        return say("cli.missing", name=name)
    if isinstance(kind, click.Choice):
        return say("cli.bad-choice", name=name, choices=list(kind.choices))
    if isinstance(kind, click.IntRange) and kind.min is not None:
        return say("cli.bad-least" if kind.max is None else "cli.bad-range", name=name, low=kind.min, high=kind.max)
    return say("cli.bad-integer" if kind is click.INT else "cli.bad-value", name=name, detail=error.message)


def parameter_name(param: click.Parameter) -> str:
    return max(param.opts, key=len) if isinstance(param, click.Option) else _slots(param.human_readable_name)


def _slots(metavar: str) -> str:
    """`DATE` and its like, in the user's language."""
    names = catalog("slots")
    return re.sub("[A-Z_]+", lambda slot: names[slot[0]][language()] if slot[0] in names else slot[0], metavar)


def _suggesting(text: Message, near: Sequence[str] | None) -> Message:
    return say("common.sentences", parts=[text, say("cli.did-you-mean", names=list(near))]) if near else text


def _usage(ctx: click.Context) -> Message:
    lang = language()
    arguments = [_slots(param.make_metavar(ctx)) for param in ctx.command.params if isinstance(param, click.Argument)]
    if isinstance(ctx.command, click.Group):
        arguments.append(say("cli.command-slot").render(lang))
    return say(
        "cli.usage", usage=" ".join(filter(None, [ctx.command_path, *arguments, say("cli.options-slot").render(lang)]))
    )


def _summary(command: click.Command | None, lang: Lang) -> str:
    first = render(getattr(command, "about", ""), lang).partition("\n")[0]
    ends = [first.index(stop) + 1 for stop in ("。", "？", ". ", "? ") if stop in first]
    return first[: min(ends, default=len(first))]


def _about(option: click.Option) -> Text:
    about: Text = getattr(option, "about", option.help or "")
    return say("cli.required", text=about) if option.required else about


def _spelling(option: click.Option, ctx: click.Context) -> str:
    names = ", ".join(sorted([*option.opts, *option.secondary_opts], key=len))
    return names if option.is_flag else f"{names} {_slots(option.make_metavar(ctx).strip('[]'))}"


def _two_columns(rows: list[tuple[str, str]], columns: int) -> list[str]:
    left = max(width(name) for name, _ in rows)
    return [
        f"  {pad('' if number else name, left)}  {line}".rstrip()
        for name, text in rows
        for number, line in enumerate(wrap(text, max(columns - left - 4, 20)))
    ]


def screen_width() -> int:
    from shutil import get_terminal_size

    return get_terminal_size().columns
