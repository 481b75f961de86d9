import {_} from '../../i18n.js';
import type {Encoding} from '../../lists/encoding/detect.js';
import {concat} from '../../lists/encoding/codec.js';
import {type Output, outputFor} from '../../lists/formats/output/output.js';
import type {Table} from '../../lists/formats/table.js';
import {ProblemError} from '../../lists/problem.js';
import {printable} from '../../messages/printable.js';
import {type LoadedFile, loadFile, loadStream} from '../../storage/load-file.js';
import {PLATFORM} from '../../storage/platform.js';
import {fileAt, realFile} from '../../storage/real-path.js';
import {isStream, saveFile} from '../../storage/save-file.js';
import {Failure, failureIn} from '../failure.js';
import {deferringSignals} from '../signals.js';
import {STDERR, STDOUT, isTerminal, standardInput, write} from '../streams.js';

export const STANDARD_STREAM = '-';

/** A path such as `/dev/stdout` may lead to a file that the shell has open, which must not be replaced. */
function descriptorOf(path: string): number | undefined {
  if (path === STANDARD_STREAM || path === '/dev/stdout') return STDOUT;
  if (path === '/dev/stderr') return STDERR;
  const number = /^\/(?:dev|proc\/self)\/fd\/(\d+)$/.exec(path)?.[1];
  return number === undefined ? undefined : Number(number);
}

export async function readInput(path: string): Promise<LoadedFile> {
  const isStandard = path === STANDARD_STREAM || path === '/dev/stdin';
  return isStandard
    ? {bytes: await loadStream(standardInput()), stamp: ''}
    : loadFile(fileAt(path));
}

/** A terminal gets UTF-8, without control characters that it would act on. */
function forTerminal({codec, markBytes}: Encoding, chunks: readonly Uint8Array[]): string {
  const bytes = concat(chunks).subarray(markBytes);
  const text = codec.decode(bytes) ?? new TextDecoder().decode(bytes);
  return text.replace(/\r\n?/g, '\n').replace(/[^\n\t]+/g, printable);
}

const isSameFile = (a: string, b: string): boolean =>
  realFile(fileAt(a)).equal(realFile(fileAt(b)));

/**
 * How to write a table that is to be saved at `path`. Call it before the work: it throws a `Failure`
 * if the path's extension is that of another format.
 */
export function outputAt(path: string, input: {path: string; table: Table}): Output {
  const source = isSameFile(path, input.path) ? path : input.path;
  try {
    return outputFor(input.table, {target: path, source}, PLATFORM);
  } catch (error) {
    throw failureIn(path, error);
  }
}

/** Saves what `outputAt(…).write` gave. The input is not replaced unless it `isChanged`. */
export async function writeOutput(
  path: string,
  chunks: readonly Uint8Array[],
  input: {path: string; stamp: string; table: Table; isChanged: boolean},
): Promise<void> {
  const fd = descriptorOf(path);
  if (fd !== undefined) {
    const {encoding} = input.table.reading;
    if (!isTerminal(fd)) for (const chunk of chunks) write(chunk, fd);
    else if (encoding) write(forTerminal(encoding, chunks), fd);
    else throw new Failure(_('A workbook cannot be shown in a terminal. Save it with --output.'));
    return;
  }
  // Gio would drop the slash, and make a file where a folder was meant.
  if (path.endsWith('/')) throw new ProblemError({code: 'unwritable', fault: 'folder'});
  const file = fileAt(path);
  const isInput = input.stamp !== '' && isSameFile(path, input.path);
  if (isInput && !input.isChanged) return;
  const expectedStamp = isInput ? input.stamp : undefined;
  // A pipe leaves nothing to clear up, and the wait for its reader cannot be cancelled.
  if (await isStream(file)) await saveFile(file, chunks);
  else
    await deferringSignals((cancellable) => saveFile(file, chunks, {cancellable, expectedStamp}));
}
