import {gives, keeps, restores} from '../helpers.js';

describe('in a name that shows care', () => {
  it('what there is no reason to call an accident stays', () => {
    keeps({
      en: `d’Aubignac; le Carré, John; Joe DeSa; JaVon Shelby; JamesOn Curry; Terry deRoy Gruber;
        Tanguy NDombele; Luc Mbah a Moute; Oscar yi Hou; Mohamed Agha-mir; D'mani Martinus;
        LA Goolsby; OG Anunoby; Ian MacHale; Ian MacKie; Ian MacIain`,
      und: 'XiaoLi Tang; XiaoLi; ChiaYu Chen; Wen-tau Yih',
    });
  });

  it('a slip is still fixed', () => {
    gives('en', {
      'joHn Doe': 'John Doe',
      'JoHn Doe': 'John Doe',
      'JOhn Doe': 'John Doe',
      'CHris Doe': 'Chris Doe',
      'John SmIth': 'John Smith',
      'John DoE': 'John Doe',
      'WiLliam Doe': 'William Doe',
      'John DOE': 'John Doe',
      'DOE, John': 'Doe, John',
      'Doe, JOHN': 'Doe, John',
      'Doe, jane': 'Doe, Jane',
      'Mary Ann SMITH': 'Mary Ann Smith',
      'Mary jo Smith': 'Mary Jo Smith',
      'Ann Smith-jones': 'Ann Smith-Jones',
      'Rebecca st. James': 'Rebecca St. James',
      'Yo-Yo MA': 'Yo-Yo Ma',
      'Jean NGUYEN': 'Jean Nguyen',
      'Jean DUPONT, Marie ROUX': 'Jean Dupont, Marie Roux',
      'DUPONT Jean, ROUX Marie': 'Dupont Jean, Roux Marie',
      'John Smith, mary Jones': 'John Smith, Mary Jones',
    });
  });

  it('the damage of other programs is repaired', () => {
    gives('en', {
      'Rui MacHado': 'Rui Machado',
      'Rui MacHADO': 'Rui Machado',
      'MacIej Nowak': 'Maciej Nowak',
      'Ana MacIas': 'Ana Macias',
      'Jan MacKiewicz': 'Jan Mackiewicz',
      'JosÉ Ruiz': 'José Ruiz',
      'Hans MÜller': 'Hans Müller',
      "Gabriele D'annunzio": "Gabriele D'Annunzio",
    });
  });
});

describe('formatting', () => {
  it('goes on until the name would not change again', () => {
    gives('en', {'The, Meng THE. THE/Smith': 'The, Meng The. The/Smith'});
  });
});

describe('a romanised syllable', () => {
  it('is neither initials nor a particle, also with no language given', () => {
    const names = `Wei Lv; Lv Wei; Kevin Lv; Tsz Kin Wong; Wong Tsz Kin; Xiao Bin Wang; Wang Bin Wei;
      Soo Bin Park; Kevin Bin Li; Li De Ming; Xiao De Zhang; Wang, Xiao Bin; Zhang Da Wei`;
    restores({und: names, en: names, de: 'Wang De Ming', ms: 'Tan Bin Hock'});
  });

  it('is not seen in other names', () => {
    restores({und: 'LV Smith; Ali bin Hassan; Kim van Dam; Ana de Lima', nl: 'Kim de Jong'});
  });
});

describe('a name typed with care', () => {
  it('keeps what is not plainly an accident', () => {
    keeps({
      en: `Thandi MaDlamini; MaDlamini; Nomsa NoMzamo Dube; Pat OBrien; OBrien; Pat OGorry; Ann DAngelo;
        Seán ÓBriain; Hall, MR; Hall DR; Sipho Mcwabeni; Mcanyana; Hall, Deng; Ann OG Hall; Tom Reed Frics;
        JoséLuis Ruiz; Ann DeÁngelo; DeSclafani; Ali wad Omar`,
      de: 'Karl tom Dieck; Eva vor dem Esche; Jan uit het Broek',
      fr: "Pierre Du Lac; Louis d' Arvelle",
      pt: 'Carvalhal, Álvaro do; Sá, Manuel da Cunha e',
    });
  });

  it('is still corrected where it has a slip', () => {
    gives('en', {
      'Pat OLson': 'Pat Olson',
      'OLiver Hall': 'Oliver Hall',
      'Ann DAvis': 'Ann Davis',
      'Ann MaRtin': 'Ann Martin',
      'Ann Mclain': 'Ann McLain',
      'Ann Mchale': 'Ann McHale',
      'Mary lou Smith': 'Mary Lou Smith',
      'tom Hall': 'Tom Hall',
      'Hall, John e': 'Hall, John E',
      'MR Tom Hall': 'Mr Tom Hall',
    });
  });
});

describe('what programs that know only ASCII make of accents', () => {
  it('is repaired', () => {
    gives('fr', {
      'HéLèNe Roux': 'Hélène Roux',
      'FrançOis GarcíA': 'François García',
      'éLodie Roux': 'Élodie Roux',
      'ÓLafur Berg': 'Ólafur Berg',
      MüLler: 'Müller',
      'RENé ROY Anne': 'René Roy Anne',
    });
    gives('pt', {'JOãO BRAGA DE Sá': 'João Braga de Sá'});
    gives('vi', {'TRầN VăN Hà': 'Trần Văn Hà'});
  });
});

describe('short words beside a family name', () => {
  it('are read as generations, initials and names', () => {
    restores({
      en: `Whitlock Jr., Gerald P.; Whitlock Jr, Gerald P; Oakley Jr., Walter T. PhD MD;
        Smith JR, Jones AB`,
      fr: 'Pierre du Lac',
    });
    gives('en', {'ZHOU Y;PORTER KL': 'Zhou Y;Porter KL'});
  });
});
