holding(Text) :-
    tell('target/edinburgh.tmp'),
    write(Text),
    told.

%? holding('a  b,c'), see('target/edinburgh.tmp'), get0(A), get(B), skip(0',), get(C), get(D), seen.
%= A = 97, B = 98, C = 99, D = -1
%? otherwise, put(0'a), put(b), display(1 + 2), nl.
%> ab+(1,2)
%= true
%? assertz(gone(1)), abolish(gone, 1), \+ current_predicate(gone/1).
%= true
%? holding(':- op(700, xfx, is_a). cat is_a pet. s --> [x].'), consult('target/edinburgh.tmp'), clause(is_a(X, _), true), _Rule = s, phrase(_Rule, L).
%= X = cat, L = [x]
