/** What src/app/panels/code_panel.cpp says of the Code panel. Areas are x, y, width and height. */
export interface CodeView {
  /** The place for the text. It has no width while the panel shows something else. */
  area: number[];
  panel: number[];
  /** All that the canvas draws over the board. The first `cardsBelow` lie under the text. */
  cards: number[][];
  cardsBelow: number;
  tooltip?: number[];
  /** The page's zoom. */
  percent: number;
  isDark: boolean;
  /** Changes when the text is replaced rather than edited. */
  opening: number;
  mostBytes: number;
  /** Changes when the polygon does. */
  room: number;
  /** Changes when the output may have. It is 0 while a new tour is being worked out. */
  outputRevision: number;
  step: number;
  message: string;
  isFault: boolean;
  /** The line to mark, or 0. */
  line: number;
}

export interface CodeEditor {
  show(view: CodeView | null, source: string): void;
  hasFocus(): boolean;
  /** Takes the focus, and a key that was pressed elsewhere. False while the text is hidden. */
  takeKey(event: KeyboardEvent): boolean;
}

export type CreateCodeEditor = (actions: {
  edit(source: string): void;
  run(): void;
  seek(step: number): void;
  /** The script's output, as `listed_output` writes it. */
  output(): string;
}) => CodeEditor;
