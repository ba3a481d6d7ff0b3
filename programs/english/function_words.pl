% Pronouns, determiners, prepositions and their like. Words with one root are forms of each other.

% ref is what a phrase can refer to: i, we, you, he, she, it, people, things; or nothing: dummy, there.
% A team or a school is also a group, which can be told or sent something; so may be an unknown name.
% other is what the subject may be, when this is the object: not "I saw me".
word('I',  pro{agr:'1s', case:nom, ref:i, root:me}).
word(me,   pro{agr:'1s', case:acc, ref:i, other:{you|he|she|it|group|people|things}}).
word(we,   pro{agr:'1p', case:nom, ref:we, root:us}).
word(us,   pro{agr:'1p', case:acc, ref:we, other:{you|he|she|it|group|people|things}}).
word(you,  pro{agr:{'2s'|'2p'}, ref:you, other:{i|we|he|she|it|group|people|things}}).
word(he,   pro{agr:'3s', case:nom, ref:he, root:him}).
word(him,  pro{agr:'3s', case:acc, ref:he}).
word(she,  pro{agr:'3s', case:nom, ref:she, root:her}).
word(her,  pro{agr:'3s', case:acc, ref:she}).
word(it,   pro{agr:'3s', ref:{it|group|dummy}}).
word(they, pro{agr:'3p', case:nom, ref:{people|things}, root:them}).
word(them, pro{agr:'3p', case:acc, ref:{people|things}}).
:- words(pro{agr:{'3s'|'3p'}, ref:{it|things}}, "mine yours his hers ours theirs").

cluster(self, _{root:oneself}).
word(myself,     reflexive{with:self, self:i}).
word(ourselves,  reflexive{with:self, self:we}).
word(himself,    reflexive{with:self, self:he}).
word(herself,    reflexive{with:self, self:she}).
word(itself,     reflexive{with:self, self:{it|group}}).
word(themselves, reflexive{with:self, self:{people|things}}).
:- words(reflexive{with:self, self:you}, "yourself yourselves").
:- words(reflexive{with:self, self:{he|she}}, "oneself").

% quant: a negative one allows "ever", and a strong one cannot follow "there is".
% "any" is the subject of a past event only in a question or under a negative.
:- words(indefinite{quant:plain, ref:{he|she|people}}, "someone somebody").
:- words(indefinite{quant:any, ref:{he|she|people}}, "anyone anybody").
:- words(indefinite{quant:plain, ref:it}, "something").
:- words(indefinite{quant:any, ref:it}, "anything").
:- words(indefinite{quant:strong, ref:{he|she|people}}, "everyone everybody").
:- words(indefinite{quant:strong, ref:it}, "everything").
:- words(indefinite{quant:negative, ref:{he|she|people}}, "nobody").
:- words(indefinite{quant:negative, ref:it}, "nothing").

% alone: + if it needs no noun.
defaults(det{agr:{'3s'|'3p'}, alone: -, definite: -, quant:plain}).
:- words(det{definite: +}, "the my your his her its our their").
:- words(det{agr:'3s', mass: -, root:a}, "a an").
:- words(det{agr:'3s', mass: -, quant:strong}, "every").
:- words(det{agr:'3s', mass: -, alone: +, quant:strong}, "each").
:- words(det{agr:'3s', mass: -, alone: +}, "another either").
:- words(det{agr:'3s', mass: -, alone: +, quant:negative}, "neither").
word(this,  det{agr:'3s', alone: +, definite: +}).
word(that,  det{agr:'3s', alone: +, definite: +}).
word(these, det{agr:'3p', alone: +, definite: +, root:this}).
word(those, det{agr:'3p', alone: +, definite: +, root:that}).
word(many,  det{agr:'3p', alone: +, root:much}).
word(fewer, det{agr:'3p', alone: +, root:less}).
:- words(det{agr:'3p', alone: +}, "several more enough").
:- words(det{agr:'3s', mass: +, alone: +}, "much less little more enough").
:- words(det{agr:'3p', alone: +, quant:strong}, "all both most").
:- words(det{agr:'3s', mass: +, alone: +, quant:strong}, "all most").
:- words(det{agr:'3p', alone: +, quant:negative}, "few").
:- words(det{agr:'3s', mass: -}, "some").
:- words(det{agr:'3s', mass: +, alone: +}, "some").
:- words(det{agr:'3p', alone: +}, "some").
:- words(det{alone: +, quant:any}, "any").
:- words(det{quant:negative}, "no").
:- words(number{agr:'3s'}, "one").
:- words(number{agr:'3p'}, "zero two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen
    sixteen seventeen eighteen nineteen twenty thirty forty fifty sixty seventy eighty ninety").
:- words(multiplier{}, "dozen hundred thousand million billion trillion").

% time is the kind of time that it takes: on Monday, in May, at six o'clock.
defaults(p{of: -}).
word(to, p{verbal: -}).                          % "to work" and "to interview nurses" are infinitives
word(on, p{time:{(-)|day}}).
word(in, p{time:{(-)|month}}).
word(at, p{time:{(-)|clock}}).
word(of, p{of: +}).                             % it follows few verbs, so it is no adjunct
:- words(p{}, "about after before by for from without above across against along alongside amid among amongst around
    behind below beneath beside besides between beyond concerning despite down during except including inside into like near off onto
    opposite out outside over past per regarding since through throughout till toward towards under underneath unlike until up upon
    versus via with within").
:- words(particle{}, "up down out off away back").
:- words(conj{contrasts: -}, "and or &").
:- words(conj{contrasts: +}, "but").
:- words(subordinator{}, "after although as because before if once since though till unless until when whenever where whereas wherever while whilst").
:- words(interjection{}, "yes no oh well please hello hi thanks okay ok OK sorry yeah yep yea nope ah ooh hey um uh er wow alas").

% given: only a first name, also a surname, or no first name.
defaults(name{sex:any, given:no, time: -}).
:- words(name{}, "John Jack Mary Jill Sam Bill Mark Rose Sue Bob Ravi Pooja Harry Candace Smith Brown God").
:- words(name{sex:thing, given:no}, "Houston London Paris India China Turkey English").
:- words(name{time:day}, "Monday Tuesday Wednesday Thursday Friday Saturday Sunday").
:- words(name{time:month}, "January February March April May June July August September October November December
    Jan. Feb. Aug. Sept. Oct. Nov. Dec.").
:- words(title{}, "Mr. Mrs. Ms. Dr. Prof. St. Mr Mrs Ms Dr").
