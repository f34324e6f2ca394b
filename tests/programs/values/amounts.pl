% Calendars, amounts over time, scales and shares.

:- set_prolog_flag(decimals, exact).
:- time_domain(date).

pay(shop, 620) th ['2023-12-17', '2024-02-10'].
pay(farm, 290) th ['2024-02-01', '2024-03-31'].
ill th ['2024-03-01', '2024-03-10'].
ill th ['2024-03-21', '2024-03-25'].
open at T :- weekday(T, Day), Day < 6.

long_ill at T :- aggregate_over(duration, ill, [T - 29, T], Days), Days >= 12.
best(Pay) at T :- aggregate_over(max(Each), pay(_, Each), [T - 9, T], Pay).
this_month(Sum) at T :- period_of(month, T, Month), aggregate_over(sum(Pay, month), pay(_, Pay), Month, Sum).
so_far(Days) at T :- aggregate_over(duration, pay(_, _), ['2024-03-30', T], Days).

%? aggregate_over(duration, pay(_, _), [2024, 2024], D).
%= D = 91
%? aggregate_over(sum(_P), pay(_, _P), ['2024-02-10', '2024-02-11'], S).
%= S = 1200
%? aggregate_over(sum(_P, month), pay(farm, _P), [0, inf], S).
%= S = 580
%? aggregate_over(sum(_P, year(4, 1)), pay(farm, _P), [2024, 2024], _S), S is _S * 366.
%= S = 17400
%? aggregate_over(average(_P), pay(_, _P), ['2024-02-10', '2024-02-11'], A).
%= A = 600
%? aggregate_over(min(_P), pay(_, _P), [0, inf], Min), aggregate_over(max(_P), pay(_, _P), ['2024-03', inf], Max).
%= Min = 290, Max = 290
%? aggregate_over(sum(1), ill, [2020, 2020], S), \+ aggregate_over(average(1), ill, [2020, 2020], _).
%= S = 0
%? aggregate_over(duration, true, [2020, inf], _).
%! evaluation_error(undefined)
%? aggregate_over(median(_), ill, [2020, 2020], _).
%! domain_error(aggregate,median(_A))

% A period that moves with the point needs no window.

%? long_ill during P.
%= P = ['2024-03-22','2024-04-02']
%? best(B) during P.
%= B = 620, P = ['2023-12-17','2024-02-19']
%= B = 290, P = ['2024-02-20','2024-04-09']
%? so_far(D) during P.
%= D = 1, P = ['2024-03-30','2024-03-30']
%= D = 2, P = ['2024-03-31',inf]
%? timeline(this_month(S), ['2023-12', '2024-01'], P).
%= S = 300, P = ['2023-12-01','2023-12-31']
%= S = 620, P = ['2024-01-01','2024-01-31']

%? period_of(week, '2021-01-03', W), period_of(quarter, '2024-05', Q), period_of(year(10, 1), '2024-09-30', Y).
%= W = ['2020-12-28','2021-01-03'], Q = ['2024-04-01','2024-06-30'], Y = ['2023-10-01','2024-09-30']
%? period_of(month, 2024, _).
%! domain_error(time,2024)
%? period_of(fortnight, '2024-01-01', _).
%! domain_error(calendar_unit,fortnight)
%? period_in(month, ['2024-01-31', '2024-03-01'], P).
%= P = ['2024-01-31','2024-01-31']
%= P = ['2024-02-01','2024-02-29']
%= P = ['2024-03-01','2024-03-01']

%? time_after('2024-05-03', 1, open, A), time_after('2024-05-06', -6, open, B), time_after('2024-05-04', 0, open, C).
%= A = '2024-05-06', B = '2024-04-26', C = '2024-05-04'
%? time_after('2001-01-01', 12, ill, A), time_after('2040-01-01', -6, ill, B).
%= A = '2024-03-22', B = '2024-03-10'
%? time_after('2024-01-01', 16, ill, _).
%= false

%? marginal([100-0.1, 200-0.5], 50, A), marginal([100-0.1, 200-0.5], 250, B), marginal([], 9, C).
%= A = 0, B = 35, C = 0
%? marginal([200-0.5, 100-0.1], 250, _).
%! domain_error(brackets,[200-0.5,100-0.1])
%? allocate(10, [1, 2, 0, 3], 0, A), allocate(-0.05, [1, 1], 2, B).
%= A = [2,3,0,5], B = [-0.03,-0.02]
%? allocate(0.005, [1], 2, _).
%! domain_error(total,0.005)
%? allocate(1, [], 2, _).
%! domain_error(weights,[])
