% The operators hold before the directive that loads the classes, and arithmetic reads as ever.

stock :-
    (   parcel(label(_))
    ->  true
    ;   parcel('it''s; --', 2, 4.10, true, '10 Aug 2024', 1) +,
        tariff(north, 0.25) + @ ['2024-03-01', '2024-09-30']
    ).

:- ensure_loaded('parcels.isto').
:- initialization(stock).

%? X is 7 - 2 - -1 + - 3 + +(4) - (1 + 1).
%= X = 5
%? X = [a-b, - a, 1 - 2, f(+, -), a-mod], X = [_, -(A)|_].
%= X = [a-b,-a,1-2,f(+,-),a-(mod)], A = a
%? (a + @ 1 + 2) == @(+(a), +(1, 2)), (a # b @ c) == @(#(a, b), c), (a - ; b) == ;(-(a), b).
%= true
%? parcel(Label, Weight, Fee, Paid, Sent, Class).
%= Label = 'it\'s; --', Weight = 2.0, Fee = 4.1, Paid = true, Sent = '2024-08-10', Class = 1
%? parcel(weight(2), fee(4.1), sent(date(2024, 8, 10))).
%= true
%? tariff(north, Rate) during Period.
%= Rate = 0.25, Period = ['2024-03-01','2024-09-30']
%? tariff(north, _) @ 2024.
%= false
%? call(parcel(paid(true)), class(Class)).
%= Class = 1
