import {_} from '../i18n.js';
import type {EncodingOptions} from '../lists/encoding/detect.js';
import {LineReader} from '../lists/encoding/line-reader.js';
import {printable} from '../messages/printable.js';
import {describeGuessedEncoding} from '../messages/encodings.js';
import {readCollector} from '../storage/read-collector.js';
import {asProblem} from '../storage/gio.js';
import {UsageError} from './arguments.js';
import {type Command, EXIT_OK} from './command.js';
import {failureIn} from './failure.js';
import {formatHelp} from './help.js';
import {encodingOptions, localeOption} from './option-values.js';
import {hasStrayBytes} from './program-arguments.js';
import {STDOUT, isTerminal, sayAsNameify, standardInput, write} from './streams.js';
import {userRules} from './user-rules.js';

const READ_BYTES = 1 << 16;
const BYTES_BETWEEN_COLLECTIONS = 1 << 20;

/** Answers whatever has arrived before it waits for more, so that it serves as a co-process. */
function stream(options: EncodingOptions, answer: (names: readonly string[]) => void): void {
  const input = standardInput();
  const reader = new LineReader(options);
  let [chunk, hasTold]: [Uint8Array | undefined, boolean] = [undefined, false];
  const noteRead = readCollector(BYTES_BETWEEN_COLLECTIONS);
  while (chunk?.length !== 0) {
    chunk = input.read_bytes(READ_BYTES, null).toArray();
    for (const lines of reader.read(chunk)) {
      if (reader.guessedEncoding && !hasTold) {
        sayAsNameify(describeGuessedEncoding(reader.guessedEncoding));
        hasTold = true;
      }
      answer(lines);
    }
    noteRead(chunk.length);
  }
}

export const format: Command = {
  valued: ['--locale', '--encoding'],
  switches: [],
  help: formatHelp,
  run(args) {
    if (args.operands.some(hasStrayBytes))
      throw new UsageError(_('Names in arguments must be UTF-8. Pass others on standard input.'));
    const options = encodingOptions(args);
    const rules = userRules(localeOption(args));
    const shown = isTerminal(STDOUT) ? printable : (name: string): string => name;
    const answer = (names: readonly string[]): void =>
      write(`${names.map((name) => shown(rules.format(name))).join('\n')}\n`);
    try {
      if (args.operands.length > 0) answer(args.operands);
      else stream(options, answer);
    } catch (error) {
      throw failureIn(_('standard input'), asProblem(error, 'unreadable'));
    }
    return EXIT_OK;
  },
};
