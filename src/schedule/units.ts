// How the units of a pool are written: `0,1`.

export const unitsIn = (text: string): string[] => text.split(',').map((unit) => unit.trim());

export function complaintAboutUnits(text: string): string | undefined {
  const units = unitsIn(text);
  if (units.some((unit) => !/^[^\s=]+$/.test(unit))) return 'must name its units with commas between, such as 0,1';
  return new Set(units).size < units.length ? 'names a unit twice. Give each unit a name of its own' : undefined;
}
