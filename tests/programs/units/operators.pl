% The context operators.

currency(eur).
label(Price, Price-Currency) :- currency(Currency).

:- unit(shop(Markup)).
price(Cost, Price) :- Price is Cost + Markup.
fee(2).
total(Cost, Total) :- price(Cost, Price), fee(Fee), Total is Price + Fee.
open_total(Cost, Total) :- price(Cost, Price), :# fee(Fee), Total is Price + Fee.
caller(Context) :- :> Context.
callers(Contexts) :- findall(Context, :> Context, Contexts).

:- unit(sale).
fee(0).
fees(Fee) :- ( fee(Fee) ; :^ fee(Fee) ).

:- unit(london).
currency(gbp).

:- unit([]).
pile(0, Goal) :- !, call(Goal).
pile(N, Goal) :- M is N - 1, london :> pile(M, Goal).

%? shop(5) :> sale :> (total(10, A), open_total(10, B)).
%= A = 17, B = 15
%? [sale, shop(5)] :> fees(F).
%= F = 0
%= F = 2
%? label(3, A), london :> label(3, B).
%= A = 3-eur, B = 3-gbp
%? shop(1) :> sale :> (caller(C), callers(Cs)).
%= C = [sale,shop(1)], Cs = [[sale,shop(1)]]
%? shop(1) :> shop(2) :> sale :> (shop :: price(0, A), shop(1) :: price(0, B)).
%= A = 2, B = 1
%? london :> ([sale] :< currency(C)).
%= C = eur
%? _U = [sale, shop(0)], _U :> (member(X, [a, b]), !, fee(F)).
%= X = a, F = 0
%? shop(1) :> pile(60, (fee(A), fee(B), sale :> fee(C))).
%= A = 2, B = 2, C = 0
%? london :> fee(_).
%! existence_error(procedure,fee/1)
%? :^ true.
%= false
%? current_unit(shop, N).
%= N = 1
