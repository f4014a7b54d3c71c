import { Chalk, type ColorSupportLevel } from 'chalk';

export type Paint = (text: string) => string;

export type Style = Record<
  'bold' | 'italic' | 'faint' | 'accent' | 'code' | 'good' | 'bad' | 'warn' | 'key' | 'selected',
  Paint
> & {
  /** Without colour, code keeps its backticks so that it still stands out. */
  coloured: boolean;
  /** For line mode, which may be read aloud: a sequence diagram is told in sentences. */
  isLinear: boolean;
};

/** Mid-tones from the 256-colour cube, each of which can be read on both black and white. */
export function createStyle(level: ColorSupportLevel): Style {
  const chalk = new Chalk({ level });
  const tone = (code: number, basic: Paint): Paint => (level >= 2 ? chalk.ansi256(code) : basic);
  return {
    coloured: level > 0,
    isLinear: false,
    bold: chalk.bold,
    italic: chalk.italic,
    selected: chalk.inverse,
    faint: tone(243, chalk.dim),
    accent: tone(133, chalk.magenta),
    code: tone(32, chalk.cyan),
    key: tone(32, chalk.cyan),
    good: tone(28, chalk.green),
    bad: tone(167, chalk.red),
    warn: tone(166, chalk.magenta),
  };
}

export const PLAIN: Style = { ...createStyle(0), isLinear: true };

export function colourLevel(stream: NodeJS.WriteStream, env: NodeJS.ProcessEnv): ColorSupportLevel {
  if (env.NO_COLOR || !stream.isTTY) return 0;
  // Node answers "no colour" whenever CI is set, even in a real terminal.
  const envWithoutCi = Object.fromEntries(Object.entries(env).filter(([name]) => name !== 'CI'));
  const depthInBits = stream.getColorDepth(envWithoutCi);
  if (depthInBits >= 8) return 2;
  return depthInBits >= 4 ? 1 : 0;
}
