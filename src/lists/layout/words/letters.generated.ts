// Made by build-aux/learn-columns.mjs: do not edit. docs/tables.md describes it.
// Counted in the sources that columns/weights.generated.ts credits.

export const LETTER_RUNS: readonly (readonly [number, string])[] = [
  [-2.5, `_ac _af afg cti ect pub tio`],
  [-2, `act afr ead exi ght ity ium mex new ocr pd_ rep ubl wn_ xic`],
  [-1.5, `_bh _ex _in _it _nb _oh _un _wh acq aii ate ati bli bsp civ coa com con cqu cra cre ct_ ctr
    cua cut ds_ eas eat ecu emo epr epu ew_ fem fg_ fgh fic for gto gua hig ht_ ia_ ial ica icu
    ifo igh ion izo kik lif mbi moc nbs nbu nia noi nsy ntr oas ohi own phi por ppr pr_ pro qua
    rea rop rue sas sbu see soc sp_ spo tat tec ted tex tic tiv tuc ty_ typ urg uth ve_ was way
    wes xas yes zon`],
  [-1, `_au _bg _bs _cl _co _cp _cr _dn _ea _ec _eu _id _kp _ld _ne _oa _pr _ps _pu _pv _re _rh _us
    _ut abl abw acr afo aft aho als apo app arg ary ask atl bam bea bew bhu bia ble boo bst bur
    but bw_ caf cal cam cat cce ccu ce_ cen ces cia cif cit cks cky cle cn_ col coo cos cri cte
    cto ctu cub cup dat dc_ dea def dia dig dpr dsb dsk duc ea_ eac eal eap ear ecr ed_ ee_ eec
    een eep eet egy elf elp emd ent env eor esb eso est euq eur eut exa exp ext fam fas fga fig
    fir flo foo fue ge_ geo get gic gov gs_ gy_ gyp haw he_ hea hes hic hip his hit hts hwe ice
    ict ifi ige iii ikh inf inv iop iow irg isc isv ite iti iul ivi ivo jap jet juj juy kay kee
    kh_ kno kpr lab lb_ ldp le_ lea lec leg lgi lit lls ln_ log loo lph ls_ lue ly_ md_ me_ mem
    mf_ mis mph nal nap nce nd_ ndi nds neb neu nfo ngf ngl ngt nig nip nkn nly nns nom nor nsa
    nsi nsp ntu nul num nve nza oce oci od_ ogi ogr ogy okl olo olu ona onv ood ook op_ opt or_
    ort ote oun out ove ow_ ox_ par pea pen pho phy pol pop ppi pre prf psh pue pur pvi ral rat
    ree req res rf_ rgi riz rld rn_ rni rpo rs_ rsp rth ryl sac sco scr se_ sea sed sh_ sia sio
    six sn_ sou soz spa st_ stl sts sub sup sur swa swe te_ th_ the thw tig tit tla tle tme tmu
    tor tpe ts_ tsb tsw ttl tts twe uaf uap uay ubu uck uct ue_ ueg uis uju ult uni uns unt urn
    use wai wau wea whe whi who wis wit wom wor ws_ wyo ylv yom yor ype ypt ysi`],
  [-0.5, `_ae _ag _ai _al _am _ap _ar _at _av _bl _ca _ci _cu _de _di _eg _es _fi _fl _fo _fu _ge _hi
    _lo _me _no _nu _of _op _or _ph _pl _po _sl _sp _sq _su _sw _te _th _tr _ur _wa _we _wo _ye
    _yo aca acc ace aci aco acu ado age agl agr ajo ake al_ alb alg alt amb ame amp and ans any
    apr arb are asc ash aso ast ato aus aut ave awa aya ays aze bad bah baj ban bee big blo blu
    bos ca_ cac cad can cap cas cco cer chn cht cin cio ckl cla cli co_ cop cor cot cou cro cul
    cum cus da_ day de_ dem den det dge die dis dit diu dom dos eag ean ebr ece eci eco edi eel
    ega ege egg egi ego egu ely emb emp ems enn eno epe era erc ern erp ers ery es_ ese esi esk
    esp ess esu eto ety ezi fal fe_ fen fin fri fte ful fut gam gaz gen ges ggi gh_ gha gia gin
    gis giu gla gle gli gna go_ gol gon gra gre gro hav hil hin hio hom hop hou iat ici ico ics
    ida ide idg ies iga ign igu ii_ ike ilt ime imp ims ina ind ing inn int ipe ipp ire irt ish
    isi iss ist ita ith itt itu iv_ ive ix_ jua ket key kla ks_ lan las lat law lay lba les lfi
    lia lic lig liv lje ll_ lon lor lou lse lth lti lto lum lva ma_ mbl mbu med men mia mid min
    mod mos mot mpa mps ms_ na_ nac nam nat nci nco ndo nea neg nes nez ngo ngs nid nio nit nme
    nny noc not ns_ nsc nst nt_ nta nte nti nts nvi nyk oa_ ock ode og_ ogo ois oit oli olz omb
    ome omi omm ond one ons ont onz ool oot opa ope opo ora ord org ori ork orl orm ory ost ota
    oth oto ots oui our ous owa owe pa_ pai pe_ pec pes pia pit pla pos pot pri ps_ pt_ pti pto
    put que rap raz rba rbu rde re_ rec reg rem rg_ rge ria ric rid rk_ rla rmo rno roa roc rof
    rol roo rsi rty rug rus rwa ry_ sap sau sbo sec ses set shi sho sid sig sis sit ska so_ som
    sot spe ss_ ssi sta sud svi swi syl ta_ tal tea tel tem ter tes thl tim tis to_ ton tow tra
    tre tru tur tut ua_ uad ual uan uar uat uda uen ugh ugu uit ulg um_ umb ump unc uqu urb uro
    urp usi ust ut_ uta ute uti uto vad vat veg ven ver via vie vir viv vo_ vor vot wa_ war wer
    wir woo ya_ you ys_ zer zia zil zzo`],
  [0.5, `_ah _da _du _ed _ek _ev _gh _gi _gu _ha _he _hy _ig _je _jo _ke _ki _la _ly _ma _mu _od _ol
    _os _ou _ro _sa _sc _sh _si _sm _sy _ta _ul _zo abe abi ac_ adi ael afa aga agi ah_ aid aig
    aik ait aji akh alc alf alo am_ amo ams an_ ank ano anu ao_ ar_ arc ard arl aro arr ars ase
    asi asl att aue aug aun ayd aye ayi ayo az_ azz bac bal bar bat bay bec ben ber bic bo_ bon
    bou cel ch_ cha cho chr dai dal dam dan dar dav dei dev din dio dir dja dje don dra dri dro
    du_ dun dur ebe ec_ eck eda ef_ efa eff ei_ eid eij eir eit elm elo elt elv em_ ema emi en_
    eng eo_ eon er_ erg erk ett eun evi ewi ews fab fan far fat fel ff_ fi_ ga_ gab gas gau gge
    ghe gi_ gom gor gri gru gue gun ha_ hac had han har has hay hei hel hen het hi_ hid hie hl_
    hme ho_ hol hon hra hri hun hur hus iar ias iba ibr ic_ ick iem ier iev igo ija iki il_ ila
    ild ilo ils ima imi in_ ink iot irk is_ isa isk itr itz iva iya iye ja_ jen joh jon jur kai
    kei khi kie kir kis kle kon kor kra kse kun kus kut la_ lak lam laz lch lde leh lem len leo
    ler ley lid lie lik lil lin lio lip lla lo_ lov lso lve lya maa mac mad mag mai maj mam mar
    mat mba mbo mek mi_ mil mli mma mou mpe mpo muh mus mut my_ nar nas nay naz nch nem ner ngh
    nie nna nni nso nth nu_ nus obe obi oc_ och oga oh_ ok_ oke ola ole olf ong oni ony oru osh
    osk osl oub ouc oul ovs oy_ oze pat pau pel pet pil pin ran ray rci rco rd_ rdo rei rel ren
    rer rgu rha ris rle rna rne rob roy rri rsk rst rze sab sad sai sat sch sei sen sha she shu
    sil sko sle sne son sso sve sze taf tai tav tev tha thu ti_ tka tma tne tol tom tov tt_ tto
    tun tze ube ug_ ui_ ula ule uli ull una ung urc us_ usa usk uss uz_ uza val var vas vei vig
    vin vit vsk wal wen wil win xan yas ye_ yer yma yn_ yur zab zac zel zew zha zhi zie zin`],
  [1, `_by _dy _er _ga _gj _gy _hr _hu _ia _ib _ja _ko _kv _kw _lu _mb _mc _nd _ng _og _oy _ra _ry
    _sj _sk _sv _sz _tz _uo _uz _va _vl _vu _ya _yi _yu _za _ze _zi _zu _zy aak aas aat acz adh
    adl adz ag_ ahl ai_ aie aim aka akc aki akk akm ako akr aks aku ald alh amm amr amu anj anl
    aol aoy arn arz asz atk atr atz aud aul aum ava avl aza bak bau bde bed bek bi_ bin boc bog
    bry cak cch cev chm chy ci_ cik cob cza czk dbe ddi deb deg di_ dim dou dov dre dt_ eba ecz
    edr edt edv edz egh eho eie ej_ eka eke ekk eko el_ eli elk emm eod epp ert eva eya ez_ fei
    fer fio gil gk_ gka gke gko gok gou guc gus guz haa hab hae hah hal hau hch hek heu him hma
    hmi hoa hoi hov hoy hsi hui huk huy hyu iah iak iao ib_ id_ idi iec iel iew if_ iha ika ikk
    ikl ili ilv im_ iml imo imu inh iog ioy ir_ iri iro ism isz iu_ ius iz_ iza jal jam jan jas
    jic jko jol jor jos jul ka_ kab kac kad kap kat kaz kci kel kem ker kho kic kil kim kit kje
    kka kke kki kko kl_ kli kma koc kop koy kro ksa kuc kul kum kur kwa laa lae lai lal lao lau
    lav lbe lda ldo lei lel lfr lha lho li_ lim liu liy lja lka llo lma lnt lof lok loy lss luc
    lvi lyn lyu mae mah man max maz meh mei mel mih mio mog moh mol moy mra mur nab nak nbe nck
    ncz nel nen ngi nho nja nka nke nli nn_ nno nov nri nsk ntz nye nzo odo of_ ogu ohl oka oko
    olm olt onk osz ou_ oue ouf ouh ouk oum ouz ova ovi oya oyi oyl oyn oyr oyt oz_ ozd paa pal
    pav pek pha pie poy pp_ ppa qvi raa raf rah raj rak ram rao rau rcz rda rek ri_ ril riy rnt
    rog roz rr_ rss rtz ruk rup ryu rzy sah sam sar say seb sef sev sht si_ sir ski sky sma sme
    smu sob sog soi sok sov soy suk sut szc szk szt szy tej tek teo tij tir tko tof toy tso tsu
    tz_ tzi tzo ubi ubo uc_ uch ud_ udo uel uet uf_ ugo uil uiz ukh uki uko ulj ulu umi un_ uon
    urr usu usz uze uzu va_ vai van vic vla vli vuk wia wic wie yad yar yeo yi_ yil yli yna yse
    ysz yub yuk yun yus zah zal zcz zef zen zho zic zig zim ziy ziz zka zki zma zou zov zuk zyn
    zzi`],
  [1.5, `_ak _ay _bj _gk _ka _kh _kl _kr _ku _ky _nt _oz _ts aar ahm aj_ ane ann aou av_ bdu bjo cek
    cic cka cki dik dil dse dul dzi eh_ eki eks enr gaa ghi hak hev hof iko iks jak jar jel kal
    kam kar kas kha khe ko_ kob kol kos kou kow kub lek luk lun mak mik mir nai ndr nek ngk nh_
    ni_ nik nil nko nou nss oel oha oua oud owi rko rud sak sek sim sz_ tef tse tti udd uha uk_
    uka vac vik yak yan yk_ yns zak zar zek zhe zi_ zyk`],
  [2, `_dz _mp abd ahi ak_ cz_ czy ek_ enk icz ki_ kov kri ows rik yev`],
  [2.5, `dzh ev_ ik_ lu_ ogl`],
  [3, `glu ov_ wsk`],
];
