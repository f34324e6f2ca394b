"""Draws speed ratios as bars on a logarithmic axis, in SVG."""

import math
from html import escape
from typing import NamedTuple

WIDTH, LEFT, RIGHT, TOP, ROW = 760, 150, 60, 64, 17
STYLE = """text{font:12px system-ui,sans-serif;fill:#222}.title{font-weight:600}
.grid{stroke:#ddd}.par{stroke:#222}.win{fill:#2a78b5}.loss{fill:#c8452f}.cold{fill:#fff;stroke:#222}"""


class Bar(NamedTuple):
    name: str
    warm: float
    cold: float


def draw(title: str, groups: dict[str, list[Bar]]) -> str:
    """A bar from 1x to each warm ratio, and a dot at the ratio of the first second."""
    ratios = [ratio for bars in groups.values() for bar in bars for ratio in (bar.warm, bar.cold)]
    low, high = math.floor(math.log2(min(*ratios, 1))), math.ceil(math.log2(max(*ratios, 2)))

    def x(ratio: float) -> int:
        return round(LEFT + (math.log2(ratio) - low) / (high - low) * (WIDTH - LEFT - RIGHT))

    bottom = TOP + ROW * sum(len(bars) + 2 for bars in groups.values())
    parts = [f'<text class="title" x="12" y="20">{escape(title)}</text>',
             '<text x="12" y="38">Bars: warm. Dots: the first second. Right of 1x, Aevum is faster.</text>']
    for power in range(low, high + 1):
        at, label = x(2 ** power), f"{2 ** power}x" if power >= 0 else f"1/{2 ** -power}"
        parts.append(f'<line class="{"grid" if power else "par"}" x1="{at}" x2="{at}" y1="{TOP}" y2="{bottom}"/>')
        parts.append(f'<text x="{at}" y="{TOP - 5}" text-anchor="middle">{label}</text>')
    y = TOP
    for heading, bars in groups.items():
        parts.append(f'<text class="title" x="12" y="{y + ROW}">{escape(heading)}</text>')
        y += ROW + 8
        for bar in sorted(bars, key=lambda each: -each.warm):
            start, end = sorted((x(1), x(bar.warm)))
            parts += [
                f'<text x="{LEFT - 10}" y="{y + 11}" text-anchor="end">{escape(bar.name)}</text>',
                f'<rect class="{"win" if bar.warm >= 1 else "loss"}" x="{start}" y="{y + 1}"'
                f' width="{max(end - start, 1)}" height="12"/>',
                f'<circle class="cold" cx="{x(bar.cold)}" cy="{y + 7}" r="3"/>',
                f'<text x="{max(end, x(bar.cold)) + 8}" y="{y + 11}">{bar.warm:.1f}x</text>']
            y += ROW
        y += ROW - 8
    return (f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {bottom + 10}" role="img">\n'
            f"<title>{escape(title)}</title>\n<style>{STYLE}</style>\n"
            '<rect width="100%" height="100%" fill="#fff"/>\n' + "\n".join(parts) + "\n</svg>\n")
