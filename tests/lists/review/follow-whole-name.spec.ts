import {cellReview} from '../../../src/lists/review/cell-review.js';
import {followWholeName} from '../../../src/lists/review/follow-whole-name.js';

const COLUMNS = ['full', 'given', 'family'].map((part) => ({part}));

/** Each cell is its text, or `before>after`. */
function followed(...texts) {
  const cells = texts.map((text) => cellReview(text.split('>')[0], text.split('>').at(-1)));
  followWholeName(cells, COLUMNS);
  return cells.map(({after}) => after).join('|');
}

describe('The parts of a name', () => {
  it('take the words that the whole name has kept', () => {
    expect(followed('Ravi KVS', 'Ravi', 'KVS>Kvs')).toBe('Ravi KVS|Ravi|KVS');
    expect(followed('ravi KVS>Ravi KVS', 'ravi>Ravi', 'kvs>Kvs')).toBe('Ravi KVS|Ravi|KVS');
    expect(followed('bell hooks', 'BELL>Bell', 'HOOKS>Hooks')).toBe('bell hooks|bell|hooks');
  });

  it('do not follow another person, an address, or a word that was changed', () => {
    expect(followed('Tom BMW', 'ANN>Ann', 'BMW>Bmw')).toBe('Tom BMW|Ann|Bmw');
    expect(followed('ann.lee@x.org', 'ann>Ann', 'lee>Lee')).toBe('ann.lee@x.org|Ann|Lee');
    expect(followed('jo ma>Jo MA', 'jo>Jo', 'ma>Ma')).toBe('Jo MA|Jo|Ma');
    expect(followed('JO MA>Jo MA', 'JO>Jo', 'MA>Ma')).toBe('Jo MA|Jo|Ma');
  });

  it('stay as they are where they needed no correction', () => {
    expect(followed('Jan van Dam', 'Jan', 'Van Dam')).toBe('Jan van Dam|Jan|Van Dam');
  });
});
