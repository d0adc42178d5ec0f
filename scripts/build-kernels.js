// Compiles the AssemblyScript kernels into a TypeScript module that holds their bytes.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const SOURCES = 'dsp/kernels/simd/assembly';
const OUTPUT = 'dsp/kernels/simd/module.generated.ts';

async function compile() {
  const { default: asc } = await import('assemblyscript/asc');
  let compiled;
  const { error, stderr } = await asc.main(
    [
      ...[join(SOURCES, 'index.ts'), '--outFile', 'kernels.wasm', '-O3', '--noAssert'],
      ...['--enable', 'simd', '--runtime', 'stub', '--importMemory', '--zeroFilledMemory'],
      // These warn of embeddings and of 64-bit memories that are not in use here.
      ...['--disableWarning', '112,201'],
    ],
    { writeFile: (_, bytes) => void (compiled = bytes) },
  );
  if (error) throw new Error(`The kernels do not compile:\n${stderr}`);
  return compiled;
}

/** The kernels are written as small functions, and are only fast once those are inlined. */
async function inline(bytes) {
  const { default: binaryen } = await import('assemblyscript/binaryen');
  const module = binaryen.readBinary(bytes);
  const { SIMD128, BulkMemory, BulkMemoryOpt, NontrappingFPToInt, SignExt } = binaryen.Features;
  module.setFeatures(SIMD128 | BulkMemory | BulkMemoryOpt | NontrappingFPToInt | SignExt);
  binaryen.setOptimizeLevel(3);
  binaryen.setShrinkLevel(0);
  binaryen.setFlexibleInlineMaxSize(1000);
  module.runPasses(['inlining-optimizing']);
  return module.emitBinary();
}

const digest = createHash('sha256').update(readFileSync('scripts/build-kernels.js'));
for (const name of readdirSync(SOURCES)) digest.update(readFileSync(join(SOURCES, name)));
const heading = `// Built from sources with the digest ${digest.digest('hex')}.\n`;

if (!existsSync(OUTPUT) || !readFileSync(OUTPUT, 'utf8').startsWith(heading)) {
  const bytes = await inline(await compile());
  writeFileSync(OUTPUT, `${heading}export const MODULE_BYTES: number[] = [${bytes.join()}];\n`);
}
