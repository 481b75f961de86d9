import {NAMEIFY, ROOT, readFile, run, tempDir} from './support/process.js';
import {inGerman} from './support/german.js';

let extracted;

async function extract() {
  if (extracted) return extracted;
  const path = `${tempDir()}/nameify.pot`;
  const {status, stderr} = await run(['sh', `${ROOT}/build-aux/extract-messages.sh`, path]);
  expect([status, stderr.match(/^src\/.*/gm)]).toEqual([0, null]);
  return (extracted = path);
}

describe('The template for translators', () => {
  it('explains every placeholder', async () => {
    const entries = readFile(await extract())
      .split('\n\n')
      .slice(1);
    const withPlaceholders = entries.filter((entry) => /^msgid.*\{\w+\}/m.test(entry));
    expect(withPlaceholders.length).toBeGreaterThan(50);
    expect(withPlaceholders.filter((entry) => !/^#\. Translators:/m.test(entry))).toEqual([]);
  });

  it('has every comment that the sources address to them, beside a message of that file', async () => {
    const entries = readFile(await extract()).split('\n\n');
    const {stdout} = await run(['grep', '-ro', '// Translators:.*', 'src'], {cwd: ROOT});
    const comments = stdout
      .trim()
      .split('\n')
      .map((line) => line.split('://'));
    expect(comments.length).toBeGreaterThan(50);
    expect(
      comments.filter(
        ([file, text]) =>
          !entries.some((entry) => entry.includes(`#.${text}`) && entry.includes(file)),
      ),
    ).toEqual([]);
  });

  it('has every message, though xgettext can lose its way in a file', async () => {
    const template = readFile(await extract());
    const call = String.raw`\b(?:_|ngettext)\(\s*'\K[^'"\\]+`;
    const {stdout} = await run(['sh', '-c', 'grep -rhozP "$0" src | tr "\\0" "\\n"', call], {
      cwd: ROOT,
    });
    const messages = stdout.replace(/\n$/, '').split('\n');
    expect(messages.length).toBeGreaterThan(200);
    expect(messages.filter((message) => !template.includes(`"${message}`))).toEqual([]);
  });

  it('has no message that a comment was meant for and missed', async () => {
    // A comment on the line above a call that Prettier has broken up goes astray.
    const {stdout} = await run(['grep', '-rn', '-A1', '// Translators:', 'src'], {cwd: ROOT});
    const following = stdout.split('\n').filter((line) => /^[^:]+\.ts-\d+-/.test(line));
    expect(following.filter((line) => !/\b_\(|ngettext\(|-\s*['"]/.test(line))).toEqual([]);
  });
});

describe('The German translation', () => {
  it('covers every message', async () => {
    const template = await extract();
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
