% Nouns. mass:+ needs no determiner; a noun that is both leaves it open.

% The table gives each its sex: male, female, person, animal, group, thing or any; and verbal:+ if it is more often a verb.
defaults(n{mass: -, subcat:none, time: -, sex:thing, has_plural: +, verbal: -}).
cluster(both, _{mass:{(+)|(-)}}).

:- words(n{}, "abbey accident account act actor address adult agency agent airline
    airport album animal answer ant apartment apple application area arm army arrow article artist
    aunt author award baby back bag baker ball banana band bank bar bark barn base basket bat bath bathroom battle beach bean
    bear beard bed bedroom bee bell belt bench bicycle bike bill bird birthday biscuit blanket block board boat body bone
    book boot border boss bottle bottom bowl box boy brain branch bridge brother brush bucket budget building bus
    button cabin camera camp campaign can candidate candle cap captain car card career carpet carrot case castle
    cat ceiling cell center centre chain chair challenge champion channel chapter character chart chef chest chin
    church circle citizen city clerk client clock cloud club coach coast coat coin colleague collection column
    comment committee company computer concert condition conference conversation cook
    cookie copy corner cost country couple course cousin cow crowd cry cup customer dad dance date daughter
    deal degree department description desk device diary dictionary difference direction director
    dish doctor document dog doll dollar door dream dress driver drum duck ear edge editor egg election
    element elephant employee end enemy engine engineer environment essay event exam example
    exercise expert eye face factor factory fairy fan farm farmer father feature fence field figure file
    finger flag flight floor flower fly folder forest fork fox friend frog function game garage garden gate gift girl
    goal goat government grandfather grandmother group guest gun guy hall hammer hand hat head heart hero
    hill hole holiday hood horse hospital host hotel house husband image individual insect instrument interview island
    issue item jacket job joke journey judge kid king kitchen kitten knee knight lady lake lamp lawyer leader leg lesson
    letter level library limit line link lion lip list location lock machine magazine manager map mariner market match
    meal meeting member menu message method mile minister mirror mistake model monkey moon mother mountain mouth
    movie mum museum musketeer name nation neck neighbor neighbour nest network newspaper nose note novel number nurse object ocean
    offer office officer opinion option orange organization owl owner page painting pan parent park parser
    partner party passenger patient pattern pen pencil period pet phone photo phrase picture piece pig
    pilot place plane planet plant plate player pocket poem poet point pond pool position post pot potato
    president price prince princess prize problem product professor program project pupil puppy queen
    question rabbit race radio rat rate reader receptionist record region relationship report request restaurant result
    ring river road robot role roof room root rope rose sailor sandwich sausage saw scene scientist scout screen
    seat secretary section seed sentence shape ship shirt shoe shop shoulder show side singer sister site
    situation size skill skirt sky smile snake sock soldier solution son song sound source speaker spider spoon stage stair star
    state station stick stomach store storm story stranger street structure student subject suit sun surface symbol system table
    tail tale task taxi teacher team teapot telephone telescope term test thing ticket tiger title tomato tool top topic tower
    toy train tree trip truck turn type umbrella uncle unit university user valley vase vegetable verb noun video
    village visit visitor voice waiter walk wall wallet watch website wedding wheel window wing winner
    word worker world writer yard zoo east west north south front rest middle future past kind bit piece monk abbot
    bun cart cave crown dragon giant ghost hunter lamb mat parrot pear pie pirate pony rider shed sword wizard witch woman man child
    foot tooth goose mouse ox louse leaf knife wife wolf shelf loaf thief calf half scarf crisis thesis hypothesis
    criterion phenomenon corpus cactus fungus index gentleman policeman grandchild stimulus basis
    algorithm amount ankle astronomer attic bagel balloon barber blackboard blouse bookstore bug burger bush
    butterfly cafe cage camel canal cannon chairman cherry cinema classroom closet complaint couch crow croissant
    cupboard dentist desert dinosaur dolphin donkey drawer eagle elbow elevator envelope fireman fridge giraffe glove
    gorilla grape gym hamburger hamster helicopter hen human institute jar jungle kangaroo kettle keyboard kite ladder
    laptop lecture lemon linguist lizard magician mailman mall mango mom motorcycle mushroom napkin nephew niece notebook
    nut onion oven pair palace pancake panda password path peach peanut penguin pillow plum postman programmer puzzle
    rainbow recipe relative rocket sailboat shark shell shore shower sidewalk sofa squirrel stadium statue strawberry
    suitcase supermarket sweater textbook theater theatre thumb toe toilet tourist towel tunnel turtle unicorn
    vaccine waitress whale worm zebra clue phase round").
:- words(n{with:both}, "age art staff beer breakfast business cake change cheese chicken chocolate class coffee color colour control crime
    culture danger death dinner drink energy experience fear fire food force fruit glass ground hair history home hope ice industry
    interest juice language law life light love lunch material meat medicine memory metal noise oil pain paper pizza pleasure power practice
    quality school science service society soup space speech sport stone study style success supper support talk tea technology
    television thought trade use value war wine wind wood work care size tin water grass rain snow cream
    candy grain pepperoni sense toast yogurt guitar piano trumpet veena violin").
:- words(n{mass: +, has_plural: -}, "adolescence adulthood packaging advice anger attention blood butter cash chess courage dust education
    electricity equipment evidence faith flour fun furniture gold health help homework honey information
    intelligence justice knowledge logic luck luggage mail management milk money mud music news peace
    progress research rice safety silver sleep smoke software steel stuff tennis traffic
    weather wealth wool
    beef biology chemistry corn covid golf honesty jazz lightning linguistics malt math
    mathematics midnight noon pasta physics poetry pork processing programming semantics soccer spaghetti spam sunshine syntax thunder wheat").
:- words(n{with:both}, "air baseball basketball beauty bread counsel cricket damage earth football freedom goodbye nature partnership
    pepper production
    recess salt sand silence soap strength sugar trouble truth
    action activity advantage agreement capital cause college connection court cover debate design detail effect email entry error
    film form grammar mind order part play policy prison process purpose review rock salad sea text theory town analysis vacation
    hold rule contract grade family community").
:- words(n{time: +}, "afternoon century day decade evening hour minute moment month morning season second week weekend year").
:- words(n{time: +, with:both}, "night spring summer autumn winter").
:- words(n{time: +, with:both, subcat:inf}, "time").
:- words(n{subcat:inf}, "attempt chance decision plan right way wish").
:- words(n{subcat:inf, with:both}, "ability authority capacity choice desire duty effort failure incentive intention mandate
    need obligation opportunity permission pressure proposal reason refusal responsibility tendency willingness").
:- words(n{subcat:that}, "argument assumption claim conclusion idea impression notion possibility
    promise rumour sign statement suggestion").
:- words(n{subcat:that, with:both}, "belief doubt fact feeling view").
:- words(n{subcat:wh}, "clue doubt idea question").
:- words(n{subcat:{none|to_ing}}, "alternative approach barrier guide key objection obstacle secret step").
:- words(n{mass: -, sex:any}, "being").
:- words(n{mass: -, sex:person}, "person").
% These stay plural before another noun: a savings account.
:- words(n{subcat:classifier, agr:'3p'}, "arms arts awards communications customs drugs earnings operations parts resources rights sales
    savings securities services sports systems weapons").
:- words(n{subcat:numbered}, "act age chapter day grade level line number page part phase room round section stage step").
:- words(n{subcat:quantity}, "lot").
:- words(n{subcat:single}, "will").
% One who holds an office needs no determiner: she was elected president.
:- words(n{subcat:role, sex:person}, "captain chair chairman director editor head king leader mayor president queen secretary treasurer").
:- words(n{sex:any, subcat:pronoun}, "one").
:- words(n{sex:any, agr:'3p'}, "others").
:- words(n{agr:{'3s'|'3p'}, irreg_pl: +}, "aircraft series species means").
:- words(n{agr:{'3s'|'3p'}, irreg_pl: +, sex:animal}, "sheep deer buffalo salmon bison moose offspring swine trout").
:- words(n{agr:{'3s'|'3p'}, irreg_pl: +, with:both}, "fish data").
:- words(n{agr:'3p'}, "cattle clothes scissors trousers jeans thanks pajamas pyjamas pants binoculars").
:- words(n{agr:'3p', sex:group}, "police personnel clergy folk crew faculty staff").

:- irregulars([plural], "man:men woman:women child:children person:people/persons foot:feet tooth:teeth goose:geese mouse:mice
    ox:oxen louse:lice leaf:leaves knife:knives wife:wives life:lives wolf:wolves shelf:shelves loaf:loaves thief:thieves
    calf:calves half:halves scarf:scarves analysis:analyses crisis:crises thesis:theses hypothesis:hypotheses basis:bases
    criterion:criteria phenomenon:phenomena corpus:corpora cactus:cacti fungus:fungi stimulus:stimuli index:indices/indexes
    gentleman:gentlemen policeman:policemen chairman:chairmen fireman:firemen mailman:mailmen postman:postmen
    grandchild:grandchildren stomach:stomachs").
