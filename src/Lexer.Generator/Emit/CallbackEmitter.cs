using Lexing.Core.Rules;
using Lexing.Generator.Model;
using static Lexing.Generator.Emit.Names;

namespace Lexing.Generator.Emit;

/// <summary>Writes the calls to guards and actions.</summary>
/// <remarks>
/// The runtime cannot call a method of a ref struct. So its step returns <c>NeedsCallback</c>, the generated code makes the call
/// that it asks for, and the next step goes on from there.
/// </remarks>
internal sealed class CallbackEmitter(LexerPlan lexer, CodeWriter code)
{
    public void Emit()
    {
        code.Gap().Write($$"""
            [global::System.Runtime.CompilerServices.MethodImpl(global::System.Runtime.CompilerServices.MethodImplOptions.NoInlining)]
            private bool __Step()
            {
                {{Services}}StepResult result;
                while ((result = __scanner.Step({{lexer.StepArguments()}})) == {{Services}}StepResult.NeedsCallback)
                    __Call();
                return result == {{Services}}StepResult.Token;
            }

            private void __Call()
            {
                if (__scanner.AsksForGuard)
                    __Guard();
                else
                    __Act();
            }
            """);
        EmitGuards();
        EmitActions();
    }

    private void EmitGuards()
    {
        using var _ = code.Gap().Block("private void __Guard()");
        using (code.Block("try"))
            EmitSwitch(spec => spec.Guard, guard => $"__scanner.EndGuard({guard}());");
        EmitCatch();
    }

    private void EmitActions()
    {
        code.Gap().Write("// An action that fails or needs more text is undone, so that the next step can try it again.");
        using var _ = code.Block("private void __Act()");

        // Copying only what an action can change is much cheaper, but works only if every field can be assigned.
        bool copiesAll = lexer.UserFields.Any(field => field.Type is null);
        List<string> saved = [.. lexer.UserFields.Where(field => !field.IsReadOnly).Select(field => Identifier(field.Name))];
        if (lexer.HasModeStack)
            saved.Add("__modes");
        code.Write(copiesAll ? ["var __before = this;"] : saved.Select((name, index) => $"var __before{index} = this.{name};"));

        using (code.Block("try"))
        using (code.Block($"if (__scanner.BeginAction({lexer.ModesArgument()}))"))
            EmitSwitch(spec => spec.Action, action => $"{action}();");
        EmitCatch();

        code.Gap().Write("if (__scanner.EndAction())\n    return;");
        code.Write(copiesAll
            ? ["__before.__scanner = __scanner;", "this = __before;"]
            : saved.Select((name, index) => $"this.{name} = __before{index};"));
    }

    private void EmitSwitch(Func<RuleSpec, string?> callbackOf, Func<string, string> statementOf)
    {
        var rulesByCallback = lexer.Book.Rules
            .Where(rule => callbackOf(rule.Spec) is not null)
            .GroupBy(rule => callbackOf(rule.Spec)!)
            .ToList();
        if (rulesByCallback.Count == 0)
            return;

        using var _ = code.Block("switch (__scanner.AskedRule)");
        foreach (var rules in rulesByCallback)
        {
            using (code.Indent(string.Join("\n", rules.Select(rule => $"case {rule.Rank}: // {Literals.Comment(rule.Name)}"))))
                code.Write(statementOf(Identifier(rules.Key))).Write("break;");
        }
    }

    private void EmitCatch() => code.Write("""
        catch (global::System.Exception __error) when (__scanner.Handles(__error))
        {
            __scanner.Handle(__error);
        }
        """);
}
