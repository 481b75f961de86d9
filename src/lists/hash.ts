/** Mixes a number into a 32-bit hash. */
export function hashNumber(hash: number, value: number): number {
  const mixed = Math.imul(hash ^ (value + 1), 0x9e3779b1);
  return mixed ^ (mixed >>> 15);
}

export function hashText(hash: number, text: string): number {
  for (let i = 0; i < text.length; i++) hash = hashNumber(hash, text.charCodeAt(i));
  return hash;
}
