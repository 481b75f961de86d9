import type {Language} from './language.js';

// Patronymics are in lower case; Dutch and Portuguese particles survive.
export const indonesian: Language = {
  code: 'id',
  particles: 'bin, binti',
  titles: 'Prof, Dr, Drs, Dra, Ir., Hj, Bapak, Ibu, Bpk, Ny., Tn, drg., drh., apt., PT?, CV?',
  credentials: `
    S.Pd., M.Pd., S.Pd.I., M.Pd.I., S.Si., M.Si., S.Kom., M.Kom., S.Sos., S.Ag., M.Ag., S.Psi.,
    M.Psi., S.Ked., S.Kep., M.Kep., M.Kes., S.Farm., M.Hum., M.Kn., S.Sn., M.Sn., S.Th., M.Th.,
    S.Pt., S.Hut., S.Ak., M.Ak., S.Gz., S.Tr., A.Md., S.IP., S.ST., S.KM., S.TP., S.STP., S.IK.,
    Sp.PD, Sp.OG, Sp.KJ, Sp.THT, Sp.JP, SPd?, MPd, MSi, SKom, MKom, SSos, SKM, SH, MH, MM, MT, SE?,
    Ak.?, dkk.`,
  joiners: 'dan?',
  legalForms: 'Tbk, Persero',
  institutions: 'Universitas, Sekolah, Yayasan, Koperasi, Kementerian, Perusahaan',
};
