// See Interop/Editor.cs.

import { monaco } from "./monaco.js";

const options = {
    automaticLayout: true,
    fontFamily: getComputedStyle(document.documentElement).getPropertyValue("--mono"),
    fontSize: 13.5,
    lineHeight: 22,
    padding: { top: 10, bottom: 10 },
    lineNumbersMinChars: 4,
    lineDecorationsWidth: 16,
    wordWrap: "on",
    renderFinalNewline: "on",
    scrollBeyondLastLine: false,
    scrollbar: { alwaysConsumeMouseWheel: false, useShadows: false, verticalScrollbarSize: 10 },
    overviewRulerBorder: false,
    hideCursorInOverviewRuler: true,
    renderLineHighlight: "none",
    fixedOverflowWidgets: true,
    // Tab leaves the editor, so that the keyboard is never trapped in it.
    tabFocusMode: true,
    // Monaco would offer to take U+2028 out of the user's text.
    unusualLineTerminators: "off",
    // Text comes in by a plain paste, which limitPastes sees.
    dropIntoEditor: { enabled: false },
    pasteAs: { enabled: false },
    // What is typed is what is lexed.
    autoClosingBrackets: "never",
    autoClosingQuotes: "never",
    autoSurround: "never",
    // A longer line gets no syntax colours.
    maxTokenizationLineLength: 2000,
    // These search the text for themselves, and their marks would compete with the tokens.
    "bracketPairColorization.enabled": false,
    colorDecorators: false,
    folding: false,
    guides: { indentation: false },
    links: false,
    matchBrackets: "never",
    minimap: { enabled: false },
    occurrencesHighlight: "off",
    quickSuggestions: false,
    selectionHighlight: false,
    stickyScroll: { enabled: false },
    unicodeHighlight: { ambiguousCharacters: false, invisibleCharacters: false },
};

const views = new Map();

export function create(id, ariaLabel, language, readOnly) {
    const editor = monaco.editor.create(document.getElementById(id), { ...options, ariaLabel, language, readOnly });
    const [colours, frame] = [editor.createDecorationsCollection(), editor.createDecorationsCollection()];
    views.set(id, { editor, model: editor.getModel(), colours, frame });
}

export function listen(id, changed, scrolled, caretMoved, pasted) {
    const { editor, model } = views.get(id);
    editor.onDidChangeModelContent(() => changed());
    editor.onDidScrollChange(event => event.scrollTopChanged && scrolled());
    editor.onDidLayoutChange(() => scrolled());
    editor.onDidChangeCursorPosition(() => editor.hasTextFocus() && caretMoved());
    editor.onDidPaste(event => pasted(model.getValueInRange(event.range)));
}

export function limitPastes(id, maxLength, maxLines, refused) {
    const { editor, model } = views.get(id);
    addEventListener("paste", event => {
        if (!editor.hasTextFocus())
            return;
        const [text, replaced] = [event.clipboardData.getData("text/plain"), editor.getSelection()];
        const keptLength = model.getValueLength() - model.getValueLengthInRange(replaced);
        const keptLines = model.getLineCount() - (replaced.endLineNumber - replaced.startLineNumber);
        if (keptLength + text.length > maxLength || keptLines + text.split(/\r\n?|\n/, maxLines + 1).length - 1 > maxLines) {
            event.preventDefault();
            event.stopPropagation();
            refused();
        }
    }, { capture: true });
}

export const getText = id => views.get(id).model.getValue();

export function setText(id, paddedText) {
    const text = paddedText.slice(1);
    const { editor, model, colours } = views.get(id);
    colours.clear();
    // What F8 showed is about the old text. Monaco's command for closing it would take the focus.
    editor.getContribution("editor.contrib.markerController").close(false);
    monaco.editor.setModelMarkers(model, "lexer", []);
    model.pushStackElement();
    setCrLf(id, text.includes("\r\n"));
    model.pushEditOperations(editor.getSelections(), [{ range: model.getFullModelRange(), text }], () => null);
    model.pushStackElement();
    editor.setPosition({ lineNumber: 1, column: 1 });
    editor.setScrollTop(0);
}

export const getCrLf = id => views.get(id).model.getEOL() === "\r\n";

export function setCrLf(id, usesCrLf) {
    views.get(id).model.pushEOL(usesCrLf ? monaco.editor.EndOfLineSequence.CRLF : monaco.editor.EndOfLineSequence.LF);
}

export function getCaret(id) {
    const { editor, model } = views.get(id);
    return model.getOffsetAt(editor.getPosition());
}

export function moveCaret(id, offset) {
    const { editor, model } = views.get(id);
    editor.setPosition(model.getPositionAt(offset));
}

export function getVisibleRange(id) {
    const { editor, model } = views.get(id);
    const ends = editor.getVisibleRanges().flatMap(range => [range.getStartPosition(), range.getEndPosition()]);
    return ends.map(position => model.getOffsetAt(position));
}

export function paint(id, starts, lengths, classes) {
    const { model, colours } = views.get(id);
    colours.set(classes.map((inlineClassName, i) => ({ range: rangeOf(model, starts[i], lengths[i]), options: { inlineClassName } })));
}

export function frame(id, start, length, scrollsToIt) {
    const { editor, model, frame } = views.get(id);
    const range = rangeOf(model, start, length);
    frame.set(length > 0 ? [{ range, options: { className: "frame" } }] : []);
    if (scrollsToIt)
        editor.revealPositionInCenterIfOutsideViewport(range.getStartPosition(), monaco.editor.ScrollType.Immediate);
}

// In the order of Severity in Reports/Problem.cs.
const severities = [monaco.MarkerSeverity.Error, monaco.MarkerSeverity.Warning, monaco.MarkerSeverity.Info];

// Monaco shows a marker's message as plain text, unlike a hover, which is Markdown.
export function squiggle(id, problems) {
    const { model } = views.get(id);
    monaco.editor.setModelMarkers(model, "lexer", JSON.parse(problems).map(problem => ({
        ...rangeAt(model, problem.Line, problem.Column, problem.Length),
        severity: severities[problem.Severity],
        message: problem.Message,
        code: problem.Id ?? undefined,
    })));
}

export function goTo(id, line, column, length) {
    const { editor, model } = views.get(id);
    const range = rangeAt(model, line, column, length);
    editor.focus();
    editor.setSelection(monaco.Selection.fromRange(range, monaco.SelectionDirection.RTL));
    editor.revealPositionInCenterIfOutsideViewport(range.getStartPosition());
}

const rangeOf = (model, start, length) => monaco.Range.fromPositions(model.getPositionAt(start), model.getPositionAt(start + length));

const rangeAt = (model, lineNumber, column, length) => rangeOf(model, model.getOffsetAt({ lineNumber, column }), length);
