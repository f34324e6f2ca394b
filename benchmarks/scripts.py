"""What the benchmarks share: where things are, and the script `compare` as a module."""

import sys
from importlib.machinery import SourceFileLoader
from importlib.util import module_from_spec, spec_from_loader
from pathlib import Path

HERE = Path(__file__).resolve().parent
LOADER = SourceFileLoader("compare", str(HERE / "compare"))
compare = sys.modules["compare"] = module_from_spec(spec_from_loader("compare", LOADER))
LOADER.exec_module(compare)
AEVUM = compare.AEVUM
JAVA = compare.JAVA
