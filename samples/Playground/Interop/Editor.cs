using System.Runtime.InteropServices.JavaScript;
using System.Text.Json;

namespace Playground.Interop;

/// <summary>A Monaco editor, known by the id of the element that holds it. Offsets count UTF-16 code units.</summary>
internal sealed partial class Editor
{
    public const string Module = "editor";

    private readonly string _id;

    /// <param name="id">The id of an empty element.</param>
    /// <param name="label">What a screen reader calls the editor.</param>
    /// <param name="language">The language whose colours Monaco gives it.</param>
    /// <param name="isReadOnly">Whether only code can change its text.</param>
    public Editor(string id, string label, string language, bool isReadOnly = false)
    {
        _id = id;
        Create(id, label, language, isReadOnly);
        Listen(id, () => Changed?.Invoke(), () => Scrolled?.Invoke(), () => CaretMoved?.Invoke(), text => Pasted?.Invoke(text));
    }

    public event Action? Changed;

    public event Action? Scrolled;

    /// <summary>Raised when the user moves the caret, and not when code does.</summary>
    public event Action? CaretMoved;

    public event Action<string>? Pasted;

    /// <summary>Setting it is an edit that the user can undo.</summary>
    public string Text
    {
        get => GetText(_id);
        set => SetText(_id, JsText.Padded(value));
    }

    public int Caret => GetCaret(_id);

    public bool UsesCrLf
    {
        get => GetCrLf(_id);
        set => SetCrLf(_id, value);
    }

    public (int Start, int End) VisibleRange => GetVisibleRange(_id) is [var start, var end] ? (start, end) : default;

    /// <summary>Refuses a paste that would overfill the editor, before Monaco spends time on it.</summary>
    public void LimitPastes(Capacity capacity, Action refused) => LimitPastes(_id, capacity.Length, capacity.Lines, refused);

    /// <summary>Colours some pieces of the text, and no others.</summary>
    public void Paint(IEnumerable<(int Start, int Length, int Colour)> pieces)
    {
        var all = pieces.ToList();
        string[] classes = [.. all.Select(piece => Palette.ClassOf(piece.Colour))];
        Paint(_id, [.. all.Select(piece => piece.Start)], [.. all.Select(piece => piece.Length)], classes);
    }

    /// <summary>Draws a frame around one piece, or around none if it is empty.</summary>
    public void Frame(int start, int length, bool scrollsToIt) => Frame(_id, start, length, scrollsToIt);

    public void MoveCaret(int offset) => MoveCaret(_id, offset);

    public void Squiggle(Problem[] problems) => Squiggle(_id, JsonSerializer.Serialize(problems, ReportJson.Default.ProblemArray));

    /// <summary>Selects a problem's text, and takes the focus.</summary>
    public void GoTo(Problem problem) => GoTo(_id, problem.Line, problem.Column, problem.Length);

    [JSImport("create", Module)]
    private static partial void Create(string id, string label, string language, bool isReadOnly);

    [JSImport("listen", Module)]
    private static partial void Listen(
        string id,
        [JSMarshalAs<JSType.Function>] Action changed,
        [JSMarshalAs<JSType.Function>] Action scrolled,
        [JSMarshalAs<JSType.Function>] Action caretMoved,
        [JSMarshalAs<JSType.Function<JSType.String>>] Action<string> pasted);

    [JSImport("getText", Module)]
    private static partial string GetText(string id);

    [JSImport("setText", Module)]
    private static partial void SetText(string id, string paddedText);

    [JSImport("limitPastes", Module)]
    private static partial void LimitPastes(string id, int maxLength, int maxLines, [JSMarshalAs<JSType.Function>] Action refused);

    [JSImport("getCaret", Module)]
    private static partial int GetCaret(string id);

    [JSImport("moveCaret", Module)]
    private static partial void MoveCaret(string id, int offset);

    [JSImport("getCrLf", Module)]
    private static partial bool GetCrLf(string id);

    [JSImport("setCrLf", Module)]
    private static partial void SetCrLf(string id, bool usesCrLf);

    [JSImport("getVisibleRange", Module)]
    private static partial int[] GetVisibleRange(string id);

    [JSImport("paint", Module)]
    private static partial void Paint(string id, int[] starts, int[] lengths, string[] classes);

    [JSImport("frame", Module)]
    private static partial void Frame(string id, int start, int length, bool scrollsToIt);

    [JSImport("squiggle", Module)]
    private static partial void Squiggle(string id, string problems);

    [JSImport("goTo", Module)]
    private static partial void GoTo(string id, int line, int column, int length);
}
