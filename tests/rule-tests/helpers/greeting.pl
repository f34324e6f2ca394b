:- module(greeting, [greeting/1]).

greeting(hello).
