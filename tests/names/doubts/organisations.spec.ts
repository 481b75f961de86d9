import {isOrganisation} from '../../../src/names/doubts/organisations.js';

const listOf = (text) => text.split(';').map((entry) => entry.trim());
const inAnyCase = (text) => [text, text.toLowerCase(), text.toUpperCase()];

function judges(texts, expected) {
  for (const text of texts) expect(isOrganisation(text)).withContext(text).toBe(expected);
}

describe('isOrganisation', () => {
  it('knows legal forms, in any case', () => {
    const firms = listOf(`Acme LLC; eBay Inc.; DB Vertrieb GmbH; Acme, Inc.; Novák s.r.o.; Volvo AB;
      Siemens AG; Aceros Norte, S.A.; Nowak Sp. z o.o.; Maersk A/S;
      Rossi S.p.A.; Nokia Oyj; Lim Sdn Bhd; ООО Ромашка; Smith & Co; Brown and Sons; Acme Co.;
      Acme Widgets (UK) Ltd`);
    judges(firms.flatMap(inAnyCase), true);
  });

  it('knows the words of institutions, in any case', () => {
    const bodies = listOf(`University of Leeds; Leeds Rowing Club; YMCA of Greater Leeds; FC Porto;
      Verein der Freunde; Turnverein Jahn; Helsingin yliopisto; Church of England; Deutsche Bank;
      First Baptist Church; St Mary's Church; The Woodland Trust; Fundación Luz`);
    judges(bodies.flatMap(inAnyCase), true);
  });

  it('takes a form that is also a name only where it stands out', () => {
    judges(['Danone SA', 'Equinor AS'], true);
    judges(['Ricardo Sa', 'RICARDO SA', 'Ana SA'], false);
  });

  it('takes two dotted letters after a short name for initials, unless they were typed with care', () => {
    judges(['Philips N.V.', 'Nestlé S.A.', 'Agrofert a.s.', 'ACEROS DEL NORTE S.A.'], true);
    judges(['RAMESH K.S.', 'Ramesh K.S.', 'deepa n.v.', 'PRIYA RAMAN S.A.', 'ARUN K.K.'], false);
  });

  it('is false for a likely person', () => {
    const people = listOf(`Charlotte Church; Jane Doe, MA; Ana Sa; Ed Ab; Aaron Bank; Smith AG;
      Kowalczyk, S.A.; Ivanov S.A.; Roe JA, Poe AG; Smith FC; Mr. & Mrs. Doe; Kim & Son Heung-min;
      Shirley Temple; Mohamed Ag Najem; Joan Company; Pte John Doe; Jane Doe, MD, PC; Ann;
      Charity Barry; Jose Co; Co, Jose; Jane Doe (Acme Inc.); Jane Doe, University of Leeds; `);
    judges(people.flatMap(inAnyCase), false);
  });
});
