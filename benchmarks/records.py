"""Measures how time and memory grow with the rows of each format, and prints Markdown.

Usage: records.py TOOL DATA [ROWS]    DATA holds dev/search-news; the larger files have ten times ROWS (10,000)
"""
import html
import itertools
import json
import sys
import tempfile
import zipfile
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from tool import MB, read_lines, run

SCHEMAS = "http://schemas.openxmlformats.org"
SHEETS = f'xmlns="{SCHEMAS}/spreadsheetml/2006/main"'
LINKS = f"{SCHEMAS}/officeDocument/2006/relationships"
WORKBOOK = {
    "xl/workbook.xml":
        f'<workbook {SHEETS} xmlns:r="{LINKS}"><sheets><sheet name="a" sheetId="1" r:id="a"/></sheets></workbook>',
    "xl/_rels/workbook.xml.rels":
        f'<Relationships xmlns="{SCHEMAS}/package/2006/relationships">'
        f'<Relationship Id="a" Type="{LINKS}/worksheet" Target="worksheets/a.xml"/></Relationships>',
}
ZIPPED_PARTS = {"xlsx": "xl/worksheets/a.xml", "docx": "word/document.xml"}


class Layout(NamedTuple):
    start: str
    row: Callable[[int, str], str]
    end: str = ""


def sheet_row(number: int, text: str) -> str:
    return f'<row><c><v>{number}</v></c><c t="inlineStr"><is><t>{html.escape(text)}</t></is></c></row>'


LAYOUTS = {
    "txt": Layout("", lambda _, text: f"{text}\n"),
    "csv": Layout("id,text\n", lambda number, text: '{},"{}"\n'.format(number, text.replace('"', '""'))),
    "jsonl": Layout("", lambda number, text: json.dumps({"id": number, "text": text}, ensure_ascii=False) + "\n"),
    "json": Layout("[", lambda number, text: json.dumps({"id": number, "text": text}) + ",", "{}]"),
    "xlsx": Layout(f"<worksheet {SHEETS}><sheetData>{sheet_row(0, 'text')}", sheet_row, "</sheetData></worksheet>"),
    "html": Layout("<html>", lambda number, text: f'<p id="{number}">{html.escape(text)}</p>\n'),
    "md": Layout("", lambda number, text: f"## {number}\n\n{text}\n\n"),
    "srt": Layout("", lambda number, text: f"{number}\n00:00:01,000 --> 00:00:02,000\n{text}\n\n"),
    "docx": Layout(
        f'<document xmlns="{SCHEMAS}/wordprocessingml/2006/main"><body>',
        lambda _, text: f"<p><r><t>{html.escape(text)}</t></r></p>",
        "</body></document>"),
}


def repeat_lines(news: Path) -> Iterator[str]:
    while True:
        yield from (" ".join(line.split()) for line in read_lines(news))


def write(path: Path, kind: str, lines: Iterable[str]) -> None:
    """Streams the file, because a child's peak memory starts from its parent's."""
    layout = LAYOUTS[kind]
    pieces = itertools.chain([layout.start], itertools.starmap(layout.row, enumerate(lines, 1)), [layout.end])
    if kind not in ZIPPED_PARTS:
        with path.open("w", encoding="utf-8") as file:
            file.writelines(pieces)
        return
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, text in WORKBOOK.items() if kind == "xlsx" else ():
            archive.writestr(name, text)
        with archive.open(ZIPPED_PARTS[kind], "w") as part:
            part.writelines(piece.encode() for piece in pieces)


def main(tool: str, data: str, rows: str = "10000") -> None:
    news, counts = Path(data, "dev/search-news/corpus.jsonl.gz"), (int(rows), 10 * int(rows))
    print(f"| Format | CPU time for {counts[0]:,} and {counts[1]:,} rows | Growth | Peak memory | Larger file |")
    print("|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as work:
        for kind in LAYOUTS:
            path, runs = Path(work, f"input.{kind}"), []
            field = ["--field", "text"] if kind in ("csv", "jsonl", "json", "xlsx") else []
            for count in counts:
                write(path, kind, itertools.islice(repeat_lines(news), count))
                runs.append(run(tool, "segment", path, "--format", "text", *field))
            small, large = runs
            print(f"| {kind} | {small.cpu_seconds:.1f} s and {large.cpu_seconds:.1f} s "
                  f"| {large.cpu_seconds / small.cpu_seconds:.1f} × "
                  f"| {small.peak_mb:.0f} MB and {large.peak_mb:.0f} MB | {path.stat().st_size / MB:.0f} MB |",
                  flush=True)
            path.unlink()


if __name__ == "__main__":
    main(*sys.argv[1:])
