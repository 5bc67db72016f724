"""Time and memory of read_network on large files, beside networkx.read_edgelist."""

import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np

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
# A process of its own for every reading, so that the peak memory is that reading's alone.
CHILD = """
import resource, sys, time
import {module}
path = sys.argv[1]
start = time.process_time()
{module}.{call}
seconds = time.process_time() - start
peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
if sys.platform == "linux":  # there ru_maxrss starts from the parent's peak
    peak = 1024 * int(open("/proc/self/status").read().split("VmHWM:")[1].split()[0])
print(seconds, peak / 1e6)
"""


def write_contacts(path: Path, header: str, row: str, rows: int) -> None:
    """Random contacts among a fifth as many people as there are rows."""
    pairs = np.random.default_rng(1).integers(rows // 5, size=(rows, 2))
    with path.open("w", encoding="utf-8") as file:
        file.write(header)
        for k, (a, b) in enumerate(pairs.tolist()):
            file.write(row.format(t=1_600_000_000 + 20 * k, a=a, b=b) + "\n")


def measure(module: str, call: str, path: Path, repeats: int = 2) -> tuple[float, float]:
    """The processor seconds and peak megabytes of the fastest of a few readings."""
    command = [sys.executable, "-c", CHILD.format(module=module, call=call), str(path)]
    outputs = [subprocess.check_output(command, text=True).split() for _ in range(repeats)]
    return min((float(seconds), float(peak)) for seconds, peak in outputs)


def report() -> None:
    """Print one line a layout. Growth is the time for all rows over that for a quarter of them."""
    print(f"Reading {ROWS:,} rows (aim: about 5 s, under 500 MB, growth near 4)")
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "contacts.txt"
        for name, (header, row, peer_call) in LAYOUTS.items():
            write_contacts(path, header, row, ROWS // 4)
            quarter, _ = measure("netsir_lite", "read_network(path)", path)
            write_contacts(path, header, row, ROWS)
            seconds, peak = measure("netsir_lite", "read_network(path)", path)
            peer, peer_peak = measure("networkx", peer_call, path)
            print(
                f"  {name:13} {seconds:5.1f} s {peak:4.0f} MB  growth {seconds / quarter:.1f}  "
                f"networkx {peer:4.1f} s {peer_peak:4.0f} MB  {peer / seconds:.1f} times as fast",
                flush=True,
            )


if __name__ == "__main__":
    report()
