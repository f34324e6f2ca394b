% Asserting, finding and retracting clauses.

:- dynamic(stock/2).
stock(nails, 40).
stock(glue, 2).
stock(tape, 0).

:- dynamic(scarce/1).
scarce(Item) :-
    stock(Item, Count),
    Count < 5.

:- dynamic(ordered/1).

supplier(acme).

%? asserta(stock(wire, 1)), assertz(stock(rope, 3)), findall(_I, scarce(_I), L).
%= L = [wire,glue,tape,rope]
%? ordered(_).
%= false
%? retract(stock(I, N)), N < 5.
%= I = glue, N = 2
%= I = tape, N = 0
%? retractall(stock(_, 0)), findall(_I, stock(_I, _), L).
%= L = [nails,glue]
%? clause(scarce(glue), (stock(I, 1), Test)).
%= I = glue, Test = (1<5)
%? retract(scarce(_)).
%= false
%? retract((scarce(_) :- _)), \+ scarce(_).
%= true
%? assertz((twice(_G) :- _G, _G)), clause(twice(go), (A, B)).
%= A = call(go), B = call(go)
%? assertz(same(_X, _X)), same(1, A), same(2, B).
%= A = 1, B = 2
%? assertz((first(_X) :- stock(_X, _), !)), assertz(first(none)), first(I).
%= I = nails
%? assertz((never :- !, fail)), assertz(never), never.
%= false

% The logical update view: a call sees the clauses of the moment it began.
%? stock(I, _), assertz(stock(I, 9)).
%= I = nails
%= I = glue
%= I = tape
%? stock(I, _), retractall(stock(_, _)).
%= I = nails
%= I = glue
%= I = tape

% Making and removing predicates.
%? retractall(fresh(_)), \+ fresh(_).
%= true
%? dynamic([a/1, (b/0, c//0)]), \+ a(_), \+ b, \+ c(_, _).
%= true
%? abolish(stock/2), stock(_, _).
%! existence_error(procedure,stock/2)
%? abolish(stock/2), assertz(stock(saw, 1)), stock(I, _).
%= I = saw
%? set_prolog_flag(unknown, fail), _G = nowhere, call(_G).
%= false

% Errors.
%? assertz(_).
%! instantiation_error
%? assertz((broken :- 4)).
%! type_error(callable,4)
% Only when compiled:
%? assertz(supplier(bolts)).
%! permission_error(modify,static_procedure,supplier/1)
%? asserta(atom(_)).
%! permission_error(modify,static_procedure,atom/1)
%? assertz(nextto(a, b, c)), nextto(X, _, _).
%= X = a
% Only when compiled:
%? retract(supplier(_)).
%! permission_error(modify,static_procedure,supplier/1)
% Only when compiled:
%? clause(supplier(_), _).
%! permission_error(access,private_procedure,supplier/1)
%? clause(stock(_, _), 4).
%! type_error(callable,4)
%? abolish(stock/two).
%! type_error(integer,two)
%? abolish(stock).
%! type_error(predicate_indicator,stock)

% Reflection.
%? current_predicate(N/1), memberchk(N, [supplier, scarce, ordered, atom, stock]).
%= N = ordered
%= N = scarce
%= N = supplier
%? current_predicate(append/3).
%= false
%? current_predicate(N, stock(_, _)).
%= N = stock
%? current_predicate(stock/two).
%! type_error(predicate_indicator,stock/two)
%? findall(_P, predicate_property(stock(_, _), _P), L).
%= L = [defined,dynamic,number_of_clauses(3),interpreted]
% Only when compiled:
%? findall(_P, predicate_property(supplier(_), _P), L).
%= L = [defined,static,interpreted]
%? predicate_property(atom_length(_, _), built_in).
%= true
%? predicate_property(nowhere, _).
%= false
