:- facts(rate/2, [key([3])]).
:- facts(rate/2, [key([country])]).
:- facts(rate/2, [columns([country:atom, rate:decimal])]).
:- facts(rates/2, [key([1])]).
:- facts(rate/2, [key([1])]).
:- facts(rate/2, [key([2])]).
rate(de, 19) th [2007, inf].
