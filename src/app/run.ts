import Adw from 'gi://Adw?version=1';
import {APP_ID} from '../installation.js';

export function runApp(args: readonly string[]): number {
  const application = new Adw.Application({application_id: APP_ID});
  application.connect('activate', () => new Adw.ApplicationWindow({application}).present());
  return application.run(['nameify', ...args]);
}
