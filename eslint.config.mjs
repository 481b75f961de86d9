import js from '@eslint/js';
import tseslint from 'typescript-eslint';

const readonly = (names) => Object.fromEntries(names.split(' ').map((name) => [name, 'readonly']));

/** Files in `folder` may import only the project's `allowed` folders and the `gi` libraries. */
function layer(folder, allowed, gi) {
  const patterns = [
    {
      regex: `^(\\.\\./)+(?!\\.\\./|(${[folder, ...allowed].join('|')})[/.])[^/]+/`,
      message: `${folder}/ may import only: ${allowed.join(', ') || 'itself'}.`,
    },
    {
      regex: gi.length
        ? `^gi://(?!(${gi.join('|')})\\b)`
        : '^(gi://|system$|gettext$|(\\.\\./)+(i18n|installation)\\.js$)',
      message: `${folder}/ may use only these platform libraries: ${gi.join(', ') || 'none'}.`,
    },
  ];
  return {files: [`src/${folder}/**`], rules: {'no-restricted-imports': ['error', {patterns}]}};
}

const pure = ['names', 'editing', 'lists'];
const gio = ['GLib', 'GObject', 'Gio', 'GioUnix'];
const gtk = [...gio, 'Gdk', 'Gtk', 'Pango'];

export default tseslint.config(
  {ignores: ['dist', 'build', '.cache']},
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    files: ['src/**/*.ts'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: {parserOptions: {projectService: true}},
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', {allowExpressions: true}],
    },
  },
  {
    files: ['**/*.mjs'],
    languageOptions: {globals: readonly('Buffer URL console performance process setTimeout')},
  },
  {rules: {eqeqeq: 'error'}},
  layer('editing', [], []),
  layer('names', ['editing'], []),
  layer('lists', ['names', 'editing'], []),
  layer('entry', ['names', 'editing'], gtk),
  layer('messages', pure, ['GLib']),
  layer('storage', [...pure, 'messages'], gio),
  layer('cli', [...pure, 'messages', 'storage'], gio),
  layer('app', [...pure, 'messages', 'storage', 'entry', 'data'], [...gtk, 'Adw']),
);
