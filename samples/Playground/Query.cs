namespace Playground;

public interface IQuery
{
    /// <summary>Whether its reply is missing, or is for an older input.</summary>
    bool IsDue { get; }

    Task Run();
}

/// <summary>One question to the worker, with its latest reply. The old reply stays until a new one comes, so nothing flickers.</summary>
/// <param name="ask">Gives the reply for an input, or null if it was stopped because another input was wanted.</param>
public sealed class Query<TInput, TResult>(Func<TInput, CancellationToken, Task<Reply<TResult>?>> ask) : IQuery
    where TInput : class
    where TResult : class
{
    private TInput? _wanted;
    private Action? _outdate;

    /// <summary>What the reply is for.</summary>
    public TInput? Input { get; private set; }

    public TResult? Result { get; private set; }

    public string? Refusal { get; private set; }

    public bool IsDue => !Equals(_wanted, Input);

    /// <summary>Sets the input. Null asks nothing, and drops the reply.</summary>
    public void Want(TInput? input)
    {
        if (Equals(input, _wanted))
            return;
        _wanted = input;
        _outdate?.Invoke();
        if (input is null)
            (Input, Result, Refusal) = (null, null, null);
    }

    public async Task Run()
    {
        var input = _wanted!;
        using var outdated = new CancellationTokenSource();
        _outdate = outdated.Cancel;
        var reply = await ask(input, outdated.Token);
        _outdate = null;
        if (reply is not null && _wanted is not null)
            (Input, Result, Refusal) = (input, reply.Result, reply.Refusal);
    }
}
