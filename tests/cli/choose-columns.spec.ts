import {workplace} from './helpers.js';

describe('A command that is sure of no column', () => {
  it('names those that may hold people, with their values and the options to give', async () => {
    const {nameify} = workplace();
    const input = 'SKU,Name\nA1,zorba quux\nA2,victoria\n';
    const {stdout, stderr} = await nameify(['clean', '-'], {input});
    expect(stdout).toBe('');
    expect(stderr).toContain('Name (zorba quux; victoria). To include it, give --column 2\n');
    expect((await nameify(['clean', '-', '--column', '2'], {input})).stdout).toContain('Victoria');
  });
});

describe('A column that may hold people, beside sure ones,', () => {
  for (const command of ['clean', 'split', 'duplicates'])
    it(`is named by ${command}`, async () => {
      const input = 'First name,Last name,Zq\nann,lee,victoria\ntom,hall,zorba\n';
      const {stderr} = await workplace().nameify([command, '-'], {input});
      expect(stderr).toContain(
        'Zq (victoria; zorba). To include it, give --column 1 --column 2 --column 3\n',
      );
    });
});
