"""Time and memory of read_network on large files, beside networkx.read_edgelist."""

import tempfile
from pathlib import Path

import numpy as np
from fresh_process import measure

ROWS = 1_000_000
# Each layout: its header, one row, and how networkx is told to read it.
LAYOUTS = {
    "integer ids": ("", "{a} {b}", "read_edgelist(path, data=False)"),
    "time, id, id": (
        "",
        "{t} {a} {b}",
        "parse_edgelist((line.partition(' ')[2] for line in open(path)), data=False)",
    ),
    "names, CSV": (
        "Source,Target,Weight\n",
        "Zoë Smith-{a},Zoë Smith-{b},{t}",
        "read_edgelist(path, delimiter=',', data=False)",
    ),
}


def write_contacts(path: Path, header: str, row: str, rows: int) -> None:
    """Random contacts among a fifth as many people as there are rows."""
    pairs = np.random.default_rng(1).integers(rows // 5, size=(rows, 2))
    with path.open("w", encoding="utf-8") as file:
        file.write(header)
        for k, (a, b) in enumerate(pairs.tolist()):
            file.write(row.format(t=1_600_000_000 + 20 * k, a=a, b=b) + "\n")


def reading(module: str, call: str, path: Path) -> tuple[float, float]:
    """The processor seconds and peak megabytes of the faster of two readings."""
    return measure(f"import {module}; path = {str(path)!r}", f"{module}.{call}", repeats=2)


def report() -> None:
    """Print one line a layout. Growth is the time for all rows over that for a quarter of them."""
    print(f"Reading {ROWS:,} rows (aim: about 5 s, under 500 MB, growth near 4)")
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "contacts.txt"
        for name, (header, row, peer_call) in LAYOUTS.items():
            write_contacts(path, header, row, ROWS // 4)
            quarter, _ = reading("netsir_lite", "read_network(path)", path)
            write_contacts(path, header, row, ROWS)
            seconds, peak = reading("netsir_lite", "read_network(path)", path)
            peer, peer_peak = reading("networkx", peer_call, path)
            print(
                f"  {name:13} {seconds:5.1f} s {peak:4.0f} MB  growth {seconds / quarter:.1f}  "
                f"networkx {peer:4.1f} s {peer_peak:4.0f} MB  {peer / seconds:.1f} times as fast",
                flush=True,
            )


if __name__ == "__main__":
    report()
