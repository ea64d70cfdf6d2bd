"""HTML simple enough for Qt's viewers. Every function here takes plain text, and escapes it."""

from __future__ import annotations

import base64
import html
import unicodedata
from collections.abc import Iterable, Sequence
from itertools import groupby

from .style import PAGE_WIDTH, STYLE, TABLE_POINTS
from .tables import Column, with_unit

LONG_WORD = 16  # characters; a longer word may be broken, so that it cannot widen a table
TABLE = '<table class="{kind}" width="100%" cellspacing="0" cellpadding="0"{style}>'


def escape(text: str) -> str:
    # A path that the file system could not decode holds surrogates, which UTF-8 cannot carry.
    readable = text.encode("utf-8", "replace").decode("utf-8")
    return html.escape(readable).replace("\n", "<br>")


def element(tag: str, text: str, kind: str = "") -> str:
    opening = f'{tag} class="{kind}"' if kind else tag
    return f"<{opening}>{escape(text)}</{tag}>"


def document(title: str, language: str, body: Iterable[str]) -> str:
    head = [
        f'<!DOCTYPE html>\n<html lang="{escape(language.replace("_", "-"))}">\n<head>',
        '<meta charset="utf-8">',
        '<meta name="viewport" content="width=device-width, initial-scale=1">',
        element("title", title),
        f"<style>{STYLE}</style>\n</head>\n<body>",
    ]
    return "\n".join([*head, *body, "</body>\n</html>\n"])


def heading(number: int, title: str) -> str:
    return f'<h2><a name="section-{number}"></a>{number}&nbsp; {escape(title)}</h2>'


def contents(label: str, titles: Sequence[str]) -> str:
    links = (
        f'<a href="#section-{number}">{number}&nbsp;{escape(title)}</a>'
        for number, title in enumerate(titles, 1)
    )
    return f'{element("h3", label)}\n<p class="contents">{" · ".join(links)}</p>'


def bullets(items: Sequence[str], leads: Sequence[str] = ()) -> str:
    """``leads`` are a few words in bold before each item."""
    starts = [f"{element('b', lead + '.')} " for lead in leads] or [""] * len(items)
    lines = (f"<li>{start}{escape(item)}</li>" for start, item in zip(starts, items))
    return "\n".join(["<ul>", *lines, "</ul>"])


def banner(kind: str, word: str, sentence: str) -> str:
    """A table, because Qt pads and borders nothing else."""
    inside = element("p", word, "verdict") + element("p", sentence, "lead")
    return (
        f'{TABLE.format(kind="banner", style="")}<tr><td class="{kind}">{inside}</td></tr></table>'
    )


def signatures(roles: Sequence[str], hint: str) -> str:
    gap = '<td class="between" width="6%"></td>'
    lines = gap.join(f'<td class="sign" width="47%">{escape(role)}<br><br></td>' for role in roles)
    hints = gap.join([element("td", hint, "hint")] * len(roles))
    opening = TABLE.format(kind="sign", style="")
    return together(f"{opening}<tr>{lines}</tr><tr>{hints}</tr></table>")


def caption(label: str, text: str, kind: str) -> str:
    return f'<p class="{kind}"><b>{escape(label)}</b> {escape(text)}</p>'


def image(png: bytes, description: str) -> str:
    data = base64.b64encode(png).decode("ascii")
    source = f'src="data:image/png;base64,{data}"'
    return f'<p class="image"><img width="{PAGE_WIDTH}" alt="{escape(description)}" {source}></p>'


def together(*parts: str) -> str:
    """Parts that are printed on one page."""
    return "\n".join(['<div class="together">', *parts, "</div>"])


def facts(rows: Iterable[tuple[str, str]]) -> str:
    lines = (
        f'<tr><td class="label" width="40%">{escape(label)}</td>{_text_cell(value)}</tr>'
        for label, value in rows
    )
    return "\n".join([TABLE.format(kind="facts", style=""), *lines, "</table>"])


def table(columns: Sequence[Column], marked: Sequence[bool], headings: Sequence[str]) -> str:
    """In ``marked`` rows the last cell, which gives the result, stands out.

    ``headings`` give each row a line of its own above it, for text that no column has room for.
    """
    cells = [_cells(column) for column in columns]
    rows = []
    for number, row in enumerate(zip(*cells)):
        last = element("td", columns[-1].cells[number], "marked") if marked[number] else row[-1]
        if headings:
            line = f'<td class="heading" colspan="{len(row)}">{escape(headings[number])}</td>'
            rows.append(f"<tr>{line}</tr>")
        rows.append(f"<tr>{''.join(row[:-1])}{last}</tr>")
    points = _fitting_points(columns)
    # Whole pixels, because Qt would round a fraction up.
    style = f' style="font-size:{int(points / 0.75)}px"' if points < TABLE_POINTS else ""
    opening = TABLE.format(kind="data", style=style)
    return "\n".join(
        [opening, f"<thead>{_header(columns)}</thead><tbody>", *rows, "</tbody></table>"]
    )


def _cells(column: Column) -> list[str]:
    if not column.numeric:
        return list(map(_text_cell, column.cells))
    # All at once, as a list of coordinates has tens of thousands.
    return [f'<td class="number">{x}</td>' for x in escape("\0".join(column.cells)).split("\0")]


def _text_cell(text: str) -> str:
    sizes = [len(word) for word in text.split()]
    if max(sizes, default=0) > LONG_WORD:
        return element("td", text, "long")
    # Left to itself, Qt breaks a station's name before it wraps a heading.
    return element("td", text, "name" if len(sizes) == 1 else "text")


def _title(column: Column) -> str:
    return column.title if column.group else with_unit(column.title, column.unit)


def _header(columns: Sequence[Column]) -> str:
    titles = (element("th", _title(column), "" if column.numeric else "text") for column in columns)
    lower = f"<tr>{''.join(titles)}</tr>"
    if not any(column.group for column in columns):
        return lower
    upper = []
    for group, members in groupby(columns, lambda column: column.group):
        units = [column.unit for column in members]
        kind, title = ("group", with_unit(group, units[0])) if group else ("gap", "")
        upper.append(f'<th class="{kind}" colspan="{len(units)}">{escape(title)}</th>')
    return f"<tr>{''.join(upper)}</tr>{lower}"


def _fitting_points(columns: Sequence[Column]) -> float:
    """The largest type in which a table fits the page, judged by what cannot wrap in it."""

    def ems(word: str) -> float:
        wide = sum(unicodedata.east_asian_width(letter) == "W" for letter in word)
        return 0.6 * len(word) + 0.4 * wide + 0.12 * sum(map(str.isupper, word))

    total = 0.0
    for column in columns:
        if column.numeric:
            pieces = [max(column.cells, key=len)]
        else:
            pieces = [word[:LONG_WORD] for cell in set(column.cells) for word in cell.split()]
        total += max(map(ems, pieces + _title(column).split()), default=0.0)
    room = PAGE_WIDTH - sum(8 if column.numeric else 14 for column in columns)  # px, less padding
    return min(TABLE_POINTS, 0.75 * room / total)
