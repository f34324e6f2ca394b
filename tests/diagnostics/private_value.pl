:- module(levy, []).
:- value(rate(-rate:integer)).
rate(1).
