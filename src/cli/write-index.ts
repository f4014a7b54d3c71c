// Run once by the build. With a broken lesson it writes nothing, so the program reads the files and reports it.
import { writeFileSync } from 'node:fs';
import { courseIndex } from '../course/index.ts';
import { loadCourse } from '../course/load.ts';
import { BUNDLED_INDEX, BUNDLED_LESSONS } from './installation.ts';

const { faults, ...content } = loadCourse(BUNDLED_LESSONS);
if (faults.length === 0) writeFileSync(BUNDLED_INDEX, courseIndex(content));
