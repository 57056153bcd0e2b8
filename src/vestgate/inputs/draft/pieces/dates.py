"""Days and months, in either script."""

import datetime as dt
import re

from vestgate.inputs.draft.pieces.numbers import NUMERAL, count

_YEAR, _DAY = r"(?:20\d\d|二[〇零○O0][〇零○O0一二三四五六七八九]{2})", rf"(?:\d\d?|{NUMERAL})"
MONTH = rf"{_YEAR}年{_DAY}月"
DATE = rf"{MONTH}{_DAY}日"


def day(text: str) -> dt.date | None:
    """A `DATE`, or the first day of a `MONTH`; None if there is no such day."""
    year, month, rest = re.split("[年月]", text.removesuffix("日"))
    try:
        return dt.date(count(year), count(month), count(rest or "1"))
    except ValueError:
        return None
