holding(Text) :-
    tell('target/consult.tmp'),
    write(Text),
    told.

%? assertz(gone(1)), abolish(gone, 1), \+ current_predicate(gone/1).
%= true
%? holding(':- op(700, xfx, is_a). cat is_a pet. s --> [x].'), consult('target/consult.tmp'), clause(is_a(X, _), true), _Rule = s, phrase(_Rule, L).
%= X = cat, L = [x]
