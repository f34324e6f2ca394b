% An error names the built-in that the program called.

blamed(Goal, Name) :-
    catch(Goal, error(_, Context), true),
    (   var(Context)
    ->  Name = nobody
    ;   Context = context(Name, _)
    ).

measure(X) :-
    atom_length(X, _).

%? blamed(measure(_), P).
%= P = atom_length/2
%? blamed(open(_, read, _), P), blamed(open(_, read, _, []), Q).
%= P = open/3, Q = open/4
%? blamed(setof(X, member(X, [1]), no), P).
%= P = setof/3
%? blamed(assertz((head :- 7)), P).
%= P = assertz/1

% Not the built-in that merely ran the goal.
%? blamed(findall(x, char_code(_, _), _), P), blamed(maplist(atom_length, [_], _), Q).
%= P = char_code/2, Q = atom_length/2
%? blamed(findall(x, _ is foo + 1, _), P).
%= P = nobody
%? G = no_such_goal, blamed(findall(x, G, _), P).
%= G = no_such_goal, P = nobody
%? blamed(findall(x, throw(error(mine, _)), _), P).
%= P = nobody

%? set_prolog_flag(iso, true), catch(measure(_), error(_, P), true).
%= P = atom_length/2
