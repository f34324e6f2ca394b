% Rules that use their own point follow the changes, so they can be asked without an end.

born(ida, '2004-02-29').
hired(ida, '2023-01-10').
sick(ida) th ['2023-03-01', '2023-03-10'].
sick(ida) th ['2023-03-11', '2023-03-12'].
sick(ida) th ['2024-06-01', '2024-06-02'].
audit in ['2023-05-01', '2023-05-31'].

falls_ill(P) at T :- sick(P), \+ sick(P) at T - 1.
ill_yesterday(P) at T + 1 :- sick(P) at T.
ill_lately(P) :- now(T), date_add(T, years(-1), From), sick(P) in [From, T].
bonus(P) at T :- hired(P, Day), T >= Day, \+ sick(P) in [T - 30, T].
sick_pay(P) at T :- sick(P) th [T - 3, T].
ever_ill(P) at T :- hired(P, Day), once(sick(P) in [Day, T]).
adult(P) :- born(P, Day), now(T), date_diff(years, Day, T, Age), Age >= 18.
age(P, Age) at T :- born(P, Day), date_diff(years, Day, T, Age).
on_probation(P) at T :- hired(P, Day), Days is T - Day, Days >= 0, Days < 90.
notice(Days) at T :- Days is '2023-01-03' - T.
audited at T :- audit in [T - 60, T].
monday at T :- weekday(T, 1).

%? falls_ill(P) during I.
%= P = ida, I = ['2023-03-01','2023-03-01']
%= P = ida, I = ['2024-06-01','2024-06-01']
%? ill_yesterday(ida) during I.
%= I = ['2023-03-02','2023-03-13']
%= I = ['2024-06-02','2024-06-03']
%? ill_lately(P) during I.
%= P = ida, I = ['2023-03-01','2024-03-12']
%= P = ida, I = ['2024-06-01','2025-06-02']
%? (\+ ill_lately(ida)) during I.
%= I = [0,'2023-02-28']
%= I = ['2024-03-13','2024-05-31']
%= I = ['2025-06-03',inf]
%? bonus(ida) during I.
%= I = ['2023-01-10','2023-02-28']
%= I = ['2023-04-12','2024-05-31']
%= I = ['2024-07-03',inf]
%? sick_pay(P) during I.
%= P = ida, I = ['2023-03-04','2023-03-12']
%? once(sick_pay(P)) during I.
%= P = ida, I = ['2023-03-04','2023-03-12']
%? ever_ill(ida) during I.
%= I = ['2023-03-01',inf]
%? adult(P) during I.
%= P = ida, I = ['2022-02-28',inf]
%? age(ida, 20) during I.
%= I = ['2024-02-29','2025-02-27']
%? timeline(age(ida, Age), [2023, 2024], I).
%= Age = 18, I = ['2023-01-01','2023-02-27']
%= Age = 19, I = ['2023-02-28','2024-02-28']
%= Age = 20, I = ['2024-02-29','2024-12-31']
%? on_probation(P) during I.
%= P = ida, I = ['2023-01-10','2023-04-09']
%? timeline(notice(Days), ['2023-01-01', '2023-01-02'], [Day, _]).
%= Days = 2, Day = '2023-01-01'
%= Days = 1, Day = '2023-01-02'
%? audited during I.
%= I = ['2023-05-31','2023-06-30']
%? once(audited) during I.
%= I = ['2023-05-31','2023-06-30']
%? timeline(monday, ['2024-01-01', '2024-01-10'], [Day, _]).
%= Day = '2024-01-01'
%= Day = '2024-01-08'
% Only when compiled:
%? age(ida, _) during _.
%! domain_error(bounded_period,'age/2 at moving.pl:17:1')
% Only when compiled:
%? monday during _.
%! domain_error(bounded_period,'monday/0 at moving.pl:21:1')

% A table that is asked at two moving points does not make the sweep go point by point.

:- table listed/1.
listed(Item) :- stocked(Item).

stocked(rope) th [0, '2024-05-09'].
stocked(tar) th ['2024-05-10', inf].

seen(Item) at T :- listed(Item) at T - 1.
seen(Item) :- listed(Item).

%? findall(_I, seen(_I), Items) during [From, inf].
%= Items = [tar,tar], From = '2024-05-11'
