/** Two spellings with one key are the same entry. */
export function spellingKey(spelling: string): string {
  return spelling.trim().replace(/\s+/g, ' ').toLowerCase().normalize();
}
