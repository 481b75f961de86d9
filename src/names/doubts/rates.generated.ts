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
AlJord AuBuch AuCoin BeGahn BenJarv BlindE BreShon CasaG DaCost DaCruz DaDalt DaJuan DaMarc DaQuan
DaRond DaShaw DaSilv DaVano DaWayn DalPort DeAi DeAn DeAr DeAz DeB DeC DeD DeF DeG DeH DeIe DeJ DeK
DeL DeM DeN DeOl DeOr DeP DeQ DeR DeS DeT DeV DeW DeY DeZ DelA DelB DelC DelD DelE DelF DelG DelH
DelI DelJ DelK DelL DelM DelN DelO DelP DelQ DelR DelS DelT DelU DelV DelW DelX DelY DelZ DelaT
DellaA DellaB DellaC DellaD DellaE DellaF DellaG DellaH DellaI DellaJ DellaK DellaL DellaM DellaN
DellaO DellaP DellaQ DellaR DellaS DellaT DellaU DellaV DellaW DellaX DellaY DellaZ DenOtte DerMarr
DesJard DesJarl DesMeul DesRoch DiB DiC DiD DiF DiG DiJ DiL DiM DiN DiOr DiP DiR DiS DiT DiV DioGuar
DonAndr DuB DuC DuJ DuP DuR DuS DuV DuW FaGald FitzA FitzB FitzC FitzD FitzE FitzF FitzG FitzH FitzI
FitzJ FitzK FitzL FitzM FitzN FitzO FitzP FitzQ FitzR FitzS FitzT FitzU FitzV FitzW FitzX FitzY
FitzZ GianM GreyB HadjiK JaJuan JaKarr JaMych JaQuor JaVale JaVaun JaVon JeVaug JeanP JoAnn JoAnne
JoeDan KaRon KentoM LaB LaC LaD LaF LaG LaH LaJ LaL LaM LaN LaP LaQ LaR LaS LaT LaV LaceD LanFran
LeAn LeB LeC LeD LeF LeG LeJ LeM LeN LeP LeQ LeR LeS LeT LeV LeeMarc LeeRoy LenDale LiBran LiPetr
LoBell LoBion LoCice LoCoco LoFort LoGran LoPres LoVuol LuJame LuaLua MaVorh MacA MacB MacC MacD
MacE MacF MacG MacH MacI MacJ MacK MacL MacM MacN MacO MacP MacQ MacR MacS MacT MacU MacV MacW MacX
MacY MacZ MarQuei MarShon MarTay MaryA MaxMeye OtterR ParkeH ReDavi ReShar RikaiJ RobertA SaVino
SanFili SiaHaya SirVali SoRell TeStru TeWayn VanA VanB VanC VanD VanE VanF VanG VanH VanI VanJ VanK
VanL VanM VanN VanO VanP VanQ VanR VanS VanT VanU VanV VanW VanX VanY VanZ VandeA VandeB VandeC
VandeD VandeE VandeF VandeG VandeH VandeI VandeJ VandeK VandeL VandeM VandeN VandeO VandeP VandeQ
VandeR VandeS VandeT VandeU VandeV VandeW VandeX VandeY VandeZ VandenH VanderA VanderB VanderC
VanderD VanderE VanderF VanderG VanderH VanderI VanderJ VanderK VanderL VanderM VanderN VanderO
VanderP VanderQ VanderR VanderS VanderT VanderU VanderV VanderW VanderX VanderY VanderZ VonBuck
VonCann VonDras VonHoos VonTung YellowH YongK YuHeng ZeErik ДеСант ЛаХуд МакГуай МакДона МакДонн
МакКалл МакКвей МакКейб МакКинл МакКлел МакКэй МакМахо МакНама МакФарл МакХью`;

/** Words that begin so, or look like initials, and were only ever seen with one capital. */
export const PLAIN_WORDS: string = `
ab ad by cy deana deane deardorff debora deborah debra debré decena declan dedeoğlu dedrick dejan
delahanty delahunt delaney delano delaunay delbert delegada delegado delfin delfino delgadillo
delgado delia delio deller dellinger delmar delmas delmer delmonico delmont delos delpech delphis
delton delvin delvis deman demaree demeter demetri demetrio demetrius demir demiray demirel demirtaş
demond denis denise denison denisov deniz denys dereck derek derick derik deron deryck descamps
deschamps deschenes desiderio deskin deskins desmond despaigne destan deters detweiler detwiler
devante deventer devereaux devereux devers devey devin devine devinney devins devlin devoe devonte
devyn dewaele dewald dewar dewey dewhirst deybi deyvi dicent didier dijon dilan dilek dilone dimas
dimino dimitar dimitri dimitrios dimitris dimitrov dineen dinesh diniz dinçer diplan disher disla
disney divin dubiel dubourg duboys duprey durak duran durand durant durazo duren durham durieux
duron durukan duryea durán dusan dustal dustin dusty duvall duvergel ed el ev fitzberger fitzgibbon
fitzsimmons fitzsimons fitzwater hy je joanna ky laboy labrada labrador lacerda lacey lachapel
lachemann lachlan lachowicz lacoste ladera ladislas ladislav lagomarsino lagos lagrange laguna
lagunas lagunes lahey lajeskie lajos lalanne lamas lamer lamers lamey lamin lamine lamond laney
lanier lanigan lapaix lapham larez lariviere lasater laske lasko laskowski lastra latham lathrop
latif latimer laval lavan lavender lavery lavin leander leban lebedenko leber leclerc lederman
ledesma ledezma ledoux ledwin lefler lefort legendre leger lejeune lemoine lemon lemons lemos lemuel
lemus lenahan lenihan lenin lepore lerew lesher lesko lesley leslie lester leszek leticia levan
levent levente lever leverenz leverett leverette levey levin levine levingston levins levinson levis
levitt macauley mackey mackie mackin mackintosh savinon sy ty vanden vandenberg vander vanderbilt
vanessa vangelis`;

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
1.6 mac+:listed
1.5 +:listed
1.4 -:a:zh
1.3 ':a:und мак+:family мак+:other
1.1 di+*o:family
1 .:CC:given aa:aa:settled yong-
0.9 -seop -sik .:AA:given:en a:de_*en de+*o:family de+j* di+*a:family la+f*
0.8 +gr* +qu* +ro* -:a:other:other -ju -ok AA:AA:none:last le+*n:given
0.7 +*asi +*oss +da* -:A:en -hyi .:AA:last .ii .jr .jr:given .og .og:given AA:AA:settled
0.7 AA:AA:unsettled AA:AA:unsettled:first a:di_*so a:le_*ne a:le_jeune aa:aa:settled:last
0.7 aa:di:inner de+*r:given de+f* di+*io le+c* mac+#7 mac+:und won-
0.6 ':a:family:C +*arr +*ave +*uan +bene* -chun -gi .:AA:last:en A:de_camargo A:van_der_keuken
0.6 A:van_eyben A:von_alemann A:von_boch A:von_martin AA:AA:none AA:aa:unsettled:nl a:de_*ry
0.6 a:van_tongeren de+ma* de+mar gi- la+*a:family la+*e:family la+lo* la+ro* le+vo* mac+kenzie:given
0.6 seong- van+s*
0.5 ':a +*and +*gna +*lay +*ose +*ray +*rte +bo* +bu* +cr* +fl* +grand +ho* +ju* +ma* +mart* +mich*
0.5 +monte +sa* +sh* +vaug* +vert +vier +vier* +wayn* +wayne -:A:korean:asian -:A:korean:other -su
0.5 -un .:AA:given .sk .sk:given A:de_*ca A:de_*tt A:de_lamónica A:de_latenay A:de_monfried
0.5 A:de_vringer A:de_wilde A:del_*al A:van_*ne A:van_*re A:van_havre A:van_kleef A:van_meene
0.5 A:van_onck A:von_*ky A:von_biel A:von_motesiczky A:von_nessen AA:AA:none:en AA:AA:settled:first
0.5 AA:AA:settled:last AA:AA:unsettled:en AA:d:aa:settled AA:van:inner a:d_isola a:de_*as a:de_*ch
0.5 a:de_sanctis a:de_santillana a:del_*ja a:del_naja a:di_francia a:van_*st aA:aA:settled
0.5 aA:aA:settled:last aa:aa:settled:nl aa:aa:settled:pt aa:aa:unsettled:en aa:de:en aa:de:inner
0.5 byeong- de+*a:family de+*ay de+*f:family de+*lo de+*n:given de+va* del+*ce del+*io del+*to
0.5 di+*si du+val:given hyeong- hyi- ja+#4 la+*ve la+co* la+sal* le+*r:family le+se* le+vert
0.5 le+vert:family mac+*e:given mac+n* pong- sang- van+*n:family мак+*д:family
0.4 ':a:given:V ':a:uk +*ain +*anc +*eon +*ern +*ola +*ord +*rre +*rue +*var +*yne +bose +bose*
0.4 +chia* +co* +cu* +fant* +ha* +ja* +jo* +john* +lans +lans* +lo* +lu* +master +mu* +nardis +sean
0.4 +sean* +shane +stou* +tu* +var +var* +vern +vert* -bong -chol -hae -han -man -no -seon -to
0.4 -yeong .:AA:inner .:VV:last .ii:last A:d_*da A:d_almeida A:da_cruz A:de_*ck A:de_*do A:de_*er
0.4 A:de_*in A:de_*ma A:de_*ña A:de_alcântara A:de_amaral A:de_amores A:de_arruabarrena
0.4 A:de_clemente A:de_la_nuez A:de_la_peña A:de_préville A:de_valdivia A:de_witt A:du_maurier
0.4 A:van_*ef A:van_der_leck A:van_durmen A:von_wätjen A:y_*zo A:y_madrazo AA:al-:aa:unsettled
0.4 AA:de_la:last AA:the:nl Aa:de_la:inner a:al-_mubarak a:al-_sahili a:al-_sharif a:al_*if a:al_*li
0.4 a:d_*lo a:d_aniello a:de_*co a:de_*es a:de_*ly a:de_*na a:de_*ne a:de_fazio a:de_geijter
0.4 a:de_goetzen a:del_*mo a:del_amo a:della_vittoria a:di_*ni a:di_giovani a:di_lazzaro a:el_*ar
0.4 a:el_moktar a:van_aelst a:van_dyck a:van_hoeydonck aa:AA:unsettled:inner aa:d:AA:none aa:d:es
0.4 aa:de:fr aa:van_de:last de+#8 de+*er de+*ni de+*ss de+*tt de+:en de+ang* de+ange* de+arm* de+be*
0.4 de+lau* de+lay de+lay:family de+lo* de+nard* de+nardis de+nardis:family de+sa* de+san* de+van
0.4 de+van:given de+vaug* del+*e:family del+*o:family del+c* di+pi* gyeong- jo+:und la+*ce
0.4 la+*o:given la+*rn la+*ue la+bar* la+fe* la+fl* la+fr* la+gr* la+gro* la+mar* la+pre* la+ru*
0.4 la+tur* la+var la+var:given la+vern la+vern:family la+vine la+vine:family le+*rt le+*t:family
0.4 le+*te le+r* le+ro* le+vier le+vier:family lo+*o:family mac+aulay:family mar+:en mar+:given mun-
0.4 quick- su- tae- to- ung- van+#6 van+*en vander+*ns vander+*s:family vander+la* vander+lan*
0.4 vander+lans vander+lans:family мак+#5 мак+к*
0.3 +*aaf +*ace +*ang +*ans +*eur +*hon +*ice +*jon +*lle +*nti +*rdo +*sta +*tis +*yre +*zer +andr*
0.3 +andre +armo* +armond +bar +bar* +barb* +bell* +bella +bene +camp +camp* +cesa* +cesare +chap*
0.3 +chapelle +cl* +clai* +dray +dray* +du* +feve* +fo* +fr* +gear* +graa* +graaf +iv* +juan +juan*
0.3 +ka* +loac* +loach +marc* +marre +mast* +matt* +michael +monica +nico* +pa* +pr* +prie* +priest
0.3 +quan +quan* +ramu* +ramus +rico +rico* +ru* +sala* +se* +shan* +shon* +tourette +va* +valley
0.3 +vias +vias* +vinc* +wine +wine* -:a -bae -dae -hee -hong -hwan -jae -mu -nin -pyo -so -sol -tae
0.3 -u -yeol A:bin_*bd A:bin_abd A:bin_bujang A:bin_gubat A:bin_tuanku A:d_*at A:d_*ty A:d_*uy
0.3 A:d_agoty A:d_avila A:d_espagnat A:d_espouy A:da_*uz A:de_*ay A:de_*im A:de_*ka A:de_*st
0.3 A:de_*ta A:de_*uz A:de_amorim A:de_azevedo A:de_bie A:de_blasis A:de_forest A:de_frutos
0.3 A:de_karlowska A:de_la_bella A:de_la_cruz A:de_la_fuente A:de_luise A:de_meyer A:de_monchaux
0.3 A:de_percin A:de_vries A:del_*le A:del_casal A:des_*ns A:des_gachons A:van_*ck A:van_*in
0.3 A:van_*is A:van_mieris A:vander_*ij A:vander_kooij A:von_*el A:von_*na A:von_prachna A:де_*мо
0.3 A:де_джіроламо A:фон_*рк A:фон_бисмарк AA:aa:settled:es AA:aa:settled:it AA:aa:settled:ms
0.3 AA:aa:unsettled:ar AA:aa:unsettled:last AA:al-:en AA:ben AA:ben:AA:settled AA:d:en
0.3 AA:da:aa:settled AA:de:pl AA:el AA:la AA:le AA:le:last AA:van AA:vander AA:vander:aa:settled
0.3 AA:vander:last AA:vander:nl AA:ван Aa:aa:unsettled:und a:al-_hussaini a:al_*ak a:d_*er a:d_*or
0.3 a:d_*st a:d_arrast a:d_avigdor a:d_erlanger a:de_*ho a:de_*ti a:de_*ur a:de_amesti a:de_carvalho
0.3 a:de_colone a:de_credico a:de_estudiantes a:de_hirsch a:de_kohary a:de_la_garza a:de_la_tour
0.3 a:de_lory a:de_lugo a:de_martelly a:de_montes a:de_nieves a:de_peretti a:de_stael a:de_waal
0.3 a:della_*ia a:di_*te a:di_belgiojoso a:di_prete a:van_*ot a:van_ceulen a:van_damme a:van_eeghen
0.3 a:van_rogger aa:AA:none:es aa:aa:settled:de aa:da:inner aa:de_la:last aa:di aa:di:pt
0.3 aa:dos:aa:settled aa:the:und aa:van:last aa:van_de aa:van_den:aa:settled chong- de+*af de+*co
0.3 de+*is de+*it de+*le de+*p:family de+*t:family de+armo* de+armond de+b* de+ber* de+bru* de+ca*
0.3 de+car* de+g* de+ge* de+gr* de+graa* de+graaf de+graaf:family de+ha* de+ho* de+jo* de+jon
0.3 de+jon:given de+laur* de+loac* de+loach de+loach:family de+luc* de+mar:given de+mo* de+ramu*
0.3 de+ramus de+ramus:family de+sant* de+smi* de+so* de+vier:given de+viv* de+wine de+wine:family
0.3 de+witt:given del+b* del+ben* del+bene del+bene:family di+*ce di+*eo di+*la di+*na di+*ti
0.3 di+ces* di+cesa* di+cesare di+cesare:family di+gia* di+mu* di+p* di+rico di+rico:family
0.3 du+*l:given du+*se du+bos* du+bose du+bose:family du+pu* geun- hyong- kwok- la+*n:given la+*od
0.3 la+*so la+*te la+:en la+bar la+bar:family la+barb* la+bru* la+chap* la+chapelle
0.3 la+chapelle:family la+fra* la+l* la+lon* la+monte la+monte:given la+roc* la+to* la+tour*
0.3 la+tourette la+tourette:family la+tu* la+valley la+valley:family la+vin* la+vonne:family le+#8
0.3 le+*f:family le+*on le+*ur le+*y:given le+bron:given le+cla* le+clai* le+dr* le+dra* le+dray
0.3 le+dray:family le+gea* le+via* le+vias le+vias:family le+vie* lo+:en lo+:family mac+#6
0.3 mac+*e:family mac+*l:family mac+art* mac+br* mac+iv* phyo- pu- pyong- ryong- sha' sha':given
0.3 sok- thae- ul- van+*ey van+*k:family van+*ll van+b* wan- г' мак+#6
0.2 ':a:family:V +*aan +*ach +*ael +*air +*ala +*awn +*bar +*bel +*bio +*dan +*don +*eil +*elo +*ene
0.2 +*ett +*eón +*fee +*ghn +*ica +*ier +*ike +*ini +*kos +*lap +*len +*leo +*lio +*lme +*lua +*mit
0.2 +*ohn +*ony +*ota +*pau +*rae +*rce +*rio +*rme +*roi +*rse +*sey +*sto +*tto +*ure +*usa +*uth
0.2 +*vel +*yke +*тіс +*худ +afee +afee* +agui* +aguila +alle* +allen +anth* +anthony +at* +aula*
0.2 +aulay +be* +bel +bel* +bias* +blan* +blanc +boun* +bounty +bradford +ca* +carr* +chie* +chien
0.2 +clere +cron* +cros* +denburg +derwel +deventer +do* +en* +enty* +entyre +fante +fe* +fell
0.2 +fell* +fevers +fleu* +fleur +flor* +flore +forc* +force +gaet* +gaetano +garde +garr* +garrette
0.2 +geor* +george +gros +gros* +hart +hart* +jesu* +jesus +john +kyri* +kyriakos +lanc* +lap +lap*
0.2 +laug* +laur* +lave +leon +leon* +león +león* +lota +lota* +lua +lua* +luci* +lucia +luna +luna*
0.2 +mair* +maire +marr +marr* +mars* +martini +masi +masi* +melo +melo* +meye* +meyer +mieu* +mieux
0.2 +mita +mois* +moisey +mont* +mott* +muro +muro* +nasa +nasa* +neff +neff* +neil +neil* +nicola
0.2 +nike +nike* +orio +orio* +page +page* +pena +pena* +pi* +piet* +port* +porte +presta +prim*
0.2 +quie* +quier +quin* +rae +rae* +rapa* +rapau +rocco +roi +roi* +rue +rue* +saga* +sagana +sala
0.2 +sang +sang* +sant* +sell* +selle +seur +seur* +shaw* +shawn +shon +shonda +simo* +stourgeon
0.2 +to* +torr* +torre +trey +trey* +turn* +turner +vall* +valliere +vaughan +vaughn +veau* +veaux
0.2 +vel +vel* +vinny +vito +vonn* +voss* +wo* +са* +сант* +сантіс +ху* +худ +худ* -:A -:a:ms
0.2 -:a:other:asian -:a:uk -:a:with_other -chang -cheon -gon -gu -gyun -ha -il -je -lung -mo -nam
0.2 -pil -rim -ryol -sang -sin -sun -uk -ung -yang -yong .:AA:inner:en .:VC:last .iv .iv:last
0.2 A:anak_*un A:anak_belaun A:bin_*ah A:bin_*bi A:bin_*ji A:bin_*ku A:bin_habibollah A:bin_haji
0.2 A:bin_kalbi A:binti_*hd A:binti_mohd A:d_*no A:d_arpino A:da_motta A:da_villa A:de_*de A:de_*ed
0.2 A:de_*nd A:de_*rs A:de_*se A:de_*ul A:de_*ón A:de_arrascaeta A:de_fougerolles A:de_havilland
0.2 A:de_iriondo A:de_jesus A:de_la_mata A:de_leon A:de_león A:de_lima A:de_looper A:de_monda
0.2 A:de_paul A:de_villiers A:de_winter A:del_pozo A:del_valle A:di_*co A:di_*io A:du_*er A:du_*is
0.2 A:du_plessis A:il_*le A:il_caporale A:van_*ch A:van_*gh A:van_*pt A:van_dam A:van_den_bossche
0.2 A:van_der_brempt A:van_der_bruggen A:van_der_heyden A:van_der_maelen A:van_heusen A:van_steenwyk
0.2 A:von_*eg A:von_*gk A:von_*in A:von_*or A:von_*se A:von_krieg A:von_krosigk A:von_loor
0.2 A:von_weise A:ван_*ил A:ван_исмаил A:де_*п A:де_п AA:AA:none:und AA:AA:settled:ar
0.2 AA:AA:settled:es AA:aa:settled:last AA:aa:settled:pl AA:aa:unsettled:pt AA:al- AA:binti
0.2 AA:binti:aa:settled AA:binti:inner AA:binti:ms AA:d:pt AA:da:last AA:da:und AA:de:de
0.2 AA:de_la:aa:settled AA:de_la:es AA:de_los AA:de_los:aa:unsettled AA:de_los:en AA:de_los:last
0.2 AA:del:it AA:del:last AA:des AA:di:last AA:dos:aa:unsettled AA:dos:inner AA:du:last AA:du:und
0.2 AA:el:AA:settled AA:el:last AA:il:aa:settled AA:il:it AA:il:last AA:la:last AA:le:AA:settled
0.2 AA:le:fr AA:lo AA:van:AA:unsettled AA:van:aa:unsettled AA:van:fr AA:van_der:nl AA:von:en
0.2 AA:ван:aa:settled AA:ван:last AA:де:inner AA:де:uk Aa:Aa:settled Aa:Aa:settled:first
0.2 Aa:Aa:settled:nl Aa:aa:settled:inner Aa:aa:unsettled:de Aa:aa:unsettled:inner Aa:ben_van
0.2 Aa:ben_van:Aa:settled Aa:ben_van:first Aa:ben_van:nl Aa:op_den Aa:op_den:aa:unsettled
0.2 Aa:op_den:de Aa:op_den:last a:d_*rt a:d_*se a:d_haese a:da_*wa a:da_imola a:da_iowa a:de_*ha
0.2 a:de_*ng a:de_*on a:de_*os a:de_*re a:de_*up a:de_*ye a:de_*za a:de_beer a:de_boer a:de_freitas
0.2 a:de_jong a:de_lamotte a:de_mause a:de_meuron a:de_mol a:de_moulpied a:de_parisien a:de_souza
0.2 a:de_thulstrup a:de_vos a:di_*ro a:di_celso a:le-_duc a:le_*uc a:the_elder a:van_*ag a:van_*ee
0.2 a:van_*ge a:van_*js a:van_*ma a:van_*ok a:van_*os a:van_*rn a:van_*we a:van_buyten a:van_cook
0.2 a:van_crombrugge a:van_den_bos a:van_den_broeck a:van_den_buijs a:van_der_straeten a:van_gent
0.2 a:van_hof a:van_hoorn a:van_reysschoot a:van_wermeskerken a:van_wueluwe a:von_*ll a:von_*rg
0.2 a:von_*tz a:von_bergen a:von_kienbusch a:von_pechmann a:д_*ен a:д_естен aA:aA:settled:fr
0.2 aA:de_la:aA:settled aA:de_la:fr aa:AA:none:fr aa:AA:none:inner aa:AA:settled:fr
0.2 aa:AA:settled:inner aa:Aa:unsettled aa:Aa:unsettled:last aa:Aa:unsettled:und aa:aa:settled:inner
0.2 aa:aa:unsettled:da aa:aa:unsettled:sv aa:da:da aa:da:de aa:da:fr aa:de:AA:unsettled aa:de:nl
0.2 aa:de_la aa:de_la:aa:unsettled aa:de_la:en aa:de_las aa:del:fr aa:della:it aa:di:AA:settled
0.2 aa:di:en aa:do:aa:settled aa:le- aa:le-:AA:settled aa:le-:fr aa:le-:last aa:the:aa:unsettled
0.2 aa:the:last aa:van_den:Aa:unsettled aa:van_den:nl aa:van_der aa:van_der:aa:unsettled
0.2 aa:van_der:last aa:von:und aa:á aa:á:aa:unsettled aa:á:last aa:á:und aa:д aa:д:AA:none aa:д:last
0.2 aa:д:uk chae- chan- chol- d' d':given dae- de+*ap de+*ar de+*me de+*na de+*re de+*rr de+*va
0.2 de+*ón de+and* de+andr* de+andre de+andre:given de+angelo de+angelo:given de+berr* de+berry
0.2 de+berry:family de+bia* de+bias* de+c* de+cam* de+co* de+con* de+fan* de+fr* de+geo* de+geor*
0.2 de+george de+george:family de+get* de+gett* de+gette de+gette:family de+h* de+har* de+hart
0.2 de+hart:family de+jes* de+jesu* de+jesus de+lanc* de+lap de+lap:family de+lav* de+lave
0.2 de+lave:family de+leo* de+leon de+leó* de+león de+león:family de+long:family de+luci* de+lucia
0.2 de+lucia:family de+mar:family de+marc* de+marre de+marre:given de+mart* de+mic* de+mich* de+mit*
0.2 de+mita de+mita:family de+moi* de+mois* de+moisey de+moisey:family de+muth de+muth:family
0.2 de+nef* de+neff de+neff:family de+nik* de+nike de+nike:family de+pa* de+q* de+qu* de+ren* de+ro*
0.2 de+sag* de+saga* de+sagana de+sagana:given de+sil* de+silv* de+sim* de+simo* de+val* de+vall
0.2 de+vall:family de+vau* de+vaughan de+vaughan:family de+vea* de+veau* de+veaux de+veaux:family
0.2 de+vinny de+vinny:family de+vito de+vito:family de+wa* de+way* de+wayn* de+wayne de+wayne:given
0.2 de+wo* del+#6 del+*la del+*ro del+*te del+agui* del+aguila del+aguila:family di+#8 di+*i:family
0.2 di+*sa di+b* di+be* di+chia* di+le* di+leo di+leo:family di+mar* di+ni* di+nic* di+nico*
0.2 di+nicola di+nicola:family di+pa* di+ric* di+t* di+to* du+*al du+*e:family du+*st du+*t:family
0.2 du+bo* du+chi* du+chie* du+chien du+chien:family du+ju* du+jua* du+juan du+juan:given du+pri*
0.2 du+prie* du+priest du+priest:family du+rap* du+rapa* du+rapau du+rapau:family du+san* du+sang
0.2 du+sang:family du+val eun- hadji+#8 hadji+*os hadji+*s:family hadji+:family hadji+:und hadji+k*
0.2 hadji+ky* hadji+kyr* hadji+kyri* hadji+kyriakos hadji+kyriakos:family han- ho- ja+:given ja+va*
0.2 je- jin- joon- kuk- kyok- la+*co la+*d:family la+*na la+*nc la+*on la+*ra la+*ss la+ba* la+bella
0.2 la+bella:family la+bl* la+bla* la+blan* la+blanc la+blanc:family la+bou* la+boun* la+bounty
0.2 la+bounty:family la+bradford la+bradford:given la+cha* la+cle* la+do* la+du* la+fel* la+fell
0.2 la+fell:family la+fle* la+fleu* la+fleur la+fleur:family la+fran* la+garde la+garde:family
0.2 la+grand la+grow la+grow:family la+lot* la+lota la+lota:family la+marc* la+mel* la+melo
0.2 la+melo:given la+mic* la+mich* la+michael la+michael:given la+monica:given la+nas* la+nasa
0.2 la+nasa:family la+pen* la+pena la+pena:family la+pres* la+presta la+presta:family la+q* la+qu*
0.2 la+roy la+roy:family la+rue la+rus* la+russ* la+sala la+sala:family la+sel* la+sell* la+selle
0.2 la+selle:family la+sho* la+shon* la+shonda la+shonda:given la+turn* la+turner la+turner:family
0.2 la+valliere la+valliere:family la+vel la+vel:given la+ver* la+vere la+vere:given la+verne:given
0.2 la+vi* la+von* le+*as le+*ay le+*e:family le+*hn le+*ir le+*nd le+*oi le+*u:family
0.2 le+andro:family le+b* le+barron:family le+bel le+bel:family le+bou* le+cr* le+cro* le+cron*
0.2 le+fan* le+fant* le+fante le+fante:family le+fev* le+feve* le+flo* le+flor* le+flore
0.2 le+flore:family le+forc* le+force le+force:family le+garr* le+garrette le+garrette:given
0.2 le+gran* le+gros le+gros:family le+j* le+jo* le+joh* le+john le+john:family le+mai* le+mair*
0.2 le+maire le+maire:family le+master le+master:family le+may:family le+mie* le+mieu* le+mieux
0.2 le+mieux:family le+pag* le+page le+page:family le+quie* le+quier le+quier:family le+roi le+ron
0.2 le+ron:given le+sea* le+sean le+sean:given le+seu* le+seur le+seur:family le+shon le+shon:given
0.2 le+sto* le+stou* le+stourgeon le+stourgeon:family le+tr* le+tre* le+trey le+trey:given le+voy
0.2 le+voy:given lee+:en lua+#3 lua+*a:family lua+*ua lua+:family lua+:other lua+l* lua+lu* lua+lua
0.2 lua+lua:family ma':family mac+#8 mac+*ae mac+*ar mac+*ee mac+*il mac+*n:family mac+*r:family
0.2 mac+*re mac+a* mac+afe* mac+afee mac+afee:family mac+alle* mac+allen mac+allen:family mac+ar*
0.2 mac+aula* mac+aulay mac+cl* mac+en* mac+ent* mac+enty* mac+entyre mac+entyre:family mac+lau*
0.2 mac+laug* mac+na* mac+nei* mac+neil mac+neil:family mac+ra* mac+rae mac+rae:family mac+w*
0.2 mary+#3 mary+*n:given mary+*nn mary+:given mary+:und mary+a* mary+an* mary+ann mary+ann:given
0.2 ming- myeong- nung- re+#5 re+:en sin- ta' ta':family ui- van+*ck van+*g:family van+*ke
0.2 van+*l:family van+*rg van+*y:family van+:en van+dell van+dell:family van+denburg
0.2 van+denburg:family van+derwel van+derwel:family van+deventer van+deventer:family van+k* van+m*
0.2 van+p* van+r* van+w* vander+:other von+:en von+:family yeong- г':given де+#6 де+*с:family де+*іс
0.2 де+:family де+:other де+с* де+са* де+сан* де+сант* де+сантіс де+сантіс:family ла+#3 ла+*д:family
0.2 ла+*уд ла+:family ла+:other ла+х* ла+ху* ла+худ ла+худ:family
0.1 +*aai +*aal +*age +*agh +*ale +*alt +*app +*ars +*art +*asu +*ath +*att +*aun +*ava +*bbe +*boe
0.1 +*bue +*cer +*coq +*coy +*dis +*dre +*duc +*ead +*ean +*ear +*eef +*eff +*eis +*ese +*est +*euf
0.1 +*eux +*eye +*feo +*ght +*gio +*hal +*hie +*hio +*hur +*ias +*idt +*ien +*iet +*ieu +*ila +*ill
0.1 +*imo +*ire +*ive +*ivo +*jak +*lce +*lds +*lfa +*lla +*llo +*lvo +*mao +*men +*mme +*nab +*nda
0.1 +*ngo +*nne +*non +*ntz +*nzo +*oce +*oer +*ogt +*oie +*oor +*orn +*oro +*oue +*oul +*out +*oux
0.1 +*oya +*oyd +*ppa +*puy +*raw +*rbo +*rcq +*rcy +*rga +*rge +*rit +*rno +*rod +*roo +*ros +*row
0.1 +*rpe +*rsh +*rum +*run +*tay +*tee +*tte +*uha +*uin +*uis +*ung +*uné +*ura +*uro +*usk +*uve
0.1 +*uyt +*val +*vez +*vus +*wel +*yck +*yde +*анд +*ара +*ейб +*льд +*нел +*хью +:en:family +ag*
0.1 +ai* +aire* +aires +ange* +arthur +atee +atee* +atta +atta* +barber +barbera +bare +bare* +barr
0.1 +bart* +batt* +batte +bauv* +bauve +beat* +beath +beck +beck* +beff +beff* +berry +bian* +bianco
0.1 +bion* +biondo +bl* +blasi +boe +boe* +boer +boer* +boeu* +boeuf +boff +boff* +boni* +bonis
0.1 +bord +bourveau +boutillier +bouy* +bouyer +br* +brandon +brav* +brava +brig* +bright +brue
0.1 +brue* +brum +brum* +brun +brun* +bryd* +bryde +bue +bue* +bull +bull* +busk +busk* +cabe +cabe*
0.1 +capi* +capitaine +carra +cart* +carter +cecc* +cecco +cerr* +cerra +chan* +chappa +charme
0.1 +chav* +chavez +chiara +chiaro +clair +claire +cler* +clercq +cola +conc* +concini +cong* +congo
0.1 +conn* +connel +cont* +conte +coq +coq* +cort* +corte +coss +coun* +count +cour +coux +coux*
0.1 +coy +coy* +cris* +cronier +crosse +cure +cure* +dain* +dainian +dale +dale* +darr* +darrell
0.1 +dart +dart* +datt* +datto +dehe* +dehey +derw* +deve* +donatis +doug* +doux +doux* +duc +duc*
0.1 +duha +duha* +duke +duke* +dyke +dyke* +ea* +erik* +erika +faiv* +faive +falc* +falce +farga
0.1 +feo +feo* +fevere +foll* +follett +fontaine +foor +foor* +forest +fountain +franc +france
0.1 +francesco +frei* +frentz +gard* +gaud* +gaudio +gear +geary +geri* +gerick +gett* +gette +giac*
0.1 +giacobbe +giud* +giudice +gore +gore* +gour* +goursey +grace +grav* +grave +graw +graw* +grie*
0.1 +griend +gron* +grone +guid* +guidice +guir* +guire +harr* +harrison +hood +hood* +horn +horn*
0.1 +iver +iver* +ivor +ivor* +jak +jak* +jard* +jare* +jaren +jarv* +jarvus +jasu +jasu* +jear
0.1 +jear* +johnson +jon +jon* +juné +juné* +jy* +jyum* +jyumile +kech* +kechnie +kell* +kellar
0.1 +kerc* +kerchove +kinl* +kinlay +kinn* +kinnon +koul +koul* +kraa* +kraai +kuli* +kulin +ky*
0.1 +laan +laan* +labi* +labio +lami* +lamielleure +lancer +landuyt +lang +lang* +lapp +lapp* +lash*
0.1 +lashmit +latc* +latchie +laughlan +laurier +laut* +lauter +lave* +lavi* +laville +lay +lay*
0.1 +lazz* +lazzer +leo +leo* +lond* +londe +longe +lorenzo +loss +lotel +loyd +loyd* +lozi* +lozier
0.1 +lucc* +mahi* +mahieu +malf* +malfa +mann* +manna +mantia +mao +mao* +marche +marckus +mars
0.1 +marsh +mattina +mazz* +mazzio +megl* +meglio +mend* +mendola +mere +mere* +merit +michele
0.1 +miller +mint +mint* +mita* +moni* +montreville +morais +morejon +morr* +morris +mott +mucc*
0.1 +muil* +muiller +mura +mura* +muth +muth* +mych* +mychal +nab +nab* +nard* +nato +nato* +neav*
0.1 +neave +neer* +neering +noce +noce* +noue +novi* +noville +nure +nure* +os* +ostr* +ot* +otte*
0.1 +otter +pace +pace* +palm* +palme +pasq* +pasquale +paul* +pern* +perno +phon* +phonso +pietra
0.1 +po* +poli* +police +pont +pont* +prea* +pread +pree +pree* +prio* +priore +puy +puy* +quinton
0.1 +quor* +quori +ratt +renn* +renne +renz* +renzo +rett +rett* +ripe* +riper +robe* +rod +rod*
0.1 +roin +roin* +roo +roo* +rosario +russ* +russo +sabatino +salata +salv* +salvo +sana +sana*
0.1 +santi +scla* +sclafani +shard +shie* +shields +simon +simone +slui* +sluis +smid* +smidt +smit
0.1 +smit* +sorc* +sorcy +sous* +sousa +spain +spig* +spigna +spir* +spirito +stasi +stout +stru*
0.1 +struth +ta* +taey* +taeye +tay +tay* +thor* +thorpe +toro +toro* +tost* +tosti +tour* +toya
0.1 +toya* +tray +tray* +turb* +turbo +val +val* +vali* +valiant +van +van* +vany +vany* +varn*
0.1 +varney +veag* +veagh +venney +venti +venz* +venzio +verdo +vere +vergne +viel* +vielle +vincent
0.1 +vincentis +viol* +violette +vito* +vive* +viveiros +vivo +vivo* +vlie* +vliet +vo* +vogt +vogt*
0.1 +voie +voie* +vold* +volder +vona +vona* +vonne +vore +vore* +vorm* +vormer +voss +wa* +waal
0.1 +waal* +wain +ween* +weeney +wees* +weese +wort* +worth +wyck +wyck* +yo* +youn* +young +zern*
0.1 +zerne +zu* +zw* +zwee* +zween +до* +дона* +дональд +доннел +ке* +кейб +кейб* +на* +нама*
0.1 +намара +хь* +хью +хью* -:A:pinyin:other -:a:ru -bok -boy -cheol -deok -doe -dong -geon -geun
0.1 -haeng -hu -hui -hun -ichirô -ik -ki -kwok -liang -myeong -rak -sam -see -seok -sing -soo -wai
0.1 -won -wong -yun -молодший .:CC:inner .:VV:inner .aj .aj:given .cj .cj:given .ii:inner .jj .tj
0.1 A:al-_ani A:al_*an A:al_*ed A:al_*ri A:bin_*at A:bin_*ng A:d_*co A:d_*ia A:d_*io A:d_*ro
0.1 A:d_amico A:da_*ta A:da_*va A:da_costa A:de_*al A:de_*ce A:de_*dt A:de_*ea A:de_*em A:de_*et
0.1 A:de_*ey A:de_*ez A:de_*go A:de_*ia A:de_*oo A:de_*ro A:de_*rr A:de_*ux A:de_*va A:de_*yn
0.1 A:de_barr A:de_boeck A:de_bruyckere A:de_bruyn A:de_bruyne A:de_castro A:de_cock A:de_crem
0.1 A:de_croo A:de_gea A:de_keyser A:de_los_santos A:de_maio A:de_maistre A:de_mey A:de_meza
0.1 A:de_nitti A:de_oliver A:de_palma A:de_pisis A:de_queiroz A:de_schrevel A:de_silva A:de_smet
0.1 A:de_vincenti A:de_vriendt A:de_ycaza A:del_*lo A:del_*nt A:del_*zo A:del_moral A:del_orient
0.1 A:den_*er A:den_herder A:di_*do A:di_*no A:di_*ta A:di_*to A:di_gennaro A:ten_*en A:ten_caten
0.1 A:ter_*st A:ter_horst A:the_younger A:van_*am A:van_*en A:van_*he A:van_*mp A:van_*no A:van_*te
0.1 A:van_*us A:van_*yk A:van_balen A:van_biesen A:van_camp A:van_cauter A:van_cleemput
0.1 A:van_de_wiel A:van_deerlin A:van_demme A:van_den_bergh A:van_den_bosch A:van_den_eynden
0.1 A:van_den_keybus A:van_der_meersch A:van_dessel A:van_dijk A:van_eeno A:van_genechten
0.1 A:van_helden A:van_hoof A:van_hyfte A:van_kesteren A:van_loan A:van_luin A:van_marcke
0.1 A:van_mechelen A:van_peel A:van_schuppen A:van_severen A:van_snick A:van_somer A:von_*ch
0.1 A:von_*nn A:von_ripper A:ван_*ен A:ван_холлен AA:AA:none:de AA:AA:settled:it AA:AA:settled:nl
0.1 AA:AA:unsettled:last AA:aa:settled:uk AA:aa:unsettled AA:aa:unsettled:it AA:aa:unsettled:no
0.1 AA:al AA:al-:last AA:al:AA:none AA:ben:first AA:ben:fr AA:ben:last AA:bin:last AA:da:ar AA:da:it
0.1 AA:da:no AA:da:pt AA:dal AA:dal:AA:settled AA:dal:last AA:de AA:de:first AA:de:last AA:de_l
0.1 AA:de_l:aa:unsettled AA:de_l:last AA:de_l:nl AA:de_la AA:de_la:aa:unsettled AA:de_la:en AA:del
0.1 AA:del:aa:unsettled AA:del:und AA:den AA:den:aa:unsettled AA:den:en AA:den:last
0.1 AA:des:aa:settled AA:des:fr AA:des:last AA:di:es AA:do:AA:settled AA:dos:de AA:dos:no AA:el-
0.1 AA:el-:last AA:el:ar AA:el:first AA:l AA:l:AA:none AA:l:last AA:la:AA:none AA:la:AA:settled
0.1 AA:lo:AA:none AA:lo:inner AA:lo:ms AA:mac AA:mac:AA:none AA:mac:last AA:ten:aa:unsettled
0.1 AA:ten:pt AA:ter:aa:unsettled AA:ter:en AA:the:AA:unsettled AA:the:first AA:van:und
0.1 AA:van_den:aa:unsettled AA:van_den:ar AA:van_der:aa:settled AA:von:de AA:ван:uk Aa:aa:settled:es
0.1 Aa:de_la:aa:settled Aa:de_la:es Aa:van_de:inner Aa:van_den:aa:unsettled Aa:van_der:Aa:unsettled
0.1 Aa:van_der:und a:ap_*th a:ap_iorwerth a:av_*na a:av_rana a:bin_*ad a:bin_*ed a:bin_*hd a:bin_*id
0.1 a:bin_*ik a:bin_*ul a:bin_abdul a:bin_mohd a:bin_nik a:bin_said a:bin_syed a:d_*la a:d_*ng
0.1 a:d_*ny a:d_aligny a:d_attilio a:d_estaing a:d_harcourt a:d_ornano a:da_*na a:da_fonseca
0.1 a:da_verona a:de_*id a:de_*jo a:de_*nt a:de_*ol a:de_*rd a:de_*sa a:de_*ya a:de_*ás a:de_*úa
0.1 a:de_*ún a:de_*ús a:de_andrade a:de_azúa a:de_berruguete a:de_bois a:de_brún a:de_coster
0.1 a:de_fleurus a:de_galarreta a:de_goya a:de_heredia a:de_heusch a:de_jesús a:de_la_madrid
0.1 a:de_la_rocha a:de_las_marismas a:de_léon a:de_medina a:de_neufville a:de_norre a:de_oliveira
0.1 a:de_paula a:de_ridder a:de_rodriguez a:de_rumine a:de_toledo a:de_wiveleslie a:del_*io
0.1 a:del_*no a:del_*ro a:del_rivero a:der-_sluis a:der_*is a:di_*as a:di_*ca a:di_*ia a:di_arias
0.1 a:di_biagio a:di_marca a:du_*nn a:du_*ët a:du_cann a:du_pasquier a:il_*ar a:il_anuar
0.1 a:the_motion a:van_*ff a:van_*ht a:van_*me a:van_*nt a:van_*oo a:van_*pa a:van_*rg a:van_*rt
0.1 a:van_assema a:van_de_groenekan a:van_de_loo a:van_den_hecke a:van_der_borcht a:van_der_coghen
0.1 a:van_der_meer a:van_der_spa a:van_der_werff a:van_der_zaag a:van_straubenzee a:við_*du
0.1 a:við_keldu a:von_*ck a:von_*he a:von_*nd a:von_*ne a:von_*os a:von_*st a:von_allesch
0.1 a:von_dem_bussche a:von_ehrenwiesen a:von_eicken a:von_ellrichshausen a:von_holst a:von_huene
0.1 a:von_schlegell a:von_sternberg a:von_wiegand a:ван_*не a:ван_квиккенборне a:фон_*ер
0.1 aA:aA:settled:nl aA:van_la aA:van_la:aA:settled aA:van_la:last aA:van_la:nl aa:AA:none:uk
0.1 aa:AA:unsettled:es aa:aa:settled:el aa:aa:settled:no aa:aa:settled:ru aa:aa:settled:sv
0.1 aa:aa:unsettled aa:aa:unsettled:es aa:aa:unsettled:last aa:aa:unsettled:pl aa:aa:unsettled:und
0.1 aa:al-:AA:settled aa:ap:aa:unsettled aa:ap:en aa:ap:last aa:av aa:av:aa:unsettled aa:av:last
0.1 aa:av:und aa:bin:aa:unsettled aa:bin:fr aa:bin:inner aa:d:fr aa:da aa:da:AA:settled
0.1 aa:da:aa:unsettled aa:da:en aa:da:sv aa:de aa:de:AA:settled aa:de:no aa:de:pt
0.1 aa:de_las:aa:unsettled aa:de_las:fr aa:de_las:last aa:del:en aa:del:inner aa:della:AA:settled
0.1 aa:der- aa:der-:aa:unsettled aa:der-:en aa:der-:last aa:di:AA:none aa:do:pt aa:dos:last
0.1 aa:dos:pt aa:du:en aa:du:inner aa:e aa:e:aa:settled aa:e:last aa:e:pt aa:i aa:i:aa:settled
0.1 aa:i:es aa:i:last aa:il:AA:none aa:il:inner aa:il:ms aa:the:en aa:van:aa:settled aa:van:de
0.1 aa:van:sv aa:van_de:aa:settled aa:van_de:aa:unsettled aa:van_de:nl aa:van_de:und aa:van_den
0.1 aa:van_den:last aa:van_der:no aa:van_der:pl aa:við aa:við:aa:unsettled aa:við:last aa:við:und
0.1 aa:von aa:von:aa:unsettled aa:von:es aa:von:last aa:von_dem aa:von_dem:aa:unsettled
0.1 aa:von_dem:en aa:von_dem:last aa:von_der aa:von_der:aa:settled aa:von_der:de aa:von_der:last
0.1 aa:де:last aa:де:ru aa:фон:uk ben+#6 ben+*s:given ben+*us ben+:en ben+:given ben+j* ben+ja*
0.1 ben+jar* ben+jarv* ben+jarvus ben+jarvus:given bi- cheol- da+:given de+#5 de+#6 de+*ao de+*bo
0.1 de+*cq de+*cy de+*ds de+*dt de+*e:family de+*eo de+*ge de+*go de+*gt de+*hn de+*ke de+*nt de+*ny
0.1 de+*oo de+*or de+*pp de+*q:family de+*r:family de+*se de+*sk de+*su de+*t:given de+*ta de+*th
0.1 de+*ti de+*us de+*ut de+*ve de+*vo de+*w:family de+*wn de+*yd de+*ye de+*za de+*zo de+a* de+ai*
0.1 de+air* de+aire* de+aires de+aires:given de+an* de+ant* de+anth* de+anthony de+anthony:given
0.1 de+armond:family de+armond:given de+barr de+barr:family de+bi* de+boe de+boe* de+boe:family
0.1 de+boer de+boer:family de+bon* de+boni* de+bonis de+bonis:family de+bus* de+busk de+busk:family
0.1 de+camp de+camp:family de+cec* de+cecc* de+cecco de+cecco:family de+chan* de+chav* de+chavez
0.1 de+chavez:family de+cler* de+clercq de+clercq:family de+conc* de+concini de+concini:family
0.1 de+cou* de+coux de+coux:family de+don* de+dona* de+donatis de+donatis:family de+feo
0.1 de+feo:family de+fi* de+foo* de+foor de+foor:family de+for* de+fre* de+frei* de+geri* de+gerick
0.1 de+gerick:family de+gou* de+gour* de+goursey de+goursey:family de+graw de+graw:family de+gro*
0.1 de+ja* de+jak de+jak:family de+jar* de+jas* de+jasu de+jasu:family de+je* de+jear de+jear:family
0.1 de+jesus:family de+k* de+kay de+kay:family de+kr* de+kra* de+kraa* de+kraai de+kraai:family
0.1 de+labi* de+labio de+labio:family de+lam* de+lami* de+lamielleure de+lamielleure:family
0.1 de+lancer de+lancer:family de+lang de+lang:family de+lapp de+lapp:family de+lash* de+lashmit
0.1 de+lashmit:family de+laurier de+laurier:family de+laut* de+lauter de+lauter:family de+lavi*
0.1 de+laville de+laville:family de+laz* de+lazz* de+lazzer de+lazzer:family de+leon:family de+loa*
0.1 de+lon de+lon:given de+los* de+loss de+loss:given de+lotel de+lotel:family de+loy* de+loyd
0.1 de+loyd:given de+loz* de+lozi* de+lozier de+lozier:family de+lucc* de+lun* de+luna
0.1 de+luna:family de+m* de+mao de+mao:family de+marckus de+marckus:given de+marco de+marco:given
0.1 de+mars de+mars:family de+martini de+martini:family de+mat* de+matt* de+merit de+merit:family
0.1 de+mi* de+michele de+michele:family de+miller de+miller:family de+mint de+mint:family
0.1 de+montreville de+montreville:family de+mor* de+morais de+morais:family de+morejon
0.1 de+morejon:family de+morr* de+morris de+morris:given de+mot* de+mott de+mott:family de+nat*
0.1 de+nato de+nato:family de+nee* de+neer* de+neering de+neering:family de+novi* de+noville
0.1 de+noville:family de+nur* de+nure de+nure:family de+o* de+p* de+pau* de+per* de+pern* de+perno
0.1 de+perno:family de+pri* de+qua* de+quan de+quan:given de+ra* de+ram* de+ratt de+ratt:family
0.1 de+renn* de+renne de+renne:family de+renz* de+renzo de+renzo:family de+roi* de+roin
0.1 de+roin:family de+roo de+roo:family de+rose de+rose:family de+sana de+sana:family de+santi
0.1 de+santi:family de+scl* de+scla* de+sclafani de+sclafani:family de+sea* de+sean de+sean:given
0.1 de+sha* de+shan* de+shane de+shane:family de+shaw* de+shawn de+shawn:given de+shi* de+shie*
0.1 de+shields de+shields:family de+si* de+silva de+silva:family de+simon de+simon:family de+simone
0.1 de+simone:family de+smid* de+smidt de+smidt:family de+smit de+smit:family de+sor* de+sorc*
0.1 de+sorcy de+sorcy:family de+sous* de+sousa de+sousa:family de+spain de+spain:family de+spi*
0.1 de+spir* de+spirito de+spirito:family de+stef* de+stefano de+stefano:family de+sto* de+stou*
0.1 de+stout de+stout:family de+ta* de+tae* de+taey* de+taeye de+taeye:family de+tr* de+tra* de+tray
0.1 de+tray:family de+vany de+vany:family de+varn* de+varney de+varney:family de+vaughn
0.1 de+vaughn:given de+venney de+venney:family de+venz* de+venzio de+venzio:family de+vie* de+vier
0.1 de+vinc* de+vincent de+vincent:family de+vincentis de+vincentis:family de+vive* de+viveiros
0.1 de+viveiros:family de+vivo de+vivo:family de+vog* de+vogt de+vogt:family de+vol* de+vold*
0.1 de+volder de+volder:family de+von de+von:given de+vor* de+vore de+vore:family de+vorm* de+vormer
0.1 de+vormer:family de+vos* de+voss de+voss:family de+waa* de+waal de+waal:family de+wain
0.1 de+wain:given de+wan:family de+wee* de+wees* de+weese de+weese:family de+wor* de+wort* de+worth
0.1 de+worth:given de+yo* de+you* de+youn* de+young de+young:family de+zer* de+zern* de+zerne
0.1 de+zerne:family de+zw* de+zwe* de+zwee* de+zween de+zween:family del+ag* del+agu* del+bi*
0.1 del+bia* del+bian* del+bianco del+bianco:family del+ch* del+chi* del+chia* del+chiaro
0.1 del+chiaro:family del+co* del+con* del+cont* del+conte del+conte:family del+da* del+dat*
0.1 del+datt* del+datto del+datto:family del+gau* del+gaud* del+gaudio del+gaudio:family del+gi*
0.1 del+giu* del+giud* del+giudice del+giudice:family del+gu* del+gui* del+guid* del+guidice
0.1 del+guidice:family del+maz* del+mazz* del+mazzio del+mazzio:family del+mont* del+monte
0.1 del+monte:family del+n* del+no* del+noc* del+noce del+noce:family del+po* del+por* del+port*
0.1 del+porto del+porto:family del+pr* del+pri* del+prio* del+priore del+priore:family del+ros*
0.1 del+rosa* del+rosario del+rosario:family del+t* del+to* del+tor* del+toro del+toro:family
0.1 del+val* del+vall* del+valle del+valle:family della+*ca della+mon* della+moni* della+monica
0.1 della+monica:family den+#5 den+*er den+*r:family den+:en den+:family den+o* den+ot* den+ott*
0.1 den+otte* den+otter den+otter:family der+#4 der+*r:given der+*rr der+:en der+:given der+m*
0.1 der+ma* der+mar* der+marr der+marr:given des+#6 des+*n:family des+:en des+j* des+ja* des+jar*
0.1 des+jard* di+#5 di+#7 di+*be di+*e:family di+*lo di+*no di+*re di+*ro di+bar* di+bart* di+bla*
0.1 di+blas* di+blasi di+blasi:family di+ce* di+chiara di+chiara:family di+fa* di+giac* di+giacobbe
0.1 di+giacobbe:family di+gr* di+joh* di+john* di+johnson di+johnson:family di+ma* di+mare
0.1 di+mare:family di+masi di+masi:family di+me* di+meg* di+megl* di+meglio di+meglio:family di+mur*
0.1 di+muro di+muro:family di+ori* di+orio di+orio:family di+pac* di+pace di+pace:family di+pie*
0.1 di+pri* di+prim* di+ri* di+ros* di+rosa di+rosa:family di+sabatino di+sabatino:family di+spi*
0.1 di+spig* di+spigna di+spigna:family di+stasi di+stasi:family di+tos* di+tost* di+tosti
0.1 di+tosti:family di+ve* di+ven* di+vent* di+venti di+venti:family di+von* di+vona di+vona:family
0.1 dio+#6 dio+*di dio+*i:family dio+:en dio+:family dio+g* dio+gu* dio+gua* dio+guar* dio+guardi
0.1 dio+guardi:family do- du+#5 du+#6 du+*au du+*ee du+*en du+*me du+*ne du+*ng du+*rd du+*u:family
0.1 du+*uy du+*va du+bor* du+bord du+bord:family du+bra* du+brav* du+brava du+brava:family du+ch*
0.1 du+cha* du+char* du+charme du+charme:family du+j* du+p* du+po* du+pon* du+pont du+pont:family
0.1 du+pr* du+pree du+pree:family du+puy du+puy:family du+shan* du+shane du+shane:family geon-
0.1 grey+#4 grey+*l:family grey+*ll grey+:family grey+bu* grey+bul* grey+bull grey+bull:family
0.1 gwang- hoe- hyeon- il- in- ja' ja':given ja+*al ja+*an ja+*i:given ja+*l:given ja+*le ja+*ri
0.1 ja+j* ja+ju* ja+jua* ja+juan ja+juan:given ja+my* ja+myc* ja+mych* ja+mychal ja+mychal:given
0.1 ja+q* ja+qu* ja+quo* ja+quor* ja+quori ja+quori:given ja+val* ja+vale ja+vale:given jo+*e:given
0.1 jo+anne:given jong- kap- kin- kyong- la+#6 la+*ad la+*bo la+*d:given la+*de la+*do la+*el la+*fa
0.1 la+*ff la+*ga la+*go la+*ir la+*is la+*k:family la+*me la+*nd la+*né la+*ow la+*pa la+*pe la+*rk
0.1 la+*rr la+*rt la+*sh la+*st la+*ta la+*ty la+*tz la+*um la+*ux la+*w:family la+*ya la+*é:given
0.1 la+barber la+barber:family la+barbera la+barbera:family la+bare la+bare:family la+batt* la+batte
0.1 la+batte:family la+bauv* la+bauve la+bauve:family la+bef* la+beff la+beff:family la+bouy*
0.1 la+bouyer la+bouyer:family la+bran* la+brandon la+brandon:given la+brue la+brue:family la+brum
0.1 la+brum:family la+bu* la+bue la+bue:family la+c* la+car* la+carr* la+carra la+carra:family
0.1 la+cart* la+carter la+carter:family la+cer* la+cerr* la+cerra la+cerra:family la+chappa
0.1 la+chappa:family la+cl* la+cler* la+clere la+clere:family la+coc* la+cock la+cock:family la+con*
0.1 la+cong* la+congo la+congo:family la+coss la+coss:family la+cou* la+cour la+cour:family la+cro*
0.1 la+cros* la+crosse la+crosse:family la+cu* la+dai* la+dain* la+dainian la+dainian:given la+darr*
0.1 la+darrell la+darrell:given la+dart la+dart:family la+don la+don:given la+doux la+doux:family
0.1 la+duh* la+duha la+duha:family la+duk* la+duke la+duke:family la+fai* la+faiv* la+faive
0.1 la+faive:family la+falc* la+falce la+falce:family la+farga la+farga:family la+fla* la+fo*
0.1 la+fol* la+foll* la+follett la+follett:family la+fon* la+fontaine la+fontaine:family la+fore*
0.1 la+forest la+forest:family la+foun* la+fountain la+fountain:family la+france la+france:family
0.1 la+frentz la+frentz:family la+gar* la+gard* la+grand:family la+gron* la+grone la+grone:family
0.1 la+gui* la+guir* la+guire la+guire:family la+hoo* la+hood la+hood:family la+ju* la+jun* la+juné
0.1 la+juné:given la+lond* la+londe la+londe:family la+long* la+longe la+longe:family la+mal*
0.1 la+malf* la+malfa la+malfa:family la+manna la+manna:family la+mantia la+mantia:family la+marche
0.1 la+marche:family la+mark la+mark:given la+marr la+mars* la+marsh la+marsh:family la+mas*
0.1 la+mast* la+master la+master:family la+mat* la+matt* la+mattina la+mattina:family la+mend*
0.1 la+mendola la+mendola:family la+mere la+mere:family la+moni* la+monica la+mont* la+mont:given
0.1 la+mu* la+mur* la+mura la+mura:family la+noue la+noue:family la+pal* la+palm* la+palme
0.1 la+palme:family la+pho* la+phon* la+phonso la+phonso:given la+piet* la+pietra la+pietra:family
0.1 la+pol* la+poli* la+police la+police:family la+porte la+porte:family la+prea* la+pread
0.1 la+pread:family la+qui* la+quin* la+quinton la+quinton:given la+rocco la+rocco:family la+rock
0.1 la+rock:family la+rod la+rod:given la+roux la+roux:family la+rue:given la+russo la+russo:family
0.1 la+sa* la+sala* la+salata la+salata:family la+sall* la+salle la+tho* la+thor* la+thorpe
0.1 la+thorpe:family la+tor* la+torr* la+torre la+torre:family la+tou* la+toy* la+toya la+toya:given
0.1 la+turb* la+turbo la+turbo:given la+verdo la+verdo:given la+verg* la+vergne la+vergne:given
0.1 la+vie* la+viel* la+vielle la+vielle:family la+vio* la+viol* la+violette la+violette:family
0.1 la+vo* la+voie la+voie:family la+von la+von:given la+vonn* la+vonne lace+#6 lace+*s:given
0.1 lace+*us lace+:en lace+:given lace+d* lace+da* lace+dar* lace+dari* lace+darius
0.1 lace+darius:given le+*ce le+*d:given le+*eu le+*ff le+*ge le+*ht le+*l:family le+*nc le+*nt
0.1 le+*oq le+*os le+*oy le+*q:family le+*re le+*rs le+*ry le+*uc le+*uf le+*un le+*ve le+be*
0.1 le+bec* le+beck le+beck:family le+bo* le+boe* le+boeu* le+boeuf le+boeuf:family le+bof* le+boff
0.1 le+boff:family le+bour* le+bourveau le+bourveau:family le+boutillier le+boutillier:family
0.1 le+bran* le+brand le+brand:family le+bri* le+brig* le+bright le+bright:family le+bru* le+brun
0.1 le+brun:family le+ca* le+cap* le+capi* le+capitaine le+capitaine:family le+cl* le+clair
0.1 le+clair:family le+claire le+claire:family le+co* le+coq le+coq:family le+cou* le+coun* le+count
0.1 le+count:family le+cronier le+cronier:family le+cur* le+cure le+cure:family le+du* le+duc
0.1 le+duc:family le+f* le+fevere le+fevere:family le+fevers le+fevers:family le+fo* le+for* le+fra*
0.1 le+fran* le+franc le+franc:family le+gar* le+gear le+gear* le+gear:family le+geary
0.1 le+geary:given le+go* le+gor* le+gore le+gore:family le+gr* le+gra* le+grand le+grand:given
0.1 le+gro* le+ja* le+jar* le+jare* le+jaren le+jaren:given le+ma* le+mah* le+mahi* le+mahieu
0.1 le+mahieu:family le+mas* le+mast* le+mi* le+mui* le+muil* le+muiller le+muiller:family le+nea*
0.1 le+neav* le+neave le+neave:family le+pa* le+ret* le+rett le+rett:family le+roi:family
0.1 le+roi:given le+roy:given le+sho* le+ver* le+von* le+vont* le+vonte le+vonte:given len+#4
0.1 len+*e:given len+*le len+:en len+:given len+d* len+da* len+dal* len+dale len+dale:given
0.1 li+*i:family lo+#5 lo+*do lo+*lo lo+b* lo+bi* lo+bio* lo+bion* lo+biondo lo+biondo:family lo+c*
0.1 mac+*ab mac+*ay mac+*b:family mac+*be mac+*de mac+*gh mac+*oy mac+*r:given mac+*ul mac+*ur
0.1 mac+*y:family mac+:other mac+arth* mac+arthur mac+at* mac+ate* mac+atee mac+atee:family mac+bea*
0.1 mac+beat* mac+beath mac+beath:family mac+bry* mac+bryd* mac+bryde mac+bryde:family mac+cab*
0.1 mac+cabe mac+cabe:family mac+con* mac+conn* mac+connel mac+connel:family mac+coy mac+coy:family
0.1 mac+dou* mac+doug* mac+e* mac+i* mac+ive* mac+iver mac+iver:family mac+ivo* mac+ivor
0.1 mac+ivor:family mac+kec* mac+kech* mac+kechnie mac+kechnie:family mac+kel* mac+kell* mac+kellar
0.1 mac+kellar:family mac+kinl* mac+kinlay mac+kinlay:family mac+kinn* mac+kinnon mac+kinnon:family
0.1 mac+kou* mac+koul mac+koul:family mac+ku* mac+kul* mac+kuli* mac+kulin mac+kulin:family mac+lat*
0.1 mac+latc* mac+latchie mac+latchie:family mac+laughlan mac+laughlan:family mac+lem* mac+lema*
0.1 mac+leman mac+leman:family mac+nab mac+nab:family mac+ne* mac+v* mac+ve* mac+vea* mac+veag*
0.1 mac+veagh mac+veagh:family mac+we* mac+wee* mac+ween* mac+weeney mac+weeney:family man- mar+#3
0.1 mar+*ay mar+*y:given mar+t* mar+ta* mar+tay mar+tay:given min- mung' mung':family myong- no-
0.1 parke+#8 parke+*n:family parke+*on parke+:en parke+:family parke+h* parke+ha* parke+har*
0.1 parke+harr* parke+harrison parke+harrison:family pop- re+*d:given re+*rd re+:given re+s* re+sh*
0.1 re+sha* re+shar* re+shard re+shard:given rikai+#7 rikai+*e:given rikai+*le rikai+:en
0.1 rikai+:given rikai+j* rikai+jy* rikai+jyu* rikai+jyum* rikai+jyumile rikai+jyumile:given seog-
0.1 seok- si- sir+#7 sir+*nt sir+*t:given sir+:en sir+:given sir+v* sir+va* sir+val* sir+vali*
0.1 sir+valiant sir+valiant:given tat' tat':given te+#6 te+*h:family te+*th te+:en te+:family te+s*
0.1 te+st* te+str* te+stru* te+struth te+struth:family tu- un' van+#5 van+*mp van+*rn van+*yt
0.1 van+at* van+att* van+atta van+atta:family van+bo* van+bom* van+ca* van+cam* van+camp
0.1 van+camp:family van+deh* van+dehe* van+dehey van+dehey:family van+del* van+derw* van+dev*
0.1 van+deve* van+dy* van+dyk* van+dyke van+dyke:family van+hoo* van+hor* van+horn van+horn:family
0.1 van+l* van+la* van+lan* van+land* van+landuyt van+landuyt:family van+me* van+os* van+ost*
0.1 van+ostr* van+re* van+ri* van+rip* van+ripe* van+riper van+riper:family van+sc* van+si* van+wey
0.1 van+wey:family van+wy* van+wyc* van+wyck van+wyck:family vande+#8 vande+*an vande+*n:family
0.1 vande+*ve vande+k* vande+ke* vande+ker* vande+kerc* vande+kerchove vande+kerchove:family
0.1 vande+l* vande+la* vande+laa* vande+laan vande+laan:family vander+*d:family vander+*et
0.1 vander+*is vander+*nd vander+grie* vander+griend vander+griend:family vander+l* vander+sl*
0.1 vander+slu* vander+slui* vander+sluis vander+sluis:family vander+v* vander+vl* vander+vli*
0.1 vander+vlie* vander+vliet vander+vliet:family von+*n:family wai- ze+#5 ze+*a:given ze+*ka ze+:en
0.1 ze+:given ze+e* ze+er* ze+eri* ze+erik* ze+erika ze+erika:given мак+#4 мак+*а:family
0.1 мак+*б:family мак+*ел мак+*йб мак+*нд мак+*ра мак+*ьд мак+*ью мак+*ю:family мак+д* мак+до*
0.1 мак+дон* мак+дона* мак+дональд мак+дональд:family мак+доннел мак+доннел:family мак+ке* мак+кей*
0.1 мак+кейб мак+кейб:family мак+н* мак+на* мак+нам* мак+нама* мак+намара мак+намара:family мак+х*
0.1 мак+хь* мак+хью мак+хью:family х' х':given
-0.1 +*aar +*aas +*ada +*ahl +*aix +*amo +*ank +*apo +*ara +*ati +*ato +*cci +*cey +*che +*cie +*cil
-0.1 +*dam +*den +*dge +*doe +*dro +*els +*enz +*ero +*eta +*fah +*fer +*fia +*foe +*gas +*ghe +*gor
-0.1 +*har +*hes +*ian +*ick +*icz +*ida +*iff +*ilt +*ina +*itz +*kas +*ken +*key +*las +*lav +*lee
-0.1 +*let +*lso +*mas +*nce +*nek +*nes +*nga +*ngs +*nis +*nni +*nta +*ock +*omo +*ont +*ook +*ora
-0.1 +*ore +*orf +*pel +*pio +*pre +*que +*rbe +*ree +*rey +*rez +*rie +*sai +*see +*sia +*sla +*ssa
-0.1 +*sse +*ste +*sty +*tal +*ten +*ton +*tre +*tro +*tur +*uch +*uel +*uga +*uit +*uno +*urt +*uza
-0.1 +*vio +*vis +*war +*wey +*yon +*zie +*елл +ac* +adam +adam* +ah* +alla* +allan +aner +aner*
-0.1 +arin* +aring +arth +av* +ba* +bagi* +bagito +bast* +belle +bi* +boha* +bohang +bora +bowi*
-0.1 +bowitz +brad* +brada +bran +brec* +brecque +brey +brey* +butc* +butch +cagn* +call* +callum
-0.1 +casa +casa* +castro +cate* +cater +catu* +catur +ceil* +ceille +cens* +censo +chapel +char
-0.1 +cher* +chla* +chlan +chow* +chug* +chuga +cicc* +cicco +cil +cil* +cill* +cillis +clet +clet*
-0.1 +coin +colati +comb* +cosse +cost* +coste +dapo +dapo* +der +der* +derb* +derm* +dislav +dive*
-0.1 +donald +dowe* +dowell +dr* +dric* +duno +duno* +ero +ero* +essa +essa* +fa* +fargue +farlane
-0.1 +fayd* +fayden +fear +fear* +febr* +febre +fend* +fendis +ferd* +ferdinando +ferriere +fia
-0.1 +fia* +fler +fler* +foe +foe* +fore +four* +fourcade +frank +fred* +frederico +freniere +frenz
-0.1 +fy* +fyet* +fyette +gadi* +gadillo +gare* +ge* +gen +gen* +gene* +genek +ger +ger* +germ* +gh*
-0.1 +gher* +ghera +gifi* +gifico +giov* +giovanni +goll* +gollado +grad* +grady +grande +grasse
-0.1 +gregor +griff +guch* +guchi +guna +hane* +here +here* +hesa +hesa* +hoff +hoff* +ij* +ijau*
-0.1 +ijauskas +indo* +indoe +jara +jara* +jean +jean* +jeun* +jeune +joun* +jounte +lacr* +lacruz
-0.1 +lagu* +laha* +lahanty +lain* +lann* +lanne +lany +lany* +laro* +larosa +lava* +lavan +leri*
-0.1 +lerio +levi* +levingne +longchamp +lopl* +loplaine +lorb* +lorbe +lorefice +lovi* +lovio
-0.1 +luzi* +luzio +lyfe* +lyfer +maar +maar* +man +man* +mancheff +mans* +marana +marest +marq*
-0.1 +marra +marrais +mary* +maryius +mas +mas* +masc* +mascio +me* +mery +mery* +mine* +ming +mings
-0.1 +mino +mino* +mitri +mon +mon* +mong* +monico +mons +mons* +mont +more +morest +muel +muri*
-0.1 +murias +muti* +mutis +na* +nang* +nanga +nari +nari* +nell* +ners* +nerson +nu* +nuzz* +nuzzo
-0.1 +ov* +over +over* +paix +paix* +para* +parade +past* +pastino +patr* +patrick +pe* +pend*
-0.1 +pendahl +pers* +persia +piano +pier +plan* +poto +poto* +pre +pre* +presti +pret* +preta
-0.1 +prov* +provittola +puit +puit* +ramo +ramo* +ran +ran* +rant* +rham +rham* +rochers +roci*
-0.1 +rocie +rosso +rota* +rotal +roun* +rounian +sabr* +sabrais +sai +sai* +sapi* +sapio +saut*
-0.1 +sautels +sche* +schenes +shai* +shaies +shazier +sher +sher* +skins +sla +sla* +smet* +smett
-0.1 +sn* +spaigne +spon* +spont +sty +sty* +terp* +terpool +ters +ters* +tham +tham* +thro* +time*
-0.1 +timer +toia +toia* +tore +tore* +touc* +tourneau +tr* +trea* +trease +trel* +twei* +tweiler
-0.1 +twiller +uc* +uch +uch* +vale* +vallee +vanc* +vante +vedo* +vedova +vell +vell* +vent*
-0.1 +venter +vera* +very +very* +vett* +vette +vign* +vigne +vill* +vine +vine* +vinon +vins*
-0.1 +vita* +vonte +vora* +voto +voto* +vr* +vy* +wald +wald* +war +war* +wate* +water +wegh* +weghe
-0.1 +well +well* +wey +wey* +wh* +whirst +wi* +wing +wing* +witt +witt* +wyer +wyer* +ze* +zenz*
-0.1 +zenzo +доннелл -:A:de -:a:korean:asian -:a:pinyin:asian -ae -an -baik -boom -chae -chen -chi
-0.1 -chieh -choo -gun -gyeom -gyeong -hao -heim -hsi -hsiu -hurn -hwa -hwi -hyok -jen -jun -kap
-0.1 -key -kil -kyun -lee -lin -lok -my -myong -qing -ram -se -shaun -shi -shon -sub -taek -te -ting
-0.1 -tor -weun -wook -yan -yao -yeung -yi -yin -yub .:Aa:given:ms .:Aa:given:und .ad .ad:given .ch
-0.1 .ch:given .md .md:given A:ap_*th A:ap_iorwerth A:av_*na A:av_rana A:bin_*ad A:bin_*ed A:bin_*hd
-0.1 A:bin_*id A:bin_*ik A:bin_*ul A:bin_abdul A:bin_mohd A:bin_nik A:bin_said A:bin_syed A:d_*la
-0.1 A:d_*ng A:d_*ny A:d_aligny A:d_attilio A:d_estaing A:d_harcourt A:d_ornano A:da_*na
-0.1 A:da_fonseca A:da_verona A:de_*id A:de_*jo A:de_*nt A:de_*ol A:de_*rd A:de_*sa A:de_*ya
-0.1 A:de_*ás A:de_*úa A:de_*ún A:de_*ús A:de_andrade A:de_azúa A:de_berruguete A:de_bois A:de_brún
-0.1 A:de_coster A:de_fleurus A:de_galarreta A:de_goya A:de_heredia A:de_heusch A:de_jesús
-0.1 A:de_la_madrid A:de_la_rocha A:de_las_marismas A:de_léon A:de_medina A:de_neufville A:de_norre
-0.1 A:de_oliveira A:de_paula A:de_ridder A:de_rodriguez A:de_rumine A:de_toledo A:de_wiveleslie
-0.1 A:del_*io A:del_*no A:del_*ro A:del_rivero A:der-_sluis A:der_*is A:di_*as A:di_*ca A:di_*ia
-0.1 A:di_arias A:di_biagio A:di_marca A:du_*nn A:du_*ët A:du_cann A:du_pasquier A:il_*ar A:il_anuar
-0.1 A:the_motion A:van_*ff A:van_*ht A:van_*me A:van_*nt A:van_*oo A:van_*pa A:van_*rg A:van_*rt
-0.1 A:van_assema A:van_de_groenekan A:van_de_loo A:van_den_hecke A:van_der_borcht A:van_der_coghen
-0.1 A:van_der_meer A:van_der_spa A:van_der_werff A:van_der_zaag A:van_straubenzee A:við_*du
-0.1 A:við_keldu A:von_*ck A:von_*he A:von_*nd A:von_*ne A:von_*os A:von_*st A:von_allesch
-0.1 A:von_dem_bussche A:von_ehrenwiesen A:von_eicken A:von_ellrichshausen A:von_holst A:von_huene
-0.1 A:von_schlegell A:von_sternberg A:von_wiegand A:ван_*не A:ван_квиккенборне A:фон_*ер
-0.1 AA:AA:none:uk AA:AA:unsettled:es AA:Aa:unsettled AA:Aa:unsettled:last AA:Aa:unsettled:und
-0.1 AA:aA:settled:fr AA:aa:settled:el AA:aa:settled:nl AA:aa:settled:no AA:aa:settled:ru
-0.1 AA:aa:settled:sv AA:aa:unsettled:es AA:aa:unsettled:inner AA:aa:unsettled:pl AA:al-:AA:settled
-0.1 AA:al-:ar AA:ap:aa:unsettled AA:ap:en AA:ap:last AA:av AA:av:aa:unsettled AA:av:last AA:av:und
-0.1 AA:bin:aa:unsettled AA:bin:fr AA:bin:inner AA:d:fr AA:da AA:da:AA:settled AA:da:aa:unsettled
-0.1 AA:da:en AA:da:sv AA:de:AA:settled AA:de:aa:unsettled AA:de:no AA:de:pt AA:de_la:aA:settled
-0.1 AA:de_la:fr AA:de_las AA:del:en AA:del:inner AA:della:AA:settled AA:der- AA:der-:aa:unsettled
-0.1 AA:der-:en AA:der-:last AA:di:AA:none AA:do:pt AA:dos:last AA:dos:pt AA:du:en AA:du:inner AA:e
-0.1 AA:e:aa:settled AA:e:last AA:e:pt AA:i AA:i:aa:settled AA:i:es AA:i:last AA:il:AA:none
-0.1 AA:il:inner AA:il:ms AA:op_den AA:op_den:aa:unsettled AA:op_den:de AA:op_den:last AA:the:en
-0.1 AA:van:aa:settled AA:van:de AA:van:sv AA:van_den:nl AA:van_der:Aa:unsettled AA:van_der:no
-0.1 AA:van_der:pl AA:við AA:við:aa:unsettled AA:við:last AA:við:und AA:von AA:von:aa:unsettled
-0.1 AA:von:es AA:von:last AA:де:last AA:де:ru AA:фон:uk Aa:aA:settled:fr Aa:aa:settled:de
-0.1 Aa:aa:unsettled:fr Aa:de_la Aa:de_la:aA:settled Aa:de_la:aa:unsettled Aa:de_la:en Aa:de_la:fr
-0.1 Aa:van_de:last Aa:van_der:aa:unsettled Aa:van_der:nl a:al-_ani a:al_*an a:al_*ed a:al_*ri
-0.1 a:bin_*at a:bin_*ng a:d_*co a:d_*ia a:d_*io a:d_*ro a:d_amico a:da_*ta a:da_*va a:da_costa
-0.1 a:de_*al a:de_*ce a:de_*dt a:de_*ea a:de_*em a:de_*et a:de_*ey a:de_*ez a:de_*go a:de_*ia
-0.1 a:de_*oo a:de_*ro a:de_*rr a:de_*ux a:de_*va a:de_*yn a:de_barr a:de_boeck a:de_bruyckere
-0.1 a:de_bruyn a:de_bruyne a:de_castro a:de_cock a:de_crem a:de_croo a:de_gea a:de_keyser
-0.1 a:de_los_santos a:de_maio a:de_maistre a:de_mey a:de_meza a:de_nitti a:de_oliver a:de_palma
-0.1 a:de_pisis a:de_queiroz a:de_schrevel a:de_silva a:de_smet a:de_vincenti a:de_vriendt
-0.1 a:de_ycaza a:del_*lo a:del_*nt a:del_*zo a:del_moral a:del_orient a:den_*er a:den_herder
-0.1 a:di_*do a:di_*no a:di_*ta a:di_*to a:di_gennaro a:ten_*en a:ten_caten a:ter_*st a:ter_horst
-0.1 a:the_younger a:van_*am a:van_*en a:van_*he a:van_*mp a:van_*no a:van_*te a:van_*us a:van_*yk
-0.1 a:van_balen a:van_biesen a:van_camp a:van_cauter a:van_cleemput a:van_de_wiel a:van_deerlin
-0.1 a:van_demme a:van_den_bergh a:van_den_bosch a:van_den_eynden a:van_den_keybus a:van_der_meersch
-0.1 a:van_dessel a:van_dijk a:van_eeno a:van_genechten a:van_helden a:van_hoof a:van_hyfte
-0.1 a:van_kesteren a:van_loan a:van_luin a:van_marcke a:van_mechelen a:van_peel a:van_schuppen
-0.1 a:van_severen a:van_snick a:van_somer a:von_*ch a:von_*nn a:von_ripper a:ван_*ен a:ван_холлен
-0.1 aA:aa:settled:last aA:de_la:last aa:AA:none:de aa:AA:settled:it aa:AA:settled:nl
-0.1 aa:aa:settled:es aa:aa:settled:uk aa:aa:unsettled:it aa:aa:unsettled:no aa:al aa:al-:last
-0.1 aa:al:AA:none aa:ben:first aa:ben:fr aa:ben:last aa:bin:last aa:da:ar aa:da:it aa:da:last
-0.1 aa:da:no aa:da:pt aa:dal aa:dal:AA:settled aa:dal:last aa:de:first aa:de_los
-0.1 aa:de_los:aa:unsettled aa:de_los:en aa:de_los:last aa:del aa:del:aa:unsettled aa:del:und aa:den
-0.1 aa:den:aa:unsettled aa:den:en aa:den:last aa:des:aa:settled aa:des:fr aa:des:last aa:di:es
-0.1 aa:do:AA:settled aa:dos:de aa:dos:no aa:el- aa:el-:last aa:el:ar aa:el:first aa:l aa:l:AA:none
-0.1 aa:l:last aa:la:AA:none aa:la:AA:settled aa:lo:AA:none aa:lo:inner aa:lo:ms aa:mac
-0.1 aa:mac:AA:none aa:mac:last aa:ten:aa:unsettled aa:ten:pt aa:ter:aa:unsettled aa:ter:en
-0.1 aa:the:AA:unsettled aa:the:first aa:von:de aa:ван:uk an- ar' ar':given au+#4 au+*in au+c*
-0.1 au+co* au+coi* au+coin au+coin:family au- boom- choo- da' da':given da+*an da+*va da+j* da+ju*
-0.1 da+jua* da+juan da+juan:given da+si* da+sil* da+silv* da+silva da+silva:family de+*ai de+*be
-0.1 de+*do de+*et de+*g:given de+*gs de+*h:given de+*hi de+*ic de+*in de+*ir de+*ko de+*ld de+*nd
-0.1 de+*rd de+*ro de+*sa de+*sh de+*ur de+*uz de+*y:given de+*zi de+ane* de+aner de+aner:family
-0.1 de+ari* de+arin* de+aring de+aring:family de+art* de+arth de+arth:family de+ba* de+bora de+br*
-0.1 de+bran* de+brand de+brand:family de+bre* de+brey de+brey:family de+but* de+butc* de+butch
-0.1 de+butch:family de+castro de+castro:family de+cate* de+cater de+cater:family de+catu* de+catur
-0.1 de+catur:family de+char de+char:family de+ci* de+cil* de+cill* de+cillis de+cillis:family
-0.1 de+clet de+clet:family de+coc* de+cock de+cock:family de+cola* de+colati de+colati:family
-0.1 de+dr* de+dri* de+du* de+dun* de+duno de+duno:family de+fen* de+fend* de+fendis
-0.1 de+fendis:family de+foe de+foe:family de+gen de+gen:family de+gene* de+genek de+genek:family
-0.1 de+ger* de+germ* de+gif* de+gifi* de+gifico de+gifico:family de+gol* de+goll* de+gollado
-0.1 de+gollado:family de+grande de+grande:family de+gras* de+grasse de+grasse:family de+gu* de+guc*
-0.1 de+guch* de+guchi de+guchi:family de+her* de+here de+here:family de+hes* de+hesa de+hesa:family
-0.1 de+jan:given de+jean de+jean:family de+jou* de+joun* de+jounte de+jounte:given de+lac* de+lacr*
-0.1 de+lacruz de+lacruz:family de+lag* de+lagu* de+laha* de+lahanty de+lahanty:family de+lany
-0.1 de+lany:family de+laro* de+larosa de+larosa:family de+lat* de+lava* de+lavan de+lavan:family
-0.1 de+ler* de+leri* de+lerio de+lerio:family de+lev* de+levi* de+levingne de+levingne:family
-0.1 de+long* de+long:given de+longchamp de+longchamp:family de+lop* de+lopl* de+loplaine
-0.1 de+loplaine:family de+lor* de+lorb* de+lorbe de+lorbe:family de+lore* de+lorefice
-0.1 de+lorefice:family de+luz* de+luzi* de+luzio de+luzio:family de+lyf* de+lyfe* de+lyfer
-0.1 de+lyfer:family de+mai* de+mar* de+marest de+marest:family de+marrais de+marrais:family
-0.1 de+mary* de+maryius de+maryius:given de+mete* de+meter de+meter:family de+ming* de+mings
-0.1 de+mings:family de+mir* de+morest de+morest:family de+muri* de+murias de+murias:family de+muti*
-0.1 de+mutis de+mutis:family de+my* de+nari de+nari:family de+ny* de+par* de+para* de+parade
-0.1 de+parade:family de+past* de+pastino de+pastino:family de+pen* de+pend* de+pendahl
-0.1 de+pendahl:family de+pia* de+pian* de+piano de+piano:family de+po* de+porto de+porto:family
-0.1 de+pret* de+preta de+preta:family de+pui* de+puit de+puit:family de+ramo de+ramo:family de+re*
-0.1 de+ric* de+ron de+ron:given de+ross* de+rosso de+rosso:family de+rot* de+rota* de+rotal
-0.1 de+rotal:family de+roun* de+rounian de+rounian:family de+sab* de+sabr* de+sabrais
-0.1 de+sabrais:family de+sai de+sai:family de+sap* de+sapi* de+sapio de+sapio:family de+saut*
-0.1 de+sautels de+sautels:family de+sca* de+sche* de+schenes de+schenes:family de+shai* de+shaies
-0.1 de+shaies:family de+shazier de+shazier:family de+siderio:family de+skin* de+skins
-0.1 de+skins:family de+smet* de+smett de+smett:family de+smond:family de+smond:given de+spaigne
-0.1 de+spaigne:family de+spe* de+sper* de+spo* de+spon* de+spont de+spont:family de+sti* de+str*
-0.1 de+te* de+ter* de+ters de+ters:family de+tor* de+tore de+tore:family de+twe* de+twei*
-0.1 de+tweiler de+tweiler:family de+twiller de+twiller:family de+van* de+vant* de+vante
-0.1 de+vante:given de+var* de+vent* de+venter de+venter:family de+vier:family de+vil* de+vill*
-0.1 de+vin de+vin* de+vin:given de+vitt de+vitt:family de+voi* de+vonte de+vonte:given de+vot*
-0.1 de+voto de+voto:family de+vy* de+w* de+wald de+wald:family de+war de+war:family de+wel* de+well
-0.1 de+well:family de+wey:given de+whi* de+whir* de+whirst de+whirst:family de+wing de+wing:family
-0.1 de+wy* de+wye* de+wyer de+wyer:family de+z* de+ze* de+zenz* de+zenzo de+zenzo:family del+#5
-0.1 del+#8 del+*ey del+*i:family del+*is del+*lo del+*n:family del+*n:given del+*no del+*on del+*rt
-0.1 del+*t:family del+*t:given del+ah* del+bert del+bert:given del+fi* del+gadi* del+gadillo
-0.1 del+gadillo:family del+la* del+le* del+moni* del+monico del+monico:family della+*va
-0.1 della+:family della+ve* della+ved* della+vedo* della+vedova della+vedova:family deok- des+#7
-0.1 des+*rs des+r* des+ro* des+roc* des+roch* des+rochers des+rochers:family di+*an di+*en di+*ey
-0.1 di+*f:family di+*ff di+*ga di+*i:given di+*ie di+*is di+*k:family di+*l:family di+*n:given
-0.1 di+*r:given di+*ri di+*us di+a* di+an* di+ang* di+ange* di+angelo di+angelo:family di+c*
-0.1 di+cens* di+censo di+censo:family di+cha* di+char* di+cic* di+cicc* di+cicco di+cicco:family
-0.1 di+fer* di+ferd* di+ferdinando di+ferdinando:family di+fi* di+fil* di+fili* di+filippo
-0.1 di+filippo:family di+fr* di+fre* di+fred* di+frederico di+frederico:family di+g* di+gh* di+ghe*
-0.1 di+gher* di+ghera di+ghera:family di+giov* di+giovanni di+giovanni:family di+gna* di+ja*
-0.1 di+manc* di+mancheff di+mancheff:family di+masc* di+mascio di+mascio:family di+min* di+mino
-0.1 di+mino:family di+mitri di+mitri:given di+mo* di+nan* di+nang* di+nanga di+nanga:family di+nu*
-0.1 di+nuz* di+nuzz* di+nuzzo di+nuzzo:family di+pe* di+per* di+pers* di+persia di+persia:family
-0.1 di+po* di+pot* di+poto di+poto:family di+re* di+roci* di+rocie di+rocie:family di+sh* di+sl*
-0.1 di+sla di+sla:family di+sm* di+v* di+vi* don- du+*el du+*ey du+*i:family du+*le du+*ll du+*ry
-0.1 du+*ty du+*y:given du+bi* du+che* du+co* du+pl* du+ran du+ran:family du+ro* du+ros* du+se*
-0.1 du+sty du+sty:given du+vall en- fitz+#5 fitz+*ck fitz+*e:family fitz+*er fitz+*k:family
-0.1 fitz+*n:family fitz+*ns fitz+*r:family fitz+*s:family fitz+g* fitz+m* fitz+ma* fitz+p* fitz+pa*
-0.1 fitz+pat* fitz+patr* fitz+patrick fitz+patrick:family fitz+s* fitz+si* fitz+sim* fitz+w* fu-
-0.1 gian+#5 gian+:given gian+m* gian+ma* gian+mar* guan- gue- gye- hai- hao- hwa- hwan- hwi- hye-
-0.1 hyung- ja+*n:family ja+*te ja+:family ja+von* ja+von:family ja+von:given ja+vont* ja+vonte
-0.1 ja+vonte:given jae- jay- jean+#4 jean+*er jean+*r:given jean+pier jean+pier:given ji- jo+ann*
-0.1 keon- kook- kun- kyeong- la+#7 la+#8 la+*ah la+*av la+*ch la+*da la+*e:given la+*en
-0.1 la+*h:family la+*ka la+*ki la+*l:family la+*m:family la+*nz la+*os la+*ot la+*po la+*se
-0.1 la+*v:given la+*z:family la+*za la+*ze la+b* la+ban* la+bas* la+bast* la+be* la+belle
-0.1 la+belle:family la+bo* la+brad* la+brada la+brada:family la+bre* la+brec* la+brecque
-0.1 la+brecque:family la+carl* la+carlo la+carlo:given la+cas* la+casa la+casa:family la+cei*
-0.1 la+ceil* la+ceille la+ceille:family la+cey la+chapel la+chapel:family la+che* la+chl* la+chla*
-0.1 la+chlan la+chlan:given la+coss* la+cosse la+cosse:family la+coste la+coste:family la+dap*
-0.1 la+dapo la+dapo:family la+dari* la+darius la+darius:given la+dislav la+dislav:given la+far*
-0.1 la+fargue la+fargue:family la+ferriere la+ferriere:family la+fia la+fia:family la+for* la+four*
-0.1 la+fourcade la+fourcade:family la+freniere la+freniere:family la+frenz la+frenz:family la+fy*
-0.1 la+fye* la+fyet* la+fyette la+fyette:given la+ge* la+go* la+gran* la+guna la+guna:family la+h*
-0.1 la+ja* la+jar* la+jara la+jara:family la+je* la+jo* la+joi* la+joie la+joie:family la+lann*
-0.1 la+lanne la+lanne:family la+m* la+maa* la+maar la+maar:given la+mans* la+mara* la+marana
-0.1 la+marana:given la+mare:family la+marra la+marra:family la+min* la+mond la+nar* la+nard
-0.1 la+nard:given la+ne* la+nie* la+nier la+nier:family la+pa* la+pai* la+paix la+paix:family
-0.1 la+pro* la+prov* la+provittola la+provittola:family la+ron la+ron:given la+rosa la+rosa:family
-0.1 la+san* la+sc* la+sk* la+so* la+st* la+str* la+tham la+tham:family la+thr* la+thro* la+tim*
-0.1 la+time* la+timer la+timer:family la+touc* la+tre* la+val* la+vale la+vale:given la+valle:given
-0.1 la+vallee la+vallee:family la+van* la+vanc* la+vel* la+vell la+vell:given la+very la+vet*
-0.1 la+vett* la+vette la+vette:family la+vig* la+vign* la+vigne la+vigne:family la+vonne:given
-0.1 lan+*i:family lan- le+*a:given le+*ar le+*ch le+*dy le+*ia le+*is le+*k:family le+*ko
-0.1 le+*l:given le+*le le+*ma le+*ne le+*ns le+*o:family le+*ow le+*rd le+*t:given le+*tz le+andr*
-0.1 le+bed* le+ber le+ber:family le+boh* le+boha* le+bohang le+bohang:given le+bow* le+bowi*
-0.1 le+bowitz le+bowitz:family le+ch* le+dwi* le+fea* le+fear le+fear:family le+febr* le+febre
-0.1 le+febre:family le+fle* le+fler le+fler:family le+ge* le+gen* le+ger le+ger:family le+grad*
-0.1 le+grady le+grady:family le+je* le+jeu* le+jeun* le+jeune le+mar* le+me* le+mon* le+muel
-0.1 le+muel:given le+na* le+p* le+po* le+rou* le+roux le+roux:family le+roy:family le+slie:given
-0.1 le+sp* le+st* le+ster:family le+ster:given le+th* le+ti* le+to* le+tou* le+tour* le+tourneau
-0.1 le+tourneau:family le+van le+van* le+ven* le+vine:family lee+:other lo+*i:family lo+*ti lo+p*
-0.1 lo+pr* lo+pre* lo+pres* lo+presti lo+presti:family m':family ma':given mac+*am mac+*en
-0.1 mac+*i:family mac+*io mac+*ld mac+*o:family mac+*o:given mac+*oe mac+*sh mac+*to mac+:family
-0.1 mac+ad* mac+ada* mac+adam mac+adam:family mac+alla* mac+allan mac+allan:family mac+auley:family
-0.1 mac+ba* mac+bag* mac+bagi* mac+bagito mac+bagito:family mac+bet* mac+beth mac+cal* mac+call*
-0.1 mac+callum mac+callum:family mac+do* mac+dona* mac+donald mac+dow* mac+dowe* mac+dowell
-0.1 mac+dowell:family mac+farlane mac+farlane:family mac+fay* mac+fayd* mac+fayden
-0.1 mac+fayden:family mac+gr* mac+gre* mac+greg* mac+gregor mac+ij* mac+ija* mac+ijau* mac+ijauskas
-0.1 mac+ijauskas:family mac+ind* mac+indo* mac+indoe mac+indoe:family mac+ka* mac+ke* mac+kl*
-0.1 mac+kle* mac+la* mac+lay mac+lay:family mac+lo* mac+lov* mac+lovi* mac+lovio mac+lovio:given
-0.1 mac+ri* mac+rin* mac+ta* moon- mul- n':given nak- nien- peek- ro- sa+#5 sa+*n:family sa+*on
-0.1 sa+:en sa+vino* sa+vinon sa+vinon:family sae- shao- so- tsung- ty- van+*as van+*ch van+*e:given
-0.1 van+*ek van+*f:family van+*ff van+*ft van+*ie van+*il van+*is van+*on van+:family van+c*
-0.1 van+ci* van+cil van+cil:family van+der van+der:family van+derb* van+di* van+div* van+dive*
-0.1 van+es* van+ess* van+essa van+essa:given van+g* van+ge* van+gel* van+hof* van+hoff
-0.1 van+hoff:family van+ner* van+ners* van+nerson van+nerson:family van+ov* van+ove* van+over
-0.1 van+over:family van+ro* van+roy van+roy:family van+te* van+ter* van+terp* van+terpool
-0.1 van+terpool:family van+tre* van+trea* van+trease van+trease:family van+uc* van+uch
-0.1 van+uch:family van+z* van+zi* vande+#3 vande+*er vande+*he vande+*k:family vande+*r:family
-0.1 vande+*t:family vande+g* vande+gr* vande+r* vande+rh* vande+w* vande+we* vande+weg* vande+wegh*
-0.1 vande+weghe vande+weghe:family vander+*as vander+*f:family vander+*ff vander+*k:family
-0.1 vander+*l:family vander+:given vander+grif* vander+griff vander+griff:family vander+h*
-0.1 vander+ma* vander+w* woon- yan- yu- yum- мак+*лл мак+доннелл мак+доннелл:family
-0.2 ':A:given:C ':A:given:V ':A:und ':a:ar +*ady +*ano +*ari +*aux +*bre +*chi +*der +*dor +*erc
-0.2 +*esa +*eth +*iel +*ift +*ino +*ins +*jan +*ley +*lli +*lum +*nay +*ort +*osa +*osh +*oto +*rff
-0.2 +*rne +*sek +*tch +*tin +*une +ad* +al* +ane +ane* +ardo* +ardorff +aule* +auley +barros +bayo
-0.2 +bayo* +ber +ber* +bert +beth +beth* +brador +bron +bron* +cey +cey* +char* +ci* +clan +clan*
-0.2 +clerc +coin* +coursiere +dw* +eg* +er* +es* +fazi* +fazio +franco +gado +gado* +girolomo +gn*
-0.2 +gracia +gras* +grif* +gu* +guna* +jan +jan* +key +key* +ki* +kie +kie* +kint* +kintosh +kl*
-0.2 +la* +lahu* +lahunt +lano +lone +luis* +luise +ly* +main* +maine +manc* +marais +maree +mond
-0.2 +more* +mourelle +mus +mus* +nard +nier +nier* +nis +nis* +ny* +re* +rek +rek* +scha* +siderio
-0.2 +skin* +sper* +stin +tagg* +taggart +twil* +vale +vant* +vari* +vaul* +vens* +vere* +verne
-0.2 +vino* +vitt +vitt* +vont* +we* +za* +zi* -:A:fr -ah -bi -en -feng -goo -gyo -hsun -hyun -jay
-0.2 -kuo -leng -ming -seung -yeon -yoo A:d_*rt A:d_*se A:d_haese A:da_*wa A:da_imola A:da_iowa
-0.2 A:de_*ha A:de_*ng A:de_*on A:de_*os A:de_*re A:de_*up A:de_*ye A:de_*za A:de_beer A:de_boer
-0.2 A:de_freitas A:de_jong A:de_lamotte A:de_mause A:de_meuron A:de_mol A:de_moulpied A:de_parisien
-0.2 A:de_souza A:de_thulstrup A:de_vos A:di_*ro A:di_celso A:le-_duc A:le_*uc A:the_elder A:van_*ag
-0.2 A:van_*ee A:van_*ge A:van_*js A:van_*ma A:van_*ok A:van_*os A:van_*rn A:van_*we A:van_buyten
-0.2 A:van_cook A:van_crombrugge A:van_den_bos A:van_den_broeck A:van_den_buijs A:van_der_straeten
-0.2 A:van_gent A:van_hof A:van_hoorn A:van_reysschoot A:van_wermeskerken A:van_wueluwe A:von_*ll
-0.2 A:von_*rg A:von_*tz A:von_bergen A:von_kienbusch A:von_pechmann A:д_*ен A:д_естен AA:AA:none:fr
-0.2 AA:AA:none:inner AA:AA:settled:fr AA:AA:settled:inner AA:aA:settled AA:aA:settled:last
-0.2 AA:aa:settled:de AA:aa:unsettled:da AA:aa:unsettled:de AA:aa:unsettled:sv AA:da:da AA:da:de
-0.2 AA:da:fr AA:de:nl AA:de_la:inner AA:del:fr AA:della:it AA:di:AA:settled AA:di:en
-0.2 AA:do:aa:settled AA:le- AA:le-:AA:settled AA:le-:fr AA:le-:last AA:the:aa:unsettled AA:the:last
-0.2 AA:van:last AA:van_de:aa:unsettled AA:van_de:last AA:van_de:und AA:van_den:aa:settled
-0.2 AA:von:und AA:á AA:á:aa:unsettled AA:á:last AA:á:und AA:д AA:д:AA:none AA:д:last AA:д:uk
-0.2 Aa:aA:settled Aa:aA:settled:last Aa:aa:unsettled:en Aa:van_den Aa:van_den:Aa:unsettled
-0.2 Aa:van_den:last Aa:van_der Aa:van_der:aa:settled Aa:van_der:last a:anak_*un a:anak_belaun
-0.2 a:bin_*ah a:bin_*bi a:bin_*ji a:bin_*ku a:bin_habibollah a:bin_haji a:bin_kalbi a:binti_*hd
-0.2 a:binti_mohd a:d_*no a:d_arpino a:da_motta a:da_villa a:de_*de a:de_*ed a:de_*nd a:de_*rs
-0.2 a:de_*se a:de_*ul a:de_*ón a:de_arrascaeta a:de_fougerolles a:de_havilland a:de_iriondo
-0.2 a:de_jesus a:de_la_mata a:de_leon a:de_león a:de_lima a:de_looper a:de_monda a:de_paul
-0.2 a:de_villiers a:de_winter a:del_pozo a:del_valle a:di_*co a:di_*io a:du_*er a:du_*is
-0.2 a:du_plessis a:il_*le a:il_caporale a:van_*ch a:van_*gh a:van_*pt a:van_dam a:van_den_bossche
-0.2 a:van_der_brempt a:van_der_bruggen a:van_der_heyden a:van_der_maelen a:van_heusen
-0.2 a:van_steenwyk a:von_*eg a:von_*gk a:von_*in a:von_*or a:von_*se a:von_krieg a:von_krosigk
-0.2 a:von_loor a:von_weise a:ван_*ил a:ван_исмаил a:де_*п a:де_п aA:aa:unsettled aA:aa:unsettled:en
-0.2 aA:aa:unsettled:last aA:de_la aA:de_la:aa:unsettled aA:de_la:en aa:AA:none:und aa:AA:settled:ar
-0.2 aa:AA:settled:es aa:aa:settled:pl aa:aa:unsettled:ar aa:aa:unsettled:pt aa:al- aa:binti
-0.2 aa:binti:aa:settled aa:binti:inner aa:binti:ms aa:d:pt aa:da:und aa:de:de aa:del:it aa:del:last
-0.2 aa:des aa:di:last aa:dos:aa:unsettled aa:dos:inner aa:du:last aa:du:und aa:el:AA:settled
-0.2 aa:el:last aa:il:aa:settled aa:il:it aa:il:last aa:la:last aa:le:AA:settled aa:le:fr aa:lo
-0.2 aa:van aa:van:AA:unsettled aa:van:aa:unsettled aa:van:fr aa:van:und aa:von:en aa:ван:aa:settled
-0.2 aa:ван:last aa:де:inner aa:де:uk bia- cha- chi- chien- chuan- chun- da+*ta da+co* da+cos*
-0.2 da+cost* da+costa da+costa:family day' day':given de' de':given de+#4 de+*a:given de+*an
-0.2 de+*d:family de+*ee de+*i:family de+*i:given de+*io de+*ki de+*ls de+*nk de+*ri de+*s:given
-0.2 de+*so de+*te de+*yo de+ane de+ane:family de+ar* de+ard* de+ardo* de+ardorff de+ardorff:family
-0.2 de+barr* de+barros de+barros:family de+bay* de+bayo de+bayo:family de+bra* de+ce* de+cena
-0.2 de+cena:family de+cl* de+cla* de+clan de+clan:given de+frank de+frank:family de+grac* de+gracia
-0.2 de+gracia:family de+jan de+la* de+lahu* de+lahunt de+lahunt:family de+lano de+lano:family
-0.2 de+li* de+lon* de+lui* de+luis* de+luise de+luise:family de+ly* de+main* de+maine
-0.2 de+maine:family de+marais de+marais:family de+maree de+maree:family de+mour* de+mourelle
-0.2 de+mourelle:family de+nis de+nis* de+pu* de+rek de+rek:given de+scha* de+shon de+siderio de+sk*
-0.2 de+ski* de+sme* de+sp* de+twi* de+twil* de+vere* de+vont* de+we* de+wh* de+witt:family de+zen*
-0.2 del+*er del+*r:family del+*s:family del+*so del+*y:family del+:und del+an* del+ber* del+ga*
-0.2 del+gado del+gado:family del+i* del+m* del+u* di+#6 di+*ne di+*ni di+*on di+*s:given
-0.2 di+*y:family di+d* di+di* di+f* di+franco di+franco:family di+gir* di+giro* di+girolomo
-0.2 di+girolomo:family di+gn* di+lo* di+lon* di+lone di+lone:family di+ne* du+*n:family du+*n:given
-0.2 du+*on du+*y:family du+:given du+:und du+b* du+be* du+ra* du+ran* du+sti* du+stin du+stin:given
-0.2 du+v* du+val* du+val:family gian+:en gyoung- h' h':family hung- hyang- ik- ja+*s:given ja+*us
-0.2 ja+ma* ja+mar* ja+marc* ja+marcus ja+marcus:given ja+v* jae' jae':given jee- jen- jo+*a:given
-0.2 jo+*na jo+:given jo+a* jo+an* jo+anna jo+anna:given ka- kai- kay- kuan- kyu- la+*as la+*ky
-0.2 la+*n:family la+*nt la+*re la+*ry la+*sa la+*us la+*y:given la+:given la+ber* la+bin* la+bor*
-0.2 la+brador la+brador:family la+ce* la+coursiere la+coursiere:family la+de* la+fayette:given
-0.2 la+fore la+fore:family la+g* la+gu* la+lan* la+mare la+mont:family la+ni* la+ris* la+te* la+th*
-0.2 la+tha* la+ti* la+tr* la+valle la+ven* la+vern* la+verne lan+:en lan+:family lan+f* lan+fr*
-0.2 lan+fra* lan+fran* le' le':given le+*an le+*d:family le+*er le+*g:given le+*h:family le+*ng
-0.2 le+*rc le+*tt le+*w:family le+*y:family le+and* le+bro* le+bron le+clerc le+clerc:family le+d*
-0.2 le+de* le+dw* le+m* le+may:given le+ni* le+ve* le+vere* le+vine le+vit* le+w* le+wi* le+wit*
-0.2 le+witt le+witt:family m' mac+*d:given mac+*ll mac+*rt mac+*s:family mac+*t:family mac+*um
-0.2 mac+:given mac+aulay:given mac+aule* mac+auley mac+ca* mac+donald:given mac+gregor:family
-0.2 mac+key mac+key:family mac+kie mac+kie:family mac+kint* mac+kintosh mac+kintosh:family mac+tag*
-0.2 mac+tagg* mac+taggart mac+taggart:family mac+u* myung- sa+:family sa+v* sa+vi* sa+vin* ta-
-0.2 van+#7 van+*ne van+*oy van+*sa van+*se van+:other van+i* van+ne* van+tr* van+u* vander+m* yen-
-0.3 ':A:en ':A:fr +*ayo +*ell +*ery +*gue +*ich +*itt +*kie +*kin +*ler +*oll +*ons +*ran +*rek
-0.3 +*ron +*rst +*ver +anna +anna* +bert* +borah +cena +cena* +ch* +coll +coll* +disl* +faye*
-0.3 +fayette +grange +lane* +laney +lano* +lare* +laren +lone* +metr* +ming* +mitr* +mond* +mour*
-0.3 +ra* +side* +sl* +slie +slie* +smon* +smond +ster +ster* +stin* +vin +vin* +vlin +vlin*
-0.3 -:A:pinyin:asian -a -ching -fai -fei -hung -hyeok -hyeon -hyung -keun -kyu -lei -pin -ying -yon
-0.3 -yu .cy .cy:given .ty .ty:given A:al-_hussaini A:al_*ak A:d_*er A:d_*or A:d_*st A:d_arrast
-0.3 A:d_avigdor A:d_erlanger A:de_*ho A:de_*ti A:de_*ur A:de_amesti A:de_carvalho A:de_colone
-0.3 A:de_credico A:de_estudiantes A:de_hirsch A:de_kohary A:de_la_garza A:de_la_tour A:de_lory
-0.3 A:de_lugo A:de_martelly A:de_montes A:de_nieves A:de_peretti A:de_stael A:de_waal A:della_*ia
-0.3 A:di_*te A:di_belgiojoso A:di_prete A:van_*ot A:van_ceulen A:van_damme A:van_eeghen
-0.3 A:van_rogger AA:AA:none:es AA:aa:unsettled:und AA:da:inner AA:di AA:di:pt AA:dos:aa:settled
-0.3 AA:the:und AA:van_de Aa:aa:settled:nl Aa:aa:unsettled:last a:bin_*bd a:bin_abd a:bin_bujang
-0.3 a:bin_gubat a:bin_tuanku a:d_*at a:d_*ty a:d_*uy a:d_agoty a:d_avila a:d_espagnat a:d_espouy
-0.3 a:da_*uz a:de_*ay a:de_*im a:de_*ka a:de_*st a:de_*ta a:de_*uz a:de_amorim a:de_azevedo
-0.3 a:de_bie a:de_blasis a:de_forest a:de_frutos a:de_karlowska a:de_la_bella a:de_la_cruz
-0.3 a:de_la_fuente a:de_luise a:de_meyer a:de_monchaux a:de_percin a:de_vries a:del_*le a:del_casal
-0.3 a:des_*ns a:des_gachons a:van_*ck a:van_*in a:van_*is a:van_mieris a:vander_*ij a:vander_kooij
-0.3 a:von_*el a:von_*na a:von_prachna a:де_*мо a:де_джіроламо a:фон_*рк a:фон_бисмарк aA:aa:settled
-0.3 aA:aa:settled:es aA:de_la:aa:settled aA:de_la:es aa:AA:unsettled:last aa:aa:settled:it
-0.3 aa:aa:settled:ms aa:al-:en aa:ben aa:ben:AA:settled aa:d:en aa:da:aa:settled aa:de:last
-0.3 aa:de:pl aa:el aa:la aa:le aa:le:last aa:van_den:aa:unsettled aa:vander aa:vander:aa:settled
-0.3 aa:vander:last aa:vander:nl aa:ван chen- ching- de+*as de+*de de+*h:family de+*l:family
-0.3 de+*n:family de+*ne de+*ns de+*ra de+*rt de+*ty de+bora* de+borah de+borah:given de+cat*
-0.3 de+cen* de+faz* de+fazi* de+fazio de+fazio:family de+lane* de+laney de+laney:family de+lar*
-0.3 de+mara* de+metr* de+mou* de+ni* de+ri* de+sc* de+sch* de+sho* de+sid* de+side* de+sm* de+smo*
-0.3 de+smon* de+smond de+to* de+tw* de+ve* de+vine de+vine:family de+vl* de+vli* de+vlin
-0.3 de+vlin:family de+wey de+y* del+*do del+e* del+f* di+*s:family di+*t:family di+*to di+:en
-0.3 di+mit* di+mitr* di+n* du+#7 du+*in du+*s:family du+s* fitz+#6 ha- hak- hyun- ja+#3 ja+*on
-0.3 ja+von jang- joo- jun- jung- ken- la+*am la+*an la+*ee la+*er la+*id la+*or la+*s:given
-0.3 la+*t:family la+*y:family la+ch* la+di* la+dis* la+disl* la+fay* la+faye* la+fayette la+grange
-0.3 la+grange:family la+gun* la+j* la+la* la+mi* la+va* le+#4 le+#6 le+*ie le+*in le+*o:given
-0.3 le+*r:given le+*z:family le+:en le+:und le+andro:given le+sli* le+slie le+ste* le+ster le+t*
-0.3 le+v* mac+*as mac+*y:given mac+col* mac+coll mac+coll:family mac+ki* mac+lar* mac+lare*
-0.3 mac+laren mac+laren:family nam- roc' roc':family s' s':family shin- sung- tzu- van+#4
-0.3 van+*a:given van+*o:family van+a* van+e* vander+#3 vander+b* wang- young- д' д':family
-0.4 ':a:en +*ade +*ais +*ald +*ard +*ger +*gne +*ing +*ise +*ius +*lie +*man +*ney +*rah +*sky
-0.4 +*vin +:en:given +an* +ce* +he* +ne* +pl* +rh* +sp* +tw* -bin -cheng -fa -hsiang -hsuan -qiang
-0.4 -wen -woo .:AA:given:pt .:Aa:given:en A:al-_mubarak A:al-_sahili A:al-_sharif A:al_*if A:al_*li
-0.4 A:d_*lo A:d_aniello A:de_*co A:de_*es A:de_*ly A:de_*na A:de_*ne A:de_fazio A:de_geijter
-0.4 A:de_goetzen A:del_*mo A:del_amo A:della_vittoria A:di_*ni A:di_giovani A:di_lazzaro A:el_*ar
-0.4 A:el_moktar A:van_aelst A:van_dyck A:van_hoeydonck AA:AA:unsettled:inner AA:aa:settled:inner
-0.4 AA:d:AA:none AA:d:es AA:de:AA:unsettled AA:de:fr Aa:aa:settled a:d_*da a:d_almeida a:da_cruz
-0.4 a:de_*ck a:de_*do a:de_*er a:de_*in a:de_*ma a:de_*ña a:de_alcântara a:de_amaral a:de_amores
-0.4 a:de_arruabarrena a:de_clemente a:de_la_nuez a:de_la_peña a:de_préville a:de_valdivia a:de_witt
-0.4 a:du_maurier a:van_*ef a:van_der_leck a:van_durmen a:von_wätjen a:y_*zo a:y_madrazo
-0.4 aa:aa:unsettled:nl aa:al-:aa:unsettled aa:the:nl ben- da+*a:family de+*ah de+*ck de+*ek de+*ey
-0.4 de+*k:given de+d* de+he* de+l* de+lah* de+lan* de+mare* de+r* de+ver* de+von* del+gad* del+o*
-0.4 di+*er di+*n:family di+*r:family du+st* fitz+#7 ki- kwang- la+*es la+*i:family la+*ie la+*no
-0.4 la+*o:family la+*s:family la+bi* la+fa* la+ra* la+t* le+#7 le+*a:family le+a* le+an* le+mo*
-0.4 le+n* le+sl* le+vin* li- mac+#4 mac+*m:family mac+l* po- sheng- soo- van+*i:family vande+#5
-0.4 vander+#4 woo- wook- yun-
-0.5 ':a:nl +*ham +*ine +*ski +*son +bora* +li* +mare* +mi* +mo* +sk* +sm* +ti* +vi* -:A:und
-0.5 -:A:with_other -jo -kyung A:d_isola A:de_*as A:de_*ch A:de_sanctis A:de_santillana A:del_*ja
-0.5 A:del_naja A:di_francia A:van_*st AA:aa:settled:pt AA:de:en AA:de:inner a:de_*ca a:de_*tt
-0.5 a:de_lamónica a:de_latenay a:de_monfried a:de_vringer a:de_wilde a:del_*al a:van_*ne a:van_*re
-0.5 a:van_havre a:van_kleef a:van_meene a:van_onck a:von_*ky a:von_biel a:von_motesiczky
-0.5 a:von_nessen aa:AA:none:en aa:AA:settled:first aa:AA:settled:last aa:AA:unsettled
-0.5 aa:AA:unsettled:en aa:d:aa:settled aa:van:inner chih- de+*e:given de+*st de+s* di+mi* du+#4
-0.5 du+*l:family du+:other hsiao- ja+vo* jo+:en la+*r:given la+n* la+ri* la+verne:family
-0.5 le+bron:family le+va* mac+*ey mac+:en mac+k* n':family seung- shin' shin':family van+*e:family
-0.5 van+de* van+t* vande+:en
-0.6 +*ado +mara* +ni* +sc* +te* +th* -:A:other:asian -:a:en -:a:pinyin:other -hsien -joong -sung
-0.6 .:VC:given A:de_*ry A:van_tongeren AA:aa:settled Aa:de_la:last a:de_camargo a:van_der_keuken
-0.6 a:van_eyben a:von_alemann a:von_boch a:von_martin aa:AA:none aa:AA:settled chia- de+*k:family
-0.6 de+bor* de+me* de+met* de+n* del+:other del+l* di+:family di+:und guo- jo- la+:und la+mar
-0.6 la+mar:given la+s* le+*n:family van+d* van+der* van+n* vande+:family vander+:family wei-
-0.7 ':A:family:C ':a:given:C +*lan +st* -joon -min .kn .kn:given A:di_*so A:le_*ne A:le_jeune
-0.7 AA:di:inner Aa:aa:settled:last aa:AA:unsettled:first de+:family de+v* del+a* di+:other le+s*
-0.7 mac+kenzie:family n'
-0.8 +ve* -young aa:AA:none:last de+t* del+#4 di+#4 di+s* du+:en du+r* le+:given van+:given
-0.9 +di* +ri* A:de_*en del+:family du+#3 le+#3 mac+#3 van+#3 van+:und wen-
-1 +:und:given -hoon -wei .:CV:given del+:en del+:given
-1.1 .ed .ed:given del+#3 la+:other vander+:en
-1.2 +de* -hak .:Aa .:Aa:given de+:und di+#3 di+:given fitz+:en fitz+:family la+#3 le+:family
-1.3 ':A -:A:other:other -:a:ko du+:family le+:other
-1.4 de+#3
-1.5 de+:given
-1.6 de+:other
-1.7 +:other:given
-1.8 la+:family
-1.9 +:und:family
-2.6 +:other:family`;

/** How many people write a doubtful word, or a particle and the word after it, in each way. */
export const SPELLING_COUNTS: string = `
family:Ba=16 family:DeLaCruz=10 family:DeLeon=29 family:DeLong=8 family:DeLuca=12 family:DeVito=9
family:DeWitt=10 family:Delacruz=2 family:Deleon=4 family:Delong=1 family:Deluca=2 family:Devito=2
family:Dewitt=5 family:DuBois=6 family:DuPree=2 family:DuPuy=1 family:Dubois=12 family:Dupree=11
family:Dupuy=9 family:Duval=14 family:LaMar=1 family:LaRue=8 family:LaVelle=2 family:LaVigne=1
family:Lamar=14 family:Lamont=10 family:Larue=2 family:Lavelle=7 family:Lavigne=10 family:LeBlanc=16
family:LeBron=2 family:LeClair=9 family:LeFebvre=2 family:LeRoy=4 family:Leblanc=8 family:Lebron=24
family:Leclair=1 family:Lefebvre=8 family:Leroy=8 family:MacDonald=32 family:MacFarlane=6
family:MacKay=14 family:MacKenzie=12 family:MacKinnon=8 family:MacLean=7 family:MacLeod=5
family:MacMillan=8 family:Macdonald=10 family:Macfarlane=4 family:Mackay=11 family:Mackenzie=9
family:Mackinnon=1 family:Maclean=3 family:Macleod=3 family:Macmillan=4 given:AJ=26 given:Aj=1
given:DeAndre=11 given:DeVon=1 given:DeWayne=8 given:Deandre=3 given:Devon=24 given:Dewayne=6
given:LaMar=1 given:LaVern=7 given:LaVerne=5 given:Lamar=37 given:Lavern=2 given:Laverne=4
given:LeRoy=54 given:Leroy=80 given:MacKenzie=5 given:Mackenzie=4 pt:Da_Silva=3 pt:da_Silva=12`;
