import { error, notice, warning } from '@actions/core';
import { type Annotations, forGitHub } from '../report/annotations.ts';

const SEND = { error, warning, notice };

/** Call it once a step: it uses all the room that the runner gives. */
export function annotate(annotations: Annotations): void {
  for (const { severity, message, title, file, line } of forGitHub(annotations))
    SEND[severity](message, { title, file, startLine: line });
}
