import { describeFault } from '../course/course.ts';
import { loadCourse } from '../course/load.ts';
import { verifyLesson } from '../course/verify.ts';
import { checkCues, checkQuestions, verifyQuestion } from '../course/verify-quiz.ts';
import { strictFaults } from '../course/verify-strict.ts';
import { figureFaults } from '../render/figures.ts';
import { rehearsal } from '../session/rehearsal.ts';
import { count } from '../text/phrases.ts';
import { EXIT, isShuttingDown } from './exit.ts';
import { BUNDLED_LESSONS, USER_AGENT } from './installation.ts';
import { type CommonOptions, openSandbox } from './open.ts';
import { printJson, printLines } from './output.ts';

export async function verify(
  options: CommonOptions & { dir?: string | undefined; strict?: boolean | undefined },
): Promise<number> {
  const { course, faults } = loadCourse(options.dir ?? options.lessons ?? BUNDLED_LESSONS);
  const player = rehearsal({ course, sandbox: openSandbox(0), userAgent: USER_AGENT });

  const lessons = [];
  for (const lesson of course) {
    const found = [
      ...figureFaults(lesson),
      ...(options.strict ? strictFaults(lesson) : []),
      ...(await verifyLesson(lesson, player)),
    ];
    for (const question of lesson.questions) found.push(...(await verifyQuestion(question, player)));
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
