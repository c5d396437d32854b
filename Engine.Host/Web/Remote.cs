using Cascade.Core.Shows;
using Cascade.Host.Running;

namespace Cascade.Host.Web;

/// <summary>What lets people and other programs steer a running show.</summary>
internal static class Remote
{
    public static IReadOnlyList<PartReader> Parts { get; } = [];

    /// <summary>Called before any output is opened. <paramref name="web"/> is null without <c>--web</c>, and empty for the default address.</summary>
    public static IEnumerable<IDisposable> Start(Performance performance, string? web) => performance.Hardware is null && web is null ? [] : [];
}
