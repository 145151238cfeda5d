import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const DECLARATION = /^(?:const|(?:async )?function\*?) ([\w$]+)/gm;
const EXPORTS = /^export \{\n([^}]*)\n\};$/m;
const IMPORTS = /^import \{\n([^}]*)\n\} from "\.\/(chunk-\w+\.js)";$/gm;

/**
 * V8 reads an imported or exported name anew on every use, even a constant's, and so cannot fold it into a loop. This
 * gives each chunk its own `const` for every such name that never changes. Chunks import each other in no circle, so the
 * value is there by then.
 * @param {string} folder
 * @returns {void}
 */
export function bindLocally(folder) {
  const names = readdirSync(folder).filter((file) => file.endsWith('.js'));
  const texts = new Map(names.map((name) => [name, readFileSync(join(folder, name), 'utf8')]));
  const constants = new Map(
    [...texts].map(([name, text]) => [name, new Set(Array.from(text.matchAll(DECLARATION), (found) => found[1]))]),
  );
  for (const [name, text] of texts) {
    const imported = text.replace(IMPORTS, (_, list, chunk) => importsOf(list, chunk, constants.get(chunk)));
    const exported = imported.replace(EXPORTS, (_, list) =>
      name.startsWith('chunk-') ? exportsOf(list, constants.get(name)) : entryExportsOf(list, imported),
    );
    writeFileSync(join(folder, name), exported);
  }
}

/**
 * @param {string} list
 * @returns {string[]}
 */
function itemsOf(list) {
  return list.split(',').map((item) => item.trim());
}

/**
 * @param {string} list
 * @param {string} chunk
 * @param {Set<string> | undefined} constants Those of that chunk.
 * @returns {string}
 */
function importsOf(list, chunk, constants) {
  const items = itemsOf(list);
  const specifiers = items.map((item) => (constants?.has(item) ? `${item} as ${item}$in` : item));
  const copies = items.filter((item) => constants?.has(item)).map((item) => `const ${item} = ${item}$in;`);
  return [`import { ${specifiers.join(', ')} } from "./${chunk}";`, ...copies].join('\n');
}

/**
 * @param {string} list
 * @param {Set<string> | undefined} constants
 * @returns {string}
 */
function exportsOf(list, constants) {
  const items = itemsOf(list);
  const specifiers = items.map((item) => (constants?.has(item) ? `${item}$out as ${item}` : item));
  const copies = items.filter((item) => constants?.has(item)).map((item) => `const ${item}$out = ${item};`);
  return [...copies, `export { ${specifiers.join(', ')} };`].join('\n');
}

/**
 * An entry hands on what it imported, and not its copy. Two entries that share a name could otherwise not both follow
 * `export *`.
 * @param {string} list
 * @param {string} text The entry's, with its copies.
 * @returns {string}
 */
function entryExportsOf(list, text) {
  const specifiers = itemsOf(list).map((item) => {
    const [local, exported = local] = item.split(' as ');
    return text.includes(`const ${local} = ${local}$in;`) ? `${local}$in as ${exported}` : item;
  });
  return `export {\n  ${specifiers.join(',\n  ')}\n};`;
}
