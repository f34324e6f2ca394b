% Disjunctive heads, under minimal models.

:- chronolog(walk).
first junction.
next left ; next right :- junction.
junction :- left.
junction :- right.

:- chronolog(cycle).
first a ; first b.
a :- b.
b :- a.
first c ; first d.
c :- d.

:- chronolog(coin).
side(heads) ; side(tails).
first won ; first next won.
unknown(_X) ; lost.

% Six birds share five holes, which resolution alone would branch on too often.
:- chronolog(loft).
first nest(B, 1) ; first nest(B, 2) ; first nest(B, 3) ; first nest(B, 4) ; first nest(B, 5) :- bird(B).
first shared :- first nest(A, H), first nest(B, H), A < B.
first bird(1).
first bird(B) :- first bird(A), A < 6, B is A + 1.

%? certain(walk, junction at 200).
%= true
%? certain(walk, left at 200).
%= false
%? possible(walk, (left at 7, right at 200)).
%= true
%? possible(walk, (left at 200, right at 200)).
%= false
%? certain(cycle, (a at 0, b at 0, c at 0)).
%= true
%? possible(cycle, d at _).
%= false
%? certain(coin, side(_) at 3).
%= false
%? possible(coin, side(S) at -3).
%= S = heads
%= S = tails
%? certain(coin, (side(heads) at 0 ; side(tails) at 1)).
%= false
%? certain(coin, (side(A) at 0 ; side(B) at 0)).
%= A = heads, B = tails
%= A = tails, B = heads
%? certain_answers(coin, N, won at N, Set).
%= Set = [0,1]
%? findall(N-Set, limit(2, certain_answers(coin, S, side(S) at N, Set)), All).
%= All = [0-[heads,tails],1-[heads,tails]]
%? possible(coin, unknown(_) at 0).
%! instantiation_error
%? certain(loft, shared at 0).
%= true
%? possible(loft, (nest(1, 1) at 0, nest(1, 2) at 0)).
%= false
