import { type Document, isAlias, isCollection, isMap, isScalar, type Node, visit } from 'yaml';
import { repeatedIndexes } from './repeats.ts';

/** The library searches the whole document to resolve each alias, so many aliases take quadratic time. */
const MAX_ALIASES = 1000;
const MAX_DEPTH = 64;

interface YamlFlaw {
  offset: number;
  cause: string;
}

/** What would make a document slow or endless to use. Repeated keys are found here too, as `uniqueKeys` is quadratic. */
export function findYamlFlaw(document: Document): YamlFlaw | undefined {
  const anchored = new Map<string, Node>();
  let aliases = 0;

  function flawIn(node: Node, ancestors: readonly unknown[]): YamlFlaw | undefined {
    const at = ({ range }: Node, cause: string) => ({ offset: range?.[0] ?? 0, cause });
    if (isAlias(node)) {
      if (++aliases > MAX_ALIASES) return at(node, `a file has at most ${MAX_ALIASES} aliases.`);
      const isCircular = ancestors.includes(anchored.get(node.source));
      return isCircular ? at(node, `*${node.source} is inside the value that it stands for.`) : undefined;
    }
    if (node.anchor) anchored.set(node.anchor, node);
    if (isCollection(node) && ancestors.filter(isCollection).length >= MAX_DEPTH)
      return at(node, `this is nested more than ${MAX_DEPTH} levels deep.`);
    if (!isMap(node)) return undefined;
    const keys = node.items.map(({ key }) => key).filter(isScalar);
    const repeated = repeatedIndexes(keys.map(({ value }) => value));
    const key = keys.find((_, index) => repeated.has(index));
    return key && at(key, 'this is not valid YAML. Map keys must be unique.');
  }

  let flaw: YamlFlaw | undefined;
  visit(document, {
    Node(_, node, ancestors) {
      flaw = flawIn(node, ancestors);
      return flaw && visit.BREAK;
    },
  });
  return flaw;
}
