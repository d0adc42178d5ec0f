// Plain JavaScript with no dependencies, since it runs before any are installed.
import { execSync } from 'node:child_process';
import console from 'node:console';
import { existsSync, readFileSync } from 'node:fs';
import process from 'node:process';
import { checkNode } from './check-node.js';

/** npm keeps this record of what it has installed. */
const INSTALLED = 'node_modules/.package-lock.json';

function packagesIn(lockFile) {
  return JSON.parse(readFileSync(lockFile, 'utf8')).packages;
}

/** Compares versions and not dates, which a checkout or a copy changes. */
function isUpToDate() {
  if (!existsSync(INSTALLED)) return false;
  const installed = packagesIn(INSTALLED);
  return Object.entries(packagesIn('package-lock.json')).every(([path, wanted]) => {
    if (path in installed) return installed[path].version === wanted.version;
    return path === '' || wanted.optional;
  });
}

const problem = checkNode(
  process.versions.node,
  JSON.parse(readFileSync('package.json', 'utf8')).engines.node,
);
if (problem) {
  console.error(problem);
  process.exit(1);
}

// Without scripts, since `prepare` would start the build that may be calling this.
if (!isUpToDate())
  execSync('npm ci --ignore-scripts --include=dev --no-audit --no-fund', { stdio: 'inherit' });
