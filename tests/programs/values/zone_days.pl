% An instant falls on the day that it is in the declared zone.

:- time_zone('Pacific/Auckland').
:- time_domain(date).

festival at '2024-02-06'.

%? festival at '2024-02-05T11:00:00Z', festival at '2024-02-06T23:30', \+ festival at '2024-02-06T11:00:00Z'.
%= true
%? now(Today).
%= Today = '2025-06-16'
%? festival at T, E #= T + 1, E #> '2024-02-01'.
%= T = '2024-02-06', E = '2024-02-07'
