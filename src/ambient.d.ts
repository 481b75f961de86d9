import '@girs/gjs';
import '@girs/gjs/ambient';
import '@girs/gjs/dom';
import '@girs/gtk-4.0/ambient';
import '@girs/adw-1/ambient';
