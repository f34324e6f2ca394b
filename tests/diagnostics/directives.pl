:- dynamic stock, price/2, write/1.
:- op(1300, xfx, likes).
:- set_prolog_flag(double_quotes, text).
:- set_prolog_flag(decimal, exact).
:- time_domain(date).
:- time_domain(clock).
:- meta_predicate twice(goal).
:- initialization(true, later).
:- use_module(library(list)).
:- entry(price(+net:money)).
:- entry(price(net)).
:- module_transparent(p/1).
:- unit(shop(Town, open, Town)).
:- input(order/1).
:- module(late, []).
