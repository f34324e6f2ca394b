:- type(family, record([name:atom, children:list(family)])).
