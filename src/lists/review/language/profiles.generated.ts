// Made by build-aux/learn-languages.mjs: do not edit. It holds figures for runs of letters, and no name.
// They were counted in these sources:
// - football.db contributors (openfootball/players), Wikidata contributors (most as extracted
// by mySociety's EveryPolitician) and the @unitedstates project, CC0 1.0
// - Contains information from the Chadwick Baseball Bureau Persons Register, ODC-By 1.0
// - Carnegie Museum of Art, Pittsburgh, CC0 1.0
// - FiveThirtyEight (fivethirtyeight/data), CC BY 4.0
// - The Museum of Modern Art, New York, CC0 1.0
// - Princeton University Art Museum, CC BY 4.0
// - Tate, CC0 1.0
// - Whitney Museum of American Art, CC0 1.0
import type {LanguageProfile} from './trigrams.js';

export const PROFILES: readonly LanguageProfile[] = [
  {
    code: 'ar',
    otherWeight: -1.08,
    usualWeight: 0.95,
    trigrams: {
      5: `mdy mr_ wfi zgh`,
      4.5: `aee bde fao oez uao waf wsa`,
      4: `_mm aad aae akn azr cef ehd fif ggu ghr hdi jeb waj zaa`,
      3.5: `_ao aa_ adh ahd aib aif aih ajj akr amr amz aou baa bih dj_ edj heh hmo jdi khr moh mza naw
obh rwa uac uaz udh wae wi_ wy_ yad yeb zed zou ï`,
      3: `_gh _kh _ou aal ab_ amy arw awi awy ayf dao dda dja elk fia hao hra hse idj ifi jab jid kao
khe laa lye med mra mri oua ouc oud ouf ouh ouk ouz rir saw sof taa uah ufi ui_ uzi yah yme`,
      2.5: `_ab _ay abd ad_ af_ afi ahe ahm ahr ahy aid amd arf ass aws aym ayo azz bba bi_ bou dad dha
dli ed_ ezz fad fik gha had hai ham haz hou hya ib_ ibi if_ lah lal lka mae mah moe mou nab
naj nir oha oub oun ous ssa ssy ual ukh wah yac yas yel you zza`,
      2: `_ac _ah _ai _am _az _dj _el _id _om _ya abi add adj ah_ aie aim ais akh al_ ali amm bdu bid
ddi di_ dul eb_ ebb ef_ egh eh_ elh em_ far fat fi_ hab haf haj has hed hid idr ifa iou ism
kab kad kh_ kha khi kho leh lel lha li_ lid lmo maa mad mee mma nad nou ofi oue oui our rab
rao rbi rim rou saa sai sef sem ssi sy_ tah tai tou uad ud_ uda uha uss yma zem zi_ â`,
      1.5: `_al _as _fa _is _mo _na _yo _ze abb abo adi adl ahi ait aj_ ama ame ami ane ash azi bad bah
bai bed ben daw del dir eda edd eed fa_ fal fou haa hak hma hme hre ibr id_ im_ ine ir_ iri
iss kra lim mam meh mi_ mid mme nai nas ni_ oin oul oum out raf ram ri_ rid rif sah sal sam
sei she sou sse ub_ uba uki une uni wan za_ zak`,
      1: `_ak _be _ha _ib _il _ra _sa _so _ta _za _zi aba ach ade adr aha ail air ala am_ ani ar_ arb
ari ati awa aya aye aza bak bel bil cin da_ din dou eba edi el_ elm ena ha_ hal hat haw hay
hi_ him hir ias ida idi il_ ima ime ira kar lai lam lem lil lla lou ma_ mai may mos my_ ne_
nta pha rah sha si_ sin sma sul tal tam tar ti_ uch ula ur_ yan zal è`,
      0.5: `_ad _bo _ch _ka _me _mu _sh _wa abe ada afa aka aki all alo ana ara at_ bal chi dri dy_ ela
ess gue han ia_ ik_ ila imi mel men min mir nis oma ou_ ras sa_ ser sim ss_ ull ura uri ya_`,
      0: `_ar _ba _la _ma _re ael ale an_ are as_ bra cha che eli en_ har hel ian ili ini la_ man mar
nes ra_ san`,
    },
  },
  {
    code: 'az',
    otherWeight: -2.06,
    usualWeight: 3.3,
    trigrams: {
      6.5: `_bə _cə _fə _hə _kə _mə _nə _qə _rə _sə _və _xə _əh _əl _əm _ər _əs abə adə afə ahə alə aqə
asə axc axu azə bbə bə_ bəx bəy cəb cəf cəl daq dhə drə də_ dər elx fər fət fəz gər hmə hrə
həb hər həs hət ibə ilə imz iqo irə iyə kmə kər lxa lə_ ləm lər ləs mix mmə msə mux mxa məd
məh məl məm məs mət nəb nəq nər oqt qaf qil qiy qov qta qub qul qən qər qət rrə rzə rə_ rəb
rəc rəf rəh rəl rəm rəs rət sgə srə stə səd səf səl səm sən sət təl təm tən ufə ulə uzə vhə
vnə vsə vəl xai xci xsə xti xun xəl yaq ydə ynb ynl ynə ytə yyə yə_ yət zəl zər zəz ə əb_
əbi əbl əbr əc_ əco əcə əd_ əda ədd ədh ədo ədu ədz əf_ əfo əfə əhi əhl əhm əhə əla əli ələ
əm_ əmi əmm əmo əms əmx əmə ən_ əni əno ənq əq_ ər_ ərh əri əro ərr ərə əsa əsg əsi əsr əst
əsə ət_ əti ətt ətə əxt əyl əyo əza`,
      6: `ciy vru`,
      5.5: `_iq _oq amv aqi iml iqb iye iyy liy mve nax qal qas qba qud qur vda xta`,
      5: `_qa _rz ahz axs fiq fov hza ovh tiy yaf yev yhu zad`,
      4.5: `_aq biy diq dov mli mov mub ovn uxt vus yid zay`,
      4: `ahv asl civ diy ev_ eyh eyn eyz giz hve irz ixa nli ov_ ovr saz yno yzi`,
      3.5: `ayi bax bov cav dza ehb evd hac hba iq_ nhu nla nov nqu rov sif ulv yav yov zai zey ziy`,
      3: `_qu _xa anl avu aye bba bib coh cov eva eyd eyl fay faz fey fua gac gaz hib hus ib_ if_ ikm
iya mud mza nc_ nir niz nsi ohr oru ruf sah siy tah tib uco ulc uzo va_ vah yad ydi yil yli
zah zil zim zov`,
      2.5: `_as _ax _ay _az abb aci ahi anh auf ayt aza azi bli cey eym fae gov gul hey hid ibb ibo ilo
kaz lay lda lha lib lov may mus ngi ova rib rif ruz rza sab say sey sir uad udr urb usa use
vad yar yaz zam`,
      2: `_ab _ag _il abi afa aga asi ava ayd bir cin dul had iba ibr ilh ism li_ mah raf rba ruc sev
sim sla sul uli xan yma ş`,
      1.5: `_ci _el _hu _ib _is _mu _zi ail ali ano ar_ bal ban bdu eld erd him hir il_ ima imo inc ir_
iz_ iza lah mir mur pas rdi rim rus sma taf tay tta ule ull ü ğ`,
      1: `_or _ru _za abd abe ad_ adi ado ala amo asa bas bel bra dar di_ din elm evi isa lar lla mal
meh rad rah ras sa_ sal tar un_ ura ust ç`,
      0.5: `_ar _ra _sa _ta _va al_ ari id_ im_ ira lan ley sta van ö`,
      0: `_ba _ha man`,
    },
  },
  {
    code: 'cs',
    otherWeight: -1.07,
    usualWeight: 0.96,
    trigrams: {
      4: `cl_ ezs gr_ jez trn uvk vlc zsl ý ě ň ř ť ů`,
      3.5: `_zd acl bny chv cny ecn ezn hej jdr jir jte ml_ ojd ojt osl sek svo tny uzk vob vod voj voz
zby zde zuz č š`,
      3: `_hl _hr _vy av_ azk bko cek cik dek dve ejk ejs ek_ hru jka lav lc_ nek ohu ova pav rej sla
stk tec tej tka tr_ va_ vac vot ydr`,
      2.5: `_ji _kv _vl adk aty bik cko cky div dla dlo ec_ ej_ etr iri isl jar jda jit kl_ kub kve ky_
lad mec mek ncl nka oci otn ovo pik rny sef sl_ sva tya ub_ udm usk vec vel vla vra zaj á í
ž`,
      2: `_on _sv _vo _vr adi adn aku ave avl avr boh cer chy cka cov dim ece edv ef_ eho epa fry hla
hov hra ibo ilo isk itk ivo jak jan jin ka_ kas koc kod kov kry kuc kup lce ldr lib lka lub
lud luk naj obo ovs pec pek rek rov sed ska sky sov suc tis tom uka upa vak vsk yst zah zik
zil zni`,
      1.5: `_iv _ja _pl _sk _sl ace adl aje aji ak_ al_ alu aro ase ate ava bek bic bod dil dis dov dus
ech edl elk fia fil hal hav ik_ ila imi ip_ iro ise jic jur kal koh kop kor kot kou koz kra
kul lec lik lov lus mil mir nav nec nem nov nti oda oma omi ond ota oub ouk pet pil rab raj
rec ri_ ros rti sko sty tou tov uba ubo usl vor ych zem zka`,
      1: `_ce _fi _ko _kr _ku _lu _mi _pe _pr _to _ur _va _za _zi _zu ac_ ada alo ana are as_ ast atk
bor ch_ chl cht cla dam den dol dom dos dra ene eni eta eze hac ice iha il_ ink ir_ iva kac
kad las lic los mac mas mic na_ nak nik nin nis ny_ och ora ose ouc ous oze pan pla ple pre
pro rad rak rat rav rba rel rka rom rsk rub rys ta_ tal tek tep til ubi uce uch ude use uza
vid vik vit vol zak zek zel`,
      0.5: `_ad _da _do _dr _ho _ka _kl _ne _ot _pa _sm _st _su _vi _ze ach ade ane ani ant art ata ato
atr avi ba_ cha cho da_ dan dav dre eck el_ ela ena enk era fra ha_ has hor hus ich id_ iel
iko ile ili ina ind jos kar kla kol kos kri la_ lek lf_ lip mar mat ndr nic nie nsk ole oni
ost ove pat pol ra_ ral ras rez rik rou sou sta str tan tim tin tra uli ura ure van`,
      0: `_bu _fr _hu _ju _la _li _ma _no _po _ra _si _so ala an_ ar_ dri hol ick in_ ini lan len min
ner nto ola oli or_ os_ ran rin sim sti tri`,
    },
  },
  {
    code: 'da',
    otherWeight: -0.88,
    usualWeight: 0.73,
    trigrams: {
      4.5: `bæk bøl dyh høj jlu keg kjæ lbæ sbø søe tkj vn_ ykk zbø æk_ ærg øjb øjl`,
      4: `_bø _hø _nø _sø ads bje bse buu ejl gaa gyt hju høg høn jep jue jær ldg lsg nør stg sø_ søn
sør tga tzb wii ytk ær_ øe_ øl_ øll øme ønd øre ørs`,
      3.5: `_jø _mø dts fn_ gnu grø ikk kke løk møl ruu røm røn skj smu uus viu yhr æ økk ørg`,
      3: `_ej _hj _kj _uf _øs aar asm bør dsk due efn ejd foe gej hjo iis kaa kib kvi lse lyk ndg ngg
nse odt rff rse rup sen sga trø tss uls up_ ø øm_`,
      2.5: `_kv _lø _rø asp bja dah dga ds_ dse dst eas ens hl_ iil iks jen juh jør kob lun mog mse nus
obs ofo pou rii sk_ spe tob tse weg ønn`,
      2: `_bj _sk agn ahl bag ckl cob cus ede elb els elu en_ epp eru ese esp gge gst hia hr_ ias jak
kii kje knu kof kri kse lst lys mad mag mmi nbo ndt oac oer ols ped rcu rea rik rly rsl sbo
sko ted ten und xel ørn`,
      1.5: `_ax _ni aco age ako ans ars axe bbe bia bo_ bun chr deg der elg ers esk exa ft_ haa hri idt
ild irk ist its ive jel kas kel lga liv lm_ mik mus nck nde ob_ obi olm oul per pia ppe ras
rga rst sti tav tee thi tia tof tru uhl us_`,
      1: `_aa _an _em _je _kr _la _ol _po _sv _th ai_ amm as_ ase ath aur av_ bec cas chm cto dre dt_
een ega enb eng enj erg eri ete fre gen hag hof hol hom ico ict iel ik_ ind ise ius jac jes
kil kir kla kol kov lai las lau lde ls_ mme nas nd_ nic nie nin nja nni nri oge oli ort pe_
rd_ red rg_ ris rni roe rs_ rte seb sse ste sve tor uca urs ver ves xan zen`,
      0.5: `_ch _fr _ha _he _ja _ka _ki _kl _li _lu _ma _os _pe _ra _to _ve _vi ade and ann arc ard ass
ast atr aus be_ ben bor by_ ch_ col dal dam dem eba ech el_ emi end enn enr er_ erl ffe gel
gus han hen him hor ian iko ile imo ing ip_ itz jar jer jon kar lar lem lex lle luc mas mat
mor ndr ng_ nik nn_ ns_ oel off ola oma ona orn ov_ pet ren rit rn_ se_ sim st_ str the tho
tri tte uka um_ uss ust vis`,
      0: `_ad _be _br _bu _da _el _er _fi _gr _gu _ho _ju _me _mi _mo _sc _si _tr _we _wi ale ani ar_
att car ck_ dan ed_ ema est ge_ ger hel ick il_ ili jan ker le_ ler lin mar mer mil mon ne_
nge nne or_ rge rin rti sch sta te_ ter tin uri vic win`,
    },
  },
  {
    code: 'de',
    otherWeight: -0.57,
    usualWeight: 0.28,
    trigrams: {
      2.5: `_uw fga lfg ß`,
      2: `_pf _wu atz aue chl chm chs ckh dl_ dt_ eie fri hei hmi hof hr_ idt ied inr inz itz kla lf_
lhe lmu lri lz_ nfr nz_ oac ohl ohm olf olz otz pfe pp_ rdt rnd rnh rsc sch tl_ tsc tze udw
uhl ulr ulz uwe vog wol`,
      1.5: `_eb _kl _ot _sc _ul _vo ahn anf ann anz aus bau ch_ chn cht chw dol ef_ ege ehr eic ein eis
elm enb enh erh erw etz fma gge git got hau hl_ hle hne hre hub hul hwa ieb iet ig_ ikl ilh
jur llm lm_ lud mei mid mul mut ner neu nha nke nn_ nra nst nze ofe olk opp orf rg_ rha rit
rku rl_ rns rst rud sef tef tma tne tz_ udo unt urg usc utz von we_ wei wer wig xim ä ö`,
      1: `_he _ku _we _wo ach alt ans asc aum ax_ axi bac bec bia chr chu cke die dor dwi eas ebe ech
eck efa eid er_ erb erl erm ern ese ete eye fan fel fen flo gen ger gun han hel her hia hor
hri ias ich ieg ies ige imm inh ink ipp isc itt ix_ kar kas kle kra kur kus lau lei ler lfr
lix lke lot lte luk max mey mme nbe nge nho nig nik nri ns_ obi off oph orb ors oth rau rbe
rec rei rie rma rot run seb sie st_ tei ten ter thi tob top tth tto ube uch uck uer uka ull
urt us_ ut_ uth utt vol wal wie wit yer ze_ ü`,
      0.5: `_er _fl _fr _ge _gr _gu _ha _ho _ju _ka _ko _kr _lu _ni _ph _re _ru _st _th _ti _wa _wi _zi
abi ael age ang arl as_ atr ber bin bre bru che ck_ der eba ed_ ede edr eit el_ ema eme end
ens enz erd erg ert exa fer ff_ ffe fre gan gel gri hae har hil him hma hol hom ian ika ili
ind ing ist jul kat ke_ kel ker ld_ lip lle lma lor man mer ng_ nk_ nne nte nth och ock oha
old oll ori orn ose ott pet ph_ phi rd_ rea red ric rin rne rol rt_ sab sel ser ste sti str
tha the tia tim tra tri tte uli use win xan`,
      0: `_ba _be _br _bu _di _do _el _fa _fe _go _hu _jo _ke _le _li _lo _ma _me _mu _no _pe _ri _ro
_se _si ald ar_ arc ard ari ark art ast att aul ben cha chi cho den dre dri eli en_ enn eor
eri ers fra geo ic_ ick iel ier ik_ im_ in_ ina ine jan jos ka_ las len lia lin luc mar mat
mic min nd_ nde nes nic nie nni oma org pau ran ren rge ria ris rs_ rti se_ sen sta sto te_
th_ tho tin ul_ ust wil ć`,
    },
  },
  {
    code: 'es',
    otherWeight: -0.84,
    usualWeight: 0.43,
    trigrams: {
      2.5: `acu azq cue dez ejo ez_ fue hez jav jua lej lez noz onz orj pab pez uez zqu à ñ`,
      2: `_ik abl blo ect eja esu fac gon gua iag iaz igu jai lop mez mig nav nez nza odr oz_ rez roj
rui sua tiz uad uan uev var vaz vez vi_ zal á í ó ú`,
      1.5: `_es _ig _ll _or adr ago agu alv aqu cab cas cia cio cos cri cru cto cun do_ dro ego egu eno
ero esp ex_ fae gad gas go_ gom gue gui hec ia_ ict ieg igo io_ iqu iz_ jes jo_ lca lda lfo
lga lo_ los lui lva nac nai nan nch ndo nio nue ope os_ osc oza ped qui rci rer rio riq riv
rja rlo rmo rna ro_ rod rra rro rto rub ruz squ sus uel uen ugo uil uin uiz uti vil vo_`,
      1: `_ag _ai _ca _cr _cu _en _fe _ga _go _ju _os _pu _qu _un _vi aba abr aci ado afa aim alb ale
alf alo amo amp anc ano anu arc arr asc ast az_ aza cam car ces cis co_ cor dia die dri dua
eba eda edo edr edu ega ena era ern esa fer ga_ gal gar gel gio gna hug ias ica ici ico ido
ime ina ino ios isc ito jor jos la_ laz lbe ldo lla llo men mo_ mor mun na_ nci nco ngu no_
nta nte nti nto oan ol_ ome oni oro orr ort osa ose pal que ra_ raf ram rau rc_ rco rdo res
rgi ria rig ril rre rti sal sca sco se_ seb ser so_ tes tia til to_ tor uar uer uis una uno
uro val vie za_ zar zo_ é`,
      0.5: `_al _an _ar _ce _di _gu _in _iv _jo _lo _lu _ma _mo _pa _pe _po _ra _ro _ru _sa _se _va _ve
_za ada aga ala ald ami ana and ang ant ar_ ara are ari arl arm aro art as_ ati aur ava avi
bal bar bas bel ca_ cal can da_ dal de_ des el_ ela elo end eni ent eon ere erg erm err es_
est flo fra gab ian ike ila ill int ira ire iva ive joa jon jul lar las leo lex lio lon lor
mar me_ mir nas nde nge ni_ nri ola ons ont or_ ora ore par pe_ per pin ral ran rom rri rte
sa_ san sar sti ta_ tel tin ube ue_ uli uri va_ vic`,
      0: `_ad _ba _co _da _de _ed _fa _fr _he _la _me _mi _na _re _ri _so _te _to ael al_ all ama an_
ani ben ber bri che cho dan dav del di_ ede eli ene eri ert ge_ her id_ iel ier ine is_ ist
jan lan len ler les lle luc man mat mil mon ndr nso ona ord org ori red ren rge ric rin ron
ros sto te_ ton us_ ust ver vid`,
    },
  },
  {
    code: 'fi',
    otherWeight: -1.03,
    usualWeight: 1.05,
    trigrams: {
      5: `_jy iht iit jyr kiu kka kko kku lkk ntt pyy rkk rtt tgi uhj ukk uom uuh uul uum uup yht yyh`,
      4.5: `_ee aap aav aht eht iik jaa juh juk juu nen npa oiv paa puo tii tuo tuu uor vaa vii yrk`,
      4: `_yl _yr aa_ ahk aij hti iai iim iin iis ijo ikk irp lii luo rju soi suu suv tjo ttu uot uvo
vuo ytt ä`,
      3.5: `_oi _oj aak aat ahv arj atj auh dh_ ekk huo ilj irj kiv kki kuo lax pek rja rpa tui uur uus`,
      3: `aan aiv akk auk eij enp erj etu iem ilu ipa irt iur ja_ jal jou kaa kai kau ku_ kyt lju llb
maa mmo mpu myl ndh nii nnu oja okk osk peh ppa qvi rhu tio tiu tja tu_ tup uhe uht uij uko
veh vir yry`,
      2.5: `_ny _py aar aas aen aho ain aja arh ask eer eik epp esk haa hko hta iil ija ika ila ilk ine
jo_ kae kaj kal kip kom kss kuk la_ lai lja lol mak mmi mo_ nma nty nyl orp pa_ pai pir ppo
pul rho rii rjo rki rpi rvo saa ske sko tai taj tap ti_ tik uha uho urv uvi vah vai vi_ yll`,
      2: `_pu aal aj_ aki ala alo ane apa atu eev hos iku irk isa ivo jar ka_ ko_ kon kos loh maj mi_
mik moi nna nu_ olv one ouk pal pia pil po_ pur raj ri_ rku si_ smo til toi tti tun ula une
upa uru uti vo_`,
      1.5: `_aa _ai _il _ju _ka _ky _my _ou _ti _tu _ur _vi aim ais alm ann api ari arv aun aut avo ela
elt en_ ero hak ho_ imm imo ivi jus kan kar kat kel ket kil kim kus lah lom lto na_ non nss
oin omo osm oti out pan pel pen pon rai rik rss rta rvi sa_ sal sat sau sir ssi tal tim to_
tol tta uri usi uta vil vis yla yma ö`,
      1: `_ah _as _es _ki _ko _la _li _pe _sa _ta ait aka aks ant ark ata aur een emi erk etr eva gas
ha_ hei hon hul ind ini inn ist ita jan jas jun ki_ kin kla kol kor lau lee lma lun mie nik
nin nis nne nni nta oha ola om_ ors rom roo sar sin sto str tar tma uli usa va_`,
      0.5: `_an _ar _ha _he _ja _ku _mi _ni _ol _pi _ra _ri _si _su _te _to _va _ve all alt ara ass att
aul elo erg eri han ia_ iko ina ino iri las li_ lin lo_ lon mai mat ni_ nie oll oma pau per
pet ras rei rg_ ria rin ro_ san sep ski sse sso ta_ tan tom tri tro ull us_ val`,
      0: `_el _er _ho _le _ma _pa _re _se _so ani ans art as_ eli ent io_ joh lle lli man mar mer min
ne_ ra_ ris ter`,
    },
  },
  {
    code: 'fr',
    otherWeight: -0.57,
    usualWeight: 0.28,
    trigrams: {
      2.5: `acq aor auv coi iay jea è`,
      2: `_mb _nd _ou _yv aby aud aux bap bdo boi bou cou cqu dji dou ean eau eyr fou gou iab ieu iou
jou kou niq noi oin oir ois ot_ ou_ oua ouc oue ouf oui oum oux pie pti rao toi tou ues uet
ux_ uy_ yve é ë ï`,
      1.5: `_dj _je _pi adj ain aly aou apt au_ aut aye aym dia did err eu_ eur fau gau ges gno guy he_
ial ien ier iqu iss ivi loi lou mam mau mba me_ mou nau nco not nou oub oud oul our ous que
rar rc_ re_ rou rre sou sy_ syl tie ud_ ude ue_ uil uve ye_`,
      1: `_au _cl _di _du _et _ib _ph _sy abo agn ais amb anc ane ass aul aum aur axi ba_ bau bea che
cie cla de_ dio dom edo emb emy ene enr erv et_ eti gna gne gue gui hel heo hie hou iar iba
ibr ice idi ign ine ipp ix_ jac lai lau le_ let lie lot lt_ mad mai mbe mbo med nd_ ne_ nga
ngo ngu nri nt_ oge oko ond ont oph oun out pau pe_ pha phi pou ppe rce rie rog sai ssa sse
ssi sso te_ thi uar uba uen uge ugu uis ule ult uma ume ure uri uss ves vie xim ymo`,
      0.5: `_ab _am _ba _be _bo _ch _de _em _fa _fo _fr _ga _ge _gu _la _le _lo _mo _po _re _tr _ya _yo
aba abr ac_ ade ado ahi ail ala ama arc ard at_ ath atr aug bas bon bri cam ce_ cel chr cis
col del des die dre dy_ el_ eme ent eor eph era ere ern es_ evi flo fra ga_ geo ger gil ham
hen hil him hon hri ie_ ile ili ima in_ ire is_ ise ist jul lac lam lbe lem les lip lla lle
llo lon luc ly_ ma_ max mic min moh mon my_ nar nat ndi net nne nti oha omi onn ore phe rah
ran ray rd_ rem ren ret rge ri_ rle rna rol rom rra rt_ se_ sep sin tra tte uch uel uin ul_
ula uli ur_ val ve_ yan ç`,
      0: `_al _an _ar _bi _br _ca _co _do _ed _fe _fl _gi _go _he _is _ja _ju _ko _ma _me _mi _na _no
_pa _ro _sa _se _si _so _th _va _vi ach al_ ali all ame ami an_ and ang ani ann ant ara ari
arl arr bar bel ben ber bra cal cha ck_ dan din ed_ ele eli emi ena eri ert ess est ett ge_
gen har her ian ich ick ico iel ill ini la_ lan las leo lex lin lor mal mar mas men nce ndr
ni_ nie nto ny_ obe ola oli oma org ori pat ph_ ra_ ric rin ris rob ry_ sa_ sam san ser sti
the tho tia tin tri ust vin`,
    },
  },
  {
    code: 'hr',
    otherWeight: -1.22,
    usualWeight: 1.19,
    trigrams: {
      5: `_mj _vj brk brl hrv jki jzl klj lnj mlj mrs njc njk njs ocv ozđ plj prp prt slj srn trk tuđ
ujm uđm vrg vso zlj znj zđe đek đma`,
      4.5: `cvi esj goj ivu ovr ulj vnj vrb zvo`,
      4: `_cv _zv ajk avk duj elj grg jmo jst jug krs lj_ lja lji ljk nij oj_ sip uje vko vuk vul zij
ć`,
      3.5: `_iv _ml _mr _vu ajs alj amj bij cic ic_ ija ilj izm jko jlo jub kic kuk lje mja rko sic sja
stj tij vek vij vro vus zev ž`,
      3: `_lj _vr ajl cve gic ije ijo isl iva ivk jel jev jic kov lju mih mis mla ndz nim oje osi ovi
paj rij rok rsi sub tej tic tip toj vaj vic vre zeb zid ziv č š`,
      2.5: `anj bic dju dva dza ec_ etk ica iha ip_ ipo ivo ja_ jak je_ jep jur kaj ko_ kre kvi lci lic
lov luk nje nji oc_ oci ogi oji olc omi onj ozi pov rvo tko uka uko uku unj usi vac vec voj
vor vri zic zir zor zov đ`,
      2: `_dj _hr _sr ac_ adj aja atk av_ avl avo boz ca_ cak cec cev dja dji dom ebi ej_ eko epa esi
esn eta fil iki iko imi imu ipe ipi isi isk izi jag jed jin kav kol lav maj mio mov nev nik
nko nov oko opi ozo pic pul raj rov roz sav sev sko sla sna sov teo tik tje tum uga uze vak
van ved zma`,
      1.5: `_kr _sk _sl _zo aca agl ago aj_ aji ak_ ako alo ari ark ate ati atu bor bul dar dic dos dov
dra eci evi ibo ili ilo ini ino jan jo_ ka_ kal koc kri kru kul lib lip lus mag mat mir nic
nio nja nka nte oni pan pav pos rej rgo rio rlo sli sut tar tol tom uba ubi uki uno vat von`,
      1: `_cu _do _fi _il _lu _ma _mi _ni _pl _pu _su _to _ze _zi abr aci adr ani ank ant ar_ asi ava
ban bat bos cek dim din edi eja eki eno eo_ eti ik_ ink io_ ir_ ivi jos kar lec lo_ mar min
no_ nto ora osa ova rad rek rev ric rin rse run sim uk_ uri usa`,
      0.5: `_an _bo _br _bu _da _du _ju _ka _ko _ku _lo _ne _pe _pr _si _sp _st _ti _ve _vi ace adi ado
an_ ano ars ato ave bar bra bro bru can dan dro ek_ eni enk fra gab gor ina jen lad lek len
leo let mil na_ nar nti ola oli oma or_ ori orn oro ov_ pe_ per pet ran rce res rna rog sar
sil sti tan te_ ton tro ula var`,
      0: `_ba _di _fr _go _gr _ja _jo _le _pa _ra ali arl art avi dav dri hae in_ ist la_ lin mic ris
ro_ rti sto tin to_ uli vid vin`,
    },
  },
  {
    code: 'hu',
    otherWeight: -1.18,
    usualWeight: 1.11,
    trigrams: {
      5: `_bp _cs _zs azs bp_ csa cse csi csk csn csr dzs ecs gyi ipf izl ksz lcs lno ncs nzs ocs szi
vsz zs_ zse zso zti zuj ő ű`,
      4.5: `acs ajb cs_ cso czi dgy egy emj gyo ogy omj otv ozs rvu stv szl tva tvo ucs yoc zlo zsu`,
      4: `agy gy_ gyu ics jno lna rgy sza uzs yic zsi`,
      3.5: `_gy _sz abo aln czk gye imr isz ncz nok nyi ogh olc szo szt tot tye yai yik zki zky zol zta
zte á`,
      3: `_zo ajo asz azd ecz esz fek fod gya heg joz kec laj lta nyo ocz oln olt orv osz rgo som szk
szu tam tya vac yor zab ó`,
      2.5: `_ep ai_ ajd atm aty bod bol bor bot buk cze ely enc erj gaz ged juh klo kri laz maj mbo meg
nab nag nem nhe nye odn of_ pf_ rje soo sos sva sze tib til ulc vag vat yi_ zda zil zla zto`,
      2: `_at aba acz aly any app bal ben bes bo_ bog dam dna dom dra dus eke eny gab gda guz ila ipo
kac kis koc kor kos kov lev lt_ mih nai nos obo odi ogd ogn oki oly omb oos orb oth pap pec
pos ppa rga rik rja rva sef sig sip sis sok sol sty tka tof var vog zal zat zec`,
      1.5: `_ad _ak _cz _ko _kr ada ago ako ala ama arg ark arn ate atr ba_ bat bir bos ce_ dak deg dek
dor ebr edu ef_ eme enj esi far go_ gos iha ik_ ikl int kal kat kev kus lai log ly_ mol nce
nik nja nya oba odo omi or_ os_ oto ova ovs pal pat pp_ ras rec rka rta sab sak si_ sy_ sz_
tal th_ tul usz yes yur zel é`,
      1: `_ba _be _bo _ge _is _na _ta _va as_ ath ato att ban bar bas cz_ dan dav di_ ebe ei_ end erg
erv ete eth eve fil ga_ ger gh_ gi_ hor id_ iel ige ini kas kes kol kon ky_ la_ lan las mas
mat min nd_ nie nor nta nte ond orn pet rac rbe rce ri_ rk_ rna rol rub sor ss_ te_ tes ti_
tma tri tti vas ven vid yas ze_ zek zen zer zi_ ö ú`,
      0.5: `_da _do _er _ga _ke _ki _la _ne _no _pa _pe _po _so _za ak_ aka ali am_ ani ano ar_ ara art
ata avi bel cel ent evi gel hus imo iss ist jan jor ka_ ker lin lo_ lor los mar met mil nar
ndr nov nt_ ny_ ola ona ony ora ori ris rti rto sar sim sin sto tan ter tia ton und van vin
yer`,
      0: `_an _fa _fe _fi _ho _ka _ku _le _lo _ma _mi _si _ti _to _vi al_ an_ and ari ber ek_ el_ er_
ere eri ert hal ian in_ jos ki_ len na_ nde org ros rt_ tin us_`,
    },
  },
  {
    code: 'it',
    otherWeight: -1.1,
    usualWeight: 0.66,
    trigrams: {
      3.5: `ò`,
      3: `aol cch cci doa giu iac icc iov iul nlu occ oia ozz pao ppo ucc uig zzi zzo`,
      2.5: `acc azz cca cco ces co_ cop ea_ ecc epp esc ezz fed ffa ghi gia gli izi izz ni_ nuc nzo oar
olo po_ teo ti_ uzz zio zo_ zza`,
      2: `_gi _um agl asq bio ca_ cap ci_ com di_ ele enz eo_ ess fav fio gae gi_ gio gno ico igi igl
ini io_ iol lo_ luc mma mo_ no_ nzi omm omo oni pi_ pis rco rea si_ sio so_ ssa ssi tta tti
tto uca vat vio zi_ zol zze`,
      1.5: `_ci _gh abr aco aet anc anf anl ano apo aso ato att bia boc cag cat chi col cri do_ dro edo
efa etr fab fae fan fil gab ghe gna het hio ia_ iar iat ide iet imo ino ior ipp iti ius ldi
li_ lio llo lom lor lui mpa nce nfr nio nti nue one opo ore osi pag pe_ pel ppe qua rdi rdo
rio riz ro_ rto sci sco sim squ tag tef tia to_ uci use vit zia`,
      1: `_an _em _fa _fe _fi _ia _lo _lu _pi abb abi aff agn ago alb ale alv ani ant anu anz arc ari
aro ass ati bon bri can car cen cia cin cio cos dre ede ego ell elo eon eri esa esi ett fra
gal gel ggi hi_ hia ian ici iel ign ili ion isi la_ le_ leo les lip lla lli mag mas mat mol
mon mue nar nco ndi ndr nel nic nin nna nni nto ola oli omb ori oss ott ova pal pas pic pie
pol pon por raf rag rar raz rel rgi ri_ rin rlo rot rra rro rta sal san sat sca sep sol spa
ta_ tel tol tro tte udo uel umb uro via zan`,
      0.5: `_al _am _bi _ca _ce _co _cr _di _en _fr _ga _ma _ni _pa _ri _si _sp _ve _vi _za aga amp amu
and ang ann ard are asc ast ata aur ava avi azi bas bat bru cal cas cel con cor dan dav de_
del din dom ema ena eni ent ero ese est gin gri hin ica ieg ilo ina inc isa ist itt lbe lva
mar mau mel na_ nat ne_ nie nri nta nte nza ome ona ont ora orr ost pan par pin ra_ rac ran
ren res ret ria ric ros sa_ sar sti str tal tan tar tin tom ton tor tri udi uli uno ura val
van vid za_`,
      0: `_ar _ba _be _bo _da _de _ed _gu _la _mi _mo _pe _po _ra _ro _sa _sc _to _va ael ala ald ali
ana ara aud bal bar ber bin bor che der eli era err ert go_ hel ier ine lia lin man men mic
mil min mor ndo nge obe org re_ rie rig ris rob rol ron rri rti sam ser sso ver vin`,
    },
  },
  {
    code: 'ko',
    otherWeight: -3.88,
    usualWeight: 3.01,
    trigrams: {
      6.5: `beo`,
      6: `_ui hyo hyu myo pyo`,
      5.5: `_hw eok eom`,
      5: `_hy ae_ guk gyu hye jae jeo ju_ kim kyu oo_ ooj seo soo yeo yon yoo yu_ yun`,
      4.5: `_kw eou eun ghy joo kyo ok_ ong pak seu tae ung won yok yue`,
      4: `_gy _oh _py _uf _yo dae eol gwo hoi hwa idm jee jin keu koo kwa lee ng_ oon pu_ ryo ryu sun
you yum`,
      3.5: `_ae _ki _ky _tc aeg bok bum cho ee_ gye ho_ hoe hui jun kwo nam oh_ oi_ ol_ oun ufa un_ wan
woo yol`,
      3: `_gw _il _my _wo aik ang eon eul gho hwi im_ ji_ kuk kum lok meu su_ sup uh_ ui_ wi_ yo_`,
      2.5: `_ji _ok _ry _so _su _un _ye _yu ahn ak_ bae eop hol hon hoo hu_ hun jo_ mu_ ook pai par sik
sok suh suk uk_ um_ wak wid`,
      2: `_ch _ho _in _ju _le _se ark chu dma du_ egu goo hah hak hee heo heu il_ jon kan min moo ngh
nun oe_ oja om_ phy pon rk_ rok tu_ up_`,
      1.5: `_ah _na _pa _ri bai bin bo_ bon eo_ ha_ hul ja_ jay op_ ri_ so_ ue_ uen yuk`,
      1: `_do _hu _ku _nu _pu _ul don gue hae han hin ik_ in_ on_ rim san sol ul_ ye_`,
      0.5: `_bi _bo _gu _ha _ja _je _jo _ka _mi _po _sa _ta _ya ah_ am_ ban cha eng fan gil mi_ mun nin
oul shi son tch tim yan`,
      0: `_be _du _go _ko _mu _no _ph _sh _si _ti _tu an_ go_ hn_ ki_ se_ tha`,
    },
  },
  {
    code: 'ms',
    otherWeight: -1.24,
    usualWeight: 1.2,
    trigrams: {
      5.5: `hdz md_`,
      5: `bd_ gku hd_ msu sye`,
      4.5: `_md dzl dzu fuz ibn ijh jis kco mmu ngk ohd pda`,
      4: `aaf ahf ayv bdu bni eow fiq fud gki hfu hj_ jey mka mud nua udd uhd yaa yed yob zah ziz`,
      3.5: `_aw _az _tz _uj abd abu aib aif apd bu_ dul eez gah gub hma hyi ib_ ifu jaa jha jid kui meg
moh ngg nku noo nud pua rir thm tio uhy vam waw wi_ zai zla zri`,
      3: `_ab _gh ab_ adz ah_ ahm aji akr aml amz anw awi azl azm ddi fad gob haf hah hua hye iah inu
iru jib keo koo ku_ mad mza niv oh_ oi_ ooi shn soh sub taj uja wah wee won zir`,
      2.5: `_ah _aj _kh _on ad_ afi ahr aid amy aru asn azi bin dau din ee_ eh_ eng eya gat gha haz hid
hmu hna hni hoy idr ism kav khi kia kok lah leh mah mli mok ng_ oha ong rah rpa sag sir siv
sna sof sud suf tec ua_ ubr ui_ ul_ uso wan yat yus zmi zul`,
      2: `_bi _ib _id _is _mo _ng _om _sy _yu _za aha ahi ail aim aza bah bun dek dzi fah gam gau hab
haj ham has hee him hoo hsi hus ibr idi iew iti iz_ jah jus kh_ kha koh lid lim lud mai med
muh nai ndu nwa ok_ oo_ oon paw raw raz rud rul sai sha sia sli sma tai tap tee tua tul unk
uru usu zal`,
      1.5: `_en _li _no _ot _ra _sh _te _ts _ya _ye _zu aac afa ai_ air alu ama amm ar_ arp asa at_ aun
awa bad bak cho chu dah daw dev ed_ ega eik eun far fat fie fon ggi hai heu hir id_ ikh il_
im_ in_ ion ir_ iza kam kee kri lai lba lee lil maj mam mid mma mus nak nas nga ngh niz nur
oke oor op_ oth rum sab sam sat sei sin sit sor sul sur tam ud_ uda uf_ uha ulk ull um_ un_
ung usi yak yen yon zak zin`,
      1: `_ch _hi _ki _ku _mu _na _nu _sa _si _su _ta adi aga ago ain ali ame ams ang ash asi ass ati
au_ cob di_ eon eva ew_ ff_ gh_ hal hat he_ hin ho_ hon ida ima ing ish kas kon li_ mal man
nan nia nor ob_ ow_ pal raf rai ram ri_ sa_ sal ssi tan ten tha uan udi ula usa vas wa_ zar
ze_`,
      0.5: `_fa _fo _ha _ho _hu _ju _ka _ko _ni _ti _tu _wa _wo _yo aco ak_ aka ala am_ ami an_ ana ani
anu ath ava bra che eck eph gan han har ik_ iri jam kar kin lla my_ ni_ nik nth or_ oy_ ph_
ras san sep shi sim ssa ti_ tim uar uss`,
      0: `_ba _bu _ja _ke _la _le _lo _me all ara ari chi ek_ ian joh lan lin lle oma`,
    },
  },
  {
    code: 'nl',
    otherWeight: -0.5,
    usualWeight: 0.35,
    trigrams: {
      4: `dui eeu euw guu hij ij_ ijd ijk ijl ijm ijn ijs ijt ijz jk_ jke jks jme jn_ jnd jse nsz oek
oij ooi ouw tsm uij zij`,
      3.5: `_oo aap daa dij eij iaa jde jl_ jna jne js_ jze luu oef oev opm uiv uuk uw_ voo wij wou`,
      3: `_zw aaf aan aij baa bij boe euk hui ije koo kui laa mee ntj oem oen oer oog oos raa ssc tij
tje uwe vee zee`,
      2.5: `_ee _sj _tj _vr aas aat bee eek eer ees ekk hoe isp joo kke kst maa nbu oes orp pee rij roe
rp_ sjo van vri`,
      2: `_va aal ap_ arj bbe boo eet egh eul gt_ haa hoo ief ieu ink je_ koe mp_ oey oor oot out rdy
roo slo swi too uld ute vos ë`,
      1.5: `_de _ou _sl _ve _xa aar aer af_ akk asp de_ eke eld em_ enb erd erw ets eur hee hou hov iem
ies iet iks irk its jan jay jer jor jus lee ma_ mei ngs nk_ nke noa oel oon oud rae reu rs_
rts rui ske sme spe sse sve tee ten tma ts_ tse urg vel ven xav`,
      1: `_kl _sm _sv _vl _wo an_ ans ass ats bak blo bos cho dam den der dir dy_ een ege els elt ema
eme en_ enk ens erh erk ers erv eve hie ige it_ jas jen jes joe jur kel ken ker kla ks_ lde
lem ls_ mme nbe nds ngo nig nou ns_ obb obi om_ ong orn ost oy_ pie ppe rde rdi rem rg_ rik
rk_ rme rou roy sch shu sma st_ thi tim uin uma ut_ ver wen wer wes`,
      0.5: `_be _bo _br _di _du _el _fl _he _ja _je _ju _ke _mi _ni _no _pi _re _ri _sc _te _th _ti _vo
_we _wi aco amp ano arm ars art ave bel bou bra bru bur chi des dri dt_ el_ ela elo end enn
er_ ere erg erm ero ess est ete ff_ gel gen ger gra hel hen ick ied ien ik_ ike ila ind iss
jon kam ke_ ld_ len luc lvi man med mel men mer mik moh my_ nde nge nny no_ ob_ oha onn ord
ot_ oui our pau per ram rie rit rma rst rt_ rya sel sen ste sti str ter tho tie tra uis uk_
us_ vin win wol yan`,
      0: `_ar _ba _da _do _ge _go _gr _ha _ho _jo _ka _ko _kr _ku _la _le _li _lu _ma _me _po _ra _ro
_st _to _vi al_ am_ ame and ani ar_ ari ark as_ aul bar ben ber cas che chr ck_ don ed_ ein
eli eri ert es_ ey_ han hei hom ian ich iel ier im_ imo in_ ing is_ lan lin lle mar mic mon
nd_ ndr ng_ ni_ nie nne nni nt_ ny_ ori ra_ rei ren ria rin ris rob ron rri san ssa sta te_
tin ul_ ust wil`,
    },
  },
  {
    code: 'no',
    otherWeight: -0.75,
    usualWeight: 0.59,
    trigrams: {
      4: `_ød _øy gnh jøl lsv lv_ sjø syv sæt tøn vær ygv øde øen ørk ørl øys øyv`,
      3.5: `_fj _kj _lø _mø _rø _sæ _tv _tø _ør _øs ags bjø bø_ bør dse gje gse gve hje jør kje kk_ knu
løk løv ngv nsr nyb næs rbj rød røn sbj skj sru stø svi trø tve yvi å æ æs_ ø øm_ ønn ørg
ørn øst øy_`,
      3: `_bj _bø _gj _hj _hø _jø _sj _sø asb eiv erj grø gva jel kva nhi nud olh ops rje ryg røm stb
sve sør tad unv vik yng`,
      2.5: `_ei _kv _ny _sk _sv aas atn auk bja bse dah dva dvi edt edv eim geb gnu gud heg iks iv_ jær
kke kri kse lse lvo moe nse nut oft ogn olv rik rnt rse rvo sda sen set sga siv smu tof tse
uds veg vei vig øre`,
      2: `_aa _in _kn _od _op ad_ agn ahl akk asl asm dag eid elg eru fos gaa gei gst hag hau hl_ ik_
ild je_ kaa kog lge lst lun myr nd_ ndb nds odd olb ols rg_ rhe rku rn_ sba sig sol ug_ und
unn vag vol`,
      1.5: `_as _eg _kr _my _ol aar af_ ag_ age ako ans ars aug bak dal dd_ eas edr egi ein els en_ ens
erg erl ese esp ffe gen gun hak hei hor hov ils ist jen kob kon kus laf lds lf_ mag mun nar
nge ngs nil nss nus off oha olm olt ors ped riu rst rud sak ska sne tei ten tne tob tor try
ud_ uge urd ved vor`,
      1: `_au _er _gu _ha _iv _li _ly _so _to _tr _ul and ar_ arn av_ bre ega eir eit elv eng ers eth
fin gna gne gur han hns hol ias ida ime ing inn ise it_ ive jar kar kle kol lan lar ld_ lm_
lve mme mo_ nde nes nna nor nri nst ola orb ove per rda red rei rid ris rit rli rns rs_ run
sko spe sse sta sti sto str tia um_ une us_ var ve_ ven ver`,
      0.5: `_an _ar _el _en _he _ho _la _ni _no _pe _si _st _th _ve al_ ald alf alv ang are as_ ast ber
bor de_ der dre dri ede ela eli end enr eri est fer fre gar ge_ gel hal hel hen hil ian id_
il_ im_ ina ind iri isa ius jak jer joh jon kel ken lav lei lie lis mel ne_ nin nn_ nne nni
old ole olf oll ond ord ort rd_ re_ rea rge rl_ rne rol rte rti sel sla ste th_ thi tho tra
tte val`,
      0: `_be _br _fi _fr _gr _je _jo _ka _ko _ma _mo _ra _re _ru _vi ann ard ari ark art ben chr ell
er_ ett ger hri in_ jan le_ len lin ll_ lle mar men ndr ng_ ns_ ona or_ org pet ren rre san
se_ te_ ter tin ust`,
    },
  },
  {
    code: 'pl',
    otherWeight: -1.04,
    usualWeight: 1.14,
    trigrams: {
      3.5: `_bł _gł _kł _sł _wł _ła _łu awł ał_ ała ałg ało bła cpe czu drz dło esł eł_ fał gło hał iał
ieł ioł isł iło kał koł krz kuł lzb mał mił osł oła ołe oło prz rtł rzy sła sło tło usz usł
uła weł wła wło ysz ysł zbi zdz zej zyc zyg zym zys ą ę ł ła_ ład łas ław łek łgo łko ło_
łoc łod łom łos łow łuk ń ś ź ż`,
      3: `_cz _sz _zb _zy acp acz asz aw_ awe awo azy brz cez cie cja cz_ cza cze czy deu dzi ecz edz
ej_ elz erz esz eus gmu gni grz icz iec iej iew isz iwi jci jcz jew joz kow lcz liw lsk mcz
msk mys ncz nsk ocz odz ojc orz osz otr ows paw pio rcz rsz ryk rys rz_ rze ski sz_ sza szc
sze szk szt szu szy teu trz ucz wia wic wik woj wom wro wsk ygm yk_ yns zcz zef zeg zes zew
zko zow zto zy_ zyk zyn zyw zyz łac`,
      2.5: `_dz _ew _mr arz awi big cki czk diu ews gaj iak iuk kac ki_ kry kub mie niu now of_ ogd ojt
owi oze ozn rek rsk rza ska szo tof tr_ try tyn ub_ udz wac wid wie wni yck yna yst zak zek
zem zep zik zis zki zni`,
      2: `_zd aje ak_ aku als bie bog cek cik cka daw dow dys ech ek_ ewa ewi gda gie gow iat ign iot
jak jed ka_ kaz kie koz lec lew nia nus riu ryn sik sni sob sty swi tad tko tow uls wak ych
zar zat zec zie zim zka zuk`,
      1.5: `_kr _ry _sw _wo ace aci ade ady adz atu azi bic bow cin dam dos ec_ eck ef_ emy eta ew_ gor
how ies iet imi ins ius jan jer kop ksa lak lek lik mac mia nra ogu omi onr owa rba row roz
rtu sia sie sko tek tos tus wa_ wit ymo zen zin ó`,
      1: `_ad _ci _ja _ka _ko _pi _sk _ur _za ada ako ani anu are asi ata ate awa bar cho dom eba ego
eks fil ik_ iko jar kad kam kas kon kor kra mak na_ nie nik nis nna nry och ol_ oma oro ors
pin raf rci rka ta_ tan tol tom uk_ uka wan yma`,
      0.5: `_an _ba _bo _gr _kl _ku _ma _mi _po _pr _st _ta _wa _wi ach afa ami ans arc aro art atr ba_
ban bor ch_ dem ena ga_ iel ier ip_ jac lic lip mar mas mat mic mir mun ndr oni pat pie rac
rad ras ria rol rom ros rto sta tur uch wal win`,
      0: `_ar _bu _da _do _fi _go _je _le _li _no _ol _pa _ra _so _to ale ali and ari cha da_ dan enr
hal ia_ ian ich ick ili kar ko_ les lin mil min per ra_ rd_ war`,
    },
  },
  {
    code: 'pt',
    otherWeight: -0.85,
    usualWeight: 0.49,
    trigrams: {
      3: `ao_ buq eia eir erq iei ixe lho oao soa uei uim ã`,
      2.5: `_af aes afo aio alh auj cao coe eix fes ho_ iao ilv inh ira joa mao nho oaq pes tao uiz unh
vei xei ê`,
      2: `aia aqu arq bei bez bio ciu cos dei dio do_ dos dua edu elh elo eto eze fae fon gad gom heu
iag ilh ipe iqu iro jun lca ldo lui lva lve nca nio nun oar odr onc oso ouz pai ped rae rib
riq rof rqu rva sil ujo ulo uni uno uqu vio vo_ â ô ú`,
      1.5: `_fe ago alc alm alv api avo bos cab cai cas cel cio da_ des dr_ dro eca edr ega eu_ eus fab
fer fil go_ gue ibe ica ici igo igu ilt ima io_ ior ito iz_ jo_ leg lha lhe lim lo_ lop los
lso mei mig mpo nha nog nto ofe ogo ogu os_ osa pro que qui ra_ rbo rce rdo rei rlo rme ro_
rod run sio so_ sor sou tav to_ tos uar uci ue_ ues uto uza va_ val ves ze_`,
      1: `_au _ca _dr _fa _fi _ju _lu _ne _nu _pr _qu _si _so _vi _ze abi abr ado afa aga air ald amp
ana ant arc arv asc ato aug aul ava bru ca_ cal cam car cia cis co_ cor cri de_ dra dri edo
eid eit eli es_ ess fel gal gil gon gui gus ha_ ia_ ida ils ime ino iog ire isc ita ive lde
lea lei leo lio liv lme lto luc ma_ mac mau men mos nan nci ndo nei nel nil no_ nri nta nte
oel oli ome oni ont ope or_ ora oro ost out pau pe_ pin raf rau rci rco res rig rio rna rto
rub sa_ se_ ta_ tas tei tel uca udi ugu uro usa var vit za_ é`,
      0.5: `_am _an _ce _co _cr _de _ed _go _gu _jo _le _li _ma _mo _ol _pa _pe _pi _re _ri _ro _ru _sa
_te _ti _ve ade alb alo ama amo anc and ano ara arb are arl as_ ast ati aur bal bel bra bri
can del dre ede ela ele els ena end enr ent eo_ ere ern exa ga_ gab gel gio ias ico ina ini
int iva jor jos jul lbe lex lip mar me_ mes mor na_ nal nar nat nde ndr net och ons orr ose
our per rad rai ral re_ rel rgi ria ros rra rre rte san sar sco ser ssi sso sta sto te_ tia
ton tor uel uis uli us_ ust xan á ç í ó`,
      0: `_ad _al _ar _ba _be _br _da _di _do _fr _ga _he _lo _me _no _ra _se _ta _va al_ ale ani ar_
ard ari aro art ass bar ber dan el_ eri err ert fra hen ian iel im_ ir_ la_ lin mat ni_ ona
org ran rge ric ron rti son tin`,
    },
  },
  {
    code: 'ro',
    otherWeight: -1.24,
    usualWeight: 1.15,
    trigrams: {
      6: `tpa vsc ţ ș ț`,
      5.5: `azv ă`,
      5: `_iu _sf coj icf iu_ iuc iup otp rvu zva î`,
      4.5: `_io adv bci bza cea diu icu ipc ovu pu_ scu tiu viu`,
      4: `_ox _uj abc ciu cu_ dru eab iur mih nu_ obz oxa piu ru_ sfa tud upu vul`,
      3.5: `_gh adu cov eia etn ghe iob ipr irj iun lae ncu oag ogd otn pci pop rgh riu rpo uc_ vu_ xi_`,
      3: `_ml _ov _vl ae_ bum cta cuc dni du_ dum ei_ epu esc exe gda hai idm iha ilu ioa irb ird irl
irn lce lcu lii ltu lup mla mpu nae nea nii nut oct odn oia ojo onf onu opr pun rbu tca tea
tir tna tni toa ufm ulm utu vla zav zot â`,
      2.5: `aru avs bit bog ca_ cat ceb cip dim dva ea_ eac eag elc erj exa ghi giu heo hot imp ion iru
iuk lad lig mog ndu nti oca oic opa pa_ rca rjo sce tec toi tu_ tza uta vea xan xei zag`,
      2: `adr ai_ aia anu arp bis bu_ can cri cus dor ece eg_ flo gos he_ ico igo ii_ imi ita iti itr
lca ldo leg lex lut ndr nit ogo oru ovs pac pad pes rag rar raz rei rtu rut sca tal tat til
tol uci udi udo umi urc val vas`,
      1.5: `_ci _dr _fl _ia _ig _pl _tu _va aco adi ago agu ait ale ali alu ata au_ bal ban bul chi cin
cor cos cto dea dov dra dre dua ec_ edu efa etr ga_ gab gor gri hes hir ian ica ict idi ile
ina inc iri ius lea lit mir mol mot nca nci ned nic oba orb ori ota oti ov_ pan pos rad rat
rau res rgi rin rno sil sor ta_ tef tel tru tur umb urn ut_ vit ş`,
      1: `_ad _an _co _cr _du _il _iv _ni _po _ra _vi abr ac_ ad_ aga ail an_ and ari asc asi ate ati
ato aud aul av_ bat cal co_ col den dri ean eba ega ele enc eni ent eor ese eta ex_ fan fil
hi_ hit ie_ ila ili ind ir_ iva lah lau len let lie lim lin lor lvi mit mun na_ nat nco nis
nov ol_ ola ole ope or_ ore oro osc ost ova ovi rac rav rba rce rco rea ria rie rig rus ser
tan tar tor tre tri uar ul_ unt ur_ ura uri van`,
      0.5: `_al _ba _bi _bo _bu _ca _cl _di _do _ga _gr _mi _mo _ne _ol _pa _pi _st _ti ala ana anc ant
arc bri bur cla con dan del eli erg gan ia_ iel il_ in_ luc mar nar nel nni old oli oni org
os_ pau rne sti str ti_ tia tin us_ vic`,
      0: `_ar _ch _de _fi _lu _ma _re _se _ta ane art el_ eri ete is_ ist le_ ler man re_ ric ris sta
ste sto te_`,
    },
  },
  {
    code: 'sv',
    otherWeight: -0.72,
    usualWeight: 0.49,
    trigrams: {
      4: `bss dkv fja fve hlq kss lmq lqv lss mqv mss nfj nqv qvi rnq rss vss`,
      3.5: `bjo dgr dlu dqv dss fss gts hls ndb ndg ndq nss rls sjo sso tss udv`,
      3: `_sj afs dbe dho dvi edt fso kae kvi lgr llb lmb lof mpu ndh rgs sod tbe`,
      2.5: `_ax _bj _lj _sv ahl axe bdi dah dst edv gnu gt_ iks ikt kst kto ldt lju lms lst lun ngb ntu
olm pus rg_ rsb smu sva wik xel å`,
      2: `_ek _ny anb asm cus elk erg gst gus hed hl_ ika ikl ils ind inu kob lbi lm_ lud ngt nil noa
oah oak of_ oha ols om_ ork rfe rik rom son str sve tav ted tro tus und vik vis wid ä ö`,
      1.5: `_em af_ aie alm ans ars ckm dna dt_ eas edl eng ers esp exa gma gre hag ias jes jor kma kro
liu lix lke llm lt_ mma nbe nde nds nna nus oel ohl on_ ors osc pon rcu rgh rho rku sak sbe
seb spe st_ sun tah us_ vig xan`,
      1: `_ah _as _er _gu _is _li _no _ol _os _ul _vi age agn ako alk amm asp av_ bac bin blo cob cto
der eba emi emm enb erl eta fal fel fil for gun hak han hli hol ic_ ict ig_ ik_ imo inn ip_
isa ist jak jen joh jon kar kev kim kla kri kus lar lex lin lls lme lom mag mue nas nd_ ob_
obi obs ode ons ont orn ovi per ras rl_ rli rn_ rns rst sca sic taf tob tof tor tra ugo ugu
ust ven vic ć`,
      0.5: `_ab _ad _am _an _au _be _el _en _fi _ha _jo _ka _kr _la _lu _ni _pe _si _ti abr ack aco ah_
all ami amu and ann ar_ arl as_ ast ath atr aug bas ben ber ca_ car dam del den din edr eli
elm en_ ena enn ens erb eri esa ess ete evi ffe fri hal ham hel ica ide ili in_ ina ing ius
jan joe kal kan ker las len lip lle lma lov lso mbe med mel mik mil mon mus na_ nat nen nik
nne nni nor nst off oli olo ona or_ oth pet rah rbe rea red ren rin rog rol rot rs_ sim sta
sti ten tha ti_ tia tim uss`,
      0: `_al _ar _bi _ca _da _fo _fr _he _ho _hu _ja _je _ke _le _lo _ma _mo _po _ra _sa _se _so _st
_su _th _to _wa _wi ada ael ak_ ale ali am_ an_ ani ara ari ark att bra chr dan dre dri ed_
ede el_ ell er_ ern fre ger hri ia_ iam id_ ie_ iel il_ im_ ir_ ka_ lan lia lie ll_ lla man
mar mat min nar ner ng_ nic nie ns_ ord ran ria ric ris rk_ sam ste sto ter th_ tri tte tti
uel ver vid vin wal é`,
    },
  },
  {
    code: 'tr',
    otherWeight: -1.02,
    usualWeight: 0.86,
    trigrams: {
      3: `akc akd ecd evd evf evk eyi eyy fev glu gok hsa ihs kca ksu ozb ozt soy uog vde vfi vke vuz
ztu ğ ş`,
      2.5: `_ah _ak _oz _uz _yi ahm ahs akk akt amd aog avu ayk ayr cag cak cem cu_ cuk diz dog ehm eki
ekr emr et_ evz fa_ fet fik fua giz hme hmu if_ ih_ ikm ikr ilg ilm iog kci kem kki kme kta
lgi lih lp_ lti lu_ mdi meh met mre muh muz nih nli nog nur ogl okt onu orh osm ozd ozg ozk
ref rkm ruk rul sez sre suf taf tfi tif tog tug uat ucu ugr ukr ulu urh utf vki yav yaz yda
ydi yha yil yin yya zaf ziy ç ü`,
      2: `_at _ay _ce _ek _ey _ib _ih _nu _og _ok _om _on _tu _us _yu afa ag_ ahi ahr ali asa asl at_
ayd ayi az_ azi bah bay bdu bek bey boz cay cet cev ci_ dag dat dem dik dir dul eca ece efi
emi erk eym fah fat fi_ gul gun gur guz hak has hat hsi hus ibr ism it_ iya kan kay kog kru
kut lah lci lil lka lmi lta lut maz mog mus mut naz nc_ nec ngi niz oga ogu rak rca rgu rha
rif riz rka rsl saf sah sev sey sit sma tah tek tu_ tun tur uf_ ulk unc urk uru usu ut_ uz_
uzu yal yra yur yus zde zka zun ö`,
      1.5: `_er _il _is _me _mu _su _ul _un _ya _ze abd aca aff aha ail aki aks al_ alp aru asi ati ay_
aya bul can cel cin det dur eci efe eke em_ ema erd eti gut him iha il_ ild ir_ iz_ iza kad
kaz ket kil kir koc kre kun kur lal lay ldi lha li_ lik lma log mah mai mal mi_ mir oza oze
rah rim rtu ru_ sab sad sat sir suk sul sun tas tay tem tti uha uk_ ule un_ una urs use uza
ya_ yar yas yma zek zi_ zim`,
      1: `_ab _ci _em _en _es _fu _gu _ha _hu _ka _ku _ne _or _os _sa _se _ta _zi aba ac_ aci adi agi
ah_ ak_ aka an_ ar_ ara ata bas cen cer cio di_ din edi esa esi ffe gan gin hal hay hit ici
ik_ im_ in_ inc ip_ iri kal kar kin lim men ol_ oy_ rat rda rde rem ri_ rk_ rog sal san sar
sel si_ sin tal tin top ull une ur_ ura ure urg ust za_`,
      0.5: `_al _ar _as _ba _bi _bu _fa _fe _go _hi _ke _ki _ko _na _te _ve aga ala alt ami bil bra dar
ela eli eng eni ere ett fer ham han ina ira ker ki_ mer mme mur nan ome ral ram ret ser sim
sta tan tar uri`,
      0: `_be _ca _du _re _ri _si _to ama ari ek_ en_ eri ili lla man ner ul_`,
    },
  },
  {
    code: 'vi',
    otherWeight: -3.73,
    usualWeight: 3.66,
    trigrams: {
      6.5: `_ðo _đa _đi _đo _đu nh_ xua ì ðon đ đai đam đao đat đin đo_ đoa đuc ĩ ũ ơ ư ạ ả ấ ầ ậ ắ ặ ế
ể ễ ệ ị ố ồ ỗ ộ ớ ờ ứ ừ ự ỳ ỵ`,
      6: `_xu uoc uye ù đan ọ ụ`,
      5.5: `_ng _nh anh phu quo ruo tuy uon vu_ yen à ê`,
      5: `_uo cuo goc guy hoa huo huy ngu uyn vuo ynh â ă`,
      4.5: `bui duo hu_ inh luu oc_ qua uac uc_ uu_`,
      4: `_vu luo pha pho õ`,
      3.5: `_oa _ph _qu _tr dun ghi hao hoi huc iau lua oa_ oan ong tru uan ung ô`,
      3: `_kh _th ai_ cao doa hai hoc hun iao iem ng_ ngh ngo oi_ tha thi tua vo_ ð`,
      2.5: `ao_ duc gia hac hi_ hie hon hue ien khi kho kim nha thu tra ui_ uy_`,
      2: `_du _ho _va ahn ang bic bin chu en_ ha_ ham hia hua ieu kha min nam run tie van`,
      1.5: `_ai _bi _cu _dy _hu _le _my _tu _ty _vo ac_ am_ an_ au_ em_ eu_ han ho_ le_ loc mai non ruc
tan tri ua_ ú`,
      1: `_ch _gi _ki _mi _ta _ti at_ chi hat hau he_ hin ia_ iet kie lam lon nen nga tro ty_ vin á`,
      0.5: `_ah _bu _lo _so _vi ba_ cam ch_ con go_ im_ lic my_ nin ran ron sin ue_ í`,
      0: `_an _ha _hi _la _lu _ne _ni _no ach din dy_ gan man rie the`,
    },
  },
  {
    code: 'zh',
    otherWeight: -2.19,
    usualWeight: 2.02,
    trigrams: {
      6.5: `aoc aox cyd frd nxi oxu sqe xiz`,
      6: `wok xia xu_ yiu`,
      5.5: `_hs _qi _xi _zh anx aod aoz gke guo hsu iao nzh oxi qiu yau yua yue`,
      5: `aoh fud kwo qer qia xio zhe`,
      4.5: `_ip _kw _xu aih eiw eun gbi hao hsi ieh iju iu_ izh leu piu pyn won wu_ xin xua yao yic yu_
zha zho`,
      4: `_wu euk heu hu_ hua iun jia kua kuo ng_ ngk nmi nwe nyu siu soi ung uo_ wai yng zao`,
      3.5: `_ts _yi afr anw ao_ aok cao ei_ fei fun gu_ hih hui hun iwe jin keo keu kue ngb nsh ok_ ong
qi_ sui tsa ueh`,
      3: `_py _yu ai_ ang anm chu dod eng enl fio gbo hue iau ih_ liu oco oho pei poo shu su_ suy uan
uen uog wen wou yin yun`,
      2.5: `_af _ch _cy _io _li _ya asq au_ eac eh_ fai fen hnn ho_ khi kwa lij mia mok oi_ ozi pak sia
sue tse ui_ un_ wan wei yok ziy`,
      2: `_fu _ji _le _ng _sh _ti _we _wo ae_ asu bi_ bo_ cai che chi dai ee_ egi eha elc eon fan ffr
gua hai han he_ hen hia hon hou iat ing ion ji_ kam lam lch lea lee lei mei nki nli odo oo_
qua sai sci she sin tai tie tu_ uat udo uei uns uya yan yon zac`,
      1.5: `_ai _fa _fe _ho _hu _ia _ku _wa _yo any aym cil dua en_ eny eth fat fon hi_ hie hin ien ily
ip_ iya jun kai ku_ kun li_ lix liz mak mmy nho ogu oke omm oon oph ou_ pin por rae raz sha
sie sun top tsu uti yd_ yen zab`,
      1: `_ka _kh _ki _qu _ye air ak_ alb am_ ary at_ aza bet bin cen cha cou dia don eil fa_ hea heo
him inc inh ix_ iza jef ka_ kie kin lau lbe leo lin lun lve men min net ngu out pan pas phe
pri ray rde rew rga tam udi woo ymo`,
      0.5: `_an _as _au _bi _en _gu _hi _ke _la _me _mi _pi _po _si _so _ta _to abe aha alv an_ arg den
ea_ eff enn enz ew_ fel gar gin ia_ ian ice in_ ina isc jam jen jos ken lia lic lu_ ma_ mai
mel mes mo_ my_ nan nch nin nni nny ny_ och onn ony ose pau reg rey rle rna ron san se_ si_
tar tev th_ tia to_ ton ue_ uk_ ul_ uni ves wel`,
      0: `_al _du _em _fo _lu _pa _pr _ra _tu _za abr ain ali ame ank aud aul ch_ chr ck_ cla con dal
do_ ede eir ela eli emi ena end ent eph ern eve fre gel hae hri ick im_ ira ist ke_ la_ len
lis ly_ na_ nar nce nda ndo nel nio nis nne nt_ nto ohn ond ph_ rah rei ret ris rk_ rry rto
ry_ sep shi sto tin tom ven win ya_`,
    },
  },
];
