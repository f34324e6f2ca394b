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
%     aevum test examples/benefit/benefit.pl --coverage

:- set_prolog_flag(decimals, exact).
:- type(zone, oneof([town, country])).

:- entry(award(+household:atom, -amount:decimal)).
:- entry(refusal(+household:atom, -reason:atom)).
:- entry(paid(+household:atom, +from:date, +to:date, -total:decimal)).

% What the caller says of a case. Each fact may have a period. Sums of money are by the month.
:- input(claim(+household:atom), [label('Claim of {household}')]).
:- input(home(+household:atom, -zone:zone, -rent:decimal), [label('Zone and rent')]).
:- input(savings(+household:atom, -amount:decimal), [default(0), label('Savings')]).
:- input(lives_in(+person:atom, -household:atom), [label('Household of {person}')]).
:- input(born(+person:atom, -day:date), [required, label('Birth of {person}')]).
:- input(earns(+person:atom, +job:atom, -amount:decimal), [label('Pay of {person} as {job}')]).

% What the laws work out. A later law may replace any of these.
:- value(amount(+household:atom, -amount:decimal), [label('Rent Support')]).
:- value(savings_limit(+household:atom, -limit:decimal), [label('Savings limit'), cite('s. 1')]).
:- value(rent_cap(+household:atom, -cap:decimal), [label('Rent cap'), cite('s. 2')]).
:- value(needs(+household:atom, -needs:decimal), [label('Needs'), cite('s. 3')]).
:- value(counted_children(+household:atom, -count:integer), [label('Children counted')]).
:- value(income(+household:atom, -income:decimal), [label('Income'), cite('s. 4')]).
:- value(reduction(+household:atom, -amount:decimal), [label('Reduction'), cite('s. 5')]).
:- value(taper(-share:decimal), [required, label('Share of income taken')]).
:- value(supplement(+household:atom, -amount:decimal), [default(0), label('Supplement')]).

% The published figures. The key ends a cap where the next one starts.
:- value(rate(+name:atom, -amount:decimal), [required, label('Rate: {name}')]).
:- value(cap(+zone:zone, +size:atom, -cap:decimal), [required, label('Cap: {zone}, {size}')]).
:- facts(rate/2, 'rates.csv', [columns([rate:atom, amount:decimal]), period(from, until)]).
:- facts(cap/3, 'rent_caps.csv',
         [columns([zone:atom, size:atom, cap:decimal]), period(from), key([zone, size])]).

% The latest law comes first. A call passes over a law that is not in force.
laws([winter_order, amendment, act]).

award(Household, Amount) :-
    \+ refusal(Household, _),
    laws(Laws),
    Laws :< amount(Household, Amount).

refusal(_, no_scheme) :-
    \+ [act] :< item.
refusal(Household, Reason) :-
    laws(Laws),
    Laws :< bar(Household, Reason).

% Each day earns its share of its month's award.
paid(Household, From, To, Total) :-
    aggregate_over(sum(Amount, month), award(Household, Amount), [From, To], Exact),
    Total is round(Exact, 2, up).

% Who is in a household. These two rules work out their own periods.
adult(Household, Person) th [Birthday, inf] :-
    lives_in(Person, Household),
    born(Person, Birth),
    date_add(Birth, years(18), Birthday).

child(Household, Person) th [Birth, inf] :-
    lives_in(Person, Household),
    born(Person, Birth),
    \+ adult(Household, Person).

:- unit(act) th ['2019-04-01', inf].

% Section 1: who is not entitled.
bar(Household, no_claim) :-
    \+ claim(Household).
bar(Household, no_home) :-
    \+ home(Household, _, _).
bar(Household, no_adult) :-
    \+ adult(Household, _).
bar(Household, savings) :-
    savings(Household, Savings),
    savings_limit(Household, Limit),
    Savings > Limit.
bar(Household, below_minimum) :-
    amount(Household, Amount),
    supplement(Household, Supplement),
    Amount - Supplement < 5.

savings_limit(_, 16000).

% Section 2: the rent, up to a cap, less the reduction.
amount(Household, Amount) :-
    home(Household, _, Rent),
    rent_cap(Household, Cap),
    reduction(Household, Reduction),
    supplement(Household, Supplement),
    Amount is min(Rent, Cap) - Reduction + Supplement.

rent_cap(Household, Cap) :-
    home(Household, Zone, _),
    aggregate_all(count, ( adult(Household, _) ; child(Household, _) ), People),
    ( People =< 2 -> Size = small ; Size = large ),
    cap(Zone, Size, Cap).

% Section 3: what a household needs to live on.
needs(Household, Needs) :-
    aggregate_all(count, adult(Household, _), Adults),
    ( Adults >= 2 -> rate(couple, ForAdults) ; rate(single, ForAdults) ),
    counted_children(Household, Children),
    rate(child, ForChild),
    Needs is ForAdults + Children * ForChild.

counted_children(Household, Children) :-
    aggregate_all(count, child(Household, _), Children).

% Section 4: income. The first part of each adult's earnings is left out, and all of a child's.
income(Household, Income) :-
    rate(disregard, Disregard),
    aggregate_all(sum(max(0, Earnings - Disregard)),
                  ( adult(Household, Person),
                    aggregate_all(sum(Pay), earns(Person, _, Pay), Earnings)
                  ),
                  Income).

% Section 5: the reduction. A part of a cent goes to the household.
reduction(Household, Reduction) :-
    income(Household, Income),
    needs(Household, Needs),
    taper(Taper),
    Reduction is round(Taper * max(0, Income - Needs), 2, down).

taper(0.65).

% Where a rule of the Amendment does not apply, the Act's does. :^ asks the law below.
:- unit(amendment) th ['2022-04-01', inf].

taper(0.55).

savings_limit(Household, 10000) :-
    \+ protected(Household).

counted_children(Household, 2) :-
    \+ protected(Household),
    :^ counted_children(Household, Children),
    Children > 2.

% The grandfathered cases. One day without a claim ends the protection for good.
protected(Household) at Today :-
    claim(Household) th ['2022-03-31', Today].

% Nothing repeals the Winter Order: after its last day, no call finds it.
:- unit(winter_order) th ['2022-10-01', '2023-03-31'].

rent_cap(Household, Cap) :-
    :^ rent_cap(Household, Usual),
    Cap is round(Usual * 1.1, 2, up).

% Every child counts here, whatever the Amendment says.
supplement(Household, Supplement) :-
    aggregate_all(count, child(Household, _), Children),
    Supplement is 40 + 10 * Children.

% Without the facts of a case, there is nothing to award.
%? refusal(nobody, Reason).
%= Reason = no_claim
%= Reason = no_home
%= Reason = no_adult

% Any law can be asked by itself, at a date or over time.
%? timeline([amendment, act] :< taper(Taper), ['2019-04-01', inf], Period).
%= Taper = 0.65, Period = ['2019-04-01','2022-03-31']
%= Taper = 0.55, Period = ['2022-04-01',inf]
