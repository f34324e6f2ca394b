% Updates, transactions and past knowledge. The compiler defines the operators of classes, in
% programs that have them, as calls of the names here that start with a dollar.

:- module(classes, [as_of/2, transaction/1, '$class_at'/2, '$class_update'/2]).

:- meta_predicate(as_of(?, 0)).
:- meta_predicate(transaction(0)).

%! as_of(+Moment, :Goal) is nondet.
as_of(Moment, Goal) :-
    '$enter_moment'(Moment, Outer),
    call(Goal),
    '$leave_moment'(Outer).

%! transaction(:Goal) is semidet.
transaction(Goal) :-
    '$begin_transaction',
    once(Goal),
    '$commit_transaction',
    !.

%! '$class_at'(+Goal, ?When) is nondet.
'$class_at'(Goal, When) :-
    '$class_dated'(Goal, When, Dated),
    call(Dated).

%! '$class_update'(+Update, +Dating) is nondet.
'$class_update'(Update, Dating) :-
    '$class_extent'(Update, Dating, Extent),
    arg(1, Update, Goal),
    (   Update = +(_)
    ->  transaction('$class_insert'(Goal, Extent))
    ;   findall(Oid, match(Extent, Goal, Oid, _), Found),
        sort(Found, Oids),
        member(Oid, Oids),
        transaction(update_object(Update, Goal, Oid, Extent))
    ).

% The object is matched again inside the transaction, so that no other writer comes in between.
update_object(Update, Goal, Oid, Extent) :-
    findall(Update-Part, match(Extent, Goal, Oid, Part), Matches),
    Matches = [First-_|_],
    apply_all(Matches, Oid),
    Update = First.

apply_all([], _).
apply_all([Update-Part|Matches], Oid) :-
    '$class_apply'(Update, Oid, Part),
    apply_all(Matches, Oid).

match(timeless, Goal, Oid, timeless) :-
    '$class_object'(Goal, Oid).
match(th(Window), Goal, Oid, th(Period)) :-
    timeline('$class_object'(Goal, Oid), Window, Period).
match(in(Window), Goal, Oid, in(Period)) :-
    '$class_uncertain'(Goal, Window, Oid, Period, Rest),
    '$th'(Rest, Period).
