import type { Sandbox } from '../sandbox/sandbox.ts';
import type { Traffic } from './traffic.ts';

/** What the console needs of the session that it runs in. */
export interface ConsoleHost {
  readonly sandbox: Sandbox;
  readonly traffic: Traffic;
  /** The time on the sandbox's clock. */
  readonly now: number;
  /** The challenge being tried, if any. */
  readonly run: { readonly passed: boolean; dropCoaching(): void } | undefined;
}
