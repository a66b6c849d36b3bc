language: Python
review: auto
title: Stream settlement files instead of loading them whole
description: |
  The preview command ran out of memory on last month's settlement file. Rows are now read lazily, and the preview stops after the first twenty.
base:
  settlements/reader.py: |
    import csv
    from dataclasses import dataclass
    from decimal import Decimal
    from pathlib import Path


    @dataclass(frozen=True)
    class Entry:
        reference: str
        amount: Decimal


    def read_entries(path: Path) -> list[Entry]:
        with path.open(newline="", encoding="utf-8") as file:
            return [Entry(row["reference"], Decimal(row["amount"])) for row in csv.DictReader(file)]
  settlements/preview.py: |
    from pathlib import Path

    from .reader import read_entries


    def preview(path: Path) -> None:
        for entry in read_entries(path)[:20]:
            print(f"{entry.reference:<24}{entry.amount:>12}")
  settlements/nightly.py: |
    from decimal import Decimal
    from pathlib import Path

    from .reader import read_entries


    def reconcile(path: Path, expected_total: Decimal, ledger) -> None:
        entries = read_entries(path)
        total = sum((entry.amount for entry in entries), Decimal(0))
        if total != expected_total:
            raise ValueError(f"{path.name} adds up to {total}, the bank reported {expected_total}")
        with ledger.transaction():
            for entry in entries:
                ledger.mark_settled(entry.reference, entry.amount)
        path.rename(path.with_suffix(".done"))
head:
  settlements/reader.py: |
    import csv
    from collections.abc import Iterator
    from dataclasses import dataclass
    from decimal import Decimal
    from pathlib import Path


    @dataclass(frozen=True)
    class Entry:
        reference: str
        amount: Decimal


    def read_entries(path: Path) -> Iterator[Entry]:
        with path.open(newline="", encoding="utf-8") as file:
            for row in csv.DictReader(file):
                yield Entry(row["reference"], Decimal(row["amount"]))
  settlements/preview.py: |
    from itertools import islice
    from pathlib import Path

    from .reader import read_entries


    def preview(path: Path) -> None:
        for entry in islice(read_entries(path), 20):
            print(f"{entry.reference:<24}{entry.amount:>12}")
labels:
  - path: settlements/reader.py
    quote: "def read_entries(path: Path) -> Iterator[Entry]:"
    severity: high
    text: read_entries is now a generator, but reconcile in settlements/nightly.py iterates its result twice. The sum exhausts it, so nothing is marked settled and the file is still renamed as done.
    also:
      - path: settlements/reader.py
        quote: 'yield Entry(row["reference"], Decimal(row["amount"]))'
      - path: settlements/nightly.py
        quote: "for entry in entries:"
