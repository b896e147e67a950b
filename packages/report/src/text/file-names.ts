const longestName = 60;
const windowsDevice = /^(con|prn|aux|nul|com\d|lpt\d)$/i;

/** A source of file names, without extension, that are safe on any system and differ even when case is ignored. */
export function createNamer(reserved: readonly string[] = []): (wish: string) => string {
  const taken = new Set(reserved);
  return (wish) => {
    const words = wish
      .normalize("NFKD")
      .replace(/\p{M}/gu, "")
      .match(/[A-Za-z0-9_]+/g) ?? ["unnamed"];
    const stem = words.join("-").slice(0, longestName);
    let name = stem;
    for (let copy = 2; taken.has(name.toLowerCase()) || windowsDevice.test(name); copy++) name = `${stem}-${copy}`;
    taken.add(name.toLowerCase());
    return name;
  };
}
