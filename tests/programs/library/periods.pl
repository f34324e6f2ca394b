% Over a period, what counts or gathers solutions gives what it gives at each point.

:- time_domain(integer).

staff(ann, sales) th [1, 4].
staff(bob, sales) th [3, 8].
staff(cy, it) th [2, 6].

%? limit(1, staff(P, _)) during I.
%= P = ann, I = [1,4]
%= P = bob, I = [5,8]
%? call_nth(staff(P, _), 2) during I.
%= P = cy, I = [2,2]
%= P = bob, I = [3,4]
%= P = cy, I = [5,6]
%? offset(2, staff(P, _)) during I.
%= P = cy, I = [3,4]
%? distinct(D, staff(P, D)) during I, D = sales.
%= D = sales, P = ann, I = [1,4]
%= D = sales, P = bob, I = [5,8]
%? limit(1, order_by([desc(P)], staff(P, _))) during I.
%= P = ann, I = [1,1]
%= P = cy, I = [2,6]
%= P = bob, I = [7,8]
%? findnsols(2, P, staff(P, sales), [_, _]) during I.
%= I = [3,4]
%? aggregate(count, P^staff(P, sales), N) during I.
%= N = 1, I = [1,2]
%= N = 2, I = [3,4]
%= N = 1, I = [5,8]
%? timeline(foreach(staff(P, it), staff(P, sales)), [1, 8], I).
%= I = [1,1]
%= I = [7,8]
%? setup_call_cleanup(staff(P, sales), true, true) during I.
%= P = ann, I = [1,4]
%= P = bob, I = [5,8]
