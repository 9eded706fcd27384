/** What src/app/browser.cpp exports. The other programs have only the first three. */
export interface Exports {
  HEAPU8: Uint8Array;
  _inbox(slot: number, size: number): number;
  _run_job(): void;

  _create(): boolean;
  _set_preferences(dark: boolean, reducedMotion: boolean, touch: boolean, framed: boolean): void;
  _begin(): void;
  _frame(milliseconds: number): number;
  _set_context_lost(lost: boolean): void;
  _pump(): boolean;
  _abandon_gesture(): void;
  _key(shift: boolean, command: boolean): boolean;
  _set_key_cap(): void;
  _set_on_screen(isOnScreen: boolean): void;
  _wheel(x: number, y: number, right: number, down: number, pinch: boolean): void;
  _use_control(amount: number): void;
  _focus_control(): void;
  _open_address(): void;
  _open_polygon(): void;
  _add_file(): void;
  _open_added_files(): void;
  _complain(): void;
  _copied(): void;
  _answered(number: number): void;
  _named(): void;
  _storage_promised(): void;
  _is_work_at_risk(): boolean;
  _storage_changed(): void;
  _edit_code(): void;
  _run_code(): void;
  _code_editor_failed(): void;
  _tell_output(): void;
  _seek(step: number): void;
  _job_replied(slot: number): void;
  _job_progressed(slot: number, share: number): void;
  _job_finished(slot: number): void;
  _job_failed(slot: number): void;
  _is_running(slot: number): boolean;
  _tell_shader_fault(): void;
  _tell_refusal(): void;
  _tell_state(): void;
  _lay_out(): void;
  _cell_center(column: number, row: number, vertical: boolean): number;
}

/** What the program calls. The arrays are views of its memory, valid only during the call. */
export type Host = Record<string, (first: Uint8Array, second: Uint8Array, number: number) => unknown>;

/** Emscripten's generated function. */
export type Factory = (settings: { host: Host; [setting: string]: unknown }) => Promise<Exports>;

/** `goOn` gets the share that is done. Once it answers false, there is no GIF. */
export type EncodeGif = (svg: string, goOn: (share: number) => boolean) => Promise<Uint8Array<ArrayBuffer> | undefined>;

/** Where a program's files are. In the single-file page, these are blob addresses. */
export interface Location {
  script: string;
  wasm: string;
}
