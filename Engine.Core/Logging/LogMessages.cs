using Microsoft.Extensions.Logging;

namespace Cascade.Core.Logging;

/// <summary>Logs finished text. It is never read as a message template, since it may hold a user's braces.</summary>
internal static class LogMessages
{
    /// <summary>Shown only with <c>--verbose</c>.</summary>
    public static void Debug(this ILogger log, string message) => Write(log, LogLevel.Debug, message, null);

    public static void Info(this ILogger log, string message) => Write(log, LogLevel.Information, message, null);

    /// <summary>The stack trace of <paramref name="cause"/> is shown with <c>--verbose</c>.</summary>
    public static void Warn(this ILogger log, string message, Exception? cause = null) => Write(log, LogLevel.Warning, message, cause);

    private static void Write(ILogger log, LogLevel level, string message, Exception? cause) =>
        log.Log(level, default, message, cause, static (text, _) => text);
}
