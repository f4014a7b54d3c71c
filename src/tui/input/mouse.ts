import type { Terminal } from '../terminal.ts';
import type { View } from '../view.ts';
import type { Key, MouseEvent } from './keys.ts';

const WHEEL_ROWS = 3;
const DOUBLE_CLICK_MS = 500;

/**
 * Only a program that asks for mouse reports can tell the wheel from the arrow keys, and a terminal that sends
 * reports does not select text. So at the first sign of selecting, the mouse goes back to the terminal until
 * the next key.
 */
export class Mouse {
  #lastPress: (MouseEvent & { at: number }) | undefined;

  constructor(
    private readonly terminal: Terminal,
    private readonly view: View,
  ) {}

  readonly handle = (event: MouseEvent): void => {
    const { action, row, column } = event;
    const lastPress = this.#lastPress;
    const isSameCell = lastPress?.row === row && lastPress.column === column;
    if (action === 'wheel-up' || action === 'wheel-down')
      this.view.scrollByWheel(action === 'wheel-up' ? -WHEEL_ROWS : WHEEL_ROWS, event);
    // The other buttons paste, or open the terminal's menu.
    else if (action === 'other-press') this.#setSelecting(true);
    else if (action === 'release' && lastPress && !isSameCell) this.#setSelecting(true);
    else if (action === 'press') {
      if (isSameCell && Date.now() - lastPress.at < DOUBLE_CLICK_MS) this.#setSelecting(true);
      this.#lastPress = { ...event, at: Date.now() };
    }
  };

  /**
   * Returns whether the key stood for the wheel: while mouse reporting is off, a terminal may send arrow keys
   * for that.
   */
  interceptKey(key: Key): boolean {
    if (!this.view.isSelecting) return false;
    const name = key.kind === 'named' ? key.name : '';
    if (name !== 'up' && name !== 'down') {
      this.#setSelecting(false);
      return false;
    }
    this.view.scrollByWheel(name === 'up' ? -1 : 1, this.#lastPress ?? { row: 0, column: 0 });
    return true;
  }

  #setSelecting(isSelecting: boolean): void {
    this.view.isSelecting = isSelecting;
    this.terminal.reportMouse(!isSelecting);
    this.view.redraw.request({ promptOnly: true });
  }
}
