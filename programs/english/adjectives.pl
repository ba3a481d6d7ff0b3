% Adjectives. The short ones take -er and -est; library(lexicon) makes adverbs in -ly.

defaults(adj{subcat:none, more: +}).

:- words(adj{}, "angry big bitter black blind blue bold brief bright broad brown calm clean clever cold
    cute dark dear deep dirty dry dull early empty far fast fat firm flat fresh friendly full gentle gray green grey
    healthy heavy high hot huge hungry large late lazy light little lonely long loud low mad narrow near new noisy old
    pale pink poor pretty pure quiet red rich rough round sharp short shy sick small smooth
    soft sour steady strict strong tall tasty thick thin thirsty tidy tight tiny ugly warm weak wet white wide wild young yellow
    bald cloudy fluffy foggy furry greedy guilty juicy messy murky naughty rainy salty shiny sleepy spicy sunny windy").
:- words(adj{short: -}, "actual active alive alone ancient annual artificial asleep awake basic beautiful
    bored broken central classic colorless complete complex current dead definite delicious different direct
    double electric elegant enormous entire equal exact familiar famous favorite favourite final first foreign
    formal former frequent frozen furious general generous golden honest hospitable human ill immediate intelligent
    interested international last local main major married medical modern national nervous next only
    ordinary original other own particular patient perfect personal political popular powerful previous private professional proper
    public purple real recent
    regular same second serious silent single sizeable social special square steadfast successful sudden third tired
    total various whole wooden Arabian French American British Chinese Indian Italian German Spanish
    Japanese Russian Christian Jewish Muslim Catholic Roman Greek Irish Scottish Dutch African Asian European Latin
    ambiguous efficient grammatical jealous linguistic mortal nonexecutive
    separate standard unique well-known").

% fact: it is clear that he left.
:- words(adj{subcat:fact}, "clear funny lovely neat plain rare sweet").
:- words(adj{subcat:fact, short: -}, "alarming apparent arguable astonishing awesome conceivable correct debatable disappointing disturbing doubtful
    encouraging evident excellent extraordinary false fantastic improbable inconceivable incredible inevitable ironic notable noteworthy obvious
    outrageous plausible probable questionable regrettable remarkable shocking significant striking tragic true unbelievable uncertain unclear
    undeniable understandable unfortunate unknown untrue worrying").
% ing: busy cooking. to_ing: close to winning.
:- words(adj{subcat:{none|ing}}, "busy").
:- words(adj{subcat:{none|to_ing}}, "close").
:- words(adj{subcat:{none|to_ing}, short: -}, "accustomed addicted committed dedicated devoted open opposed similar used").

% inf: eager to please. raising: likely to rain. tough: easy to please. it: it is wise to go. that: glad that you came.
:- words(adj{subcat:{inf|that}}, "glad happy lucky proud sorry").
:- words(adj{subcat:{inf|that}, short: -}, "afraid amazed ashamed astonished aware concerned confident content convinced delighted determined
    disappointed excited fortunate grateful hopeful pleased relieved shocked surprised thankful thrilled upset worried").
:- words(adj{subcat:inf}, "free keen quick slow").
:- words(adj{subcat:inf, short: -}, "able anxious available careful curious eager eligible hesitant honored inclined prepared qualified reluctant
    scared unable unwilling welcome willing").
:- words(adj{subcat:{inf|it|that}}, "sad right").
:- words(adj{subcat:{inf|it}}, "brave crazy cruel kind polite rude silly smart stupid wise wrong").
:- words(adj{subcat:{inf|tough}}, "fit ready").
:- words(adj{subcat:{raising|that}, short: -}, "certain sure").
:- words(adj{subcat:raising, short: -}, "about apt bound due liable likely unlikely").
:- words(adj{subcat:{tough|it}}, "bad cheap cool easy fair fine good great hard nice odd safe scary simple strange tough tricky weird").
:- words(adj{subcat:{tough|it}, short: -}, "amazing amusing annoying awful awkward boring challenging comfortable convenient dangerous delightful
    depressing difficult embarrassing enjoyable entertaining essential exciting expensive fascinating frustrating fun helpful horrible
    illegal important
    impossible interesting irritating necessary painful pleasant possible terrible tiring uncomfortable unpleasant useful useless wonderful").
:- words(adj{subcat:it, short: -}, "advisable desirable imperative preferable worthwhile
    absurd appropriate common critical crucial customary foolish inappropriate legal natural normal okay
    reasonable ridiculous sufficient surprising typical unfair unnecessary unusual usual vital").
:- words(adj{subcat:{np|ing}, short: -}, "worth").

% Some stand only before a noun, some only after a verb; and some never take "more" or "most".
stem_features(Word, adj{place:before}) :- memberchk(Word, [chief, elder, entire, former, latter, main, mere, only, own, previous, sole, utter]).
stem_features(Word, adj{place:after}) :- memberchk(Word, [afraid, alike, alive, alone, ashamed, asleep, awake, unable]).
stem_features(Word, adj{more: -}) :-
    memberchk(Word, [bad, big, cheap, fast, good, great, high, hot, large, long, low, old, short, small, tall, young]).

:- irregulars([comparative, superlative], "good:better:best bad:worse:worst far:farther/further:farthest/furthest little:littler:littlest").
