"""The generated tables of language/periods.pl, for benchmarks/periods and benchmarks/join."""

import datetime
import os
import random
import shutil
import subprocess
from pathlib import Path

HERE = Path(__file__).resolve().parent
AEVUM = os.environ.get("AEVUM", str(HERE.parent / "aevum"))
JAVA = str(Path(os.environ["JAVA_HOME"], "bin", "java")) if os.environ.get("JAVA_HOME") else "java"
ROWS_EACH = 10


def write_table(path: Path, column: str, values: int, people: int, generator: random.Random) -> None:
    """Ten periods for each person, most of them adjacent."""
    epoch = datetime.date(1990, 1, 1)
    days = [str(epoch + datetime.timedelta(day)) for day in range(16_000)]
    with path.open("w") as table:
        table.write(f"person,{column},start,end\n")
        for person in range(people):
            start = generator.randrange(7000)
            for _ in range(ROWS_EACH):
                end = start + generator.randrange(30, 700)
                table.write(f"{person},{generator.randrange(values)},{days[start]},{days[end]}\n")
                start = end + generator.choice((1, 1, 1, 60))


def build(folder: Path, facts: int) -> Path:
    """A jar of so many facts, beside posts.csv and grades.csv in a folder of their own. It is built once."""
    home = folder / str(facts)
    jar = home / "periods.jar"
    if not jar.exists():
        home.mkdir(parents=True, exist_ok=True)
        generator = random.Random(1)
        people = facts // (2 * ROWS_EACH)
        write_table(home / "posts.csv", "unit", 4, people, generator)
        write_table(home / "grades.csv", "grade", 3, people, generator)
        source = shutil.copy(HERE / "language" / "periods.pl", home)
        subprocess.run([AEVUM, "build", source, "-o", str(jar)], check=True)
    return jar
