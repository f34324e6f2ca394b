"""DuckDB as a peer, through its JDBC driver. Maven fetches that on the first use."""

import subprocess
from pathlib import Path

from scripts import HERE, JAVA

VERSION = "1.5.6.0"
DRIVER = HERE / "target" / f"duckdb_jdbc-{VERSION}.jar"


def run(statements: list[str], folder: Path) -> list[tuple[str, float]]:
    """In a new process: the first cell of each statement's result, and its milliseconds."""
    if not DRIVER.exists():
        fetch = ["mvn", "-B", "-q", "-N", "dependency:copy", f"-Dartifact=org.duckdb:duckdb_jdbc:{VERSION}"]
        subprocess.run([*fetch, f"-DoutputDirectory={DRIVER.parent}"], cwd=HERE.parent, check=True, stdout=subprocess.DEVNULL)
    command = [JAVA, "-cp", str(DRIVER), str(HERE / "peers" / "Duck.java"), *statements]
    output = subprocess.run(command, cwd=folder, check=True, stdout=subprocess.PIPE, text=True).stdout
    return [(cell, float(time)) for cell, time in map(str.split, output.splitlines())]
