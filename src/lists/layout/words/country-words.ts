// What the system's locale data does not know of countries.

/** ISO 3166 codes of three letters whose first two are the country's short code. */
export const REGULAR_CODES = `
  AFG AIA ALB ARG ASM AUS AZE BEL BFA BGR BHR BLM BMU BOL BRA BTN BVT BWA CAN CCK CHE CIV CMR COL
  CRI CUB CXR CYP CZE DEU DJI DMA DOM DZA ECU EGY ERI ESP ETH FIN FJI FRA GAB GBR GEO GGY GHA GIB
  GMB GRC GTM GUM HKG HMD HND HRV HTI HUN IDN IMN IND IOT IRN ISL ITA JEY JOR JPN KEN KGZ KHM KIR
  KNA KWT LAO LBN LCA LIE LKA LSO LTU LUX LVA MAR MCO MDA MHL MKD MLI MMR MNG MRT MSR MUS MWI MYS
  NAM NCL NER NFK NGA NIC NLD NOR NPL NRU NZL OMN PAN PER PHL PRI PSE QAT REU ROU RUS RWA SAU SDN
  SGP SHN SJM SLE SMR SOM SSD STP SXM SYR TCA TGO THA TJK TKL TLS TON TTO TWN TZA UGA UMI USA UZB
  VAT VCT VEN VGB VIR VNM VUT WSM YEM ZAF ZMB ZWE`;

/** Each entry is a short code, a colon, and other ways to write that country, without spaces. */
export const OTHER_NAMES = [
  // The other ISO 3166 codes.
  `AW:ABW AO:AGO AX:ALA AD:AND AE:ARE AM:ARM AQ:ATA TF:ATF AG:ATG AT:AUT BI:BDI BJ:BEN BQ:BES
  BD:BGD BS:BHS BA:BIH BY:BLR BZ:BLZ BB:BRB BN:BRN CF:CAF CL:CHL CN:CHN CD:COD CG:COG CK:COK
  KM:COM CV:CPV CW:CUW KY:CYM DK:DNK EH:ESH EE:EST FK:FLK FO:FRO FM:FSM GN:GIN GP:GLP GW:GNB
  GQ:GNQ GD:GRD GL:GRL GF:GUF GY:GUY IE:IRL IQ:IRQ IL:ISR JM:JAM KZ:KAZ KR:KOR LR:LBR LY:LBY
  MO:MAC MF:MAF MG:MDG MV:MDV MX:MEX MT:MLT ME:MNE MP:MNP MZ:MOZ MQ:MTQ YT:MYT NU:NIU PK:PAK
  PN:PCN PW:PLW PG:PNG PL:POL KP:PRK PT:PRT PY:PRY PF:PYF SN:SEN GS:SGS SB:SLB SV:SLV PM:SPM
  RS:SRB SR:SUR SK:SVK SI:SVN SE:SWE SZ:SWZ SC:SYC TD:TCD TM:TKM TN:TUN TR:TUR TV:TUV UA:UKR
  UY:URY WF:WLF`,
  // The codes of sports and number plates.
  `DE:GER,D NL:NED CH:SUI PT:POR DK:DEN GR:GRE HR:CRO BG:BUL SI:SLO LV:LAT ZA:RSA SA:KSA AE:UAE
  GB:ENG,SCO,WAL,NIR CL:CHI UY:URU PY:PAR ID:INA MY:MAS VN:VIE TW:TPE DZ:ALG IR:IRI AT:A BE:B FR:F
  IT:I ES:E GR:EL`,
  // Everyday and older names.
  `GB:England,Scotland,Wales,NorthernIreland,Britain,GreatBritain,Großbritannien,Cymru
  US:America,UnitedStatesofAmerica TR:Turkey,Türkiye,Türkei NL:Holland,TheNetherlands
  CZ:CzechRepublic,Českárepublika SK:SlovakRepublic
  KR:Korea,RepublicofKorea,KoreaRepublicof,KoreaRepublic RU:RussianFederation
  CN:PRC,PeoplesRepublicofChina HK:HongKong MO:Macau,Macao IE:Éire,RepublicofIreland CI:IvoryCoast
  MK:Macedonia MM:Myanmar,Burma BA:Bosnia,BosniaandHerzegovina BY:Беларусь CH:Svizra NO:Noreg`,
  // Nationalities that are not the name of a language.
  `GB:British,Scottish,britisch,britannique,Brits US:American,amerikanisch,américain,américaine
  AU:Australian NZ:NewZealander CA:Canadian,canadien,canadienne
  BE:Belgian,belge,Belg,Belgisch,Belgische CH:Swiss,schweizerisch,Schweizer
  AT:Austrian,österreichisch BR:Brazilian,brasileiro,brasileira MX:Mexican,mexicano,mexicana
  AR:Argentine,Argentinian,argentino CO:Colombian,colombiano,colombiana CL:Chilean PE:Peruvian
  VE:Venezuelan CU:Cuban IN:Indian PK:Pakistani NG:Nigerian GH:Ghanaian KE:Kenyan ZA:SouthAfrican
  EG:Egyptian MA:Moroccan,marocain,marocaine DZ:Algerian TN:Tunisian SA:Saudi SY:Syrian
  LB:Lebanese IQ:Iraqi IR:Iranian IL:Israeli MY:Malaysian SG:Singaporean TW:Taiwanese
  KR:SouthKorean FR:française DE:deutsche NL:Nederlandse IT:italiana,italienne
  ES:española,espagnole PT:portuguesa,portugaise PL:polskie,polska TR:Türk,TC`,
].join(' ');

/** Countries whose names do not follow the language that most of their people speak. */
export const LANGUAGE_OF_COUNTRY: Readonly<Record<string, string | undefined>> = {
  CH: 'und',
  LU: 'und',
  PY: 'es',
};

/** A country's name is known in these languages, besides its own. */
export const COMMON_LANGUAGES = ['en', 'de', 'fr', 'es', 'it', 'nl', 'pt', 'pl', 'sv', 'tr', 'ru'];
