using System.Diagnostics.CodeAnalysis;
using System.Runtime.ExceptionServices;

namespace Lexing;

/// <summary>Members for exceptions that the Polyfill package lacks.</summary>
internal static class ExceptionPolyfills
{
    extension(ExceptionDispatchInfo)
    {
        [DoesNotReturn]
        public static void Throw(Exception source) => ExceptionDispatchInfo.Capture(source).Throw();
    }
}
