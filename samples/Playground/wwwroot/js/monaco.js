// Loads Monaco, and teaches it the playground's themes and the colours of a rule file.

require.config({ paths: { vs: new URL("_content/BlazorMonaco/lib/monaco-editor/min/vs", document.baseURI).href } });
await new Promise((resolve, reject) => require(["vs/editor/editor.main"], resolve, reject));
export const monaco = globalThis.monaco;

// These patterns run on the page's thread. None may read far and then fail, so that a line takes linear time.
const endsWithLine = [/^/, "", "@popall"];
const words = `option fragment display mode pair skip more ignore-case longest push pop switch
    unmatched end trivia newline ignored-newline indent dedent`.split(/\s+/);
const keyword = [new RegExp(String.raw`(?:${words.join("|")})(?=\(|\s+[^\s=])`), "keyword"];
const name = [/[^\s=()]+|\s+/, ""];

monaco.languages.register({ id: "rules" });
monaco.languages.setLanguageConfiguration("rules", { comments: { lineComment: "#" } });
monaco.languages.setMonarchTokensProvider("rules", {
    tokenizer: {
        root: [[/^\s*#.*/, "comment"], [/literal(?=\s+[^\s=])/, "keyword", "@literal"], keyword, name, [/=/, "comment", "@pattern"]],
        literal: [endsWithLine, keyword, name, [/(=)(.*)/, ["comment", ""]]],
        pattern: [
            endsWithLine,
            [/\(\?&[\w.-]*\)?/, "keyword"],
            [/\\.|\[(?:\\.|[^\\\]])*\]?/, "pattern.set"],
            [/[*+?|()^$.]|\{[\d,]*\}?/, "pattern.operator"],
            [/[^\\[*+?|()^$.{]+/, ""],
        ],
    },
});

function defineTheme(theme, base, { background, text, faint, keyword, set, operator }) {
    monaco.editor.defineTheme(theme, {
        base,
        inherit: true,
        rules: [
            { token: "", foreground: text },
            { token: "comment", foreground: faint },
            { token: "keyword", foreground: keyword },
            { token: "pattern.set", foreground: set },
            { token: "pattern.operator", foreground: operator },
        ],
        colors: { "editor.background": background, "editor.foreground": text, "editorLineNumber.foreground": faint },
    });
}

defineTheme("light", "vs", {
    background: "#ffffff", text: "#1d2330", faint: "#667085", keyword: "#6941c6", set: "#0b6e75", operator: "#b54708",
});
defineTheme("dark", "vs-dark", {
    background: "#161a23", text: "#e2e6ef", faint: "#8e98ad", keyword: "#b9a5fb", set: "#6fd3d9", operator: "#f7b267",
});

const root = document.documentElement;
const followTheme = () => monaco.editor.setTheme(root.dataset.theme);
new MutationObserver(followTheme).observe(root, { attributeFilter: ["data-theme"] });
followTheme();
