"""Segments a folder of text files, or a column of a CSV file, on a Dask cluster. See docs/clusters.md."""

import argparse
import csv
import gzip
import shutil
import sys
import uuid
from collections import deque
from itertools import islice
from pathlib import Path

import urduseg
from distributed import Client, Future

ROWS_IN_A_TASK = 5_000


def segment(text: str) -> str:
    return " ".join(urduseg.words(text))


def segment_all(texts: list[str]) -> list[str]:
    return [segment(text) for text in texts]


def segment_file(source: Path, target: Path, drafts: Path) -> None:
    """Writes a draft and renames it, so a worker that dies leaves no half file, and Dask can run the task again."""
    draft = drafts / uuid.uuid4().hex
    is_packed = source.suffix == ".gz"
    lines = gzip.open(source, "rt", encoding="utf-8-sig") if is_packed else open(source, encoding="utf-8-sig")
    try:
        with lines, open(draft, "w", encoding="utf-8", newline="") as output:
            output.writelines(segment(line) + "\n" for line in lines)
    except (UnicodeDecodeError, EOFError, gzip.BadGzipFile) as error:
        raise ValueError(f"{source}: {error}") from None
    target.parent.mkdir(parents=True, exist_ok=True)
    draft.replace(target)


def segment_folder(client: Client, folder: Path, output: Path) -> None:
    """A task for each .txt or .txt.gz file. The workers read and write the files, so they must see both folders."""
    sources = sorted([*folder.rglob("*.txt"), *folder.rglob("*.txt.gz")])
    if not sources:
        raise ValueError(f"{folder} holds no .txt or .txt.gz file")
    targets = [output / f"{source.relative_to(folder)}.tokens" for source in sources]
    drafts = output / ".drafts"
    drafts.mkdir(parents=True, exist_ok=True)
    try:
        client.gather(client.map(segment_file, sources, targets, drafts=drafts, pure=False))
    finally:
        shutil.rmtree(drafts, ignore_errors=True)


def segment_table(client: Client, table: Path, column: str, output: Path) -> None:
    """Adds the column "words". Only this program reads and writes, and it holds a few tasks' rows at a time."""
    csv.field_size_limit(1 << 24)
    draft = output.with_name(output.name + ".draft")
    with table.open(encoding="utf-8-sig", newline="") as source, draft.open("w", encoding="utf-8", newline="") as file:
        reader, writer = filter(None, csv.reader(source)), csv.writer(file)
        header: list[str] = next(reader, [])
        if column not in header:
            raise ValueError(f"{table} has no column {column!r}. It has: {', '.join(header)}")
        writer.writerow([*header, "words"])
        index, most_pending = header.index(column), 2 * max(1, sum(client.nthreads().values()))
        pending: deque[tuple[list[list[str]], Future]] = deque()
        while (rows := list(islice(reader, ROWS_IN_A_TASK))) or pending:
            if any(len(row) != len(header) for row in rows):
                raise ValueError(f"{table} has a row with more or fewer cells than its header")
            if rows:
                pending.append((rows, client.submit(segment_all, [row[index] for row in rows], pure=False)))
            if not rows or len(pending) > most_pending:
                done, task = pending.popleft()
                writer.writerows([*row, words] for row, words in zip(done, task.result()))
    draft.replace(output)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("scheduler", help="its address, such as tcp://127.0.0.1:8786")
    parser.add_argument("input", type=Path, help="a folder of UTF-8 text files, or a CSV file")
    parser.add_argument("output", type=Path, help="a folder, or a CSV file")
    parser.add_argument("--column", default="text", help="the CSV column to segment (default: text)")
    arguments = parser.parse_args()
    try:
        with Client(arguments.scheduler) as client:
            if arguments.input.is_dir():
                segment_folder(client, arguments.input.resolve(), arguments.output.resolve())
            else:
                segment_table(client, arguments.input, arguments.column, arguments.output)
    except (OSError, ValueError, csv.Error) as error:
        sys.exit(f"segment_corpus.py: {error}")


if __name__ == "__main__":
    main()
