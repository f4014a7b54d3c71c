// The bundle gives Ink this in place of yoga-layout, whose top-level await rules out V8's code cache.
import { loadYoga, type Yoga } from 'yoga-layout/load';

let yoga: Yoga | undefined;

export { yoga as default };

/** Ink can render once this has settled. */
export async function loadLayoutEngine(): Promise<void> {
  yoga ??= await loadYoga();
}
