"""What the benchmarks share: where things are, each other as modules, and timing whole processes."""

import statistics
import sys
import time
from importlib.machinery import SourceFileLoader
from importlib.util import module_from_spec, spec_from_loader
from pathlib import Path
from types import ModuleType
from typing import Callable

HERE = Path(__file__).resolve().parent


def script(name: str) -> ModuleType:
    loader = SourceFileLoader(name, str(HERE / name))
    module = sys.modules[name] = module_from_spec(spec_from_loader(name, loader))
    loader.exec_module(module)
    return module


compare = script("compare")
AEVUM = compare.AEVUM
JAVA = compare.JAVA


def seconds_in_turns(
    commands: dict[str, list[str]], runs: int, folder: Path, before: Callable[[str], None] = lambda name: None
) -> dict[str, float]:
    """The median time of each command. They take turns, so that a slow minute costs all alike."""
    times: dict[str, list[float]] = {name: [] for name in commands}
    for _ in range(runs):
        for name, command in commands.items():
            before(name)
            start = time.perf_counter()
            compare.execute(command, folder)
            times[name].append(time.perf_counter() - start)
    return {name: statistics.median(found) for name, found in times.items()}
