namespace Lexing;

/// <summary>Hides the platform's attribute, which cannot stand on a method here. This one has no effect, so each wait allocates.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class AsyncMethodBuilderAttribute(Type builderType) : Attribute
{
    public Type BuilderType => builderType;
}

internal static class PoolingAsyncValueTaskMethodBuilder<TResult>;
