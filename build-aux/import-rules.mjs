// ESLint rules for the project's layout. Imports of types count like any others.
import {existsSync, readFileSync} from 'node:fs';
import {dirname, relative, resolve, sep} from 'node:path';
import ts from 'typescript';

const imported = new Map();

/** The source files that a text imports, each with where in the text it is named. */
function importsIn(file, text) {
  return ts
    .preProcessFile(text)
    .importedFiles.filter(({fileName}) => fileName.startsWith('.') && fileName.endsWith('.js'))
    .map(({fileName, pos}) => ({
      pos,
      target: resolve(dirname(file), fileName.replace(/js$/, 'ts')),
    }));
}

function importsOf(file) {
  if (!imported.has(file))
    imported.set(file, existsSync(file) ? importsIn(file, readFileSync(file, 'utf8')) : []);
  return imported.get(file);
}

/** A chain of imports from one file to another, if there is one. */
function chain(from, to, seen = new Set()) {
  if (from === to) return [to];
  if (seen.has(from)) return undefined;
  seen.add(from);
  for (const {target} of importsOf(from)) {
    const rest = chain(target, to, seen);
    if (rest) return [from, ...rest];
  }
  return undefined;
}

/** The subfolder of `folder` that holds a file; `.` for its own files, undefined for any other. */
function placeIn(folder, file) {
  const [first, ...rest] = relative(folder, file).split(sep);
  if (first === '..') return undefined;
  return rest.length > 0 ? first : '.';
}

/** `fault(file, target, option, root)` says what is wrong with an import, if anything. */
const rule = (fault) => ({
  meta: {schema: false},
  create: (context) => ({
    Program() {
      const {filename, sourceCode, options, cwd} = context;
      for (const {pos, target} of importsIn(filename, sourceCode.text)) {
        const message = fault(filename, target, options[0], cwd);
        if (message) context.report({loc: sourceCode.getLocFromIndex(pos), message});
      }
    },
  }),
});

export const importRules = {
  folders: rule((file, target, allowed, root) => {
    const [from, to] = [file, target].map((path) => placeIn(resolve(root, 'src'), path));
    const isAllowed = to === from || to === '.' || allowed.includes(to);
    return !isAllowed && `${from}/ may import only: ${allowed.join(', ') || 'itself'}.`;
  }),

  order: rule((file, target, orders, root) => {
    for (const [folder, levels] of Object.entries(orders)) {
      const [from, to] = [file, target].map((path) => placeIn(resolve(root, folder), path));
      if (from === undefined || to === undefined || from === to) continue;
      const [above, below] = [from, to].map((place) =>
        levels.findIndex((peers) => peers.includes(place)),
      );
      if (above < 0 || below <= above) return `In ${folder}, ${from} may not import ${to}.`;
    }
    return undefined;
  }),

  'no-circles': rule((file, target, _option, root) => {
    const circle = chain(target, file);
    return (
      circle &&
      `These import each other: ${circle.map((path) => relative(root, path)).join(' → ')}.`
    );
  }),
};
