import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/**
 * The licence of every package that went into the bundle.
 * @param {string} root
 * @param {string[]} inputs bundled files, relative to `root`
 */
export function licenceNotices(root, inputs) {
  const folders = new Set(inputs.flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []));
  const notices = [...folders].map((folder) => notice(join(root, folder)));
  return [...new Set(notices)].sort().join(`\n\n${'-'.repeat(72)}\n\n`);
}

/** @param {string} folder */
function notice(folder) {
  /** @type {{ name: string, version: string, license?: string, author?: string | { name: string } }} */
  const { name, version, license, author } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[sc]e|copying|notice)|^swagger-ui-bundle.*LICENSE/i.test(file))
    .map((file) => readFileSync(join(folder, file), 'utf8').trim());
  const credit = typeof author === 'object' ? author.name : author;
  if (texts.length === 0 && credit) texts.push(`By ${credit}`);
  return [`${name} ${version} (${license})`, ...texts].join('\n\n');
}
