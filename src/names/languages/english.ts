import type {Language} from './language.js';
import {
  DUTCH_AMERICAN,
  NOT_AFTER_SPANISH_DEL,
  NOT_PLAINLY_CONTINENTAL,
  NOT_PLAINLY_DUTCH,
} from './after-particles.js';

// English names come from everywhere, so the general particles apply. The words with an inner
// capital are mostly North American forms of Italian, French and Dutch names.
export const english: Language = {
  code: 'en',
  mixedOrigins: true,
  exceptions: [
    {particles: 'Van', before: DUTCH_AMERICAN},
    {particles: 'Van', before: NOT_PLAINLY_DUTCH},
    {particles: 'De, Da, Des', before: NOT_PLAINLY_CONTINENTAL},
    {particles: 'Del', before: NOT_AFTER_SPANISH_DEL},
  ],
  givenNamePrefixes: 'a, da, di, e, j, ja, je, ke, la, mo, sha, ta, te, ty',
  innerCapitals: `
    DeAndre, DeAngelo, DeMarcus, DeShawn, DeSean, DeJuan, DeVante, DeVonte, DaMarcus, DaQuan,
    JaMarcus, LaMarcus, LaToya, LaTonya, LaTanya, LaKeisha, LaShawn, LaVerne, LaDonna, LeBron,
    LeVar, RuPaul, DeForest, DeWitt, DeWine, DeVos, DeVries, DeYoung, DeJong, DeGroot, DeHaven,
    DeKalb, DeLong, DeMille, DeMint, DeGeneres, DeRozan, DeWolf, DeBakey, DeLorean, DeAngelis,
    DeBartolo, DeCarlo, DeFazio, DeFeo, DeFranco, DeJesus, DeLauro, DeLeo, DeLeon, DeLillo,
    DeLuca, DeLuise, DeMaio, DeMarco, DeMatteo, DePalma, DePaul, DeRosa, DeSalvo, DeSantis,
    DeSimone, DeStefano, DeVito, DiAngelo, DiBenedetto, DiCamillo, DiCaprio, DiCarlo, DiFranco,
    DiGiacomo, DiGiovanni, DiLorenzo, DiMaggio, DiMarco, DiMartino, DiMatteo, DiNapoli, DiNardo,
    DiPaolo, DiPietro, DiSalvo, DiStefano, DiVincenzo, DuBois, DuVernay, LaBelle, LaBeouf,
    LaFollette, LaGuardia, LaHood, LaMotta, LaPaglia, LaPierre, LaRocca, LaRosa, LaRouche,
    LaRue, LaRussa, LaSalle, LeBlanc, LeMay, LeMond, LeWitt, LoCascio, LuPone`,
  capitalTitles: true,
  titles: `
    Mr, Mrs, Ms, Miss, Mx, Messrs, Dr, Drs, Prof, Professor, Doctor, Assoc, Asst, Sir, Dame, Lord,
    Lady, Rev, Revd, Reverend, Fr, Father, Sr, Sister, Br, Msgr, Pastor, Rabbi, Bishop, Hon,
    Honourable, Honorable, Rt, Judge, Justice, Sen, Senator, Rep, Gov, Pres, Amb, Cllr, Atty,
    Engr, Adv, Gen, General, Brig, Col, Colonel, Lt, Lieut, Maj, Major, Capt, Captain, Cdr, Cmdr,
    Adm, Sgt, Cpl, Pvt, Pte, Det, Insp, Supt, Ofc, Wg Cdr, Sqn, Ldr, Flt, Gp Capt, Cdre, Shri, Smt,

    LTC, LTG, LTJG, LCDR, RADM, VADM, RDML, CPO, SCPO, MCPO, CWO, CSM, SGM, SFC, SSG, SPC, PFC,
    LCpl, SSgt, TSgt, MSgt, SMSgt, CMSgt, GySgt, MGySgt, SgtMaj, LtCol, LtGen, MajGen, BGen,
    BrigGen, HRH, HSH, HIH, DCI, PCSO, Ven, ENS?`,
  credentials: `
    PhD, DPhil, MPhil, BPhil, EdD?, EdS, EdM, PsyD, PharmD, DrPH, ScD, ThD, ThM, DMin, DLitt,
    LittD, DMus, DEng?, EngD, DSc, DClinPsy, DProf, DBA, DMA, DNP, DPT, DSW, DHA, DPM, DDS, DMD,
    DVM, VMD, AuD?, OTD, MD, JD, SJD, JSD, DC, DD, ND, OD?, DO?,

    BA?, MA?, BS, MS?, BSc, MSc, MSci, BEng?, MEng?, BEd, MEd?, MSEd, BTech, MTech, BArch?, MArch?,
    BMus, MMus, BCom, MCom, BComm, BPharm, MPharm, MChem, MPhys, MMath, MRes, MSt, MLitt, MDiv,
    BTh, MTh, MAcc, BASc, MASc, BAppSc, BMedSci, MMed, BFA, MFA, BBA, MBA?, EMBA, MPA, MPH, MPP,
    MSPH, MHA, MHS, MHSc, MLIS, MLS, MSW, BSW, MSN, BSN, BScN, MScN, BN, MN, MSEE, BSEE, BSME,
    MSCE, MPAS, MTS, BCA, MCA, BCL, LLB, LLM, LLD, LL.B., LL.M., LL.D., MB, BM, ChB, BCh, BChir,
    MCh, ChM, BAO?, MBBS, MBChB, MBBCh, MBBChir, BMBS, BMBCh, BDS, MDS, BVSc, BVMS, BVetMed, BAMS,
    BHMS, DNB, PGCE, PGDE, PGDip, PGCert, PGDM, GradDip, DipHE, CertEd, DipEd, DipM, DipArch,
    DipLP, BSocSc, MSocSc, BBus, MBus, BPsych, MPsych, MEcon, MFin, MDes, BDes, HND, HNC, QTS,
    CELTA?, TESOL, Hons, Oxon, Cantab,

    RN, LPN, LVN, NP, APRN, ARNP, APN, CRNA, CRNP, CNM, CNS, CNA, CNP, CNE, CNL, CEN?, CNOR, CCRN,
    CPNP, FNP, ANP, AGNP, ACNP, AGACNP, AGPCNP, PMHNP, WHNP, NNP, OCN, RGN, RMN, RNC, BC, NEA-BC,
    NE-BC, PA?, PA-C, PT, OT, OTR, OTR/L, COTA?, PTA, ATC, CSCS, OCS, SLP, CCC, RD, RDN, LDN, CDE,
    CDCES, RDH, RRT, RPh, CPhT, BCPS, BCACP, BCOP, EMT, NRP, IBCLC, CHES?, CPH, CPHQ, RHIA, RHIT,
    LAc?, LMT, LCSW, LICSW, LISW, LMSW, LSW, ACSW, LMFT, MFT, LPC, LPCC, LCPC, LMHC, NCC, CADC,
    LADC, CASAC, BCBA, BCaBA, RBT, ABPP, NCSP,

    FACS, FACP, FACC, FACR, FACG, FACEP, FACOG, FACHE?, FAAP, FAAN, FAAD, FAAO, FAAFP, FAANP,
    FAAOS, FAHA, FASN, FASCO, FCCP, FCCM, FSCAI, FAGD, FRCP, FRCS, FRCA, FRCR, FRCPC, FRCSC,
    FRCPE, FRCPI, FRCSI, FRCSEd, FRCGP, FRCOG, FRCEM, FRCN, FRCPCH, FRCPath, FRCPsych, FRCOphth,
    FRCVS, MRCP, MRCS, MRCGP, MRCOG, MRCPCH, MRCPI, MRCPsych, MRCPath, MRCVS, MRPharmS, MCSP,
    DRCOG, DCH, CCFP, FCFP, FCPS, FRACP, FRACS, FRACGP, FANZCA, FACEM, FRANZCP, FRANZCR, FRANZCOG,
    FRNZCGP, MBACP, MBPsS,

    CPA, CFA, CFP, CFE, CMA, CIA?, CGMA, CAIA?, CIMA?, CA?, EA?, ACA?, FCA, ACCA, FCCA, ACMA, FCMA,
    CTA, ChFC, CLU, CPCU, CRPC, CPWA, FRM, FSA, FIA?, FCAS, MAAA, CCIM, CAMS, CAE?, CFRE, PMP,
    PgMP, CAPM, PMI-ACP, CSM, CSPO, CBAP, CSCP, CPIM, CPSM, ITIL, PHR, SPHR, GPHR, SHRM, SHRM-CP,
    SHRM-SCP, CIPD, MCIPD, FCIPD, MCIPS, CISSP, CISA, CISM, CRISC, CCSP, CEH?, OSCP, CIPP, CIPM,
    CCNA, CCNP, CCIE, MCSE, MCSA, CSP, CIH, PE?, PEng?, EIT, PLS, AIA?, FAIA, NCARB, AICP, ASLA,
    ASID, LEED, LEED AP, RIBA?, FRIBA, RICS, MRICS, FRICS, MRTPI, MCIOB, FCIOB, CEng, IEng, CPEng,
    CEnv, CSci, CChem, CPhys, CBiol, CMath, CStat, CPsychol, CMgr, CITP, EngTech, MIET, FIET,
    MICE?, FICE?, MIEEE, FIEEE, MIMechE, FIMechE, MIStructE, FIStructE, MIChemE, FIChemE, MInstP,
    FInstP, MBCS, FBCS, FCMI, CMIOSH, FHEA, SFHEA, PFHEA, MCIM, FCIM, MCIEEM, MCIArb, FCIArb,

    OBE?, MBE, CBE, DBE, KBE, GBE, BEM?, KCB, GCB, DCB, CB, CMG, KCMG, DCMG, GCMG, MVO, LVO, CVO,
    KCVO, DCVO, GCVO, OM?, CH, VC, GC, DSO, DSC, DFC, AFC, MC, QPM, KPM, TD, DL, JP, QC, KC, SC,
    PC, MP, MEP, MSP, MLA, MLC, MNA, FRS, FRSE, FRSA, FRSNZ, FAICD, GAICD, FCILEx, FRSC, FRSL,
    FRSB, FRAS?, FRGS, FRHistS, FRAeS, FREng, FMedSci, FBA, RA?, AO?, AM?, AC?, OC?, OAM, MNZM,
    ONZM, CNZM, KNZM, QSM, IAS?, IPS, SJ, OP?, OSB, OFM, OMI?, CSsR, SVD, SDB, RSM,

    USA?, USAF, USN, USMC, USCG, USAR, USNR, USAFR, USMCR, USSF, USPHS, ARNG, RAF?, RAAF, RCAF,
    RNZAF, RNR, RNVR, RAMC, Ret, Retd, Rtd, Esq, CEO, CFO, COO?, CTO, CIO?, CMO, CISO, VP, SVP,
    EVP, HR, IT?, TTEE, JTWROS, ABR, CRS, GRI?,

    et al., et ux., et vir, ed.?, eds., trans.?, comp.?, dec'd`,
  joiners: `
    and, or?, with?, for?, on behalf of, aka?, a.k.a., a/k/a, fka, f.k.a., f/k/a, nka, n/k/a, dba,
    d.b.a., d/b/a, t/a, c/o, s/o, d/o, w/o, h/o, alias?, formerly?, known as, also known as, nee?,
    feat., ft., featuring, vs, versus, vs., o/b/o, FBO`,
  legalForms: `
    Inc, Inc., Incorporated, Corp, Corporation, Ltd, Limited, LLC, L.L.C., PLLC, LLP, LLLP, PLC, plc, inc., ltd, CIC,
    Pty, Pte, Pvt, Co.?, LP?, ULC, JSC, PJSC, OJSC, CJSC, FZE, FZCO, DMCC`,
  institutions: `
    University, Institute, Institution, Academy, College, School, Polytechnic, Seminary, Library,
    Museum, Gallery, Hospital, Hospice, Clinic, Pharmacy, Laboratory, Laboratories, Foundation,
    Association, Society, Federation, Club, Committee, Commission, Department, Ministry,
    Ministries, Agency, Authority, Government, Municipality, Embassy, Organisation, Organization,
    Charity?, Cooperative, Consortium, Coalition, Alliance?, Partnership, Partners, Associates,
    Holdings, Enterprises, Industries, Ventures, Investments, Properties, Realty, Insurance,
    Financial, Consulting, Consultants, Solicitors, Accountants, Architects, Contractors,
    Construction, Engineering, Manufacturing, Logistics, Services, Solutions, Systems,
    Technologies, Technology, Software, Electronics, Communications, Pharmaceuticals, Healthcare,
    Motors, Airlines, Airways, Publishing, Publishers, Productions, Studios, Entertainment,
    Management, Marketing, International, Orchestra, Theatre, Theater, Cathedral, Diocese,
    Synagogue, Mosque, Restaurant, Bakery?, Brewery, Plumbing, Supplies, Group, Hotel, YMCA, YWCA,
    NHS, FC,

    Church?, Chapel?, Temple?, Parish?, Bank?, Trust?, Fund?, Council?, Company?, Union?, Centre?,
    Center?, Press?, Board?, Office?, Estate?, Friends?, City?, County?, State?, Community?,
    National?, Royal?, United?, First?, Central?, Global?, Capital?, Credit?, Savings?, Medical?,
    Health?, Dental?, Baptist?, Methodist?, Catholic?, Lutheran?, Presbyterian?, Episcopal?,
    Research?, Sons?, Bros?, Brothers?, Daughters?, Co?`,
  remarks: `
    others, family, wife, husband, spouse, partner, guest, children, friends, younger, elder, late,
    via, by, to, v, edited, translated, compiled, illustrated, attributed`,
  linkingWords: 'at, on, in, for, to, by, against',
};
