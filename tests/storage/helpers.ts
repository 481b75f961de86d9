import GLib from 'gi://GLib?version=2.0';
import Gio from 'gi://Gio?version=2.0';
import {ROOT, run, tempDir} from '../support/process.js';

export const fileAt = (path) => Gio.File.new_for_path(path);
export const bytesAt = (path) => GLib.file_get_contents(path)[1];
export {readFile as textAt} from '../support/process.js';

export function put(path, content) {
  GLib.mkdir_with_parents(GLib.path_get_dirname(path), 0o755);
  GLib.file_set_contents(path, content);
  return path;
}

export function filesIn(path) {
  const entries = fileAt(path).enumerate_children('standard::name', 0, null);
  const names = [];
  for (let info; (info = entries.next_file(null));) names.push(info.get_name());
  return names.sort();
}

export const modeOf = (path) =>
  fileAt(path).query_info('unix::mode', 0, null).get_attribute_uint32('unix::mode') & 0o777;

export const chmod = (path, mode) => fileAt(path).set_attribute_uint32('unix::mode', mode, 0, null);

export const rejection = (promise) =>
  promise.then(
    () => undefined,
    (error) => error.problem ?? error,
  );

/** Runs a shell script in `cwd`, and resolves to its output if it succeeds. */
export async function shellIn(cwd, script) {
  const {status, stdout, stderr} = await run(['sh', '-ec', script], {cwd});
  if (status !== 0) throw new Error(`${script}\n${stderr}`);
  return stdout.trim();
}

/** The access list on one line, as in `u::rw- g::r-- o::---`. */
export const accessListOf = async (path) =>
  (await shellIn('/', `getfacl -cnE '${path}'`)).replace(/^(.)\w+/gm, '$1').replaceAll('\n', ' ');

/** Makes a program for `gjs -m` of a file in this folder. */
export async function bundled(name) {
  const script = `${tempDir()}/${name}.js`;
  const options = '--bundle --format=esm --external:"gi://*" --external:system';
  await shellIn(
    ROOT,
    `node_modules/.bin/esbuild tests/storage/${name}.ts ${options} --outfile='${script}'`,
  );
  return script;
}

/** Has a method of every local file call `fake` instead, which is given the real one. */
export function intercept(method, fake) {
  const real = Gio.File.prototype[method];
  spyOn(Object.getPrototypeOf(fileAt('/')), method).and.callFake(function (...args) {
    return fake((...given) => real.apply(this, given), ...args);
  });
}

/** As a FUSE file system may do: it deletes the target, and then fails to rename. */
export const loseTargetsOfRenames = () =>
  intercept('move_async', (move, target, ...rest) => {
    target.delete(null);
    move(target.get_child('nowhere'), ...rest);
  });
