import {_, fill} from '../i18n.js';
import type {FileProblem, PrivateFileProblem} from '../lists/file-problem.js';
import {printable} from './printable.js';

function unreadable({fault}: FileProblem, reason: string): string {
  switch (fault) {
    case 'missing':
      return _('There is no such file.');
    case 'folder':
      return _('This is a folder, not a file.');
    case 'denied':
      return _('You do not have permission to read this file.');
    case 'memory':
      return _('There is not enough memory. Close other programs, or split the file.');
    case 'sandbox':
      return _(
        'Nameify runs in a Flatpak sandbox, which cannot see this file. Choose it with Open in the window, or pass it on standard input.',
      );
    default:
      // Translators: {reason} comes from the system, such as “Input/output error”.
      return fill(_('The file could not be read: {reason}.'), {reason});
  }
}

function stranded({copies}: FileProblem, reason: string): string {
  const message = copies?.old
    ? _(
        // Translators: {reason} comes from the system; {new} and {old} are the places of hidden files.
        'Saving broke off: {reason}. If the file is gone, its new content is in “{new}” and its old content in “{old}”.',
      )
    : // Translators: {reason} comes from the system; {new} is the place of a hidden file.
      _('Saving broke off: {reason}. If the file is gone, its new content is in “{new}”.');
  return fill(message, {
    reason,
    new: printable(copies?.new ?? ''),
    old: printable(copies?.old ?? ''),
  });
}

function unwritable(problem: FileProblem, reason: string): string {
  switch (problem.fault) {
    case 'missing':
      return _('Nothing was saved: the folder does not exist.');
    case 'folder':
      return _('Nothing was saved: this is a folder, not a file.');
    case 'denied':
      return _('Nothing was saved: you do not have permission to write in this folder.');
    case 'read-only':
      return _('Nothing was saved: the file or its disk is read-only.');
    case 'full':
      return _('Nothing was saved: there is no space left on the disk.');
    case 'changed':
      return _('Nothing was saved: another program has changed the file since it was read.');
    case 'busy':
      return _('Nothing was saved: another program is still using the file.');
    case 'memory':
      return _('Nothing was saved: there is not enough memory.');
    case 'sandbox':
      return _(
        'Nothing was saved: Nameify runs in a Flatpak sandbox, which cannot reach this folder. Choose it with Save As in the window, or redirect standard output.',
      );
    case 'stranded':
      return stranded(problem, reason);
    case 'other':
      // Translators: {reason} comes from the system, such as “Input/output error”.
      return fill(_('Nothing was saved: {reason}.'), {reason});
  }
}

export function describeFileProblem(problem: FileProblem): string {
  const describe = problem.code === 'unreadable' ? unreadable : unwritable;
  return describe(problem, printable(problem.detail ?? ''));
}

export function describePrivateFileProblem({path, cause}: PrivateFileProblem): string {
  const values = {path: printable(path)};
  if (cause === 'damaged')
    return fill(
      _(
        // Translators: {path} is a file.
        '{path} is damaged, so Nameify neither uses nor changes it. Repair the file, or delete it to start afresh.',
      ),
      values,
    );
  if (cause === 'newer')
    return fill(
      _(
        // Translators: {path} is a file.
        '{path} is from a newer version of Nameify, so this version neither uses nor changes it.',
      ),
      values,
    );
  // Translators: {file} is the name of a file, {message} a whole sentence.
  return fill(_('{file}: {message}'), {file: values.path, message: describeFileProblem(cause)});
}
