namespace Cascade.Core.Protocols;

/// <summary>How Cascade introduces itself to other programs on the network.</summary>
internal static class ProductIdentity
{
    public const string Name = "Cascade";

    public static Version Version { get; } = typeof(ProductIdentity).Assembly.GetName().Version!;

    public static string VersionText { get; } = Version.ToString(fieldCount: 3);

    public static string HostName { get; } = Environment.MachineName;

    public static string NameOnHost { get; } = $"{Name} on {HostName}";
}
