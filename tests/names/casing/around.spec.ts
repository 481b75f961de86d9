import {personName} from '../../../src/core.js';
import {gives, keeps, restores} from '../helpers.js';

describe('credentials', () => {
  it('are restored after a comma', () => {
    restores({
      en: `Jane Doe, MA; Jane Doe, LCSW; Jane Doe, APRN, FNP-BC; Jane Doe, MEng; Jane Doe, DO;
        Jane Doe, Ph.D.; Jane Doe, Ph. D.; Jane Doe, M.Sc.; Jane Doe, LL.M.; Jane Doe, Psy.D.;
        Jane Doe, M.Ed; Jane Doe, PA-C; Jane Doe, OTR/L; Jane Doe, MD, PhD, FACS; Jane Doe, MD/MPH;
        Jane Doe, Esq.; Doe, Jane, MBA; Smith, PhD; John Doe, Jr., CPA; J. Smith, MA;
        Jane Doe, SHRM-CP; Jane Doe, LEED AP; Col. John Doe, USAF (Ret.); Jane Doe, CPHIMS;
        Jane Doe, MD and John Roe, DDS; Jane O'Neill, BA; Jane van Dam, MS;
        Jane Doe, EMT-P; Jane Doe, CIPP/E; Jane Doe, MRCP(UK); Jane Doe, MBA Candidate;
        Smith, J. (ed.); Smith and Jones (eds.); Jane Doe, EdS`,
      cs: 'Jan Novák, CSc.; Eva Malá, DiS.; Jan Novák, Ph.D.; Jan Novák a kol.',
      de: 'Hans Weber, MdB; Eva Lang, M.A.; Hans Weber (Hrsg.); Hans Weber, Oberst a.D.',
      da: 'Lars Holm, ph.d.',
      fi: 'Matti Virtanen, KTM; Matti Virtanen, DI',
      hr: 'Ivan Horvat, dipl. ing.; Ana Kos, dr. med.',
      id: `Siti Lestari, S.Pd., M.Si.; Budi Santoso, S.Kom; Budi Santoso, S.H., M.H.; Budi, S.Pd;
        Budi Santoso, Sp.OG; Budi Santoso, SE, MM`,
      ru: 'Иван Петров, к.т.н.; Петров и др.',
      tr: 'Ali Kaya, PhD; Ali Kaya, CISSP',
    });
  });

  it('are restored without a comma', () => {
    restores({
      en: `John Smith MBA; Jane Doe BA (Hons); Jane Doe MB ChB FRNZCGP; Tom Reed FRICS; Jane Doe MA;
        Jane Doe BSc (Hons) MRICS; Sir John Smith KBE; John Smith OBE; Jane Doe MA (Oxon);
        Rt Hon Jane Doe MP; John Smith III MD; Smith MD, John; Jane Doe RN BSN; Jane Doe (PhD);
        Wei Chen PhD; Jane Doe CEng MIMechE; Jane Doe - CEO`,
      de: 'Hans Weber sen.',
    });
  });

  it('are names where they can be', () => {
    restores({
      en: `Yo-Yo Ma; Doe, Ed; Doe, Ma; van Doe, Ma; Garcia Lopez, Ed; Mr Jack Ma; Jerry J. Ma;
        Wei Ming Ma; Tan Wei Meng; Tran Quoc Bao; Andre Mba Obame; Demba Ba; Juan Carlos Cota;
        Santos Cruz, Ma. Teresa; Peter S. Ip; John Paul March; Md Abdul Karim; Ann Lee-Ma`,
    });
    keeps({en: 'Jean Paul Mba; Amadou Tidiane Ba; Rahman, Md; Abdul Md; Wang Li, Meng'});
  });

  it('are kept as typed, listed or not', () => {
    keeps({
      en: `Jane Doe, FASE; Jane Doe, MStat; Jane Doe BScX; Jane Doe FAICX; Jane Doe, MD, FOMA;
        John Doe DSC; John Doe, DSc; Jane Doe, esq.; Jane Doe, ICU Nurse; Jane Doe (ACME);
        Jane Doe, editor; Jane Doe, head of sales; Jane Doe (deceased); Jane Doe, DipABRSM`,
    });
  });

  it('are repaired in a name that is otherwise right', () => {
    gives('en', {
      'Jane Doe, Md': 'Jane Doe, MD',
      'Jane Doe Phd': 'Jane Doe PhD',
      'Jane Doe, Mba': 'Jane Doe, MBA',
      'Jane Doe, PHD': 'Jane Doe, PhD',
      'Jane Doe, rn': 'Jane Doe, RN',
      'Jane Doe Ba (Hons)': 'Jane Doe BA (Hons)',
      'Smith Et Al.': 'Smith et al.',
    });
  });
});

describe('titles', () => {
  it('are restored in their own language', () => {
    restores({
      cs: 'MUDr. Jan Novák, CSc.; doc. RNDr. Eva Malá; Ing. arch. Jan Novák; Novák Jan, JUDr.',
      de: `Prof. Dr. med. Hans Weber; Dr. rer. nat. Eva Lang; Dr.-Ing. Hans Weber; Dr. Phil Jones;
        Dipl.-Ing. (FH) Eva Lang; Prof. Dr. Dr. h.c. mult. Hans Weber; Dr. med. dent. Eva Lang;
        PD Dr. phil. habil. Eva Lang; Dr. H. C. Andersen; Univ.-Prof. Dr. med. univ. Eva Lang;
        Mag.a Eva Lang; Weber, Dr. med. Hans; Dipl.-Psych. Eva Lang; Herr Dr. jur. von Arnim`,
      en: 'Dr. AJ Smith; SSgt John Doe; LCDR Jane Doe; Lt. Col. John Doe; WG Grace; PR Smith',
      es: 'Sr. y Sra. Pérez; Lic. Ana Ruiz',
      fr: 'M. et Mme Dupont; Mlle Anne Martin; Pr Jean Martin',
      hr: 'prof. dr. sc. Ivan Horvat',
      hu: 'dr. Nagy Péter; özv. Kiss Jánosné',
      it: 'Dott.ssa Anna Rossi; Rossi Prof.ssa Anna; Gent.ma Sig.ra Anna Rossi; Ing. Mario Rossi',
      nl: 'prof. dr. ir. Jan de Vries',
      pl: 'dr hab. inż. Jan Nowak; prof. dr hab. n. med. Anna Nowak; mgr Anna Nowak',
      ru: 'проф. Иван Петров',
      tr: 'Doç. Dr. Ali Kaya',
    });
  });

  it('are restored in other languages too, where they cannot be a name', () => {
    restores({
      en: `MUDr. Jan Novák; Dr. med. Hans Weber; Dott.ssa Anna Rossi; Prof. Dr. Hans Weber;
        Prof. Ing. Mario Rossi; Dr. In Soo Kim; Med. Ali Ben Salah; Pan Wei`,
    });
  });

  it('are kept as typed', () => {
    keeps({
      en: 'dr hab. inż. Jan Nowak; prof. dr. Jan de Vries; CAPT Jane Doe; Pfc. John Doe; MS Dhoni',
      pt: 'Sr.a Ana Silva; cel. João Silva',
      nl: 'Prof. dr. J. de Vries; de heer J. de Vries; mevr. A. Smit; H. graaf van Hagenaar',
      pl: 'Dr hab. Jan Nowak; pani Anna Nowak',
      und: 'dr Jan Nowak; H. graaf van Hagenaar; dott. Mario Rossi; Dr. scient. pol. Per Dahl',
    });
  });

  it('are repaired', () => {
    gives('cs', {'Mudr. Jan Novák, Csc.': 'MUDr. Jan Novák, CSc.'});
    gives('de', {'Dr. Med. Hans Weber': 'Dr. med. Hans Weber'});
    gives('it', {'Dott.Ssa Anna Rossi': 'Dott.ssa Anna Rossi'});
    gives('en', {'mr. John Smith': 'Mr. John Smith', 'PROF John Smith': 'Prof John Smith'});
  });
});

describe('joining words', () => {
  it('are in lower case between names', () => {
    restores({
      ca: 'Jordi i Anna Puig',
      cs: 'Jana Nová roz. Malá; Jan a Eva Novákovi',
      de: 'Hans und Eva Weber; Eva Lang, geb. Weber; Eva Lang verw. Weber',
      en: `Mr. and Mrs. Doe; Mr. & Mrs. Doe; John Smith aka Johnny; John Smith a.k.a. Johnny;
        Smith, Doe, et al.; John or Jane Doe; Jane Doe c/o John Roe; Jane Doe f/k/a Jane Roe;
        Priya d/o Raman; Priya w/o Kumar; Jane Doe nee Roe; Anna och Per Lind; John & TJ Doe`,
      fi: 'Matti ja Liisa Virtanen; Liisa Aho o.s. Niemi',
      fr: 'Anne Martin épouse Roux; Anne Martin née Roux; Jean, comte de Paris',
      hu: 'Nagy Péter és Kiss Anna',
      id: 'Budi dan Siti',
      it: 'Mario e Anna Rossi',
      nl: 'Jan en Els de Vries; Els Smit e/v de Vries; H. graaf van Hagenaar; Jan de Graaf van Dam',
      no: 'Kari og Ola Nordmann',
      pl: 'Jan i Anna Nowak; Anna Nowak z domu Kos; Anna Nowak z d. Kos',
      ru: 'Иван и Анна Петровы',
      sv: 'Anna och Per Lind; Anna Lind född Berg',
      tr: 'Ali ve Ayşe Kaya',
      und: 'Pau Roig-i-Serra; Juan y María Pérez; Ravi a/l Muthu',
    });
  });

  it('are names or initials elsewhere', () => {
    restores({
      cs: 'Jan A Novák; Jan A. Petr Novák',
      de: 'Hans U. Peter Weber',
      en: `Metin And; John Dan Smith; Tan Siew Nee Lin; Chou En Lai; John A. K. A. Smith;
        Ann I Lee Smith; Watchman Nee`,
    });
  });

  it('are kept as typed, and repaired where they cannot be a name', () => {
    keeps({en: 'Jan en Els Smit; John Smith AKA Johnny; Priya D/O Raman; Peter With Hansen'});
    keeps({de: 'Hans u. Eva Weber; Oberst a. D. Hans Weber', sv: 'Anna Lind f. Berg'});
    gives('en', {'Mr. And Mrs. Doe': 'Mr. and Mrs. Doe', 'John AND Jane Doe': 'John and Jane Doe'});
  });
});

describe('what else stands around a name', () => {
  it('is restored: ordinals, pronouns and second names', () => {
    restores({
      en: `Jason Smith 3rd; Jason Smith the 3rd; Jane Doe (she/her); Sam Doe (they/them/theirs);
        Jane Doe, PhD (she/her); He/Wang; Ann Lee/Bob Roe; Ann Lee / Bob Roe; Ali @ Abu Bakar;
        !Xóõ; Ann !Xóõ; N!xau Toma`,
      de: 'Eva Lang (sie/ihr)',
      fr: 'Albert 1er',
    });
    gives('en', {'John Smith 3Rd': 'John Smith 3rd', 'John Smith The 3RD': 'John Smith the 3rd'});
    keeps({en: 'Jane Doe (She/Her)'});
  });

  it('is cased while it is typed, too', () => {
    const names = `Priya d/o; Priya d/o R; Mr. & Mrs. D; Jason Smith 3r; Jason Smith 3rd; Ali @ A;
      Ann Lee/B; Jane Doe (she/; Jane Doe (she/h; Jane Doe (she/her); !Xóõ; Jane Doe, MD; Ann and B`;
    for (const name of names.split(';').map((one) => one.trim()))
      for (const typed of [name, name.toLowerCase(), name.toUpperCase()])
        expect(personName({locale: 'en'})(typed))
          .withContext(typed)
          .toBe(name);
  });

  it('is restored: the initials in a list of authors', () => {
    restores({
      en: `Smith JA, Jones ME; Roe JA, Smith DE, van Dam AB; Smith J, Jones ME; Smith JA et al.;
        Jet Li, Yao Wu; John Doe Jr, Jane Doe MD; Ann Lee, Bob Roe`,
    });
    keeps({en: 'Smith JA; Smith, JA; Smith MA; Smith JR; Tolkien JRR; Wang XL, Li Y; Lee AJK'});
  });
});

describe('an organisation', () => {
  it('has its legal form restored', () => {
    restores({
      cs: 'Novák s.r.o.; Novák, spol. s r.o.; Škoda Auto a.s.',
      da: 'Maersk A/S; Holm ApS',
      de: `Weber GmbH; Weber GmbH & Co. KG; Siemens AG; Turnverein Jahn e.V.; Lang gGmbH;
        Weber UG (haftungsbeschränkt); Verein für Kunst`,
      en: `Acme LLC; Acme, Inc.; Acme Pty Ltd; IBM Corp; Smith & Jones LLP; Weber GmbH; Novak A.S.;
        University of Leeds; YMCA of Greater Leeds; Jane Doe, Acme LLC; St Mary's Church`,
      es: 'Aceros Norte, S.A. de C.V.; Casa Pepe SL',
      fr: 'Dupont SARL; Danone SA; SARL Dupont',
      hr: 'Horvat d.o.o.',
      it: 'Rossi S.p.A.; Rossi S.r.l.',
      nl: 'Philips NV; Jansen B.V.',
      no: 'Equinor ASA',
      pl: 'Nowak Sp. z o.o.',
      ru: 'ООО Ромашка',
      sv: 'Volvo AB',
      tr: 'Kaya Ticaret A.Ş.',
      und: 'Ana Sa; Ricardo Sa; Ed Ab',
    });
    gives('en', {'Weber Gmbh': 'Weber GmbH', 'Acme Llc': 'Acme LLC', 'Acme llc': 'Acme LLC'});
  });

  it('keeps its own spelling', () => {
    keeps({
      de: 'DB Vertrieb GmbH; ACME GmbH; adidas Vertrieb GmbH',
      en: 'eBay Inc.; Friends of the RSPB; UNICEF Foundation; Acme LTD; Rossi Spa; Acme PLC; Acme plc',
      pl: 'Nowak sp. z o.o.',
    });
  });
});
