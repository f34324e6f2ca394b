% Grammar rules, compiled and called through phrase/2,3.

sum(Total) -->
    digit(First),
    (   "+"
    ->  sum(Rest),
        { Total is First + Rest }
    ;   { Total = First }
    ).

digit(Value) -->
    [Code],
    { Code >= 0'0, Code =< 0'9, Value is Code - 0'0 }.

next(Token), [Token] -->
    [Token].

twice(Body) -->
    Body,
    Body.

%? phrase(sum(N), "1+2+4").
%= N = 7
%? phrase(next(T), [a, b], Rest).
%= T = a, Rest = [a,b]
%? phrase(twice(([a] ; [b])), [b, X]).
%= X = a
%= X = b
%? phrase((([a] ; [b]), !), List).
%= List = [a]
%? member(T, [a, c]), phrase((\+ [c], [_]), [T]).
%= T = a
%? expand_term((a --> [x], b), _C), portray_clause(_C).
%> a(A, B) :-
%>     A=[x|C],
%>     b(C, B).
%= true
%? expand_term(fact, T).
%= T = fact
%? dcg_translate_rule((a --> 1), _).
%! type_error(callable,1)
%? phrase(_, []).
%! instantiation_error
%? phrase(sum(_), text).
%! type_error(list,text)
