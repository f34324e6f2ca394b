% Dated clauses on the timeline of dates, and a goal at a written point.
rate(5) th ['2024-01-01', '2024-12-31'].
rate(7) th ['2025-01-01', inf].
first(R) :- rate(R) at '2024-06-01'.
