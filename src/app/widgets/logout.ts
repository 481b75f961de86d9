import Gtk from 'gi://Gtk?version=4.0';

/** A switch for the desktop's warning before a logout, which shows `reason` beside the window's name. */
export function logoutInhibitor(window: Gtk.Window, reason: string): (isOn: boolean) => void {
  const {application} = window;
  /** 0 if the desktop has no such thing. */
  let cookie: number | undefined;
  return (isOn) => {
    if (isOn) {
      cookie ??= application.inhibit(window, Gtk.ApplicationInhibitFlags.LOGOUT, reason);
      return;
    }
    if (cookie) application.uninhibit(cookie);
    cookie = undefined;
  };
}
