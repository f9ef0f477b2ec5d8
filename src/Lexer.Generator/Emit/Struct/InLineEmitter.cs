using Lexing.Generator.Plan;
using static Lexing.Generator.Emit.Names;

namespace Lexing.Generator.Emit;

/// <summary>
/// Writes the steps of a lexer that takes chunks in line. The path of a sure chunk makes no call, so it saves no
/// registers, and all else is in other methods.
/// </summary>
internal sealed class InLineEmitter(LexerPlan lexer, CodeWriter code)
{
    private const string NoInline = "[global::System.Runtime.CompilerServices.MethodImpl(global::System.Runtime.CompilerServices.MethodImplOptions.NoInlining)]";
    private const string Add = "global::System.Runtime.CompilerServices.Unsafe.Add", FirstOf = "global::System.Runtime.InteropServices.MemoryMarshal.GetArrayDataReference";

    public void Emit()
    {
        EmitMoveNext();
        EmitFill();
    }

    private void EmitMoveNext() => code.Gap().Write($$"""
        {{Inline}}
        private bool __MoveNext()
        {
            if (!__chunks.IsEmpty)
            {
                __chunks.Take(out nuint first, out nuint next);
                if ({{Generated}}Chunks.TryLookUp(__chunks, first, next, out int rule))
                {
                    int origin = __chunks.Start;
                    __cursor.Select(origin + (int)first, origin + (int)next);{{IfCaptures("\n            __rule = rule;")}}
                    __kind = {{Add}}(ref {{FirstOf}}(__Kinds), (uint)rule);
                    return true;
                }

                return __ScanAndMove(__chunks.Start + (int)first);
            }

            return __LoadAndMove();
        }

        {{NoInline}}
        private bool __LoadAndMove() => __Load() ? __MoveNext() : __ScanAndMove(__cursor.End);

        {{NoInline}}
        private bool __ScanAndMove(int start) => __Scan(start) || __Stop();

        {{Inline}}
        private bool __Load() => __chunks.Load(__cursor, {{Generated}}Chunks.Classes);

        {{Inline}}
        private bool __Scan(int start)
        {
            __cursor.Select(start, start);
            bool hasToken = __Step();
            __chunks.Seek(__cursor.End);
            return hasToken;
        }
        """);

    private void EmitFill() => code.Gap().Write($$"""
        {{StepEmitter.FillHead(lexer)}}
        {
            int count = 0;
            while (count < tokens.Length)
            {
                int start = __cursor.End;
                if (!__chunks.IsEmpty || __Load())
                {
                    int wanted = global::System.Math.Min(tokens.Length - count, __chunks.Remaining);
                    int taken = __FillFromChunks(tokens.Slice(count, wanted){{IfCaptures(", rules.IsEmpty ? rules : rules.Slice(count)")}});
                    count += taken;
                    if (taken == wanted)
                    {
                        __kind = tokens[count - 1].Kind;
                        __cursor.Select(tokens[count - 1].Start, tokens[count - 1].End);
                        continue;
                    }

                    __chunks.Take(out nuint first, out nuint _);
                    start = __chunks.Start + (int)first;
                }

                if (!__Scan(start))
                    break;{{IfCaptures("\n        if (count < rules.Length)\n            rules[count] = __rule;")}}
                tokens[count++] = new(__kind, Start, Length);
            }

            return count;
        }

        // Stops before a chunk that is unsure.
        {{NoInline}}
        private int __FillFromChunks(scoped global::System.Span<global::Lexing.Token<{{lexer.Model.KindType}}>> tokens{{IfCaptures(", scoped global::System.Span<int> rules")}})
        {
            ref var kinds = ref {{FirstOf}}(__Kinds);
            int origin = __chunks.Start, before = __chunks.Index;
            nuint index = (uint)before;
            foreach (ref var token in tokens)
            {
                __chunks.Get(index, out nuint first, out nuint next);
                if (!{{Generated}}Chunks.TryLookUp(__chunks, first, next, out int rule))
                    break;{{IfCaptures("\n        __rule = rule;\n        if (!rules.IsEmpty)\n            rules[(int)index - before] = rule;")}}
                token = new({{Add}}(ref kinds, (uint)rule), origin + (int)first, (int)(next - first));
                index++;
            }

            __chunks.Index = (int)index;
            return (int)index - before;
        }
        """);

    private string IfCaptures(string text) => lexer.HasCaptures ? text : "";
}
