"""Time and peak memory of one call, in a process of its own so that the peak is that call's."""

import subprocess
import sys

# Sets `peak` to the megabytes that the process running it has used at most.
PEAK = """
import resource, sys
peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1e6
if sys.platform == "linux":  # there ru_maxrss starts from the parent's peak
    peak = 1024 * int(open("/proc/self/status").read().split("VmHWM:")[1].split()[0]) / 1e6
"""


def measure(setup: str, call: str, repeats: int = 1) -> tuple[float, float]:
    """The processor seconds and peak megabytes of the fastest of the repeats."""
    timed = f"start = time.process_time()\n{call}\nseconds = time.process_time() - start"
    code = "\n".join(["import time", setup, timed, PEAK, "print(seconds, peak)"])
    outputs = [
        subprocess.check_output([sys.executable, "-c", code]).split() for _ in range(repeats)
    ]
    return min((float(seconds), float(peak)) for seconds, peak in outputs)
