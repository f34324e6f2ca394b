% Negation of a dated goal is swept when the time is a period.
open th [1, 5].
closed :- \+ open.
