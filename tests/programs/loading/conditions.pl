:- dynamic option/1.
:- assertz(option(fast)).

size(3).
append(own, _, _).

:- if(current_prolog_flag(bounded, true)).
kept(bounded).
:- elif((size(N), N > 2, append(own, _, _))).
kept(own_predicates).
:- if(fail).
this is ) no Prolog.
:- if(true).
kept(nested).
:- else.
kept(nested_else).
:- endif.
:- else.
kept(else).
:- endif.
:- else.
kept(last).
:- endif.

:- if((current_predicate(size/1), \+ current_predicate(later/0), option(fast))).
kept(so_far).
:- endif.

:- if((exists_source(library(lists)), \+ exists_source(absent), \+ catch(nothing, _, fail))).
kept(sources).
:- endif.

later.

:- forall(member(Name, [likes, knows]), op(700, xfx, Name)).

ann likes bob.

%? findall(X, kept(X), Xs).
%= Xs = [own_predicates,else,so_far,sources]
%? findall(X, option(X), Xs).
%= Xs = [fast]
%? Who likes bob.
%= Who = ann
