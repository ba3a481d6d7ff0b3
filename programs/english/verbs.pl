% Verbs, by what they take. A verb is in several lists if it has several frames.

defaults(v{subcat:{none|np}, voice:active, passive: +, controls: -, object:any}).

:- words(v{subcat:none}, "agree appear arise struggle arrive bark behave bleed bloom care chat come complain compete cough crawl creep
    cry die dine disagree disappear err perch quack meow purr moo chirp sob dive dream dwell emerge exist fade faint fall flow giggle
    glow go graduate grin happen hesitate hope
    hoot howl hurry insist jog kneel laugh lie listen live look matter nod object occur participate pause pray react remain
    reply respond retire rise roar rush saw scream shine shiver shout sigh sit skate ski sleep slip smile sneeze snore sparkle stare
    stay stumble succeed swim talk think tremble wait wander weep wonder yawn yell
    apologize boast collaborate communicate concur conspire cooperate cope flirt joke mutter vanish act work adapt appeal plead
    promise refuse").
:- words(v{subcat:{none|np}}, "perform answer apply approach argue ask attack attend bake begin believe bend bite blow boil bounce break
    breathe browse burn burst
    call change cheat check cheer choose clean climb close collapse continue cook count crash cross dance deal decide develop dig
    draw dress drink drive drop dry eat end enter escape exercise explain explode fail feed fight finish fish fit flee float fly
    follow forget freeze gather grow guess hang hear help hide hit hunt hurt improve increase join jump kick kiss knock know land
    last lead lean leap learn leave lose marry meet melt miss move notice obey open pack paint park pass pay phone play point
    practice practise pull push quit race read relax remember rest return ride ring roll run sail see sell serve settle sew shake share
    shoot shop shrink shut sign sing sink slide smell smoke speak spin split spread spring stand start steal step stick sting stop
    stretch strike study
    suffer survive swear sweep swing teach tear touch train try turn type understand visit vote wake walk wash watch wave whisper win worry write
    cut wind peck please toss bathe camp chew clap crack dust fry hike hop iron juggle knit lecture rehearse scratch shave
    skip splash squeeze stir swallow text tickle trip twist update whistle wink wrestle
    interview consult investigate confess contribute log march unite").
:- words(v{subcat:np}, "accept achieve add admire admit adopt advise affect afford allow amuse analyse analyze announce annoy appreciate arrange
    arrest assume attract avoid bear beat bind blame bless book borrow bother bring brush build bury buy calculate carry cast catch cause
    celebrate charge chase claim collect combine compare complete concern confirm confuse connect consider contact contain control
    convince copy correct cost cover
    create damage define deliver demand deny describe deserve design destroy devour discover discuss dislike divide doubt earn employ encourage enjoy
    establish examine excite expect express face fear feel fetch fill find fix fold forbid force forgive form frighten gain get give
    goose grab greet grind guard
    handle hate have hire hold hug identify ignore imagine impress include inform injure install intend interest introduce invent invite involve keep
    kill lack lay lend lick lift light like limit list load lock love maintain make man manage mark mean measure mend mention mind
    mistake mix name need observe obtain offer
    order organize overcome owe own parse permit persuade pick plan plant please pour praise prefer prepare present press prevent print
    produce promise
    propose protect prove provide publish punish raise reach realise realize receive recognise recognize recommend record reduce refuse
    regret reject release remind remove
    rent repair repeat replace report represent request require rescue respect review rob save scare search seek select send set show
    solve spell spend spill spoil suggest supply support suppose surprise suspect take taste tell test thank throw tie translate treat
    trust undertake upset use want
    warn waste water wear weigh welcome wipe wish withdraw wrap greet shed slay tread weave bid fling forsake sow thrust wring
    adore assign attach capture chop compose compute construct convert decorate delete determine download edit estimate evaluate
    explore generate implement indicate insert interpret match modify predict purchase resemble satisfy separate
    state store sue transform upload communicate conceal criticize question reference reveal
    say alarm anger astonish classify commit dedicate delight depress devote disgust distress disturb embarrass enable frustrate
    irritate postpone puzzle render resist sadden shock trouble plug wager").
:- words(v{subcat:{none|np}, doubles:either}, "travel cancel label model signal focus quarrel").
:- words(v{subcat:np, object:thing}, "do").
:- words(v{subcat:np_np}, "call consider elect give make name").
:- words(v{subcat:np_np, object:person}, "ask award bake book bring build buy cook cost feed fetch find get grant hand leave lend offer owe
    pass pay promise read sell send serve show sing teach tell throw wish write bet charge deny guarantee save take").
:- words(v{subcat:weather}, "drizzle rain snow").
:- words(v{subcat:pp}, "attach belong bother consist convert figure gain get give identify long mix pour press reach report search seem
    send spill strive switch withdraw feel set sound aim beg charge fear keep").
% These choose their preposition.
:- words(v{subcat:on}, "depend pick rely").
:- words(v{subcat:to}, "amount cling pertain refer resort").
:- words(v{subcat:pp_inf}, "appeal count depend plead rely signal").
:- words(v{subcat:to_ing}, "adapt adjust admit amount come commit confess contribute lead object refer resort return take turn").
:- words(v{subcat:np_to_ing}, "commit dedicate devote limit prefer").
:- words(v{subcat:np_as}, "accept choose classify consider count define describe dismiss identify interpret know list name perceive present
    recognise recognize regard remember report see strike treat use view").
:- words(v{subcat:np_pp}, "put place hand").
:- words(v{subcat:of}, "approve complain die dream hear know smell speak talk think beware consist dispose tire become learn").
:- words(v{subcat:np_of}, "accuse convince inform make remind rob suspect warn").
:- words(v{subcat:particle}, "carry reach get give keep show take add bring catch cut end figure find hold let make mess pick put set use").
:- words(v{subcat:on_np}, "bring fill hand put switch take try turn check plug sign").
:- words(v{subcat:np_on}, "have keep leave let move pass send hook lock throw").
:- words(v{subcat:in}, "break call check drive drop fit fly hang join jump live log look march move read ride run rush sign sleep stay step walk
    creep dine").
:- words(v{subcat:time}, "live sleep stay wait last run spend talk travel walk work drop fall grow increase rise").
:- words(v{subcat:so}, "believe guess hope say suppose think appear seem").
:- words(v{subcat:np_so}, "tell").
:- words(v{subcat:thought}, "think").       % what do you think?
:- words(v{subcat:np_purpose}, "call contact hire meet pay phone ring send visit").
:- words(v{subcat:well}, "do fare").
:- words(v{subcat:{long|place}}, "take").
:- words(v{subcat:dummy_inf}, "cost help hurt pay take").
:- words(v{subcat:np_to_do}, "have need").
% A raising verb passes its subject, or its object, on: there seems to be a problem.
:- words(v{subcat:raising}, "appear begin cease come continue fail go happen have look need prove seem start tend threaten use").
:- words(v{subcat:np_raising}, "acknowledge admit allow anticipate ascertain assume believe cause consider declare deem determine discover
    estimate expect find forbid imagine intend judge know like mean need perceive permit predict prefer presume prove report require
    reveal say show suppose
    think understand want wish").
:- words(v{subcat:it_that}, "appreciate believe deny doubt hate like love regret resent").
:- words(v{subcat:dummy_that}, "appear follow happen seem").
:- words(v{subcat:dummy_np}, "alarm amaze amuse anger annoy astonish bother concern delight depress disappoint disgust distress disturb
    embarrass excite frighten frustrate help hurt impress interest irritate please puzzle sadden scare shock strike suit surprise trouble
    upset worry").
% An infinitive straight after these gives a purpose: stopped to rest.
:- words(v{subcat:purpose}, "act arrive bend call combine compete die eat fight gather hurry kneel leave live meet move pause pay race return
    rise run rush serve sit stand stay stop study train travel turn unite work write").
:- words(v{subcat:promise}, "promise").
:- words(v{subcat:for_inf}, "arrange ask hate hope intend like long love mean plan prefer wait want").
:- words(v{subcat:there}, "appear arise come exist follow go lie live remain stand").
:- words(v{subcat:subjunctive}, "advise ask demand insist move order prefer propose recommend request require suggest urge").
:- words(v{subcat:quote}, "add answer ask call continue cry exclaim explain go mutter read reply say scream shout think whisper write yell").
:- words(v{subcat:particle_that}, "figure find make point turn work").
:- words(v{subcat:np_passive}, "find get have hear keep leave make need see want").
:- words(v{subcat:adjp}, "appear become feel get go grow keep look prove remain seem smell sound stay taste turn come die fall").
:- words(v{subcat:np_adjp}, "consider drive find get keep leave make paint call declare hold prove set think want
    cut kick knock push pull render wipe take").
:- words(v{subcat:base}, "help dare come go").
:- words(v{subcat:np_base}, "feel have hear help let make see watch").
:- words(v{subcat:inf}, "afford agree aim arrange ask attempt choose claim come dare decide deserve expect forget get hate have
    help hesitate hope intend learn like love manage mean need offer plan prefer prepare pretend promise refuse remember strive threaten
    try wait want wish
    bother long struggle vote say").
:- words(v{subcat:np_inf}, "advise ask beg convince enable encourage forbid force get help invite order permit persuade 
    remind require teach tell urge warn
    appoint challenge choose compel entice inspire motivate oblige press push select sway tempt train trust use").
:- words(v{subcat:ing}, "admit avoid begin cease recall consider continue deny dislike enjoy finish go hate imagine keep like love mind
    miss prefer quit regret remember
    start stay stop suggest try anticipate risk practice practise postpone resist").
:- words(v{subcat:np_ing}, "catch find hear keep leave see watch imagine recall remember get have notice picture spend stop
    mind like love hate").
:- words(v{subcat:that}, "admit agree announce argue assume believe bet claim complain confirm decide deny discover doubt dream expect
    explain fear feel find
    forget guess hear hope imagine insist know learn mean mention notice pretend promise prove read realise realize regret remember report say see
    show suggest suppose suspect swear think understand wish write conceal figure reveal confess").
:- words(v{subcat:np_that}, "assure convince inform persuade promise remind show tell warn").
:- words(v{subcat:np_price_that}, "bet wager").
:- words(v{subcat:wish}, "wish").
:- words(v{subcat:nominal}, "become remain").
:- words(v{subcat:to_work}, "come commute cycle drive get go return ride run travel walk").
:- words(v{subcat:wh}, "ask care check decide discover explain forget guess know learn remember say see understand wonder
    recall conceal consider determine discuss figure find hear imagine investigate matter notice question realize research reveal tell think
    ascertain confirm depend indicate study share").
:- words(v{subcat:np_wh}, "ask show teach tell").
:- words(v{subcat:passive}, "get become feel look remain seem stay").

% These name states: they have no progressive, and are not done for a purpose.
stem_features(Verb, v{voice:state}) :-
    memberchk(Verb, [believe, belong, comprise, consist, contain, deserve, dislike, entail, equal, know, owe, own, possess, prefer,
                     resemble, seem, suffice]).
stem_features(Verb, v{passive: -}) :- memberchk(Verb, [become, befall, cost, have, lack, resemble]).
% An infinitive after one of these is its own, and no purpose: "was built to last", but not "was tried to leave".
stem_features(Verb, v{controls: +}) :- once(word(Verb, v{subcat:{inf|raising|promise}})), \+ memberchk(Verb, [choose, mean, plan, use]).

:- irregulars([pres3], "have:has be:is").
:- irregulars([past, pastprt], "be:was:been arise:arose:arisen awake:awoke:awoken bear:bore:borne/born beat:beat:beaten become:became:become begin:began:begun
    bend:bent:bent bet:bet:bet bid:bid:bid bind:bound:bound bite:bit:bitten bleed:bled:bled blow:blew:blown break:broke:broken breed:bred:bred
    bring:brought:brought build:built:built burn:burned/burnt:burned/burnt burst:burst:burst buy:bought:bought cast:cast:cast catch:caught:caught
    choose:chose:chosen cling:clung:clung come:came:come cost:cost:cost creep:crept:crept cut:cut:cut deal:dealt:dealt dig:dug:dug do:did:done
    draw:drew:drawn dream:dreamed/dreamt:dreamed/dreamt drink:drank:drunk drive:drove:driven dwell:dwelt:dwelt eat:ate:eaten
    fall:fell:fallen feed:fed:fed
    feel:felt:felt fight:fought:fought find:found:found flee:fled:fled fling:flung:flung fly:flew:flown forbid:forbade:forbidden
    forget:forgot:forgotten forgive:forgave:forgiven forsake:forsook:forsaken freeze:froze:frozen get:got:gotten/got give:gave:given
    go:went:gone grind:ground:ground
    grow:grew:grown hang:hung:hung have:had:had hear:heard:heard hide:hid:hidden hit:hit:hit hold:held:held hurt:hurt:hurt keep:kept:kept
    kneel:knelt:knelt know:knew:known lay:laid:laid lead:led:led leap:leaped/leapt:leaped/leapt learn:learned/learnt:learned/learnt leave:left:left
    lend:lent:lent let:let:let lie:lay/lied:lain/lied light:lit/lighted:lit/lighted lose:lost:lost make:made:made mean:meant:meant meet:met:met
    mistake:mistook:mistaken overcome:overcame:overcome pay:paid:paid prove:proved:proved/proven put:put:put quit:quit:quit
    read:read:read ride:rode:ridden
    ring:rang:rung rise:rose:risen run:ran:run say:said:said see:saw:seen seek:sought:sought sell:sold:sold send:sent:sent set:set:set
    sew:sewed:sewn shake:shook:shaken shed:shed:shed shine:shone:shone shoot:shot:shot show:showed:shown shrink:shrank:shrunk shut:shut:shut
    sing:sang:sung sink:sank:sunk sit:sat:sat slay:slew:slain sleep:slept:slept slide:slid:slid sling:slung:slung slit:slit:slit smite:smote:smitten
    sow:sowed:sown speak:spoke:spoken speed:sped:sped spend:spent:spent spin:spun:spun spit:spat:spat split:split:split
    spread:spread:spread spring:sprang:sprung
    stand:stood:stood steal:stole:stolen stick:stuck:stuck sting:stung:stung stink:stank:stunk stride:strode:stridden
    strike:struck:struck string:strung:strung
    strive:strove:striven swear:swore:sworn sweep:swept:swept swell:swelled:swollen swim:swam:swum swing:swung:swung take:took:taken
    teach:taught:taught tear:tore:torn
    tell:told:told think:thought:thought throw:threw:thrown thrust:thrust:thrust tread:trod:trodden understand:understood:understood
    undertake:undertook:undertaken upset:upset:upset wake:woke:woken wear:wore:worn weave:wove:woven weep:wept:wept win:won:won
    wind:wound:wound withdraw:withdrew:withdrawn wring:wrung:wrung write:wrote:written").
