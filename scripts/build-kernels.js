// Compiles the AssemblyScript kernels into a TypeScript module that holds their bytes.
import { Buffer } from 'node:buffer';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const SOURCES = 'dsp/kernels/simd/assembly';
const OUTPUT = 'dsp/kernels/simd/module.generated.ts';
const UNUSED_BYTES = 1024;

async function compile() {
  const { default: asc } = await import('assemblyscript/asc');
  let compiled;
  const { error, stderr } = await asc.main(
    [
      ...[join(SOURCES, 'index.ts'), '--outFile', 'kernels.wasm', '--noAssert'],
      ...['--enable', 'simd', '--runtime', 'stub', '--importMemory', '--zeroFilledMemory'],
      // With the first kilobyte unused, a small constant can become part of a load's address.
      ...['--memoryBase', String(UNUSED_BYTES)],
      // These warn of embeddings and of 64-bit memories that are not in use here.
      ...['--disableWarning', '112,201'],
    ],
    { writeFile: (_, bytes) => void (compiled = bytes) },
  );
  if (error) throw new Error(`The kernels do not compile:\n${stderr}`);
  return compiled;
}

/**
 * V8 builds a constant vector anew, in three instructions, at each use inside a loop. One that a
 * function has loaded from memory stays in a register. So the constants move to the unused kilobyte.
 */
function poolConstants(text) {
  const CONSTANT = /\(v128\.const i32x4 ([^)]+)\)/g;
  const constantsIn = (code) => [...new Set([...code.matchAll(CONSTANT)].map((match) => match[1]))];
  const pool = constantsIn(text);
  if (16 * pool.length > UNUSED_BYTES) throw new Error('The kernels have too many constants.');
  const pooled = text.replace(
    /^( \(func .*\n(?: {2}\(local .*\n)*)((?: {2}.*\n)*)/gm,
    (_, head, body) => {
      const used = constantsIn(body).map((lanes) => pool.indexOf(lanes));
      const locals = used.map((index) => `(local $pooled${index} v128)`);
      const loads = used.map(
        (index) => `(local.set $pooled${index} (v128.load (i32.const ${16 * index})))`,
      );
      const rest = body.replace(
        CONSTANT,
        (_, lanes) => `(local.get $pooled${pool.indexOf(lanes)})`,
      );
      return [head, ...locals, ...loads, rest].join('\n');
    },
  );
  const bytes = Buffer.alloc(16 * pool.length);
  pool
    .flatMap((lanes) => lanes.split(' '))
    .forEach((lane, index) => bytes.writeUint32LE(Number(lane), 4 * index));
  const data = bytes.toString('hex').replace(/../g, '\\$&');
  return pooled.replace(/\)\s*$/, `(data (i32.const 0) "${data}"))`);
}

/**
 * V8 moves what is worked out ahead of a loop into it, unless the body is sure to run. So each loop
 * that begins with its test becomes one that ends with it, inside an `if`.
 */
function testLoopsLast(text) {
  return text.replace(
    /^( +)\(loop (\S+)\n\1 \(if\n((?:\1 {2}.*\n)+?)\1 {2}\(then\n((?:\1 {3}.*\n)*)\1 {3}\(br \2\)\n\1 {2}\)\n\1 \)\n\1\)$/gm,
    (loop, indent, label, test, body) => {
      // Any other jump to its start would pass by the test.
      if (`${test}${body}`.split(/[\s()]+/).includes(label)) return loop;
      const again = `${indent}(br_if ${label}\n${test}${indent})`;
      return `${indent}(if\n${test}${indent}(then (loop ${label}\n${testLoopsLast(body)}${again})))`;
    },
  );
}

/**
 * The kernels are written as small functions, and are only fast once those are inlined. A function
 * with a loop stays apart, so that it has the registers to itself, unless its caller says otherwise.
 */
async function optimise(bytes) {
  const { default: binaryen } = await import('assemblyscript/binaryen');
  const module = binaryen.readBinary(bytes);
  const { SIMD128, BulkMemory, BulkMemoryOpt, NontrappingFPToInt, SignExt } = binaryen.Features;
  const features = SIMD128 | BulkMemory | BulkMemoryOpt | NontrappingFPToInt | SignExt;
  module.setFeatures(features);
  binaryen.setOptimizeLevel(3);
  binaryen.setShrinkLevel(0);
  binaryen.setFlexibleInlineMaxSize(1000);
  binaryen.setLowMemoryUnused(true);
  binaryen.setOneCallerInlineMaxSize(0);
  binaryen.setZeroFilledMemory(true);
  module.optimize();
  module.optimize();
  const pooled = binaryen.parseText(poolConstants(testLoopsLast(module.emitText())));
  pooled.setFeatures(features);
  if (!pooled.validate()) throw new Error('The kernels are not valid with their constants pooled.');
  return pooled.emitBinary();
}

const digest = createHash('sha256').update(readFileSync('scripts/build-kernels.js'));
for (const name of readdirSync(SOURCES)) digest.update(readFileSync(join(SOURCES, name)));
const heading = `// Built from sources with the digest ${digest.digest('hex')}.\n`;

if (!existsSync(OUTPUT) || !readFileSync(OUTPUT, 'utf8').startsWith(heading)) {
  const hex = Buffer.from(await optimise(await compile())).toString('hex');
  writeFileSync(OUTPUT, `${heading}export const MODULE_HEX: string = '${hex}';\n`);
}
