% The auxiliaries, and their forms.

% nt: + needs n't, - refuses it. A clitic does not invert, or stand alone.
% aux is the kind of auxiliary, and over the kinds that may come next.
cluster(modal, _{aux:modal, vform:pres, takes:base}).
cluster(be, _{root:be, aux:be, takes:{ing|passive|predicate}, over:{none|be}}).
cluster(have, _{root:have, aux:have, takes:pastprt}).
cluster(do, _{root:do, aux:do, takes:base, over:none}).
cluster(clitic, _{inverts: -, nt: -}).
cluster(plural, _{vform:pres, agr:{'1s'|'2s'|'1p'|'2p'|'3p'}}).
cluster(singular, _{vform:pres, agr:'3s'}).

:- words(aux{with:modal}, "could would should must might").
:- words(aux{with:modal, nt: -}, "can will shall may").
word(ca,     aux{with:modal, nt: +, root:can}).
word(wo,     aux{with:modal, nt: +, root:will}).
word(sha,    aux{with:modal, nt: +, root:shall}).
word('\'ll', aux{with:[modal, clitic], root:will}).
word('\'d',  aux{with:[modal, clitic], root:would}).
word(be,     aux{with:be, vform:base}).
word(been,   aux{with:be, vform:pastprt}).
word(being,  aux{with:be, vform:ing, takes:{passive|predicate}}).
word(am,     aux{with:be, vform:pres, agr:'1s', nt: -}).
word('\'m',  aux{with:[be, clitic], vform:pres, agr:'1s'}).
word(is,     aux{with:[be, singular]}).
word('\'s',  aux{with:[be, singular], nt: -}).
word(are,    aux{with:be, vform:pres, agr:{'2s'|'1p'|'2p'|'3p'}}).
word('\'re', aux{with:[be, clitic], vform:pres, agr:{'2s'|'1p'|'2p'|'3p'}}).
word(was,    aux{with:be, vform:past, agr:{'1s'|'3s'}}).
word(ai,     aux{with:be, vform:pres, nt: +, root:ai}).
word(were,   aux{with:be, vform:past, agr:{'2s'|'1p'|'2p'|'3p'}}).
word(have,   aux{with:have, vform:base}).
word(have,   aux{with:[have, plural]}).
word('\'ve', aux{with:[have, plural, clitic]}).
word(has,    aux{with:[have, singular]}).
word('\'s',  aux{with:[have, singular, clitic]}).
word('\'ve', aux{with:[have, clitic], vform:base}).
word(having, aux{with:have, vform:ing}).
word(had,    aux{with:have, vform:past}).
word('\'d',  aux{with:[have, clitic], vform:past}).
word(do,     aux{with:[do, plural]}).
word(does,   aux{with:[do, singular]}).
word(did,    aux{with:do, vform:past}).
