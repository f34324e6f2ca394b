"""The generated tables of language/periods.pl, for benchmarks/periods and benchmarks/join."""

import datetime
import random
import shutil
import subprocess
from pathlib import Path

from scripts import AEVUM, HERE

ROWS_EACH = 10


def write_table(path: Path, column: str, values: int, people: int, generator: random.Random, shuffled: bool) -> None:
    """Ten periods for each person, most of them adjacent. They come by person and start, or in random order."""
    epoch = datetime.date(1990, 1, 1)
    days = [str(epoch + datetime.timedelta(day)) for day in range(16_000)]
    rows = []
    for person in range(people):
        start = generator.randrange(7000)
        for _ in range(ROWS_EACH):
            end = start + generator.randrange(30, 700)
            rows.append(f"{person},{generator.randrange(values)},{days[start]},{days[end]}\n")
            start = end + generator.choice((1, 1, 1, 60))
    if shuffled:
        random.Random(values).shuffle(rows)
    path.write_text(f"person,{column},start,end\n" + "".join(rows))


def build(folder: Path, facts: int, shuffled: bool = False) -> Path:
    """A jar of so many facts, beside posts.csv and grades.csv in a folder of their own. It is built once."""
    home = folder / f"{facts}{'-shuffled' if shuffled else ''}"
    jar = home / "periods.jar"
    if not jar.exists():
        home.mkdir(parents=True, exist_ok=True)
        generator = random.Random(1)
        people = facts // (2 * ROWS_EACH)
        write_table(home / "posts.csv", "unit", 4, people, generator, shuffled)
        write_table(home / "grades.csv", "grade", 3, people, generator, shuffled)
        source = shutil.copy(HERE / "language" / "periods.pl", home)
        subprocess.run([AEVUM, "build", source, "-o", str(jar)], check=True)
    return jar
