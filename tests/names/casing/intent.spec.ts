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
