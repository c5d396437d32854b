namespace Cascade.Core;

/// <summary>An output cannot be reached. The message says why, and what to do about it.</summary>
public sealed class OutputException : IOException
{
    internal OutputException(string message, Exception? cause = null)
        : base(message, cause)
    {
    }
}
