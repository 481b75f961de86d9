import type {Language} from './language.js';

// Particles of foreign names, as Greek transcribes them.
export const greek: Language = {
  code: 'el',
  particles: 'φον, φον ντερ, βαν, βαν ντερ, ντε, ντε λα, ντα, ντελ, ιμπν, του, της',
  titles: 'Δρ, Καθ',
  credentials: 'κ.ά.',
  joiners: 'και, το γένος',
  legalForms: 'ΕΠΕ, ΙΚΕ, Α.Ε.?, ΑΕ?, Ο.Ε.?',
  institutions: 'Πανεπιστήμιο, Πανεπιστημιο, Ίδρυμα, Σύλλογος, Εταιρεία',
};
