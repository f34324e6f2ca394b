:- facts(fee/1, [duplicates(all)]).
:- facts(fee/1, [duplicates(keep)]).
:- facts(fee/1, 'merged_facts.csv', [columns([sale:integer]), period(day), duplicates(merge)]).
:- facts(shop/1, 'merged_facts.csv', [columns([shop:atom]), duplicates(merge)]).
:- facts(sale/1, 'merged_facts.csv', [columns([sale:integer]), duplicates(yes)]).
