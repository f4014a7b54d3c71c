import { type Course, describeFault, type Fault, type Lesson } from '../course/course.ts';
import { loadCourse } from '../course/load.ts';
import { type Player, verifyLesson } from '../course/verify.ts';
import { checkCues, checkQuestions, verifyQuestion } from '../course/verify-quiz.ts';
import { strictFaults } from '../course/verify-strict.ts';
import { figureFaults } from '../render/figures.ts';
import { createPlayer } from '../session/player.ts';
import { count } from '../text/phrases.ts';
import { EXIT, isShuttingDown } from './exit.ts';
import { BUNDLED_LESSONS, USER_AGENT } from './installation.ts';
import { type CommonOptions, openSandbox } from './open.ts';
import { printJson, printLines } from './output.ts';

/** A lesson spends most of its time waiting for the shop's slow routes, so several are played at once. */
const SANDBOXES = 4;

interface VerifyOptions extends CommonOptions {
  dir?: string | undefined;
  strict?: boolean | undefined;
}

async function faultsOf(lesson: Lesson, player: Player, { strict }: VerifyOptions): Promise<Fault[]> {
  const faults = [...figureFaults(lesson), ...(strict ? strictFaults(lesson) : [])];
  faults.push(...(await verifyLesson(lesson, player)));
  for (const question of lesson.questions) faults.push(...(await verifyQuestion(question, player)));
  return faults;
}

/** Deals the lessons out to the sandboxes. Each plays its own in turn, and starts only if it gets one. */
function startChecks(course: Course, options: VerifyOptions): { lesson: Lesson; result: Promise<Fault[]> }[] {
  const queues: { player: Player; idle: Promise<unknown> }[] = [];
  return course.map((lesson, index) => {
    const queue = queues[index % SANDBOXES] ?? {
      player: createPlayer({ course, sandbox: openSandbox(0), userAgent: USER_AGENT }),
      idle: Promise.resolve(),
    };
    const result = queue.idle.then(() => (isShuttingDown() ? [] : faultsOf(lesson, queue.player, options)));
    // A failure is reported when this result is awaited.
    queues[index % SANDBOXES] = { player: queue.player, idle: result.catch(() => {}) };
    return { lesson, result };
  });
}

export async function verify(options: VerifyOptions): Promise<number> {
  const { course, faults } = loadCourse(options.dir ?? options.lessons ?? BUNDLED_LESSONS);

  const lessons = [];
  for (const { lesson, result } of startChecks(course, options)) {
    const found = await result;
    if (isShuttingDown()) return EXIT.failed;
    faults.push(...found);
    const checked = {
      id: lesson.id,
      ok: found.length === 0,
      examples: lesson.steps.flatMap((step) => step.examples).length,
      challenges: lesson.challenges.length,
      questions: lesson.questions.length,
      mistakes: lesson.challenges.flatMap(({ mistakes, forbid }) => [...mistakes, ...forbid]).length,
    };
    lessons.push(checked);
    const counts = [
      count(checked.examples, 'example'),
      count(checked.challenges, 'challenge'),
      count(checked.mistakes, 'mistake'),
      count(checked.questions, 'question'),
    ];
    if (!options.json) printLines([`${checked.ok ? 'ok  ' : 'FAIL'}  ${lesson.id}: ${counts.join(', ')}`]);
  }

  faults.push(...checkQuestions(course), ...(options.strict ? checkCues(course) : []));
  const ok = faults.length === 0;
  if (options.json) printJson({ ok, lessons, faults });
  else
    printLines([
      '',
      ...faults.map(describeFault),
      ok ? `${count(course.length, 'lesson')} verified.` : `${count(faults.length, 'fault')}.`,
    ]);
  return ok ? EXIT.done : EXIT.failed;
}
