// Made by build-aux/learn-rates.mjs: do not edit. docs/doubts.md says how to read it.
// It holds words and figures, and no whole name. They were counted in these sources:
// - football.db contributors (openfootball/players), Wikidata contributors (most as extracted by
//   mySociety's EveryPolitician) and the @unitedstates project, CC0 1.0
// - Contains information from the Chadwick Baseball Bureau Persons Register, ODC-By 1.0
// - Carnegie Museum of Art, Pittsburgh, CC0 1.0
// - FiveThirtyEight (fivethirtyeight/data), CC BY 4.0
// - The Museum of Modern Art, New York, CC0 1.0
// - Princeton University Art Museum, CC BY 4.0
// - Tate, CC0 1.0
// - Whitney Museum of American Art, CC0 1.0

/** By language and place, the words that are clearly written otherwise than its table would. */
export const USUAL_CASINGS: Record<string, Record<'given' | 'family', string> | undefined> = {
  en: {
    given: `
Devonte JaJuan LaMonte LaVern LeGrand`,
    family: `
DeArmond DeBarr DeBellis DeBenedetti DeBerry DeBiasi DeBoer DeBruhl DeCamp DeCecco DeConcini DeCosta
DeDonatis DeFabbia DeFilippis DeFoor DeFrancesco DeGaetano DeGeorge DeGette DeGraaf DeGrazia DeGroat
DeHart DeJiulio DeLave DeLazzer DeLeón DeLoach DeLozier DeLucia DeLuna DeMar DeMaria DeMars
DeMartini DeMartino DeMatteis DeMerit DeMichele DeMoisey DeMontreville DeMoss DeMott DeMuth DeNardis
DeNeff DeNoville DePaula DePerno DePriest DePrimo DeRamus DeRenzo DeRose DeSanti DeSanto DeShields
DeSilva DeSousa DeVall DeVaughan DeVormer DeVoss DeWeese DelBene DelRosario DiBernardo DiBlasi
DiCesare DiFabio DiGregorio DiLeo DiMeglio DiMuro DiNicola DiOrio DiPace DiPrima DuBose LaBarbera
LaBella LaBlanc LaBounty LaChapelle LaCorte LaFaive LaFitte LaFleur LaFontaine LaFrance LaGrave
LaGrow LaLonde LaLonge LaLota LaMarche LaPorte LaPresta LaRoche LaRocque LaRose LaSala LaTourette
LeClair LeClaire LeCronier LeFlore LeGros LeJohn LeMaster LePage LeVier Lebron LoBiondo MacFarlane
MacIver ParkeHarrison VanBergen VanBommel VanRemmen VanWyck`,
  },
  und: {
    given: `
JaJuan LaRue LaVern LeGrand`,
    family: `
DeBerry DeCarlo DeFeo DeFrancesco DeGeorge DeGraaf DeGroot DeHart DeJesus DeLeon DeLoach DeLong
DeLucia DeMarco DeMartini DeRosa DeStefano DeYoung DiBenedetto DiPietro LaFleur LaFrance LaLonde
LaRocca LaRue LeClair Lebron`,
  },
};

/** How strongly two or three letters, or a whole word, say that a word is not Turkish. */
export const FOREIGN_PIECES: string = `
5 ^addison$ ^adkins$ ^adonis$ ^adrian$ ^aguilar$ ^aguilera$ ^aguirre$ ^agustin$ ^aidan$ ^akira$
5 ^alain$ ^albin$ ^aldridge$ ^alexis$ ^alice$ ^almeida$ ^alvin$ ^argenis$ ^arias$ ^ariel$ ^atkins$
5 ^atkinson$ ^atsushi$ ^augustin$ ^austin$ ^avila$ ^bailey$ ^baldwin$ ^basil$ ^batista$ ^benedict$
5 ^benitez$ ^benito$ ^benjamin$ ^bill$ ^billy$ ^bin$ ^bird$ ^bishop$ ^blair$ ^bolivar$ ^boris$
5 ^cahill$ ^cain$ ^calvin$ ^cartwright$ ^cecil$ ^cedric$ ^chih$ ^chip$ ^clair$ ^cliff$ ^corbin$
5 ^curtis$ ^cyril$ ^daiki$ ^dailey$ ^daisuke$ ^damian$ ^damien$ ^dani$ ^darin$ ^dariusz$ ^darrin$
5 ^darwin$ ^david$ ^davide$ ^davis$ ^denis$ ^dennis$ ^devin$ ^devlin$ ^diaz$ ^didier$ ^dieter$
5 ^dillard$ ^dion$ ^dirk$ ^dixon$ ^dominik$ ^dustin$ ^dwight$ ^eddie$ ^edwin$ ^efrain$ ^eiji$
5 ^eldridge$ ^eli$ ^elia$ ^elias$ ^eliezer$ ^elijah$ ^elizabeth$ ^elvin$ ^elvis$ ^emil$ ^emile$
5 ^emilio$ ^emily$ ^encarnacion$ ^english$ ^ennis$ ^enrico$ ^enrique$ ^eric$ ^erich$ ^erick$ ^erik$
5 ^ervin$ ^erwin$ ^espinal$ ^espinosa$ ^espinoza$ ^fabian$ ^federico$ ^felipe$ ^felix$ ^feliz$
5 ^ferdinand$ ^fermin$ ^ferris$ ^fidel$ ^filho$ ^filip$ ^fink$ ^finley$ ^finn$ ^fish$ ^fisher$
5 ^francis$ ^frederik$ ^fredrik$ ^gavin$ ^gibbs$ ^gil$ ^gilbert$ ^gilmore$ ^griffin$ ^grimm$
5 ^hamilton$ ^hardin$ ^hastings$ ^hayashi$ ^henri$ ^henrik$ ^hickman$ ^hidalgo$ ^hill$ ^hines$
5 ^hiram$ ^hiroaki$ ^hiroki$ ^hiroyuki$ ^holliday$ ^hui$ ^hyi$ ^ian$ ^ibrahima$ ^igor$ ^iii$ ^ike$
5 ^iker$ ^infante$ ^ingram$ ^ira$ ^irv$ ^irvin$ ^irwin$ ^isaac$ ^isaiah$ ^isao$ ^isidro$ ^ismael$
5 ^israel$ ^ito$ ^ivan$ ^jennifer$ ^jeremiah$ ^jim$ ^jimenez$ ^jin$ ^jordi$ ^josip$ ^kai$ ^kaiser$
5 ^karim$ ^karin$ ^kazimierz$ ^kazuki$ ^keiji$ ^keisuke$ ^kelvin$ ^kenichi$ ^kenji$ ^kermit$ ^kevin$
5 ^kid$ ^kieran$ ^killian$ ^kim$ ^kimura$ ^kirby$ ^kirk$ ^kiyoshi$ ^klein$ ^knight$ ^kobayashi$
5 ^koenig$ ^koichi$ ^koji$ ^kris$ ^ladislav$ ^larkin$ ^levi$ ^lim$ ^lima$ ^lin$ ^lindsay$ ^lisa$
5 ^liu$ ^liz$ ^lombardi$ ^luigi$ ^luiz$ ^macias$ ^maikel$ ^marcin$ ^marin$ ^marlin$ ^martin$
5 ^masaaki$ ^masahiro$ ^masaki$ ^matias$ ^maxime$ ^mcmillan$ ^mcneil$ ^medina$ ^mejias$ ^melvin$
5 ^meredith$ ^micah$ ^michal$ ^miguel$ ^mikael$ ^mike$ ^mikel$ ^mikkel$ ^milan$ ^miller$ ^milt$
5 ^min$ ^miranda$ ^miroslav$ ^misael$ ^mori$ ^mulligan$ ^mullin$ ^naoki$ ^ndiaye$ ^neil$ ^nic$
5 ^nicola$ ^nicolai$ ^nicolas$ ^nicole$ ^nigel$ ^niklas$ ^niko$ ^nils$ ^nina$ ^nix$ ^nixon$ ^olin$
5 ^oliva$ ^oliver$ ^ortiz$ ^otis$ ^padilla$ ^palacios$ ^paris$ ^pereira$ ^perkins$ ^petit$ ^pettit$
5 ^phil$ ^philip$ ^phillip$ ^pimentel$ ^pina$ ^pineda$ ^pittman$ ^price$ ^prince$ ^quentin$ ^rainer$
5 ^ramirez$ ^ratliff$ ^rice$ ^riddle$ ^riggs$ ^riley$ ^rincon$ ^rios$ ^ritter$ ^rivas$ ^rivera$
5 ^rivers$ ^robin$ ^rui$ ^ruiz$ ^sabine$ ^saint$ ^saito$ ^salinas$ ^sasaki$ ^satoshi$ ^sebastian$
5 ^sergio$ ^severino$ ^sheridan$ ^shih$ ^sid$ ^sidney$ ^sik$ ^silas$ ^silva$ ^simon$ ^sims$ ^sin$
5 ^sinclair$ ^singer$ ^skinner$ ^skip$ ^snider$ ^solis$ ^stanislav$ ^sullivan$ ^suzuki$ ^swift$
5 ^tadashi$ ^tai$ ^takahashi$ ^takahiro$ ^takashi$ ^takayuki$ ^takeshi$ ^takumi$ ^tapia$ ^tillman$
5 ^tim$ ^tipton$ ^tito$ ^tobias$ ^tobin$ ^toni$ ^tristan$ ^tsai$ ^ulrich$ ^unai$ ^urbina$ ^uribe$
5 ^valentin$ ^vidal$ ^vincent$ ^virgil$ ^vladimir$ ^weir$ ^whitaker$ ^white$ ^whitey$ ^whitney$
5 ^whittaker$ ^wil$ ^wilbur$ ^wilder$ ^wilhelm$ ^willi$ ^wilmer$ ^win$ ^wright$ ^yuji$ ^yuki$
5 ^yunior$ ^zimmerman$
2.4 o$
2.3 ie
2 ^j ch ea
1.9 ou
1.8 ck ee ei
1.7 wa
1.6 ^w sh
1.5 ^l au ll ss y$
1.4 ia
1.3 ^br st tr ue ui
1.2 ^st eu g$ pp rn tt$ tz
1.1 d$ io ja ll$ nn no on$ ow th tt
1 ^am ^c ^lu ^p ae aw c$ cc e$ ff ji mp ob oo rr s$ sc shi tak tsu vi
0.9 ^mc air br gh har ng$ nt od oe oh rd$ ts ub wi
0.8 ^g ^kr ^vi b$ eva ew he ka$ lo nz om on pet ph ry sp ta$ ter val we x$
0.7 ^f ^gi ^r ai ain aj aka ate azu ben cci ell eo fo ger gr hl hl$ ia$ ian ing je kim lin mil mun
0.7 nat ns ns$ oa of oi oli ot pat qu ro rti tz$ vin yam zak
0.6 ^cl ^cr ^du ^ev ^gu ^h ^he ^no ^sh a$ ael ag ald all am$ and ao are arr ass bo by ck$ cz do eg
0.6 ern es$ eye ez$ fel fr gl h$ hn$ ic ic$ ig irk isa iu jo lf lt$ mar mc mo mur nd ne$ nge or os
0.6 osa ray rek rl$ sti sz th$ tim ton uan uc ug uki vo w$ yn zu zz
0.5 ^ch ^d ^ed ^el ^fr ^gr ^iv ^li ^m ^ma ^mi ^ro ^ry ^s ^tr ^v ac ahl ake aku alv ar ash aya ber bl
0.5 cal cas cec co del dl dy emm err ers ey$ ff$ gg gn go hn hr$ ide imi in ji$ ju ki$ lad lai le
0.5 les lor ls mad mm ni$ nn$ nne om$ pr ra$ raf sk tis tle to tor ty ud us ve$ win yer yo yuk
0.4 ^ai ^al ^bl ^ho ^hs ^hy ^ir ^jo ^ju ^kh ^kl ^la ^ni ^ol ^ph ^pr ^sc ^sl ^sm ^th ^ur ^yo aa aha
0.4 an arc ark ath aul ax bon bre bur car ces ch$ chi cke cr dez dg dia don dt dt$ dun eck ega ehr
0.4 ela elt emp ex fin fra ga ho ick iel ier ii ini io$ iro is iv ix j$ kat kaz kl ks$ laz lb ld lf$
0.4 lip lph ly$ ma mat miy ng nor og oki omi oni ori ort pf pp$ rik rne ro$ rra rt ry$ sik sil son
0.4 ste sus tai te$ ten ti$ tri ucc umi und urk wo yde yle
-0.4 ^a ^do ^eg ^ge ^in ^ko ^re ^ri ^rü ^sö ^te ^us ^uy ^uz ^ve aci ah$ ahm ahr aks ala alt anb asi
-0.4 ati atm azh aş$ ca$ cak cem cu dak dib dog ede eki elv emr enk erv ese esu fai fi gun göl gül
-0.4 gür hic hmi hon hri hul iag iam idi idr if il inç ir$ irr iğ iş$ kem kki kme lek lga lik lka
-0.4 lmi lta lüt men mez mu mus mza nca nli nv nve nü oru par pe$ peh r$ rak ram rau rds rdu rho ri$
-0.4 rif rka rov rur sa saf sai sim sr su t$ tay tem teo tk tok uam uat ul urt vni ya$ yal yar yda
-0.4 yen yla zh zi zir çer çin öm öy üht üç ğe şen
-0.5 ^ar ^ay ^bi ^e ^es ^fe ^ha ^i ^is ^ne ^nu ^pe ^tü ^öz aca ad$ ail auf az az$ aç$ baş bek bul ca
-0.5 ceb cop dil doğ ege emi ene erd ere eç eğ fe gi hac icl ik$ ikr ilm ir is$ kap kay ker kor kç
-0.5 lda lev lla lp md mre mua mz nde nga nka nu olo oy p$ pak por rec res rha rim ruh rç sa$ sad
-0.5 sir sun sö tep tez tu ulu uph ura uz$ uç vah vas vey vit ya yur zai zan ziy çu$ öke öl öme öne
-0.5 üh ğa ği şk
-0.6 ^be ^bü ^ci ^en ^hü ^ku ^me ^ze ^şe af ahi ami azi bah bil bü ce dat dem dor ds$ em fa fat fik
-0.6 fua gay has hli hü i$ ibe inc isk iz$ ka km kü lah lki nel ner nç oz oğl pek ral rda riz rü sin
-0.6 sta sud tar tek tol top tun uh$ unu uz uş zad üle üm ğlu ğr
-0.7 ^kö ^mu ^on ^sa ^to ^u ak ara ars bay ded di dik dü fa$ hat ih$ il$ ip$ iz iç kes kon kut lam
-0.7 lg lti lü met mis mr muh naz nec nur nus ol$ ora osm rh rte ruk sev sez yi yü çu ör üt üz ğl
-0.8 ^so ^sü ah aim ak$ alp as$ ci de$ eni et$ ey eyl fet ha$ if$ in$ iye kö lal lu mal orh oro oş
-0.8 ras rel rla sma tan tti ur$ ut$ uğ üs ğ$
-0.9 ^ak ^ce ^gö ^il ^mü al$ ali ar$ em$ epe ev im$ led maz mü ngi os$ sel tü uf$ uh uk$ şi
-1 boz dur ek iy kar oy$ sü ça öz ü$
-1.1 ^at ^gü ^se ay aç ci$ cu$ ele eş tin ük
-1.2 ^ü bey it$ kan çi ök ön ür şe
-1.3 ^er ^ş an$ ağ gö ih iş lu$ soy çe ün şa
-1.4 ^ç can erk li$ un$
-1.5 at$ ül ş$
-1.6 aş oğ
-1.7 ay$ gü
-1.9 ç$
-2 ^ö`;
