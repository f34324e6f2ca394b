% Rent Support, an invented monthly benefit, under three laws:
%
%   - The Act, from April 2019. A household gets its rent, up to a cap, less a share of the
%     income that it has beyond its needs.
%   - The Amendment, from April 2022. It takes a smaller share, but counts only two children and
%     allows less in savings. Claims that have run without a break since before it keep the old
%     limits.
%   - The Winter Order, from October 2022 to March 2023. It raises the caps and adds a supplement.
%
% Each law is a unit, and no law edits the text of an earlier one. The tests are in benefit.plt:
%
%     aevum test tests/programs/benefit/benefit.pl --coverage

:- set_prolog_flag(decimals, exact).

:- entry(award(+household:atom, -amount:decimal)).
:- entry(statement(+household:atom, -rent:decimal, -reduction:decimal, -supplement:decimal)).
:- entry(refusal(+household:atom, -reason:atom)).
:- entry(paid(+household:atom, +from:date, +to:date, -total:decimal)).

% What the caller says of a case. Each fact may have a period. Sums of money are by the month.
:- input(claim/1).          % claim(Household)
:- input(home/3).           % home(Household, Zone, Rent)
:- input(savings/2).        % savings(Household, Amount)
:- input(lives_in/2).       % lives_in(Person, Household)
:- input(born/2).           % born(Person, Date)
:- input(earns/2).          % earns(Person, Amount), once for each job

% The keys let `aevum check` find a day without a figure, or with two.
:- facts(rate/2, 'rates.csv',
         [columns([rate:atom, amount:decimal]), period(from, until), key([rate])]).
:- facts(cap/3, 'rent_caps.csv',
         [columns([zone:atom, size:atom, cap:decimal]), period(from), key([zone, size])]).

%% award(+Household, -Amount) is semidet.
%  The monthly amount, if the household is entitled to one.
award(Household, Amount) :-
    statement(Household, Rent, Reduction, Supplement),
    Amount is Rent - Reduction + Supplement.

%% statement(+Household, -Rent, -Reduction, -Supplement) is semidet.
%  The parts of an award, each in whole cents.
statement(Household, Rent, Reduction, Supplement) :-
    laws(Household, Laws),
    Laws :< assessment(Rent, Reduction, Supplement).

%% refusal(+Household, -Reason) is nondet.
%  Each reason why there is no award.
refusal(Household, no_scheme) :-
    \+ [act(Household)] :< item.
refusal(Household, Reason) :-
    laws(Household, Laws),
    Laws :< bar(Reason).

%% paid(+Household, +From, +To, -Total) is det.
%  What is paid between two dates. The award of the first day of each month is paid on that day.
paid(Household, From, To, Total) :-
    aggregate_all(sum(Amount),
                  ( pay_day(From, To, Day),
                    award(Household, Amount) at Day
                  ),
                  Total).

pay_day(From, To, Day) :-
    date_parts(From, Year, Month, _),
    date_parts(First, Year, Month, 1),
    date_diff(months, First, To, Last),
    between(0, Last, Months),
    date_add(First, months(Months), Day),
    Day >= From.

% The latest law comes first. A call passes over a law that is not in force.
laws(Household, [winter_order(Household), amendment(Household), act(Household)]).

% Who is in a household. The first two rules work out their own periods.

adult(Household, Person) th [Birthday, inf] :-
    lives_in(Person, Household),
    comes_of_age(Person, Birthday).

child(Household, Person) th [Birth, Birthday - 1] :-
    lives_in(Person, Household),
    born(Person, Birth),
    comes_of_age(Person, Birthday).

comes_of_age(Person, Birthday) :-
    born(Person, Birth),
    date_add(Birth, years(18), Birthday).

adults(Household, Count) :-
    aggregate_all(count, adult(Household, _), Count).

children(Household, Count) :-
    aggregate_all(count, child(Household, _), Count).

size(Household, Size) :-
    adults(Household, Adults),
    children(Household, Children),
    (   Adults + Children =< 2
    ->  Size = small
    ;   Size = large
    ).

% ---------------------------------------------------------------------------------------------
% The Act. Where it calls with :#, a later law may answer in its place.

:- unit(act(Household)) th ['2019-04-01', inf].

assessment(Rent, Reduction, Supplement) :-
    \+ :# bar(_),
    :# covered_rent(Rent),
    :# reduction(Reduction),
    :# supplement(Supplement).

% Section 1: who is not entitled.
bar(no_claim) :-
    \+ claim(Household).
bar(no_home) :-
    \+ home(Household, _, _).
bar(several_homes) :-
    aggregate_all(count, home(Household, _, _), Homes),
    Homes > 1.
bar(no_adult) :-
    \+ adult(Household, _).
bar(unknown_zone) :-
    home(Household, Zone, _),
    \+ cap(Zone, _, _).
bar(unknown_age) :-
    once(( lives_in(Person, Household),
           \+ born(Person, _)
         )).
bar(savings) :-
    aggregate_all(sum(Amount), savings(Household, Amount), Savings),
    :# savings_limit(Limit),
    Savings > Limit.
bar(below_minimum) :-
    :# covered_rent(Rent),
    :# reduction(Reduction),
    Rent - Reduction < 5.

savings_limit(16000).

% Section 2: the rent that is covered.
covered_rent(Covered) :-
    home(Household, _, Rent),
    :# rent_cap(Cap),
    Covered is min(Rent, Cap).

rent_cap(Cap) :-
    home(Household, Zone, _),
    size(Household, Size),
    cap(Zone, Size, Cap).

% Section 3: what a household needs to live on.
needs(Needs) :-
    adult_allowance(ForAdults),
    :# counted_children(Children),
    rate(child, ForChild),
    Needs is ForAdults + Children * ForChild.

adult_allowance(Allowance) :-
    adults(Household, Adults),
    (   Adults >= 2
    ->  rate(couple, Allowance)
    ;   rate(single, Allowance)
    ).

counted_children(Children) :-
    children(Household, Children).

% Section 4: income. The first part of each adult's earnings is left out, and all of a child's.
income(Income) :-
    aggregate_all(sum(Counted), counted_earnings(_, Counted), Income).

counted_earnings(Person, Counted) :-
    adult(Household, Person),
    aggregate_all(sum(Amount), earns(Person, Amount), Earnings),
    rate(disregard, Disregard),
    Counted is max(0, Earnings - Disregard).

% Section 5: the reduction. A part of a cent goes to the household.
reduction(Reduction) :-
    :# income(Income),
    :# needs(Needs),
    :# taper(Taper),
    Reduction is round(Taper * max(0, Income - Needs), 2, down).

taper(0.65).

supplement(0).

% ---------------------------------------------------------------------------------------------
% The Amendment. :^ asks the law below it.

:- unit(amendment(Household)) th ['2022-04-01', inf].

taper(0.55).

savings_limit(Limit) :-
    (   protected
    ->  :^ savings_limit(Limit)
    ;   Limit = 10000
    ).

counted_children(Counted) :-
    :^ counted_children(Children),
    (   protected
    ->  Counted = Children
    ;   Counted is min(Children, 2)
    ).

% The grandfathered cases. One day without a claim ends the protection for good.
protected at Today :-
    claim(Household) th ['2022-03-31', Today].

% ---------------------------------------------------------------------------------------------
% The Winter Order. Nothing repeals it: after its last day, no call finds it.

:- unit(winter_order(Household)) th ['2022-10-01', '2023-03-31'].

rent_cap(Cap) :-
    :^ rent_cap(Usual),
    Cap is round(Usual * 1.1, 2, up).

% Every child counts here, whatever the Amendment says.
supplement(Supplement) :-
    children(Household, Children),
    Supplement is 40 + 10 * Children.

% Without the facts of a case, there is nothing to award.
%? refusal(nobody, Reason).
%= Reason = no_claim
%= Reason = no_home
%= Reason = no_adult

% Any law can be asked by itself, at a date or over time.
%? ([amendment(h), act(h)] :< taper(Taper)) during Period.
%= Taper = 0.65, Period = ['2019-04-01','2022-03-31']
%= Taper = 0.55, Period = ['2022-04-01',inf]
