import {isCommandLine} from '../../src/cli/is-command-line.js';
import {ROOT} from '../support/process.js';
import {textAt} from '../storage/helpers.js';
import {workplace} from './helpers.js';

describe('The command line', () => {
  const nameify = (args) => workplace().nameify(args);

  it('leaves files, and no arguments, to the window', () => {
    const forWindow = [[], ['a.csv'], ['./format'], ['--gapplication-service'], ['--', '-a.csv']];
    const forUs = [
      ['format'],
      ['clean'],
      ['-h'],
      ['--version'],
      ['--colour'],
      ['a.csv', '--check'],
    ];
    expect([forWindow.filter(isCommandLine), forUs.filter(isCommandLine)]).toEqual([[], forUs]);
  });

  it('tells its version', async () => {
    expect((await nameify(['--version'])).stdout).toBe(`nameify ${BUILD.version}\n`);
  });

  it('has help, whose every option is in the manual and the man page', async () => {
    const manuals = ['docs/command-line.md', 'data/nameify.1'].map((path) =>
      textAt(`${ROOT}/${path}`).replaceAll('\\-', '-'),
    );
    for (const args of [['-h'], ['format', '--help'], ['clean', '--help']]) {
      const {status, stdout, stderr} = await nameify(args);
      expect([status, stderr]).toEqual([0, '']);
      for (const manual of manuals)
        expect(stdout.match(/--[a-z]+/g).filter((option) => !manual.includes(option))).toEqual([]);
    }
  });

  const mistakes = [
    [['--colour'], 'no option --colour'],
    [['--locale', 'de', 'format'], 'Name a command first'],
    [['format', '--check'], 'no option --check'],
    [['format', '--locale'], '--locale needs a value'],
    [['format', '--locale', 'not a tag'], 'not “not a tag”'],
    [['format', '--encoding=klingon'], '“klingon” is not an encoding'],
    [['clean'], 'Name a file'],
    [['clean', 'a', 'b'], 'only one file'],
    [['clean', 'a', '--output', '--check'], '--output needs a value'],
    [['clean', 'a', '--check=yes'], '--check takes no value'],
    [['clean', 'a', '--check', '--output', 'b'], 'cannot be used with --output'],
    [['clean', 'a', '--separator', 'x'], 'comma, semicolon'],
    [['clean', 'a', '--header', '0'], 'line number or none'],
  ];
  for (const [args, message] of mistakes) {
    it(`explains what is wrong with ${args.join(' ')}`, async () => {
      const {status, stdout, stderr} = await nameify(args);
      expect([status, stdout]).toEqual([2, '']);
      expect(stderr).toContain(message);
    });
  }
});
