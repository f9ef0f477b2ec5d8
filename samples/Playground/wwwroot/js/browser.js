// See Interop/Browser.cs.

export const getFragment = () => location.hash.slice(1);

export function setFragment(fragment) {
    const address = new URL(location);
    address.hash = fragment;
    history.replaceState(null, "", address);
    return address.href;
}

export const listen = (event, handler) => addEventListener(event, () => handler());

export async function copy(text) {
    try {
        await navigator.clipboard.writeText(text);
        return true;
    } catch {
        return false;
    }
}

// Storage may be full or forbidden. The page works without it.
export function store(key, value) {
    try {
        sessionStorage.removeItem(key);
        sessionStorage.setItem(key, value);
    } catch { }
}

export function recall(key) {
    try {
        return sessionStorage.getItem(key);
    } catch {
        return null;
    }
}

// Scrolls the row's own table. scrollIntoView would scroll a narrow page away from the text that is being typed.
export function scrollToRow(id) {
    const row = document.getElementById(id);
    const scroller = row.closest(".scroller");
    const headHeight = row.closest("table").tHead.offsetHeight;
    const least = row.offsetTop + row.offsetHeight - scroller.clientHeight;
    scroller.scrollTop = Math.min(Math.max(scroller.scrollTop, least), row.offsetTop - headHeight);
}

// These keys move the selection of a table, and must not scroll it as well. Blazor can only cancel every key or none.
addEventListener("keydown", event => {
    if (event.target.matches("[role=grid]") && /^(Arrow(Up|Down)|Page(Up|Down)|Home|End)$/.test(event.key))
        event.preventDefault();
});

export function toggleTheme() {
    const root = document.documentElement;
    root.dataset.theme = root.dataset.theme === "dark" ? "light" : "dark";
    store("theme", root.dataset.theme);
}

const prefersDark = matchMedia("(prefers-color-scheme: dark)");
const applyTheme = () => document.documentElement.dataset.theme = recall("theme") ?? (prefersDark.matches ? "dark" : "light");
prefersDark.addEventListener("change", applyTheme);
applyTheme();
