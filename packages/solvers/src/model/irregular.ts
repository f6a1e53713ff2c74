/** Fixed numbers of both signs, between ½ and 1½ in size, that no symmetry of a system shares. */
export function irregular(index: number): number {
  const share = (Math.imul(index + 1, 0x9e3779b9) >> 16) / 32768;
  return share < 0 ? share - 0.5 : share + 0.5;
}
