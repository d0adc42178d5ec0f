// Plain JavaScript with no dependencies, since it runs before any are installed.

/** A sentence if the version is outside a range of the form `^20.19.0 || >=24`, and else null. */
export function checkNode(version, range) {
  const [major, minor] = version.split('.').map(Number);
  const lines = range.split('||').map((part) => {
    const [, sign, first, second = 0] = /(\^|>=)(\d+)(?:\.(\d+))?/.exec(part);
    return { isOpen: sign === '>=', major: Number(first), minor: Number(second) };
  });
  const fits = (line) =>
    major === line.major ? minor >= line.minor : line.isOpen && major > line.major;
  if (lines.some(fits)) return null;
  const names = lines.map((line) =>
    line.isOpen ? `${line.major} or later` : `${line.major}.${line.minor} or a later ${line.major}`,
  );
  return `Phasebrush cannot be built with Node ${version}. Install Node ${names.join(', or ')}.`;
}
