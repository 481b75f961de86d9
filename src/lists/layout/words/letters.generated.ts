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
  [-1, `_au _cl _co _cr _ea _ec _eu _id _ne _oa _pr _ps _pu _pv _re _rh _us _ut abl abw acr afo aft
    aho als apo app arg ary ask atl bam bea bia ble boo bur but caf cal cam cat cce ce_ cen ces
    cia cit cks cky cle col coo cos cri cte cto cub cup dat dea def dia dig dsk duc ea_ eac eal
    ear ecr ed_ ee_ een eep eet egy elf elp ent env eor esb eso est eur eut exa fam fas fga fig
    fir flo fue ge_ geo get gic gov gs_ gy_ gyp haw he_ hea hes hic hip his hit hts hwe ice ict
    ifi ige ikh inf inv iow irg isc isv ite iti iul ivi ivo jap jet kay kee kh_ kno lab lb_ le_
    lea lec leg lgi lit lls ln_ log loo lph ls_ lue ly_ me_ mem mis nal nap nce nd_ ndi nds neb
    neu nfo ngl ngt nig nns nom nor nsa nsi nsp ntu nul num nve nza oce oci od_ ogi ogr okl olo
    olu ona ood ook op_ or_ ort ote oun out ove ow_ par pea pen pho phy pol pop ppi pre psh pue
    pur pvi ral rat ree res rf_ rgi riz rn_ rni rpo rs_ rsp rth ryl sac sco scr se_ sea sed sh_
    sia sio sn_ sou spa st_ stl sts sub sup sur swa swe te_ th_ the tig tit tla tle tor ts_ tsb
    ttl tts uaf uay ubu uck uct ue_ ueg uis ult uni uns unt urn use wai wea whe whi wis wit wor
    ws_ wyo ylv yom yor ype ypt ysi`],
  [-0.5, `_ag _al _am _ar _bl _ca _ci _cu _de _di _es _fi _fl _fo _fu _ge _hi _lo _me _no _or _ph _po
    _sp _su _te _th _tr _wa _we _wo _yo acc aci ado al_ alt amb ame amp and ans arb are ast ato
    aus ave awa aya ban ca_ can cas cer cin cio cla co_ cor cou da_ de_ den dis ega ego enn era
    ern ers es_ ese esk ess eto fri gen gha gin go_ gon gre hil hin hio hou ico ida ide ies ii_
    ime ina ind ing int ire iss ist ita ive lan las lat law les lia lic ll_ lon lor lou ma_ med
    men min na_ nat nci ndo nes nio nit ns_ nt_ nta nte nti ock oli ome omi omm ond one ons ont
    ope ora ord org ori ork ost ota oth our ous pa_ pe_ pla pri rba rde re_ reg rem rg_ rge ria
    ric rid rk_ roc rol ry_ shi ska so_ ss_ ssi sta ta_ tal tel ter tes tim to_ ton tra tre tru
    tur uro ust ut_ ven ver war ya_`],
  [0.5, `_da _du _ed _gi _gu _ha _he _je _jo _ke _ki _la _ma _mu _ol _os _ro _sa _sc _sh _si _ta abi
    ac_ adi ah_ alo am_ amo an_ ano anu ar_ arc ard arl aro arr asi att bal bar ben ber bou cel
    ch_ cha cho dal dam dan dar din don dra dri em_ emi en_ eng eon er_ erg erk ett evi ga_ gue
    ha_ han har hel hen hi_ hie ic_ ick ier il_ ila ilo in_ is_ iva iya kor kra la_ lam len leo
    ler ley lin lio lla lo_ lov mac mar mat mba mi_ nar nas ner nni och ola ong oni oul oy_ pel
    pet ran rd_ rei ren ris rne rri sch sen sha she son sso ti_ tom tt_ uli ung us_ val var vin`],
  [1, `_dy _er _ga _gy _hr _hu _ia _ib _ja _ko _kw _lu _mb _mc _nd _ng _og _oy _ra _ry _sk _sv _sz
    _tz _va _vl _vu _ya _yu _za _ze _zi _zu aas acz adl adz ag_ ahl ai_ aie aim aka aki akk ako
    aks aku ald amm amu anj anl arn arz asz atk atr atz aud aul aum ava aza bak bau bde bek bi_
    bin boc bog cak cch chm chy ci_ cob cza ddi deb di_ dim dou dov dre dt_ eba edr eka eke eko
    el_ eli elk emm epp ert eva ez_ fer gil gk_ gke gou gus haa hab hae hah hal hau hek heu him
    hma hoi hov hui huk iah iak ib_ id_ idi iec iel iew if_ iha ika ikk ikl ili ilv im_ imo inh
    iog ir_ iri iro ism isz iu_ ius iz_ iza jal jam jan jas jic jor jos jul ka_ kac kad kap kat
    kaz kel kem ker kho kic kil kim kit kka kke kli kma koc kop koy kro ksa kul kur lai lal lau
    lav lbe lda ldo lei lel lha li_ lim liy lja lka llo lma lok loy luc lvi lyu mah man max maz
    mei mel mih moh mol mur nak nbe nel nen ngi nho nja nka nke nli nn_ nno nov nri nsk nzo odo
    of_ ogu oka oko olm olt onk osz ou_ ouk oum ouz ova ovi oya oyl oyn oyr pal pav pek pha pie
    raa raf rah raj rak ram rao rau rcz rda rek ri_ ril rog roz rss ruk rup rzy sah sam sar say
    seb sef sev si_ sir ski sky sma sme sov soy suk szc szk szt tek tir tko tof toy tso tsu tz_
    ubi ubo uc_ uch ud_ udo uel uet uf_ uil ukh uki uko ulu un_ uon urr usz va_ vai van vic vla
    wic wie yar yi_ yil yuk yun yus zal zcz zen zho zim zka zov zyn zzi`],
  [1.5, `_ak _ay _bj _gk _ka _kh _kl _kr _ku _ky _nt _oz _ts aar ahm aj_ ane ann aou av_ bdu bjo cek
    cic cka cki dik dil dse dul dzi eh_ eki eks enr gaa ghi hak hev hof iko iks jak jar jel kal
    kam kar kas kha khe ko_ kob kol kos kou kow kub lek luk lun mak mik mir nai ndr nek ngk nh_
    ni_ nik nil nko nou nss oel oha oua oud owi rko rud sak sek sim sz_ tef tse tti udd uha uk_
    uka vac vik yak yan yk_ yns zak zar zek zhe zi_ zyk`],
  [2, `_dz _mp abd ahi ak_ cz_ czy ek_ enk icz ki_ kov kri ows rik yev`],
  [2.5, `dzh ev_ ik_ lu_ ogl`],
  [3, `glu ov_ wsk`],
];
