% All the answers of one unit must agree, and have the declared type.

:- time_domain(date).
:- type(size, oneof([small, large])).
:- type(parcel, record([size:size, sent:date])).
:- value(postage(+grams:integer, -cents:integer)).
:- value(cheapest(+grams:integer, -cents:integer)).
:- value(carrier(-name:atom)).
:- value(half(+whole:integer, -half:decimal)).
:- value(packed(+size:atom, -parcel:parcel)).
:- value(opened(-day:date)).

postage(Grams, 90) :- Grams =< 20.
postage(Grams, 160) :- Grams >= 20.
postage(Grams, 90) :- Grams < 10.

cheapest(Grams, 90) :- Grams =< 20, !.
cheapest(_, 160).

contract(north) th [2020, 2022].
contract(south) th ['2022-07-01', 2024].
carrier(Name) :- contract(Name).

half(Whole, Half) :- Half is Whole * 0.5.
packed(Size, parcel(Size, '2024-05-01')).
opening at '2021-03-04'.
opened(Day) :- opening at Day.

%? postage(5, A), postage(30, B), cheapest(20, C).
%= A = 90, B = 160, C = 90
%? postage(20, _).
%! conflict(postage(20,_A),90,160)
%? timeline(carrier(C), [2019, 2021], P).
%= C = north, P = ['2020-01-01','2021-12-31']
%? carrier(_) during _.
%! conflict(carrier(_A),north,south)
%? half(3, _).
%! type_error(decimal,1.5)
%? packed(small, P).
%= P = parcel(small,'2024-05-01')
%? packed(huge, _).
%! type_error(parcel,parcel(huge,'2024-05-01'))
%? opened(D).
%= D = '2021-03-04'
