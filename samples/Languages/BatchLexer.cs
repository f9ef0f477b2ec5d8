namespace Languages;

public ref partial struct BatchLexer
{
    // Outside any block, a closing parenthesis is plain text.
    private int _openBlocks;

    private bool IsInBlock() => _openBlocks > 0;

    private void OpenBlock() => _openBlocks++;

    private void CloseBlock() => _openBlocks--;

    private bool FollowsGoto() => PreviousKind is Batch.Goto;

    private bool FollowsJump() => PreviousKind is Batch.Goto or Batch.Call;

    private void BeginArguments()
    {
        if (Mode == "Default")
            SwitchMode("Arguments");
    }

    private void BeginQuoted()
    {
        BeginArguments();
        PushMode("Quoted");
    }

    private void EndOperand()
    {
        if (PreviousKind is not (Batch.Test or Batch.Comparison or Batch.Redirection))
            SwitchMode("Default");
    }
}
