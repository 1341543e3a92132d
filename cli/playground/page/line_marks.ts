/** Editor extensions that decorate whole lines: breakpoints, the line about to run, and counterparts. */

import { type EditorState, type Extension, RangeSet, StateEffect, StateField } from "@codemirror/state";
import { Decoration, EditorView, gutterLineClass, GutterMarker } from "@codemirror/view";

class GutterClass extends GutterMarker {
  constructor(override readonly elementClass: string) {
    super();
  }
}

/** A set of lines that carry a CSS class, in the text and in the gutter, and that move with edits. */
export class LineMarks {
  readonly extension: Extension;
  readonly #replace = StateEffect.define<readonly number[]>();
  readonly #field: StateField<RangeSet<Decoration>>;

  constructor(className: string) {
    const decoration = Decoration.line({ class: className });
    const marker = new GutterClass(className);
    this.#field = StateField.define<RangeSet<Decoration>>({
      create: () => Decoration.none,
      update: (marks, transaction) => {
        const effect = transaction.effects.find((effect) => effect.is(this.#replace));
        if (!effect) return marks.map(transaction.changes);
        return Decoration.set(
          starts(transaction.state, effect.value).map((at) => decoration.range(at)),
          true,
        );
      },
    });
    this.extension = [
      this.#field,
      EditorView.decorations.from(this.#field),
      gutterLineClass.compute(
        [this.#field],
        (state) => RangeSet.of(starts(state, this.lines(state)).map((at) => marker.range(at))),
      ),
    ];
  }

  /** The marked lines, counted from 1, in order. */
  lines(state: EditorState): number[] {
    const lines = new Set<number>();
    for (const cursor = state.field(this.#field).iter(); cursor.value; cursor.next()) {
      lines.add(state.doc.lineAt(cursor.from).number);
    }
    return [...lines];
  }

  /** Marks these lines and no others. */
  set(view: EditorView, lines: readonly number[]): void {
    view.dispatch({ effects: this.#replace.of(lines) });
  }
}

function starts(state: EditorState, lines: readonly number[]): number[] {
  return lines.filter((line) => line >= 1 && line <= state.doc.lines).map((line) =>
    state.doc.line(line).from
  );
}
