import {isOrganisation} from '../../../src/names/doubts/organisations.js';

const listOf = (text) => text.split(';').map((entry) => entry.trim());
const inAnyCase = (text) => [text, text.toLowerCase(), text.toUpperCase()];

function judges(texts, expected) {
  for (const text of texts) expect(isOrganisation(text)).withContext(text).toBe(expected);
}

describe('isOrganisation', () => {
  it('knows legal forms, in any case', () => {
    const firms = listOf(`Acme LLC; eBay Inc.; DB Vertrieb GmbH; Acme, Inc.; Novák s.r.o.; Volvo AB;
      Siemens AG; Philips N.V.; Nestlé S.A.; Aceros Norte, S.A.; Nowak Sp. z o.o.; Maersk A/S;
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

  it('is false for a likely person', () => {
    const people = listOf(`Charlotte Church; Jane Doe, MA; Ana Sa; Ed Ab; Aaron Bank; Smith AG;
      Kowalczyk, S.A.; Ivanov S.A.; Roe JA, Poe AG; Smith FC; Mr. & Mrs. Doe; Kim & Son Heung-min;
      Shirley Temple; Mohamed Ag Najem; Joan Company; Pte John Doe; Jane Doe, MD, PC; Ann;
      Charity Barry; Jane Doe (Acme Inc.); Jane Doe, University of Leeds; `);
    judges(people.flatMap(inAnyCase), false);
  });
});
