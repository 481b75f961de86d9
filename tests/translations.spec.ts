import {NAMEIFY, ROOT, readFile, run, tempDir} from './support/process.js';
import {inGerman} from './support/german.js';

describe('The German translation', () => {
  it('covers every message', async () => {
    const template = `${tempDir()}/nameify.pot`;
    expect((await run(['sh', `${ROOT}/build-aux/extract-messages.sh`, template])).status).toBe(0);
    const {status, stderr} = await run(['msgcmp', `${ROOT}/po/de.po`, template]);
    expect([status, stderr]).toEqual([0, '']);
  });

  it('keeps every placeholder', () => {
    const placeholders = (text) => [...new Set(text.match(/\{\w+\}/g))].sort();
    const entries = readFile(`${ROOT}/po/de.po`)
      .replace(/^#.*\n/gm, '')
      .split('\n\n')
      .slice(1);
    expect(entries.length).toBeGreaterThan(200);
    for (const entry of entries) {
      const [source, ...translations] = entry.split('\nmsgstr');
      for (const text of translations)
        expect(placeholders(text)).withContext(source).toEqual(placeholders(source));
    }
  });

  it('reaches the command line', async () => {
    const {stderr} = await run([NAMEIFY, 'clean', '/no/such/file'], {env: await inGerman()});
    expect(stderr).toContain('Diese Datei gibt es nicht.');
  });
});
