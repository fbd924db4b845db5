/** Everything that the user has made. It holds no code. */
export interface Project {
  /** The study, as the command line reads it. */
  readonly text: string;
  /** The files that it names, in base64, by their paths from the study. */
  readonly files: Readonly<Record<string, string>>;
}

export const studyFile = 'study.yaml';
