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

/** How the words with a capital after a prefix begin. */
export const PREFIX_BEGINNINGS: string = `
AlJo AuBu AuCo BeGa BenJa BlindE BreSh CasaG DaCo DaCr DaDa DaJu DaMa DaQu DaRo DaSh DaSi DaVa DaWa
DalPo DeA DeB DeC DeD DeF DeG DeH DeI DeJ DeK DeL DeM DeN DeO DeP DeQ DeR DeS DeT DeV DeW DeY DeZ
DelA DelB DelC DelD DelE DelF DelG DelH DelI DelJ DelK DelL DelM DelN DelO DelP DelQ DelR DelS DelT
DelU DelV DelW DelX DelY DelZ DelaT DellaA DellaB DellaC DellaD DellaE DellaF DellaG DellaH DellaI
DellaJ DellaK DellaL DellaM DellaN DellaO DellaP DellaQ DellaR DellaS DellaT DellaU DellaV DellaW
DellaX DellaY DellaZ DenOt DerMa DesJa DesMe DesRo DiB DiC DiD DiF DiG DiJ DiL DiM DiN DiO DiP DiR
DiS DiT DiV DioGu DonAn DuB DuC DuJ DuP DuR DuS DuV DuW FaGa FitzA FitzB FitzC FitzD FitzE FitzF
FitzG FitzH FitzI FitzJ FitzK FitzL FitzM FitzN FitzO FitzP FitzQ FitzR FitzS FitzT FitzU FitzV
FitzW FitzX FitzY FitzZ GianM GreyB HadjiK JaJu JaKa JaMy JaQu JaVa JaVo JeVa JeanP JoAn JoeDa KaRo
KentoM LaB LaC LaD LaF LaG LaH LaJ LaL LaM LaN LaP LaQ LaR LaS LaT LaV LaceD LanFr LeA LeB LeC LeD
LeF LeG LeJ LeM LeN LeP LeQ LeR LeS LeT LeV LeeMa LeeRo LenDa LiBr LiPe LoBe LoBi LoCi LoCo LoFo
LoGr LoPr LoVu LuJa LuaLu MaVo MacA MacB MacC MacD MacE MacF MacG MacH MacI MacJ MacK MacL MacM MacN
MacO MacP MacQ MacR MacS MacT MacU MacV MacW MacX MacY MacZ MarQu MarSh MarTa MaryA MaxMe OtterR
ParkeH ReDa ReSh RikaiJ RobertA SaVi SanFi SiaHa SirVa SoRe TeSt TeWa VanA VanB VanC VanD VanE VanF
VanG VanH VanI VanJ VanK VanL VanM VanN VanO VanP VanQ VanR VanS VanT VanU VanV VanW VanX VanY VanZ
VandeA VandeB VandeC VandeD VandeE VandeF VandeG VandeH VandeI VandeJ VandeK VandeL VandeM VandeN
VandeO VandeP VandeQ VandeR VandeS VandeT VandeU VandeV VandeW VandeX VandeY VandeZ VandenH VanderA
VanderB VanderC VanderD VanderE VanderF VanderG VanderH VanderI VanderJ VanderK VanderL VanderM
VanderN VanderO VanderP VanderQ VanderR VanderS VanderT VanderU VanderV VanderW VanderX VanderY
VanderZ VonBu VonCa VonDr VonHo VonTu YellowH YongK YuHe ZeEr ДеСа ЛаХу МакГу МакДо МакКа МакКв
МакКе МакКи МакКл МакКэ МакМа МакНа МакФа МакХь`;

/** Words that begin so, or look like initials, and were only ever seen with one capital. */
export const PLAIN_WORDS: string = `
ab ad benjamin benjamín by cy damaso darold daron dashiell davalillo deacon deakins deana deane
deardorff deasley deason deatherage deaton deaver debora deborah debra debré decena declan dedeoğlu
dedrick deibi deighan deion deisel deitch deitz deivi deivid deivis deivy dejan delahanty delahunt
delaney delano delaunay delbert delegada delegado delfin delfino delgadillo delgado delia delio
deller dellinger delmar delmas delmer delmonico delmont delos delpech delphis delton delvin delvis
deman demaree demeter demetri demetrio demetrius demir demiray demirel demirtaş demond denis denise
denison denisov deniz denys dereck derek derick derik deron deryck descamps deschamps deschenes
desiderio deskin deskins desmond despaigne desrosiers destan deters detweiler detwiler devante
deventer devereaux devereux devers devey devin devine devinney devins devlin devoe devonte devyn
dewaele dewald dewar dewey dewhirst deybi deyvi dicent didier dijon dilan dilek dilone dimas dimino
dimitar dimitri dimitrios dimitris dimitrov dineen dinesh diniz dinçer diogenes diogo diomande
diomandé diomedes dionel dionicio dionis dionisio dionne diony dionys diouf diplan disher disla
disney divin dubiel dubourg duboys duprey durak duran durand durant durazo duren durham durieux
duron durukan duryea durán dusan dustal dustin dusty duvall duvergel ed el ev fagan fitzberger
fitzgibbon fitzsimmons fitzsimons fitzwater hy jaques jaquez je joanna karol karoly ky laboy labrada
labrador lacerda lacey lachapel lachemann lachlan lachowicz lacoste ladera ladislas ladislav
lagomarsino lagos lagrange laguna lagunas lagunes lahey lajeskie lajos lalanne lamas lamer lamers
lamey lamin lamine lamond laney lanier lanigan lapaix lapham larez lariviere lasater laske lasko
laskowski lastra latham lathrop latif latimer laval lavan lavender lavery lavin leach leahy leake
leaman leamon leander leary lease leath leatherman leathers leatherwood leavell leavitt leban
lebedenko leber leclerc lederman ledesma ledezma ledoux ledwin lefler lefort legendre leger lejeune
lemoine lemon lemons lemos lemuel lemus lenahan lenihan lenin lepore lerew lesher lesko lesley
leslie lester leszek leticia levan levent levente lever leverenz leverett leverette levey levin
levine levingston levins levinson levis levitt loberg lujan macauley mackey mackie mackin mackintosh
marquand marquardt marques marquette marquetti marquez marquis marqués marsha marshal marshall redan
savidge saville savin savinon savić sorel sorensen sorenson sorey sy testa tester ty vanden
vandenberg vander vanderbilt vanessa vangelis yuhei`;

/** Words that are mostly Turkish, with ı. */
export const DOTLESS_WORDS: string = `
abalıoğlu adıvar akalın akpınar akçalı akın akıncı altıntaş altıntop altıok anıl apaydın araslı
arıbaş arıcan arıcı arıkan asım atlı atıf avcı ayaşlı aydın aşkın bahadır balcı baltacıoğlu balık
barış bayazıt bayındır bayır bağış bozkır bölükbaşı danışman dayı dağlı erkanlı fazıl fırat gaydalı
günaydın gürpınar hacı hacıyev hafız hakkı hazım kabadayı kadıoğlu kalaycıoğlu karslı kasım
kavurmacıoğlu kayalı kazım kâzım kılınç kılıç kılıçoğlu namık nazlı nazım pınar qurbanlı ragıp
rıdvan rıfkı rıza sadık sarıgül sarıkaya sarıoğlu satır sayın sağlık sağıroğlu sıddık sılay sırrı
sıtkı tahtakılıç tanrıkulu tatlıoğlu taşkıran taşçı taşçıoğlu tunalı turanlı tınaz vamık vasıf
yalçın yalım yardımcı yazıcı yazıcıoğlu yağcı yıldırım yıldız yılmaz yırcalı çakır çakıroğlu çalık
çağıran çınar ünaldı ısmayılov ıştın ışık ışın`;

export const RATES: string = `
1.8 .:AA
1.6 +:listed mac+:listed
1.4 -:a:zh
1.3 ':a:und мак+:family мак+:other
1.2 di+*o:family
1.1 de+j*
1 .:CC:given aa:aa:settled yong-
0.9 -seop -sik .:AA:given:en AA:AA:none:last a:de_*en de+*o:family di+*a:family la+f*
0.8 +*uan +gr* -:a:other:other -ju -ok de+f* le+*n:given le+c* mac+#7
0.7 +*arr +*asi +*oss -:A:en -hyi .:AA:last .ii .jr .jr:given .og .og:given AA:AA:settled
0.7 AA:AA:unsettled AA:AA:unsettled:first a:di_*so a:le_*ne a:le_jeune aa:aa:settled:last de+:en
0.7 de+ma* la+ro* mac+:und won-
0.6 ':a:family:C +*ave +bene* +da* +ho* +ju* +mart* +shon* +vaug* +vier +vier* -chun -gi
0.6 .:AA:last:en A:de_camargo A:van_der_keuken A:van_eyben A:von_alemann A:von_boch A:von_martin
0.6 AA:AA:none AA:aa:unsettled:nl a:d_isola a:de_*ry a:van_tongeren aa:di:inner de+*a:family
0.6 de+*r:given de+mar de+va* di+*io gi- la+*a:family la+*e:family la+lo* le+ro* mac+*e:given
0.6 mac+kenzie:given seong- van+s* мак+#5 мак+*д:family
0.5 ':a +*eis +*eon +*gna +*hon +*lay +*ose +*ray +*rre +*rte +bo* +bu* +co* +fl* +grand +john* +lo*
0.5 +lu* +marc* +mich* +monte +sa* +shane +vert +wayn* +wayne -:A:korean:asian -:A:korean:other -su
0.5 -un .:AA:given .sk .sk:given A:de_*ca A:de_*tt A:de_lamónica A:de_latenay A:de_monfried
0.5 A:de_vringer A:de_wilde A:del_*al A:van_*ne A:van_*re A:van_havre A:van_kleef A:van_meene
0.5 A:van_onck A:von_*ky A:von_biel A:von_motesiczky A:von_nessen AA:AA:settled:first
0.5 AA:AA:settled:last AA:AA:unsettled:en AA:van:inner a:de_*as a:de_*ch a:de_sanctis
0.5 a:de_santillana a:del_*ja a:del_naja a:di_francia a:van_*st aA:aA:settled aA:aA:settled:last
0.5 aa:aa:settled:nl aa:aa:settled:pt aa:aa:unsettled:en aa:d:es aa:de:en aa:de:inner byeong- de+*ay
0.5 de+*f:family de+*lo de+*n:given de+*ss de+an* de+arm* de+b* de+g* de+van:given del+*ce del+*io
0.5 del+*to di+*si du+val:given hyeong- hyi- la+*ve la+:en la+co* la+sal* le+*r:family le+r* le+se*
0.5 le+vert le+vert:family le+vo* mac+n* pong- sang- van+*n:family van+:en vander+*s:family
0.4 ':a:given:V ':a:uk +*ain +*anc +*and +*ern +*lle +*ola +*ord +*rue +*var +*yne +*yre +andre
0.4 +bell* +bose +bose* +chia* +cr* +cu* +fant* +fo* +fr* +ha* +ka* +lans +lans* +mast* +master +mu*
0.4 +nardis +pr* +quan +quei* +queis +ro* +sean +sean* +shon +stou* +tu* +vall* +var +var* +vern
0.4 +vert* -bong -chol -hae -han -man -no -seon -to -yeong .:AA:inner .:VV:last .ii:last A:d_*da
0.4 A:d_almeida A:d_avila A:da_cruz A:de_*ck A:de_*do A:de_*er A:de_*in A:de_*ma A:de_*ña
0.4 A:de_alcântara A:de_amaral A:de_amores A:de_arruabarrena A:de_clemente A:de_la_nuez A:de_la_peña
0.4 A:de_préville A:de_valdivia A:de_witt A:du_maurier A:van_*ef A:van_der_leck A:van_durmen
0.4 A:von_wätjen A:y_*zo A:y_madrazo AA:AA:none:en AA:aa:settled:it AA:al-:aa:unsettled
0.4 AA:d:aa:settled AA:de_la:last AA:the:nl Aa:de_la:inner a:al-_mubarak a:al-_sahili a:al-_sharif
0.4 a:al_*if a:al_*li a:d_*lo a:d_aniello a:de_*co a:de_*es a:de_*ly a:de_*na a:de_*ne a:de_fazio
0.4 a:de_geijter a:de_goetzen a:del_*mo a:del_amo a:della_vittoria a:di_*ni a:di_giovani
0.4 a:di_lazzaro a:el_*ar a:el_moktar a:van_aelst a:van_dyck a:van_hoeydonck aa:AA:unsettled:inner
0.4 aa:de:fr aa:van_de:last de+*tt de+ang* de+ange* de+be* de+lau* de+lo* de+mar:given de+nard*
0.4 de+nardis de+nardis:family de+sa* de+san* de+van de+vaug* de+vier:given del+*e:family
0.4 del+*o:family del+c* di+p* di+pi* du+*l:given gyeong- jo+:und la+*ce la+*o:given la+*rn la+*ue
0.4 la+bar* la+fe* la+fl* la+fr* la+gr* la+gro* la+mar* la+pre* la+ru* la+tur* la+var la+var:given
0.4 la+vern la+vern:family la+vine la+vine:family le+*rt le+*t:family le+*te le+vier le+vier:family
0.4 mac+aulay:family mar+quei* mar+queis mar+queis:given mun- quick- su- tae- to- ung- van+#6
0.4 van+*en vander+*ns vander+la* vander+lan* vander+lans vander+lans:family мак+#6
0.3 +*aaf +*ace +*ale +*ang +*eur +*ghn +*ice +*ier +*jon +*non +*nti +*ony +*rdo +*rio +*uth +*vel
0.3 +*zer +alle* +allen +andr* +anth* +anthony +armo* +armond +bar +bar* +barb* +bella +bene +camp
0.3 +camp* +cesa* +cesare +chap* +chapelle +cl* +clai* +dray +dray* +du* +feve* +fevers +garr*
0.3 +garrette +gear* +graa* +graaf +jo* +juan +juan* +leon +leon* +loac* +loach +ma* +marre +mars*
0.3 +matt* +michael +monica +nico* +orio +orio* +pa* +page +page* +prie* +priest +quan* +ramu*
0.3 +ramus +rico +rico* +ru* +sala* +se* +shan* +tourette +valley +vaughn +vias +vias* +vinc* +wine
0.3 +wine* +wo* -:a -bae -dae -hee -hong -hwan -jae -mu -nin -pyo -so -sol -tae -u -yeol A:bin_*bd
0.3 A:bin_abd A:bin_bujang A:bin_gubat A:bin_tuanku A:d_*at A:d_*ty A:d_*uy A:d_agoty A:d_espagnat
0.3 A:d_espouy A:da_*uz A:de_*ay A:de_*im A:de_*ka A:de_*st A:de_*ta A:de_*uz A:de_amorim
0.3 A:de_azevedo A:de_bie A:de_blasis A:de_forest A:de_frutos A:de_karlowska A:de_la_bella
0.3 A:de_la_cruz A:de_la_fuente A:de_luise A:de_meyer A:de_monchaux A:de_percin A:de_vries A:del_*le
0.3 A:del_casal A:des_*ns A:des_gachons A:van_*ck A:van_*in A:van_mieris A:vander_*ij A:vander_kooij
0.3 A:von_*el A:von_*na A:von_prachna A:де_*мо A:де_джіроламо A:фон_*рк A:фон_бисмарк
0.3 AA:aa:settled:es AA:aa:settled:ms AA:aa:unsettled:ar AA:aa:unsettled:last AA:al-:en AA:ben
0.3 AA:ben:AA:settled AA:da:aa:settled AA:de:pl AA:el AA:la AA:le AA:le:last AA:van AA:vander
0.3 AA:vander:aa:settled AA:vander:last AA:vander:nl AA:ван Aa:aa:unsettled:und a:al-_hussaini
0.3 a:al_*ak a:d_*or a:d_*se a:d_*st a:d_arrast a:d_avigdor a:d_haese a:de_*ho a:de_*ti a:de_*ur
0.3 a:de_amesti a:de_carvalho a:de_colone a:de_credico a:de_estudiantes a:de_hirsch a:de_kohary
0.3 a:de_la_garza a:de_la_tour a:de_lory a:de_lugo a:de_martelly a:de_montes a:de_nieves
0.3 a:de_peretti a:de_stael a:de_waal a:della_*ia a:di_*te a:di_belgiojoso a:di_prete a:van_*ot
0.3 a:van_ceulen a:van_damme a:van_eeghen a:van_rogger aa:AA:none:es aa:aa:settled:de aa:d:AA:none
0.3 aa:da:de aa:da:inner aa:de_la:last aa:del:fr aa:di aa:di:pt aa:dos:aa:settled aa:van:last
0.3 aa:van_de aa:van_den:aa:settled aa:van_der chong- de+*af de+*co de+*er de+*is de+*it de+*ni
0.3 de+*t:family de+and* de+andr* de+andre de+andre:given de+armo* de+armond de+ber* de+bru* de+c*
0.3 de+ca* de+car* de+con* de+ge* de+gr* de+graa* de+graaf de+graaf:family de+ha* de+ho* de+ja*
0.3 de+jo* de+jon de+jon:given de+laur* de+lay de+lay:family de+leo* de+leon de+loac* de+loach
0.3 de+loach:family de+luc* de+m* de+mo* de+q* de+qu* de+ramu* de+ramus de+ramus:family de+ro*
0.3 de+sant* de+smi* de+so* de+vau* de+viv* de+wine de+wine:family de+witt:given de+wo* del+#6
0.3 del+b* del+ben* del+bene del+bene:family des+#6 des+j* des+ja* des+jar* di+*ce di+*eo di+*la
0.3 di+*na di+*ti di+ces* di+cesa* di+cesare di+cesare:family di+gia* di+mu* di+rico di+rico:family
0.3 du+*se du+bos* du+bose du+bose:family du+pu* geun- hyong- ja+#4 kwok- la+*n:given la+*od la+*so
0.3 la+*te la+bar la+bar:family la+barb* la+bru* la+chap* la+chapelle la+chapelle:family la+fra*
0.3 la+l* la+lon* la+monte la+monte:given la+roc* la+to* la+tour* la+tourette la+tourette:family
0.3 la+tu* la+valley la+valley:family la+vin* la+vonne:family le+*f:family le+*ur le+*y:given le+b*
0.3 le+cla* le+clai* le+dr* le+dra* le+dray le+dray:family le+garr* le+garrette le+garrette:given
0.3 le+gea* le+j* le+pag* le+page le+page:family le+via* le+vias le+vias:family le+vie* lo+#6
0.3 lo+*o:family mac+#6 mac+*e:family mac+*l:family mac+*r:family mac+:family mac+alle* mac+allen
0.3 mac+allen:family mac+art* mac+br* mac+iv* mar+*on mar+sho* mar+shon mar+shon:given phyo- pu-
0.3 pyong- re+#5 ryong- sha' sha':given sok- thae- ul- van+*ey van+*k:family van+*ll van+b* van+m*
0.3 van+p* van+r* von+:en wan- г'
0.2 ':a:family:V +*aan +*ael +*air +*alt +*aun +*awn +*bar +*bel +*bio +*don +*elo +*ene +*ett +*eón
0.2 +*fee +*ica +*ike +*ini +*ire +*kos +*lap +*len +*leo +*lio +*lme +*lua +*mit +*nzo +*ohn +*ota
0.2 +*oux +*pau +*rae +*rce +*rme +*rod +*roi +*roo +*rse +*run +*sey +*sta +*sto +*tay +*tis +*uin
0.2 +*ure +*usa +*vus +*yke +*анд +*льд +*тіс +*худ +afee +afee* +agui* +aguila +aire* +aires +aula*
0.2 +aulay +batt* +bel +bel* +bias* +bion* +biondo +blan* +blanc +boun* +bounty +bradford +brav*
0.2 +brava +brun +brun* +ca* +carr* +chie* +chien +clere +cron* +cros* +denburg +derwel +deventer
0.2 +do* +en* +enty* +entyre +fante +fe* +fell +fell* +fleu* +fleur +flor* +flore +forc* +force
0.2 +gaet* +gaetano +gard* +garde +geor* +george +gros +gros* +harr* +harrison +hart +hart* +jard*
0.2 +jare* +jaren +jarv* +jarvus +jesu* +jesus +john +ky* +kyri* +kyriakos +lanc* +lap +lap* +laug*
0.2 +laur* +lave +león +león* +lota +lota* +lua +lua* +luci* +lucia +luna +luna* +mair* +maire
0.2 +mann* +marr +marr* +martini +masi +masi* +melo +melo* +meye* +meyer +mieu* +mieux +mita +mois*
0.2 +moisey +mont* +mott* +muro +muro* +mych* +mychal +nasa +nasa* +neff +neff* +neil* +nicola +nike
0.2 +nike* +ostr* +otter +pena +pena* +pi* +piet* +port* +porte +presta +prim* +quie* +quier +quor*
0.2 +quori +rae +rae* +rapa* +rapau +rocco +rod +rod* +roi +roi* +rond +rond* +roo +roo* +saga*
0.2 +sagana +sala +sang +sang* +sant* +sell* +selle +seur +seur* +shar* +shard +shaw* +shawn +shonda
0.2 +silv* +simo* +stourgeon +tay +tay* +to* +torr* +torre +trey +trey* +turn* +turner +valiant
0.2 +valliere +vaughan +veau* +veaux +vel +vel* +vito +vo* +vonn* +voss* +wees* +weese +zu* +дона*
0.2 +дональд +са* +сант* +сантіс +ху* +худ +худ* -:A -:a:ms -:a:other:asian -:a:uk -:a:with_other
0.2 -chang -cheon -gon -gu -gyun -ha -il -je -lung -mo -nam -pil -rim -ryol -sang -sin -sun -uk -ung
0.2 -yang -yong .:AA:inner:en .:VC:last .iv .iv:last A:anak_*un A:anak_belaun A:bin_*ah A:bin_*bi
0.2 A:bin_*ji A:bin_*ku A:bin_habibollah A:bin_haji A:bin_kalbi A:binti_*hd A:binti_mohd A:d_*no
0.2 A:d_arpino A:da_motta A:da_villa A:de_*de A:de_*ed A:de_*nd A:de_*rs A:de_*se A:de_*ul A:de_*ón
0.2 A:de_arrascaeta A:de_fougerolles A:de_havilland A:de_iriondo A:de_jesus A:de_la_mata A:de_leon
0.2 A:de_león A:de_lima A:de_looper A:de_monda A:de_paul A:de_villiers A:de_winter A:del_pozo
0.2 A:del_valle A:di_*co A:di_*io A:du_*er A:du_*is A:du_plessis A:il_*le A:il_caporale A:van_*ch
0.2 A:van_*gh A:van_*pt A:van_dam A:van_den_bossche A:van_der_brempt A:van_der_bruggen
0.2 A:van_der_heyden A:van_der_maelen A:van_heusen A:von_*eg A:von_*gk A:von_*in A:von_*or A:von_*se
0.2 A:von_krieg A:von_krosigk A:von_loor A:von_weise A:ван_*ил A:ван_исмаил A:де_*п A:де_п
0.2 AA:AA:settled:ar AA:AA:settled:es AA:aa:settled:last AA:aa:settled:pl AA:aa:unsettled:pt AA:al-
0.2 AA:binti AA:binti:aa:settled AA:binti:inner AA:binti:ms AA:d:en AA:d:pt AA:da:last AA:da:und
0.2 AA:de:de AA:de_la:aa:settled AA:de_la:es AA:de_los AA:de_los:aa:unsettled AA:de_los:en
0.2 AA:de_los:last AA:del:it AA:del:last AA:des AA:di:last AA:dos:aa:unsettled AA:du:last AA:du:und
0.2 AA:el:AA:settled AA:el:last AA:il:aa:settled AA:il:it AA:il:last AA:la:last AA:le:AA:settled
0.2 AA:le:fr AA:lo AA:van:AA:unsettled AA:van:aa:unsettled AA:van:fr AA:van_der:nl AA:von:en
0.2 AA:ван:aa:settled AA:ван:last AA:де:inner AA:де:uk Aa:Aa:settled Aa:Aa:settled:first
0.2 Aa:Aa:settled:nl Aa:aa:settled:inner Aa:aa:unsettled:de Aa:aa:unsettled:inner Aa:ben_van
0.2 Aa:ben_van:Aa:settled Aa:ben_van:first Aa:ben_van:nl Aa:op_den Aa:op_den:aa:unsettled
0.2 Aa:op_den:de Aa:op_den:last a:d_*ng a:d_*rt a:d_estaing a:da_*wa a:da_imola a:da_iowa a:de_*ha
0.2 a:de_*ng a:de_*on a:de_*os a:de_*re a:de_*up a:de_*ye a:de_*za a:de_beer a:de_boer a:de_freitas
0.2 a:de_jong a:de_lamotte a:de_mause a:de_meuron a:de_mol a:de_moulpied a:de_parisien a:de_souza
0.2 a:de_thulstrup a:de_vos a:di_*ro a:di_celso a:le-_duc a:le_*uc a:the_elder a:van_*ag a:van_*ee
0.2 a:van_*ge a:van_*js a:van_*ma a:van_*ok a:van_*os a:van_*rn a:van_*we a:van_buyten a:van_cook
0.2 a:van_crombrugge a:van_den_bos a:van_den_broeck a:van_den_buijs a:van_der_straeten a:van_gent
0.2 a:van_hof a:van_hoorn a:van_reysschoot a:van_wermeskerken a:van_wueluwe a:von_*ll a:von_*rg
0.2 a:von_*tz a:von_bergen a:von_kienbusch a:von_pechmann a:д_*ен a:д_естен aA:aA:settled:fr
0.2 aA:de_la:aA:settled aA:de_la:fr aa:AA:none:inner aa:AA:none:uk aa:AA:settled:fr
0.2 aa:AA:settled:inner aa:Aa:unsettled aa:Aa:unsettled:last aa:Aa:unsettled:und aa:aa:settled:inner
0.2 aa:aa:unsettled:da aa:aa:unsettled:sv aa:da:da aa:da:fr aa:de:AA:unsettled aa:de:nl aa:de_la
0.2 aa:de_la:aa:unsettled aa:de_la:en aa:de_las aa:della:it aa:di:en aa:do:aa:settled aa:le-
0.2 aa:le-:AA:settled aa:le-:fr aa:le-:last aa:the:aa:unsettled aa:the:last aa:the:und
0.2 aa:van_den:Aa:unsettled aa:van_den:nl aa:van_der:aa:unsettled aa:van_der:last aa:von:und aa:á
0.2 aa:á:aa:unsettled aa:á:last aa:á:und aa:д aa:д:AA:none aa:д:last aa:д:uk ben+*s:given ben+*us
0.2 ben+jar* ben+jarv* ben+jarvus ben+jarvus:given chae- chan- chol- da+*nd da+*wn da+rond
0.2 da+rond:given da+shaw* da+shawn da+shawn:given dae- de+#6 de+#8 de+*ap de+*ar de+*le de+*me
0.2 de+*na de+*oo de+*p:family de+*re de+*rr de+*t:given de+*ti de+*va de+*ón de+ai* de+air*
0.2 de+aire* de+aires de+aires:given de+angelo de+angelo:given de+berr* de+berry de+berry:family
0.2 de+bia* de+bias* de+boe* de+bon* de+cam* de+co* de+fan* de+fr* de+geo* de+geor* de+george
0.2 de+george:family de+get* de+gett* de+gette de+gette:family de+h* de+har* de+hart de+hart:family
0.2 de+jes* de+jesu* de+jesus de+lanc* de+lap de+lap:family de+lav* de+lave de+lave:family
0.2 de+leon:family de+leó* de+león de+león:family de+loa* de+long:family de+luci* de+lucia
0.2 de+lucia:family de+mar:family de+marc* de+marre de+marre:given de+mart* de+mic* de+mich* de+mit*
0.2 de+mita de+mita:family de+moi* de+mois* de+moisey de+moisey:family de+muth de+muth:family
0.2 de+nef* de+neff de+neff:family de+nik* de+nike de+nike:family de+p* de+pa* de+ren* de+roo
0.2 de+roo:family de+sag* de+saga* de+sagana de+sagana:given de+sh* de+sha* de+shane de+shane:family
0.2 de+sil* de+silv* de+sim* de+simo* de+val* de+vall de+vall:family de+vaughan de+vaughan:family
0.2 de+veau* de+veaux de+veaux:family de+vie* de+vier de+vito de+vito:family de+wa* de+wain
0.2 de+wain:given de+way* de+wayn* de+wayne de+wayne:given de+wee* de+wees* de+weese de+weese:family
0.2 del+*la del+*ro del+*te del+ag* del+agu* del+agui* del+aguila del+aguila:family den+#5 den+*er
0.2 den+*r:family den+:en den+:family den+o* den+ot* den+ott* den+otte* den+otter den+otter:family
0.2 di+#5 di+#8 di+*i:family di+*sa di+b* di+be* di+chia* di+le* di+leo di+leo:family di+ma* di+mar*
0.2 di+ni* di+nic* di+nico* di+nicola di+nicola:family di+orio di+orio:family di+pa* di+ric* di+t*
0.2 di+to* du+*al du+*e:family du+*st du+*t:family du+*va du+bo* du+bor* du+bord du+bord:family
0.2 du+brav* du+brava du+brava:family du+ch* du+chi* du+chie* du+chien du+chien:family du+ju*
0.2 du+jua* du+juan du+juan:given du+p* du+pri* du+prie* du+priest du+priest:family du+rap* du+rapa*
0.2 du+rapau du+rapau:family du+san* du+sang du+sang:family du+val eun- hadji+#8 hadji+*os
0.2 hadji+*s:family hadji+:family hadji+:und hadji+k* hadji+ky* hadji+kyr* hadji+kyri*
0.2 hadji+kyriakos hadji+kyriakos:family han- ho- ja+*al ja+*i:given ja+*l:given ja+*le ja+*ri
0.2 ja+:given ja+my* ja+myc* ja+mych* ja+mychal ja+mychal:given ja+quo* ja+quor* ja+quori
0.2 ja+quori:given ja+val* ja+vale ja+vale:given je- jin- joon- ka+*n:given ka+*on ka+ron
0.2 ka+ron:given kuk- kyok- la+#6 la+*co la+*d:family la+*de la+*na la+*nc la+*on la+*ra la+*ss
0.2 la+ba* la+bella la+bella:family la+bl* la+bla* la+blan* la+blanc la+blanc:family la+bou*
0.2 la+boun* la+bounty la+bounty:family la+bradford la+bradford:given la+cha* la+cle* la+do* la+du*
0.2 la+fel* la+fell la+fell:family la+fle* la+fleu* la+fleur la+fleur:family la+fran* la+gard*
0.2 la+garde la+garde:family la+grand la+grow la+grow:family la+lot* la+lota la+lota:family la+mel*
0.2 la+melo la+melo:given la+mic* la+mich* la+michael la+michael:given la+monica:given la+nas*
0.2 la+nasa la+nasa:family la+pen* la+pena la+pena:family la+pres* la+presta la+presta:family la+q*
0.2 la+qu* la+rod la+rod:given la+roy la+roy:family la+rue la+sala la+sala:family la+sel* la+sell*
0.2 la+selle la+selle:family la+sho* la+shon* la+shonda la+shonda:given la+turn* la+turner
0.2 la+turner:family la+valliere la+valliere:family la+vel la+vel:given la+ver* la+vere
0.2 la+vere:given la+verne:given la+vi* la+von* lace+#6 lace+*s:given lace+*us lace+:en lace+:given
0.2 lace+d* lace+da* lace+dar* lace+dari* lace+darius lace+darius:given le+#8 le+*as le+*ay
0.2 le+*e:family le+*ge le+*hn le+*ir le+*nd le+*oi le+*on le+*oy le+*re le+*u:family le+*un
0.2 le+andro:family le+barron:family le+bec* le+beck le+beck:family le+bel le+bel:family le+bou*
0.2 le+bron:given le+bru* le+brun le+brun:family le+co* le+cr* le+cro* le+cron* le+f* le+fan*
0.2 le+fant* le+fante le+fante:family le+fev* le+feve* le+flo* le+flor* le+flore le+flore:family
0.2 le+forc* le+force le+force:family le+gr* le+gran* le+gros le+gros:family le+ja* le+jar* le+jare*
0.2 le+jaren le+jaren:given le+jo* le+joh* le+john le+john:family le+ma* le+mai* le+mair* le+maire
0.2 le+maire:family le+mas* le+mast* le+may:family le+mie* le+mieu* le+mieux le+mieux:family
0.2 le+quie* le+quier le+quier:family le+roi le+ron le+ron:given le+sea* le+sean le+sean:given
0.2 le+seu* le+seur le+seur:family le+shon le+shon:given le+sto* le+stou* le+stourgeon
0.2 le+stourgeon:family le+tr* le+tre* le+trey le+trey:given le+voy le+voy:given li+*i:family lo+*do
0.2 lo+bio* lo+bion* lo+biondo lo+biondo:family lua+#3 lua+*a:family lua+*ua lua+:family lua+:other
0.2 lua+l* lua+lu* lua+lua lua+lua:family ma':family mac+#8 mac+*ae mac+*ar mac+*ee mac+*n:family
0.2 mac+*re mac+a* mac+afe* mac+afee mac+afee:family mac+ar* mac+aula* mac+aulay mac+cl* mac+en*
0.2 mac+ent* mac+enty* mac+entyre mac+entyre:family mac+i* mac+lau* mac+laug* mac+na* mac+nei*
0.2 mac+ra* mac+rae mac+rae:family mac+w* mar+*ay mar+*y:given mar+tay mar+tay:given mary+#3
0.2 mary+*n:given mary+*nn mary+:given mary+:und mary+a* mary+an* mary+ann mary+ann:given ming-
0.2 myeong- nung- parke+#8 parke+*n:family parke+*on parke+:en parke+:family parke+h* parke+ha*
0.2 parke+har* parke+harr* parke+harrison parke+harrison:family re+*d:given re+*rd re+shar* re+shard
0.2 re+shard:given sin- sir+#7 sir+*nt sir+*t:given sir+:given sir+val* sir+vali* sir+valiant
0.2 sir+valiant:given ta' ta':family ui- van+#5 van+*ck van+*g:family van+*ke van+*l:family van+*rg
0.2 van+*y:family van+:family van+dell van+dell:family van+denburg van+denburg:family van+derwel
0.2 van+derwel:family van+deventer van+deventer:family van+k* van+os* van+ost* van+ostr* van+w*
0.2 vander+:other von+:family yeong- г':given де+#6 де+*с:family де+*іс де+:family де+:other де+с*
0.2 де+са* де+сан* де+сант* де+сантіс де+сантіс:family ла+#3 ла+*д:family ла+*уд ла+:family
0.2 ла+:other ла+х* ла+ху* ла+худ ла+худ:family мак+*нд мак+*ьд мак+дона* мак+дональд
0.2 мак+дональд:family
0.1 +*aai +*aal +*ach +*agh +*ahn +*ala +*ans +*app +*are +*art +*asu +*att +*ava +*aza +*bbe +*boe
0.1 +*bue +*cer +*coq +*coy +*dis +*dre +*duc +*ead +*ean +*ear +*eef +*eff +*eil +*eng +*est +*euf
0.1 +*eux +*eye +*feo +*ght +*gio +*hal +*hie +*hio +*hur +*ias +*idt +*ien +*iet +*ieu +*ika +*ila
0.1 +*ill +*imo +*ive +*ivo +*jak +*lce +*lde +*lds +*lfa +*lla +*lva +*lvo +*mao +*men +*mes +*mme
0.1 +*nab +*nda +*ngo +*nna +*nne +*ntz +*oce +*oer +*ogt +*oie +*olo +*oor +*ooy +*orn +*oro +*oue
0.1 +*oul +*out +*oyd +*ppa +*ppo +*puy +*raw +*rbo +*rcq +*rcy +*rga +*rge +*rit +*rno +*ros +*row
0.1 +*rpe +*rsh +*rto +*rum +*sco +*tee +*tte +*uck +*uha +*ung +*uné +*ura +*uro +*usk +*uve +*uyt
0.1 +*val +*vez +*von +*wel +*yck +*yde +*айр +*ара +*ейб +*лум +*нел +*нли +*хон +*хью +ai* +ange*
0.1 +ann +ann* +anne +anne* +arel* +arellano +arma* +arman +arthur +asselberg +atee +atee* +atta
0.1 +atta* +aza +aza* +barber +barbera +bare +bare* +barr +bart* +batte +bauv* +bauve +be* +beat*
0.1 +beath +beff +beff* +bello +berry +bian* +bianco +bl* +blasi +boe +boe* +boer +boer* +boeu*
0.1 +boeuf +boff +boff* +boni* +bonis +bord +bourveau +boutillier +bouy* +bouyer +br* +bran*
0.1 +brandon +brig* +bright +brue +brue* +brum +brum* +bryd* +bryde +buck +buck* +bue +bue* +bull
0.1 +bull* +busk +busk* +cabe +cabe* +capi* +capitaine +carra +cart* +carter +cecc* +cecco +cerr*
0.1 +cerra +chan* +chappa +charme +chav* +chavez +chiara +chiaro +cice* +cicero +clair +claire
0.1 +cler* +clercq +cola +conc* +concini +cong* +congo +conn* +connel +conte +coq +coq* +cort*
0.1 +corte +coss +coun* +count +cour +coux +coux* +coy +coy* +cris* +cronier +crosse +cruz +cruz*
0.1 +cure +cure* +dain* +dainian +dale +dale* +dalt +dalt* +damm* +damme +darr* +darrell +dart
0.1 +dart* +datt* +datto +davi* +david +dehe* +dehey +derw* +deve* +donatis +doug* +duc +duc* +duha
0.1 +duha* +duke +duke* +dyke +dyke* +ea* +eagl* +eagle +erik* +erika +faiv* +faive +falc* +falce
0.1 +fanti +farga +feo +feo* +fevere +fili* +foll* +follett +fontaine +foor +foor* +forest +fountain
0.1 +fran* +franc +france +francesco +frei* +frentz +gahn +gahn* +gald* +galde +gaud* +gaudio +gear
0.1 +geary +geri* +gerick +gett* +gette +giac* +giacobbe +giud* +giudice +gore +gore* +gour*
0.1 +goursey +grace +grav* +grave +graw +graw* +grie* +griend +grone +grow +grow* +guar* +guardi
0.1 +guid* +guidice +guir* +guire +heng +heng* +heuv* +heuvel +hood +hood* +horn +horn* +ie* +ieso
0.1 +ieso* +iver +iver* +ivor +ivor* +jak +jak* +jame* +james +jasu +jasu* +jear +jear* +johnson
0.1 +jon +jon* +jord* +jordan +juné +juné* +jy* +jyum* +jyumile +karr +karr* +kech* +kechnie +kell*
0.1 +kellar +kerc* +kerchove +kinl* +kinlay +kinn* +kinnon +koul +koul* +kraa* +kraai +kuli* +kulin
0.1 +laan +laan* +labi* +labio +lami* +lamielleure +lancer +landuyt +lang +lang* +lapp +lapp* +lash*
0.1 +lashmit +latc* +latchie +laughlan +laurier +laut* +lauter +lave* +lavi* +laville +lay +lay*
0.1 +lazz* +lazzer +lema* +leman +leo +leo* +lill* +lillo +lon +lon* +lond* +londe +longe +lorenzo
0.1 +loss +lotel +loyd +loyd* +lucc* +mahi* +mahieu +malf* +malfa +manna +mantia +mao +mao* +marckus
0.1 +marcus +mars +marsh +mattina +mazz* +mazzio +megl* +meglio +mend* +mendola +mere +mere* +merit
0.1 +meul* +meules +michele +miller +mint +mint* +mita* +moni* +montreville +morais +morejon +morr*
0.1 +morris +mott +mucc* +muil* +muiller +mura +mura* +muth +muth* +nab +nab* +nard* +nato +nato*
0.1 +neav* +neave +neer* +neering +neil +noce +noce* +noue +novi* +noville +nure +nure* +or* +ostran
0.1 +otte* +pace +pace* +palm* +palme +pasq* +pasquale +paul* +pern* +perno +petr* +petri +phon*
0.1 +phonso +pietra +po* +poli* +police +pont +pont* +prea* +pread +pree +pree* +prio* +priore
0.1 +puis* +puy +puy* +quin +quin* +quinton +ratt +rell* +relle +renn* +renne +renz* +renzo +rett
0.1 +rett* +ripe* +riper +robe* +rocc* +rocher +roin +roin* +rooy +rooy* +rosario +rossa +roue*
0.1 +rouen +roy* +rue +rue* +russ* +russo +salata +salv* +salvo +sana +sana* +santi +shet* +shetler
0.1 +shields +silva +simon +simone +slui* +sluis +smid* +smidt +smit +smit* +sorc* +sorcy +soto
0.1 +soto* +sous* +sousa +spain +spig* +spigna +spir* +spirito +stasi +stout +stru* +struth +ta*
0.1 +taey* +taeye +thor* +thorpe +toro +toro* +tost* +tosti +tour* +tray +tray* +turb* +turbo +val
0.1 +val* +vall +vano* +vanon +vany +vany* +varn* +varney +vaun +vaun* +veag* +veagh +venney +venti
0.1 +venz* +venzio +verdo +vere +vergne +viel* +vielle +vincent +vincentis +vinny +vino +viol*
0.1 +violette +vito* +vive* +viveiros +vivo +vivo* +vlie* +vliet +vogt +vogt* +voie +voie* +vold*
0.1 +volder +von +von* +vona +vona* +vonne +vore +vore* +vorh* +vorhis +vorm* +vormer +voss +vuol*
0.1 +vuolo +wa* +waal +waal* +wain +ween* +weeney +wett +wett* +wort* +worth +wyck +wyck* +yo*
0.1 +youn* +young +zern* +zerne +zw* +zwee* +zween +гу* +гуай* +гуайр +до* +доннел +калл* +каллум
0.1 +кейб +кейб* +ки* +кинл* +кинли +клел* +клелланд +ма* +махо* +махон +на* +нама* +намара +фа*
0.1 +фарл* +фарланд +хь* +хью +хью* -:A:pinyin:other -:a:ru -bok -boy -cheol -deok -doe -dong -geon
0.1 -geun -haeng -hu -hui -hun -ichirô -ik -ki -kwok -liang -myeong -rak -sam -see -seok -sing -soo
0.1 -wai -won -wong -yun -молодший .:CC:inner .:VV:inner .aj .aj:given .cj .cj:given .ii:inner .jj
0.1 .tj A:al-_ani A:al_*an A:al_*ed A:al_*ri A:bin_*at A:bin_*ng A:d_*co A:d_*ia A:d_*io A:d_*ro
0.1 A:d_amico A:da_*ta A:da_*va A:da_costa A:de_*al A:de_*ce A:de_*dt A:de_*ea A:de_*em A:de_*et
0.1 A:de_*ey A:de_*ez A:de_*go A:de_*ia A:de_*oo A:de_*ro A:de_*rr A:de_*ux A:de_*va A:de_*yn
0.1 A:de_barr A:de_boeck A:de_bruyckere A:de_bruyn A:de_bruyne A:de_castro A:de_cock A:de_crem
0.1 A:de_croo A:de_gea A:de_keyser A:de_los_santos A:de_maio A:de_maistre A:de_mey A:de_meza
0.1 A:de_nitti A:de_oliver A:de_palma A:de_pisis A:de_queiroz A:de_schrevel A:de_silva A:de_smet
0.1 A:de_vincenti A:de_vriendt A:de_ycaza A:del_*lo A:del_*nt A:del_*zo A:del_moral A:del_orient
0.1 A:den_*er A:den_herder A:di_*do A:di_*no A:di_*ta A:di_*to A:di_gennaro A:ten_*en A:ten_caten
0.1 A:ter_*st A:ter_horst A:the_younger A:van_*am A:van_*en A:van_*he A:van_*is A:van_*mp A:van_*no
0.1 A:van_*te A:van_*us A:van_*yk A:van_balen A:van_biesen A:van_camp A:van_cauter A:van_cleemput
0.1 A:van_de_wiel A:van_deerlin A:van_demme A:van_den_bergh A:van_den_bosch A:van_den_eynden
0.1 A:van_den_keybus A:van_der_meersch A:van_dessel A:van_dijk A:van_eeno A:van_genechten
0.1 A:van_helden A:van_hoof A:van_hyfte A:van_kesteren A:van_loan A:van_luin A:van_marcke
0.1 A:van_mechelen A:van_peel A:van_schuppen A:van_severen A:van_snick A:van_somer A:van_steenwyk
0.1 A:von_*ch A:von_*nn A:von_ripper A:ван_*ен A:ван_холлен AA:AA:none:de AA:AA:none:und
0.1 AA:AA:settled:it AA:AA:settled:nl AA:AA:unsettled:last AA:aa:settled:uk AA:aa:unsettled
0.1 AA:aa:unsettled:it AA:aa:unsettled:no AA:al AA:al-:last AA:al:AA:none AA:ben:first AA:ben:fr
0.1 AA:ben:last AA:bin:last AA:d:fr AA:d:last AA:da:ar AA:da:it AA:da:no AA:da:pt AA:dal
0.1 AA:dal:AA:settled AA:dal:last AA:de AA:de:first AA:de:last AA:de_l AA:de_l:aa:unsettled
0.1 AA:de_l:last AA:de_l:nl AA:de_la AA:de_la:aa:unsettled AA:de_la:en AA:del AA:del:aa:unsettled
0.1 AA:del:und AA:den AA:den:aa:unsettled AA:den:en AA:den:last AA:des:aa:settled AA:des:fr
0.1 AA:des:last AA:di:es AA:do:AA:settled AA:dos:de AA:dos:inner AA:el- AA:el-:last AA:el:ar AA:l
0.1 AA:l:AA:none AA:la:AA:none AA:la:AA:settled AA:lo:AA:none AA:lo:inner AA:lo:ms AA:mac
0.1 AA:mac:AA:none AA:mac:last AA:ten:aa:unsettled AA:ten:pt AA:ter:aa:unsettled AA:ter:en
0.1 AA:the:AA:unsettled AA:the:first AA:van:und AA:van_den:aa:unsettled AA:van_den:ar
0.1 AA:van_der:aa:settled AA:von:de AA:ван:uk Aa:aa:settled:es Aa:de_la:aa:settled Aa:de_la:es
0.1 Aa:van_de:inner Aa:van_den:aa:unsettled Aa:van_der:Aa:unsettled Aa:van_der:und a:ap_*th
0.1 a:ap_iorwerth a:av_*na a:av_rana a:bin_*ad a:bin_*ed a:bin_*hd a:bin_*id a:bin_*ik a:bin_*ul
0.1 a:bin_abdul a:bin_mohd a:bin_nik a:bin_said a:bin_syed a:d_*ie a:d_*la a:d_*ny a:d_abbadie
0.1 a:d_aligny a:d_attilio a:d_harcourt a:d_ornano a:da_*na a:da_fonseca a:da_verona a:de_*id
0.1 a:de_*jo a:de_*nt a:de_*ol a:de_*rd a:de_*sa a:de_*ya a:de_*ás a:de_*úa a:de_*ún a:de_*ús
0.1 a:de_andrade a:de_azúa a:de_berruguete a:de_bois a:de_brún a:de_coster a:de_fleurus
0.1 a:de_galarreta a:de_goya a:de_heredia a:de_heusch a:de_jesús a:de_la_madrid a:de_la_rocha
0.1 a:de_las_marismas a:de_léon a:de_medina a:de_melo a:de_neufville a:de_norre a:de_oliveira
0.1 a:de_paula a:de_ridder a:de_rodriguez a:de_rumine a:de_toledo a:de_wiveleslie a:del_*io
0.1 a:del_*no a:del_*ro a:del_rivero a:di_*as a:di_*ca a:di_*ia a:di_arias a:di_biagio a:di_marca
0.1 a:du_*nn a:du_*ët a:du_cann a:du_pasquier a:il_*ar a:il_anuar a:the_motion a:van_*de a:van_*ff
0.1 a:van_*ht a:van_*me a:van_*nt a:van_*oo a:van_*pa a:van_*rg a:van_*rt a:van_assema
0.1 a:van_de_groenekan a:van_de_loo a:van_den_hecke a:van_der-_sluis a:van_der_borcht
0.1 a:van_der_coghen a:van_der_meer a:van_der_spa a:van_der_werff a:van_der_zaag a:van_straubenzee
0.1 a:við_*du a:við_keldu a:von_*ck a:von_*he a:von_*nd a:von_*ne a:von_*os a:von_*st a:von_allesch
0.1 a:von_dem_bussche a:von_ehrenwiesen a:von_eicken a:von_ellrichshausen a:von_holst a:von_huene
0.1 a:von_schlegell a:von_sternberg a:von_wiegand a:ван_*не a:ван_квиккенборне a:фон_*ер
0.1 aA:aA:settled:nl aA:van_la aA:van_la:aA:settled aA:van_la:last aA:van_la:nl aa:AA:unsettled:es
0.1 aa:AA:unsettled:fr aa:Aa:none aa:Aa:none:en aa:Aa:none:last aa:aa:settled:el aa:aa:settled:no
0.1 aa:aa:settled:ru aa:aa:settled:sv aa:aa:unsettled:es aa:aa:unsettled:last aa:aa:unsettled:pl
0.1 aa:aa:unsettled:und aa:ap:aa:unsettled aa:ap:en aa:ap:last aa:av aa:av:aa:unsettled aa:av:last
0.1 aa:av:und aa:bin:aa:unsettled aa:bin:fr aa:bin:inner aa:d:und aa:da aa:da:AA:settled
0.1 aa:da:aa:unsettled aa:da:en aa:da:sv aa:de:AA:settled aa:de:no aa:de:pt aa:de_las:aa:unsettled
0.1 aa:de_las:fr aa:de_las:last aa:del:en aa:del:inner aa:della:AA:settled aa:di:AA:none
0.1 aa:di:AA:settled aa:do:pt aa:dos:last aa:dos:pt aa:du:en aa:du:inner aa:e aa:e:aa:settled
0.1 aa:e:last aa:e:pt aa:i aa:i:aa:settled aa:i:es aa:i:last aa:il:AA:none aa:il:inner aa:il:ms
0.1 aa:the:en aa:van:aa:settled aa:van:de aa:van:sv aa:van_de:aa:settled aa:van_de:aa:unsettled
0.1 aa:van_de:nl aa:van_de:und aa:van_den aa:van_den:last aa:van_der- aa:van_der-:Aa:none
0.1 aa:van_der-:en aa:van_der-:last aa:van_der:no aa:van_der:pl aa:við aa:við:aa:unsettled
0.1 aa:við:last aa:við:und aa:von aa:von:aa:unsettled aa:von:es aa:von:last aa:von_dem
0.1 aa:von_dem:aa:unsettled aa:von_dem:en aa:von_dem:last aa:von_der aa:von_der:aa:settled
0.1 aa:von_der:de aa:von_der:last aa:де:last aa:де:ru aa:фон:uk al+*an al+*n:given al+jor* al+jord*
0.1 al+jordan al+jordan:given be+*hn be+*n:family be+gah* be+gahn be+gahn:family ben+#6 bi-
0.1 blind+*e:family blind+*le blind+ea* blind+eag* blind+eagl* blind+eagle blind+eagle:family cheol-
0.1 da+*lt da+*n:family da+*ne da+*t:family da+*us da+*uz da+*z:family da+cru* da+cruz
0.1 da+cruz:family da+dal* da+dalt da+dalt:family da+marc* da+marcus da+marcus:given da+ron* da+van*
0.1 da+vano* da+vanon da+vanon:family da+way* da+wayn* da+wayne da+wayne:given de+#5 de+*ao de+*aw
0.1 de+*bo de+*cq de+*ds de+*dt de+*e:family de+*eo de+*g:family de+*gt de+*hn de+*ke de+*nt de+*ny
0.1 de+*or de+*pp de+*q:family de+*r:family de+*se de+*sk de+*su de+*ta de+*th de+*us de+*ut de+*ve
0.1 de+*vo de+*w:family de+*wn de+*yd de+*ye de+*za de+*zo de+ant* de+anth* de+anthony
0.1 de+anthony:given de+are* de+arel* de+arellano de+arellano:family de+arma* de+arman
0.1 de+arman:family de+armond:family de+armond:given de+az* de+aza de+aza:family de+barr
0.1 de+barr:family de+bi* de+boe de+boe:family de+boer de+boer:family de+boni* de+bonis
0.1 de+bonis:family de+bus* de+busk de+busk:family de+camp de+camp:family de+cec* de+cecc* de+cecco
0.1 de+cecco:family de+chan* de+chav* de+chavez de+chavez:family de+cler* de+clercq de+clercq:family
0.1 de+conc* de+concini de+concini:family de+cou* de+coux de+coux:family de+don* de+dona* de+donatis
0.1 de+donatis:family de+fant* de+fanti de+fanti:family de+feo de+feo:family de+fi* de+foo* de+foor
0.1 de+foor:family de+for* de+fre* de+frei* de+gae* de+gaet* de+gaetano de+gaetano:family de+geri*
0.1 de+gerick de+gerick:family de+gir* de+giro* de+gou* de+gour* de+goursey de+goursey:family
0.1 de+graw de+graw:family de+gro* de+ie* de+ies* de+ieso de+ieso:family de+jak de+jak:family
0.1 de+jar* de+jas* de+jasu de+jasu:family de+je* de+jear de+jear:family de+jesus:family de+joi*
0.1 de+joie de+joie:family de+k* de+ka* de+kay de+kay:family de+kr* de+kra* de+kraa* de+kraai
0.1 de+kraai:family de+labi* de+labio de+labio:family de+lam* de+lami* de+lamielleure
0.1 de+lamielleure:family de+lancer de+lancer:family de+lang de+lang:family de+lapp de+lapp:family
0.1 de+lash* de+lashmit de+lashmit:family de+laurier de+laurier:family de+laut* de+lauter
0.1 de+lauter:family de+lavi* de+laville de+laville:family de+laz* de+lazz* de+lazzer
0.1 de+lazzer:family de+lon de+lon:given de+los* de+loss de+loss:given de+lotel de+lotel:family
0.1 de+loy* de+loyd de+loyd:given de+lucc* de+lun* de+luna de+luna:family de+mao de+mao:family
0.1 de+marckus de+marckus:given de+marco:given de+mars de+mars:family de+martini de+martini:family
0.1 de+mat* de+matt* de+merit de+merit:family de+mi* de+michele de+michele:family de+miller
0.1 de+miller:family de+mint de+mint:family de+montreville de+montreville:family de+mor* de+morais
0.1 de+morais:family de+morejon de+morejon:family de+morr* de+morris de+morris:given de+mot* de+mott
0.1 de+mott:family de+nat* de+nato de+nato:family de+nee* de+neer* de+neering de+neering:family
0.1 de+novi* de+noville de+noville:family de+nur* de+nure de+nure:family de+pau* de+per* de+pern*
0.1 de+perno de+perno:family de+pri* de+qua* de+quan de+quan:given de+qui* de+quin de+quin:family
0.1 de+ra* de+ram* de+ratt de+ratt:family de+renn* de+renne de+renne:family de+renz* de+renzo
0.1 de+renzo:family de+roi* de+roin de+roin:family de+roo* de+rooy de+rooy:family de+rose
0.1 de+rose:family de+roue* de+rouen de+rouen:family de+sana de+sana:family de+santi de+santi:family
0.1 de+sea* de+sean de+sean:given de+shan* de+shau* de+shaun de+shaun:given de+shaw* de+shawn
0.1 de+shawn:given de+she* de+shet* de+shetler de+shetler:family de+shi* de+shie* de+shields
0.1 de+shields:family de+si* de+silva de+silva:family de+simon de+simon:family de+simone
0.1 de+simone:family de+smid* de+smidt de+smidt:family de+smit de+smit:family de+sor* de+sorc*
0.1 de+sorcy de+sorcy:family de+sot* de+soto de+soto:family de+sous* de+sousa de+sousa:family
0.1 de+spain de+spain:family de+spi* de+spir* de+spirito de+spirito:family de+ste* de+stef*
0.1 de+stefano de+stefano:family de+sto* de+stou* de+stout de+stout:family de+ta* de+tae* de+taey*
0.1 de+taeye de+taeye:family de+tr* de+tra* de+tray de+tray:family de+vany de+vany:family de+varn*
0.1 de+varney de+varney:family de+vaughn de+vaughn:given de+vea* de+venney de+venney:family de+venz*
0.1 de+venzio de+venzio:family de+vinc* de+vincent de+vincent:family de+vincentis
0.1 de+vincentis:family de+vinny de+vinny:family de+vive* de+viveiros de+viveiros:family de+vivo
0.1 de+vivo:family de+vog* de+vogt de+vogt:family de+vol* de+vold* de+volder de+volder:family
0.1 de+von:given de+vor* de+vore de+vore:family de+vorm* de+vormer de+vormer:family de+vos* de+voss
0.1 de+voss:family de+waa* de+waal de+waal:family de+wan:family de+wet* de+wett de+wett:family
0.1 de+wi* de+win* de+wor* de+wort* de+worth de+worth:given de+yo* de+you* de+youn* de+young
0.1 de+young:family de+zer* de+zern* de+zerne de+zerne:family de+zw* de+zwe* de+zwee* de+zween
0.1 de+zween:family del+bi* del+bia* del+bian* del+bianco del+bianco:family del+ch* del+chi*
0.1 del+chia* del+chiaro del+chiaro:family del+co* del+con* del+cont* del+conte del+conte:family
0.1 del+da* del+dat* del+datt* del+datto del+datto:family del+gau* del+gaud* del+gaudio
0.1 del+gaudio:family del+gi* del+giu* del+giud* del+giudice del+giudice:family del+gu* del+gui*
0.1 del+guid* del+guidice del+guidice:family del+maz* del+mazz* del+mazzio del+mazzio:family
0.1 del+mont* del+monte del+monte:family del+n* del+no* del+noc* del+noce del+noce:family del+po*
0.1 del+por* del+port* del+porto del+porto:family del+pr* del+pri* del+prio* del+priore
0.1 del+priore:family del+r* del+ro* del+ros* del+rosa* del+rosario del+rosario:family del+t*
0.1 del+to* del+tor* del+toro del+toro:family del+val* del+vall* del+valle del+valle:family dela+#5
0.1 dela+torr* dela+torre dela+torre:family della+*ca della+mon* della+moni* della+monica
0.1 della+monica:family der+*r:given der+*rr der+:given der+mar* der+marr der+marr:given des+*es
0.1 des+*n:family des+jard* des+meu* des+meul* des+meules des+meules:family di+#7 di+*be
0.1 di+*e:family di+*lo di+*no di+*re di+*ro di+bar* di+bart* di+bla* di+blas* di+blasi
0.1 di+blasi:family di+ce* di+chiara di+chiara:family di+fa* di+giac* di+giacobbe di+giacobbe:family
0.1 di+gr* di+joh* di+john* di+johnson di+johnson:family di+lil* di+lill* di+lillo di+lillo:family
0.1 di+mare di+mare:family di+masi di+masi:family di+me* di+meg* di+megl* di+meglio di+meglio:family
0.1 di+mur* di+muro di+muro:family di+or* di+ori* di+pac* di+pace di+pace:family di+pie* di+pri*
0.1 di+prim* di+r* di+ri* di+ro* di+ros* di+rosa di+rosa:family di+spi* di+spig* di+spigna
0.1 di+spigna:family di+stasi di+stasi:family di+tos* di+tost* di+tosti di+tosti:family di+ve*
0.1 di+ven* di+vent* di+venti di+venti:family di+von* di+vona di+vona:family dio+#6 dio+*di
0.1 dio+*i:family dio+:en dio+:family dio+g* dio+gu* dio+gua* dio+guar* dio+guardi dio+guardi:family
0.1 do- du+#5 du+#6 du+*au du+*ee du+*en du+*me du+*ne du+*ng du+*rd du+*u:family du+*uy du+br*
0.1 du+bra* du+cha* du+char* du+charme du+charme:family du+j* du+po* du+pon* du+pont du+pont:family
0.1 du+pr* du+pree du+pree:family du+puis du+puy du+puy:family du+roch* du+rocher du+rocher:family
0.1 du+sh* du+sha* du+shan* du+shane du+shane:family fa+#5 fa+*de fa+*e:family fa+gal* fa+gald*
0.1 fa+galde fa+galde:family geon- grey+#4 grey+*l:family grey+*ll grey+:family grey+bu* grey+bul*
0.1 grey+bull grey+bull:family gwang- hoe- hyeon- il- in- ja' ja':given ja+*r:given ja+*rr ja+*un
0.1 ja+j* ja+ju* ja+jua* ja+juan ja+juan:given ja+k* ja+ka* ja+kar* ja+karr ja+karr:given ja+vau*
0.1 ja+vaun ja+vaun:given je+#6 je+*hn je+vau* je+vaug* je+vaughn je+vaughn:given jean+#6
0.1 jean+*e:given jean+*re jean+pier* jean+pierre jean+pierre:given jo+*e:given jo+*ne jo+anne
0.1 jo+anne:given joe+#3 joe+*an joe+*n:given joe+:en joe+:given joe+d* joe+da* joe+dan
0.1 joe+dan:given jong- kap- kin- kyong- la+*ad la+*bo la+*d:given la+*do la+*el la+*fa la+*ff
0.1 la+*ga la+*go la+*ir la+*is la+*k:family la+*l:given la+*me la+*nd la+*né la+*ow la+*pa la+*pe
0.1 la+*rk la+*rr la+*rt la+*sh la+*st la+*ta la+*ty la+*tz la+*um la+*ux la+*w:family la+*é:given
0.1 la+barber la+barber:family la+barbera la+barbera:family la+bare la+bare:family la+batt* la+batte
0.1 la+batte:family la+bauv* la+bauve la+bauve:family la+bef* la+beff la+beff:family la+bouy*
0.1 la+bouyer la+bouyer:family la+bran* la+brandon la+brandon:given la+brue la+brue:family la+brum
0.1 la+brum:family la+bu* la+bue la+bue:family la+c* la+car* la+carr* la+carra la+carra:family
0.1 la+cart* la+carter la+carter:family la+cer* la+cerr* la+cerra la+cerra:family la+chappa
0.1 la+chappa:family la+cl* la+cler* la+clere la+clere:family la+coc* la+cock la+cock:family la+con*
0.1 la+cong* la+congo la+congo:family la+coss la+coss:family la+cou* la+cour la+cour:family la+cro*
0.1 la+croi* la+croix la+croix:family la+cros* la+crosse la+crosse:family la+cu* la+dai* la+dain*
0.1 la+dainian la+dainian:given la+darr* la+darrell la+darrell:given la+dart la+dart:family la+don
0.1 la+don:given la+doux la+doux:family la+duh* la+duha la+duha:family la+duk* la+duke
0.1 la+duke:family la+fai* la+faiv* la+faive la+faive:family la+falc* la+falce la+falce:family
0.1 la+farga la+farga:family la+fla* la+fo* la+fol* la+foll* la+follett la+follett:family la+fon*
0.1 la+fontaine la+fontaine:family la+fore* la+forest la+forest:family la+foun* la+fountain
0.1 la+fountain:family la+france la+france:family la+frentz la+frentz:family la+gar* la+grand:family
0.1 la+gron* la+grone la+grone:family la+gui* la+guir* la+guire la+guire:family la+hoo* la+hood
0.1 la+hood:family la+ju* la+jun* la+juné la+juné:given la+lond* la+londe la+londe:family la+long*
0.1 la+longe la+longe:family la+ma* la+mal* la+malf* la+malfa la+malfa:family la+manna
0.1 la+manna:family la+mantia la+mantia:family la+marc* la+mark la+mark:given la+marr la+mars*
0.1 la+marsh la+marsh:family la+mas* la+mast* la+master la+master:family la+mat* la+matt* la+mattina
0.1 la+mattina:family la+mend* la+mendola la+mendola:family la+mer* la+mere la+mere:family la+mont*
0.1 la+mu* la+mur* la+mura la+mura:family la+noue la+noue:family la+pal* la+palm* la+palme
0.1 la+palme:family la+pho* la+phon* la+phonso la+phonso:given la+piet* la+pietra la+pietra:family
0.1 la+pol* la+poli* la+police la+police:family la+porte la+porte:family la+prea* la+pread
0.1 la+pread:family la+qui* la+quin* la+quinton la+quinton:given la+rocco la+rocco:family la+rock
0.1 la+rock:family la+ross* la+rossa la+rossa:family la+roux la+roux:family la+rue:given la+rus*
0.1 la+russ* la+russo la+russo:family la+sala* la+salata la+salata:family la+tho* la+thor* la+thorpe
0.1 la+thorpe:family la+tor* la+torr* la+torre la+torre:family la+tou* la+turb* la+turbo
0.1 la+turbo:given la+verdo la+verdo:given la+verg* la+vergne la+vergne:given la+vie* la+viel*
0.1 la+vielle la+vielle:family la+vio* la+viol* la+violette la+violette:family la+vo* la+voie
0.1 la+voie:family la+vonn* la+vonne le+*ce le+*d:given le+*en le+*eu le+*ff le+*ht le+*l:family
0.1 le+*nc le+*nt le+*oq le+*os le+*q:family le+*rs le+*uc le+*uf le+*ve le+be* le+bo* le+boe*
0.1 le+boeu* le+boeuf le+boeuf:family le+bof* le+boff le+boff:family le+bour* le+bourveau
0.1 le+bourveau:family le+boutillier le+boutillier:family le+bran* le+brand le+brand:family le+bri*
0.1 le+brig* le+bright le+bright:family le+ca* le+cap* le+capi* le+capitaine le+capitaine:family
0.1 le+cl* le+clair le+clair:family le+claire le+claire:family le+coq le+coq:family le+cou* le+coun*
0.1 le+count le+count:family le+cronier le+cronier:family le+cur* le+cure le+cure:family le+du*
0.1 le+duc le+duc:family le+fa* le+fevere le+fevere:family le+fevers le+fevers:family le+fo* le+for*
0.1 le+fra* le+fran* le+franc le+franc:family le+gar* le+gear le+gear* le+gear:family le+geary
0.1 le+geary:given le+go* le+gor* le+gore le+gore:family le+gra* le+grand le+grand:given le+gro*
0.1 le+mah* le+mahi* le+mahieu le+mahieu:family le+master le+master:family le+mi* le+mui* le+muil*
0.1 le+muiller le+muiller:family le+nea* le+neav* le+neave le+neave:family le+pa* le+q* le+qu*
0.1 le+qui* le+re* le+ret* le+rett le+rett:family le+roi:family le+roi:given le+roy:given le+sho*
0.1 le+ver* le+von* le+vont* le+vonte le+vonte:given lee+:given len+#4 len+*e:given len+*le len+:en
0.1 len+:given len+d* len+da* len+dal* len+dale len+dale:given li+*ri li+petr* li+petri
0.1 li+petri:family lo+*lo lo+*ro lo+bi* lo+ci* lo+cic* lo+cice* lo+cicero lo+cicero:family lo+vuo*
0.1 lo+vuol* lo+vuolo lo+vuolo:family lu+#5 lu+*es lu+*s:given lu+:given lu+jam* lu+jame* lu+james
0.1 lu+james:given ma+#6 ma+*is ma+*s:family ma+:en ma+:family ma+v* ma+vo* ma+vor* ma+vorh*
0.1 ma+vorhis ma+vorhis:family mac+#5 mac+*ab mac+*ay mac+*b:family mac+*be mac+*de mac+*er mac+*gh
0.1 mac+*il mac+*oy mac+*r:given mac+*ul mac+*ur mac+*y:family mac+:other mac+arth* mac+arthur
0.1 mac+at* mac+ate* mac+atee mac+atee:family mac+bea* mac+beat* mac+beath mac+beath:family mac+bry*
0.1 mac+bryd* mac+bryde mac+bryde:family mac+cab* mac+cabe mac+cabe:family mac+con* mac+conn*
0.1 mac+connel mac+connel:family mac+coy mac+coy:family mac+dou* mac+doug* mac+e* mac+ive* mac+iver
0.1 mac+iver:family mac+ivo* mac+ivor mac+ivor:family mac+kec* mac+kech* mac+kechnie
0.1 mac+kechnie:family mac+kel* mac+kell* mac+kellar mac+kellar:family mac+kinl* mac+kinlay
0.1 mac+kinlay:family mac+kinn* mac+kinnon mac+kinnon:family mac+kou* mac+koul mac+koul:family
0.1 mac+ku* mac+kul* mac+kuli* mac+kulin mac+kulin:family mac+lat* mac+latc* mac+latchie
0.1 mac+latchie:family mac+laughlan mac+laughlan:family mac+lem* mac+lema* mac+leman
0.1 mac+leman:family mac+nab mac+nab:family mac+ne* mac+neil mac+neil:family mac+v* mac+ve* mac+vea*
0.1 mac+veag* mac+veagh mac+veagh:family mac+we* mac+wee* mac+ween* mac+weeney mac+weeney:family
0.1 man- mar+*is mar+*n:given mar+t* mar+ta* max+#5 max+*er max+*r:family max+:en max+:family max+m*
0.1 max+me* max+mey* max+meye* max+meyer max+meyer:family min- mung' mung':family myong- no- pop-
0.1 re+:given re+dav* re+davi* re+david re+david:family re+sha* rikai+#7 rikai+*e:given rikai+*le
0.1 rikai+:en rikai+:given rikai+j* rikai+jy* rikai+jyu* rikai+jyum* rikai+jyumile
0.1 rikai+jyumile:given sa+*no sa+vino sa+vino:family san+fili* san+filippo san+filippo:family seog-
0.1 seok- si- so+#5 so+*e:family so+*le so+rel* so+rell* so+relle so+relle:family tat' tat':given
0.1 te+#6 te+*h:family te+*th te+str* te+stru* te+struth te+struth:family tu- un' van+*me van+*mp
0.1 van+*rn van+*yt van+asse* van+asselberg van+asselberg:family van+at* van+att* van+atta
0.1 van+atta:family van+bo* van+bom* van+ca* van+cam* van+camp van+camp:family van+dam* van+damm*
0.1 van+damme van+damme:family van+deh* van+dehe* van+dehey van+dehey:family van+del* van+derw*
0.1 van+dev* van+deve* van+dy* van+dyk* van+dyke van+dyke:family van+hoo* van+hor* van+horn
0.1 van+horn:family van+l* van+la* van+lan* van+land* van+landuyt van+landuyt:family van+me*
0.1 van+ostran van+ostran:family van+pe* van+pel* van+pelt van+pelt:family van+re* van+ri* van+rip*
0.1 van+ripe* van+riper van+riper:family van+sc* van+si* van+wey van+wey:family van+wy* van+wyc*
0.1 van+wyck van+wyck:family vande+#8 vande+*an vande+*n:family vande+*ve vande+k* vande+ke*
0.1 vande+ker* vande+kerc* vande+kerchove vande+kerchove:family vande+l* vande+la* vande+laa*
0.1 vande+laan vande+laan:family vanden+#6 vanden+*el vanden+*l:family vanden+:en vanden+:family
0.1 vanden+h* vanden+he* vanden+heu* vanden+heuv* vanden+heuvel vanden+heuvel:family
0.1 vander+*d:family vander+*et vander+*is vander+*nd vander+grie* vander+griend
0.1 vander+griend:family vander+l* vander+sl* vander+slu* vander+slui* vander+sluis
0.1 vander+sluis:family vander+v* vander+vl* vander+vli* vander+vlie* vander+vliet
0.1 vander+vliet:family von+b* von+bu* von+buc* von+buck von+buck:family wai- yu+#4 yu+*g:family
0.1 yu+*ng yu+:family yu+hen* yu+heng yu+heng:family ze+#5 ze+*a:given ze+*ka ze+:en ze+:given ze+e*
0.1 ze+er* ze+eri* ze+erik* ze+erika ze+erika:given мак+#3 мак+#8 мак+*а:family мак+*б:family
0.1 мак+*ел мак+*и:family мак+*йб мак+*йр мак+*ли мак+*м:family мак+*р:family мак+*ра мак+*ум
0.1 мак+*ью мак+*ю:family мак+г* мак+гу* мак+гуа* мак+гуай* мак+гуайр мак+гуайр:family мак+д*
0.1 мак+до* мак+дон* мак+доннел мак+доннел:family мак+к* мак+кал* мак+калл* мак+каллум
0.1 мак+каллум:family мак+кейб мак+кейб:family мак+ки* мак+кин* мак+кинл* мак+кинли мак+кинли:family
0.1 мак+кле* мак+клел* мак+клелланд мак+клелланд:family мак+м* мак+ма* мак+мах* мак+махо* мак+махон
0.1 мак+махон:family мак+н* мак+на* мак+нам* мак+нама* мак+намара мак+намара:family мак+ф* мак+фа*
0.1 мак+фар* мак+фарл* мак+фарланд мак+фарланд:family мак+х* мак+хь* мак+хью мак+хью:family х'
0.1 х':given
-0.1 +*aar +*aas +*ada +*ahl +*aix +*ank +*apo +*ara +*ati +*ber +*cci +*cey +*cil +*con +*dam +*den
-0.1 +*dge +*doe +*dro +*els +*enz +*erg +*eta +*fah +*fia +*foe +*ghe +*gor +*han +*ian +*ick +*icz
-0.1 +*ida +*iff +*ilt +*ina +*ino +*ion +*ish +*ken +*key +*las +*lav +*lee +*let +*lso +*mas +*nek
-0.1 +*nga +*ngs +*nia +*nis +*nko +*nni +*nta +*ock +*oly +*omo +*ono +*ont +*ook +*ora +*ore +*orf
-0.1 +*oud +*ova +*pel +*pio +*pre +*que +*rbe +*rel +*rey +*rez +*rff +*rie +*ris +*sai +*see +*sen
-0.1 +*sia +*ska +*sla +*ssa +*sse +*ste +*sty +*tal +*ten +*tre +*tro +*tur +*uch +*uel +*uga +*uit
-0.1 +*uno +*urt +*uza +*vio +*vić +*war +*wey +*win +*zie +*ейн +*елл +*еон +*кей +*ток +ab* +acon
-0.1 +acon* +adam +adam* +agle* +akin* +akins +alla* +allan +am* +an* +ane +ane* +aney +aney* +ardo*
-0.1 +ardorff +arth +at* +atherage +aton +aton* +ba* +bagi* +bagito +bast* +belle +berg +bi* +bitz*
-0.1 +boha* +bohang +bora +bowi* +bowitz +brada +bran +brec* +brecque +brey +brey* +butc* +butch
-0.1 +cagn* +call* +callum +casa +casa* +castro +cate* +cater +catu* +catur +ceil* +ceille +cens*
-0.1 +censo +chapel +char +cher* +chla* +chlan +chow* +chug* +chuga +ci* +cicc* +cicco +cil +cil*
-0.1 +cill* +cillis +clet +clet* +coin +coin* +colati +comb* +conto +cosse +coste +cres +cres* +dapo
-0.1 +dapo* +der +der* +derb* +derm* +dislav +dive* +donald +dowe* +dowell +dric* +duno +duno* +eg*
-0.1 +er* +ero +ero* +essa +essa* +fargue +farlane +fayd* +fayden +fear +fear* +febr* +febre +fend*
-0.1 +fendis +ferd* +ferdinando +ferriere +fia +fia* +fler +fler* +foe +foe* +fore +four* +fourcade
-0.1 +franco +frank +fred* +frederico +freniere +frenz +fy* +fyet* +fyette +gadi* +gadillo +ge*
-0.1 +gene* +genek +ger +ger* +germ* +gh* +gifi* +gifico +giov* +giovanni +goll* +gollado +grad*
-0.1 +grady +grasse +gregor +griff +grono +guch* +guchi +guna +hane* +hei +hei* +here +here* +hesa
-0.1 +hesa* +hoff +hoff* +id* +ig* +ij* +ijau* +ijauskas +indo* +indoe +ir* +is* +jean +jean* +jeun*
-0.1 +jeune +joun* +jounte +lacr* +lacruz +lagu* +laha* +lahanty +lain* +lann* +lanne +lany +lany*
-0.1 +laro* +larosa +lava* +lavan +leri* +lerio +levi* +levingne +longchamp +lopl* +loplaine +lorb*
-0.1 +lorbe +lorefice +lovi* +lovio +luzi* +luzio +ly* +lyfe* +lyfer +maar +maar* +man +man*
-0.1 +mancheff +mans +marana +marest +mari* +marq* +marra +marrais +mary* +maryius +mas +mas* +mett
-0.1 +mett* +mine* +ming +mings +mino +mino* +mon +mon* +monico +mons +mons* +mont +more +more*
-0.1 +morest +muel +muri* +murias +muti* +mutis +nang* +nanga +nari +nari* +nell* +ners* +nerson
-0.1 +nu* +nuzz* +nuzzo +og* +onic* +onicio +otto +otto* +ov* +over +over* +paix +paix* +para*
-0.1 +parade +past* +pastino +patr* +patrick +pe* +pend* +pendahl +pers* +persia +piano +plan* +poto
-0.1 +poto* +pre +pre* +presti +pret* +preta +pris* +prise +prov* +provittola +puit +puit* +quis
-0.1 +quis* +ramo +ramo* +ran +ran* +rant* +ren +ren* +rens* +rensen +rham +rham* +rold +rold* +roly
-0.1 +roly* +rosiers +rosso +roun* +rounian +sabr* +sabrais +sai +sai* +sapi* +sapio +saut* +sautels
-0.1 +scha* +sche* +sh* +shazier +sher +sla +sla* +smet* +smett +sn* +spaigne +spon* +spont +sta
-0.1 +sta* +stin +sty +sty* +terp* +terpool +ters +ters* +tham +tham* +thro* +time* +timer +toia
-0.1 +toia* +tore +tore* +touc* +trea* +trease +trel* +twiller +uc* +uch +uch* +vale +valillo
-0.1 +vallee +vanc* +vani* +vante +vell +vens* +vent* +venter +vera* +very +very* +vett* +vette
-0.1 +vign* +vigne +ville +vine +vine* +vins* +vita* +vonte +vora* +voto +voto* +vr* +vull* +vullo
-0.1 +vy* +wald +wald* +war +war* +wate* +water +we* +well +well* +wey +wey* +wh* +whirst +wi* +wing
-0.1 +wing* +ze* +zenz* +zenzo +доннелл +ке* +кей +кей* +кейн +кейн* +кеон +кеон* +клін* +клінток
-0.1 -:A:de -:a:korean:asian -:a:pinyin:asian -ae -an -baik -boom -chae -chen -chi -chieh -choo -gun
-0.1 -gyeom -gyeong -hao -heim -hsi -hsiu -hurn -hwa -hwi -hyok -jen -jun -kap -key -kil -kyun -lee
-0.1 -lin -lok -my -myong -qing -ram -se -shaun -shi -shon -sub -taek -te -ting -tor -weun -wook
-0.1 -yan -yao -yeung -yi -yin -yub .:Aa:given:ms .:Aa:given:und .ad .ad:given .ch .ch:given .md
-0.1 .md:given A:ap_*th A:ap_iorwerth A:av_*na A:av_rana A:bin_*ad A:bin_*ed A:bin_*hd A:bin_*id
-0.1 A:bin_*ik A:bin_*ul A:bin_abdul A:bin_mohd A:bin_nik A:bin_said A:bin_syed A:d_*ie A:d_*la
-0.1 A:d_*ny A:d_abbadie A:d_aligny A:d_attilio A:d_harcourt A:d_ornano A:da_*na A:da_fonseca
-0.1 A:da_verona A:de_*id A:de_*jo A:de_*nt A:de_*ol A:de_*rd A:de_*sa A:de_*ya A:de_*ás A:de_*úa
-0.1 A:de_*ún A:de_*ús A:de_andrade A:de_azúa A:de_berruguete A:de_bois A:de_brún A:de_coster
-0.1 A:de_fleurus A:de_galarreta A:de_goya A:de_heredia A:de_heusch A:de_jesús A:de_la_madrid
-0.1 A:de_la_rocha A:de_las_marismas A:de_léon A:de_medina A:de_melo A:de_neufville A:de_norre
-0.1 A:de_oliveira A:de_paula A:de_ridder A:de_rodriguez A:de_rumine A:de_toledo A:de_wiveleslie
-0.1 A:del_*io A:del_*no A:del_*ro A:del_rivero A:di_*as A:di_*ca A:di_*ia A:di_arias A:di_biagio
-0.1 A:di_marca A:du_*nn A:du_*ët A:du_cann A:du_pasquier A:il_*ar A:il_anuar A:the_motion A:van_*de
-0.1 A:van_*ff A:van_*ht A:van_*me A:van_*nt A:van_*oo A:van_*pa A:van_*rg A:van_*rt A:van_assema
-0.1 A:van_de_groenekan A:van_de_loo A:van_den_hecke A:van_der-_sluis A:van_der_borcht
-0.1 A:van_der_coghen A:van_der_meer A:van_der_spa A:van_der_werff A:van_der_zaag A:van_straubenzee
-0.1 A:við_*du A:við_keldu A:von_*ck A:von_*he A:von_*nd A:von_*ne A:von_*os A:von_*st A:von_allesch
-0.1 A:von_dem_bussche A:von_ehrenwiesen A:von_eicken A:von_ellrichshausen A:von_holst A:von_huene
-0.1 A:von_schlegell A:von_sternberg A:von_wiegand A:ван_*не A:ван_квиккенборне A:фон_*ер
-0.1 AA:AA:unsettled:es AA:AA:unsettled:fr AA:Aa:unsettled AA:Aa:unsettled:last AA:Aa:unsettled:und
-0.1 AA:aA:settled:fr AA:aa:settled:el AA:aa:settled:nl AA:aa:settled:no AA:aa:settled:ru
-0.1 AA:aa:settled:sv AA:aa:unsettled:es AA:aa:unsettled:inner AA:aa:unsettled:pl AA:al-:AA:settled
-0.1 AA:al-:ar AA:ap:aa:unsettled AA:ap:en AA:ap:last AA:av AA:av:aa:unsettled AA:av:last AA:av:und
-0.1 AA:bin:aa:unsettled AA:bin:fr AA:bin:inner AA:d:und AA:da AA:da:AA:settled AA:da:aa:unsettled
-0.1 AA:da:en AA:da:sv AA:de:AA:settled AA:de:aa:unsettled AA:de:no AA:de:pt AA:de_la:aA:settled
-0.1 AA:de_la:fr AA:de_las AA:de_las:last AA:del:en AA:del:inner AA:della:AA:settled AA:di:AA:none
-0.1 AA:do:pt AA:dos:last AA:dos:pt AA:du:en AA:du:inner AA:e AA:e:aa:settled AA:e:last AA:e:pt AA:i
-0.1 AA:i:aa:settled AA:i:es AA:i:last AA:il:AA:none AA:il:inner AA:il:ms AA:op_den
-0.1 AA:op_den:aa:unsettled AA:op_den:de AA:op_den:last AA:the:en AA:van:aa:settled AA:van:de
-0.1 AA:van:sv AA:van_den:nl AA:van_der:Aa:unsettled AA:van_der:no AA:van_der:pl AA:við
-0.1 AA:við:aa:unsettled AA:við:last AA:við:und AA:von AA:von:aa:unsettled AA:von:es AA:von:last
-0.1 AA:von:und AA:von_dem AA:von_dem:aa:unsettled AA:von_dem:en AA:von_dem:last AA:де:last AA:де:ru
-0.1 AA:фон:uk Aa:aA:settled:fr Aa:aa:settled:de Aa:aa:unsettled Aa:aa:unsettled:fr Aa:de_la
-0.1 Aa:de_la:aA:settled Aa:de_la:aa:unsettled Aa:de_la:en Aa:de_la:fr Aa:van_de:last
-0.1 Aa:van_der:aa:unsettled Aa:van_der:nl a:al-_ani a:al_*an a:al_*ed a:al_*ri a:bin_*at a:bin_*ng
-0.1 a:d_*co a:d_*ia a:d_*io a:d_*ro a:d_amico a:da_*ta a:da_*va a:da_costa a:de_*al a:de_*ce
-0.1 a:de_*dt a:de_*ea a:de_*em a:de_*et a:de_*ey a:de_*ez a:de_*go a:de_*ia a:de_*oo a:de_*ro
-0.1 a:de_*rr a:de_*ux a:de_*va a:de_*yn a:de_barr a:de_boeck a:de_bruyckere a:de_bruyn a:de_bruyne
-0.1 a:de_castro a:de_cock a:de_crem a:de_croo a:de_gea a:de_keyser a:de_los_santos a:de_maio
-0.1 a:de_maistre a:de_mey a:de_meza a:de_nitti a:de_oliver a:de_palma a:de_pisis a:de_queiroz
-0.1 a:de_schrevel a:de_silva a:de_smet a:de_vincenti a:de_vriendt a:de_ycaza a:del_*lo a:del_*nt
-0.1 a:del_*zo a:del_moral a:del_orient a:den_*er a:den_herder a:di_*do a:di_*no a:di_*ta a:di_*to
-0.1 a:di_gennaro a:ten_*en a:ten_caten a:ter_*st a:ter_horst a:the_younger a:van_*am a:van_*en
-0.1 a:van_*he a:van_*is a:van_*mp a:van_*no a:van_*te a:van_*us a:van_*yk a:van_balen a:van_biesen
-0.1 a:van_camp a:van_cauter a:van_cleemput a:van_de_wiel a:van_deerlin a:van_demme a:van_den_bergh
-0.1 a:van_den_bosch a:van_den_eynden a:van_den_keybus a:van_der_meersch a:van_dessel a:van_dijk
-0.1 a:van_eeno a:van_genechten a:van_helden a:van_hoof a:van_hyfte a:van_kesteren a:van_loan
-0.1 a:van_luin a:van_marcke a:van_mechelen a:van_peel a:van_schuppen a:van_severen a:van_snick
-0.1 a:van_somer a:van_steenwyk a:von_*ch a:von_*nn a:von_ripper a:ван_*ен a:ван_холлен
-0.1 aA:aa:settled:last aA:de_la:last aa:AA:none:de aa:AA:none:und aa:AA:settled:it aa:AA:settled:nl
-0.1 aa:aa:settled:es aa:aa:settled:uk aa:aa:unsettled:it aa:aa:unsettled:no aa:al aa:al-:last
-0.1 aa:al:AA:none aa:ben:first aa:ben:fr aa:ben:last aa:bin:last aa:d:last aa:da:ar aa:da:it
-0.1 aa:da:last aa:da:no aa:da:pt aa:dal aa:dal:AA:settled aa:dal:last aa:de:first aa:de_los
-0.1 aa:de_los:aa:unsettled aa:de_los:en aa:de_los:last aa:del aa:del:aa:unsettled aa:del:und aa:den
-0.1 aa:den:aa:unsettled aa:den:en aa:den:last aa:des:aa:settled aa:des:fr aa:des:last aa:di:es
-0.1 aa:do:AA:settled aa:dos:de aa:dos:inner aa:el- aa:el-:last aa:el:ar aa:l aa:l:AA:none
-0.1 aa:la:AA:none aa:la:AA:settled aa:lo:AA:none aa:lo:inner aa:lo:ms aa:mac aa:mac:AA:none
-0.1 aa:mac:last aa:ten:aa:unsettled aa:ten:pt aa:ter:aa:unsettled aa:ter:en aa:the:AA:unsettled
-0.1 aa:the:first aa:von:de aa:ван:uk al+*a:given al+j* al+jo* an- ar' ar':given au+*in au+:en au+c*
-0.1 au+co* au+coi* au+coin au+coin:family au- be+#3 be+:family be+g* be+ga* ben+*n:family ben+:en
-0.1 ben+:family ben+:given ben+jamin:family boom- bre+*rs bre+*s:family bre+:family bre+she* choo-
-0.1 da' da':given da+#6 da+*a:family da+*es da+*l:family da+*ld da+*ll da+*lo da+*o:given da+:other
-0.1 da+:und da+cre* da+cres da+mas* da+rol* da+rold da+rold:given da+ron da+ron:given da+she*
-0.1 da+shi* da+shie* da+val* da+vali* da+valillo da+valillo:family de+*an de+*be de+*ch de+*do
-0.1 de+*el de+*et de+*g:given de+*gs de+*h:given de+*hi de+*ic de+*ir de+*ka de+*ko de+*ld de+*on
-0.1 de+*rd de+*sa de+*sh de+*so de+*ur de+*uz de+*vi de+*y:given de+*zi de+ac* de+aco* de+acon
-0.1 de+ag* de+agl* de+ak* de+aki* de+akin* de+akins de+akins:family de+ane de+ane:family de+ard*
-0.1 de+ardo* de+ardorff de+ardorff:family de+art* de+arth de+arth:family de+ath* de+athe*
-0.1 de+atherage de+atherage:family de+ato* de+aton de+aton:family de+av* de+ba* de+bora de+br*
-0.1 de+bran* de+brand de+brand:family de+bre* de+brey de+brey:family de+but* de+butc* de+butch
-0.1 de+butch:family de+castro de+castro:family de+cate* de+cater de+cater:family de+catu* de+catur
-0.1 de+catur:family de+ce* de+char de+char:family de+ci* de+cil* de+cill* de+cillis
-0.1 de+cillis:family de+clet de+clet:family de+coc* de+cock de+cock:family de+cola* de+colati
-0.1 de+colati:family de+dr* de+dri* de+du* de+dun* de+duno de+duno:family de+fen* de+fend*
-0.1 de+fendis de+fendis:family de+foe de+foe:family de+gene* de+genek de+genek:family de+germ*
-0.1 de+gif* de+gifi* de+gifico de+gifico:family de+gol* de+goll* de+gollado de+gollado:family
-0.1 de+grande de+grande:family de+gras* de+grasse de+grasse:family de+gu* de+guc* de+guch* de+guchi
-0.1 de+guchi:family de+her* de+here de+here:family de+hes* de+hesa de+hesa:family de+in* de+ir*
-0.1 de+is* de+ivi* de+jan de+jean de+jean:family de+jou* de+joun* de+jounte de+jounte:given de+lac*
-0.1 de+lacr* de+lacruz de+lacruz:family de+lag* de+lagu* de+laha* de+lahanty de+lahanty:family
-0.1 de+lany de+lany:family de+laro* de+larosa de+larosa:family de+lat* de+lava* de+lavan
-0.1 de+lavan:family de+ler* de+leri* de+lerio de+lerio:family de+lev* de+levi* de+levingne
-0.1 de+levingne:family de+long* de+long:given de+longchamp de+longchamp:family de+lop* de+lopl*
-0.1 de+loplaine de+loplaine:family de+lor* de+lorb* de+lorbe de+lorbe:family de+lore* de+lorefice
-0.1 de+lorefice:family de+luz* de+luzi* de+luzio de+luzio:family de+ly* de+lyf* de+lyfe* de+lyfer
-0.1 de+lyfer:family de+mai* de+mar* de+marest de+marest:family de+marrais de+marrais:family
-0.1 de+mary* de+maryius de+maryius:given de+mete* de+meter de+meter:family de+ming* de+mings
-0.1 de+mings:family de+mir* de+morest de+morest:family de+muri* de+murias de+murias:family de+muti*
-0.1 de+mutis de+mutis:family de+my* de+nari de+nari:family de+nis:family de+ny* de+ot* de+ott*
-0.1 de+otto de+otto:family de+par* de+para* de+parade de+parade:family de+past* de+pastino
-0.1 de+pastino:family de+pen* de+pend* de+pendahl de+pendahl:family de+pia* de+pian* de+piano
-0.1 de+piano:family de+po* de+porto de+porto:family de+pret* de+preta de+preta:family de+pui*
-0.1 de+puit de+puit:family de+ramo de+ramo:family de+ric* de+ron de+ron:given de+ross* de+rosso
-0.1 de+rosso:family de+roun* de+rounian de+rounian:family de+sab* de+sabr* de+sabrais
-0.1 de+sabrais:family de+sai de+sai:family de+sap* de+sapi* de+sapio de+sapio:family de+saut*
-0.1 de+sautels de+sautels:family de+sca* de+scha* de+shazier de+shazier:family de+siderio:family
-0.1 de+ski* de+smet* de+smett de+smett:family de+smond:family de+smond:given de+spaigne
-0.1 de+spaigne:family de+spe* de+sper* de+spo* de+spon* de+spont de+spont:family de+sti* de+tor*
-0.1 de+tore de+tore:family de+twiller de+twiller:family de+van* de+vant* de+vante de+vante:given
-0.1 de+vent* de+venter de+venter:family de+vier:family de+vil* de+vill* de+vin de+vin* de+vin:given
-0.1 de+vitt de+vitt:family de+voi* de+vonte de+vonte:given de+vot* de+voto de+voto:family de+vy*
-0.1 de+wald de+wald:family de+war de+war:family de+wel* de+well de+well:family de+wey:given de+whi*
-0.1 de+whir* de+whirst de+whirst:family de+wing de+wing:family de+ze* de+zenz* de+zenzo
-0.1 de+zenzo:family del+#8 del+*ey del+*is del+*lo del+*n:given del+*on del+*rt del+*s:family
-0.1 del+*t:family del+*t:given del+ah* del+ane* del+aney del+bert del+bert:given del+fi* del+gadi*
-0.1 del+gadillo del+gadillo:family del+la* del+le* del+m* del+moni* del+monico del+monico:family
-0.1 del+u* deok- des+#4 des+*t:family des+*tt des+met* des+mett des+mett:family des+ros* des+rosi*
-0.1 des+rosiers des+rosiers:family di+*an di+*en di+*es di+*ey di+*f:family di+*ff di+*ga
-0.1 di+*i:given di+*is di+*k:family di+*l:family di+*n:given di+*o:given di+*on di+*r:given di+*ri
-0.1 di+*us di+cens* di+censo di+censo:family di+cha* di+char* di+cic* di+cicc* di+cicco
-0.1 di+cicco:family di+fer* di+ferd* di+ferdinando di+ferdinando:family di+fi* di+fil* di+fili*
-0.1 di+filippo di+filippo:family di+fr* di+fre* di+fred* di+frederico di+frederico:family di+giov*
-0.1 di+giovanni di+giovanni:family di+gna* di+manc* di+mancheff di+mancheff:family di+min* di+mino
-0.1 di+mino:family di+mo* di+nan* di+nang* di+nanga di+nanga:family di+nu* di+nuz* di+nuzz*
-0.1 di+nuzzo di+nuzzo:family di+og* di+onic* di+onicio di+onicio:family di+os* di+pe* di+per*
-0.1 di+pers* di+persia di+persia:family di+po* di+pot* di+poto di+poto:family di+re* di+sh* di+sl*
-0.1 di+sla di+sla:family di+sm* di+v* di+vi* don- du+*el du+*ey du+*i:family du+*le du+*ll du+*ry
-0.1 du+*ty du+*y:given du+bi* du+che* du+co* du+pe* du+pl* du+ran du+ran:family du+ros* du+se*
-0.1 du+sti* du+stin du+stin:given du+sty du+sty:given du+vall en- fa+:en fa+:family fa+g* fa+ga*
-0.1 fitz+*ck fitz+*er fitz+*k:family fitz+*ns fitz+*r:family fitz+*s:family fitz+g* fitz+m* fitz+p*
-0.1 fitz+pa* fitz+pat* fitz+patr* fitz+patrick fitz+patrick:family fitz+s* fitz+si* fitz+sim* fu-
-0.1 gian+#5 gian+:en gian+:given gian+m* gian+ma* gian+mar* guan- gue- gye- hai- hao- hwa- hwan-
-0.1 hwi- hye- hyung- ja+#6 ja+*ez ja+*is ja+*on ja+*s:family ja+*te ja+*us ja+*z:family ja+:en
-0.1 ja+ma* ja+mar* ja+marc* ja+marcus ja+marcus:given ja+quez ja+quez:family ja+vai* ja+var* ja+von
-0.1 ja+von* ja+von:given ja+vont* ja+vonte ja+vonte:given jae- jay- je+#3 je+*an je+van
-0.1 je+van:given ji- jo+#4 jo+anna jo+anna:given ka+#4 ka+#6 ka+*ly ka+*y:family ka+:en ka+:given
-0.1 ka+:other ka+:und ka+roly ka+roly:family keon- kook- kun- kyeong- la+#7 la+#8 la+*ah la+*av
-0.1 la+*ch la+*da la+*e:given la+*en la+*h:family la+*ka la+*l:family la+*m:family la+*nz la+*os
-0.1 la+*ot la+*po la+*se la+*v:given la+*z:family la+*za la+*ze la+b* la+ban* la+bas* la+bast*
-0.1 la+be* la+belle la+belle:family la+bo* la+brad* la+brada la+brada:family la+bre* la+brec*
-0.1 la+brecque la+brecque:family la+carl* la+carlo la+carlo:given la+cas* la+casa la+casa:family
-0.1 la+cei* la+ceil* la+ceille la+ceille:family la+cey la+chapel la+chapel:family la+che* la+chl*
-0.1 la+chla* la+chlan la+chlan:given la+coss* la+cosse la+cosse:family la+coste la+coste:family
-0.1 la+dap* la+dapo la+dapo:family la+dari* la+darius la+darius:given la+dislav la+dislav:given
-0.1 la+far* la+fargue la+fargue:family la+ferriere la+ferriere:family la+fia la+fia:family la+for*
-0.1 la+four* la+fourcade la+fourcade:family la+freniere la+freniere:family la+frenz la+frenz:family
-0.1 la+fy* la+fye* la+fyet* la+fyette la+fyette:given la+ge* la+go* la+gran* la+guna la+guna:family
-0.1 la+h* la+je* la+jo* la+joi* la+joie la+joie:family la+lann* la+lanne la+lanne:family la+m*
-0.1 la+maa* la+maar la+maar:given la+mans* la+mara* la+marana la+marana:given la+mare
-0.1 la+mare:family la+marra la+marra:family la+min* la+mit* la+mo* la+mond la+nar* la+nard
-0.1 la+nard:given la+ne* la+nier:family la+pa* la+pai* la+paix la+paix:family la+pi* la+pri*
-0.1 la+pris* la+prise la+prise:family la+pro* la+prov* la+provittola la+provittola:family la+ron
-0.1 la+ron:given la+rosa la+rosa:family la+san* la+sc* la+sk* la+so* la+sor* la+st* la+str* la+tham
-0.1 la+tham:family la+thr* la+thro* la+tim* la+time* la+timer la+timer:family la+touc* la+tre*
-0.1 la+val* la+valle:given la+vallee la+vallee:family la+ve* la+vell la+vell:given la+very la+vet*
-0.1 la+vett* la+vette la+vette:family la+vig* la+vign* la+vigne la+vigne:family la+vonne:given
-0.1 lan+*i:family lan+:en lan- le+*a:given le+*ar le+*dy le+*ia le+*is le+*k:family le+*ko
-0.1 le+*l:given le+*le le+*ma le+*ns le+*ow le+*rd le+*t:given le+*tz le+ac* le+and* le+ar* le+at*
-0.1 le+av* le+bed* le+boh* le+boha* le+bohang le+bohang:given le+bow* le+bowi* le+bowitz
-0.1 le+bowitz:family le+ch* le+d* le+dwi* le+fea* le+fear le+fear:family le+febr* le+febre
-0.1 le+febre:family le+fle* le+fler le+fler:family le+gen* le+ger le+ger:family le+grad* le+grady
-0.1 le+grady:family le+grant:given le+je* le+jeu* le+jeun* le+jeune le+m* le+mar* le+me* le+muel
-0.1 le+muel:given le+na* le+po* le+rou* le+roux le+roux:family le+slie:given le+sp* le+st*
-0.1 le+ster:given le+ti* le+v* le+van* le+ven* le+vine:family lee+#4 lee+*ns lee+*s:family lee+man*
-0.1 lee+mans lee+mans:family li+#4 lo+*g:family lo+*i:family lo+*no lo+*rg lo+*ti lo+*to lo+ber*
-0.1 lo+berg lo+berg:family lo+cont* lo+conto lo+conto:family lo+gro* lo+gron* lo+grono
-0.1 lo+grono:family lo+p* lo+pr* lo+pre* lo+pres* lo+presti lo+presti:family lo+vul* lo+vull*
-0.1 lo+vullo lo+vullo:family lu+#4 lu+*an lu+*k:family lu+*n:family lu+:en lu+j* lu+ja* lu+jan
-0.1 lu+jan:family m':family ma':given mac+*am mac+*en mac+*i:family mac+*io mac+*ld mac+*o:family
-0.1 mac+*o:given mac+*oe mac+*sh mac+*to mac+ad* mac+ada* mac+adam mac+adam:family mac+alla*
-0.1 mac+allan mac+allan:family mac+auley:family mac+ba* mac+bag* mac+bagi* mac+bagito
-0.1 mac+bagito:family mac+bet* mac+beth mac+cal* mac+call* mac+callum mac+callum:family mac+dona*
-0.1 mac+donald mac+dow* mac+dowe* mac+dowell mac+dowell:family mac+farlane mac+farlane:family
-0.1 mac+fay* mac+fayd* mac+fayden mac+fayden:family mac+gr* mac+gre* mac+greg* mac+gregor mac+ij*
-0.1 mac+ija* mac+ijau* mac+ijauskas mac+ijauskas:family mac+ind* mac+indo* mac+indoe
-0.1 mac+indoe:family mac+ka* mac+ke* mac+kl* mac+kle* mac+la* mac+lay mac+lay:family mac+lo*
-0.1 mac+lov* mac+lovi* mac+lovio mac+lovio:given mac+ri* mac+rin* mac+ta* mar+*a:given
-0.1 mar+*d:family mar+*es mar+*ez mar+*ha mar+*l:family mar+*l:given mar+*z:family mar+ques
-0.1 mar+quez mar+quez:family mar+quis mar+quis:given mar+sha mar+sha:given mar+shall:family
-0.1 mar+shall:given moon- mul- n':given nak- nien- peek- re+#4 re+:und re+dan re+dan:family ro-
-0.1 sa+#3 sa+*n:family sae- shao- so+#3 so+*en so+rensen so+rensen:family so- te+#3 te+*a:family
-0.1 te+*ta te+sta te+sta:family te+ste* tsung- ty- van+*as van+*ch van+*e:given van+*ek
-0.1 van+*f:family van+*ff van+*ft van+*ie van+*il van+*is van+*on van+*oy van+*se van+c* van+ci*
-0.1 van+cil van+cil:family van+der van+der:family van+derb* van+di* van+div* van+dive* van+es*
-0.1 van+ess* van+essa van+essa:given van+g* van+ge* van+gel* van+hof* van+hoff van+hoff:family
-0.1 van+ner* van+ners* van+nerson van+nerson:family van+ov* van+ove* van+over van+over:family
-0.1 van+ro* van+roy van+roy:family van+te* van+ter* van+terp* van+terpool van+terpool:family
-0.1 van+tre* van+trea* van+trease van+trease:family van+uc* van+uch van+uch:family van+z* van+zi*
-0.1 vande+#3 vande+*er vande+*r:family vande+*t:family vande+g* vande+gr* vande+r* vande+rh*
-0.1 vande+w* vander+*f:family vander+*ff vander+*l:family vander+grif* vander+griff
-0.1 vander+griff:family vander+h* vander+m* vander+ma* vander+w* woon- yan- yu+#3 yu+*ei
-0.1 yu+*i:given yu+:given yu+hei yu+hei:given yu- yum- мак+*ей мак+*йн мак+*к:family мак+*л:family
-0.1 мак+*ок мак+доннелл мак+доннелл:family мак+ке* мак+кей мак+кей:family мак+кейн мак+кейн:family
-0.1 мак+кео* мак+кеон мак+кеон:family мак+клі* мак+клін* мак+клінток мак+клінток:family
-0.2 ':A:und ':a:ar +*ack +*ady +*all +*ari +*ato +*aux +*bre +*chi +*cio +*der +*dor +*erc +*ers
-0.2 +*esa +*eth +*fer +*hei +*iel +*ift +*itz +*kas +*lli +*lum +*nay +*nes +*ort +*osa +*osh +*oto
-0.2 +*ree +*rne +*rol +*ron +*sek +*tin +*ton +*ues +*une +*vis +ak* +anna +anna* +as* +athe*
-0.2 +aule* +auley +barros +bayo +bayo* +ber +ber* +beth +beth* +brad* +brador +bron +bron* +cey
-0.2 +cey* +ch* +char* +clan +clan* +clerc +coursiere +dr* +dw* +es* +fazi* +fazio +ga* +gado +gado*
-0.2 +girolomo +gn* +gracia +gras* +grif* +gu* +guna* +in* +it* +key +key* +ki* +kie +kie* +kint*
-0.2 +kintosh +kl* +la* +lahu* +lahunt +lano +lano* +lone +luis* +luise +main* +maine +manc* +marais
-0.2 +maree +me* +mitr* +mourelle +mus +mus* +nard +nier +nier* +nis +nis* +ny* +ques +rek +rek*
-0.2 +rol +rol* +rosi* +sha +sha* +sher* +siderio +skin* +sper* +tagg* +taggart +twil* +vant* +vaul*
-0.2 +vell* +vere* +verne +vill* +vitt +vitt* +vont* +za* +zi* -:A:fr -ah -bi -en -feng -goo -gyo
-0.2 -hsun -hyun -jay -kuo -leng -ming -seung -yeon -yoo A:d_*ng A:d_*rt A:d_estaing A:da_*wa
-0.2 A:da_imola A:da_iowa A:de_*ha A:de_*ng A:de_*on A:de_*os A:de_*re A:de_*up A:de_*ye A:de_*za
-0.2 A:de_beer A:de_boer A:de_freitas A:de_jong A:de_lamotte A:de_mause A:de_meuron A:de_mol
-0.2 A:de_moulpied A:de_parisien A:de_souza A:de_thulstrup A:de_vos A:di_*ro A:di_celso A:le-_duc
-0.2 A:le_*uc A:the_elder A:van_*ag A:van_*ee A:van_*ge A:van_*js A:van_*ma A:van_*ok A:van_*os
-0.2 A:van_*rn A:van_*we A:van_buyten A:van_cook A:van_crombrugge A:van_den_bos A:van_den_broeck
-0.2 A:van_den_buijs A:van_der_straeten A:van_gent A:van_hof A:van_hoorn A:van_reysschoot
-0.2 A:van_wermeskerken A:van_wueluwe A:von_*ll A:von_*rg A:von_*tz A:von_bergen A:von_kienbusch
-0.2 A:von_pechmann A:д_*ен A:д_естен AA:AA:none:inner AA:AA:none:uk AA:AA:settled:fr
-0.2 AA:AA:settled:inner AA:aA:settled AA:aA:settled:last AA:aa:settled:de AA:aa:unsettled:da
-0.2 AA:aa:unsettled:de AA:aa:unsettled:sv AA:da:da AA:da:de AA:da:fr AA:de:nl AA:de_la:inner
-0.2 AA:della:it AA:di:AA:settled AA:di:en AA:do:aa:settled AA:le- AA:le-:AA:settled AA:le-:fr
-0.2 AA:le-:last AA:the:aa:unsettled AA:the:last AA:the:und AA:van:last AA:van_de:aa:unsettled
-0.2 AA:van_de:last AA:van_de:und AA:van_den:aa:settled AA:á AA:á:aa:unsettled AA:á:last AA:á:und
-0.2 AA:д AA:д:AA:none AA:д:last AA:д:uk Aa:aA:settled Aa:aA:settled:last Aa:aa:unsettled:en
-0.2 Aa:van_den Aa:van_den:Aa:unsettled Aa:van_den:last Aa:van_der Aa:van_der:aa:settled
-0.2 Aa:van_der:last a:anak_*un a:anak_belaun a:bin_*ah a:bin_*bi a:bin_*ji a:bin_*ku
-0.2 a:bin_habibollah a:bin_haji a:bin_kalbi a:binti_*hd a:binti_mohd a:d_*no a:d_arpino a:da_motta
-0.2 a:da_villa a:de_*de a:de_*ed a:de_*nd a:de_*rs a:de_*se a:de_*ul a:de_*ón a:de_arrascaeta
-0.2 a:de_fougerolles a:de_havilland a:de_iriondo a:de_jesus a:de_la_mata a:de_leon a:de_león
-0.2 a:de_lima a:de_looper a:de_monda a:de_paul a:de_villiers a:de_winter a:del_pozo a:del_valle
-0.2 a:di_*co a:di_*io a:du_*er a:du_*is a:du_plessis a:il_*le a:il_caporale a:van_*ch a:van_*gh
-0.2 a:van_*pt a:van_dam a:van_den_bossche a:van_der_brempt a:van_der_bruggen a:van_der_heyden
-0.2 a:van_der_maelen a:van_heusen a:von_*eg a:von_*gk a:von_*in a:von_*or a:von_*se a:von_krieg
-0.2 a:von_krosigk a:von_loor a:von_weise a:ван_*ил a:ван_исмаил a:де_*п a:де_п aA:aa:unsettled
-0.2 aA:aa:unsettled:en aA:aa:unsettled:last aA:de_la aA:de_la:aa:unsettled aA:de_la:en
-0.2 aa:AA:settled:ar aa:AA:settled:es aa:aa:settled:pl aa:aa:unsettled:ar aa:aa:unsettled:pt aa:al-
-0.2 aa:binti aa:binti:aa:settled aa:binti:inner aa:binti:ms aa:d:en aa:d:pt aa:da:und aa:de:de
-0.2 aa:del:it aa:del:last aa:des aa:di:last aa:dos:aa:unsettled aa:du:last aa:du:und
-0.2 aa:el:AA:settled aa:el:last aa:il:aa:settled aa:il:it aa:il:last aa:la:last aa:le:AA:settled
-0.2 aa:le:fr aa:lo aa:van aa:van:AA:unsettled aa:van:aa:unsettled aa:van:fr aa:van:und aa:von:en
-0.2 aa:ван:aa:settled aa:ван:last aa:де:inner aa:де:uk au+#4 ben+jamin:given bia- cha- chi- chien-
-0.2 chuan- chun- da+#7 da+*o:family da+r* da+ro* da+sh* day' day':given de' de':given de+*a:given
-0.2 de+*d:family de+*ee de+*i:given de+*io de+*ki de+*ls de+*nk de+*ri de+*te de+*yo de+as*
-0.2 de+barr* de+barros de+barros:family de+bay* de+bayo de+bayo:family de+bra* de+cena
-0.2 de+cena:family de+cl* de+cla* de+clan de+clan:given de+frank de+frank:family de+grac* de+gracia
-0.2 de+gracia:family de+it* de+iv* de+la* de+lahu* de+lahunt de+lahunt:family de+lano
-0.2 de+lano:family de+li* de+lon* de+lui* de+luis* de+luise de+luise:family de+main* de+maine
-0.2 de+maine:family de+marais de+marais:family de+maree de+maree:family de+mour* de+mourelle
-0.2 de+mourelle:family de+nis de+nis* de+pu* de+r* de+rek de+rek:given de+sho* de+shon de+siderio
-0.2 de+sk* de+sme* de+sp* de+twi* de+twil* de+vere* de+vont* de+we* de+wh* de+witt:family de+y*
-0.2 de+zen* del+*er del+*no del+*r:family del+*so del+*y:family del+:und del+an* del+ber* del+ga*
-0.2 del+gado del+gado:family del+i* des+*rs des+r* des+ro* di+*ne di+*ni di+*s:given di+*t:family
-0.2 di+*y:family di+:en di+:family di+a* di+an* di+ang* di+ange* di+angelo di+angelo:family di+d*
-0.2 di+di* di+f* di+franco di+franco:family di+gir* di+giro* di+girolomo di+girolomo:family di+gn*
-0.2 di+lo* di+lon* di+lone di+lone:family di+mitr* di+n* di+ne* di+oni* du+*in du+*n:family
-0.2 du+*n:given du+*on du+*s:family du+*y:family du+:given du+:und du+b* du+be* du+ra* du+ran*
-0.2 du+v* du+val* du+val:family fa+#3 fa+*an fa+*n:family fa+gan fa+gan:family gyoung- h' h':family
-0.2 hung- hyang- ik- ja+q* ja+qu* jae' jae':given jee- jen- jo+*a:given jo+*na ka+*l:given ka+*ol
-0.2 ka+rol ka+rol:given ka- kai- kay- kuan- kyu- la+*as la+*ky la+*n:family la+*nt la+*re la+*ry
-0.2 la+*sa la+*us la+*y:given la+ber* la+bin* la+bor* la+brador la+brador:family la+ce*
-0.2 la+coursiere la+coursiere:family la+de* la+fayette:given la+fore la+fore:family la+g* la+gu*
-0.2 la+j* la+lan* la+mont:family la+ni* la+nie* la+nier la+ris* la+te* la+th* la+tha* la+ti* la+tr*
-0.2 la+va* la+vale la+vale:given la+valle la+vel* la+ven* la+vern* la+verne lan+:family lan+f*
-0.2 lan+fr* lan+fra* lan+fran* le' le':given le+*an le+*ch le+*d:family le+*er le+*g:given le+*in
-0.2 le+*ng le+*rc le+*w:family le+:und le+an* le+bro* le+bron le+clerc le+clerc:family le+de*
-0.2 le+dw* le+may:given le+mon* le+ni* le+ste* le+ster le+ve* le+vere* le+vine le+vit* le+w* le+wi*
-0.2 le+wit* le+witt le+witt:family lee+:family lo+#4 lo+be* lo+con* lu+#3 m' mac+*d:given mac+*ll
-0.2 mac+*rt mac+*s:family mac+*t:family mac+*um mac+:given mac+aulay:given mac+aule* mac+auley
-0.2 mac+ca* mac+donald:given mac+gregor:family mac+key mac+key:family mac+kie mac+kie:family
-0.2 mac+kint* mac+kintosh mac+kintosh:family mac+tag* mac+tagg* mac+taggart mac+taggart:family
-0.2 mac+u* mar+#4 mar+#5 mar+#6 mar+qua* mar+qui* myung- re+#3 re+*an re+*n:family re+:family re+d*
-0.2 re+da* so+#6 so+*n:family so+ren* so+rens* ta- te+:family te+s* te+st* van+#4 van+#7 van+*ne
-0.2 van+*sa van+:other van+a* van+i* van+ne* van+tr* van+u* vander+b* von+d* von+dr* yen- мак+*лл
-0.3 ':A:fr +*ais +*ano +*ard +*ayo +*ell +*ery +*gan +*gue +*ich +*ins +*jan +*kie +*kin +*ler
-0.3 +*ley +*oll +*ons +*rek +*rst +*sha +*tch +*uez +ad* +ah* +al* +bert +bert* +borah +cena +cena*
-0.3 +coll +coll* +disl* +faye* +fayette +gan +gan* +grange +jan +jan* +lane* +laney +lare* +laren
-0.3 +lone* +mans* +ming* +mond +mond* +mour* +ques* +quez +quez* +ra* +shall +side* +sl* +slie
-0.3 +slie* +smon* +smond +ster +stin* +tw* +vari* +vin +vin* +vlin +vlin* -:A:pinyin:asian -a
-0.3 -ching -fai -fei -hung -hyeok -hyeon -hyung -keun -kyu -lei -pin -ying -yon -yu .cy .cy:given
-0.3 .ty .ty:given A:al-_hussaini A:al_*ak A:d_*or A:d_*se A:d_*st A:d_arrast A:d_avigdor A:d_haese
-0.3 A:de_*ho A:de_*ti A:de_*ur A:de_amesti A:de_carvalho A:de_colone A:de_credico A:de_estudiantes
-0.3 A:de_hirsch A:de_kohary A:de_la_garza A:de_la_tour A:de_lory A:de_lugo A:de_martelly
-0.3 A:de_montes A:de_nieves A:de_peretti A:de_stael A:de_waal A:della_*ia A:di_*te A:di_belgiojoso
-0.3 A:di_prete A:van_*ot A:van_ceulen A:van_damme A:van_eeghen A:van_rogger AA:AA:none:es
-0.3 AA:d:AA:none AA:da:inner AA:del:fr AA:di AA:di:pt AA:dos:aa:settled AA:van_de Aa:aa:settled:nl
-0.3 Aa:aa:unsettled:last a:bin_*bd a:bin_abd a:bin_bujang a:bin_gubat a:bin_tuanku a:d_*at a:d_*ty
-0.3 a:d_*uy a:d_agoty a:d_espagnat a:d_espouy a:da_*uz a:de_*ay a:de_*im a:de_*ka a:de_*st a:de_*ta
-0.3 a:de_*uz a:de_amorim a:de_azevedo a:de_bie a:de_blasis a:de_forest a:de_frutos a:de_karlowska
-0.3 a:de_la_bella a:de_la_cruz a:de_la_fuente a:de_luise a:de_meyer a:de_monchaux a:de_percin
-0.3 a:de_vries a:del_*le a:del_casal a:des_*ns a:des_gachons a:van_*ck a:van_*in a:van_mieris
-0.3 a:vander_*ij a:vander_kooij a:von_*el a:von_*na a:von_prachna a:де_*мо a:де_джіроламо a:фон_*рк
-0.3 a:фон_бисмарк aA:aa:settled aA:aa:settled:es aA:de_la:aa:settled aA:de_la:es
-0.3 aa:AA:unsettled:last aa:aa:settled:ms aa:al-:en aa:ben aa:ben:AA:settled aa:da:aa:settled
-0.3 aa:de:last aa:de:pl aa:el aa:la aa:le aa:le:last aa:van_den:aa:unsettled aa:vander
-0.3 aa:vander:aa:settled aa:vander:last aa:vander:nl aa:ван ben+*n:given ben+j* ben+ja* chen-
-0.3 ching- da+#3 da+:given da+m* da+ma* da+s* de+#4 de+*as de+*de de+*h:family de+*i:family
-0.3 de+*l:family de+*ne de+*ra de+*rt de+*s:given de+*ty de+at* de+bora* de+borah de+borah:given
-0.3 de+cat* de+cen* de+d* de+faz* de+fazi* de+fazio de+fazio:family de+l* de+lane* de+laney
-0.3 de+laney:family de+lar* de+mara* de+mou* de+ni* de+ri* de+s* de+sch* de+sid* de+side* de+sm*
-0.3 de+smo* de+smon* de+smond de+to* de+tw* de+ve* de+vine de+vine:family de+vl* de+vli* de+vlin
-0.3 de+vlin:family de+wey del+*do del+e* del+f* del+o* di+#6 di+*n:family di+*s:family di+*to
-0.3 di+mit* di+on* du+#7 du+s* fitz+#6 fitz+#7 ha- hak- hyun- jang- jo+:given joo- jun- jung-
-0.3 ka+:family ka+rol* ken- la+*am la+*an la+*ee la+*er la+*es la+*id la+*or la+*s:family
-0.3 la+*s:given la+*t:family la+*y:family la+ch* la+di* la+dis* la+disl* la+fay* la+faye*
-0.3 la+fayette la+grange la+grange:family la+gun* la+la* la+mi* le+#4 le+#6 le+#7 le+*h:family
-0.3 le+*ie le+*o:given le+*r:given le+*tt le+*y:family le+*z:family le+andro:given le+n* le+sli*
-0.3 le+slie le+t* lu+:family mac+*as mac+*y:given mac+:en mac+col* mac+coll mac+coll:family mac+ki*
-0.3 mac+lar* mac+lare* mac+laren mac+laren:family mar+*ll mar+s* mar+sh* mar+shal* mar+shall nam-
-0.3 roc' roc':family s' s':family sa+#5 sa+:en shin- so+:en so+:family so+r* so+re* sung- tzu-
-0.3 van+*a:given van+*i:family van+*o:family van+e* vande+:en vander+#3 vander+#4 wang- young- д'
-0.3 д':family
-0.4 ':A:en ':a:en +*ade +*ald +*ani +*ger +*gne +*ing +*ise +*itt +*ius +*lie +*ney +*rah +*ran
-0.4 +*sky +*ver +*vin +ac* +av* +ce* +he* +jami* +jamin +metr* +mi* +ne* +pl* +rh* +shal* +sp*
-0.4 +ster* -bin -cheng -fa -hsiang -hsuan -qiang -wen -woo .:AA:given:pt .:Aa:given:en
-0.4 A:al-_mubarak A:al-_sahili A:al-_sharif A:al_*if A:al_*li A:d_*lo A:d_aniello A:de_*co A:de_*es
-0.4 A:de_*ly A:de_*na A:de_*ne A:de_fazio A:de_geijter A:de_goetzen A:del_*mo A:del_amo
-0.4 A:della_vittoria A:di_*ni A:di_giovani A:di_lazzaro A:el_*ar A:el_moktar A:van_aelst A:van_dyck
-0.4 A:van_hoeydonck AA:AA:unsettled:inner AA:aa:settled:inner AA:aa:unsettled:und
-0.4 AA:de:AA:unsettled AA:de:fr Aa:aa:settled a:d_*da a:d_almeida a:d_avila a:da_cruz a:de_*ck
-0.4 a:de_*do a:de_*er a:de_*in a:de_*ma a:de_*ña a:de_alcântara a:de_amaral a:de_amores
-0.4 a:de_arruabarrena a:de_clemente a:de_la_nuez a:de_la_peña a:de_préville a:de_valdivia a:de_witt
-0.4 a:du_maurier a:van_*ef a:van_der_leck a:van_durmen a:von_wätjen a:y_*zo a:y_madrazo
-0.4 aa:AA:none:en aa:aa:settled:it aa:aa:unsettled:nl aa:al-:aa:unsettled aa:d:aa:settled aa:the:nl
-0.4 ben+*in ben+jami* ben+jamin ben- de+*ah de+*ck de+*ek de+*k:given de+*n:family de+*ns de+he*
-0.4 de+lah* de+lan* de+mare* de+metr* de+n* de+ver* de+von* del+gad* di+*er di+*r:family du+#4
-0.4 du+:other du+st* ja+#3 ja+*s:given ja+que* ja+v* ja+vo* jo+a* jo+an* ki- kwang- la+*i:family
-0.4 la+*ie la+*no la+*o:family la+bi* la+fa* la+ra* la+t* le+*a:family le+mo* le+sl* le+va* le+vin*
-0.4 li- mac+#4 mac+*m:family mac+l* po- sa+:family sa+v* sa+vi* sheng- soo- van+*e:family vande+#5
-0.4 vande+:family vander+:family woo- wook- yun-
-0.5 ':A:given:V ':a:nl +*ham +*ine +*man +*min +*ski +bora* +li* +mare* +mo* +on* +re* +sk* +sm*
-0.5 +th* +ti* -:A:und -:A:with_other -jo -kyung A:de_*as A:de_*ch A:de_sanctis A:de_santillana
-0.5 A:del_*ja A:del_naja A:di_francia A:van_*st AA:aa:settled:pt AA:d:es AA:de:en AA:de:inner
-0.5 a:de_*ca a:de_*tt a:de_lamónica a:de_latenay a:de_monfried a:de_vringer a:de_wilde a:del_*al
-0.5 a:van_*ne a:van_*re a:van_havre a:van_kleef a:van_meene a:van_onck a:von_*ky a:von_biel
-0.5 a:von_motesiczky a:von_nessen aa:AA:settled:first aa:AA:settled:last aa:AA:unsettled
-0.5 aa:AA:unsettled:en aa:van:inner ben+#5 ben+jam* chih- da+:en da+:family de+*e:given de+*ey
-0.5 de+*st de+:family de+me* de+sc* de+v* del+:other di+mi* du+*l:family du+:en hsiao- ka+r* ka+ro*
-0.5 la+*r:given la+:und la+n* la+ri* la+verne:family le+*n:family mac+*ey mac+k* mar+sha* n':family
-0.5 seung- shin' shin':family van+d* van+de* van+t*
-0.6 +*ado +*son +:en:family +mara* +ni* +te* +vi* -:A:other:asian -:a:en -:a:pinyin:other -hsien
-0.6 -joong -sung .:VC:given A:d_isola A:de_*ry A:van_tongeren AA:aa:settled AA:di:inner
-0.6 Aa:de_la:last a:de_camargo a:van_der_keuken a:van_eyben a:von_alemann a:von_boch a:von_martin
-0.6 aa:AA:none aa:AA:settled chia- de+*k:family de+bor* de+met* del+:family del+l* di+:und guo-
-0.6 ja+:family jo- la+mar la+mar:given la+s* le+bron:family le+s* mar+:en mar+q* mar+qu* n'
-0.6 van+der* van+n* wei-
-0.7 ':A:family:C ':a:given:C +*lan +sc* +ve* -joon -min .kn .kn:given A:di_*so A:le_*ne A:le_jeune
-0.7 Aa:aa:settled:last aa:AA:unsettled:first de+a* de+t* del+:en del+a* di+#4 di+:other di+s* du+r*
-0.7 jo+:en mac+kenzie:family
-0.8 -young del+#4 du+#3 le+:given van+:given van+:und
-0.9 +:en:given +di* +ri* +st* A:de_*en aa:AA:none:last del+:given di+o* mac+#3 mar+:family van+#3
-0.9 vander+:en wen-
-1 -hoon -wei .:CV:given du+:family fitz+:en fitz+:family le+#3 le+:family
-1.1 .ed .ed:given de+:und del+#3 la+#3 la+:other
-1.2 +de* -hak .:Aa .:Aa:given di+#3
-1.3 +:und:given -:A:other:other -:a:ko de+i* di+:given le+:other
-1.4 ':A de+#3 la+:family le+a*
-1.5 de+:other
-1.6 de+:given
-2 +:other:given
-2.3 +:und:family
-3 +:other:family`;
