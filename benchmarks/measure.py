"""Generates the data and prints the table of docs/performance.md: bash scripts/benchmark.sh [options] [case …]"""

from __future__ import annotations

import argparse
import sys
import tempfile
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parent.parent / "scripts"))

from checkout import load_package

load_package()


def main() -> None:
    from cases import CASES
    from timing import HEADER, Bench

    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("cases", nargs="*", default=list(CASES), help=", ".join(CASES))
    parser.add_argument("--size", type=int, default=1_000_000, help="the larger number of parcels or points")
    parser.add_argument("--repeats", type=int, default=3, help="of each run beside a QGIS algorithm")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        bench = Bench(Path(folder), arguments.repeats)
        print(HEADER)
        for name in arguments.cases:
            for line in CASES[name](bench, arguments.size):
                print(line, flush=True)


if __name__ == "__main__":
    main()
