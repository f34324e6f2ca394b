% Days are those of the declared zone, and instants print in UTC.

:- time_zone('America/New_York').
:- time_domain(datetime).

sale th ['2024-03-10', '2024-03-10'].
lunch th ['2024-07-01T12:00', '2024-07-01T12:00:00' + 59].
july at T :- T >= '2024-07-01', T =< '2024-07'.
march at T :- T #>= '2024-03-01', T #< '2024-04-01'.

%? sale during P, aggregate_over(duration, sale, [2024, 2024], _S), Hours is _S // 3600.
%= P = ['2024-03-10T05:00:00Z','2024-03-11T03:59:59Z'], Hours = 23
%? lunch during P.
%= P = ['2024-07-01T16:00:00Z','2024-07-01T16:00:59Z']
%? july during P.
%= P = ['2024-07-01T04:00:00Z','2024-08-01T03:59:59Z']
%? march during P.
%= P = ['2024-03-01T05:00:00Z','2024-04-01T03:59:59Z']
%? sale at T, T #> '2024-03-10T23:59:58'.
%= T = '2024-03-11T03:59:59Z'
%? weekday('2024-07-01T02:00:00Z', W), date_parts('2024-07-01T02:00:00Z', _, M, D).
%= W = 7, M = 6, D = 30
%? date_add('2024-03-09T12:00:00', days(1), A), date_add('2024-03-09T12:00:00', hours(24), B), date_add('2024-02-29T22:00:00', months(1), C).
%= A = '2024-03-10T16:00:00Z', B = '2024-03-10T17:00:00Z', C = '2024-03-30T02:00:00Z'
%? date_diff(days, '2024-03-09T12:00:00', '2024-03-10T12:00:00', D), date_diff(hours, '2024-03-10', '2024-03-11', H).
%= D = 1, H = 23
%? period_of(month, '2024-04-01T03:00:00Z', P), aggregate_over(sum(10, day), sale, P, S).
%= P = ['2024-03-01T05:00:00Z','2024-04-01T03:59:59Z'], S = 10

% In the hour that the clocks repeat, nothing goes backwards.

%? date_add('2024-11-03T06:30:00Z', days(0), A), date_diff(days, '2024-11-02T01:30', '2024-11-03T06:15:00Z', D).
%= A = '2024-11-03T06:30:00Z', D = 1
