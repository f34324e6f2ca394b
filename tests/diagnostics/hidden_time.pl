% Counts, sums and lists over an unbound time.

paid(ida, 10) at '2024-03-01'.
paid(ida, 10) at '2024-03-02'.

has_paid(Who) :- paid(Who, _) at _.
paid_on(Who, Day) :- paid(Who, _) at Day.

total(Sum) :- aggregate_all(sum(Amount), paid(_, Amount) at _, Sum).
amounts(All) :- findall(Amount, paid(_, Amount) at _, All).
days(Days) :- setof(Day, paid_on(ida, Day), Days), aggregate_all(count, paid_on(ida, _), _).
payers(Count) :- aggregate_all(count, has_paid(_), Count).
covered(Amount) th [Day, Day + 29] :- paid(_, Amount) at Day.
cover(Sum) :- findall(Amount, covered(Amount), All), sum_list(All, Sum).
march(All) :- findall(Amount, (time_between('2024-03', inf, Day), paid(_, Amount) at Day), All).
so_far(Sum) :- aggregate_all(sum(Amount), paid(_, Amount) in [2024, 2024], Sum).
post :- forall(paid(_, Amount) at _, assertz(line(Amount))).
year_end(Year) :- paid(_, _) at Year-12-31.

% These say what they mean.
by_day(All) :- findall(Amount, (paid(_, Amount) at Day, label([Day])), All).
by_period(All) :- findall(Amount, paid(_, Amount) during _, All).
on(Day, Sum) :- aggregate_all(sum(Amount), paid(_, Amount) at Day, Sum).
on_both(Count) :- aggregate_all(count, (member(Day, [2023, 2024]), paid_on(ida, Day)), Count).
covers(All) :- findall(Amount, covered(Amount), All).
one_day(Count) :- aggregate_all(count, (paid(_, _) at Day, Day = '2024-03-01'), Count).
names(Names) :- setof(Who, has_paid(Who), Names).
once_each(Count) :- aggregate_all(count, once(has_paid(ida)), Count).
