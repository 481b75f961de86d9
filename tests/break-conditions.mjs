// Breaks a seeded sample of the conditions in src/names and src/lists, one at a time, and says which
// of the breaks the specs do not notice. The source on disk is never changed.
//
//   node tests/break-conditions.mjs [--count 60] [--seed 1] [TEXT]...
//
// With a TEXT, only those of the sample are tried whose file or condition holds it.
import {spawnSync} from 'node:child_process';
import {createHash} from 'node:crypto';
import {existsSync, readFileSync, readdirSync, rmSync} from 'node:fs';
import {dirname} from 'node:path';
import {parseArgs} from 'node:util';
import {build} from 'esbuild';
import ts from 'typescript';
import {gjsOptions, root} from '../build-aux/gjs-bundle.mjs';
import {inSandbox} from './support/sandbox.mjs';

const FOLDERS = ['names', 'lists'];
/** A break may leave a loop without an end. */
const GIVE_UP_MS = 5 * 60_000;
const {AmpersandAmpersandToken: AND, BarBarToken: OR} = ts.SyntaxKind;

const filesIn = (folder, ending) =>
  readdirSync(root + folder, {recursive: true})
    .filter((name) => name.endsWith(ending) && !name.includes('.generated.'))
    .map((name) => `${folder}/${name}`)
    .sort();

const operatorOf = (node) =>
  ts.isBinaryExpression(node) && [AND, OR].find((kind) => kind === node.operatorToken.kind);

/** Each operand of `&&` and `||`, and each other test of an `if` or a `?:`, with the constant that disables it. */
function conditionsIn(file) {
  const source = ts.createSourceFile(
    file,
    readFileSync(root + file, 'utf8'),
    ts.ScriptTarget.Latest,
    true,
  );
  const found = [];
  const add = (node, constant) => {
    if (operatorOf(node)) return;
    const [start, text] = [node.getStart(), node.getText().replace(/\s+/g, ' ')];
    const line = source.getLineAndCharacterOfPosition(start).line + 1;
    found.push({
      file,
      line,
      text,
      broken: () => source.text.slice(0, start) + constant + source.text.slice(node.end),
    });
  };
  const visit = (node) => {
    const operator = operatorOf(node);
    if (operator) for (const operand of [node.left, node.right]) add(operand, operator === AND);
    if (ts.isIfStatement(node)) add(node.expression, false);
    if (ts.isConditionalExpression(node)) add(node.condition, false);
    ts.forEachChild(node, visit);
  };
  visit(source);
  return found;
}

/** The specs that stand nearest to a file come first, since the first failure ends a run. */
function specsFor(file) {
  const own = dirname(file).split('/');
  const nearness = (spec) => own.filter((folder, i) => spec.split('/')[i] === folder).length;
  return filesIn(`tests/${own[1]}`, '.spec.ts').sort((a, b) => nearness(b) - nearness(a));
}

async function isNoticed({file, broken}, {dir, env}) {
  const lines = [
    "import {execute} from './tests/support/jasmine.ts';",
    ...['tests/support/set-up.ts', ...specsFor(file)].map((path) => `import './${path}';`),
    'jasmine.getEnv().configure({stopOnSpecFailure: true});',
    'execute();',
  ];
  const options = gjsOptions();
  const breaker = {
    name: 'break',
    setup: ({onLoad}) =>
      onLoad({filter: /\.ts$/}, ({path}) =>
        path === root + file ? {contents: broken(), loader: 'ts'} : undefined,
      ),
  };
  const outfile = `${dir}/specs.js`;
  await build({
    ...options,
    plugins: [breaker, ...(options.plugins ?? [])],
    logLevel: 'error',
    stdin: {contents: lines.join('\n'), resolveDir: root},
    outfile,
  });
  const resultFile = `${dir}/result.json`;
  rmSync(resultFile, {force: true});
  spawnSync('gjs', ['-m', outfile], {
    env: {...env, NAMEIFY_RESULT: resultFile},
    stdio: 'ignore',
    timeout: GIVE_UP_MS,
  });
  return !existsSync(resultFile) || JSON.parse(readFileSync(resultFile)).failed > 0;
}

const {values, positionals} = parseArgs({
  allowPositionals: true,
  options: {count: {type: 'string', default: '60'}, seed: {type: 'string', default: '1'}},
});
// By a hash of each, so that the sample stays the same while other code changes.
const hashOf = ({file, text}) =>
  createHash('sha1').update([values.seed, file, text].join()).digest('hex');
const all = FOLDERS.flatMap((folder) => filesIn(`src/${folder}`, '.ts')).flatMap(conditionsIn);
const sample = [...new Map(all.map((condition) => [hashOf(condition), condition]))]
  .sort(([a], [b]) => (a < b ? -1 : 1))
  .slice(0, Number(values.count))
  .map(([, condition]) => condition)
  .filter(
    ({file, text}) =>
      positionals.length === 0 || positionals.some((one) => (file + text).includes(one)),
  );

await inSandbox(async (sandbox) => {
  // Specs that fail as they are would seem to notice every break.
  for (const {file} of new Map(sample.map((one) => [one.file.split('/')[1], one])).values())
    if (await isNoticed({file, broken: () => readFileSync(root + file, 'utf8')}, sandbox))
      throw new Error(`The specs for ${file} fail without a break.`);
  let noticed = 0;
  for (const condition of sample) {
    const result = await isNoticed(condition, sandbox);
    noticed += result;
    console.log(
      `${result ? 'noticed' : 'MISSED '} ${condition.file}:${condition.line} ${condition.text}`,
    );
  }
  console.log(
    `The specs noticed ${noticed} of ${sample.length} breaks, from ${all.length} conditions.`,
  );
});
