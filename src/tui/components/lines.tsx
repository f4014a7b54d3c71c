import { Box, type DOMElement } from 'ink';
import { useLayoutEffect, useRef } from 'react';
import { useTui } from '../context.ts';

/**
 * Rows that are already styled and cut to width. Ink finds their place, and they go to the terminal as they
 * are: in a `<Text>`, Ink would take every cell of the screen apart and put it together again for each key.
 */
export function Lines({ rows }: { rows: string[] }) {
  const { terminal } = useTui();
  const box = useRef<DOMElement>(null);
  useLayoutEffect(() => terminal.show(() => ({ ...absolutePosition(box.current), rows })), [terminal, rows]);
  return <Box ref={box} height={rows.length} flexShrink={0} />;
}

function absolutePosition(node: DOMElement | null | undefined): { row: number; column: number } {
  if (!node?.yogaNode) return { row: 0, column: 0 };
  const { row, column } = absolutePosition(node.parentNode);
  return { row: row + node.yogaNode.getComputedTop(), column: column + node.yogaNode.getComputedLeft() };
}
