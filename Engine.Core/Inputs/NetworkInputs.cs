using System.Net;
using Cascade.Core.Playback.Services;
using Cascade.Core.Reading;

namespace Cascade.Core.Inputs;

/// <summary>The show's <c>inputs</c>.</summary>
internal sealed class NetworkInputs : IStartsWithPlayback, IDisposable
{
    private static readonly ValueParser<InputSettings> InputParser =
        NestedParsers.Variants<InputSettings>("input", [.. LevelInputSettings.Variants, MultiSyncSettings.Variant]);

    private static readonly ValueParser<NetworkInput> NoSuchInput = ScalarParsers.Word<NetworkInput>(
        new("name") { NameOf = "input" },
        name => throw new BadInputException(
            $"the show has no inputs; add this one at the top level, as in inputs: {{{name}: {{protocol: sacn}}}}")
        {
            IsAboutMissing = true,
        });

    private readonly NameTable<NetworkInput> inputs = new();

    /// <summary>In the order of the file.</summary>
    public IEnumerable<NetworkInput> All => inputs.Valid.Select(input => input.Value);

    public static NetworkInputs? Read(SectionReader show)
    {
        var written = show.Optional("inputs", NestedParsers.Named(InputParser), "Desks and other programs that send levels, by name.");
        if (written is null)
            return null;
        NetworkInputs read = OfLoad(show.Context);
        foreach (var (name, settings) in written.Value.Entries)
        {
            if (settings is not null && read.All.FirstOrDefault(earlier => Clash(earlier.Settings, settings)) is { } rival)
            {
                name.Diagnostics.Error(name.Place, $"port {settings.Listen.Port} is already used by {Spelling.Quote(rival.Name)}; "
                    + "choose another, or give both inputs the same 'protocol' and 'listen'");
            }
            read.inputs.Add(name, settings is null ? null : new NetworkInput(name.Text, settings));
        }
        return read;
    }

    /// <summary>Those that a load has read so far, for another top-level key that names them.</summary>
    public static NetworkInputs OfLoad(LoadContext load) => load.Shared(() => new NetworkInputs());

    /// <summary>Reads a key that names an input.</summary>
    public static ValueParser<NetworkInput> Reference(NetworkInputs? known) =>
        known?.inputs is { } inputs && inputs.All.Any() ? inputs.Reference("input") : NoSuchInput;

    public void Start(PlaybackContext context)
    {
        foreach (NetworkInput input in All)
            input.Start(context);
    }

    public void Dispose()
    {
        foreach (NetworkInput input in All)
            input.Dispose();
    }

    private static bool Clash(InputSettings a, InputSettings b) => a.Listen.Equals(b.Listen)
        ? a.Protocol != b.Protocol
        : a.Listen.Port == b.Listen.Port && (a.Listen.Address.Equals(IPAddress.Any) || b.Listen.Address.Equals(IPAddress.Any));
}
