using Cascade.Core.Shows;
using Cascade.Host.Running;

namespace Cascade.Host.Unattended;

/// <summary>What looks after a running show while nobody is there.</summary>
internal static class Attendants
{
    public static IReadOnlyList<PartReader> Parts { get; } = [];

    /// <summary>Called once the outputs are open.</summary>
    public static IEnumerable<IDisposable> Start(Performance performance) => performance.Hardware is null ? [] : [];
}
