import {_, fill} from '../i18n.js';
import type {FileFault, FileProblem} from '../lists/file-problem.js';
import {printable} from './printable.js';

function unreadable(fault: FileFault, reason: string): string {
  if (fault === 'missing') return _('There is no such file.');
  if (fault === 'folder') return _('This is a folder, not a file.');
  if (fault === 'denied') return _('You do not have permission to read this file.');
  // Translators: {reason} comes from the system, such as “Input/output error”.
  return fill(_('The file could not be read: {reason}.'), {reason});
}

function unwritable(fault: FileFault, reason: string): string {
  switch (fault) {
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
    case 'other':
      // Translators: {reason} comes from the system, such as “Input/output error”.
      return fill(_('Nothing was saved: {reason}.'), {reason});
  }
}

export function describeFileProblem({code, fault, detail = ''}: FileProblem): string {
  return (code === 'unreadable' ? unreadable : unwritable)(fault, printable(detail));
}
