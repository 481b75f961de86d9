import js from '@eslint/js';
import tseslint from 'typescript-eslint';
import {importRules} from './build-aux/import-rules.mjs';

const readonly = (names) => Object.fromEntries(names.split(' ').map((name) => [name, 'readonly']));

/** Files in `folder` may import only the project's `allowed` folders and the `gi` libraries. */
function layer(folder, allowed, gi) {
  const regex = gi.length
    ? `^gi://(?!(${gi.join('|')})\\b)`
    : '^(gi://|system$|gettext$|(\\.\\./)+(i18n|installation)\\.js$)';
  const message = `${folder}/ may use only these platform libraries: ${gi.join(', ') || 'none'}.`;
  return {
    files: [`src/${folder}/**`],
    rules: {
      'no-restricted-imports': ['error', {patterns: [{regex, message}]}],
      'nameify/folders': ['error', allowed],
    },
  };
}

/**
 * A folder's subfolders, from the top: each imports only those further down. Those in one list are
 * peers, and `.` stands for the folder's own files.
 */
const ORDER = {
  'src/names': [['.'], ['matching'], ['parts'], ['doubts'], ['casing'], ['languages'], ['text']],
  'src/lists': [
    ['draft'],
    ['questions'],
    ['duplicates'],
    ['split'],
    ['review'],
    ['formats'],
    ['layout'],
    ['encoding'],
    ['.'],
  ],
  'src/lists/layout': [['sections'], ['columns'], ['cells'], ['words'], ['.']],
  'src/app': [
    ['.'],
    ['workspace'],
    ['field', 'questions', 'table', 'split', 'duplicates', 'files', 'preferences'],
    ['widgets'],
  ],
};

const pure = ['names', 'editing', 'lists'];
const gio = ['GLib', 'GLibUnix', 'GObject', 'Gio', 'GioUnix'];
const gtk = [...gio, 'Gdk', 'Gtk', 'Pango'];
const formats = (...names) => ({
  patterns: [
    {
      regex: `(^|/)(${names.join('|')})/`,
      message: 'Nothing outside formats/ knows which format a table came from.',
    },
  ],
});

export default tseslint.config(
  {ignores: ['dist', 'build', '.cache']},
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    files: ['src/**/*.ts'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: {parserOptions: {projectService: true}},
    plugins: {nameify: {rules: importRules}},
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', {allowExpressions: true}],
      'nameify/order': ['error', ORDER],
      'nameify/no-circles': 'error',
    },
  },
  {
    files: ['src/**/*.ts'],
    ignores: ['src/lists/formats/**'],
    rules: {
      '@typescript-eslint/no-restricted-imports': [
        'error',
        formats('delimited', 'workbook', 'vcard'),
      ],
    },
  },
  {
    files: ['**/*.mjs'],
    languageOptions: {
      globals: readonly('Buffer TextDecoder URL console performance process setTimeout'),
    },
  },
  {rules: {eqeqeq: 'error'}},
  layer('editing', [], []),
  layer('names', ['editing'], []),
  layer('lists', ['names', 'editing'], []),
  layer('entry', ['names', 'editing'], gtk),
  {
    ...layer('entry', ['names', 'editing'], [...gtk, 'Adw']),
    files: ['src/entry/widgets/name-row.ts'],
  },
  layer('messages', pure, ['GLib']),
  layer('storage', [...pure, 'messages'], gio),
  layer('cli', [...pure, 'messages', 'storage'], gio),
  layer('app', [...pure, 'messages', 'storage', 'entry'], [...gtk, 'Adw']),
);
