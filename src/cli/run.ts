import {VERSION} from '../installation.js';

export function isCommandLine(args: readonly string[]): boolean {
  return args[0] === '--version';
}

export function runCommandLine(args: readonly string[]): number {
  print(`nameify ${VERSION}`);
  return args.length === 1 ? 0 : 2;
}
