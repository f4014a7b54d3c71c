import { createContext, use, useSyncExternalStore } from 'react';
import type { Style } from '../render/style.ts';
import type { Dojo } from '../session/dojo.ts';
import type { Terminal } from './terminal.ts';
import type { View } from './view.ts';

export interface Tui {
  dojo: Dojo;
  view: View;
  style: Style;
  terminal: Terminal;
}

export const TuiContext = createContext<Tui | undefined>(undefined);

export function useTui(): Tui {
  const tui = use(TuiContext);
  if (tui === undefined) throw new Error('useTui needs a TuiContext above it.');
  return tui;
}

/** Redraws the calling component, and so all below it, whenever the view or the session changes. */
export function useRedraw(): void {
  const { view } = useTui();
  useSyncExternalStore(view.redraw.subscribe, view.redraw.version);
}

export interface Area {
  width: number;
  height: number;
}
