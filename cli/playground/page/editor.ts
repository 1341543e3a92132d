import { defaultKeymap, history, historyKeymap, indentWithTab } from "@codemirror/commands";
import { bracketMatching } from "@codemirror/language";
import { type Diagnostic, setDiagnostics } from "@codemirror/lint";
import { searchKeymap } from "@codemirror/search";
import { Compartment, EditorState, type Extension, Transaction } from "@codemirror/state";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";
import { LineMarks } from "./line_marks.ts";

/** Why a line is lit: it runs next, it failed, it matches the other pane's cursor, or it stops a run. */
export type Mark = "current" | "failed" | "related" | "breakpoint";

/** What an editor is for and whom it tells. Lines count from 1. */
export interface EditorOptions {
  readonly label: string;
  /** Without it the text is read-only. */
  readonly onEdit?: () => void;
  readonly onCursor?: (line: number) => void;
  readonly onGutter?: (line: number) => void;
}

/** A CodeMirror pane, reduced to what the playground asks of it. */
export class Editor {
  readonly #view: EditorView;
  readonly #language = new Compartment();
  readonly #marks: Record<Mark, LineMarks> = {
    current: new LineMarks("current"),
    failed: new LineMarks("failed"),
    related: new LineMarks("related"),
    breakpoint: new LineMarks("breakpoint"),
  };

  constructor(parent: HTMLElement, { label, onEdit, onCursor, onGutter }: EditorOptions) {
    const mousedown = (view: EditorView, line: { from: number }): boolean => {
      onGutter?.(view.state.doc.lineAt(line.from).number);
      return true;
    };
    const extensions = [
      lineNumbers({ domEventHandlers: { mousedown } }),
      onEdit ? [history(), bracketMatching(), keymap.of([indentWithTab])] : EditorState.readOnly.of(true),
      keymap.of([...defaultKeymap, ...historyKeymap, ...searchKeymap]),
      this.#language.of([]),
      Object.values(this.#marks).map((marks) => marks.extension),
      EditorView.contentAttributes.of({ "aria-label": label }),
      EditorView.updateListener.of((update) => {
        if (update.docChanged) onEdit?.();
        if (update.transactions.some((change) => change.annotation(Transaction.userEvent))) {
          onCursor?.(this.cursorLine);
        }
      }),
    ];
    this.#view = new EditorView({ parent, extensions });
  }

  get text(): string {
    return this.#view.state.doc.toString();
  }

  /** Replacing the text is an edit like any other, so Undo brings back what was there. */
  set text(text: string) {
    if (text === this.text) return;
    this.#view.dispatch({ changes: { from: 0, to: this.#view.state.doc.length, insert: text } });
  }

  get cursorLine(): number {
    const { doc, selection } = this.#view.state;
    return doc.lineAt(selection.main.head).number;
  }

  get hasFocus(): boolean {
    return this.#view.hasFocus;
  }

  setLanguage(language: Extension): void {
    this.#view.dispatch({ effects: this.#language.reconfigure(language) });
  }

  underline(diagnostics: readonly Diagnostic[]): void {
    this.#view.dispatch(setDiagnostics(this.#view.state, diagnostics));
  }

  marked(mark: Mark): number[] {
    return this.#marks[mark].lines(this.#view.state);
  }

  mark(mark: Mark, lines: readonly number[]): void {
    this.#marks[mark].set(this.#view, lines);
  }

  /** Scrolls just enough to show a line with a little of what surrounds it. */
  reveal(line: number | undefined): void {
    const { doc } = this.#view.state;
    if (!line || line > doc.lines) return;
    this.#view.dispatch({ effects: EditorView.scrollIntoView(doc.line(line).from, { yMargin: 76 }) });
  }

  /** The nearest place in the text to a line and column. */
  offsetAt(line: number, column: number): number {
    const { doc } = this.#view.state;
    const { from, to } = doc.line(Math.max(1, Math.min(line, doc.lines)));
    return Math.min(from + Math.max(0, column - 1), to);
  }

  /** Puts the cursor there, ready for typing. */
  focusAt(line: number, column: number): void {
    this.#view.dispatch({ selection: { anchor: this.offsetAt(line, column) }, scrollIntoView: true });
    this.#view.focus();
  }
}
