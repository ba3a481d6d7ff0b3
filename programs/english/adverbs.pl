% Adverbs, by where they stand. A plain one may come first, before the verb or last. One of manner,
% as most in -ly are, needs a comma if it comes first, and follows the auxiliaries.

defaults(adv{kind:manner}).
:- words(adv{kind:plain}, "again already also always first often once quite really sometimes soon still earlier somehow
    accordingly actually additionally allegedly apparently basically certainly clearly consequently currently definitely essentially eventually
    evidently finally fortunately frequently generally gradually honestly hopefully ideally immediately initially interestingly lately likely luckily
    mainly mostly naturally necessarily normally obviously occasionally originally personally possibly presumably previously probably
    recently regularly reportedly sadly similarly specifically subsequently suddenly supposedly surely surprisingly truly typically ultimately
    undoubtedly unfortunately usually").
:- words(adv{kind:middle}, "almost even just merely nearly only rather simply sure kinda").
:- words(adv{kind:negative}, "barely hardly never rarely scarcely seldom").
% These stand only where a rule names them.
:- words(adv{kind:bound}, "ever anymore either yet ago else how why such way lots plenty").
:- words(adv{kind:final}, "better best early enough far fast faster hard harder late less long longer more most much right
    straight together too twice well wrong alone apart aside fine further open loud close deep high low tight slow worse alike backward upward").
:- words(adv{kind:time}, "now then today tomorrow yesterday tonight later daily forever before afterwards nowadays overnight someday").
:- words(adv{kind:place}, "here there home away back down up out off over around along abroad ahead anywhere everywhere
    nowhere somewhere elsewhere inside outside upstairs downstairs nearby forward behind below above downtown overseas online").
:- words(adv{kind:sentence}, "however maybe perhaps therefore indeed anyway instead thus meanwhile moreover furthermore nevertheless
    nonetheless otherwise hence besides though second overall likewise").

:- words(degree{}, "very real quite too so rather really pretty fairly less least somewhat almost just even kinda").
:- words(focus{quant:negative}, "only").
:- words(focus{quant:plain}, "even just especially").
